package dsl

import (
	"cmp"
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

// group is a box round states. It keeps their names, as it may stand before their lines and makes no state itself.
type group struct {
	members []member
	options render.Options
	at      syntax.Span
	scope   *scope
}

type member struct {
	name string
	at   syntax.Span
}

func (r *blockReader) group(line *syntax.Declaration) {
	given := r.evaluator.options(line.Options, option.Group)
	g := group{options: given, at: syntax.SpanOf(line.Keyword), scope: r.scope}
	if len(line.Items) == 0 {
		r.src.errorAt(g.at, `it is written like this: group p, q [label="any text"]`, "the group lists no state")
	}
	for i := range line.Items {
		item := &line.Items[i]
		if item.IsRange() {
			for _, name := range r.names.rangeMembers(item) {
				g.members = append(g.members, member{name, item.Span()})
			}
		} else if name, sound := r.names.nameText(&item.First); sound {
			g.members = append(g.members, member{name, item.Span()})
		}
	}
	// A range may be empty for some members of a family.
	if len(g.members) > 0 && r.spendIfRepeated(stepsPerCall+stepsPerState*len(line.Items), g.at) {
		r.groups = append(r.groups, g)
	}
}

func (r *blockReader) note(line *syntax.Note) {
	note := render.Note{Text: line.Text.String(), Options: r.evaluator.options(line.Options, option.Note)}
	if r.spendIfRepeated(stepsPerCall+len(note.Text)/bytesPerStep, line.Text.Span()) {
		r.notes = append(r.notes, note)
	}
}

// groupsIn returns the block's groups with the states of its automaton.
func groupsIn(b *block, a *fsm.Automaton) []render.Group {
	if len(b.groups) == 0 || b.flawed {
		return nil
	}
	var names []string
	states := map[string]fsm.State{}
	for s := range a.States() {
		states[a.Name(s)] = s
		names = append(names, a.Name(s))
	}
	groups := make([]render.Group, len(b.groups))
	for i, g := range b.groups {
		groups[i].Options = g.options
		for _, m := range g.members {
			s, exists := states[m.name]
			if !exists {
				hint := spelling.Suggest(m.name, names, "a group makes no state; declare it with `state`")
				b.inScope(g.scope, func() { b.src.errorAt(m.at, hint, "there is no state %s", brief(m.name)) })
				return nil
			}
			groups[i].States = append(groups[i].States, s)
		}
		slices.Sort(groups[i].States)
		groups[i].States = slices.Compact(groups[i].States)
	}
	checkNesting(b, a, groups)
	return groups
}

// checkNesting reports two groups that share a state, though neither holds the other.
func checkNesting(b *block, a *fsm.Automaton, groups []render.Group) {
	const none = -1
	largestFirst := make([]int, len(groups))
	for i := range largestFirst {
		largestFirst[i] = i
	}
	size := func(i int) int { return len(groups[i].States) }
	slices.SortStableFunc(largestFirst, func(i, j int) int { return cmp.Compare(size(j), size(i)) })
	// All the states of a group must have the same innermost group among the larger ones.
	innermost := slices.Repeat([]int{none}, a.NumStates())
	for _, i := range largestFirst {
		states := groups[i].States
		for _, s := range states {
			if innermost[s] != innermost[states[0]] {
				b.inScope(b.groups[i].scope, func() {
					b.src.errorAt(b.groups[i].at, "two groups are nested, or have no state in common",
						"this group overlaps another, which has only one of %s and %s",
						brief(a.Name(states[0])), brief(a.Name(s)))
				})
				return
			}
		}
		for _, s := range states {
			innermost[s] = i
		}
	}
}
