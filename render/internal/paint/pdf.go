package paint

import (
	"bytes"
	"time"
	"unicode"
	"unicode/utf16"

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
		c := &pdfCanvas{doc: doc, scale: s.Scale}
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
		if utf16.RuneLen(r) > 1 {
			runes[i] = unicode.ReplacementChar
		}
	}
	return string(runes)
}

// pdfCanvas is a canvas, and the pen that it paints with.
type pdfCanvas struct {
	doc    *fpdf.Fpdf
	scale  float64
	offset geom.Point
}

func (c *pdfCanvas) moveTo(p geom.Point) { c.doc.MoveTo(p.X, p.Y) }
func (c *pdfCanvas) lineTo(p geom.Point) { c.doc.LineTo(p.X, p.Y) }
func (c *pdfCanvas) closePath()          { c.doc.ClosePath() }

func (c *pdfCanvas) cubicTo(first, second, end geom.Point) {
	c.doc.CurveBezierCubicTo(first.X, first.Y, second.X, second.Y, end.X, end.Y)
}

func (c *pdfCanvas) layer(l *scene.Layer)               { c.offset = l.Offset }
func (c *pdfCanvas) state(_ *scene.State, paint func()) { paint() }

func (c *pdfCanvas) setFill(color scene.Color) {
	c.doc.SetFillColor(int(color.R), int(color.G), int(color.B))
}

func (c *pdfCanvas) path(curve geom.Curve, look scene.Look) {
	style := "" // in fpdf's letters: F fills and D draws
	if !look.Fill.None() {
		c.setFill(look.Fill)
		style += "F"
	}
	if !look.Line.None() {
		c.doc.SetDrawColor(int(look.Line.R), int(look.Line.G), int(look.Line.B))
		c.doc.SetLineWidth(look.Width * c.scale)
		c.doc.SetDashPattern(dashPattern(look.Dash, c.scale), 0)
		style += "D"
	}
	if style != "" {
		trace(c, curve, c.scale, c.offset.Times(c.scale))
		c.doc.DrawPath(style)
	}
}

func (c *pdfCanvas) text(b typeset.Block, origin geom.Point, color scene.Color) {
	var current scene.Color
	for _, g := range b.Glyphs {
		if wanted := glyphColor(g, color); wanted != current {
			current = wanted
			c.setFill(current)
		}
		traceGlyph(c, g, origin.Add(c.offset), c.scale)
		c.doc.DrawPath("F")
	}
}
