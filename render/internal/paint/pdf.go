package paint

import (
	"bytes"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// PDF paints a page for each frame, cropped to the figure. Glyphs are
// outlines, so the file has no font to miss.
func PDF(s *scene.Scene) ([]byte, error) {
	size := s.Size.Times(s.Scale)
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: size.X, Ht: size.Y}})
	// A fixed date and order keep the bytes the same from run to run.
	doc.SetCreationDate(time.Unix(0, 0).UTC())
	doc.SetModificationDate(time.Unix(0, 0).UTC())
	doc.SetCatalogSort(true)
	doc.SetAutoPageBreak(false, 0)
	doc.SetTitle(basicPlane(s.Title), true)
	doc.SetCreator("fsmfig", false)
	for frame := range s.Frames {
		doc.AddPage()
		c := &pdfCanvas{Fpdf: doc, scale: s.Scale}
		if !s.Background.None() {
			c.path(geom.Rect{Max: s.Size}.Outline(), scene.Look{Fill: s.Background})
		}
		walk(s, frame, c)
	}
	var out bytes.Buffer
	err := doc.Output(&out)
	return out.Bytes(), err
}

// basicPlane replaces the characters that fpdf cannot put in a title.
func basicPlane(text string) string {
	runes := []rune(text)
	for i, r := range runes {
		if r > 0xffff {
			runes[i] = '\ufffd'
		}
	}
	return string(runes)
}

type pdfCanvas struct {
	*fpdf.Fpdf
	scale  float64
	offset geom.Point
}

func (c *pdfCanvas) CubicTo(x1, y1, x2, y2, x3, y3 float64) {
	c.CurveBezierCubicTo(x1, y1, x2, y2, x3, y3)
}
func (c *pdfCanvas) layer(l *scene.Layer)               { c.offset = l.Offset }
func (c *pdfCanvas) state(_ *scene.State, paint func()) { paint() }

func (c *pdfCanvas) path(curve geom.Curve, look scene.Look) {
	style := ""
	if !look.Fill.None() {
		c.SetFillColor(int(look.Fill.R), int(look.Fill.G), int(look.Fill.B))
		style = "F"
	}
	if !look.Line.None() {
		c.SetDrawColor(int(look.Line.R), int(look.Line.G), int(look.Line.B))
		c.SetLineWidth(look.Width * c.scale)
		c.SetDashPattern(scaled(look.Dash.Pattern(), c.scale), 0)
		style += "D"
	}
	if style != "" {
		trace(c, curve, c.scale, c.offset.Times(c.scale))
		c.DrawPath(style)
	}
}

func (c *pdfCanvas) text(b typeset.Block, origin geom.Point, color scene.Color) {
	for i, g := range b.Glyphs {
		if i == 0 {
			c.SetFillColor(int(color.R), int(color.G), int(color.B))
		}
		traceGlyph(c, g, origin.Add(c.offset), c.scale)
		c.DrawPath("F")
	}
}
