package dsl

import (
	"cmp"
	"slices"
)

// withRefusals adds to the functions a refusal for each kind of machine that one for another kind does not take.
func withRefusals(declared []function) []function {
	all := slices.Clone(declared)
	for _, f := range declared {
		if len(f.parameters) == 0 || !f.parameters[0].wantsMachine() {
			continue
		}
		for _, k := range append([]kind{automatonKind}, otherKinds...) {
			takesKind := func(g function) bool { return g.name == f.name && g.parameters[0].accepts(k) }
			if !slices.ContainsFunc(all, takesKind) {
				all = append(all, refusal(f.name, whyNot(f.name, k), k))
			}
		}
	}
	return all
}

// whyNot says why a function does not take a kind of machine.
func whyNot(name string, k kind) string {
	for _, r := range reasons {
		if slices.Contains(r.kinds, k) && slices.Contains(r.functions, name) {
			return r.why
		}
	}
	return cmp.Or(usualReasons[k], "it is for another kind of machine")
}

var usualReasons = map[kind]string{
	automatonKind: "a finite automaton accepts words, and writes none",
	mealyKind:     "it has no final states, and so no language; it writes words, as output(M, word) shows",
	mooreKind:     "it has no final states, and so no language; it writes words, as output(N, word) shows",
	pushdownKind:  "the construction is that for finite automata, and would ignore the stack",
	turingKind:    "the construction is that for finite automata, and would ignore the tape",
	buchiKind:     "it is about finite words, and would be wrong for infinite ones",
	diagramKind:   "it is only drawn, and its labels are text; to compute with it, write it as an nfa or another kind",
}

var transducerKinds = []kind{mealyKind, mooreKind}

// reasons holds those that say more than the usual one.
var reasons = []struct {
	kinds     []kind
	functions []string
	why       string
}{
	{[]kind{mealyKind}, []string{"mealy"}, "it is one already"},
	{[]kind{mooreKind}, []string{"moore"}, "it is one already"},
	{transducerKinds, []string{"determinize", "remove_epsilon", "subset_table"}, "it is deterministic already"},
	{transducerKinds, []string{"runs"}, "it is deterministic, so run(M, word) shows its one run"},
	{transducerKinds, []string{"complete"}, "the moves to a sink would need outputs, which only you can choose"},
	{
		transducerKinds, []string{"collapse", "nerode", "nerode_table", "bisimilar", "bisimulation"},
		"its states are compared by their outputs; use minimize, equivalent or marking_table",
	},
	{
		[]kind{pushdownKind, turingKind, buchiKind}, []string{"mealy", "moore"},
		"it converts between Mealy and Moore machines",
	},
	{[]kind{pushdownKind, buchiKind}, []string{"output"}, "it accepts words, and writes none; ask accepts(…)"},
	{
		[]kind{pushdownKind}, []string{"equivalent", "subset", "is_universal", "is_minimal", "minimize"},
		"no algorithm does that for all pushdown automata; words(P, n) compares them up to a length",
	},
	{
		[]kind{pushdownKind}, []string{"determinize", "subset_table"},
		"not every pushdown automaton has a deterministic equivalent",
	},
	{
		[]kind{pushdownKind}, []string{"complement"},
		"the result need not be a context-free language",
	},
	{
		[]kind{pushdownKind}, []string{"difference", "product"},
		"the result need not be a context-free language; intersect(P, A) takes a finite automaton",
	},
	{[]kind{buchiKind}, []string{"product"}, "pairs of states are wrong for infinite words; use intersect(B, C)"},
	{
		[]kind{turingKind},
		[]string{"equivalent", "subset", "is_universal", "is_minimal", "minimize", "is_empty", "is_finite"},
		"no algorithm does that for all Turing machines; words(T, n) lists its words up to a length",
	},
	{[]kind{turingKind}, []string{"complement", "difference"}, "no Turing machine need accept the result"},
	{
		[]kind{pushdownKind, turingKind},
		[]string{"regex", "elimination", "nerode", "nerode_table", "pumping"},
		"its language need not be regular",
	},
	{
		[]kind{pushdownKind, turingKind}, []string{"runs"},
		"its runs differ in more than their states; run(…) shows one of them",
	},
	{
		[]kind{buchiKind}, []string{"determinize", "subset_table"},
		"the subset construction is wrong for infinite words, and some Büchi automata have no deterministic equivalent",
	},
	{
		[]kind{buchiKind}, []string{"minimize", "is_minimal", "nerode", "marking_table", "partition_table"},
		"the construction for finite words is wrong for infinite ones; collapse(B) keeps the language",
	},
	{[]kind{buchiKind}, []string{"complement"}, "swapping the final states is wrong for infinite words"},
	{
		[]kind{buchiKind}, []string{"equivalent", "subset", "is_universal"},
		"the test for finite words is wrong for infinite ones; bisimilar(B, C) implies equal languages",
	},
}
