// Package theme holds the colours of a figure, and the looks that are made of them.
package theme

import (
	"math"

	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
)

// Theme is the colours of a figure.
type Theme struct {
	Paper, Ink, Muted, Faint scene.Color
	// Added marks what an operation put in, and Active what a word runs through.
	Added, Active, ActiveFill scene.Color
	// shares say how much of each hue is mixed into the paper.
	shares [len(hues)]float64
	grey   bool
}

var themes = map[option.Theme]Theme{
	option.ColorTheme: {
		Paper:      named("paper", 0xffffff),
		Ink:        named("ink", 0),
		Muted:      named("muted", 0x595959),
		Faint:      named("faint", 0xc4c4c4),
		Added:      named("added", 0xc24e00),
		Active:     named("active", 0x0063a3),
		ActiveFill: named("lit", 0xfff0a0),
		shares:     [...]float64{0.34, 0.42, 0.41, 0.61, 0.55, 0.63, 0.9},
	},
	option.PrintTheme: {
		Paper:      named("paper", 0xffffff),
		Ink:        named("ink", 0),
		Muted:      named("muted", 0x4d4d4d),
		Faint:      named("faint", 0xbbbbbb),
		Added:      named("ink", 0),
		Active:     named("ink", 0),
		ActiveFill: named("lit", 0xd4d4d4),
		grey:       true,
	},
	option.DarkTheme: {
		Paper:      named("paper", 0x1c1e24),
		Ink:        named("ink", 0xededed),
		Muted:      named("muted", 0xb0b3b8),
		Faint:      named("faint", 0x555962),
		Added:      named("added", 0xff9a52),
		Active:     named("active", 0x6cc4f5),
		ActiveFill: named("lit", 0x665a1c),
		shares:     [...]float64{0.62, 0.62, 0.45, 0.38, 0.28, 0.33, 0.6},
	},
}

// Of returns the theme of this name.
func Of(name option.Theme) Theme { return themes[name] }

func named(name string, rgb uint32) scene.Color {
	return scene.Color{Name: name, R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb)}
}

// mixed returns the paper with a share of a hue in it.
func (t Theme) mixed(name string, hue scene.Color, share float64) scene.Color {
	mix := func(paper, hue uint8) uint8 {
		return uint8(math.Round(float64(paper) + share*(float64(hue)-float64(paper))))
	}
	return scene.Color{Name: name, R: mix(t.Paper.R, hue.R), G: mix(t.Paper.G, hue.G), B: mix(t.Paper.B, hue.B)}
}

// Widths of lines in points, beside [scene.LineWidth].
const (
	RuleWidth  = 0.4
	addedWidth = 0.95
	litWidth   = 1.4
)

// Line returns the look of a plain edge.
func (t Theme) Line() scene.Look { return scene.Look{Line: t.Ink, Text: t.Ink, Width: scene.LineWidth} }

// State returns the look of a plain state.
func (t Theme) State() scene.Look {
	look := t.Line()
	look.Fill = t.Paper
	return look
}

// Rule returns the look of a faint line, as between a table's rows.
func (t Theme) Rule() scene.Look { return scene.Look{Name: "rule", Line: t.Faint, Width: RuleWidth} }

// AsAdded returns look as it is on something that an operation put in.
func (t Theme) AsAdded(look scene.Look, name string) scene.Look {
	look.Name = name
	look.Line = t.Added
	look.Text = t.Added
	look.Width = addedWidth
	if t.grey {
		look.Dash = scene.Dashed
	}
	return look
}

// Lit returns look highlighted. A state keeps a fill that means something.
func (t Theme) Lit(look scene.Look) scene.Look {
	switch look {
	case t.Line():
		look.Name = "lit edge"
	case t.State():
		look.Name = "lit state"
		look.Fill = t.ActiveFill
	default:
		look.Name = ""
	}
	if look.Line == t.Ink {
		look.Line = t.Active
	}
	if isEdge(look) {
		look.Text = look.Line
	}
	look.Width = litWidth
	return look
}

func isEdge(look scene.Look) bool { return look.Fill.None() }
