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

const svgNamespaces = `xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"`

const (
	// svgDecimals gives lengths to a hundredth of a point.
	svgDecimals = 2
	// glyphUnits is the size at which a glyph is defined, so that whole numbers describe it.
	glyphUnits = 1000
	// glyphScaleDecimals gives a glyph's size to a hundredth of a point too.
	glyphScaleDecimals = 5
)

// SVG paints one frame. Glyphs are outlines, each defined once, so that the
// picture needs no font and no style sheet.
func SVG(s *scene.Scene, frame int) []byte { return paintSVG(s, frame, nil) }

// EditableSVG paints one frame with text elements, and embeds their fonts.
func EditableSVG(s *scene.Scene, frame int) []byte { return paintSVG(s, frame, newSVGFonts(s, frame)) }

func paintSVG(s *scene.Scene, frame int, fonts *svgFonts) []byte {
	c := &svgCanvas{fonts: fonts, glyphs: map[*typeset.Outline]string{}, defined: map[string]bool{}}
	walk(s, frame, c)
	c.endLayer()
	if fonts != nil {
		fmt.Fprintf(&c.defs, "<style>\n%s</style>\n", fonts.rules)
	}

	var out bytes.Buffer
	page := s.Size.Times(s.Scale)
	fmt.Fprintf(&out, `<svg %s width="%spt" height="%spt" viewBox="0 0 %s" role="img">`+"\n",
		svgNamespaces, svgNumber(page.X), svgNumber(page.Y), svgPair(s.Size))
	fmt.Fprintf(&out, "<title>%s</title>\n", escapeXML(s.Title))
	fmt.Fprintf(&out, "<desc>%s</desc>\n", escapeXML(s.Description))
	fmt.Fprintf(&out, "<defs>\n%s</defs>\n", c.defs.Bytes())
	if !s.Background.None() {
		fmt.Fprintf(&out, `<rect width="%s" height="%s" fill="%s"/>`+"\n",
			svgNumber(s.Size.X), svgNumber(s.Size.Y), s.Background.Hex())
	}
	fmt.Fprintf(&out, "%s</svg>\n", c.body.Bytes())
	return out.Bytes()
}

func svgNumber(x float64) string  { return number(x, svgDecimals) }
func svgPair(p geom.Point) string { return svgNumber(p.X) + " " + svgNumber(p.Y) }

func escapeXML(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a builder never fails
	return out.String()
}

type svgCanvas struct {
	body, defs bytes.Buffer
	fonts      *svgFonts                   // nil if text is outlines
	glyphs     map[*typeset.Outline]string // the id of each
	defined    map[string]bool             // by id
	// movable says that the preview can drag the states of the current layer.
	movable bool
}

func (c *svgCanvas) endLayer() {
	if c.body.Len() > 0 {
		c.body.WriteString("</g>\n")
	}
}

func (c *svgCanvas) layer(l *scene.Layer) {
	c.endLayer()
	c.movable = l.Automaton != ""
	fmt.Fprintf(&c.body, `<g transform="translate(%s)"`, svgPair(l.Offset))
	if c.movable {
		fmt.Fprintf(&c.body, ` data-automaton="%s" data-step="%s"`, escapeXML(l.Automaton), svgPair(l.Step))
	}
	c.body.WriteString(">\n")
}

func (c *svgCanvas) state(s *scene.State, paint func()) {
	fmt.Fprintf(&c.body, `<g class="state" data-id="%s" data-name="%s"`, s.ID, escapeXML(s.Name))
	if c.movable {
		fmt.Fprintf(&c.body, ` data-at="%s"`, svgPair(s.Cell))
	}
	if len(s.Kin) > 0 {
		fmt.Fprintf(&c.body, ` data-kin="%s"`, strings.Join(s.Kin, " "))
	}
	c.body.WriteString(">\n")
	paint()
	c.body.WriteString("</g>\n")
}

func (c *svgCanvas) path(curve geom.Curve, look scene.Look) {
	data := svgPath{decimals: svgDecimals}
	trace(&data, curve, 1, geom.Point{})
	fmt.Fprintf(&c.body, `<path d="%s" fill="%s"`, data.text, look.Fill.Hex())
	if !look.Line.None() {
		fmt.Fprintf(&c.body, ` stroke="%s" stroke-width="%s"`, look.Line.Hex(), svgNumber(look.Width))
		if look.Dash != scene.Solid {
			fmt.Fprintf(&c.body, ` stroke-dasharray="%s"`, dashArray(look.Dash))
		}
	}
	c.body.WriteString("/>\n")
}

func dashArray(d scene.Dash) string {
	var lengths []string
	for _, length := range d.Pattern() {
		lengths = append(lengths, svgNumber(length))
	}
	return strings.Join(lengths, " ")
}

func (c *svgCanvas) text(b typeset.Block, origin geom.Point, align scene.Align, color scene.Color) {
	if b.Blank() {
		return
	}
	fmt.Fprintf(&c.body, `<g fill="%s" aria-label="%s"`, color.Hex(), escapeXML(b.Plain))
	outlines := b.Glyphs
	if c.fonts != nil {
		// A browser would otherwise round each advance to whole pixels.
		c.body.WriteString(` text-rendering="geometricPrecision">`)
		outlines = c.realText(b, origin, align, color)
	} else {
		c.body.WriteString(">")
	}
	for _, g := range outlines {
		if g.Blank() {
			continue
		}
		fmt.Fprintf(&c.body, `<use xlink:href="#%s" transform="translate(%s) scale(%s)"`,
			c.define(g.Outline), svgPair(origin.Add(g.At)), number(g.Size/glyphUnits, glyphScaleDecimals))
		if own := glyphColor(g, color); own != color {
			fmt.Fprintf(&c.body, ` fill="%s"`, own.Hex())
		}
		c.body.WriteString("/>")
	}
	c.body.WriteString("</g>\n")
}

// define names a glyph after its shape, so that several figures inlined in
// one page agree on what each id means.
func (c *svgCanvas) define(o *typeset.Outline) string {
	if id, known := c.glyphs[o]; known {
		return id
	}
	var data svgPath
	traceGlyph(&data, typeset.Glyph{Outline: o, Size: glyphUnits}, geom.Point{}, 1)
	id := fmt.Sprintf("g%08x", crc32.ChecksumIEEE(data.text))
	c.glyphs[o] = id
	if !c.defined[id] {
		c.defined[id] = true
		fmt.Fprintf(&c.defs, `<path id="%s" d="%s"/>`+"\n", id, data.text)
	}
	return id
}

// svgPath is a pen that writes path data.
type svgPath struct {
	text     []byte
	decimals int
}

func (p *svgPath) command(letter byte, values ...float64) {
	p.text = append(p.text, letter)
	for i, v := range values {
		spelt := number(v, p.decimals)
		// A minus sign separates two numbers by itself.
		if i > 0 && spelt[0] != '-' {
			p.text = append(p.text, ' ')
		}
		p.text = append(p.text, spelt...)
	}
}

func (p *svgPath) moveTo(to geom.Point) { p.command('M', to.X, to.Y) }
func (p *svgPath) lineTo(to geom.Point) { p.command('L', to.X, to.Y) }
func (p *svgPath) closePath()           { p.command('Z') }

func (p *svgPath) cubicTo(first, second, end geom.Point) {
	p.command('C', first.X, first.Y, second.X, second.Y, end.X, end.Y)
}
