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
	// head is "L", "R" or "S".
	head string
	// writeAt is where the written symbols stand.
	writeAt syntax.Span
}

func (b *block) edge(line *syntax.Edge) {
	given := b.options(line.Options, option.Edge)
	b.stops[0] = b.stop(b.stops[0], line.Stops[0])
	onlyLoops := true
	for _, list := range line.Stops[1:] {
		b.stops[1] = b.stop(b.stops[1], list)
		onlyLoops = onlyLoops && len(b.stops[0]) == 1 && slices.Equal(b.stops[0], b.stops[1])
		if !b.connect(b.stops[0], b.stops[1], line, given) {
			return
		}
		b.stops[0], b.stops[1] = b.stops[1], b.stops[0]
	}
	if onlyLoops && given != nil {
		b.warnOfIdleLoopOptions(line, given)
	}
}

// stop returns the states of a list, in the room of an earlier one.
func (b *block) stop(room []int32, list syntax.List) []int32 {
	states := room[:0]
	for i := range list.Items {
		states = b.appendStates(states, &list.Items[i])
	}
	b.order(states)
	return states
}

// connect adds the moves of a line from each source to each target, and reports whether there was room.
func (b *block) connect(sources, targets []int32, line *syntax.Edge, given render.Options) bool {
	first := len(b.moves)
	b.appendLabel(line)
	label := b.moves[first:]
	pairs := len(sources) * len(targets)
	at := line.Stops[0].Items[0].Span()
	if !b.hasRoom(first, pairs*len(label), at) {
		b.moves = b.moves[:first]
		return false
	}
	isRepeated := b.scope != nil || pairs > 1
	if isRepeated && !b.spend(stepsPerRule+pairs*(len(label)+stepsPerOption*len(given)), at) {
		return false
	}
	// The label's own moves become those of the first pair.
	b.moves = b.moves[:first]
	for _, from := range sources {
		for _, to := range targets {
			for _, m := range label {
				m.from = from
				m.to = to
				b.moves = append(b.moves, m)
			}
			b.join(from, to, given)
		}
	}
	return true
}

// hasRoom reports whether there may be more moves, and explains if not.
func (b *block) hasRoom(moves, more int, at syntax.Span) bool {
	if moves+more > maxWrittenMoves {
		b.src.errorAt(at, "", "the automaton has more than the limit of %d transitions", maxWrittenMoves)
		return false
	}
	return true
}

// join records that an edge links two states, and its options.
func (b *block) join(from, to int32, given render.Options) {
	if to != from {
		b.details[to].entered = true
	}
	if given == nil {
		return
	}
	if b.edgeOptions == nil {
		b.edgeOptions = map[[2]int32]render.Options{}
	}
	ends := [2]int32{from, to}
	b.edgeOptions[ends] = overlaid(b.edgeOptions[ends], given)
}

// appendLabel appends a move without states for each entry of a line's label.
func (b *block) appendLabel(line *syntax.Edge) {
	if b.kind.isText {
		at := line.Stops[0].Items[0].Span()
		b.appendMove(b.symbols.number(b.labelText(line), at), b.ruleFor(nil), at)
		return
	}
	for i := range line.Rules {
		written := &line.Rules[i]
		rule := b.ruleFor(b.actionOf(written))
		if syntax.Present(written.Not) {
			t := b.allBut(written)
			b.appendMove(b.addTerm(t), rule, t.at)
			continue
		}
		for j := range written.Reads {
			item := &written.Reads[j]
			if symbol, sound := b.entry(item); sound {
				b.appendMove(symbol, rule, item.Span())
			}
		}
	}
}

func (b *block) appendMove(symbol, rule int32, at syntax.Span) {
	b.moves = append(b.moves, move{symbol: symbol, rule: rule, offset: int32(at.From)})
}

// ruleFor returns the index of a rule with this action, and the variables of the moment.
func (b *block) ruleFor(a *action) int32 {
	wanted := rule{b.scope, a}
	if len(b.rules) == 0 || b.rules[len(b.rules)-1] != wanted {
		b.rules = append(b.rules, wanted)
	}
	return int32(len(b.rules) - 1)
}

func (b *block) actionOf(written *syntax.Rule) *action {
	if written.Write == nil && !syntax.Present(written.Move) {
		return nil
	}
	a := &action{
		laterReads: b.word(written.LaterReads),
		pop:        b.word(written.Pop),
		write:      b.word(written.Write),
		keeps:      written.Write == nil,
		head:       strings.ToUpper(written.Move.Value),
		writeAt:    syntax.SpanOf(written.Move),
	}
	if !a.keeps {
		a.writeAt = written.Write[0].Span().Through(written.Write[len(written.Write)-1].Span())
	}
	b.spendIfRepeated(stepsPerState+len(written.Pop)+len(written.Write), a.writeAt)
	return a
}

// word returns the symbols of names that follow each other, without ε.
func (b *block) word(names []syntax.Name) fsm.Word {
	var w fsm.Word
	for i := range names {
		if symbol, sound := b.names().symbol(&names[i]); sound && symbol != fsm.Epsilon {
			w = append(w, symbol)
		}
	}
	return w
}

// labelText returns the label of an edge that is only drawn. Its entries are joined by commas.
func (b *block) labelText(line *syntax.Edge) string {
	if len(line.Rules) == 0 {
		return line.Lines.String()
	}
	var entries []string
	for i := range line.Rules[0].Reads {
		item := &line.Rules[0].Reads[i]
		text := b.src.spelling(item.Span())
		if !item.IsRange() {
			text, _ = b.names().nameText(&item.First)
		}
		if item.First.IsWord() && spelling.IsEpsilon(text) {
			text = "ε"
		}
		entries = append(entries, text)
	}
	return strings.Join(entries, ", ")
}
