package tikz

import (
	"strings"
)

// This file has the keys for places, courses, sizes and transformations.

// autoSides gives the side of a label for each value of the key auto. Any other turns it off.
var autoSides = map[string]float64{"": 1, "left": 1, "right": -1}

func (p *interpreter) applyPlacement(s *settings, key, value string, at place) bool {
	if direction, isSide := directions[key]; isSide {
		p.placeBeside(s, direction, value, at)
		return true
	}
	if side, isOld := strings.CutSuffix(key, " of"); isOld && directions[side] != 0 {
		other := p.locate(value, s, at)
		s.at = &other
		s.anchor = 0
		s.shift += scaled(unit(directions[side]), imag(s.nodeDistance))
		return true
	}
	switch key {
	case "at":
		found := p.locate(strings.TrimSuffix(strings.TrimPrefix(value, "("), ")"), s, at)
		s.at = &found
	case "anchor":
		s.anchor = anchors[value]
	case "node distance":
		s.nodeDistance, _ = distancesOf(value)
	case "on grid":
		s.isOnGrid = value != "false"
	case "auto":
		s.autoSide = autoSides[value]
	case "swap", "'":
		s.isSwapped = !s.isSwapped
	case "pos":
		s.along = numberOr(value, 0)
		s.hasAlong = true
	case "fit":
		p.fit(s, value, at)
	default:
		return false
	}
	return true
}

// distancesOf reads "1cm", or "1cm and 2cm" with the vertical one first.
func distancesOf(value string) (both point, isPair bool) {
	vertical, horizontal, isPair := strings.Cut(value, "and")
	if !isPair {
		horizontal = vertical
	}
	return complex(distanceOf(horizontal), distanceOf(vertical)), isPair
}

// placeBeside carries out right, right=2pt, right=of p and right=1cm of p.
func (p *interpreter) placeBeside(s *settings, direction point, value string, at place) {
	s.anchor = -direction
	amount, name, isRelative := strings.Cut(value, "of ")
	if !isRelative && value == "" {
		return
	}
	step := stretched(direction, s.nodeDistance)
	if strings.TrimSpace(amount) != "" {
		distances, isPair := distancesOf(amount)
		step = stretched(direction, distances)
		if !isPair {
			step = stretched(unit(direction), distances)
		}
	}
	s.shift += step
	if !isRelative {
		return
	}
	other := p.locate(name, s, at)
	if s.isOnGrid {
		s.anchor = 0
	} else if other.node != nil && !other.isAnchor {
		other.point = other.node.border(direction)
	}
	s.at = &other
}

func (p *interpreter) fit(s *settings, list string, at place) {
	s.fitted = []*node{}
	for in := cursorOver(list, at); in.peek() == '('; {
		if found := p.locate(in.parenthesized(), s, at); found.node != nil {
			s.fitted = append(s.fitted, found.node)
		}
	}
}

func (p *interpreter) applyCourse(s *settings, key, value string, at place) bool {
	c := &s.course
	switch key {
	case "bend left", "bend right":
		c.bendAngle = numberOr(value, c.bendAngle)
		c.out = c.bendAngle
		if key == "bend right" {
			c.out = -c.out
		}
		c.in = halfTurn - c.out
		c.isRelative = true
		c.isCurved = true
	case "bend angle":
		c.bendAngle = numberOr(value, c.bendAngle)
	case "out":
		c.out = numberOr(value, c.out)
		c.isCurved = true
	case "in":
		c.in = numberOr(value, c.in)
		c.isCurved = true
	case "relative":
		c.isRelative = value != "false"
	case "looseness":
		c.looseness = numberOr(value, 1)
	case "distance", "min distance":
		c.reach = lengthOf(value)
	case "line to":
		c.isCurved = false
	case "loop":
		const loopLooseness = 8
		c.isLoop = true
		c.looseness = loopLooseness
		p.apply(s, "every loop", at)
	default:
		return false
	}
	return true
}

var shapes = map[string]shape{
	"circle": round, "ellipse": round, "circle split": round, "ellipse split": round, "rounded rectangle": round,
	"rectangle": rectangle, "rectangle split": rectangle, "diamond": rectangle, "regular polygon": rectangle,
	"isosceles triangle": rectangle, "signal": rectangle, "cylinder": rectangle, "chamfered rectangle": rectangle,
	"star": rectangle, "trapezium": rectangle, "cloud": rectangle, "coordinate": pointShape,
}

func (s *settings) applySize(key, value string) bool {
	if key == "shape" {
		key = value
	}
	if named, isShape := shapes[key]; isShape {
		s.shape = named
		s.isOval = !strings.HasPrefix(key, "circle")
		return true
	}
	switch key {
	case "minimum size":
		s.leastSize = scaled(1+1i, lengthOf(value))
	case "minimum width":
		s.leastSize = complex(lengthOf(value), imag(s.leastSize))
	case "minimum height":
		s.leastSize = complex(real(s.leastSize), lengthOf(value))
	case "inner sep":
		s.padding = lengthOf(value)
	case "shorten >", "shorten <":
		s.trim = max(s.trim, lengthOf(value))
	case "radius":
		s.radius = s.radiiOf(value)
	case "x radius":
		s.radius = complex(real(s.radiiOf(value)), imag(s.radius))
	case "y radius":
		s.radius = complex(real(s.radius), imag(s.radiiOf(value)))
	case "start angle":
		s.arcStart = numberOr(value, 0)
	case "end angle":
		s.arcFinish = numberOr(value, 0)
	case "delta angle":
		s.arcFinish = s.arcStart + numberOr(value, 0)
	default:
		return false
	}
	return true
}

// radiiOf reads "1" or "1 and 2", with the horizontal one first.
func (s *settings) radiiOf(value string) point {
	horizontal, vertical, isPair := strings.Cut(value, "and")
	if !isPair {
		vertical = horizontal
	}
	radii, _ := s.pair(horizontal, vertical)
	return radii
}

func (p *interpreter) applyTransform(s *settings, key, value string, at place) bool {
	f := &s.frame
	switch key {
	case "xshift":
		f.origin += scaled(f.x, lengthOf(value))
	case "yshift":
		f.origin += scaled(f.y, lengthOf(value))
	case "shift":
		if in := cursorOver(value, at); in.peek() == '(' {
			f.origin = p.locate(in.parenthesized(), s, at).point
		}
	case "scale":
		f.x = scaled(f.x, numberOr(value, 1))
		f.y = scaled(f.y, numberOr(value, 1))
	case "xscale":
		f.x = scaled(f.x, numberOr(value, 1))
	case "yscale":
		f.y = scaled(f.y, numberOr(value, 1))
	case "rotate":
		turn := heading(numberOr(value, 0))
		*f = frame{f.origin, f.vector(turn), f.vector(turn * 1i)}
	case "x", "y":
		s.setAxis(key, value)
	default:
		return false
	}
	return true
}

func (s *settings) setAxis(key, value string) {
	length := lengthOf(value)
	switch {
	case length == 0:
	case key == "x":
		s.axes.x = complex(length, 0)
	default:
		s.axes.y = complex(0, length)
	}
}
