package texmacro

import (
	"encoding/hex"
	"image/color"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"
)

// rgb has red, green and blue from 0 to 1.
type rgb [3]float64

// baseColors are those that xcolor always knows. Several differ from CSS's of the same name.
var baseColors = map[string]rgb{
	"red": {1, 0, 0}, "green": {0, 1, 0}, "blue": {0, 0, 1},
	"cyan": {0, 1, 1}, "magenta": {1, 0, 1}, "yellow": {1, 1, 0},
	"black": {0, 0, 0}, "darkgray": {0.25, 0.25, 0.25}, "gray": {0.5, 0.5, 0.5},
	"lightgray": {0.75, 0.75, 0.75}, "white": {1, 1, 1},
	"brown": {0.75, 0.5, 0.25}, "lime": {0.75, 1, 0}, "olive": {0.5, 0.5, 0}, "orange": {1, 0.5, 0},
	"pink": {1, 0.75, 0.75}, "purple": {0.75, 0, 0.25}, "teal": {0, 0.5, 0.5}, "violet": {0.5, 0, 0.5},
}

// Color reads a colour as xcolor does. With no model the value is a name, or a mixture such as red!50!black.
func (s *Set) Color(model, value string) (c color.RGBA, known bool) {
	mixed, known := s.color(model, value)
	level := func(share float64) uint8 { return uint8(math.Round(share * math.MaxUint8)) }
	return color.RGBA{R: level(mixed[0]), G: level(mixed[1]), B: level(mixed[2]), A: math.MaxUint8}, known
}

func (s *Set) color(model, value string) (c rgb, known bool) {
	switch model {
	case "":
		return s.mixture(value)
	case "HTML":
		digits, err := hex.DecodeString(value)
		if err != nil || len(digits) != len(c) {
			return rgb{}, false
		}
		return fromBytes(digits[0], digits[1], digits[2]), true
	case "RGB":
		return fromShares(shares(value, math.MaxUint8), 3)
	case "rgb":
		return fromShares(shares(value, 1), 3)
	case "gray":
		return fromShares(shares(value, 1), 1)
	case "cmyk":
		return fromShares(shares(value, 1), 4)
	}
	return rgb{}, false
}

func fromBytes(r, g, b uint8) rgb {
	return rgb{float64(r) / math.MaxUint8, float64(g) / math.MaxUint8, float64(b) / math.MaxUint8}
}

// fromShares takes one share for a grey, three for red, green and blue, or four for a printer's inks.
func fromShares(parts []float64, wanted int) (c rgb, known bool) {
	if len(parts) != wanted {
		return rgb{}, false
	}
	for i := range c {
		switch wanted {
		case 1:
			c[i] = parts[0]
		case len(c):
			c[i] = parts[i]
		default:
			c[i] = max(0, 1-parts[i]-parts[len(c)])
		}
	}
	return c, true
}

// shares reads numbers from 0 to full, as shares of that. It returns nil if one is anything else.
func shares(list string, full float64) []float64 {
	var parts []float64
	for _, field := range strings.Fields(strings.ReplaceAll(list, ",", " ")) {
		n, err := strconv.ParseFloat(field, 64)
		if inRange := n >= 0 && n <= full; err != nil || !inRange {
			return nil
		}
		parts = append(parts, n/full)
	}
	return parts
}

// mixture reads name!percent!name!percent…, in which a missing last name is white.
func (s *Set) mixture(expression string) (c rgb, known bool) {
	parts := strings.Split(expression, "!")
	if len(parts)%2 == 0 {
		parts = append(parts, "white")
	}
	c, known = s.named(parts[0])
	for i := 1; i < len(parts) && known; i += 2 {
		share := shares(parts[i], 100)
		other, found := s.named(parts[i+1])
		if len(share) != 1 || !found {
			return rgb{}, false
		}
		for k := range c {
			c[k] = share[0]*c[k] + (1-share[0])*other[k]
		}
	}
	return c, known
}

func (s *Set) named(name string) (c rgb, known bool) {
	name = strings.TrimSpace(name)
	if s != nil {
		if own, defined := s.colors[name]; defined {
			return own, true
		}
	}
	if base, isBase := baseColors[name]; isBase {
		return base, true
	}
	css, known := colornames.Map[strings.ToLower(name)]
	return fromBytes(css.R, css.G, css.B), known
}

// defineColor reads {name}{model}{value}.
func (s *Set) defineColor(in *scanner) {
	in.optional()
	name := in.word()
	model := in.word()
	if c, known := s.color(model, in.word()); known {
		s.colors[name] = c
	}
}

// aliasColor reads {name}{mixture}.
func (s *Set) aliasColor(in *scanner) {
	name := in.word()
	if c, known := s.mixture(in.word()); known {
		s.colors[name] = c
	}
}
