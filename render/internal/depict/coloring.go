package depict

import (
	"slices"

	"fsmfig/fsm"
)

// Coloring gives one tint to each family of states. Where nothing merges, it
// tints the operands of a joined automaton. The zero value tints nothing.
type Coloring struct {
	tints map[StateOf]int
	count int
}

// Color finds the tints of a figure's automata. It calls relate for the families that panels have found.
func Color(lineage *Lineage, relate func(*Families)) *Coloring {
	families := &Families{shown: lineage.shown, parent: map[StateOf]StateOf{}}
	var copies []*fsm.Automaton
	for _, a := range lineage.shown {
		if a.NumStates() > maxTracedStates {
			continue
		}
		families.Include(a)
		d, found := lineage.quotientPath(a)
		switch {
		case !found:
		case d.copies(), splits(a):
			copies = append(copies, a)
		default:
			families.follow(a, d)
		}
	}
	relate(families)
	// A copy carries tints on, and the parts of a split state share one, unless
	// that would say that their own states merge.
	for _, a := range copies {
		d, _ := lineage.quotientPath(a)
		if !families.merges(d.from) && !families.merges(a) {
			families.follow(a, d)
		}
	}
	c := &Coloring{tints: map[StateOf]int{}}
	merged := c.tintFamilies(families)
	c.keepExplained(lineage, families)
	c.tintOperands(slices.DeleteFunc(families.automata, func(a *fsm.Automaton) bool { return merged[a] }))
	return c
}

// quotientPath returns the one descent of a, if its states are disjoint
// classes of a shown automaton's, or the parts of its split states.
func (l *Lineage) quotientPath(a *fsm.Automaton) (d descent, found bool) {
	paths := l.paths(a)
	if len(paths) != 1 || joins(a) {
		return descent{}, false
	}
	return paths[0], l.isShown(paths[0].from) && (paths[0].partitions() || splits(a))
}

func splits(a *fsm.Automaton) bool { return a.Origin().Kind == fsm.Split }

func (c *Coloring) newTint() int {
	c.count++
	return c.count - 1
}

// tintFamilies returns the automata in which it tinted a state.
func (c *Coloring) tintFamilies(f *Families) map[*fsm.Automaton]bool {
	notable := f.notable()
	tinted := map[*fsm.Automaton]bool{}
	byRoot := map[StateOf]int{}
	for _, a := range f.automata {
		for s := range a.States() {
			root := f.root(StateOf{a, s})
			if !notable[root] {
				continue
			}
			if _, known := byRoot[root]; !known {
				byRoot[root] = c.newTint()
			}
			c.tints[StateOf{a, s}] = byRoot[root]
			tinted[a] = true
		}
	}
	return tinted
}

// tintOperands tints the joined ones among the automata, and then those that are their operands.
func (c *Coloring) tintOperands(automata []*fsm.Automaton) {
	operands := operandTints{coloring: c, byUse: map[use]int{}}
	for _, a := range automata {
		if joins(a) {
			operands.paint(a)
		}
	}
	for _, a := range automata {
		if _, isOperand := operands.byUse[use{operand: a}]; isOperand {
			operands.paint(a)
		}
	}
}

// use is one occurrence of an operand within a joined automaton.
type use struct {
	operand *fsm.Automaton
	repeat  int
}

// operandTints gives an operand one tint throughout the figure, and another for each repeat.
type operandTints struct {
	coloring *Coloring
	byUse    map[use]int
}

const untinted = -1

func (o operandTints) paint(a *fsm.Automaton) {
	for s, tint := range o.byState(a, map[*fsm.Automaton]int{}) {
		if tint != untinted {
			o.coloring.tints[StateOf{a, fsm.State(s)}] = tint
		}
	}
}

// byState returns the tint of each state of a. It counts the uses of each operand in repeats.
func (o operandTints) byState(a *fsm.Automaton, repeats map[*fsm.Automaton]int) []int {
	if !joins(a) {
		u := use{operand: a, repeat: repeats[a]}
		repeats[a]++
		if _, known := o.byUse[u]; !known {
			o.byUse[u] = o.coloring.newTint()
		}
		return slices.Repeat([]int{o.byUse[u]}, a.NumStates())
	}
	operands := a.Operands()
	byOperand := make([][]int, len(operands))
	for i, operand := range operands {
		if operand.NumStates() > 0 {
			byOperand[i] = o.byState(operand, repeats)
		}
	}
	tints := slices.Repeat([]int{untinted}, a.NumStates())
	for s := range a.States() {
		sources := a.Sources(s)
		if sources == nil {
			continue
		}
		operand := byOperand[sources[0].Operand]
		tints[s] = operand[sources[0].State]
		// What an inner star added is by now a part of its operand.
		if tints[s] == untinted {
			tints[s] = slices.Max(operand)
		}
	}
	return tints
}
