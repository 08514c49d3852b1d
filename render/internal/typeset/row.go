package typeset

import (
	"cmp"
	"slices"
	"strings"

	"fsmfig/render/internal/geom"
)

// This file sets atoms side by side, by TeX's rules and in its proportions.

// Spaces in TeX's mu, of which an em has muPerEm.
const (
	muPerEm     = 18
	thinSpace   = 3
	mediumSpace = 4
	thickSpace  = 5
	wordSpace   = 6
)

// Lengths in ems.
const (
	xHeight = 0.43
	// italicSlack keeps what follows a slanted letter from touching it.
	italicSlack   = 0.01
	ruleThickness = 0.04
	// overlineRise is how far above the ink the top of an overline lies.
	overlineRise = 0.16
	// underlineGap parts an underline from the ink above it.
	underlineGap = 0.12

	superscriptRise = 0.38
	subscriptDrop   = 0.15
	// stackedDrop is that of a subscript under a superscript or a prime.
	stackedDrop  = 0.25
	afterScripts = 0.05
	beforePrime  = 0.05
	afterPrime   = 0.02
)

const (
	// scriptScale is the ratio of LaTeX's 8-point scripts to its 11-point text.
	scriptScale = 0.73
	// accentSlant moves an accent to the right by this share of its height, over a slanted letter.
	accentSlant = 0.08
)

// classAt returns the class of an atom in its place. An operator that lacks an operand is a mere sign.
func classAt(atoms []atom, i int) class {
	c := atoms[i].class()
	if c != binary {
		return c
	}
	hasLeft := i > 0 && atoms[i-1].class() == ordinary && atoms[i-1].style != prose
	hasRight := i < len(atoms)-1 && atoms[i+1].class() != punctuation && !atoms[i+1].isClosing()
	if hasLeft && hasRight {
		return binary
	}
	return ordinary
}

func (a atom) isClosing() bool { return a.isMath() && strings.ContainsRune(")]}⟩⌋⌉", a.char) }

// roomBefore follows TeX's table of spaces, in mu.
func roomBefore(atoms []atom, i int) int {
	if i == 0 {
		return 0
	}
	left := classAt(atoms, i-1)
	right := classAt(atoms, i)
	besideProse := atoms[i-1].style == prose || atoms[i].style == prose
	switch {
	case left == punctuation:
		return thinSpace
	case besideProse, left == opening, right == punctuation, atoms[i].isClosing():
		return 0
	case (left == relation) != (right == relation):
		return thickSpace
	case left == binary, right == binary:
		return mediumSpace
	case left == operator && right != opening, right == operator:
		return thinSpace
	}
	return 0
}

// row sets atoms on one baseline. Within a script, operators get no room.
func (s *Setter) row(atoms []atom, size float64, script bool) Block {
	b := Block{Ink: geom.Nothing}
	var previous *Outline
	atoms = s.arranged(atoms)
	for i, a := range atoms {
		first := len(b.Glyphs)
		b.Width += float64(a.space) / muPerEm * size
		if !script {
			b.Width += float64(roomBefore(atoms, i)) / muPerEm * size
		}
		overhang := 0.0
		switch {
		case a.run != nil:
			b.addRun(a.run, size)
			previous = nil
		case a.char != 0:
			o := s.outline(a, script)
			if a.style == formula {
				overhang = italicCorrection(o) * size
			} else {
				b.Width += Kern(previous, o) * size
			}
			b.add(o, geom.Pt(b.Width, 0), size)
			b.Width += o.Advance * size
			previous = o
		case a.body != nil:
			s.group(&b, a, size, script)
		case a.stack != nil:
			s.stacked(&b, a.stack, size, script)
		}
		s.scripts(&b, a, size, overhang)
		for j := first; j < len(b.Glyphs); j++ {
			b.Glyphs[j].rank = a.rank
		}
	}
	slices.SortStableFunc(b.Glyphs, func(g, h Glyph) int { return cmp.Compare(g.rank, h.rank) })
	return b
}

// italicCorrection is how far a glyph's ink reaches past its advance, in ems.
func italicCorrection(o *Outline) float64 {
	if o.Ink.Empty() {
		return 0
	}
	return max(0, o.Ink.Max.X-o.Advance+italicSlack)
}

// group appends a group to b, in its colour and with its accent.
func (s *Setter) group(b *Block, a atom, size float64, script bool) {
	body := s.row(a.body, size, script)
	if a.accent != "" {
		s.accent(&body, a.accent, size)
	}
	for i, g := range body.Glyphs {
		if a.color.A != 0 && g.Color.A == 0 {
			body.Glyphs[i].Color = s.toned(a.color)
		}
	}
	b.append(body)
}

// append puts part after what b has.
func (b *Block) append(part Block) {
	b.include(part, geom.Pt(b.Width, 0))
	b.Width += part.Width
}

func (s *Setter) accent(body *Block, name string, size float64) {
	top := min(-xHeight*size, body.Ink.Min.Y)
	switch name {
	case "overline":
		body.add(rule(geom.Box(0, -overlineRise, body.Width/size, ruleThickness)), geom.Pt(0, top), size)
	case "underline":
		body.add(rule(geom.Box(0, underlineGap, body.Width/size, ruleThickness)), geom.Pt(0, body.depth()), size)
	default:
		// The font draws an accent at the height for a small letter.
		o := s.outline(atom{char: accents[name], style: upright}, false)
		middle := body.Width/2 + accentSlant*-top
		body.add(o, geom.Pt(middle-o.Ink.Center().X*size, top+xHeight*size), size)
	}
}

// scripts appends the scripts of a to b. A subscript tucks under the overhang of a slanted base.
func (s *Setter) scripts(b *Block, a atom, size, overhang float64) {
	hasAbove := len(a.sup) > 0 || a.primes > 0
	if !hasAbove && len(a.sub) == 0 {
		b.Width += overhang
		return
	}
	drop := subscriptDrop
	if hasAbove {
		drop = stackedDrop
	}
	sub := s.row(a.sub, size*scriptScale, true)
	b.include(sub, geom.Pt(b.Width, drop*size))

	right := b.Width + overhang
	for range a.primes {
		// The font's prime is already small and raised.
		o := mathFace.outline('′')
		b.add(o, geom.Pt(right+(beforePrime-o.Ink.Min.X)*size, 0), size)
		right += (o.Ink.Size().X + afterPrime) * size
	}
	sup := s.row(a.sup, size*scriptScale, true)
	b.include(sup, geom.Pt(right, -superscriptRise*size))
	b.Width = max(right+sup.Width, b.Width+sub.Width) + afterScripts*size
}
