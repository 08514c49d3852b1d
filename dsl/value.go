package dsl

import (
	"math/big"

	"fsmfig/fsm"
	"fsmfig/render"
)

// kind is the type of a value. Its text is how messages name it.
type kind string

const (
	// brokenKind is what a mistake leaves behind. It is passed on in silence.
	brokenKind    kind = ""
	automatonKind kind = "an automaton"
	// A regular expression serves wherever an automaton is wanted.
	regexKind   kind = "a regular expression"
	numberKind  kind = "a number"
	textKind    kind = "text in quotes"
	verdictKind kind = "a yes or no"
	wordsKind   kind = "a list of words"
	panelKind   kind = "a panel"
)

type value struct {
	kind      kind
	automaton *fsm.Automaton
	regex     *fsm.Regex
	// literal tells a regular expression that was written from one that regex() made.
	literal bool
	number  *big.Int
	text    string
	verdict fsm.Verdict
	words   []string
	panel   *render.Panel
}

func automatonValue(a *fsm.Automaton, err error) (value, error) {
	return value{kind: automatonKind, automaton: a}, err
}

func verdictValue(v fsm.Verdict, err error) (value, error) {
	return value{kind: verdictKind, verdict: v}, err
}

func numberValue(n *big.Int, err error) (value, error) {
	return value{kind: numberKind, number: n}, err
}

func truth(holds bool, reason string) value {
	return value{kind: verdictKind, verdict: fsm.Verdict{Holds: holds, Reason: reason}}
}
