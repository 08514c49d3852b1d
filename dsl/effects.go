package dsl

import (
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// An option may be allowed where it stands, and yet change nothing. A `set` is
// exempt from these warnings, as it speaks to a whole file.

// What the kinds of panel lack. A test checks that the options in question leave their output the same.
var (
	// statelessPanels show no state, and undrawnPanels no diagram.
	statelessPanels = []render.Kind{render.Growth, render.Text, render.SuffixTable}
	undrawnPanels   = slices.Concat(statelessPanels, []render.Kind{
		render.TransitionTable, render.SubsetTable, render.MarkingTable, render.NerodeTable,
		render.PartitionTable, render.Runs, render.Definition,
	})
	// placingOptions are the options of a panel that say where states go, and markingOptions what is drawn on them.
	placingOptions = []string{"layout", "direction"}
	markingOptions = []string{"start_text", "finals", "stack", "sink"}
	// unstagedOptions are those that the stages of an elimination do not follow.
	unstagedOptions = []string{"stack", "sink", "exit", "elide", "highlight", "appear"}
)

// whyIdle says why an option changes nothing in a panel. It is empty if the option may have an effect.
func whyIdle(name string, p render.Panel) string {
	i := slices.IndexFunc(option.All, func(o option.Option) bool { return o.Name == name })
	isNaming := name == "names" || name == "label"
	isMarking := option.All[i].Scope&(option.State|option.Edge) != 0 || slices.Contains(markingOptions, name)
	switch {
	case name == "via" && !p.Arrow:
		return "it labels the => before a panel"
	case name == "witness" && p.Kind != render.MarkingTable:
		return "it belongs to marking_table"
	case name == "rules" && p.Machine == nil:
		return "it is for machines whose edges have rules, such as a pda"
	case isNaming && slices.Contains(statelessPanels, p.Kind):
		return string(p.Kind) + " shows no state"
	case isNaming:
		return ""
	case (isMarking || slices.Contains(placingOptions, name)) && slices.Contains(undrawnPanels, p.Kind):
		return string(p.Kind) + " draws no diagram"
	case p.Kind == render.Elimination && slices.Contains(unstagedOptions, name):
		return "elimination shows every state, and chooses its own steps, labels and final state"
	}
	return ""
}

func warnOfIdle(s *source, o *syntax.Option, why string) {
	s.warnAt(syntax.SpanOf(o.Name), why, "the option %s has no effect here", syntax.Keyword(o.Name))
}

// warnOfIdleOptions warns of the sound options of a list that change nothing in any of the panels.
func warnOfIdleOptions(s *source, list *syntax.Options, sound render.Options, panels []render.Panel) {
	if list == nil || len(panels) == 0 {
		return
	}
	for _, o := range list.List {
		name := syntax.Keyword(o.Name)
		if _, isSound := sound[name]; !isSound {
			continue
		}
		if !slices.ContainsFunc(panels, func(p render.Panel) bool { return whyIdle(name, p) == "" }) {
			warnOfIdle(s, o, whyIdle(name, panels[0]))
		}
	}
}

// warnOfIdleStateOptions warns of a line that places loops or start arrows, though none of its states has one.
// In a family they may have one for other parameters.
func warnOfIdleStateOptions(b *block, a *fsm.Automaton, hints *render.Hints) {
	if b.scope != nil || b.hasMistake() || len(hints.States) == 0 {
		return
	}
	hasLoop := map[fsm.State]bool{}
	for t := range a.Transitions() {
		if t.From == t.To {
			hasLoop[t.From] = true
		}
	}
	loops := func(s fsm.State) bool { return hasLoop[s] }
	warnUnlessAny(b, a, "loop", "it places a loop, and the state has none", loops)
	warnUnlessAny(b, a, "arrow", "it places the arrow of a start state", a.IsStart)
}

// warnUnlessAny warns of each option of this name whose states all fail a test.
func warnUnlessAny(b *block, a *fsm.Automaton, name, why string, test func(fsm.State) bool) {
	var given []*syntax.Option
	hasEffect := map[*syntax.Option]bool{}
	for s := range a.States() {
		o, _ := b.detailOf(a.Name(s)).lines.optionNamed(name)
		if o == nil {
			continue
		}
		if _, isKnown := hasEffect[o]; !isKnown {
			given = append(given, o)
		}
		hasEffect[o] = hasEffect[o] || test(s)
	}
	for _, o := range given {
		if !hasEffect[o] {
			warnOfIdle(b.src, o, why)
		}
	}
}

// warnOfIdleLoopOptions warns of options that only an edge between two states heeds, on a line that has none.
func (r *blockReader) warnOfIdleLoopOptions(line *syntax.Edge, sound render.Options) {
	for _, name := range []string{"bend", "side"} {
		if _, isSound := sound[name]; isSound && r.scope == nil {
			warnOfIdle(r.src, line.Options.Named(name), "a loop is placed by its state, as in state p [loop=below]")
		}
	}
}
