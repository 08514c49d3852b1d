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

	face  *face
	index sfnt.GlyphIndex
}

type face struct {
	open func() *sfnt.Font
	// scale evens out faces that are drawn larger than Latin Modern.
	scale float64

	mu       sync.Mutex
	buffer   sfnt.Buffer
	outlines map[rune]*Outline
}

func embedded(data []byte, scale float64) *face {
	return &face{scale: scale, open: sync.OnceValue(func() *sfnt.Font {
		f, err := sfnt.Parse(data)
		if err != nil {
			panic("typeset: an embedded font is damaged: " + err.Error())
		}
		return f
	})}
}

// dejaVuScale brings DejaVu's letters to the height of Latin Modern's.
const dejaVuScale = 0.86

var (
	romanFace      = embedded(lmroman10regular.TTF, 1)
	scriptFace     = embedded(lmroman8regular.TTF, 1)
	sansFace       = embedded(lmsans10regular.TTF, 1)
	boldFace       = embedded(lmroman10bold.TTF, 1)
	italicFace     = embedded(lmroman10italic.TTF, 1)
	sansBoldFace   = embedded(lmsans10bold.TTF, 1)
	sansItalicFace = embedded(lmsans10oblique.TTF, 1)
	monoFace       = embedded(lmmono10regular.TTF, 1)
	mathFace       = embedded(lmmath.TTF, 1)
	wideSerif      = embedded(dejavuserif.TTF, dejaVuScale)
	wideSans       = embedded(dejavusans.TTF, dejaVuScale)
)

// unitsPerEm is the size at which glyphs are loaded.
const unitsPerEm = 1000

func (f *face) ems(v fixed.Int26_6) float64 {
	return float64(v) / float64(fixed.I(1)) / unitsPerEm * f.scale
}

// outline returns nil if the face lacks r.
func (f *face) outline(r rune) *Outline {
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

func (f *face) load(r rune) *Outline {
	index, err := f.open().GlyphIndex(&f.buffer, r)
	if err != nil || index == 0 {
		return nil
	}
	advance, err := f.open().GlyphAdvance(&f.buffer, index, fixed.I(unitsPerEm), font.HintingNone)
	if err != nil {
		return nil
	}
	segments, err := f.open().LoadGlyph(&f.buffer, index, fixed.I(unitsPerEm), nil)
	if err != nil {
		return nil
	}
	o := &Outline{Char: r, Contours: f.contours(segments), Advance: f.ems(advance), face: f, index: index}
	if r == '▷' || r == '◁' {
		o.shrink(triangleScale)
	}
	o.Ink = inkOf(o.Contours)
	return o
}

// triangleScale brings the math font's triangles to the size of \triangleright.
const triangleScale = 0.6

func (o *Outline) shrink(scale float64) {
	for i, contour := range o.Contours {
		o.Contours[i] = contour.Map(stretching(scale, scale))
	}
	o.Advance *= scale
}

// contours converts a glyph's lines and quadratic curves to cubic ones.
func (f *face) contours(segments sfnt.Segments) []geom.Curve {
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

// kern returns the adjustment between two neighbouring glyphs, in ems.
func kern(left, right *Outline) float64 {
	if left == nil || left.face == nil || left.face != right.face {
		return 0
	}
	f := left.face
	f.mu.Lock()
	defer f.mu.Unlock()
	k, err := f.open().Kern(&f.buffer, left.index, right.index, fixed.I(unitsPerEm), font.HintingNone)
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
	return &Outline{Char: r, Contours: contours, Ink: box, Advance: width + 2*bearing}
}
