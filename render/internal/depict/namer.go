package depict

import (
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// Namer decides what the states of a figure's automata are called.
//
// A label speaks only of states that the author wrote or that the figure
// shows, and by the labels that they show. Where that fails, the states are
// numbered afresh. Subsets get letters where braces would otherwise nest.
type Namer struct {
	cast     Cast
	notation Notation
	setter   *typeset.Setter
	placer   Placer
	// introduced has the options under which the figure first names the states of an automaton.
	introduced map[*fsm.Automaton]option.Set
	// lettered marks the automata whose subsets are members of other sets.
	lettered map[*fsm.Automaton]bool

	labels map[StateOf]typeset.Text
	// words has the symbols of the states that are named by words.
	words    map[*fsm.Automaton]map[fsm.State][]string
	unions   map[*fsm.Automaton]map[*fsm.Automaton]bool
	standIns map[*fsm.Automaton]descent
	orders   map[*fsm.Automaton][]fsm.State
	attempt
}

// attempt is all that depends on which automata are lettered.
type attempt struct {
	composed map[StateOf]term
	primes   map[*fsm.Automaton][]string
	own      map[*fsm.Automaton][]term
	spoken   map[*fsm.Automaton][]term
	// nested lists the automata whose braces stood in the way of a set.
	nested []*fsm.Automaton
}

// NewNamer returns the namer of a figure's machines. With no placer, numbers heed no picture.
func NewNamer(cast Cast, setter *typeset.Setter, placer Placer) *Namer {
	// Each attempt undoes one level of sets. Past this many, the rest are numbered afresh.
	const mostAttempts = 16
	n := &Namer{
		cast:       cast,
		notation:   NewNotation(cast.Options.Figure, setter.Parser),
		setter:     setter,
		placer:     placer,
		orders:     map[*fsm.Automaton][]fsm.State{},
		introduced: cast.introductions(),
		lettered:   map[*fsm.Automaton]bool{},
		labels:     map[StateOf]typeset.Text{},
		words:      map[*fsm.Automaton]map[fsm.State][]string{},
		standIns:   map[*fsm.Automaton]descent{},
		unions:     map[*fsm.Automaton]map[*fsm.Automaton]bool{},
	}
	n.nameAll()
	for range mostAttempts {
		if len(n.nested) == 0 {
			break
		}
		for _, a := range n.nested {
			n.lettered[a] = true
		}
		n.nameAll()
	}
	return n
}

// nameAll begins a new attempt, and names the automata in their order of appearance.
func (n *Namer) nameAll() {
	n.attempt = attempt{
		composed: map[StateOf]term{},
		primes:   map[*fsm.Automaton][]string{},
		own:      map[*fsm.Automaton][]term{},
		spoken:   map[*fsm.Automaton][]term{},
	}
	for _, appearance := range n.cast.Appearances {
		for _, a := range []*fsm.Automaton{appearance.Subject.Graph(), appearance.Working} {
			isNamed := a != nil && appearance.Naming != Anonymous
			if isNamed && a.NumStates() <= maxTracedStates {
				n.ownTerms(a)
			}
		}
		if appearance.Naming == Grouped {
			n.noteNesting(appearance.Subject.Graph())
		}
	}
}

// noteNesting asks for the letters that keep the braces of a's labels out of a set.
func (n *Namer) noteNesting(a *fsm.Automaton) {
	if a.NumStates() > maxTracedStates {
		return
	}
	for s := range a.States() {
		n.enclose(fsm.SetName, []term{n.spokenTerm(a, s)})
	}
}

// BlockName returns the name that the author gave to a, if any.
func (n *Namer) BlockName(a *fsm.Automaton) string { return n.cast.Hints(a).Name }

// Names returns what a panel with these options calls the states of a.
func (n *Namer) Names(a *fsm.Automaton, options option.Set) Names {
	terms, legend := n.termsUnder(a, options)
	names := Names{Legend: legend}
	for _, t := range terms {
		names.Texts = append(names.Texts, t.text)
	}
	return names
}

// Members returns the names by which sets and tuples speak of the states of a.
func (n *Namer) Members(a *fsm.Automaton) Names {
	options, introduced := n.introduced[a]
	if !introduced {
		options = option.Defaults()
	}
	return n.Names(a, options)
}

// IsRenumbered reports whether the labels of a have given up saying what its states stand for.
func (n *Namer) IsRenumbered(a *fsm.Automaton) bool {
	return slices.ContainsFunc(n.ownTerms(a), func(t term) bool { return t.fresh })
}

// termsUnder returns the labels of a's states under a panel's options, and the legend of those that it shortened.
func (n *Namer) termsUnder(a *fsm.Automaton, options option.Set) ([]term, map[fsm.State][]typeset.Text) {
	if terms, legend := n.setsOfLetters(a, options); terms != nil {
		return terms, legend
	}
	terms := slices.Clone(n.ownTerms(a))
	mode := options.Panel.Names
	for s := range a.States() {
		switch shared := options.State.Label; {
		case shared.Given && !n.cast.Hints(a).own(s).Label.Given:
			terms[s] = n.writtenTerm(shared.Value)
		case mode == option.FullNames:
			terms[s] = term{text: n.Label(a, s), braced: terms[s].braced || terms[s].fresh}
		}
	}
	if mode == option.FullNames || mode == option.NoNames {
		return terms, map[fsm.State][]typeset.Text{}
	}
	return terms, n.letter(a, terms, n.toLetter(a, terms, mode))
}

// The widths past which a name makes a diagram hard to read. An expression
// gets more room, as it is what its diagram is drawn for.
const (
	longestName       = 104
	longestExpression = 150
)

// toLetter returns the states that get a letter in place of their label.
func (n *Namer) toLetter(a *fsm.Automaton, terms []term, mode option.Names) []fsm.State {
	areExpressions := a.Origin().Kind == fsm.Expressions
	longest := float64(longestName)
	if areExpressions {
		longest = longestExpression
	}
	var long, all []fsm.State
	wantsAll := mode == option.ShortNames || n.lettered[a]
	for s := range a.States() {
		if !terms[s].isSink() && !terms[s].letter {
			all = append(all, s)
		}
		// An author who breaks a label into lines has made room for it.
		hasLines := strings.Contains(n.cast.Hints(a).States[s]["label"], "\n")
		if !hasLines && n.setter.Set(scene.FontSize, terms[s].text).Width > longest {
			long = append(long, s)
			// Half sets and half letters would read as two kinds of state.
			wantsAll = wantsAll || areExpressions || len(a.Sources(s)) > 1
		}
	}
	if wantsAll {
		return all
	}
	return long
}

// letter gives some states letters that no related state has, and returns their legend.
func (n *Namer) letter(a *fsm.Automaton, terms []term, states []fsm.State) map[fsm.State][]typeset.Text {
	legend := map[fsm.State][]typeset.Text{}
	if len(states) == 0 {
		return legend
	}
	for i, letter := range freeLetters(len(states), n.taken(a, terms)) {
		s := states[i]
		short := typeset.Name(letter)
		if !terms[s].fresh {
			legend[s] = []typeset.Text{Equation(short, terms[s].text)}
		}
		terms[s] = term{text: short, letter: true}
	}
	return legend
}
