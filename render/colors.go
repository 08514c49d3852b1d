package render

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/scene"
)

// coloring gives one tint to each family: states that merge, with the state
// they become. Where nothing merges, it tints the operands of a joined automaton.
type coloring struct {
	parent map[stateOf]stateOf
	// wanted holds a member of each family that is tinted even if nothing in it merges.
	wanted []stateOf
	tints  map[stateOf]int
	count  int
}

func (k *coloring) root(s stateOf) stateOf {
	for {
		up, found := k.parent[s]
		if !found {
			return s
		}
		if above, found := k.parent[up]; found {
			k.parent[s] = above
		}
		s = up
	}
}

func (k *coloring) unite(p, q stateOf) {
	if p, q = k.root(p), k.root(q); p != q {
		k.parent[q] = p
	}
}

func (k *coloring) follow(a *fsm.Automaton, d descent) {
	for s, members := range d.members {
		for _, m := range members {
			k.unite(stateOf{d.from, m}, stateOf{a, fsm.State(s)})
		}
	}
}

// merges reports whether two states of a are of one family.
func (k *coloring) merges(a *fsm.Automaton) bool {
	families := map[stateOf]bool{}
	for s := range a.States() {
		families[k.root(stateOf{a, s})] = true
	}
	return len(families) < a.NumStates()
}

func (c *composer) color() {
	k := &c.colors
	k.parent, k.tints = map[stateOf]stateOf{}, map[stateOf]int{}
	if c.exercise {
		return
	}
	automata := slices.DeleteFunc(slices.Clone(c.shown), func(a *fsm.Automaton) bool { return a.NumStates() > maxTracedStates })
	var copies []*fsm.Automaton
	for _, a := range automata {
		switch paths := c.lineage(a); {
		case len(paths) != 1 || joins(a) || !c.isShown(paths[0].from) || !paths[0].partitions():
		case paths[0].copies():
			copies = append(copies, a)
		default:
			k.follow(a, paths[0])
		}
	}
	for _, p := range c.panels {
		switch {
		case p.marking != nil:
			p.marking.unite(k)
			automata = append(automata, p.marking.left)
		case p.related != nil:
			p.related.unite(k, p)
		case p.classes != nil:
			c.uniteClasses(p.classes)
			automata = append(automata, p.classes)
		}
	}
	// A copy carries tints on, unless they would say that its own states merge.
	for _, a := range copies {
		if d := c.lineage(a)[0]; !k.merges(d.from) && !k.merges(a) {
			k.follow(a, d)
		}
	}
	merged := k.tintFamilies(automata)
	c.tintOperands(automata, merged)
}

// tintFamilies returns the automata in which it tinted a state.
func (k *coloring) tintFamilies(automata []*fsm.Automaton) map[*fsm.Automaton]bool {
	wanted := map[stateOf]bool{}
	for _, s := range k.wanted {
		wanted[k.root(s)] = true
	}
	for _, a := range automata {
		seen := map[stateOf]bool{}
		for s := range a.States() {
			root := k.root(stateOf{a, s})
			wanted[root], seen[root] = wanted[root] || seen[root], true
		}
	}
	tinted, byRoot := map[*fsm.Automaton]bool{}, map[stateOf]int{}
	for _, a := range automata {
		for s := range a.States() {
			if root := k.root(stateOf{a, s}); wanted[root] {
				if _, known := byRoot[root]; !known {
					byRoot[root] = k.count
					k.count++
				}
				k.tints[stateOf{a, s}], tinted[a] = byRoot[root], true
			}
		}
	}
	return tinted
}

func (c *composer) tintOperands(automata []*fsm.Automaton, merged map[*fsm.Automaton]bool) {
	k := &c.colors
	// An operand has one tint throughout the figure, and another for each repeat.
	type use struct {
		operand *fsm.Automaton
		repeat  int
	}
	tints := map[use]int{}
	var parts func(a *fsm.Automaton, repeats map[*fsm.Automaton]int) []int
	parts = func(a *fsm.Automaton, repeats map[*fsm.Automaton]int) []int {
		if !joins(a) {
			u := use{a, repeats[a]}
			repeats[a]++
			if _, known := tints[u]; !known {
				tints[u] = k.count
				k.count++
			}
			return slices.Repeat([]int{tints[u]}, a.NumStates())
		}
		var byOperand [][]int
		for _, operand := range a.Operands() {
			if byOperand = append(byOperand, nil); operand.NumStates() > 0 {
				byOperand[len(byOperand)-1] = parts(operand, repeats)
			}
		}
		byState := slices.Repeat([]int{-1}, a.NumStates())
		for s := range a.States() {
			if sources := a.Sources(s); sources != nil {
				operand := byOperand[sources[0].Operand]
				// What an inner star added is by now a part of its operand.
				if byState[s] = operand[sources[0].State]; byState[s] < 0 {
					byState[s] = slices.Max(operand)
				}
			}
		}
		return byState
	}
	paint := func(a *fsm.Automaton) {
		for s, tint := range parts(a, map[*fsm.Automaton]int{}) {
			if tint >= 0 {
				k.tints[stateOf{a, fsm.State(s)}] = tint
			}
		}
	}
	for _, a := range automata {
		if joins(a) && !merged[a] {
			paint(a)
		}
	}
	for _, a := range automata {
		if _, isOperand := tints[use{a, 0}]; isOperand && !merged[a] {
			paint(a)
		}
	}
}

// tint returns a state's look by its origin, and whether that is more than plain.
func (c *composer) tint(p *panel, a *fsm.Automaton, s fsm.State) (scene.Look, bool) {
	if i, tinted := c.colors.tints[stateOf{a, s}]; tinted && c.showsOrigin(p) {
		return c.theme.tint(i), true
	}
	return c.theme.state(), false
}

func (c *composer) showsOrigin(p *panel) bool { return p.Options["colors"] != "none" && !c.exercise }

// showsAdded reports whether what a's operation put in should stand out.
func (c *composer) showsAdded(p *panel, a *fsm.Automaton) bool {
	amends := a.Operation() == "complete" || a.Operation() == "remove_epsilon"
	return c.showsOrigin(p) && (joins(a) || amends && c.isShown(a.Operands()[0]))
}
