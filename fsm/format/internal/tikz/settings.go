package tikz

import (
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
			s.unknownStyles = withStyle(s.unknownStyles, key)
			s.ownStyles = withStyle(s.ownStyles, key)
		}
	}
	if isOwn {
		if !hasRole && !strings.HasPrefix(key, "every ") {
			s.ownStyles = withStyle(s.ownStyles, key)
		}
		p.apply(s, own.with(value), at)
	}
}

// withStyle returns a longer list, and leaves the one that outer settings may share.
func withStyle(names []string, name string) []string {
	const most = 50
	if len(names) == most || slices.Contains(names, name) {
		return names
	}
	return append(slices.Clip(names), name)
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
