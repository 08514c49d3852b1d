package panel

import (
	"slices"

	"fsmfig/fsm"
)

// scopes parts the panels into those that are coloured together, and returns the part of each.
//
// That is the whole figure, unless two derivations show the same automaton. Then each has its own
// colours, so that they explain its arrows alone. A panel that stands by itself joins the nearest
// derivation that has its automaton.
func scopes(rows [][]*Panel) map[*Panel]*company {
	var derivations []*company
	var all, single company
	for _, group := range groups(rows) {
		all = append(all, group...)
		if len(group) > 1 {
			derivations = append(derivations, &group)
		} else {
			single = append(single, group[0])
		}
	}
	scopeOf := map[*Panel]*company{}
	if !repeatAnAutomaton(derivations) {
		derivations = []*company{&all}
		single = nil
	}
	rest := &company{}
	for _, p := range single {
		scope := nearestWith(derivations, all, p)
		if scope == nil {
			scope = rest
		}
		*scope = append(*scope, p)
	}
	for _, scope := range append(derivations, rest) {
		for _, p := range *scope {
			scopeOf[p] = scope
		}
	}
	return scopeOf
}

// groups cuts the panels before each that has no arrow, and begins a row or follows a result.
func groups(rows [][]*Panel) []company {
	var groups []company
	for _, row := range rows {
		for i, p := range row {
			begins := !p.Arrow && (i == 0 || row[i-1].Arrow)
			if begins || groups == nil {
				groups = append(groups, nil)
			}
			groups[len(groups)-1] = append(groups[len(groups)-1], p)
		}
	}
	return groups
}

// repeatAnAutomaton reports whether one automaton stands for itself in two of the derivations.
func repeatAnAutomaton(derivations []*company) bool {
	home := map[*fsm.Automaton]*company{}
	for _, derivation := range derivations {
		for _, p := range *derivation {
			if !p.presents() {
				continue
			}
			a := p.Subject.Graph()
			if home[a] != nil && home[a] != derivation {
				return true
			}
			home[a] = derivation
		}
	}
	return false
}

// presents reports whether the panel is its machine, as a diagram is, and not a working about it.
func (p *Panel) presents() bool { return p.IsDiagram() || p.kind.asks }

// nearestWith returns the last derivation before p that has one of its automata, or else the first after it.
func nearestWith(derivations []*company, all company, p *Panel) *company {
	sharesAutomaton := func(other *Panel) bool {
		return slices.ContainsFunc(other.Automata(), func(a *fsm.Automaton) bool {
			return slices.Contains(p.Automata(), a)
		})
	}
	var nearest *company
	for _, derivation := range derivations {
		isBefore := slices.Index(all, (*derivation)[0]) < slices.Index(all, p)
		if (isBefore || nearest == nil) && slices.ContainsFunc(*derivation, sharesAutomaton) {
			nearest = derivation
		}
	}
	return nearest
}
