package fsm_test

import (
	"context"
	"fmt"
	"log"

	"fsmfig/fsm"
)

func ExampleDeterminize() {
	var b fsm.Builder // words that end in a
	b.Start("p")
	b.Transition("p", "a", "p")
	b.Transition("p", "b", "p")
	b.Transition("p", "a", "q")
	b.Final("q")

	d, err := fsm.Determinize(context.Background(), b.Build(), fsm.DefaultSink)
	if err != nil {
		log.Fatal(err)
	}
	for t := range d.Transitions() {
		fmt.Println(d.Name(t.From), t.Symbol, d.Name(t.To))
	}
	// Output:
	// {p} a {p,q}
	// {p} b {p}
	// {p,q} a {p,q}
	// {p,q} b {p}
}

func glushkov(text string) *fsm.Automaton {
	r, err := fsm.ParseRegex(text, fsm.PlusAmbiguous)
	if err != nil {
		log.Fatal(err)
	}
	a, err := fsm.Glushkov(context.Background(), r)
	if err != nil {
		log.Fatal(err)
	}
	return a
}

func ExampleEquivalent() {
	verdict, err := fsm.Equivalent(context.Background(), glushkov("(a|b)*"), glushkov("a*b*"))
	fmt.Println(verdict.Holds, verdict.Witness, err)
	// Output: false [b a] <nil>
}

func ExampleBisimulation() {
	blocks, verdict, err := fsm.Bisimulation(context.Background(), glushkov("a*"), glushkov("ε|aa*"))
	fmt.Println(verdict.Holds, blocks, err)
	// Output: true [{[0 1] [0 1 2]}] <nil>
}

func ExampleWithLimits() {
	ctx := fsm.WithLimits(context.Background(), fsm.Limits{MaxStates: 1000})
	_, err := fsm.Determinize(ctx, glushkov("(a|b)*a(a|b){40}"), fsm.DefaultSink)
	fmt.Println(err)
	// Output: needs more than 1000 states
}
