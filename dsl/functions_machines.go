package dsl

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/buchi"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
	"fsmfig/render"
)

// The parameters that take the other kinds of machine.
var (
	anyMachine      = machineParameter[fsm.Machine]("M", otherKinds...)
	otherMachine    = machineParameter[fsm.Machine]("N", otherKinds...)
	listedMachine   = machineParameter[fsm.Machine]("M", mealyKind, mooreKind, pushdownKind, turingKind, buchiKind)
	runningMachine  = machineParameter[fsm.Machine]("M", mealyKind, mooreKind, pushdownKind, turingKind)
	writingMachine  = machineParameter[fsm.Machine]("M", mealyKind, mooreKind, turingKind)
	symbolicMachine = machineParameter[fsm.Machine]("M", mealyKind, mooreKind, buchiKind)

	transducerM  = machineParameter[*transducer.Machine]("M", mealyKind, mooreKind)
	transducerN  = machineParameter[*transducer.Machine]("N", mealyKind, mooreKind)
	optionalN    = optionally(transducerN)
	mealyOperand = machineParameter[*transducer.Machine]("M", mealyKind)
	mooreOperand = machineParameter[*transducer.Machine]("N", mooreKind)
	pushdownP    = machineParameter[*pushdown.Machine]("P", pushdownKind)
	turingT      = machineParameter[*turing.Machine]("T", turingKind)
	buchiB       = machineParameter[*buchi.Machine]("B", buchiKind)
	buchiC       = machineParameter[*buchi.Machine]("C", buchiKind)
	moreBuchi    = repeatedly(buchiC)

	stemWord = wordParameter("stem")
	loopWord = wordParameter("loop")
)

// machineParameter takes machines of some kinds, all of which have the type M.
func machineParameter[M fsm.Machine](name string, kinds ...kind) typed[M] {
	return newParameter(name, func(v machineValue) M { return v.Machine.(M) }, kinds...)
}

// machineFunctions take the other kinds of machine. Those with no line of help extend a function that has one.
func machineFunctions() []function {
	return slices.Concat(
		transducerFunctions(),
		acceptorFunctions(pushdownP, pushdown.Accepts, pushdown.Words),
		acceptorFunctions(turingT, turing.Accepts, turing.Words),
		buchiFunctions(),
		[]function{
			{"intersect", "", takes(pushdownP, operandA), givesMachine(pushdownIntersection)},
			decision("is_empty", pushdownP, pushdown.IsEmpty),
			decision("is_deterministic", pushdownP, pushdown.IsDeterministic),
			decision("is_deterministic", turingT, isDeterministicTuring),
			decision("is_deterministic", symbolicMachine, ofGraph(fsm.IsDeterministic)),
			decision("is_complete", symbolicMachine, ofGraph(fsm.IsComplete)),
			{"isomorphic", "", takes(anyMachine, otherMachine), givesVerdict(isomorphicMachines)},

			{"states", "", takes(anyMachine), gives(numberOf, countStates)},
			{"transitions", "", takes(anyMachine), gives(numberOf, countRules)},
			onGraph("accessible", anyMachine, infallible(fsm.Accessible)),
			onGraph("rename", anyMachine, infallible(fsm.Rename)),

			machineView(render.TransitionTable, listedMachine),
			machineView(render.Definition, listedMachine),
			machineView(render.Run, runningMachine, inputWord),
		},
	)
}

func transducerFunctions() []function {
	equivalent := func(c *call) (fsm.Verdict, error) {
		return transducer.Equivalent(c.ctx, transducerM.of(c), transducerN.of(c))
	}
	return []function{
		{
			"output", "the word that a Mealy, Moore or Turing machine writes",
			takes(writingMachine, inputWord), gives(func(w fsm.Word) wordValue { return wordValue(w) }, output),
		},
		machineConstruction("mealy", "moves a Moore machine's outputs to its edges", mooreOperand, transducer.Mealy),
		machineConstruction("moore", "splits a Mealy machine's states by output", mealyOperand, transducer.Moore),
		machineConstruction("minimize", "", transducerM, transducer.Minimize),
		decision("is_minimal", transducerM, transducer.IsMinimal),
		{"equivalent", "", takes(transducerM, transducerN), givesVerdict(equivalent)},
		machineView(render.PartitionTable, transducerM),
		machineView(render.MarkingTable, transducerM, optionalN, witnessChoice),
	}
}

// acceptorFunctions are those of a kind of machine that accepts finite words.
func acceptorFunctions[M fsm.Machine](
	operand typed[M],
	accepts func(context.Context, M, fsm.Word) (fsm.Verdict, error),
	list func(context.Context, M, int) ([]fsm.Word, error),
) []function {
	decide := func(c *call) (fsm.Verdict, error) {
		m := operand.of(c)
		return accepts(c.ctx, m, m.Graph().ParseWord(inputWord.of(c)))
	}
	words := func(c *call) (value, error) {
		m := operand.of(c)
		words, err := list(c.ctx, m, numberN.of(c))
		return wordsOver(m.Graph(), words), err
	}
	count := func(c *call) (int, error) {
		words, err := list(c.ctx, operand.of(c), numberN.of(c))
		return len(slices.DeleteFunc(words, func(w fsm.Word) bool { return len(w) < numberN.of(c) })), err
	}
	return []function{
		{"accepts", "", takes(operand, inputWord), givesVerdict(decide)},
		{"words", "", takes(operand, numberN), body{result: wordsKind, run: words}},
		{"count", "", takes(operand, numberN), gives(numberOf, count)},
		machineView(render.SuffixTable, operand, prefixList, suffixList),
	}
}

func buchiFunctions() []function {
	accepts := func(c *call) (fsm.Verdict, error) {
		b := buchiB.of(c)
		return buchi.Accepts(c.ctx, b, b.Graph().ParseWord(stemWord.of(c)), b.Graph().ParseWord(loopWord.of(c)))
	}
	isEmpty := func(ctx context.Context, b *buchi.Machine) (fsm.Verdict, error) {
		_, verdict, err := buchi.IsEmpty(ctx, b)
		return verdict, err
	}
	areBisimilar := func(c *call) (fsm.Verdict, error) {
		return bisimilar(c.ctx, buchiB.of(c).Graph(), buchiC.of(c).Graph())
	}
	return []function{
		{
			"accepts", "whether a Büchi automaton accepts stem loop loop …",
			takes(buchiB, stemWord, loopWord), givesVerdict(accepts),
		},
		decision("is_empty", buchiB, isEmpty),
		{"bisimilar", "", takes(buchiB, buchiC), givesVerdict(areBisimilar)},
		machineConstruction("collapse", "", buchiB, buchi.Collapse),
		onGraph("trim", buchiB, infallible(fsm.Trim)),
		onGraph("complete", buchiB, fsm.Complete),
		{"union", "", takes(buchiB, buchiC, moreBuchi), givesMachine(buchiUnion)},
		{"intersect", "", takes(buchiB, buchiC), givesMachine(buchiIntersection)},
		machineView(render.Run, buchiB, stemWord, loopWord),
		machineView(render.Bisimulation, buchiB, buchiC),
	}
}

// givesMachine makes a body whose result is of any of the other kinds.
func givesMachine[M fsm.Machine](run func(*call) (M, error)) body {
	converted := func(c *call) (value, error) {
		m, err := run(c)
		if err != nil {
			return nil, err
		}
		return machineValue{m}, nil
	}
	return body{result: machineKind, run: converted}
}

// decision extends name(A), which gives a verdict, to other kinds.
func decision[M fsm.Machine](
	name string, operand typed[M], decide func(context.Context, M) (fsm.Verdict, error),
) function {
	run := func(c *call) (fsm.Verdict, error) { return decide(c.ctx, operand.of(c)) }
	return function{name, "", takes(operand), givesVerdict(run)}
}

// machineConstruction declares name(M), which gives a machine.
func machineConstruction[M fsm.Machine](
	name, doc string, operand typed[M], build func(context.Context, M) (M, error),
) function {
	run := func(c *call) (M, error) { return build(c.ctx, operand.of(c)) }
	return function{name, doc, takes(operand), givesMachine(run)}
}

// onGraph extends a construction that copies states, whatever the rules between them are.
func onGraph[M fsm.Machine](
	name string, operand typed[M], build func(context.Context, *fsm.Automaton) (*fsm.Automaton, error),
) function {
	run := func(c *call) (fsm.Machine, error) {
		graph, err := build(c.ctx, operand.of(c).Graph())
		if err != nil {
			return nil, err
		}
		return carried(operand.of(c), graph)
	}
	return function{name, "", takes(operand), givesMachine(run)}
}

// ofGraph adapts a property that a machine has if its graph does.
func ofGraph(decide func(*fsm.Automaton) fsm.Verdict) func(context.Context, fsm.Machine) (fsm.Verdict, error) {
	return func(_ context.Context, m fsm.Machine) (fsm.Verdict, error) { return decide(m.Graph()), nil }
}

// machineView extends a kind of panel. It fills the panel from those of the usual parameters that a call has.
func machineView[M fsm.Machine](k render.Kind, operand typed[M], more ...declared) function {
	run := func(c *call) (*render.Panel, error) {
		p := machineValue{operand.of(c)}.panel()
		p.Kind = k
		p.Word = p.Automaton.ParseWord(cmp.Or(inputWord.of(c), stemWord.of(c)))
		p.Loop = p.Automaton.ParseWord(loopWord.of(c))
		p.Prefixes = prefixList.of(c)
		p.Suffixes = suffixList.of(c)
		switch {
		case optionalN.given(c):
			p.OtherMachine = optionalN.of(c)
		case buchiC.given(c):
			p.OtherMachine = buchiC.of(c)
		}
		if witnessChoice.given(c) {
			p.Options = render.Options{witnessChoice.name: witnessChoice.of(c)}
		}
		return &p, nil
	}
	return function{string(k), "", append(takes(operand), takes(more...)...), givesPanel(run)}
}

func output(c *call) (fsm.Word, error) {
	m := writingMachine.of(c)
	w := m.Graph().ParseWord(inputWord.of(c))
	if t, isTuring := m.(*turing.Machine); isTuring {
		return turing.Output(c.ctx, t, w)
	}
	written, err := transducer.Output(m.(*transducer.Machine), w)
	if err != nil {
		return nil, fmt.Errorf("there is no output, as %w", err)
	}
	return written, nil
}

func isDeterministicTuring(_ context.Context, t *turing.Machine) (fsm.Verdict, error) {
	return turing.IsDeterministic(t), nil
}

func countStates(c *call) (int, error) { return anyMachine.of(c).Graph().NumStates(), nil }

func countRules(c *call) (int, error) { return len(spellRules(anyMachine.of(c))), nil }

func buchiUnion(c *call) (*buchi.Machine, error) {
	graphs := []*fsm.Automaton{buchiB.of(c).Graph(), buchiC.of(c).Graph()}
	for _, b := range moreBuchi.of(c) {
		graphs = append(graphs, b.Graph())
	}
	graph, err := fsm.Union(c.ctx, graphs...)
	if err != nil {
		return nil, err
	}
	return buchi.New(graph)
}

func buchiIntersection(c *call) (*buchi.Machine, error) {
	return buchi.Intersect(c.ctx, buchiB.of(c), buchiC.of(c))
}

func pushdownIntersection(c *call) (*pushdown.Machine, error) {
	return pushdown.Intersect(c.ctx, pushdownP.of(c), operandA.of(c))
}

func isomorphicMachines(c *call) (fsm.Verdict, error) {
	m := machineValue{anyMachine.of(c)}
	n := machineValue{otherMachine.of(c)}
	if m.kind() != n.kind() {
		return fsm.Verdict{Reason: fmt.Sprintf("the first is %s and the second %s", m.kind(), n.kind())}, nil
	}
	firstOptions, firstLine := spellSetup(m.Machine)
	secondOptions, secondLine := spellSetup(n.Machine)
	switch {
	case firstOptions != secondOptions:
		return fsm.Verdict{Reason: "only one of them accepts by empty stack"}, nil
	case firstLine != secondLine && m.kind() == turingKind:
		return fsm.Verdict{Reason: "their blanks differ"}, nil
	case firstLine != secondLine:
		return fsm.Verdict{Reason: "their stacks differ at the start"}, nil
	}
	return fsm.Isomorphic(c.ctx, ruleAutomaton(m.Machine), ruleAutomaton(n.Machine))
}

// ruleAutomaton returns the automaton whose symbols are the rules of m. A Moore machine's outputs are loops.
func ruleAutomaton(m fsm.Machine) *fsm.Automaton {
	var b fsm.Builder
	graph := m.Graph()
	for s := range graph.States() {
		name := graph.Name(s)
		b.State(name)
		if graph.IsStart(s) {
			b.Start(name)
		}
		if graph.IsFinal(s) {
			b.Final(name)
		}
		if t, isTransducer := m.(*transducer.Machine); isTransducer && len(t.StateOutput(s)) > 0 {
			b.Transition(name, "output="+quoteWord(t.StateOutput(s)), name)
		}
	}
	for _, r := range spellRules(m) {
		b.Transition(graph.Name(r.from), r.label, graph.Name(r.to))
	}
	return b.Build()
}
