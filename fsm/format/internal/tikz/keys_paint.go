package tikz

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// This file has the keys for colours, lines and arrowheads.

func (p *interpreter) applyPaint(s *settings, key, value string) bool {
	switch {
	case key == "draw":
		s.isUndrawn = value == "none"
		s.draws = !s.isUndrawn
		s.lineColor = cmp.Or(p.colorOf(value), s.lineColor)
	case key == "fill":
		s.fills = value != "none"
		if s.fills && value != "" {
			s.fillColor = cmp.Or(p.colorOf(value), unknownColor)
		}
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
	// unknownColor is a fill that was not understood, and so is not the black of a dot.
	unknownColor = "?"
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
