package tikz

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// settings are what options have set. Lengths are in centimetres.
type settings struct {
	styles *styles
	frame  frame
	// axes has the vectors that bare numbers count.
	axes frame

	heads                       heads
	trim                        float64
	color, lineColor, fillColor string
	dash                        string
	isHidden                    bool
	course                      course

	shape               shape
	isOval              bool
	leastSize           point
	padding             float64
	anchor              point
	nodeDistance        point
	isOnGrid            bool
	autoSide            float64 // 1 to the left of a line, and -1 to its right
	isSwapped           bool
	along               float64
	hasAlong            bool
	startSide           string
	radius              point
	arcStart, arcFinish float64

	local
}

// course is how to and edge run. Angles are in degrees.
type course struct {
	isCurved, isRelative, isLoop bool
	out, in, bendAngle           float64
	looseness, reach             float64
}

// local holds the settings that do not pass from a scope or a path to what is in it.
type local struct {
	role
	draws, fills, isUndrawn, isDouble bool
	name, contents                    string
	at                                *spot
	// shift is what placement adds to a node's position.
	shift point
	// quoted are texts that options put beside a node, or on an edge.
	quoted []string
	fitted []*node
}

// What TikZ takes where nothing is said.
const (
	usualBend    = 30
	usualPadding = 0.117
)

func usualSettings(s *styles) settings {
	return settings{
		styles: s, frame: plainFrame, axes: plainFrame, padding: usualPadding, nodeDistance: 1 + 1i,
		course: course{out: 45, in: 135, bendAngle: usualBend, looseness: 1},
	}
}

// inherited returns the settings with which something within a scope or a path begins.
func (s settings) inherited() settings {
	s.local = local{}
	return s
}

// apply carries out a list of options.
func (p *interpreter) apply(s *settings, list string, at place) {
	if list == "" || !p.enter(at) {
		return
	}
	defer p.leave()
	p.spend(len(list), at)
	for _, item := range splitOutside(list, ",") {
		item = strings.TrimSpace(item)
		if item != "" && p.failure == nil {
			p.applyItem(s, item, at)
		}
	}
}

func (p *interpreter) applyItem(s *settings, item string, at place) {
	if rest, isQuoted := strings.CutPrefix(item, `"`); isQuoted {
		quoted := splitOutside(rest, `"`)
		s.quoted = append(s.quoted, quoted[0])
		return
	}
	key, value := cutKey(item)
	if name, handler, isDefinition := strings.Cut(key, "/."); isDefinition {
		s.styles.define(strings.TrimSpace(name), handler, value)
		return
	}
	if strings.Contains(key, `\`) {
		if expanded := p.expand(item, at); expanded != item {
			p.apply(s, expanded, at)
			return
		}
	}
	if p.applyOverlay(s, value, at) {
		return
	}
	hasRole := s.takeRole(key, value)
	own, isOwn := s.styles.find(key)
	if !isOwn || own.isAddition {
		isKnown := p.applyKey(s, key, value, at) || hasRole || isOwn
		if !isKnown && !strings.Contains(item, "=") {
			s.unknownStyles = append(slices.Clip(s.unknownStyles), key)
			s.ownStyles = append(slices.Clip(s.ownStyles), key)
		}
	}
	if isOwn {
		if !hasRole && !strings.HasPrefix(key, "every ") {
			s.ownStyles = append(slices.Clip(s.ownStyles), key)
		}
		p.apply(s, own.with(value), at)
	}
}

var markWords = file.Pattern(`\b(double|accepting|initial)\b`)

// applyOverlay reads the value of a key such as onslide=<2->{keys}. Keys that only light something up are left out.
func (p *interpreter) applyOverlay(s *settings, value string, at place) bool {
	in := cursorOver(value, at)
	slides, found := in.overlay()
	if !found || in.peek() != '{' {
		return false
	}
	keys := in.argument()
	switch {
	case !markWords().MatchString(keys):
	case strings.HasSuffix(slides, "-"):
		p.apply(s, keys, at)
	default:
		p.doubts.addOnce(at, mergedSlides)
		p.apply(s, keys, at)
	}
	return true
}

// takeRole notes the automata library's words, which keep their meaning however they are restyled.
func (s *settings) takeRole(key, value string) bool {
	first, rest, _ := strings.Cut(key, " ")
	_, isSide := directions[rest]
	isMark := rest == "" || isSide || strings.HasPrefix(rest, "by ")
	switch {
	case key == "state" || key == "state with output" || key == "state without output":
		s.isState = true
	case key == "initial where":
		s.startSide = value
	case first == "initial" && isMark:
		s.isInitial = true
		if isSide {
			s.startSide = rest
		}
	case first == "accepting" && isMark:
		s.isAccepting = true
	default:
		return false
	}
	return true
}

// applyKey reports whether TikZ itself knows the key.
func (p *interpreter) applyKey(s *settings, key, value string, at place) bool {
	if keys, isStyle := libraryStyles[key]; isStyle {
		p.apply(s, keys, at)
		return true
	}
	if strings.HasPrefix(key, "every ") || idleKeys[key] || p.applyContent(s, key, value, at) {
		return true
	}
	if key != "font" && !strings.HasSuffix(key, " text") {
		value = p.expand(value, at)
	}
	return p.applyPlacement(s, key, value, at) || p.applyCourse(s, key, value, at) || s.applySize(key, value) ||
		p.applyTransform(s, key, value, at) || p.applyPaint(s, key, value) || s.applyHeads(key, value)
}

// applyContent takes the keys that hold texts, or further keys.
func (p *interpreter) applyContent(s *settings, key, value string, at place) bool {
	in := cursorOver(value, at)
	switch key {
	case "style":
		p.apply(s, value, at)
	case "nodes":
		s.styles.define("every node", "append style", value)
	case "label", "pin":
		in.optional()
		if i := indexOutside(in.rest, ":$"); i >= 0 && in.rest[i] == ':' {
			in.take(i + 1)
		}
		s.quoted = append(s.quoted, in.rest)
	case "edge label", "edge label'":
		s.quoted = append(s.quoted, value)
	case "edge node":
		in.accept("node")
		in.optional()
		s.quoted = append(s.quoted, in.argument())
	case "node contents":
		s.contents = "{" + value + "}"
	case "name":
		s.name = p.nameOf(value, at)
	case "join", "matrix", "matrix of nodes", "matrix of math nodes", "to path", "append after command":
		p.doubts.add(at, "the option %q is not understood, and may draw states or edges", key)
	default:
		return false
	}
	return true
}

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
		s.autoSide = map[string]float64{"": 1, "left": 1, "right": -1}[value]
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

func (p *interpreter) applyPaint(s *settings, key, value string) bool {
	switch {
	case key == "draw":
		s.isUndrawn = value == "none"
		s.draws = !s.isUndrawn
		s.lineColor = cmp.Or(p.colorOf(value), s.lineColor)
	case key == "fill":
		s.fills = value != "none"
		s.fillColor = cmp.Or(p.colorOf(value), s.fillColor)
	case key == "double" || key == "double distance":
		s.isDouble = value != "none"
	case key == "opacity" || key == "draw opacity" && s.shape != round:
		s.isHidden = numberOr(value, 1) == 0
	case key == "transparent":
		s.isHidden = true
	case key == "solid":
		s.dash = ""
	case key == "very thick" || key == "ultra thick":
	case strings.HasSuffix(key, "dashed") || strings.Contains(key, "dash dot") || key == "dash pattern":
		s.dash = "dashed"
	case strings.HasSuffix(key, "dotted"):
		s.dash = "dotted"
	case key == "snake" || key == "decoration" && strings.Contains(value, "snake"):
		s.dash = "wavy"
	case key == "color":
		s.setColor(p.colorOf(value))
	case value == "" && (p.colorOf(key) != "" || strings.Contains(key, "!")):
		s.setColor(p.colorOf(key))
	default:
		return false
	}
	return true
}

func (s *settings) setColor(color string) {
	s.color = color
	s.lineColor = ""
	s.fillColor = ""
}

const (
	black = "#000000"
	white = "#ffffff"
)

// colorOf returns #rrggbb, or "" for what is no colour.
func (p *interpreter) colorOf(name string) string {
	if name == "" {
		return ""
	}
	c, known := p.macros.Color("", name)
	if !known {
		return ""
	}
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
}

var arrowTips = strings.Fields(
	"< > latex stealth to triangle angle straight classical computer implies kite open imp arc")

// applyHeads reads ->, <->, -latex and the like.
func (s *settings) applyHeads(key, value string) bool {
	if key == "arrows" {
		key = value
	}
	i := indexOutside(key, "-")
	if i < 0 {
		return false
	}
	start := key[:i]
	end := key[i+1:]
	found := heads{atStart: isTip(start), atEnd: isTip(end)}
	// The > of >-> is a tail.
	found.atStart = found.atStart && strings.TrimSpace(start) != ">"
	if found == (heads{}) && start != "" && end != "" {
		return false
	}
	s.heads = found
	return true
}

func isTip(name string) bool {
	name = strings.ToLower(strings.Trim(name, "{}| "))
	return slices.ContainsFunc(arrowTips, func(tip string) bool { return strings.HasPrefix(name, tip) })
}
