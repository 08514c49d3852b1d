package paint

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file writes each line of a block as one text element.

// span is glyphs that a browser sets as we do, when it is given only their text and where they begin.
type span []typeset.Glyph

func spans(glyphs []typeset.Glyph) []span {
	var all []span
	for i, g := range glyphs {
		if i == 0 || !all[len(all)-1].takes(g) {
			all = append(all, nil)
		}
		all[len(all)-1] = append(all[len(all)-1], g)
	}
	return all
}

// takes reports whether g carries s on.
func (s span) takes(g typeset.Glyph) bool {
	last := s[len(s)-1]
	if last.Run != nil || g.Run != nil {
		return last.Run == g.Run
	}
	if !s.isText() || g.Face != last.Face || g.Style() != last.Style() {
		return false
	}
	const roundingError = 1e-6
	natural := geom.Pt(glyphEnd(last)+typeset.Kern(last.Outline, g.Outline)*g.Size, last.At.Y)
	return g.Size == last.Size && g.Color == last.Color && g.At.Dist(natural) < roundingError
}

// isText is false for what no font has, and for an accent that a browser would move to the letter before it.
func (s span) isText() bool {
	first := s[0]
	return first.Face != nil && (first.Run != nil || !unicode.IsMark(firstRune(first.Text)))
}

func (s span) font() svgFontKey {
	return svgFontKey{face: s[0].Face, style: s[0].Style(), shaped: s[0].Run != nil}
}

func (s span) text() string {
	if run := s[0].Run; run != nil {
		return run.Text
	}
	var text strings.Builder
	for _, g := range s {
		text.WriteString(g.Text)
	}
	return text.String()
}

// ends returns those of the span's baseline.
func (s span) ends() (left, right geom.Point) {
	first := s[0]
	if first.Run == nil {
		return first.At, geom.Pt(glyphEnd(s[len(s)-1]), first.At.Y)
	}
	left = first.Run.Origin(first)
	return left, left.Add(geom.Pt(first.Run.Advance*first.Size, 0))
}

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

// realText writes a block's lines, and returns the glyphs that must be outlines.
func (c *svgCanvas) realText(b typeset.Block, origin geom.Point, align scene.Align, color scene.Color) []typeset.Glyph {
	var outlines []typeset.Glyph
	lines := make([][]span, b.Lines())
	for _, s := range spans(b.Glyphs) {
		if s.isText() {
			lines[s[0].Line] = append(lines[s[0].Line], s)
		} else {
			outlines = append(outlines, s...)
		}
	}
	for _, line := range lines {
		if len(line) > 0 {
			c.line(line, origin, align, color)
		}
	}
	return outlines
}

var svgAnchors = map[scene.Align]string{scene.Left: "start", scene.Center: "middle", scene.Right: "end"}

// line writes spans that flow on from each other, so that an edited one pushes the rest along.
// If some read to the left, each is pinned by its middle, which is the same point in either direction.
func (c *svgCanvas) line(line []span, origin geom.Point, align scene.Align, color scene.Color) {
	pinned := slices.ContainsFunc(line, func(s span) bool { return readsLeft(s[0]) })
	flowing := line
	if pinned {
		align = scene.Center
		flowing = line[:1]
	}
	usual := c.attributes(line[0], color)
	fmt.Fprintf(&c.body, `<text %s text-anchor="%s" %s xml:space="preserve">`,
		svgPosition(origin.Add(anchor(flowing, align))), svgAnchors[align], strings.Join(usual, " "))
	pen, _ := line[0].ends()
	for i, s := range line {
		own := slices.DeleteFunc(c.attributes(s, color), func(a string) bool { return slices.Contains(usual, a) })
		left, right := s.ends()
		if !pinned {
			own = append(own, svgShift(left.Sub(pen))...)
		} else if i > 0 {
			own = append(own, svgPosition(origin.Add(anchor(line[i:i+1], align))))
		}
		pen = right
		text := escapeXML(s.text())
		if readsLeft(s[0]) {
			own = append(own, `direction="rtl" unicode-bidi="embed"`)
		}
		if len(own) > 0 {
			text = "<tspan " + strings.Join(own, " ") + ">" + text + "</tspan>"
		}
		c.body.WriteString(text)
	}
	c.body.WriteString("</text>")
}

// anchor returns the point on the first baseline that spans are placed by.
func anchor(line []span, align scene.Align) geom.Point {
	least := math.Inf(1)
	most := math.Inf(-1)
	for _, s := range line {
		left, right := s.ends()
		least = min(least, left.X)
		most = max(most, right.X)
	}
	start, _ := line[0].ends()
	return geom.Pt(least+float64(align)*(most-least), start.Y)
}

func (c *svgCanvas) attributes(s span, usual scene.Color) []string {
	f := c.fonts.byKey[s.font()]
	return []string{
		`font-family="` + f.families + `"`,
		`font-size="` + number(s[0].Size*f.face.Scale, svgDecimals+1) + `"`,
		`font-style="` + f.slant() + `"`,
		`font-weight="` + f.weight() + `"`,
		`fill="` + glyphColor(s[0], usual).Hex() + `"`,
	}
}

func svgPosition(p geom.Point) string {
	return fmt.Sprintf(`x="%s" y="%s"`, svgNumber(p.X), svgNumber(p.Y))
}

func svgShift(by geom.Point) []string {
	var attributes []string
	if dx := svgNumber(by.X); dx != "0" {
		attributes = append(attributes, `dx="`+dx+`"`)
	}
	if dy := svgNumber(by.Y); dy != "0" {
		attributes = append(attributes, `dy="`+dy+`"`)
	}
	return attributes
}
