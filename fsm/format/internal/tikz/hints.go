package tikz

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

// document returns the machine with all that the picture says of drawing it.
func (g *graph) document(r *reading) *file.Document {
	doc := r.draft.Document()
	doc.Drawing = file.Drawing{
		States: map[fsm.State]map[string]string{}, SourceStates: map[fsm.State]map[string]string{},
		Edges: map[[2]fsm.State]map[string]string{}, SourceEdges: map[[2]fsm.State]map[string]string{},
	}
	hints := &doc.Drawing
	g.position(doc)
	isUniform := !slices.ContainsFunc(g.states, func(s *state) bool { return s.color != g.states[0].color })
	for i, s := range g.states {
		for name, value := range s.looks(r.hasOutputs) {
			// A colour that all states have is a theme, and tells nothing of any.
			if name == "color" && isUniform {
				setHint(hints.SourceStates, fsm.State(i), name, value)
			} else {
				setHint(hints.States, fsm.State(i), name, value)
			}
		}
		if s.isStart {
			setHint(hints.SourceStates, fsm.State(i), "arrow", sideName(directions[s.arrowSide]-hair))
		}
	}
	g.edgeHints(hints, r)
	g.marks(hints, r)
	return doc
}

func setHint[K comparable](hints map[K]map[string]string, key K, name, value string) {
	if hints[key] == nil {
		hints[key] = map[string]string{}
	}
	hints[key][name] = value
}

// position gives the states their places, unless two have the same, as when a way of placing is not understood.
func (g *graph) position(doc *file.Document) {
	taken := map[file.Point]bool{}
	for i, s := range g.states {
		at, isNear := file.ParsePoint(spellNumber(real(s.centre)), spellNumber(imag(s.centre)))
		if s.isPlaced && isNear && !taken[at] {
			doc.Positions[fsm.State(i)] = at
			taken[at] = true
		}
	}
	if 2*len(doc.Positions) <= len(g.states) && len(g.states) > 1 {
		clear(doc.Positions)
	}
}

func (m mark) looks() map[string]string {
	looks := map[string]string{}
	if m.color != "" && m.color != black && m.color != white {
		looks["color"] = m.color
	}
	if m.dash != "" {
		looks["style"] = m.dash
	}
	return looks
}

func (s *state) looks(machineHasOutputs bool) map[string]string {
	looks := s.mark.looks()
	switch {
	case s.isFilled && s.color == black && len(s.label) == 0:
		looks["shape"] = "dot"
	case !s.isDrawn && !s.isFilled && s.unknownStyles == nil && !s.isFinal:
		looks["shape"] = "none"
	case s.shape == rectangle && s.unknownStyles == nil:
		looks["shape"] = "box"
	}
	var notes []string
	for _, note := range s.notes {
		notes = append(notes, note.shown())
	}
	if notes != nil {
		looks["note"] = strings.Join(notes, lineBreak)
	}
	if s.hasExit {
		looks["exit"] = s.exit.shown()
	}
	if s.hasOutput && !machineHasOutputs {
		looks["output"] = s.output.shown()
	}
	return looks
}

func (g *graph) edgeHints(hints *file.Drawing, r *reading) {
	parallel := map[[2]fsm.State][]*edge{}
	for _, e := range g.edges {
		ends := [2]fsm.State{r.index[e.source], r.index[e.target]}
		parallel[ends] = append(parallel[ends], e)
	}
	for ends, edges := range parallel {
		e := edges[len(edges)-1]
		for name, value := range e.looks() {
			setHint(hints.Edges, ends, name, value)
		}
		if len(edges) == 1 && r.abridged[e] {
			setHint(hints.Edges, ends, "label", e.label.shown())
		}
		if e.source == e.target {
			middle, _ := e.curve.at(halfway)
			setHint(hints.SourceStates, ends[0], "loop", sideName(middle-e.source.centre))
			continue
		}
		// Two straight edges between the same states would hide each other.
		if bend := e.bendDegrees(); bend != 0 || parallel[[2]fsm.State{ends[1], ends[0]}] == nil {
			setHint(hints.SourceEdges, ends, "bend", strconv.Itoa(bend))
		}
		if side := e.labelSide(); side != "" {
			setHint(hints.SourceEdges, ends, "side", side)
		}
	}
}

// bendDegrees returns the bend that was written, or else one that strays as far from the straight line.
func (e *edge) bendDegrees() int {
	const sharpest, slightest = 120, 4
	bend := e.bend
	from := e.curve[0]
	to := e.curve.last()
	if bend == 0 && from != to {
		// The middle of a bent edge is off the line by this share of its length, times the sine of the bend.
		const stray = 0.29
		// A sharper bend would swing out past the ends.
		const largestSine = 0.9
		middle, _ := e.curve.at(halfway)
		sine := imag((middle-from)/(to-from)) / stray
		bend = math.Asin(max(-largestSine, min(largestSine, sine))) * halfTurn / math.Pi
	}
	if e.isReversed {
		bend = -bend
	}
	if !(math.Abs(bend) >= slightest) {
		return 0
	}
	return int(math.Round(max(-sharpest, min(sharpest, bend))))
}

func (e *edge) labelSide() string {
	const least = 0.08
	if len(e.labels) == 0 {
		return ""
	}
	label := e.labels[0]
	along := halfway
	if label.carrier != nil {
		along = label.along
	}
	on, direction := e.curve.at(along)
	if e.isReversed {
		direction = -direction
	}
	switch leftward := imag((label.centre - on) / direction); {
	case leftward > least:
		return "left"
	case leftward < -least:
		return "right"
	}
	return ""
}

// A picture with more is a drawing of something else.
const mostGroups, mostNotes = 50, 50

// marks adds the boxes that are fitted round states, where they nest, and the free texts.
func (g *graph) marks(hints *file.Drawing, r *reading) {
	for _, n := range g.nodes {
		var members []fsm.State
		for _, inner := range n.fitted {
			if s := g.stateOf[inner]; s != nil && !slices.Contains(members, r.index[s]) {
				members = append(members, r.index[s])
			}
		}
		crosses := func(other file.Group) bool { return areCrossing(members, other.States) }
		isBox := members != nil && n.isVisible() && !g.used[n]
		if !isBox || len(hints.Groups) == mostGroups || slices.ContainsFunc(hints.Groups, crosses) {
			continue
		}
		options := n.looks()
		if label := slices.Concat(n.text, slices.Concat(n.notes...)); len(label) > 0 {
			options["label"] = label.shown()
		}
		hints.Groups = append(hints.Groups, file.Group{States: members, Options: options})
	}
	for _, n := range g.notes[:min(len(g.notes), mostNotes)] {
		if shown := n.text.shown(); !slices.Contains(hints.Notes, shown) {
			hints.Notes = append(hints.Notes, shown)
		}
	}
}

// areCrossing reports whether two sets overlap, and neither holds the other.
func areCrossing(a, b []fsm.State) bool {
	shared := 0
	for _, s := range a {
		if slices.Contains(b, s) {
			shared++
		}
	}
	return shared > 0 && shared < min(len(a), len(b))
}
