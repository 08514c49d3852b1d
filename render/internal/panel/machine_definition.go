package panel

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/pushdown"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

// machineDefinition is the tuple of a machine with outputs, a stack or a tape, and the values of its functions.
type machineDefinition struct {
	subject depict.Subject
}

func prepareMachineDefinition(_ context.Context, r Request) (content, error) {
	const what, maxRules = "a definition", 240
	columns, rules := extent(r.Subject)
	return machineDefinition{r.Subject}, cmp.Or(
		tooLarge(what, r.Subject.Graph().NumStates(), maxRows, "states", smallerAdvice),
		tooLarge(what, max(rules, columns), maxRules, "rules or symbols", "use transition_table"),
	)
}

// components is what a kind of machine adds to Q, Σ and the start.
type components struct {
	// gamma is the alphabet of the output, the stack or the tape.
	gamma     []typeset.Text
	functions []function
	// constant stands in the tuple as it is: the first stack, or the blank.
	constant []typeset.Text
	hasFinal bool
	// key explains what the tuple does not show.
	key phrase.Phrase
}

func (d machineDefinition) components(n depict.Notation, names depict.Names) components {
	var c components
	switch m := d.subject.(type) {
	case depict.Transducer:
		next, output := transducerFunctions(m, n, names)
		c.gamma = n.Symbols(m.OutputAlphabet())
		c.functions = []function{next, output}
	case depict.Pushdown:
		c.gamma = n.Symbols(m.StackAlphabet())
		c.functions = []function{pushdownFunction(m.Machine, n, names)}
		if len(m.Stack()) > 0 {
			c.constant = []typeset.Text{n.Sequence(m.Stack())}
		}
		c.hasFinal = m.Acceptance() == pushdown.ByFinalState
		if !c.hasFinal {
			c.key = phrase.AcceptsByEmptyStack
		}
	case depict.Turing:
		for _, symbol := range m.TapeAlphabet() {
			c.gamma = append(c.gamma, n.TapeSymbol(m.Machine, symbol))
		}
		c.functions = []function{turingFunction(m.Machine, n, names)}
		c.constant = []typeset.Text{n.TapeSymbol(m.Machine, m.Blank())}
		c.hasFinal = true
	}
	return c
}

func (d machineDefinition) build(_ context.Context, k *kit) (*body.Body, error) {
	a := d.subject.Graph()
	names := k.tableNames(a)
	c := d.components(k.notation, names)
	all := slices.Collect(a.States())
	lines := []equation{
		{typeset.Math("Q"), typeset.Set(names.Of(all))},
		{typeset.Math(`\Sigma`), typeset.Set(k.notation.Symbols(a.Alphabet()))},
		{typeset.Math(`\Gamma`), typeset.Set(c.gamma)},
	}
	tuple := []typeset.Text{lines[0].left, lines[1].left, lines[2].left}

	var functionNames []string
	var values []equation
	for _, f := range c.functions {
		tuple = append(tuple, typeset.Math(f.name))
		functionNames = append(functionNames, f.name)
		values = append(values, f.equations(names)...)
	}
	start := equation{typeset.Math("I"), typeset.Set(names.Of(a.Start()))}
	if len(a.Start()) == 1 {
		start = equation{typeset.Math("s"), names.Texts[a.Start()[0]]}
	}
	lines = append(lines, start)
	tuple = append(tuple, start.left)
	tuple = append(tuple, c.constant...)
	if c.hasFinal {
		final := slices.DeleteFunc(all, func(s fsm.State) bool { return !a.IsFinal(s) })
		lines = append(lines, equation{typeset.Math("F"), typeset.Set(names.Of(final))})
		tuple = append(tuple, typeset.Math("F"))
	}

	b := k.NewBody(k.Words.Plain(phrase.FormalDefinition, k.describe(d.subject)))
	next := addTuple(b, k, slices.Insert(lines, 0, equation{k.machineName(a), typeset.Tuple(tuple)}))
	addValues(b, k, strings.Join(functionNames, ","), values, next)
	b.CenterAxis()
	if c.key != nil {
		b.Explain(k.Words.Say(c.key))
	}
	b.Legend(names.Entries(), body.Given)
	return b, nil
}
