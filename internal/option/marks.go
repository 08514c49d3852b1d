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

// Stretch is consecutive frames, counted from 1. An end that is 0 is open.
type Stretch struct {
	First, Last int
}

// Has reports whether a frame lies in s.
func (s Stretch) Has(frame int) bool { return frame >= s.First && (s.Last == 0 || frame <= s.Last) }

// Highlight says when something stands out.
type Highlight struct {
	Always bool
	// Last is the latest of its frames, or else 0.
	Last int

	frames [lastFrame/8 + 1]uint8 // a bit for each
}

// Has reports whether h names a frame, counted from 1.
func (h Highlight) Has(frame int) bool { return frame <= h.Last && h.frames[frame/8]>>(frame%8)&1 == 1 }

// lastFrame is far past a talk's slide, and each frame is a file.
const lastFrame = 200

func parseFrame(value string) (int, bool) {
	frame, err := strconv.Atoi(strings.TrimSpace(value))
	return frame, err == nil && frame >= 1 && frame <= lastFrame
}

// parseStretch reads 2..3, or 2 for a stretch with no end.
func parseStretch(value string) (Stretch, bool) {
	from, to, hasEnd := strings.Cut(value, "..")
	first, ok := parseFrame(from)
	if !ok || !hasEnd {
		return Stretch{First: first}, ok
	}
	last, ok := parseFrame(to)
	return Stretch{First: first, Last: last}, ok && first <= last
}

// parseHighlight reads a truth, or a list of frames and stretches.
func parseHighlight(value string) (Highlight, bool) {
	if value == "true" || value == "false" {
		return Highlight{Always: value == "true"}, true
	}
	var h Highlight
	for item := range strings.SplitSeq(strings.Trim(value, "()"), ",") {
		s, ok := parseStretch(item)
		if !ok {
			return Highlight{}, false
		}
		for frame := s.First; frame <= max(s.First, s.Last); frame++ {
			h.frames[frame/8] |= 1 << (frame % 8)
			h.Last = max(h.Last, frame)
		}
	}
	return h, true
}
