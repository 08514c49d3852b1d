package depict

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/typeset"
)

// term is a state's label, with what other labels must know before they use it.
type term struct {
	text typeset.Text
	// obscure says that it would speak of a state that nobody has seen, or nest braces. It then has no text.
	obscure bool
	// invented says that it means something only where its automaton is shown, as a position's number does.
	invented bool
	// fresh marks a number given in place of an obscure label, and letter one that a legend explains.
	fresh, letter bool
	braced        bool
	// owner is the first automaton of the figure that shows these braces, if it may be lettered.
	owner *fsm.Automaton
}

func (t term) isSink() bool { return t.text.String() == "∅" }

// writtenTerm is a name or a label that the author gave.
func (n *Namer) writtenTerm(name string) term {
	return term{text: n.notation.Label(name), braced: opensSet(name)}
}

func opensSet(name string) bool { return strings.HasPrefix(strings.TrimLeft(name, `($\`), "{") }

// spokenTerm returns how other labels speak of a state: as the figure shows it, or else by what it stands for.
func (n *Namer) spokenTerm(a *fsm.Automaton, s fsm.State) term {
	options, introduced := n.introduced[a]
	if introduced && a.NumStates() <= maxTracedStates {
		return n.spokenTerms(a, options)[s]
	}
	if d := n.standIn(a); d.from != nil && d.members[s] != nil {
		return n.spokenTerm(d.from, d.members[s][0])
	}
	t := n.composedTerm(a, s)
	if t.invented && !introduced {
		return term{obscure: true}
	}
	return t
}

// standIn returns the descent to an introduced automaton with the same subsets as a, or the zero descent.
func (n *Namer) standIn(a *fsm.Automaton) descent {
	d, known := n.standIns[a]
	if !known && a.Origin().Kind == fsm.Subsets {
		isUnnamed := func(shown *fsm.Automaton) bool {
			_, introduced := n.introduced[shown]
			return !introduced
		}
		d, _ = standIn(a, slices.DeleteFunc(n.cast.Shown(), isUnnamed))
		n.standIns[a] = d
	}
	return d
}

func (n *Namer) spokenTerms(a *fsm.Automaton, options option.Set) []term {
	if known := n.spoken[a]; known != nil {
		return known
	}
	terms, _ := n.termsUnder(a, options)
	// The author's own names stay as they are.
	mayBeLettered := a.Origin().Kind != fsm.Written && options.Panel.Names != option.FullNames && !n.lettered[a]
	for s, t := range terms {
		terms[s].invented = false
		if t.braced && t.owner == nil && mayBeLettered {
			terms[s].owner = a
		}
	}
	n.spoken[a] = terms
	return terms
}

// composedTerm returns a state's label as its origin makes it.
func (n *Namer) composedTerm(a *fsm.Automaton, s fsm.State) term {
	t, known := n.composed[StateOf{a, s}]
	if !known {
		t = n.compose(a, s)
		n.composed[StateOf{a, s}] = t
	}
	return t
}

func (n *Namer) compose(a *fsm.Automaton, s fsm.State) term {
	if given := n.cast.Hints(a).own(s).Label; given.Given {
		return term{text: n.Label(a, s), braced: opensSet(given.Value)}
	}
	naming := a.Naming(s)
	if !isComposite(naming.Form) {
		return term{text: n.Label(a, s), braced: opensSet(naming.Text), invented: naming.Form == fsm.InventedName}
	}
	sources := a.Sources(s)
	parts, ok := n.parts(a, sources)
	if !ok {
		return term{obscure: true}
	}
	if naming.Form == fsm.CopiedName {
		t := parts[0]
		t.fresh = false
		t.text = primed(t.text, n.primesOf(a, sources[0], naming))
		return t
	}
	t := n.enclose(naming.Form, parts)
	t.text = primed(t.text, naming.Primes)
	return t
}

// parts returns the terms of a state's sources, unless one is obscure or they are too many to show.
func (n *Namer) parts(a *fsm.Automaton, sources []fsm.Source) (parts []term, ok bool) {
	operands := a.Operands()
	length := 0
	for _, source := range sources {
		part := n.spokenTerm(operands[source.Operand], source.State)
		length += len([]rune(part.text.String())) + len(",")
		if part.obscure || len(sources) > 1 && length > maxLabel {
			return nil, false
		}
		parts = append(parts, part)
	}
	return parts, true
}

// enclose makes a set or a tuple. A set of sets is obscure, and notes whose letters would mend it.
func (n *Namer) enclose(form fsm.NameForm, parts []term) term {
	whole := term{braced: form == fsm.SetName}
	var texts []typeset.Text
	for _, part := range parts {
		texts = append(texts, part.text)
		if !part.braced {
			continue
		}
		whole.braced = true
		whole.owner = cmp.Or(whole.owner, part.owner)
		whole.obscure = form == fsm.SetName
	}
	if !whole.obscure {
		whole.text = composite(form, texts)
		return whole
	}
	if whole.owner != nil && !slices.Contains(n.nested, whole.owner) {
		n.nested = append(n.nested, whole.owner)
	}
	return term{obscure: true}
}

// primesOf returns the primes of a copied state. Copies that lie side by side
// are primed where their labels clash, which their names may do otherwise.
func (n *Namer) primesOf(a *fsm.Automaton, source fsm.Source, naming fsm.Naming) string {
	if !joins(a) || a.NumStates() > maxTracedStates {
		return naming.Primes
	}
	if n.primes[a] == nil {
		n.primes[a] = n.primesByOperand(a.Operands())
	}
	return n.primes[a][source.Operand]
}

func (n *Namer) primesByOperand(operands []*fsm.Automaton) []string {
	// More primes than this are hard to count, and give way to a number.
	const mostPrimes = 3
	primes := make([]string, len(operands))
	taken := map[string]bool{}
	repeats := 0
	for i, operand := range operands {
		var labels []string
		for s := range operand.States() {
			if t := n.spokenTerm(operand, s); !t.obscure {
				labels = append(labels, t.text.String())
			}
		}
		for slices.ContainsFunc(labels, func(label string) bool { return label != "" && taken[label+primes[i]] }) {
			repeats++
			primes[i] = strings.Repeat("'", min(repeats, mostPrimes))
			if repeats > mostPrimes {
				primes[i] = "'" + strconv.Itoa(repeats)
			}
		}
		for _, label := range labels {
			taken[label+primes[i]] = true
		}
	}
	return primes
}
