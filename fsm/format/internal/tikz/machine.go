package tikz

import (
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/fsm/sketch"
)

// reading is a graph taken as one kind of machine. Its doubts count only if it is kept.
type reading struct {
	*symbolReader
	draft *file.Draft
	names []string
	index map[*state]fsm.State
	// title and build are empty for a finite automaton. Details say what was assumed.
	title, details string
	build          func(*fsm.Automaton) (fsm.Machine, error)
	// hasOutputs says that the machine itself holds the states' outputs.
	hasOutputs bool
	isDiagram  bool
	// abridged has the edges whose labels are shorter than their lists of symbols.
	abridged map[*edge]bool
}

func (r *reading) name(s *state) string { return r.names[r.index[s]] }

// newReading has the states, and no transition.
func (g *graph) newReading(title string) *reading {
	r := &reading{symbolReader: newSymbolReader(g), draft: file.NewDraft(), title: title, names: g.names()}
	r.index = map[*state]fsm.State{}
	r.abridged = map[*edge]bool{}
	for i, s := range g.states {
		name := r.names[i]
		r.index[s] = r.draft.State(name)
		if shown := stateLabel(s.label); shown != name {
			r.draft.Labels[r.index[s]] = shown
		}
		if s.isStart {
			r.draft.Start(name)
		}
		if s.isFinal {
			r.draft.Final(name)
		}
	}
	return r
}

// plainName has the names that fsmfig sets as TeX would, with their scripts.
var plainName = file.Pattern(`^[^_^]*$|^[\pL\pN_^'{}()\[\],∅ ]*$`)

func stateLabel(t text) string {
	if len(t.lines()) > 1 || !plainName().MatchString(t.plain()) || t.has("$") {
		return t.shown()
	}
	return t.name()
}

// names returns each state's text if that is its alone, or else its node's name.
func (g *graph) names() []string {
	count := map[string]int{}
	for _, s := range g.states {
		count[s.label.name()]++
	}
	var namer file.Namer
	names := make([]string, len(g.states))
	for i, s := range g.states {
		if name := s.label.name(); name != "" && count[name] == 1 {
			names[i] = namer.Unique(name)
		}
	}
	for i, s := range g.states {
		switch {
		case names[i] != "":
		case s.name != "":
			names[i] = namer.Unique(s.name)
		default:
			names[i] = namer.Unique(fmt.Sprint("s", i))
		}
	}
	return names
}

// read returns the machine that the graph plainly is, or else a diagram.
func (g *graph) read(source *file.Source, found *sighting) (*reading, error) {
	if i := slices.IndexFunc(g.states, func(s *state) bool { return s.label.isEllipsis() }); i >= 0 {
		return g.diagram(g.states[i].at, "dots stand for some of its states"), nil
	}
	labelled := slices.DeleteFunc(slices.Clone(g.edges), func(e *edge) bool { return len(e.label) == 0 })
	if 2*len(labelled) < len(g.edges) {
		return g.diagram(found.at, "most of its edges have no labels"), nil
	}
	declared := ""
	if g.isOurs {
		declared = declaredKind(g.states[0].at)
	}
	mayBe := func(kind string) bool { return !g.isOurs || declared == kind }
	for _, attempt := range []struct {
		kind string
		read func() *reading
	}{{"turing", g.turing}, {"pda", g.pushdown}, {"mealy", g.mealy}} {
		if !mayBe(attempt.kind) || source.Options.LabelsAreSymbols {
			continue
		}
		if r := attempt.read(); r.isSound() {
			return r, nil
		}
	}
	if !slices.Contains([]string{"", "moore", "buchi"}, declared) {
		return g.diagram(found.at, "its labels are only text"), nil
	}
	if !g.isOurs {
		g.splitSlashes()
	}
	r, obstacle, err := g.automaton(source)
	switch {
	case err != nil:
		return nil, err
	case obstacle != nil:
		const reason = "the label %.40q is no list of symbols, nor are all its labels the rules of one kind of machine"
		return g.diagram(obstacle.at, fmt.Sprintf(reason, obstacle.label.plain())), nil
	case mayBe("moore") && g.moore(r) != nil:
	case declared == "buchi" || !g.isOurs && buchiCaption().MatchString(found.caption):
		r.title = "a Büchi automaton"
		r.build = picture.MakeBuchi
		if !r.isSound() {
			return g.diagram(found.at, "it is called a Büchi automaton, and has ε-moves"), nil
		}
	}
	return r, nil
}

var buchiCaption = file.Pattern(`B(ü|ue?|\{?\\"\{?u\}?)chi`)

// isSound reports whether there is a reading, and its machine can be made.
func (r *reading) isSound() bool {
	if r == nil {
		return false
	}
	_, err := r.build(r.draft.Build())
	return err == nil
}

// automaton reads every label as symbols, or returns the first edge whose label is more.
func (g *graph) automaton(source *file.Source) (r *reading, obstacle *edge, err error) {
	r = g.newReading("")
	sets := make([]symbolSet, len(g.edges))
	for i, e := range g.edges {
		ok := true
		switch {
		case len(e.label) == 0:
			r.add(e.at, "this edge has no label, and is read as an ε-move")
			sets[i].symbols = []string{fsm.Epsilon}
		case source.Options.LabelsAreSymbols && !r.isEpsilon(e.label, e.at):
			sets[i].symbols = []string{e.label.name()}
		default:
			sets[i], ok = r.read(e.label, e.at)
		}
		if !ok {
			return nil, e, nil
		}
		most := len(sets[i].symbols)
		if sets[i].isRest {
			most += len(r.standsAlone) + len(r.alphabet)
		}
		if err := source.Expand(e.at.outermost(), most); err != nil {
			return nil, nil, err
		}
	}
	r.complete(g, sets)
	for i, e := range g.edges {
		r.abridged[e] = sets[i].isAbridged && !e.isFromLegend
		for _, symbol := range sets[i].symbols {
			r.draft.Transition(r.name(e.source), symbol, r.name(e.target))
		}
	}
	r.warnOfStandIn(g)
	return r, nil, nil
}

var wildcard = file.Pattern(`^(?:[*∗⋆⊤Ω?.⋅]|Γ.*|Σ[_']\S*|(?i:true|any|all|other|others))$`)

// warnOfStandIn points out a symbol that some books write for ε, or for any symbol.
func (r *reading) warnOfStandIn(g *graph) {
	if r.isOurs {
		return
	}
	for _, e := range g.edges {
		for _, item := range itemsOf(e.label) {
			switch name := item.plain(); {
			case name == "e" && !r.alphabet["d"] && len(r.alphabet) <= len("abce"):
				r.addOnce(e.at, "e is read as a symbol, though some books write it for ε")
			case wildcard().MatchString(name):
				r.addOnce(e.at, "%s is read as one symbol, though it may stand for any", name)
			}
		}
	}
}

// diagram reads the graph as one that is only drawn.
func (g *graph) diagram(at place, reason string) *reading {
	r := g.newReading("a diagram")
	r.add(at, "%s, so it is read as a diagram, which is drawn and not computed with", reason)
	var edges []sketch.Edge
	for _, e := range g.edges {
		edges = append(edges, sketch.Edge{From: r.index[e.source], To: r.index[e.target], Label: e.label.shown()})
	}
	r.build = func(states *fsm.Automaton) (fsm.Machine, error) { return sketch.New(states, edges) }
	r.isDiagram = true
	return r
}
