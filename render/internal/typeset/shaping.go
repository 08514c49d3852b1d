package typeset

import (
	"bytes"
	"slices"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
	"golang.org/x/image/font/sfnt"

	"fsmfig/render/internal/geom"
)

// This file has HarfBuzz choose and place the glyphs of Arabic, Hebrew, Indic and other such scripts.

// Run is text of one script and direction, shaped in one face.
type Run struct {
	// Text is in the order of reading.
	Text        string
	RightToLeft bool
	// Advance is in ems.
	Advance float64

	glyphs []Glyph // from left to right, one em high
}

// Origin returns the left end of the baseline of a run that begins with the given glyph.
func (r *Run) Origin(first Glyph) geom.Point { return first.At.Sub(r.glyphs[0].At.Times(first.Size)) }

// addRun puts a run after what b has.
func (b *Block) addRun(r *Run, size float64) {
	for _, g := range r.glyphs {
		g.At = g.At.Times(size).Add(geom.Pt(b.Width, 0))
		g.Size = size
		b.place(g)
	}
	b.Width += r.Advance * size
}

// setting is what the characters of one run share. With no face, a character is set alone.
type setting struct {
	face   *Face
	script language.Script
	level  uint8
}

// shapedParts joins characters into runs, in the order of reading.
func (s *Setter) shapedParts(atoms []atom) []part {
	atoms = slices.DeleteFunc(slices.Clone(atoms), func(a atom) bool { return isDirectionControl(a.char) })
	settings := s.settings(atoms)
	var parts []part
	for start := 0; start < len(atoms); {
		first := atoms[start]
		end := start + 1
		if how := settings[start]; how.face != nil {
			for end < len(atoms) && settings[end] == how {
				end++
			}
			first.run = how.face.shape(characters(atoms[start:end]), how.script, first.readsLeft())
			first.char = objectCharacter
		} else if isShaped(first.char) {
			first.run = s.lone(first)
			first.char = objectCharacter
		}
		parts = append(parts, part{atoms: []atom{first}, level: first.level})
		start = end
	}
	return parts
}

// lone returns a run of one character that no font can shape.
func (s *Setter) lone(a atom) *Run {
	o := s.outline(a, false)
	run := &Run{Text: string(a.char), Advance: o.Advance}
	run.glyphs = []Glyph{{Outline: o, Size: 1, Text: run.Text}}
	return run
}

func characters(atoms []atom) []rune {
	var text []rune
	for _, a := range atoms {
		text = append(text, a.char)
	}
	return text
}

// settings chooses how each character is set. The letters of a script share a face, if one has them all.
func (s *Setter) settings(atoms []atom) []setting {
	scripts := scriptsOf(atoms)
	letters := map[language.Script][]rune{}
	for i, a := range atoms {
		if isShaped(a.char) {
			letters[scripts[i]] = append(letters[scripts[i]], a.char)
		}
	}
	faces := map[language.Script]*Face{}
	for script, text := range letters {
		faces[script] = s.shapingFace(text)
	}

	settings := make([]setting, len(atoms))
	for i, a := range atoms {
		f := faces[scripts[i]]
		switch {
		case f != nil && f.covers(a.char):
		case isShaped(a.char):
			f = s.shapingFace([]rune{a.char})
		case a.readsLeft() && wideSans.covers(a.char):
			f = wideSans // so that a bracket is mirrored
		default:
			f = nil
		}
		settings[i] = setting{face: f, script: scripts[i], level: a.level}
	}
	return settings
}

// scriptsOf returns the shaped script that each character goes with, or 0.
// Spaces and signs go with the letters beside them at their level.
func scriptsOf(atoms []atom) []language.Script {
	scripts := make([]language.Script, len(atoms))
	for i, a := range atoms {
		if script := language.LookupScript(a.char); isShaped(a.char) && script.Strong() {
			scripts[i] = script
		}
	}
	follow := func(i, neighbour int) {
		a := atoms[i]
		isNeutral := scripts[i] == 0 && !language.LookupScript(a.char).Strong() && !isDigit(a.char)
		if isNeutral && a.level == atoms[neighbour].level {
			scripts[i] = scripts[neighbour]
		}
	}
	for i := 1; i < len(atoms); i++ {
		follow(i, i-1)
	}
	for i := len(atoms) - 2; i >= 0; i-- {
		if atoms[i].readsLeft() || isShaped(atoms[i].char) {
			follow(i, i+1)
		}
	}
	return scripts
}

// shapingFace returns the first face that has all the letters, or nil.
func (s *Setter) shapingFace(letters []rune) *Face {
	suits := func(f *Face) bool {
		lacks := func(r rune) bool { return !f.covers(r) }
		return !slices.ContainsFunc(letters, lacks) && f.shaper() != nil
	}
	if suits(wideSans) {
		return wideSans
	}
	return machineFonts().forScript(scriptName(letters), s.Sans, suits)
}

// scriptName returns Unicode's name for the script of the first letter that has its own.
func scriptName(letters []rune) string {
	for _, r := range letters {
		for name, table := range unicode.Scripts {
			if name != "Common" && name != "Inherited" && unicode.Is(table, r) {
				return name
			}
		}
	}
	return ""
}

// covers reports whether f can shape r. Joiners need no glyph.
func (f *Face) covers(r rune) bool { return unicode.Is(unicode.Join_Control, r) || f.outline(r) != nil }

// shaper is a face as HarfBuzz reads it, with the buffer that remembers its plans.
type shaper struct {
	font   *harfbuzz.Font
	buffer *harfbuzz.Buffer
	perEm  float64
}

// shaper returns nil if HarfBuzz cannot read the face.
func (f *Face) shaper() *shaper {
	f.shaperOnce.Do(func() {
		data, err := f.File()
		if err != nil {
			return
		}
		faces, err := font.ParseTTC(bytes.NewReader(data))
		if err != nil || len(faces) == 0 {
			return
		}
		first := faces[0]
		f.loadedShaper = &shaper{harfbuzz.NewFont(first), harfbuzz.NewBuffer(), float64(first.Upem())}
	})
	return f.loadedShaper
}

func (f *Face) shape(text []rune, script language.Script, rightToLeft bool) *Run {
	s := f.shaper()
	f.mu.Lock()
	defer f.mu.Unlock()
	b := s.buffer
	b.Clear()
	b.AddRunes(text, 0, len(text))
	b.Props = harfbuzz.SegmentProperties{Script: script, Direction: harfbuzz.LeftToRight}
	if rightToLeft {
		b.Props.Direction = harfbuzz.RightToLeft
	}
	b.Shape(s.font, nil)

	run := &Run{Text: string(text), RightToLeft: rightToLeft}
	unit := f.Scale / s.perEm
	for i, spelt := range glyphTexts(text, b, rightToLeft) {
		place := b.Pos[i]
		at := geom.Pt(run.Advance+float64(place.XOffset)*unit, -float64(place.YOffset)*unit)
		o := f.shapedOutline(sfnt.GlyphIndex(b.Info[i].Glyph))
		run.glyphs = append(run.glyphs, Glyph{Outline: o, At: at, Size: 1, Text: spelt, Run: run})
		run.Advance += float64(place.XAdvance) * unit
	}
	return run
}

// glyphTexts shares the characters of each cluster among its glyphs, from left to right.
func glyphTexts(text []rune, b *harfbuzz.Buffer, rightToLeft bool) []string {
	starts := []int{len(text)}
	for _, g := range b.Info {
		starts = append(starts, g.Cluster)
	}
	slices.Sort(starts)
	starts = slices.Compact(starts)

	texts := make([]string, len(b.Info))
	var rest []rune
	for i, g := range b.Info {
		if i == 0 || g.Cluster != b.Info[i-1].Cluster {
			n, _ := slices.BinarySearch(starts, g.Cluster)
			rest = slices.Clone(text[g.Cluster:starts[n+1]])
			if rightToLeft {
				slices.Reverse(rest)
			}
		}
		share := min(len(rest), 1)
		switch {
		case i+1 == len(b.Info), b.Info[i+1].Cluster != g.Cluster:
			share = len(rest)
		case rightToLeft:
			// The letter comes after its vowel marks, and speaks for them. A viewer would take them for other lines.
			share = 0
		}
		texts[i] = string(rest[:share])
		rest = rest[share:]
	}
	return texts
}

// shapedOutline returns a glyph that perhaps no character maps to. The caller holds the lock.
func (f *Face) shapedOutline(index sfnt.GlyphIndex) *Outline {
	if o, known := f.shaped[index]; known {
		return o
	}
	o := f.glyph(index)
	if o == nil {
		o = missingGlyph(unicode.ReplacementChar)
	}
	if f.shaped == nil {
		f.shaped = map[sfnt.GlyphIndex]*Outline{}
	}
	f.shaped[index] = o
	return o
}
