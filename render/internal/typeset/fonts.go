package typeset

import (
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavuserif"
	"codeberg.org/go-fonts/latin-modern/lmmath"
	"codeberg.org/go-fonts/latin-modern/lmmono10regular"
	"codeberg.org/go-fonts/latin-modern/lmroman10bold"
	"codeberg.org/go-fonts/latin-modern/lmroman10italic"
	"codeberg.org/go-fonts/latin-modern/lmroman10regular"
	"codeberg.org/go-fonts/latin-modern/lmroman8regular"
	"codeberg.org/go-fonts/latin-modern/lmsans10bold"
	"codeberg.org/go-fonts/latin-modern/lmsans10oblique"
	"codeberg.org/go-fonts/latin-modern/lmsans10regular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"fsmfig/render/internal/geom"
)

// Outline is the shape of a character, one em high, with its origin on the baseline.
type Outline struct {
	Char     rune
	Contours []geom.Curve
	Ink      geom.Rect
	Advance  float64
	// Face has this very shape at Index. It is nil for a rule, a stretched bracket and the like.
	Face  *Face
	Index uint16

	// typed is the character as one types it, and alphabet the style that made Char of it.
	typed    string
	alphabet style
}

// Face is a font.
type Face struct {
	// File returns the font's file, which must not be changed. Of a collection, the face is the first.
	File func() ([]byte, error)
	// Scale evens out faces that are drawn larger than Latin Modern.
	Scale float64

	open func() *sfnt.Font
	// family is the name that the font is installed under. It is empty if the file says so itself.
	family string

	styleOnce    sync.Once
	loadedStyle  Style
	shaperOnce   sync.Once
	loadedShaper *shaper

	mu       sync.Mutex
	buffer   sfnt.Buffer
	outlines map[rune]*Outline
	shaped   map[sfnt.GlyphIndex]*Outline
}

func embedded(data []byte, family string, scale float64) *Face {
	file := func() ([]byte, error) { return data, nil }
	return &Face{File: file, Scale: scale, family: family, open: sync.OnceValue(func() *sfnt.Font {
		f, err := sfnt.Parse(data)
		if err != nil {
			panic("typeset: an embedded font is damaged: " + err.Error())
		}
		return f
	})}
}

// dejaVuScale brings DejaVu's letters to the height of Latin Modern's.
const dejaVuScale = 0.86

const latinRoman, latinSans = "Latin Modern Roman", "Latin Modern Sans"

var (
	romanFace      = embedded(lmroman10regular.TTF, latinRoman, 1)
	scriptFace     = embedded(lmroman8regular.TTF, latinRoman, 1)
	sansFace       = embedded(lmsans10regular.TTF, latinSans, 1)
	boldFace       = embedded(lmroman10bold.TTF, latinRoman, 1)
	italicFace     = embedded(lmroman10italic.TTF, latinRoman, 1)
	sansBoldFace   = embedded(lmsans10bold.TTF, latinSans, 1)
	sansItalicFace = embedded(lmsans10oblique.TTF, latinSans, 1)
	monoFace       = embedded(lmmono10regular.TTF, "Latin Modern Mono", 1)
	mathFace       = embedded(lmmath.TTF, "Latin Modern Math", 1)
	wideSerif      = embedded(dejavuserif.TTF, "DejaVu Serif", dejaVuScale)
	wideSans       = embedded(dejavusans.TTF, "DejaVu Sans", dejaVuScale)
)

// unitsPerEm is the size at which glyphs are loaded.
const unitsPerEm = 1000

func (f *Face) ems(v fixed.Int26_6) float64 {
	return float64(v) / float64(fixed.I(1)) / unitsPerEm * f.Scale
}

// outline returns nil if the face lacks r.
func (f *Face) outline(r rune) *Outline {
	f.mu.Lock()
	defer f.mu.Unlock()
	o, known := f.outlines[r]
	if !known {
		if f.outlines == nil {
			f.outlines = map[rune]*Outline{}
		}
		o = f.load(r)
		f.outlines[r] = o
	}
	return o
}

func (f *Face) load(r rune) *Outline {
	index, err := f.open().GlyphIndex(&f.buffer, r)
	if err != nil || index == 0 {
		return nil
	}
	o := f.glyph(index)
	if o == nil {
		return nil
	}
	o.Char = r
	o.typed = string(r)
	if f == mathFace {
		letter, alphabet := unstyled(r)
		o.typed = string(letter)
		o.alphabet = alphabet
	}
	if r == '▷' || r == '◁' {
		o.shrink(triangleScale)
	}
	return o
}

// glyph returns nil if the glyph is damaged, or a picture.
func (f *Face) glyph(index sfnt.GlyphIndex) *Outline {
	advance, err := f.open().GlyphAdvance(&f.buffer, index, fixed.I(unitsPerEm), font.HintingNone)
	if err != nil {
		return nil
	}
	segments, err := f.open().LoadGlyph(&f.buffer, index, fixed.I(unitsPerEm), nil)
	if err != nil {
		return nil
	}
	contours := f.contours(segments)
	return &Outline{Contours: contours, Ink: inkOf(contours), Advance: f.ems(advance), Face: f, Index: uint16(index)}
}

// triangleScale brings the math font's triangles to the size of \triangleright.
const triangleScale = 0.6

func (o *Outline) shrink(scale float64) {
	for i, contour := range o.Contours {
		o.Contours[i] = contour.Map(stretching(scale, scale))
	}
	o.Advance *= scale
	o.Ink = inkOf(o.Contours)
	o.Face = nil
}

// contours converts a glyph's lines and quadratic curves to cubic ones.
func (f *Face) contours(segments sfnt.Segments) []geom.Curve {
	// A cubic's control points lie this far toward the one of the quadratic that it equals.
	const elevation = 2.0 / 3
	var contours []geom.Curve
	for _, s := range segments {
		var p [3]geom.Point
		for i, arg := range s.Args {
			p[i] = geom.Pt(f.ems(arg.X), f.ems(arg.Y))
		}
		if s.Op == sfnt.SegmentOpMoveTo || contours == nil {
			contours = append(contours, geom.Curve{p[0]})
			continue
		}
		c := &contours[len(contours)-1]
		switch s.Op {
		case sfnt.SegmentOpLineTo:
			*c = append(*c, geom.Polyline(c.End(), p[0])[1:]...)
		case sfnt.SegmentOpQuadTo:
			*c = append(*c, c.End().Toward(p[0], elevation), p[1].Toward(p[0], elevation), p[1])
		default:
			*c = append(*c, p[:]...)
		}
	}
	return contours
}

func inkOf(contours []geom.Curve) geom.Rect {
	// Fonts have a point at each extreme, so few steps are enough.
	const steps = 4
	ink := geom.Nothing
	for _, c := range contours {
		if c.Pieces() > 0 {
			ink = ink.Union(geom.Bounds(c.Flatten(steps)...))
		}
	}
	return ink
}

// Kern returns the adjustment between two neighbouring glyphs, in ems.
func Kern(left, right *Outline) float64 {
	if left == nil || left.Face == nil || left.Face != right.Face {
		return 0
	}
	f := left.Face
	f.mu.Lock()
	defer f.mu.Unlock()
	first := sfnt.GlyphIndex(left.Index)
	second := sfnt.GlyphIndex(right.Index)
	k, err := f.open().Kern(&f.buffer, first, second, fixed.I(unitsPerEm), font.HintingNone)
	if err != nil {
		return 0
	}
	return f.ems(k)
}

// rule is a filled rectangle.
func rule(r geom.Rect) *Outline {
	return &Outline{Contours: []geom.Curve{r.Outline()}, Ink: r, Advance: r.Max.X}
}

// missingGlyph is the hollow box that stands for a character no font has.
func missingGlyph(r rune) *Outline {
	// It is as large as a capital, in ems.
	const bearing, width, height = 0.08, 0.5, 0.68
	box := geom.Box(bearing, -height, width, height)
	hole := box.Grown(-ruleThickness)
	// A contour that runs the other way round cuts a hole.
	mirrored := func(p geom.Point) geom.Point { return geom.Pt(hole.Min.X+hole.Max.X-p.X, p.Y) }
	contours := []geom.Curve{box.Outline(), hole.Outline().Map(mirrored)}
	return &Outline{Char: r, Contours: contours, Ink: box, Advance: width + 2*bearing, typed: string(r)}
}
