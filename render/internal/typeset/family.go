package typeset

import (
	"cmp"
	"strings"

	"golang.org/x/image/font/sfnt"
)

// This file says what a format with real text must know of a glyph's font.

// Style is how another program would ask for a glyph's font.
type Style struct {
	// PostScript is the font's full name, without spaces.
	PostScript   string
	Family       string
	Italic, Bold bool
}

// Style returns the names of the font that o comes from.
// A letter of the math font counts as an italic or bold one of the text font, as that is how it is typed.
func (o *Outline) Style() Style {
	s := o.Face.style()
	if o.Face == mathFace && o.alphabet != prose {
		s.Family = latinRoman
		s.Italic = o.alphabet == formula
		s.Bold = o.alphabet == bold
	}
	return s
}

func (f *Face) style() Style {
	f.styleOnce.Do(func() {
		variant := f.name(sfnt.NameIDSubfamily)
		f.loadedStyle = Style{
			PostScript: f.name(sfnt.NameIDPostScript),
			Family:     cmp.Or(f.family, f.name(sfnt.NameIDTypographicFamily, sfnt.NameIDFamily)),
			Italic:     strings.Contains(variant, "Italic") || strings.Contains(variant, "Oblique"),
			Bold:       strings.Contains(variant, "Bold"),
		}
	})
	return f.loadedStyle
}

// name returns the first of the names that the font has.
func (f *Face) name(ids ...sfnt.NameID) string {
	for _, id := range ids {
		if name, err := f.open().Name(nil, id); err == nil {
			return name
		}
	}
	return "Unnamed"
}

// Space returns a glyph that shows nothing, and can carry the text of what is drawn as a path.
func Space() *Outline { return romanFace.outline(' ') }
