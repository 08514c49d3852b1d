package panel

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
	"fsmfig/render/internal/depict"
)

// This file reads a list of states that an author has typed after looking at a figure.

// listSeparators part the states of a list, and may also stand within a name.
const listSeparators = " ,"

var (
	bracedScript = regexp.MustCompile(`_\{([^{}]*)\}`)
	scriptSigns  = strings.NewReplacer("_", "", "$", "", ", ", ",",
		"₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9")
)

// asTyped gives q1, q_1, q_{1} and q₁ one spelling.
func asTyped(text string) string {
	return scriptSigns.Replace(bracedScript.ReplaceAllString(text, "$1"))
}

// statesListed reads a list of states, each by its name or by the label that the figure shows.
func statesListed(a *fsm.Automaton, shown depict.Names, list string) ([]fsm.State, error) {
	var names, labels []string
	for s := range a.States() {
		names = append(names, a.Name(s))
		labels = append(labels, shown.Texts[s].String())
	}
	// An author knows the names that they wrote, and of a computed automaton only the labels.
	known, other := labels, names
	if a.Origin().Kind == fsm.Written {
		known, other = names, labels
	}
	var states []fsm.State
	for rest := strings.TrimLeft(list, listSeparators); rest != ""; {
		s, length := firstListed(rest, known, other)
		if length == 0 {
			return nil, fmt.Errorf("the order has %s, which is no state; %s",
				depict.Clip(rest[:fieldEnds(rest)[0]]), statesAre(known))
		}
		if slices.Contains(states, s) {
			return nil, fmt.Errorf("the order has %s twice", depict.Clip(known[s]))
		}
		states = append(states, s)
		rest = strings.TrimLeft(rest[length:], listSeparators)
	}
	return states, nil
}

// firstListed finds the longest beginning of a list that spells a state. Its length is 0 if there is none.
func firstListed(list string, spellings ...[]string) (s fsm.State, length int) {
	for _, end := range slices.Backward(fieldEnds(list)) {
		for _, byState := range spellings {
			i := slices.Index(byState, list[:end])
			if i < 0 {
				typed := asTyped(list[:end])
				i = slices.IndexFunc(byState, func(text string) bool { return asTyped(text) == typed })
			}
			if i >= 0 {
				return fsm.State(i), end
			}
		}
	}
	return 0, 0
}

// fieldEnds returns the offsets at which the first name of a list may end.
func fieldEnds(list string) []int {
	const mostFields = 64 // more than any legible name has
	var ends []int
	for i := 1; i < len(list) && len(ends) < mostFields; i++ {
		if strings.IndexByte(listSeparators, list[i]) >= 0 {
			ends = append(ends, i)
		}
	}
	return append(ends, len(list))
}

func statesAre(names []string) string {
	if len(names) == 0 {
		return "the automaton has none"
	}
	return "the states are " + depict.Clip(spelling.List(names, "and"))
}
