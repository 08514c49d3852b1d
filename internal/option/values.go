package option

import (
	"encoding/hex"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"
)

// between parses a number in a range.
func between(low, high float64) parser[float64] {
	return func(value string) (float64, bool) {
		n, err := strconv.ParseFloat(value, 64)
		return n, err == nil && n >= low && n <= high
	}
}

// Length is a distance on the page. The zero value is one that was not given.
type Length struct {
	Points float64
	// Text is the author's spelling, for messages.
	Text string
}

var pointsPerUnit = map[string]float64{"cm": 72 / 2.54, "mm": 72 / 25.4, "in": 72, "pt": 1}

// lengthBetween parses a length, whose range is given in points.
func lengthBetween(low, high float64) parser[Length] {
	return func(value string) (Length, bool) {
		for unit, size := range pointsPerUnit {
			number, found := strings.CutSuffix(strings.ToLower(value), unit)
			if !found {
				continue
			}
			n, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
			points := n * size
			return Length{Points: points, Text: value}, err == nil && points >= low && points <= high
		}
		return Length{}, false
	}
}

// farthestPin keeps a pinned diagram to a size that can be painted.
const farthestPin = 1000

// Position reads "(x, y)".
func Position(value string) (at [2]float64, ok bool) {
	parts := strings.Split(strings.Trim(value, "() "), ",")
	if len(parts) != len(at) {
		return at, false
	}
	for i, part := range parts {
		n, err := strconv.ParseFloat(strings.TrimSpace(part), 64)
		if err != nil || math.IsNaN(n) || math.Abs(n) > farthestPin {
			return at, false
		}
		at[i] = n
	}
	return at, true
}

// Color is a colour that an author chose.
type Color struct {
	R, G, B uint8
	// Named says that it was given by a name such as red, and not in digits.
	Named bool
}

const colorForm = "a colour name or #rrggbb"

// parseColor reads a CSS colour name, #rgb or #rrggbb.
func parseColor(value string) (Color, bool) {
	digits, isHex := strings.CutPrefix(value, "#")
	if !isHex {
		c, known := colornames.Map[strings.ToLower(value)]
		return Color{R: c.R, G: c.G, B: c.B, Named: true}, known
	}
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	rgb, err := hex.DecodeString(digits)
	if err != nil || len(rgb) != 3 {
		return Color{}, false
	}
	return Color{R: rgb[0], G: rgb[1], B: rgb[2]}, true
}

// Side is a direction from a state or an edge. The zero value leaves the choice to the layout.
type Side string

// The sides.
const (
	Above Side = "above"
	Below Side = "below"
	Left  Side = "left"
	Right Side = "right"
)
