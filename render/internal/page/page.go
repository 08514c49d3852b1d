// Package page arranges finished panels in rows, with their captions, the
// arrows between them and the title.
package page

import (
	"math"
	"strings"

	"fsmfig/render/internal/body"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// Distances in points.
const (
	margin   = 6
	rowGap   = 22
	titleGap = 14
	// titleWidth is what a title may take over narrower rows.
	titleWidth = 320
	titleSize  = 14
)

// Panel is a body with what stands round it.
type Panel struct {
	// Kind is its name in JSON.
	Kind    string
	Body    *body.Body
	Caption typeset.Text
	// Arrow joins the panel to the one before it, under the label Via.
	Arrow bool
	Via   typeset.Text

	// entrance is the first frame in which it shows.
	entrance int
}

// Page is rows of panels, none of them empty, under a title that may be.
type Page struct {
	Title typeset.Text
	Rows  [][]Panel
}

// Arrange sets the rows one above another, centred. It moves the bodies' layers into the scene.
func Arrange(style body.Style, p Page) *scene.Scene {
	s := &scene.Scene{
		Scale:   1,
		Frames:  p.schedule(style.Steps),
		Sans:    style.Setter.Sans,
		Ink:     style.Theme.Ink,
		Between: &scene.Layer{},
	}
	var rows []*row
	width := 0.0
	for _, panels := range p.Rows {
		r := newRow(style, panels)
		rows = append(rows, r)
		width = max(width, r.box.Size().X)
	}
	y := float64(margin)
	if p.Title.String() != "" {
		title := style.Paragraph(p.Title, titleSize, max(width, titleWidth), geom.Point{})
		width = max(width, title.Width)
		title.At = geom.Pt(margin+width/2, y-title.Bounds().Min.Y)
		s.Between.Texts = append(s.Between.Texts, title)
		y = title.Bounds().Max.Y + titleGap
	}
	for _, r := range rows {
		offset := geom.Pt(margin+width/2-r.box.Center().X, y-r.box.Min.Y)
		r.moveInto(s, offset.Snapped(geom.Millimetre))
		y += r.box.Size().Y + rowGap
	}
	s.Size = geom.Pt(math.Ceil(width+2*margin), math.Ceil(y-rowGap+margin))
	s.Description = p.description()
	return s
}

// schedule returns the number of frames. With nothing else to step through, the panels appear in turn.
func (p Page) schedule(steps bool) int {
	frames := 1
	for _, panels := range p.Rows {
		for _, panel := range panels {
			frames = max(frames, panel.Body.Frames)
		}
	}
	if !steps || frames > 1 {
		return frames
	}
	count := 0
	for _, panels := range p.Rows {
		for i := range panels {
			panels[i].entrance = count
			count++
		}
	}
	return count
}

func (p Page) description() string {
	var parts []string
	for _, panels := range p.Rows {
		for _, panel := range panels {
			part := panel.Body.Description
			if caption := panel.caption().String(); caption != "" {
				part = caption + ": " + part
			}
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, " ")
}

// caption returns the author's caption, and after it the body's note.
func (p Panel) caption() typeset.Text {
	if p.Body.Note == "" {
		return p.Caption
	}
	note := typeset.Literal("(" + p.Body.Note + ")")
	if p.Caption.String() == "" {
		return note
	}
	return typeset.Join(p.Caption, typeset.Literal(" "), note)
}
