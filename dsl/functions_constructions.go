package dsl

import (
	"context"
	"slices"

	"fsmfig/fsm"
)

var (
	acceptChoice = choiceParameter("accept", "and", "or", "xor")
	fullChoice   = choiceParameter("full", "false", "true")
	sinkChoice   = choiceParameter("sink", "true", "false")
)

// constructionFunctions make automata.
func constructionFunctions() []function {
	return []function{
		fromRegex("thompson", "Thompson's construction", fsm.Thompson),
		positionAutomaton(),

		construction("reverse", "flips every edge, and swaps start and final states", infallible(fsm.Reverse)),
		combination("concat", "joins copies by ε-moves from final states to start states", fsm.Concat),
		construction("star", "adds the states begin and exit, and ε-moves", fsm.Star),
		construction("plus", "adds ε-moves from final states to start states", fsm.Plus),
		{"power", "concatenates n copies", takes(operandA, numberN), givesAutomaton(power)},
		combination("union", "sets copies side by side", fsm.Union),

		combination("intersect", "the accessible product for the words that all accept", intersect),
		{
			"difference", "the product for the words of A that B rejects",
			takes(operandA, operandB), givesAutomaton(difference),
		},
		construction("complement", "determinizes, completes, and swaps final and non-final", fsm.Complement),
		{"product", "the accessible product machine", takes(operandA, operandB, acceptChoice), givesAutomaton(product)},

		construction("remove_epsilon", "keeps the states, and replaces the ε-moves", fsm.RemoveEpsilon),
		{
			"determinize", "the accessible power automaton, or all subsets",
			takes(operandA, fullChoice, sinkChoice), givesAutomaton(determinize),
		},
		construction("complete", "sends missing moves to a sink ∅", fsm.Complete),
		construction("accessible", "keeps the states that a start state reaches", infallible(fsm.Accessible)),
		construction("trim", "keeps the states on a path from start to final", infallible(fsm.Trim)),
		construction("rename", "calls the states q0, q1, …", infallible(fsm.Rename)),

		{
			"minimize", "the minimal DFA; without sink=, complete only if A is a complete DFA",
			takes(operandA, sinkChoice), givesAutomaton(minimize),
		},
		construction("collapse", "merges bisimilar states, without determinizing", fsm.Collapse),
		construction("nerode", "the minimal complete DFA, its states named by least words", fsm.Nerode),
	}
}

func positionAutomaton() function {
	return fromRegex("glushkov", "the position automaton, which a bare /re/ means", fsm.Glushkov)
}

// fromRegex declares name(re), which gives an automaton.
func fromRegex(name, doc string, build func(context.Context, *fsm.Regex) (*fsm.Automaton, error)) function {
	run := func(c *call) (*fsm.Automaton, error) { return build(c.ctx, regexOperand.of(c)) }
	return function{name, doc, takes(regexOperand), givesAutomaton(run)}
}

// construction declares name(A), which gives an automaton.
func construction(name, doc string, build func(context.Context, *fsm.Automaton) (*fsm.Automaton, error)) function {
	run := func(c *call) (*fsm.Automaton, error) { return build(c.ctx, operandA.of(c)) }
	return function{name, doc, takes(operandA), givesAutomaton(run)}
}

// combination declares name(A, B, …), which gives an automaton.
func combination(name, doc string, build func(context.Context, ...*fsm.Automaton) (*fsm.Automaton, error)) function {
	run := func(c *call) (*fsm.Automaton, error) {
		operands := slices.Insert(moreOperands.of(c), 0, operandA.of(c), operandB.of(c))
		return build(c.ctx, operands...)
	}
	return function{name, doc, takes(operandA, operandB, moreOperands), givesAutomaton(run)}
}

// infallible adapts an operation that needs no budget.
func infallible[T any](operation func(*fsm.Automaton) T) func(context.Context, *fsm.Automaton) (T, error) {
	return func(_ context.Context, a *fsm.Automaton) (T, error) { return operation(a), nil }
}

func power(c *call) (*fsm.Automaton, error) {
	return fsm.Power(c.ctx, operandA.of(c), numberN.of(c))
}

func intersect(ctx context.Context, operands ...*fsm.Automaton) (*fsm.Automaton, error) {
	return fsm.Intersect(ctx, operands[0], operands[1], operands[2:]...)
}

func difference(c *call) (*fsm.Automaton, error) {
	return fsm.Difference(c.ctx, operandA.of(c), operandB.of(c))
}

func product(c *call) (*fsm.Automaton, error) {
	accept := fsm.And
	switch acceptChoice.of(c) {
	case "or":
		accept = fsm.Or
	case "xor":
		accept = fsm.Xor
	}
	return fsm.Product(c.ctx, operandA.of(c), operandB.of(c), accept)
}

func determinize(c *call) (*fsm.Automaton, error) {
	if fullChoice.of(c) == "true" {
		return fsm.FullPowerset(c.ctx, operandA.of(c), sinkOf(c))
	}
	return fsm.Determinize(c.ctx, operandA.of(c), sinkOf(c))
}

func minimize(c *call) (*fsm.Automaton, error) {
	return fsm.Minimize(c.ctx, operandA.of(c), sinkOf(c))
}

func sinkOf(c *call) fsm.Sink {
	switch sinkChoice.of(c) {
	case "true":
		return fsm.WithSink
	case "false":
		return fsm.WithoutSink
	}
	return fsm.DefaultSink
}
