package typeset

import (
	"fmt"

	"fsmfig/render/internal/geom"
)

// This file has the stacks that hold at most one formula: roots, rules and phantoms.

// indexTuck moves a root's sign under its index, in mu.
const indexTuck = 8

// root reads [index]{radicand}. The index is a script before the sign.
func (p *mathParser) root(s style, depth int) []atom {
	var atoms []atom
	if p.accept("[") {
		index := emptyBase()
		index.sup = p.sequence(s, depth, "]", "}")
		p.accept("]")
		atoms = []atom{index, spaceAtom(-indexTuck)}
	}
	return append(atoms, stack{kind: radical}.of(p.argument(s, depth))...)
}

// bar reads [rise]{width}{height}. One with no area is a strut, which the figure does not need.
func (p *mathParser) bar() []atom {
	const longest = 10 // ems
	ems := func(length string) float64 { return max(-longest, min(muOf(length)/muPerEm, longest)) }
	rise := ems(p.bracketed())
	width := ems(p.keyword())
	height := ems(p.keyword())
	if width <= 0 || height <= 0 {
		return []atom{}
	}
	return stack{kind: filledBar, box: geom.Box(0, -rise-height, width, height)}.of()
}

// plainBar spells a rule as the character that looks most like it.
func plainBar(box geom.Rect) string {
	const slender = 2
	switch size := box.Size(); {
	case size.X > slender*size.Y:
		return "_"
	case size.Y > slender*size.X:
		return "|"
	}
	return "■"
}

// setBar keeps a rule's size within a script, as TeX does.
func setBar(box geom.Rect, size float64, script bool) Block {
	if script {
		size /= scriptScale
	}
	b := Block{Ink: geom.Nothing, Width: box.Max.X * size}
	b.add(rule(box), geom.Point{}, size)
	return b
}

func texBar(box geom.Rect) string {
	size := box.Size()
	return fmt.Sprintf(`\rule[%.3fem]{%.3fem}{%.3fem}`, 0-box.Max.Y, size.X, size.Y)
}

// tallSignScale is for the larger root signs, which LaTeX takes from a 10-point font in 11-point text.
const tallSignScale = 10.0 / 11

// underRoot puts a sign before a formula and a line over it. The sign grows to hold the formula.
func underRoot(body Block, size float64) Block {
	const leastGap = 1.25 * ruleThickness
	usual := mathFace.outline('√')
	usualHeight := usual.Ink.Size().Y
	needed := (body.height()+body.depth())/size + leastGap + ruleThickness
	height := usualHeight
	for step := 1; height < needed; step++ {
		height = tallSignScale * delimiterHeight(step)
	}
	// As in TeX, spare room is shared between the top and the bottom.
	top := -(body.height()/size + leastGap + ruleThickness + (height-needed)/2)

	sign := &Outline{Char: '√', Advance: usual.Advance, typed: usual.typed}
	for _, contour := range usual.Contours {
		sign.Contours = append(sign.Contours, contour.Map(func(p geom.Point) geom.Point {
			return geom.Pt(p.X, top+(p.Y-usual.Ink.Min.Y)*height/usualHeight)
		}))
	}
	sign.Ink = inkOf(sign.Contours)

	b := Block{Ink: geom.Nothing, Width: sign.Advance * size}
	b.add(sign, geom.Point{}, size)
	b.add(rule(geom.Box(0, top, body.Width/size, ruleThickness)), geom.Pt(b.Width, 0), size)
	b.append(body)
	return b
}
