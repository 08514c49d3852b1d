package theme

import (
	"fmt"
	"math"

	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
)

// Hinted applies an author's options to a state's or an edge's look.
func (t Theme) Hinted(look scene.Look, hints option.LookOptions) scene.Look {
	if hints.Color.Given {
		look = t.colored(look, hints.Color.Value)
	}
	if hints.Highlight.Always {
		look = t.Lit(look)
	}
	return look
}

// Differences in lightness between a fill and the ink, out of 255.
const (
	comfortableContrast = 170
	legibleContrast     = 110
)

func (t Theme) colored(look scene.Look, given option.Color) scene.Look {
	c := chosen(given)
	if t.grey {
		level := uint8(lightness(c))
		c = chosen(option.Color{R: level, G: level, B: level})
	}
	contrast := math.Abs(lightness(c) - lightness(t.Ink))
	look.Name = ""
	switch {
	case isEdge(look):
		look.Line = c
		look.Text = c
	case given.Named && contrast < comfortableContrast:
		// By "red" an author means a red state with a legible name.
		const share = 0.35
		look.Fill = t.mixed(c.Name+"tint", c, share)
	case contrast < legibleContrast:
		look.Fill = c
		look.Text = t.Paper
	default:
		look.Fill = c
	}
	return look
}

// Background returns the colour behind a figure.
func (t Theme) Background(given option.Background) scene.Color {
	switch {
	case given.Transparent:
		return scene.Color{}
	case given.Color.Given:
		return chosen(given.Color.Value)
	}
	return t.Paper
}

func chosen(c option.Color) scene.Color {
	return scene.Color{Name: fmt.Sprintf("c%02x%02x%02x", c.R, c.G, c.B), R: c.R, G: c.G, B: c.B}
}

// lightness is the luma of ITU-R BT.601.
func lightness(c scene.Color) float64 {
	return 0.299*float64(c.R) + 0.587*float64(c.G) + 0.114*float64(c.B)
}
