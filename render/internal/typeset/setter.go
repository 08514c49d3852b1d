package typeset

import (
	"fmt"
	"image/color"
	"slices"
	"strings"
	"unicode"

	"fsmfig/render/internal/geom"
)

// Glyph is an outline in its place.
type Glyph struct {
	*Outline
	At   geom.Point
	Size float64
	// Color is the author's, if it is opaque. Otherwise the glyph has the colour of its block.
	Color color.RGBA
	// Text is what the glyph stands for, as one types it. In a run, a ligature has several
	// characters, from left to right, and a part of a letter has none. Nor has a rule.
	Text string
	// Run is nil unless the glyph was shaped.
	Run *Run
	// Line counts from 0.
	Line int32

	rank int32 // that of its atom
}

// Blank reports whether g is a space.
func (g Glyph) Blank() bool { return g.Ink.Empty() }

// Block is measured text. Its origin is the left end of the first baseline.
type Block struct {
	// Glyphs are in the order of reading, but that those of one run go from left to right.
	Glyphs []Glyph
	Width  float64
	Ink    geom.Rect
	Size   float64
	// Drop is how far the last baseline lies below the first.
	Drop float64
	// Plain has a newline wherever the author broke a line.
	Plain string

	lines []Text
	sans  bool
	tone  func(color.RGBA) color.RGBA
}

// Lines returns how many lines b has.
func (b Block) Lines() int { return len(b.lines) }

// Blank reports whether b shows nothing.
func (b Block) Blank() bool {
	return !slices.ContainsFunc(b.Glyphs, func(g Glyph) bool { return !g.Blank() })
}

// Excess returns how far b, with a matrix perhaps, reaches above and below what lines with scripts take.
func (b Block) Excess() (above, below float64) {
	const usualHeight, usualDepth = 0.95, 0.4 // in ems
	return max(0, b.height()-usualHeight*b.Size), max(0, b.depth()-b.Drop-usualDepth*b.Size)
}

// Leading is the distance between baselines, in ems.
const Leading = 1.2

// lineGap is the least room between the ink of two lines, in ems. It parts lines that hold fractions.
const lineGap = 0.09

// height and depth are those of the ink above and below the first baseline.
func (b Block) height() float64 { return max(0, -b.Ink.Min.Y) }
func (b Block) depth() float64  { return max(0, b.Ink.Max.Y) }

func (b *Block) add(o *Outline, at geom.Point, size float64) {
	b.place(Glyph{Outline: o, At: at, Size: size, Text: o.typed})
}

func (b *Block) place(g Glyph) {
	if g.Blank() && g.Face == nil {
		return
	}
	b.Glyphs = append(b.Glyphs, g)
	if !g.Blank() {
		ink := geom.Rect{Min: g.Ink.Min.Times(g.Size), Max: g.Ink.Max.Times(g.Size)}
		b.Ink = b.Ink.Union(ink.Moved(g.At))
	}
}

func (b *Block) include(part Block, at geom.Point) {
	for _, g := range part.Glyphs {
		g.At = g.At.Add(at)
		b.place(g)
	}
}

// Setter measures text in one typeface, and remembers what it could not set.
type Setter struct {
	Sans bool
	// Parser reads the figure's texts.
	Parser Parser
	// Tone, if any, suits an author's colours to a theme.
	Tone     func(color.RGBA) color.RGBA
	Warnings []string
}

// maxWarnings keeps a page of unknown characters from flooding the terminal.
const maxWarnings = 10

func (s *Setter) warn(message string) {
	if len(s.Warnings) < maxWarnings && !slices.Contains(s.Warnings, message) {
		s.Warnings = append(s.Warnings, message)
	}
}

func (s *Setter) toned(c color.RGBA) color.RGBA {
	if s.Tone == nil {
		return c
	}
	return s.Tone(c)
}

// Set measures lines of text, centred one above another.
func (s *Setter) Set(size float64, lines ...Text) Block {
	whole := Block{Ink: geom.Nothing, Size: size, sans: s.Sans, tone: s.Tone}
	var plain strings.Builder
	for i, line := range lines {
		for _, problem := range line.problems {
			s.warn(problem)
		}
		if i > 0 && !line.wrapped {
			plain.WriteByte('\n')
		}
		plain.WriteString(line.plain)
		whole.lines = append(whole.lines, line.lines()...)
	}
	whole.Plain = plain.String()

	var rows []Block
	for _, line := range whole.lines {
		row := s.row(line.atoms, size, false)
		rows = append(rows, row)
		whole.Width = max(whole.Width, row.Width)
	}
	for i, row := range rows {
		if i > 0 {
			whole.Drop += max(Leading*size, rows[i-1].depth()+lineGap*size+row.height())
		}
		for j := range row.Glyphs {
			row.Glyphs[j].Line = int32(i)
		}
		whole.include(row, geom.Pt((whole.Width-row.Width)/2, whole.Drop))
	}
	if whole.Ink.Empty() {
		// Blank text still has a box, as high as a small letter.
		whole.Ink = geom.Box(0, -size/2, whole.Width, size/2)
	}
	return whole
}

// outline returns the shape of a's character, from the first font that has it.
func (s *Setter) outline(a atom, script bool) *Outline {
	char, faces := s.sources(a, script)
	for _, f := range faces {
		if o := f.outline(char); o != nil {
			return o
		}
	}
	if unicode.In(char, unicode.Cf, unicode.Variation_Selector) {
		return &Outline{Ink: geom.Nothing}
	}
	if o := machineFonts().outline(a.char); o != nil {
		return o
	}
	s.warn(fmt.Sprintf("no font has the character %q (U+%04X), so it is drawn as a box", a.char, a.char))
	return missingGlyph(a.char)
}

// sources returns the character that shows a in its style, and the embedded faces to look for it in.
func (s *Setter) sources(a atom, script bool) (rune, []*Face) {
	text := s.textFace(a.style, script)
	wide := wideSerif
	if s.Sans {
		wide = wideSans
	}
	if _, isSymbol := mathSymbols().byChar[a.char]; isSymbol && a.char > unicode.MaxASCII {
		return alphanumeric(a.char, formula), []*Face{mathFace, text, wide, wideSans}
	}
	// In a sans-serif figure, formulas take their letters from the text face.
	usesTextLetters := s.Sans && a.style == formula
	if styled := alphanumeric(a.char, a.style); styled != a.char && !usesTextLetters {
		return styled, []*Face{mathFace, wide, wideSans}
	}
	return a.char, []*Face{text, mathFace, wide, wideSans}
}

func (s *Setter) textFace(st style, script bool) *Face {
	switch {
	case st == typewriter:
		return monoFace
	case st == boldText && s.Sans:
		return sansBoldFace
	case st == boldText:
		return boldFace
	case st == italicText && s.Sans:
		return sansItalicFace
	case st == italicText:
		return italicFace
	case st == sansSerif, s.Sans:
		return sansFace
	case script:
		return scriptFace
	}
	return romanFace
}
