package dsl

import (
	"context"
	"errors"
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
	p.OrderText = eliminationOrder.of(c)
	return p, nil
}

func suffixTable(c *call) (*render.Panel, error) {
	p := panelOf(render.SuffixTable, c)
	p.Prefixes = prefixList.of(c)
	p.Suffixes = suffixList.of(c)
	return p, nil
}
