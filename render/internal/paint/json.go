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
	Cells   [][]string  `json:"cells,omitempty"`
	Texts   []jsonLabel `json:"texts,omitempty"`
}

type jsonState struct {
	Name  string     `json:"name"`
	Label string     `json:"label"`
	Box   [4]float64 `json:"box"`
	Fill  string     `json:"fill"`
	Final bool       `json:"final"`
}

type jsonEdge struct {
	From  *string      `json:"from"`
	To    string       `json:"to"`
	Path  [][2]float64 `json:"path"`
	Color string       `json:"color"`
	Label *jsonLabel   `json:"label,omitempty"`
}

type jsonLabel struct {
	Text string     `json:"text"`
	Box  [4]float64 `json:"box"`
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

func (j jsonSpace) state(s *scene.State) jsonState {
	return jsonState{Name: s.Name, Label: s.Label.Plain, Box: j.box(s.Bounds()), Fill: s.Fill.Hex(), Final: s.Final}
}

func (j jsonSpace) edge(e scene.Edge) jsonEdge {
	edge := jsonEdge{To: e.To.Name, Color: e.Line.Hex()}
	if e.From != nil {
		edge.From = &e.From.Name
		edge.Label = &jsonLabel{Text: e.Label.Plain, Box: j.box(e.Box)}
	}
	for _, point := range e.Curve {
		edge.Path = append(edge.Path, j.point(point))
	}
	return edge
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
