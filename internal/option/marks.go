package option

import (
	"strconv"
	"strings"
)

// Shape is the outline of a state. The zero value is a circle.
type Shape string

// The shapes.
const (
	CircleShape Shape = "circle"
	BoxShape    Shape = "box"
	DotShape    Shape = "dot"
	NoShape     Shape = "none"
)

// Style is a kind of line. The zero value leaves the line to the theme.
type Style string

// The styles.
const (
	SolidStyle  Style = "solid"
	DashedStyle Style = "dashed"
	DottedStyle Style = "dotted"
	BoldStyle   Style = "bold"
	WavyStyle   Style = "wavy"
)

// Highlight says when something stands out.
type Highlight struct {
	Always bool
	// First and Last are frames, counted from 1, or else 0.
	First, Last int
}

// lastFrame is far past a talk's slide, and each frame is a file.
const lastFrame = 200

func parseFrame(value string) (int, bool) {
	frame, err := strconv.Atoi(strings.TrimSpace(value))
	return frame, err == nil && frame >= 1 && frame <= lastFrame
}

func parseHighlight(value string) (Highlight, bool) {
	if value == "true" || value == "false" {
		return Highlight{Always: value == "true"}, true
	}
	from, to, isRange := strings.Cut(value, "..")
	if !isRange {
		to = from
	}
	first, hasFirst := parseFrame(from)
	last, hasLast := parseFrame(to)
	return Highlight{First: first, Last: last}, hasFirst && hasLast && first <= last
}
