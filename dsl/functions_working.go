package dsl

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

var (
	symbolImages     = byAnyName(wordParameter("a"), `"01"`)
	eliminationOrder = byName(wordParameter("order"), `"q p"`)
	prefixList       = wordsParameter("prefixes")
	suffixList       = wordsParameter("suffixes")
)

// languageFunctions make automata for derivatives, images and quotients of languages.
func languageFunctions() []function {
	return []function{
		fromRegex("derivatives", "Brzozowski's DFA, its states labelled by expressions", fsm.Derivatives),
		{
			"substitute", "replaces each named symbol by its word",
			takes(operandA, symbolImages), givesAutomaton(substitute),
		},
		{
			"preimage", "the words over the named symbols whose images A accepts",
			takes(operandA, symbolImages), givesAutomaton(preimage),
		},
		quotient("left_quotient", "what is left of A's words without a prefix from B", fsm.LeftQuotient),
		quotient("right_quotient", "what is left of A's words without a suffix from B", fsm.RightQuotient),
	}
}

// workingFunctions give the panels that show the steps of an algorithm or a proof.
func workingFunctions() []function {
	return []function{
		view(render.PartitionTable, "the blocks of each round of minimization, and what splits them"),
		{
			string(render.Elimination), "state elimination, a state at a time",
			takes(operandA, eliminationOrder), givesPanel(elimination),
		},
		view(render.Pumping, "an accepting run, split as in the pumping lemma", inputWord),
		{
			string(render.SuffixTable), "whether each prefix followed by each suffix is accepted",
			takes(operandA, prefixList, suffixList), givesPanel(suffixTable),
		},
	}
}

func wordsParameter(name string) typed[[]fsm.Word] {
	return newParameter(name, func(v wordsValue) []fsm.Word { return v.words }, wordsKind)
}

// quotient declares name(A, B), which gives an automaton.
func quotient(
	name, doc string, build func(context.Context, *fsm.Automaton, *fsm.Automaton) (*fsm.Automaton, error),
) function {
	run := func(c *call) (*fsm.Automaton, error) { return build(c.ctx, operandA.of(c), operandB.of(c)) }
	return function{name, doc, takes(operandA, operandB), givesAutomaton(run)}
}

func substitute(c *call) (*fsm.Automaton, error) {
	a := operandA.of(c)
	images := symbolImages.of(c)
	h := fsm.Homomorphism{}
	for _, symbol := range slices.Sorted(maps.Keys(images)) {
		if !slices.Contains(a.Alphabet(), symbol) {
			hint := spelling.Suggest(symbol, a.Alphabet(), "only a symbol of the automaton can be replaced")
			c.evaluator.src.warnAt(c.at, hint, "%s is not in the alphabet, so it is not replaced", brief(symbol))
		}
		h[symbol] = imageWord(a, images[symbol])
	}
	return fsm.Substitute(c.ctx, a, h)
}

// imageWord reads a word whose symbols may be new. White space parts them;
// without any, each character is one, unless the whole is a symbol of a.
func imageWord(a *fsm.Automaton, text string) fsm.Word {
	switch {
	case slices.Contains(a.Alphabet(), text):
		return fsm.Word{text}
	case text == "ε":
		return nil
	case strings.ContainsFunc(text, unicode.IsSpace):
		return strings.Fields(text)
	}
	return strings.Split(text, "")
}

func preimage(c *call) (*fsm.Automaton, error) {
	a := operandA.of(c)
	if !symbolImages.given(c) {
		return nil, errors.New(`preimage needs the word of each symbol, as in preimage(A, a="01", b="")`)
	}
	h := fsm.Homomorphism{}
	for symbol, text := range symbolImages.of(c) {
		h[symbol] = a.ParseWord(text)
	}
	return fsm.Preimage(c.ctx, a, h)
}

func elimination(c *call) (*render.Panel, error) {
	p := panelOf(render.Elimination, c)
	var err error
	p.Order, err = statesNamed(p.Automaton, eliminationOrder.of(c))
	return p, err
}

// statesNamed reads a list of states, which spaces or commas part.
func statesNamed(a *fsm.Automaton, list string) ([]fsm.State, error) {
	if list == "" {
		return nil, nil
	}
	var names []string
	for s := range a.States() {
		names = append(names, a.Name(s))
	}
	var states []fsm.State
	for field := range strings.FieldsSeq(list) {
		for _, name := range namesIn(field, names) {
			s := slices.Index(names, name)
			if s < 0 {
				return nil, fmt.Errorf("the order has %s, which is no state; %s", brief(name), listStates(a, names))
			}
			states = append(states, fsm.State(s))
		}
	}
	return states, nil
}

// listStates says what may be named. A figure may show other labels for a result, unless it is renamed.
func listStates(a *fsm.Automaton, names []string) string {
	const mostListed = 16
	if len(names) == 0 || len(names) > mostListed {
		return "the automaton has " + spelling.Count(len(names), "state")
	}
	list := "the states are " + spelling.List(names, "and")
	if a.Origin().Kind != fsm.Written {
		list += ", and rename(…) would call them q0, q1, …"
	}
	return list
}

// namesIn cuts a field at its commas, unless they belong to a name such as {p,q}.
func namesIn(field string, known []string) []string {
	for _, whole := range []string{field, strings.TrimSuffix(field, ",")} {
		if slices.Contains(known, whole) {
			return []string{whole}
		}
	}
	return strings.FieldsFunc(field, func(r rune) bool { return r == ',' })
}

func suffixTable(c *call) (*render.Panel, error) {
	p := panelOf(render.SuffixTable, c)
	p.Prefixes = prefixList.of(c)
	p.Suffixes = suffixList.of(c)
	return p, nil
}
