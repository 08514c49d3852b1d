package theme

import (
	"image/color"
	"math"

	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
)

// Widths of lines in points.
const (
	groupWidth = 0.55
	boldWidth  = 1.6
)

// Group returns the look of a plain box round states.
func (t Theme) Group() scene.Look { return scene.Look{Line: t.Muted, Text: t.Ink, Width: groupWidth} }

var dashes = map[option.Style]scene.Dash{
	option.DashedStyle: scene.Dashed, option.DottedStyle: scene.Dotted, option.WavyStyle: scene.Wavy,
}

// Styled returns look with the line that an author asked for, if any.
func Styled(look scene.Look, style option.Style) scene.Look {
	styled := look
	if style != "" {
		styled.Dash = dashes[style]
	}
	if style == option.BoldStyle {
		styled.Bold = true
		styled.Width = boldWidth
	}
	if styled != look {
		styled.Name = ""
	}
	return styled
}

// Shaped returns a state's look as it is on a shape.
func (t Theme) Shaped(look scene.Look, shape option.Shape) scene.Look {
	switch shape {
	case option.DotShape:
		if look.Fill == t.Paper || look.Fill == t.ActiveFill {
			look.Fill = look.Line
		}
	case option.NoShape:
		look.Line = scene.Color{}
		if look.Fill == t.Paper {
			look.Fill = scene.Color{}
		}
	default:
		return look
	}
	look.Name = ""
	return look
}

// Elided returns a state's look as it is on an ellipsis, which has no tint, as its states may differ in theirs.
func (t Theme) Elided(look scene.Look) scene.Look {
	look.Fill = t.Paper
	if look.Width == litWidth {
		look.Fill = t.ActiveFill
	}
	return t.Shaped(look, option.NoShape)
}

// Tone suits the colour of an author's text to the theme: grey in print, and legible on dark paper.
func (t Theme) Tone(given color.RGBA) color.RGBA {
	c := scene.Color{R: given.R, G: given.G, B: given.B}
	level := lightness(c)
	paper := lightness(t.Paper)
	ink := lightness(t.Ink)
	// Thin letters need more contrast than a fill does, and yet should keep their hue.
	const textContrast = 140
	switch {
	case t.grey:
		c = scene.Color{R: uint8(level), G: uint8(level), B: uint8(level)}
	case paper < ink && level < paper+textContrast:
		c = Theme{Paper: c}.mixed("", t.Ink, (paper+textContrast-level)/(ink-level))
	}
	return color.RGBA{R: c.R, G: c.G, B: c.B, A: math.MaxUint8}
}
