package dsl

import (
	"cmp"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"fsmfig/fsm"
	"fsmfig/render"
)

// kind is the type of a value. Its text is how messages name it.
type kind string

const (
	automatonKind kind = "an automaton"
	// A regular expression serves wherever an automaton is wanted.
	regexKind   kind = "a regular expression"
	numberKind  kind = "a number"
	textKind    kind = "text in quotes"
	verdictKind kind = "a yes or no"
	wordsKind   kind = "a list of words"
	panelKind   kind = "a panel"
)

// value is what an expression gives. A mistake leaves nil behind, which is passed on in silence.
type value interface{ kind() kind }

// machine is a value with states, which a figure draws and eval exports.
type machine interface {
	value
	// graph is the state diagram. Hints and derivations are kept under it.
	graph() *fsm.Automaton
	// panel shows the machine as a diagram.
	panel() render.Panel
	// export spells the machine in the language, if to is "fsm", or else in that format.
	export(x exporter, to string) ([]byte, error)
}

// datum is a value that prints as text.
type datum interface {
	value
	fmt.Stringer
}

type automatonValue struct{ *fsm.Automaton }

func (automatonValue) kind() kind              { return automatonKind }
func (v automatonValue) graph() *fsm.Automaton { return v.Automaton }
func (v automatonValue) panel() render.Panel   { return render.Panel{Automaton: v.Automaton} }

type regexValue struct {
	*fsm.Regex
	// literal tells an expression that was written from one that regex() made.
	literal bool
}

func (regexValue) kind() kind { return regexKind }

func isLiteralRegex(v value) bool {
	r, isRegex := v.(regexValue)
	return isRegex && r.literal
}

type numberValue struct {
	*big.Int
	// measured says that a function gave it, or a number that it was calculated from.
	measured bool
}

func (numberValue) kind() kind { return numberKind }

// numberOf returns the result of a function.
func numberOf(n int) numberValue { return numberValue{Int: big.NewInt(int64(n)), measured: true} }

type textValue string

func (textValue) kind() kind       { return textKind }
func (v textValue) String() string { return string(v) }

type verdictValue fsm.Verdict

func (verdictValue) kind() kind       { return verdictKind }
func (v verdictValue) String() string { return strconv.FormatBool(v.Holds) }

// wordsValue is a list of words.
type wordsValue struct {
	words []fsm.Word
	// spellings has each word as its automaton prints it, and "" for the empty one.
	spellings []string
}

func (wordsValue) kind() kind { return wordsKind }

func (v wordsValue) String() string {
	lines := make([]string, len(v.spellings))
	for i, spelling := range v.spellings {
		lines[i] = cmp.Or(spelling, "ε")
	}
	return strings.Join(lines, "\n")
}

type panelValue struct{ *render.Panel }

func (panelValue) kind() kind { return panelKind }

// identity is a text that two values share if every function treats them alike.
func identity(v value) string {
	switch v := v.(type) {
	case machine:
		return fmt.Sprintf("%s %p", v.kind(), v.graph())
	case regexValue:
		return fmt.Sprintf("%s %p", v.kind(), v.Regex)
	case panelValue:
		return fmt.Sprintf("%s %p", v.kind(), v.Panel)
	case wordsValue:
		return fmt.Sprintf("%s %q %q", v.kind(), v.words, v.spellings)
	}
	return fmt.Sprintf("%s %q", v.kind(), v)
}
