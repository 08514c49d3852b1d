// Package dot reads machines from Graphviz's DOT language, and writes them in it.
// What counts is what Graphviz would draw.
package dot

import (
	"encoding/json"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/internal/dotsource"
)

var graphFirst = file.Pattern(`^(\s|(#|//).*\n|/\*(?s:.*?)\*/)*(?i:(strict\s+)?(di)?graph)\b[^=]*?\{`)

// Sniff reports whether a text begins with a graph, after any comments.
func Sniff(head string) bool { return graphFirst().MatchString(head) }

// drawing is a graph with its markers turned into start and final states.
type drawing struct {
	*graph
	picture picture.Graph
	// states and moves are the nodes and arrows of the picture's states and edges, in their order.
	states []*node
	moves  []*arrow
	index  map[*node]int
}

// Read reads the machine that a graph draws.
func Read(source *file.Source) (*file.Document, error) {
	tree, err := parse(source)
	if err != nil {
		return nil, err
	}
	if tree.Kind != "digraph" {
		return nil, source.Refuse(0, "an undirected graph", "graph, not digraph")
	}
	g, err := newGraph(source, tree)
	if err != nil {
		return nil, err
	}
	g.dropLegend()
	dialect := dialectOf(g)
	if dialect.prepare != nil {
		dialect.prepare(g)
	}
	d := newDrawing(g)
	if err := d.takeExactSymbols(); err != nil {
		return nil, err
	}
	if dialect.start != nil && !d.hasStart() {
		d.markStart(dialect.start(d))
	}
	if !d.hasStart() && !d.isOurs() {
		d.guessStart()
	}
	d.warnOfClusters()
	d.warnOfLooseTwin()
	read := (*drawing).read
	if dialect.read != nil && !source.Options.LabelsAreSymbols {
		read = dialect.read
	}
	doc, err := read(d)
	if err != nil {
		return nil, err
	}
	standsOut := func(n *node) bool { return n.look() != d.states[0].look() }
	saysMore := func(n *node) bool { return n.label != n.name && label.IsLong(n.label) }
	mayBeInLabels := !d.isOurs() && slices.ContainsFunc(d.states, saysMore)
	doc.MayHideFinals = dialect.hidesFinals || mayBeInLabels || slices.ContainsFunc(d.states, standsOut)
	if !d.isOurs() {
		d.guessFromLooks(doc)
	}
	return doc, nil
}

func newDrawing(g *graph) *drawing {
	d := &drawing{graph: g, index: map[*node]int{}}
	isMarker := g.findMarkers()
	for _, n := range g.nodes {
		isText := isMarker[n] && n.isLoose() && !n.isUnseen() && n.word("shape") != "point"
		if !isMarker[n] {
			d.addState(n)
		} else if isText && n.label != "" && !n.isOurRemark() {
			g.WarnOncef(n.offset, "%.40q is read as a note, and not as a state", n.label)
		}
	}
	for _, a := range g.arrows {
		switch {
		case a.to.isOurRemark() && a.isMute():
		case !isMarker[a.from] && !isMarker[a.to]:
			d.addMove(a)
		case !isMarker[a.to]:
			d.markStart(a.to)
			if !a.isMute() {
				g.WarnOncef(a.offset, "this is read as a start arrow, and its label %.40q is left out", a.label)
			}
		case a.to.isRemark():
			g.WarnOncef(a.offset, "the arrow to %.40q is read as a remark, and not as a transition", a.to.label)
		case !isMarker[a.from] && a.isMute():
			d.picture.States[d.index[a.from]].Final = true
		case !a.isMute():
			g.WarnOncef(a.offset, "the arrow %.40q leads to nothing that can be seen, and is left out", a.label)
		}
	}
	return d
}

func (d *drawing) addState(n *node) {
	if n.hasStyle("invis") {
		d.WarnOncef(n.offset, "%.40q cannot be seen, but arrows pass through it, so it is read as a state", n.name)
	}
	if n.word("shape") == "point" && len(n.in) == 0 && len(n.out) > 0 && n.word("role") == "" {
		d.WarnOncef(n.offset, "%.40q is a point, but its arrow has a label, so it is read as a state", n.name)
	}
	state := picture.State{Name: n.name, Label: n.label, Start: n.isStart(), Final: n.isFinal(), Offset: n.offset}
	x, y, _ := strings.Cut(strings.TrimSuffix(n.word("pos"), "!"), ",")
	if at, ok := file.ParsePoint(strings.TrimSpace(x), strings.TrimSpace(y)); ok {
		state.Position = &at
	}
	d.index[n] = len(d.states)
	d.states = append(d.states, n)
	d.picture.States = append(d.picture.States, state)
}

func (d *drawing) addMove(a *arrow) {
	d.moves = append(d.moves, a)
	d.picture.Edges = append(d.picture.Edges, picture.Edge{
		From:       a.from.name,
		To:         a.to.name,
		Label:      a.label,
		WritesWord: a.isTrue("word"),
		Offset:     a.offset,
	})
}

func (d *drawing) hasStart() bool {
	return slices.ContainsFunc(d.picture.States, func(s picture.State) bool { return s.Start })
}

// markStart does nothing for a node that is no state.
func (d *drawing) markStart(n *node) {
	if i, isState := d.index[n]; isState {
		d.picture.States[i].Start = true
	}
}

// onlyState returns the one state of several that passes a test, or nil.
func (d *drawing) onlyState(test func(*node) bool) *node {
	passing := slices.DeleteFunc(slices.Clone(d.states), func(n *node) bool { return !test(n) })
	if len(passing) != 1 || len(d.states) == 1 {
		return nil
	}
	return passing[0]
}

// guessStart takes weaker signs, in a graph that has no start arrow.
func (d *drawing) guessStart() {
	freeEnd := freeEndOf(d.moves)
	for _, sign := range []struct {
		reason string
		test   func(*node) bool
	}{
		{"it is the root", func(n *node) bool { return n.isTrue("root") }},
		{"it is called so", (*node).isCalledStart},
		{"it has the only bare arrow, and none leads to it", func(n *node) bool { return n == freeEnd }},
		{"it alone is bold", func(n *node) bool { return n.hasStyle("bold") && !n.isFinal() }},
	} {
		if n := d.onlyState(sign.test); n != nil {
			d.markStart(n)
			const message = "there is no start arrow, and %.40q is taken for the start state, as %s"
			d.Warnf(n.offset, message, n.name, sign.reason)
			return
		}
	}
}

func (d *drawing) warnOfClusters() {
	starts := 0
	unentered := 0
	for i, s := range d.picture.States {
		if s.Start {
			starts++
		}
		if len(d.states[i].in) == 0 {
			unentered++
		}
	}
	if d.clusters > 1 && starts == 0 && unentered > 1 {
		const message = "the %d clusters are read as one automaton, in which nothing leads to %d of the states"
		d.Warnf(file.WholeFile, message, d.clusters, unentered)
	}
	if d.clusters > 1 && starts > 1 {
		d.Warnf(file.WholeFile, "the %d clusters are read as one automaton, with %d start states", d.clusters, starts)
	}
}

// warnOfLooseTwin points out a state with no arrow and another's label, which its author took for that one.
func (d *drawing) warnOfLooseTwin() {
	byLabel := map[string]*node{}
	for _, n := range d.states {
		if !n.isLoose() && n.label != "" {
			byLabel[n.label] = n
		}
	}
	i := slices.IndexFunc(d.states, func(n *node) bool { return n.isLoose() && byLabel[n.label] != nil })
	if i >= 0 && !d.isOurs() {
		n := d.states[i]
		const message = "%.40q has no arrow, and is read as another state than %.40q, though they have one label"
		d.Warnf(n.offset, message, n.name, byLabel[n.label].name)
	}
}

// takeExactSymbols uses the list that our export puts beside a label, unless the label has been edited since.
func (d *drawing) takeExactSymbols() error {
	for i, a := range d.moves {
		exact := a.attributes["symbols"]
		if exact == nil {
			continue
		}
		if err := d.Expand(a.offset, len(exact.Text)/bytesPerTransition); err != nil {
			return err
		}
		symbols := []string{}
		if err := json.Unmarshal([]byte(strings.ReplaceAll(exact.Text, `\\`, `\`)), &symbols); err != nil {
			return d.Errorf(a.offset, "the symbols attribute is not a JSON list of strings")
		}
		exported := dotsource.List(symbols)
		if a.attributes["symbolslabel"] != nil {
			exported = a.text("symbolslabel")
		}
		isUnedited := slices.Equal(strings.Fields(a.label), strings.Fields(exported))
		if isUnedited || a.attributes["label"] == nil {
			d.picture.Edges[i].Symbols = symbols
		}
	}
	return nil
}
