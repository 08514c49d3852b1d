package dsl

import (
	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// blockReader evaluates the lines of a block into it.
type blockReader struct {
	*block
	evaluator *evaluator
	names     nameReader
	// outerSets are the named sets of the top level.
	outerSets symbolSets
	// stops is room for the states on both sides of an arrow.
	stops [2][]int32
}

func (r *blockReader) line(statement syntax.Statement) {
	switch line := statement.(type) {
	case *syntax.Edge:
		r.edge(line)
	case *syntax.Declaration:
		r.declare(line)
	case *syntax.SymbolSet:
		r.nameSet(line)
	case *syntax.Note:
		r.note(line)
	case *syntax.Storage:
		r.store(line)
	case *syntax.Binding:
		r.evaluator.define(line.Name, r.evaluator.expression(line.Value))
	}
}

// state counts a mention of a state, and returns its number.
func (r *blockReader) state(name string, at syntax.Span) int32 {
	s := r.states.number(name, at)
	if int(s) == len(r.details) {
		r.details = append(r.details, stateDetail{})
		r.spendIfRepeated(stepsPerState, at)
	}
	r.details[s].mentions++
	return s
}

// appendStates appends the states that an item names.
func (r *blockReader) appendStates(states []int32, item *syntax.Item) []int32 {
	first := len(states)
	if item.IsRange() {
		for _, name := range r.names.rangeMembers(item) {
			states = append(states, r.state(name, item.Span()))
		}
	} else if name, sound := r.names.nameText(&item.First); sound {
		states = append(states, r.state(name, item.First.Span()))
	}
	if !item.IsPlain() {
		for _, s := range states[first:] {
			r.details[s].computed = true
		}
	}
	return states
}

// order fixes the places of states in the order, unless they have them.
func (r *blockReader) order(states []int32) {
	for _, s := range states {
		if !r.details[s].ordered {
			r.details[s].ordered = true
			r.mentioned = append(r.mentioned, s)
		}
	}
}

func (r *blockReader) declare(line *syntax.Declaration) {
	switch syntax.Keyword(line.Keyword) {
	case "alphabet":
		r.declared = r.declared.including(r.names.alphabetOf(line))
	case "group":
		r.group(line)
	default:
		r.declareStates(line)
	}
}

func (r *blockReader) declareStates(line *syntax.Declaration) {
	isStart := syntax.IsKeyword(line.Keyword, "start", "initial")
	isFinal := syntax.IsKeyword(line.Keyword, "final", "finals", "accept", "accepting")
	given := r.evaluator.options(line.Options, option.State)
	r.spendIfRepeated(len(line.Items), syntax.SpanOf(line.Keyword))
	for i := range line.Items {
		item := &line.Items[i]
		r.stops[0] = r.appendStates(r.stops[0][:0], item)
		states := r.stops[0]
		if !isFinal {
			r.order(states)
		}
		if !isStart && !isFinal && line.Options == nil {
			r.listed = append(r.listed, states...)
		}
		if line.Options != nil && item.IsRange() && !r.spend(stepsPerOption*len(states), item.Span()) {
			return
		}
		for _, s := range states {
			d := &r.details[s]
			d.final = d.final || isFinal
			if isStart {
				d.start = true
				d.startAt = int32(item.Span().From)
			}
			if line.Options != nil {
				d.takeOptions(line, given)
			}
		}
	}
}

func (d *stateDetail) takeOptions(line *syntax.Declaration, given render.Options) {
	d.options = overlaid(d.options, given)
	kept := line.Keep()
	if d.lines == nil || d.lines.Offset != kept.Offset {
		d.lines = &optionLine{kept, d.lines}
	}
}

// nameSet defines a set, whose name must not have been read as a symbol.
func (r *blockReader) nameSet(line *syntax.SymbolSet) {
	name := syntax.Text(line.Name)
	at, isUsed := r.firstUse(name)
	if isUsed && r.src.spelling(at) == line.Name.Value {
		r.src.errorAt(at, "move its `symbols` line up", "the set %s is used before its definition on line %d",
			brief(name), r.src.lineAt(line.Name.Pos.Offset))
	}
	r.evaluator.defineSet(line, r.outerSets)
}

func (r *blockReader) store(line *syntax.Storage) {
	at := syntax.SpanOf(line.Keyword).Through(line.Names[len(line.Names)-1].Span())
	if r.storage != nil {
		r.src.errorAt(at, "keep one", "the block has a second `%s` line", syntax.Keyword(line.Keyword))
	}
	r.storage = &storage{r.word(line.Names), at}
}
