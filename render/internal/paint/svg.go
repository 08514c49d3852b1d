package paint

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"hash/crc32"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// SVG paints one frame. Glyphs are outlines, each defined once, so that the
// picture needs no font and no style sheet.
func SVG(s *scene.Scene, frame int) []byte {
	c := &svgCanvas{glyphs: map[*typeset.Outline]string{}, defined: map[string]bool{}}
	walk(s, frame, c)
	var out bytes.Buffer
	w, h := number(s.Size.X, 2), number(s.Size.Y, 2)
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%spt" height="%spt" viewBox="0 0 %s %s" role="img">`+"\n",
		number(s.Size.X*s.Scale, 2), number(s.Size.Y*s.Scale, 2), w, h)
	fmt.Fprintf(&out, "<title>%s</title>\n<desc>%s</desc>\n<defs>\n%s</defs>\n", escapeXML(s.Title), escapeXML(s.Description), c.defs.Bytes())
	if !s.Background.None() {
		fmt.Fprintf(&out, `<rect width="%s" height="%s" fill="%s"/>`+"\n", w, h, s.Background.Hex())
	}
	fmt.Fprintf(&out, "%s</g>\n</svg>\n", c.body.Bytes())
	return out.Bytes()
}

func escapeXML(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a builder never fails
	return out.String()
}

type svgCanvas struct {
	body, defs bytes.Buffer
	glyphs     map[*typeset.Outline]string
	defined    map[string]bool
	movable    bool
}

func (c *svgCanvas) layer(l *scene.Layer) {
	if c.body.Len() > 0 {
		c.body.WriteString("</g>\n")
	}
	fmt.Fprintf(&c.body, `<g transform="translate(%s %s)"`, number(l.Offset.X, 2), number(l.Offset.Y, 2))
	if c.movable = l.Automaton != ""; c.movable {
		fmt.Fprintf(&c.body, ` data-automaton="%s" data-step="%s %s"`, escapeXML(l.Automaton), number(l.Step.X, 2), number(l.Step.Y, 2))
	}
	c.body.WriteString(">\n")
}

func (c *svgCanvas) state(s *scene.State, paint func()) {
	fmt.Fprintf(&c.body, `<g class="state" data-id="%s" data-name="%s"`, s.ID, escapeXML(s.Name))
	if c.movable {
		fmt.Fprintf(&c.body, ` data-at="%s %s"`, number(s.Cell.X, 2), number(s.Cell.Y, 2))
	}
	if len(s.Kin) > 0 {
		fmt.Fprintf(&c.body, ` data-kin="%s"`, strings.Join(s.Kin, " "))
	}
	c.body.WriteString(">\n")
	paint()
	c.body.WriteString("</g>\n")
}

func (c *svgCanvas) path(curve geom.Curve, look scene.Look) {
	data := svgPath{decimals: 2}
	trace(&data, curve, 1, geom.Point{})
	fmt.Fprintf(&c.body, `<path d="%s" fill="%s"`, data.text, look.Fill.Hex())
	if !look.Line.None() {
		fmt.Fprintf(&c.body, ` stroke="%s" stroke-width="%s"`, look.Line.Hex(), number(look.Width, 2))
		if look.Dash != scene.Solid {
			fmt.Fprintf(&c.body, ` stroke-dasharray="%s"`, strings.Trim(fmt.Sprint(look.Dash.Pattern()), "[]"))
		}
	}
	c.body.WriteString("/>\n")
}

func (c *svgCanvas) text(b typeset.Block, origin geom.Point, color scene.Color) {
	if len(b.Glyphs) == 0 {
		return
	}
	fmt.Fprintf(&c.body, `<g fill="%s" aria-label="%s">`, color.Hex(), escapeXML(b.Plain))
	for _, g := range b.Glyphs {
		at := origin.Add(g.At)
		fmt.Fprintf(&c.body, `<use xlink:href="#%s" transform="translate(%s %s)scale(%s)"/>`, c.define(g.Outline), number(at.X, 2), number(at.Y, 2), number(g.Size/glyphUnits, 5))
	}
	c.body.WriteString("</g>\n")
}

const glyphUnits = 1000

// define names a glyph after its shape, so that several figures inlined in
// one page agree on what each id means.
func (c *svgCanvas) define(o *typeset.Outline) string {
	if c.glyphs[o] == "" {
		var data svgPath
		traceGlyph(&data, typeset.Glyph{Outline: o, Size: glyphUnits}, geom.Point{}, 1)
		id := fmt.Sprintf("g%08x", crc32.ChecksumIEEE(data.text))
		if c.glyphs[o] = id; !c.defined[id] {
			c.defined[id] = true
			fmt.Fprintf(&c.defs, `<path id="%s" d="%s"/>`+"\n", id, data.text)
		}
	}
	return c.glyphs[o]
}

type svgPath struct {
	text     []byte
	decimals int
}

func (p *svgPath) command(letter byte, values ...float64) {
	p.text = append(p.text, letter)
	for i, v := range values {
		spelt := number(v, p.decimals)
		if i > 0 && spelt[0] != '-' {
			p.text = append(p.text, ' ')
		}
		p.text = append(p.text, spelt...)
	}
}

func (p *svgPath) MoveTo(x, y float64)                    { p.command('M', x, y) }
func (p *svgPath) LineTo(x, y float64)                    { p.command('L', x, y) }
func (p *svgPath) CubicTo(x1, y1, x2, y2, x3, y3 float64) { p.command('C', x1, y1, x2, y2, x3, y3) }
func (p *svgPath) ClosePath()                             { p.command('Z') }
