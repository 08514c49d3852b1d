package dsl

import (
	"context"

	"fsmfig/fsm"
)

// decisionFunctions answer yes or no.
func decisionFunctions() []function {
	return []function{
		{"accepts", "whether A accepts the word", takes(operandA, inputWord), givesVerdict(accepts)},
		property("is_empty", "whether A accepts no word", infallible(fsm.IsEmpty)),
		property("is_finite", "whether A accepts finitely many words", infallible(fsm.IsFinite)),
		property("is_universal", "whether A accepts every word over its alphabet", fsm.IsUniversal),
		property("is_deterministic", "whether A is a DFA, perhaps partial", infallible(fsm.IsDeterministic)),
		property("is_complete", "whether every state moves on every symbol", infallible(fsm.IsComplete)),
		property("is_minimal", "whether A is a DFA that minimize cannot shrink", fsm.IsMinimal),
		relation("subset", "whether B accepts every word of A", fsm.Subset),
		relation("equivalent", "whether they accept the same words", fsm.Equivalent),
		relation("bisimilar", "whether a bisimulation relates them", bisimilar),
		relation("isomorphic", "whether they differ only in the names of states", fsm.Isomorphic),
	}
}

// property declares name(A), which gives a verdict.
func property(name, doc string, decide func(context.Context, *fsm.Automaton) (fsm.Verdict, error)) function {
	run := func(c *call) (fsm.Verdict, error) { return decide(c.ctx, operandA.of(c)) }
	return function{name, doc, takes(operandA), givesVerdict(run)}
}

// relation declares name(A, B), which gives a verdict.
func relation(name, doc string, decide func(ctx context.Context, a, b *fsm.Automaton) (fsm.Verdict, error)) function {
	run := func(c *call) (fsm.Verdict, error) { return decide(c.ctx, operandA.of(c), operandB.of(c)) }
	return function{name, doc, takes(operandA, operandB), givesVerdict(run)}
}

func accepts(c *call) (fsm.Verdict, error) {
	a := operandA.of(c)
	return fsm.Accepts(a, a.ParseWord(inputWord.of(c))), nil
}

func bisimilar(ctx context.Context, a, b *fsm.Automaton) (fsm.Verdict, error) {
	_, verdict, err := fsm.Bisimulation(ctx, a, b)
	return verdict, err
}
