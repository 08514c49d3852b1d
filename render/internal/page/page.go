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
	margin = 6
	rowGap = 22
	// downArrowGap lies above and below an arrow between rows.
	downArrowGap = 8
	// columnGap parts the end of a column of results from what follows.
	columnGap = 32
	titleGap  = 14
	// titleWidth is what a title may take over narrower rows.
	titleWidth = 320
	titleSize  = 14
)

// Panel is a body with what stands round it.
type Panel struct {
	// Kind is its name in JSON.
	Kind string
	// Machine is the kind of its machine, unless that is a finite automaton.
	Machine string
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

// Margins is what a page adds to the width of its widest row.
const Margins = 2 * margin

// Arrangement is a page with a place for everything. Making one changes no panel.
type Arrangement struct {
	Size geom.Point

	style       body.Style
	frames      int
	description string
	title       []scene.Text
	rows        []*row
}

// Arrange sets the rows one above another, centred. It wraps those that are wider than the style's room.
func Arrange(style body.Style, p Page, wrapping Wrapping) *Arrangement {
	a := &Arrangement{style: style, frames: p.schedule(style.Steps), description: p.description()}
	a.rows = wrap(style, p.Rows, wrapping)
	width := 0.0
	for _, r := range a.rows {
		width = max(width, r.box.Size().X)
	}
	y := float64(margin)
	if p.Title.String() != "" {
		title := style.Paragraph(p.Title, titleSize, max(width, style.Within(titleWidth)), geom.Point{})
		width = max(width, title.Width)
		title.At = title.At.Add(geom.Pt(margin+width/2, y-title.Bounds().Min.Y))
		a.title = []scene.Text{title}
		y = title.Bounds().Max.Y + titleGap
	}
	for i, r := range a.rows {
		if i > 0 {
			y += gapBetween(a.rows[i-1], r)
		}
		r.offset = geom.Pt(margin+width/2-r.box.Center().X, y-r.box.Min.Y).Snapped(geom.Millimetre)
		y += r.box.Size().Y
	}
	a.Size = geom.Pt(math.Ceil(width+Margins), math.Ceil(y+margin))
	return a
}

func gapBetween(upper, lower *row) float64 {
	switch {
	case upper.isArrow() || lower.isArrow():
		return downArrowGap
	case upper.underArrow:
		return columnGap
	}
	return rowGap
}

// Scene returns the page as a scene. It takes the panels' layers over, so it may be called only once.
func (a *Arrangement) Scene() *scene.Scene {
	s := &scene.Scene{
		Description: a.description,
		Size:        a.Size,
		Scale:       1,
		Frames:      a.frames,
		Sans:        a.style.Setter.Sans,
		Ink:         a.style.Theme.Ink,
		Between:     &scene.Layer{Texts: a.title},
	}
	for _, r := range a.rows {
		r.moveInto(s)
	}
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
