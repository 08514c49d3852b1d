package paint

import (
	"encoding/base64"
	"fmt"
	"hash/crc32"
	"strings"
	"unicode"

	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/subset"
	"fsmfig/render/internal/typeset"
)

// This file embeds the used part of each font in an SVG.

// svgFontKey tells fonts apart. The math font is several, as its italic q and its bold q are both typed q.
type svgFontKey struct {
	face  *typeset.Face
	style typeset.Style
	// shaped says that the browser chooses the glyphs, by the font's own rules.
	shaped bool
}

type svgFont struct {
	svgFontKey
	letters map[rune]uint16
	kerns   map[[2]rune]float64
	glyphs  []uint16 // those that were shaped
	// families is the value of font-family.
	families string
}

type svgFonts struct {
	byKey map[svgFontKey]*svgFont
	// rules is the style sheet that holds the fonts.
	rules string
}

func newSVGFonts(s *scene.Scene, frame int) *svgFonts {
	all := &svgFonts{byKey: map[svgFontKey]*svgFont{}}
	var list []*svgFont
	walk(s, frame, textCanvas(func(b typeset.Block) {
		for _, sp := range spans(b.Glyphs) {
			if !sp.isText() {
				continue
			}
			key := sp.font()
			if all.byKey[key] == nil {
				all.byKey[key] = &svgFont{svgFontKey: key, letters: map[rune]uint16{}, kerns: map[[2]rune]float64{}}
				list = append(list, all.byKey[key])
			}
			all.byKey[key].note(sp)
		}
	}))
	for _, f := range list {
		all.rules += f.embed()
	}
	return all
}

func (f *svgFont) note(sp span) {
	for i, g := range sp {
		if f.shaped {
			f.glyphs = append(f.glyphs, g.Index)
			continue
		}
		f.letters[firstRune(g.Text)] = g.Index
		if i == 0 {
			continue
		}
		if kern := typeset.Kern(sp[i-1].Outline, g.Outline); kern != 0 {
			f.kerns[[2]rune{firstRune(sp[i-1].Text), firstRune(g.Text)}] = kern / f.face.Scale
		}
	}
}

func (f *svgFont) webFont() ([]byte, error) {
	file, err := f.face.File()
	if err != nil {
		return nil, err
	}
	if f.shaped {
		return subset.ForShaping(file, f.glyphs)
	}
	return subset.ForLetters(file, f.letters, f.kerns)
}

// embed names the font, and returns its rule. A font that cannot be cut down has none, and is left to the reader.
func (f *svgFont) embed() string {
	f.families = installedFamilies(f.style.Family)
	data, err := f.webFont()
	if err != nil {
		return ""
	}
	// The name follows from the content, so that figures inlined in one page do not take each other's fonts.
	name := fmt.Sprintf("fsmfig-%08x", crc32.ChecksumIEEE(data))
	f.families = name + ", " + f.families
	const rule = "@font-face{font-family:%s;font-style:%s;font-weight:%s;src:url(data:font/woff;base64,%s)}\n"
	return fmt.Sprintf(rule, name, f.slant(), f.weight(), base64.StdEncoding.EncodeToString(data))
}

func (f *svgFont) slant() string {
	if f.style.Italic {
		return "italic"
	}
	return "normal"
}

func (f *svgFont) weight() string {
	if f.style.Bold {
		return "bold"
	}
	return "normal"
}

// onlyPlain keeps the ASCII letters and digits of a font's name, and the given signs, so that it needs no escapes.
func onlyPlain(name, signs string) string {
	return strings.Map(func(r rune) rune {
		isAlphanumeric := r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r))
		if isAlphanumeric || strings.ContainsRune(signs, r) {
			return r
		}
		return -1
	}, name)
}

// installedFamilies lists what an editor should use, as few read embedded fonts: the font itself, then its like.
func installedFamilies(family string) string {
	like := "'Times New Roman', serif"
	switch {
	case strings.Contains(family, "Mono"):
		like = "monospace"
	case strings.Contains(family, "Sans"):
		like = "Arial, sans-serif"
	}
	return "'" + onlyPlain(family, " -") + "', " + like
}
