package typeset

import (
	"fmt"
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
}

// Block is measured text. Its origin is the left end of the first baseline.
type Block struct {
	Glyphs []Glyph
	Width  float64
	Ink    geom.Rect
	Size   float64
	Plain  string

	lines []Text
	sans  bool
}

// Lines returns how many lines b has.
func (b Block) Lines() int { return len(b.lines) }

// Leading is the distance between baselines, in ems.
const Leading = 1.2

func (b *Block) add(o *Outline, at geom.Point, size float64) {
	if !o.Ink.Empty() {
		b.Glyphs = append(b.Glyphs, Glyph{o, at, size})
		b.Ink = b.Ink.Union(geom.Rect{Min: o.Ink.Min.Times(size), Max: o.Ink.Max.Times(size)}.Moved(at))
	}
}

func (b *Block) include(part Block, at geom.Point) {
	for _, g := range part.Glyphs {
		b.add(g.Outline, g.At.Add(at), g.Size)
	}
}

// Setter measures text in one typeface, and remembers what it could not set.
type Setter struct {
	Sans     bool
	Warnings []string
}

// maxWarnings keeps a page of unknown characters from flooding the terminal.
const maxWarnings = 10

func (s *Setter) warn(message string) {
	if len(s.Warnings) < maxWarnings && !slices.Contains(s.Warnings, message) {
		s.Warnings = append(s.Warnings, message)
	}
}

// Set measures lines of text, centred one above another.
func (s *Setter) Set(size float64, lines ...Text) Block {
	whole := Block{Ink: geom.Nothing, Size: size, lines: lines, sans: s.Sans}
	var parts []Block
	var plain []string
	for _, line := range lines {
		for _, problem := range line.problems {
			s.warn(problem)
		}
		part := s.row(line.atoms, size, false)
		parts, plain, whole.Width = append(parts, part), append(plain, line.plain), max(whole.Width, part.Width)
	}
	for i, part := range parts {
		whole.include(part, geom.Pt((whole.Width-part.Width)/2, float64(i)*Leading*size))
	}
	if whole.Plain = strings.Join(plain, ""); whole.Ink.Empty() {
		whole.Ink = geom.Box(0, -size/2, whole.Width, size/2)
	}
	return whole
}

func (a atom) class() class {
	if a.ordinary || a.style == prose {
		return ordinary
	}
	return mathSymbols().byChar[a.char].class
}

// roomBefore follows TeX's table of spaces, in eighteenths of an em.
func roomBefore(atoms []atom, i int) int {
	classAt := func(i int) class {
		c := atoms[i].class()
		if c == binary && (i == 0 || i == len(atoms)-1 || atoms[i-1].class() != ordinary || atoms[i-1].style == prose) {
			return ordinary
		}
		return c
	}
	if i == 0 {
		return 0
	}
	switch left, right := classAt(i-1), classAt(i); {
	case left == punctuation:
		return 3
	case atoms[i-1].style == prose || atoms[i].style == prose || left == opening:
	case (left == relation) != (right == relation):
		return 5
	case left == binary || right == binary:
		return 4
	}
	return 0
}

func (s *Setter) row(atoms []atom, size float64, script bool) Block {
	b := Block{Ink: geom.Nothing}
	var previous *Outline
	for i, a := range atoms {
		if b.Width += float64(a.space) / 18 * size; !script {
			b.Width += float64(roomBefore(atoms, i)) / 18 * size
		}
		overhang := 0.0
		if a.char != 0 {
			o := s.outline(a, script)
			if a.style != formula {
				b.Width += kern(previous, o) * size
			}
			b.add(o, geom.Pt(b.Width, 0), size)
			if previous, b.Width = o, b.Width+o.Advance*size; a.style == formula && !o.Ink.Empty() {
				overhang = max(0, o.Ink.Max.X-o.Advance+0.01) * size
			}
		} else if a.body != nil {
			s.accented(&b, a, size, script)
		}
		s.scripts(&b, a, size, overhang)
	}
	return b
}

func (s *Setter) accented(b *Block, a atom, size float64, script bool) {
	const xHeight = 0.43
	body := s.row(a.body, size, script)
	b.include(body, geom.Pt(b.Width, 0))
	top := min(-xHeight*size, body.Ink.Min.Y)
	if mark := accents[a.accent]; mark != 0 {
		o := s.outline(atom{char: mark, style: upright}, false)
		slant := 0.08 * -top
		b.add(o, geom.Pt(b.Width+body.Width/2+slant-o.Ink.Center().X*size, top+xHeight*size), size)
	} else if a.accent != "" {
		b.add(rule(geom.Box(0, -0.16, body.Width/size, 0.04)), geom.Pt(b.Width, top), size)
	}
	b.Width += body.Width
}

func (s *Setter) scripts(b *Block, a atom, size, overhang float64) {
	if len(a.sub)+len(a.sup)+a.primes == 0 {
		b.Width += overhang
		return
	}
	const scriptSize, rise, drop, dropUnderSup = 0.73, 0.38, 0.15, 0.25
	right := b.Width + overhang
	for range a.primes {
		// The font's prime is already small and raised.
		o := mathFace.outline('′')
		b.add(o, geom.Pt(right+(0.05-o.Ink.Min.X)*size, 0), size)
		right += (o.Ink.Size().X + 0.02) * size
	}
	sup, sub := s.row(a.sup, size*scriptSize, true), s.row(a.sub, size*scriptSize, true)
	b.include(sup, geom.Pt(right, -rise*size))
	depth := drop
	if len(a.sup)+a.primes > 0 {
		depth = dropUnderSup
	}
	b.include(sub, geom.Pt(b.Width, depth*size))
	b.Width = max(right+sup.Width, b.Width+sub.Width) + 0.05*size
}

func (s *Setter) outline(a atom, script bool) *Outline {
	text, wide := romanFace, wideSerif
	if script {
		text = scriptFace
	}
	if s.Sans {
		text, wide = sansFace, wideSans
	}
	r, faces := a.char, []*face{text, mathFace, wide, wideSans}
	_, isSymbol := mathSymbols().byChar[r]
	switch {
	case isSymbol && r > unicode.MaxASCII:
		r, faces[0], faces[1] = alphanumeric(r, formula), mathFace, text
	case a.style != prose && (!s.Sans || a.style != formula):
		if r = alphanumeric(r, a.style); r != a.char {
			faces[0] = mathFace
		}
	}
	for _, f := range faces {
		if o := f.outline(r); o != nil {
			return o
		}
	}
	if unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
		return &Outline{Ink: geom.Nothing}
	}
	if o := systemOutline(a.char); o != nil {
		return o
	}
	s.warn(fmt.Sprintf("no font has the character %q (U+%04X), so it is drawn as a box", a.char, a.char))
	return missingGlyph(a.char)
}
