package dsl

import (
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/fsm/buchi"
	"fsmfig/fsm/sketch"
	"fsmfig/fsm/transducer"
	"fsmfig/internal/spelling"
)

// choiceHint is for a Mealy or Moore machine with a choice of moves.
const choiceHint = "keep one of them; only to draw it, write `diagram` and put the labels in quotes"

// made returns a new machine as a value, or reports why there is none.
func (b *block) made(m fsm.Machine, err error) machine {
	switch {
	case b.hasMistake():
		return nil
	case err != nil:
		b.src.errorAt(syntax.SpanOf(b.tree.Name), "", "%v", err)
		return nil
	}
	return machineValue{m}
}

func refuseFinalStates(b *block) {
	if n := b.firstFinal(); n >= 0 {
		b.src.errorAt(b.states.first[n], "it writes words, and accepts none; leave out the `final` line",
			"%s has no final states, but %s is one", b.kind.determinism, brief(b.states.texts[n]))
	}
}

func buildMealy(b *block) machine {
	refuseFinalStates(b)
	firstMove := make(map[[2]int32]move, len(b.moves)) // by source and symbol
	for _, m := range b.moves {
		key := [2]int32{m.from, m.symbol}
		first, found := firstMove[key]
		if !found {
			firstMove[key] = m
		} else if first.to == m.to && !slices.Equal(b.actionAt(first).write, b.actionAt(m).write) {
			refuseSecondOutput(b, first, m)
			break
		}
	}
	if b.hasMistake() {
		return nil
	}
	graph := b.withMoves(b.stateBuilder())
	numbers := make([]int32, graph.NumStates())
	for n, s := range b.statesIn(graph) {
		numbers[s] = int32(n)
	}
	return b.made(transducer.NewMealy(graph, func(t fsm.Transition) fsm.Word {
		return b.actionAt(firstMove[[2]int32{numbers[t.From], b.symbols.numbers[t.Symbol]}]).write
	}))
}

func refuseSecondOutput(b *block, first, second move) {
	b.errorAtMove(second, "for an output of several symbols, part them by spaces, as in a / 0 1",
		"%s is deterministic, but %s has two outputs on %s: %s here, and %s on line %d",
		b.kind.determinism, brief(b.states.texts[second.from]), brief(b.symbols.texts[second.symbol]),
		brief(quoteWord(b.actionAt(second).write)), brief(quoteWord(b.actionAt(first).write)),
		b.src.lineAt(int(first.offset)))
}

// outputOption is how a state of a Moore machine gets its output.
const outputOption = "output"

// buildMoore takes the outputs out of the states' options, as they are a part of the machine and no hint.
func buildMoore(b *block) machine {
	refuseFinalStates(b)
	graph := b.withMoves(b.stateBuilder())
	outputs := make([]fsm.Word, graph.NumStates())
	var lacking []int
	for n, s := range b.statesIn(graph) {
		d := &b.details[n]
		text, given := d.options[outputOption]
		if !given {
			lacking = append(lacking, n)
		}
		if !spelling.IsEpsilon(text) {
			outputs[s] = strings.Split(text, "\n")
		}
		delete(d.options, outputOption)
		if len(d.options) == 0 {
			d.options = nil
		}
	}
	if lacking != nil {
		name := brief(syntax.QuoteName(b.states.texts[lacking[0]]))
		b.warn(b.states.first[lacking[0]], "add a line such as `state "+name+" [output=0]`, or output=eps for none",
			"state %s has no output, so it writes nothing", name)
	}
	return b.made(transducer.NewMoore(graph, func(s fsm.State) fsm.Word { return outputs[s] }))
}

func buildBuchi(b *block) machine {
	if i := slices.IndexFunc(b.moves, b.readsNothing); i >= 0 {
		b.errorAtMove(b.moves[i], "give the state the moves of its target in place of this one",
			"a Büchi automaton reads a symbol on every move, but %s has an ε-move",
			brief(b.states.texts[b.moves[i].from]))
	}
	return b.made(buchi.New(b.withMoves(b.stateBuilder())))
}

func buildDiagram(b *block) machine {
	states := b.stateBuilder().Build()
	numbered := b.statesIn(states)
	var edges []sketch.Edge
	for _, m := range b.moves {
		edges = append(edges, sketch.Edge{From: numbered[m.from], To: numbered[m.to], Label: b.symbols.texts[m.symbol]})
	}
	return b.made(sketch.New(states, edges))
}
