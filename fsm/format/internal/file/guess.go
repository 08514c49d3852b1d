package file

import "regexp"

// Guess is the start or final states that a weak sign points to.
type Guess struct {
	Names []string
	// Reason completes "p is taken for the start state, as".
	Reason string
	Offset int
}

// A state's name may carry a table's mark, or say what the state is.
var (
	startName = Pattern(`(?i)^\*?(->|→)|^(start|init|initial|inicial|inicio)$`)
	finalName = Pattern(`(?i)^(->|→)? ?\*.|.\*$|^q?_?(final|accept(ing|ed)?)$`)
)

// StartByName returns nil unless no start is marked, and a state is called as a start state is.
func (d *Document) StartByName() *Guess {
	if len(d.Automaton.Start()) > 0 {
		return nil
	}
	return d.guessByName(startName())
}

// FinalByName returns nil unless a state is called as a final state is.
func (d *Document) FinalByName() *Guess { return d.guessByName(finalName()) }

func (d *Document) guessByName(pattern *regexp.Regexp) *Guess {
	var names []string
	for s := range d.Automaton.States() {
		if pattern.MatchString(d.Label(s)) {
			names = append(names, d.Automaton.Name(s))
		}
	}
	if names == nil {
		return nil
	}
	return &Guess{Names: names, Reason: "the name says so", Offset: WholeFile}
}
