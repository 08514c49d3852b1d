package dsl

import (
	"math/big"

	"fsmfig/fsm"
)

// measureFunctions give numbers, words and expressions.
func measureFunctions() []function {
	return []function{
		size("states", "the number of states", (*fsm.Automaton).NumStates),
		size("transitions", "the number of transitions", (*fsm.Automaton).NumTransitions),
		{"count", "the number of accepted words of length n", takes(operandA, numberN), givesNumber(countWords)},
		{
			"words", "the accepted words up to length n, in shortlex order",
			takes(operandA, numberN), body{result: wordsKind, run: listWords},
		},
		{"regex", "a regular expression, by state elimination", takes(operandA), gives(computedRegex, toRegex)},
	}
}

// size declares name(A), which gives a number.
func size(name, doc string, measure func(*fsm.Automaton) int) function {
	run := func(c *call) (int, error) { return measure(operandA.of(c)), nil }
	return function{name, doc, takes(operandA), gives(numberOf, run)}
}

func countWords(c *call) (*big.Int, error) { return fsm.Count(c.ctx, operandA.of(c), numberN.of(c)) }

func listWords(c *call) (value, error) {
	a := operandA.of(c)
	words, err := fsm.Words(c.ctx, a, numberN.of(c))
	return wordsOver(a, words), err
}

// wordsOver spells words over the alphabet of a.
func wordsOver(a *fsm.Automaton, words []fsm.Word) wordsValue {
	spellings := make([]string, len(words))
	for i, w := range words {
		if len(w) > 0 {
			spellings[i] = a.FormatWord(w)
		}
	}
	return wordsValue{words, spellings}
}

func toRegex(c *call) (*fsm.Regex, error) { return fsm.ToRegex(c.ctx, operandA.of(c)) }

func computedRegex(r *fsm.Regex) regexValue { return regexValue{Regex: r} }
