package scene

import "fmt"

// Color is an opaque colour with a name for TikZ. The zero value paints nothing.
type Color struct {
	Name    string
	R, G, B uint8
}

// None reports whether c paints nothing.
func (c Color) None() bool { return c.Name == "" }

// Hex spells c as #rrggbb, or "none".
func (c Color) Hex() string {
	if c.None() {
		return "none"
	}
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
}

// Dash is a pattern of a line.
type Dash uint8

// The patterns.
const (
	Solid Dash = iota
	Dashed
	Dotted
	DashDotted
	// Wavy is an unbroken line that winds.
	Wavy
)

// Pattern returns the lengths that are drawn and skipped in turn.
func (d Dash) Pattern() []float64 {
	switch d {
	case Dashed:
		return []float64{3, 2}
	case Dotted:
		return []float64{0.9, 1.5}
	case DashDotted:
		return []float64{4, 1.5, 0.9, 1.5}
	default:
		return nil
	}
}

// Look is how something is painted. Its name, if any, becomes a TikZ style.
type Look struct {
	Name             string
	Fill, Line, Text Color
	Width            float64
	Dash             Dash
	// Bold says that the author asked for the heavy line, and not a highlight.
	Bold bool
}

var dashNames = map[Dash]string{Dashed: "dashed", Dotted: "dotted", DashDotted: "dashdotted", Wavy: "wavy"}

// Style names the kind of line, unless that is solid.
func (l Look) Style() string {
	if l.Bold {
		return "bold"
	}
	return dashNames[l.Dash]
}

// Frames is the range of frames, counted from 0, in which something shows.
// The zero value is all of them.
type Frames struct {
	From  int
	Until int // 0 for no end
}

// Has reports whether the range includes a frame.
func (f Frames) Has(frame int) bool { return frame >= f.From && (f.Until == 0 || frame < f.Until) }

// delay keeps the range from beginning before a frame.
func (f *Frames) delay(frame int) { f.From = max(f.From, frame) }
