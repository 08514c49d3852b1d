package typeset

import (
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavuserif"
	"codeberg.org/go-fonts/latin-modern/lmmath"
	"codeberg.org/go-fonts/latin-modern/lmroman10regular"
	"codeberg.org/go-fonts/latin-modern/lmroman8regular"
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

var (
	romanFace  = embedded(lmroman10regular.TTF, 1)
	scriptFace = embedded(lmroman8regular.TTF, 1)
	sansFace   = embedded(lmsans10regular.TTF, 1)
	mathFace   = embedded(lmmath.TTF, 1)
	wideSerif  = embedded(dejavuserif.TTF, 0.86)
	wideSans   = embedded(dejavusans.TTF, 0.86)
)

// unitsPerEm is the size at which glyphs are loaded.
const unitsPerEm = 1000

func (f *face) ems(v fixed.Int26_6) float64 { return float64(v) / 64 / unitsPerEm * f.scale }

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
	o := &Outline{Char: r, Ink: geom.Nothing, Advance: f.ems(advance), face: f, index: index}
	for _, s := range segments {
		var p [3]geom.Point
		for i, arg := range s.Args {
			p[i] = geom.Pt(f.ems(arg.X), f.ems(arg.Y))
		}
		if s.Op == sfnt.SegmentOpMoveTo || o.Contours == nil {
			o.Contours = append(o.Contours, geom.Curve{p[0]})
			continue
		}
		c := &o.Contours[len(o.Contours)-1]
		switch s.Op {
		case sfnt.SegmentOpLineTo:
			*c = append(*c, geom.Polyline(c.End(), p[0])[1:]...)
		case sfnt.SegmentOpQuadTo:
			*c = append(*c, c.End().Toward(p[0], 2.0/3), p[1].Toward(p[0], 2.0/3), p[1])
		default:
			*c = append(*c, p[:]...)
		}
	}
	for _, c := range o.Contours {
		if c.Pieces() > 0 {
			o.Ink = o.Ink.Union(geom.Bounds(c.Flatten(4)...))
		}
	}
	return o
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
	o := rule(geom.Box(0.08, -0.68, 0.5, 0.68))
	hole := o.Ink.Grown(-0.04)
	mirrored := func(p geom.Point) geom.Point { return geom.Pt(hole.Min.X+hole.Max.X-p.X, p.Y) }
	o.Char, o.Advance, o.Contours = r, 0.66, append(o.Contours, hole.Outline().Map(mirrored))
	return o
}
