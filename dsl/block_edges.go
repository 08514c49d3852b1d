package dsl

import (
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

// maxWrittenMoves keeps a long chain with many symbols from filling the memory.
const maxWrittenMoves = 16_000_000

// move is a transition. Its states, its symbol and its rule are indexes into the block's lists.
type move struct {
	from, to int32
	// symbol is negative for a term, until the moves are resolved: see [termNumber].
	symbol int32
	rule   int32
	// offset is that of the symbol in the source.
	offset int32
}

// rule is what moves have in common besides their states and symbols.
type rule struct {
	// scope has the variables at the time of writing.
	scope *scope
	// action is nil unless the block's labels have slashes.
	*action
}

// action is what a machine does besides reading: see [syntax.Rule].
type action struct {
	// laterReads are what a pushdown automaton reads after its move's symbol.
	laterReads fsm.Word
	pop, write fsm.Word
	// keeps says that a Turing machine writes nothing.
	keeps bool
	// head is a key of [directions].
	head string
	// writeAt is where the written symbols stand.
	writeAt syntax.Span
}

func (r *blockReader) edge(line *syntax.Edge) {
	given := r.evaluator.options(line.Options, option.Edge)
	r.stops[0] = r.stop(r.stops[0], line.Stops[0])
	onlyLoops := true
	for i, list := range line.Stops[1:] {
		r.stops[1] = r.stop(r.stops[1], list)
		onlyLoops = onlyLoops && len(r.stops[0]) == 1 && slices.Equal(r.stops[0], r.stops[1])
		if !r.connect(r.stops[0], r.stops[1], line, given) {
			return
		}
		if line.GoesBothWays(i) && !r.connect(r.stops[1], r.stops[0], line, given) {
			return
		}
		r.stops[0], r.stops[1] = r.stops[1], r.stops[0]
	}
	if onlyLoops && given != nil {
		r.warnOfIdleLoopOptions(line, given)
	}
}

// stop returns the states of a list, in the room of an earlier one.
func (r *blockReader) stop(room []int32, list syntax.List) []int32 {
	states := room[:0]
	for i := range list.Items {
		states = r.appendStates(states, &list.Items[i])
	}
	r.order(states)
	return states
}

// connect adds the moves of a line from each source to each target, and reports whether there was room.
func (r *blockReader) connect(sources, targets []int32, line *syntax.Edge, given render.Options) bool {
	first := len(r.moves)
	r.appendLabel(line)
	label := r.moves[first:]
	pairs := len(sources) * len(targets)
	at := line.Stops[0].Items[0].Span()
	if !r.hasRoom(first, pairs*len(label), at) {
		r.moves = r.moves[:first]
		return false
	}
	isRepeated := r.scope != nil || pairs > 1
	if isRepeated && !r.spend(stepsPerRule+pairs*(len(label)+stepsPerOption*len(given)), at) {
		return false
	}
	// The label's own moves become those of the first pair.
	r.moves = r.moves[:first]
	for _, from := range sources {
		for _, to := range targets {
			for _, m := range label {
				m.from = from
				m.to = to
				r.moves = append(r.moves, m)
			}
			r.join(from, to, given)
			if r.kind.isText {
				r.noteLabelOptions([2]int32{from, to}, r.symbols.texts[label[0].symbol], given)
			}
		}
	}
	return true
}

// join records that an edge links two states, and its options.
func (r *blockReader) join(from, to int32, given render.Options) {
	if to != from {
		r.details[to].entered = true
	}
	if given == nil {
		return
	}
	if r.edgeOptions == nil {
		r.edgeOptions = map[[2]int32]render.Options{}
	}
	ends := [2]int32{from, to}
	r.edgeOptions[ends] = overlaid(r.edgeOptions[ends], given)
}

// appendLabel appends a move without states for each entry of a line's label.
func (r *blockReader) appendLabel(line *syntax.Edge) {
	if r.kind.isText {
		at := line.Stops[0].Items[0].Span()
		r.appendMove(r.symbols.number(r.labelText(line), at), r.ruleFor(nil), at)
		return
	}
	for i := range line.Rules {
		written := &line.Rules[i]
		rule := r.ruleFor(r.actionOf(written))
		if syntax.Present(written.Not) {
			t := r.allBut(written)
			r.appendMove(r.addTerm(t), rule, t.at)
			continue
		}
		for j := range written.Reads {
			item := &written.Reads[j]
			if symbol, sound := r.entry(item); sound {
				r.appendMove(symbol, rule, item.Span())
			}
		}
	}
}

func (r *blockReader) appendMove(symbol, rule int32, at syntax.Span) {
	r.moves = append(r.moves, move{symbol: symbol, rule: rule, offset: int32(at.From)})
}

// ruleFor returns the index of a rule with this action, and the variables of the moment.
func (r *blockReader) ruleFor(a *action) int32 {
	wanted := rule{r.scope, a}
	if len(r.rules) == 0 || r.rules[len(r.rules)-1] != wanted {
		r.rules = append(r.rules, wanted)
	}
	return int32(len(r.rules) - 1)
}

func (r *blockReader) actionOf(written *syntax.Rule) *action {
	if written.Write == nil && !syntax.Present(written.Move) {
		return nil
	}
	a := &action{
		laterReads: r.word(written.LaterReads),
		pop:        r.word(written.Pop),
		write:      r.word(written.Write),
		keeps:      written.Write == nil,
		head:       strings.ToUpper(written.Move.Value),
		writeAt:    syntax.SpanOf(written.Move),
	}
	if !a.keeps {
		a.writeAt = written.Write[0].Span().Through(written.Write[len(written.Write)-1].Span())
	}
	r.spendIfRepeated(stepsPerState+len(written.Pop)+len(written.Write), a.writeAt)
	return a
}

// word returns the symbols of names that follow each other, without ε.
func (r *blockReader) word(names []syntax.Name) fsm.Word {
	var w fsm.Word
	for i := range names {
		if symbol, sound := r.names.symbol(&names[i]); sound && symbol != fsm.Epsilon {
			w = append(w, symbol)
		}
	}
	return w
}

// labelText returns the label of an edge that is only drawn. Its entries are joined by commas.
func (r *blockReader) labelText(line *syntax.Edge) string {
	if len(line.Rules) == 0 {
		return line.Lines.String()
	}
	var entries []string
	for i := range line.Rules[0].Reads {
		item := &line.Rules[0].Reads[i]
		text := r.src.spelling(item.Span())
		if !item.IsRange() {
			text, _ = r.names.nameText(&item.First)
		}
		if item.First.IsWord() && spelling.IsEpsilon(text) {
			text = "ε"
		}
		entries = append(entries, text)
	}
	return strings.Join(entries, ", ")
}
