package paint

import (
	"bytes"
	"encoding/json"
	"math"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

type jsonFigure struct {
	Width    float64     `json:"width"`
	Height   float64     `json:"height"`
	FontSize float64     `json:"font_size"`
	Frames   int         `json:"frames,omitempty"`
	Panels   []jsonPanel `json:"panels"`
}

type jsonPanel struct {
	Kind    string      `json:"kind"`
	Caption string      `json:"caption,omitempty"`
	Box     [4]float64  `json:"box"`
	States  []jsonState `json:"states"`
	Edges   []jsonEdge  `json:"edges"`
	Groups  []jsonGroup `json:"groups,omitempty"`
	Cells   [][]string  `json:"cells,omitempty"`
	Texts   []jsonLabel `json:"texts,omitempty"`
}

type jsonState struct {
	Name  string     `json:"name"`
	Label string     `json:"label"`
	Box   [4]float64 `json:"box"`
	Fill  string     `json:"fill"`
	Final bool       `json:"final"`
	Style string     `json:"style,omitempty"`
	// Shape is left out for a circle or a stadium.
	Shape  string       `json:"shape,omitempty"`
	Output *string      `json:"output,omitempty"`
	Exit   [][2]float64 `json:"exit,omitempty"`
	Elided []string     `json:"elided,omitempty"`
}

type jsonGroup struct {
	Box      [4]float64  `json:"box"`
	States   []string    `json:"states"`
	Label    string      `json:"label"`
	LabelBox *[4]float64 `json:"label_box,omitempty"`
	Style    string      `json:"style,omitempty"`
}

type jsonEdge struct {
	From  *string      `json:"from"`
	To    string       `json:"to"`
	Path  [][2]float64 `json:"path"`
	Color string       `json:"color"`
	Style string       `json:"style,omitempty"`
	Label *jsonLabel   `json:"label,omitempty"`
}

type jsonLabel struct {
	Text string     `json:"text"`
	Box  [4]float64 `json:"box"`
	// State is the one whose note this is, or whose exit it labels.
	State *string `json:"state,omitempty"`
}

// jsonSpace converts the coordinates of a layer to those of the page.
type jsonSpace struct {
	scale  float64
	offset geom.Point
}

// length rounds to a hundredth of a point.
func (j jsonSpace) length(x float64) float64 {
	return math.Round(x*j.scale*100)/100 + 0 // adding zero turns −0 into 0
}

func (j jsonSpace) point(p geom.Point) [2]float64 {
	return [2]float64{j.length(p.X + j.offset.X), j.length(p.Y + j.offset.Y)}
}

func (j jsonSpace) box(r geom.Rect) [4]float64 {
	corner := j.point(r.Min)
	return [4]float64{corner[0], corner[1], j.length(r.Size().X), j.length(r.Size().Y)}
}

func (j jsonSpace) path(c geom.Curve) [][2]float64 {
	var path [][2]float64
	for _, point := range c {
		path = append(path, j.point(point))
	}
	return path
}

func (j jsonSpace) state(s *scene.State) jsonState {
	state := jsonState{
		Name:   s.Name,
		Label:  s.Label.Plain,
		Box:    j.box(s.Bounds()),
		Fill:   s.Fill.Hex(),
		Final:  s.Final,
		Style:  s.Style(),
		Shape:  shapeName(s),
		Elided: s.Elided,
	}
	if s.IsSplit() {
		state.Output = &s.Output.Plain
	}
	if s.Exit != nil {
		state.Exit = j.path(s.Exit.Curve)
	}
	return state
}

func shapeName(s *scene.State) string {
	switch {
	case s.Line.None():
		return "none"
	case isDot(s):
		return "dot"
	case isRectangle(s.Stadium):
		return "box"
	}
	return ""
}

// tags returns the texts at the sides of a state.
func (j jsonSpace) tags(s *scene.State) []jsonLabel {
	var texts []jsonLabel
	for _, tag := range s.Tags() {
		if !tag.Label.Blank() {
			texts = append(texts, jsonLabel{Text: tag.Label.Plain, Box: j.box(tag.Box), State: &s.Name})
		}
	}
	return texts
}

func (j jsonSpace) edge(e scene.Edge) jsonEdge {
	edge := jsonEdge{To: e.To.Name, Path: j.path(e.Curve), Color: e.Line.Hex(), Style: e.Style()}
	if e.From != nil {
		edge.From = &e.From.Name
	}
	// A symbol that shows nothing is still its edge's label.
	if !e.Label.Blank() || e.Label.Plain != "" {
		edge.Label = &jsonLabel{Text: e.Label.Plain, Box: j.box(e.Box)}
	}
	return edge
}

func (j jsonSpace) group(g scene.Group) jsonGroup {
	group := jsonGroup{Box: j.box(g.Box), States: []string{}, Label: g.Label.Plain, Style: g.Style()}
	for _, s := range g.States {
		if s.IsEllipsis() {
			group.States = append(group.States, s.Elided...)
		} else {
			group.States = append(group.States, s.Name)
		}
	}
	if !g.Label.Blank() {
		group.LabelBox = new(j.text(g.Label).Box)
	}
	return group
}

func (j jsonSpace) text(t scene.Text) jsonLabel {
	return jsonLabel{Text: t.Plain, Box: j.box(t.Ink.Moved(t.Origin()))}
}

// JSON gives the geometry of the last frame, on one line.
func JSON(s *scene.Scene) ([]byte, error) {
	page := jsonSpace{scale: s.Scale}
	figure := jsonFigure{
		Width:    page.length(s.Size.X),
		Height:   page.length(s.Size.Y),
		FontSize: page.length(scene.FontSize),
	}
	if s.Frames > 1 {
		figure.Frames = s.Frames
	}
	for _, p := range s.Panels {
		panel := jsonPanel{
			Kind:    p.Kind,
			Caption: p.Caption,
			Box:     page.box(p.Box),
			States:  []jsonState{},
			Edges:   []jsonEdge{},
			Cells:   p.Cells,
		}
		for _, l := range p.Layers {
			panel.add(l, s.Frames-1, jsonSpace{scale: s.Scale, offset: l.Offset})
		}
		figure.Panels = append(figure.Panels, panel)
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(figure)
	return out.Bytes(), err
}

// add lists what a layer shows in a frame.
func (p *jsonPanel) add(l *scene.Layer, frame int, j jsonSpace) {
	for _, s := range l.States {
		if s.Has(frame) {
			p.States = append(p.States, j.state(s))
			p.Texts = append(p.Texts, j.tags(s)...)
		}
	}
	for _, g := range l.Groups {
		if g.Has(frame) {
			p.Groups = append(p.Groups, j.group(g))
		}
	}
	for _, e := range l.Edges {
		if e.Has(frame) {
			p.Edges = append(p.Edges, j.edge(e))
		}
	}
	for _, t := range l.Texts {
		if t.Has(frame) {
			p.Texts = append(p.Texts, j.text(t))
		}
	}
}
