package paint

import (
	"bytes"
	"fmt"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// pdfDecimals gives lengths to a thousandth of a point.
const pdfDecimals = 3

// PDF paints a page for each frame, cropped to the figure. Its text can be searched and copied.
func PDF(s *scene.Scene) []byte {
	file := &pdfFile{}
	catalog := file.reserve()
	tree := file.reserve()
	fonts := newPDFFonts(s)
	resources := file.add("<< /Font << %s>> >>", fonts.write(file))

	size := s.Size.Times(s.Scale)
	var pages []string
	for frame := range s.Frames {
		contents := file.addStream("", pdfPage(s, frame, fonts))
		page := file.add("<< /Type /Page /Parent %s /MediaBox [0 0 %.2f %.2f] /Resources %s /Contents %s >>",
			tree, size.X, size.Y, resources, contents)
		pages = append(pages, page.String())
	}
	file.set(tree, "<< /Type /Pages /Kids [%s] /Count %d >>", strings.Join(pages, " "), len(pages))
	file.set(catalog, "<< /Type /Catalog /Pages %s >>", tree)
	info := file.add("<< /Title %s /Creator (fsmfig) >>", pdfString(s.Title))
	return file.bytes(catalog, info)
}

func pdfPage(s *scene.Scene, frame int, fonts *pdfFonts) []byte {
	const scaleDecimals = 6
	c := &pdfCanvas{fonts: fonts}
	// From here on the units are the scene's, with y downward.
	scale := number(s.Scale, scaleDecimals)
	fmt.Fprintf(&c.out, "%s 0 0 -%s 0 %.2f cm\n", scale, scale, s.Size.Y*s.Scale)
	if !s.Background.None() {
		c.path(geom.Rect{Max: s.Size}.Outline(), scene.Look{Fill: s.Background})
	}
	walk(s, frame, c)
	return c.out.Bytes()
}

// pdfCanvas is a canvas, and the pen that it paints with.
type pdfCanvas struct {
	out    bytes.Buffer
	fonts  *pdfFonts
	offset geom.Point
	fill   scene.Color
}

func pdfNumbers(values ...float64) string {
	var spelt []string
	for _, v := range values {
		spelt = append(spelt, number(v, pdfDecimals))
	}
	return strings.Join(spelt, " ")
}

func (c *pdfCanvas) do(operator string, operands ...float64) {
	if len(operands) > 0 {
		c.out.WriteString(pdfNumbers(operands...) + " ")
	}
	c.out.WriteString(operator + "\n")
}

func (c *pdfCanvas) moveTo(p geom.Point) { c.do("m", p.X, p.Y) }
func (c *pdfCanvas) lineTo(p geom.Point) { c.do("l", p.X, p.Y) }
func (c *pdfCanvas) closePath()          { c.do("h") }

func (c *pdfCanvas) cubicTo(first, second, end geom.Point) {
	c.do("c", first.X, first.Y, second.X, second.Y, end.X, end.Y)
}

func (c *pdfCanvas) layer(l *scene.Layer)               { c.offset = l.Offset }
func (c *pdfCanvas) state(_ *scene.State, paint func()) { paint() }

func (c *pdfCanvas) setColor(operator string, color scene.Color) {
	const full = 255
	c.do(operator, float64(color.R)/full, float64(color.G)/full, float64(color.B)/full)
}

func (c *pdfCanvas) setFill(color scene.Color) {
	if color != c.fill {
		c.fill = color
		c.setColor("rg", color)
	}
}

func (c *pdfCanvas) path(curve geom.Curve, look scene.Look) {
	fills := !look.Fill.None()
	strokes := !look.Line.None()
	if !fills && !strokes {
		return
	}
	if fills {
		c.setFill(look.Fill)
	}
	if strokes {
		c.setColor("RG", look.Line)
		c.do("w", look.Width)
		fmt.Fprintf(&c.out, "[%s] 0 d\n", pdfNumbers(look.Dash.Pattern()...))
	}
	trace(c, curve, 1, c.offset)
	switch {
	case fills && strokes:
		c.do("B")
	case fills:
		c.do("f")
	default:
		c.do("S")
	}
}
