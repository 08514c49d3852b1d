package render

import (
	"fmt"
	"image/color"
	"math"
	"strings"

	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
)

// theme is the colours of a figure.
type theme struct {
	paper, ink, muted, faint scene.Color
	// added marks what an operation put in, and active what a word runs through.
	added, active, activeFill scene.Color
	// shares say how much of each hue is mixed into the paper.
	shares [len(hues)]float64
	grey   bool
}

func named(name string, rgb uint32) scene.Color {
	return scene.Color{Name: name, R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb)}
}

var themes = map[string]theme{
	"color": {
		paper: named("paper", 0xffffff), ink: named("ink", 0), muted: named("muted", 0x595959), faint: named("faint", 0xc4c4c4),
		added: named("added", 0xc24e00), active: named("active", 0x0063a3), activeFill: named("lit", 0xfff0a0),
		shares: [...]float64{0.34, 0.42, 0.41, 0.61, 0.55, 0.63, 0.9},
	},
	"print": {
		paper: named("paper", 0xffffff), ink: named("ink", 0), muted: named("muted", 0x4d4d4d), faint: named("faint", 0xbbbbbb),
		added: named("ink", 0), active: named("ink", 0), activeFill: named("lit", 0xd4d4d4), grey: true,
	},
	"dark": {
		paper: named("paper", 0x1c1e24), ink: named("ink", 0xededed), muted: named("muted", 0xb0b3b8), faint: named("faint", 0x555962),
		added: named("added", 0xff9a52), active: named("active", 0x6cc4f5), activeFill: named("lit", 0x665a1c),
		shares: [...]float64{0.62, 0.62, 0.45, 0.38, 0.28, 0.33, 0.6},
	},
}

// hues are Okabe and Ito's. Even tints of them look alike to colour-blind
// readers, so a theme's shares differ, and a test holds them apart.
var hues = [...]scene.Color{
	named("sky", 0x56b4e9), named("orange", 0xe69f00), named("green", 0x009e73), named("yellow", 0xf0e442),
	named("blue", 0x0072b2), named("vermilion", 0xd55e00), named("purple", 0xcc79a7),
}

func (t theme) mixed(name string, hue scene.Color, share float64) scene.Color {
	mix := func(paper, hue uint8) uint8 {
		return uint8(math.Round(float64(paper) + share*(float64(hue)-float64(paper))))
	}
	return scene.Color{Name: name, R: mix(t.paper.R, hue.R), G: mix(t.paper.G, hue.G), B: mix(t.paper.B, hue.B)}
}

func (t theme) line() scene.Look { return scene.Look{Line: t.ink, Text: t.ink, Width: scene.LineWidth} }

func (t theme) state() scene.Look {
	look := t.line()
	look.Fill = t.paper
	return look
}

// tint returns the look of the i-th class or operand.
func (t theme) tint(i int) scene.Look {
	look := t.state()
	look.Name = fmt.Sprintf("origin %d", i+1)
	switch round, hue := i/len(hues), hues[i%len(hues)]; {
	case t.grey:
		// Four greys, and then the same again with another outline.
		level := []uint32{0xe8, 0xb0, 0xcc, 0x94}[i%4] + uint32(i/16%12)
		look.Fill, look.Dash = named(fmt.Sprintf("grey%d", level), level*0x010101), []scene.Dash{scene.Solid, scene.Dotted, scene.DashDotted, scene.Dashed}[i/4%4]
	case round < 2:
		look.Fill = t.mixed(hue.Name+strings.Repeat("2", round), hue, t.shares[i%len(hues)]/float64(1+round))
	default:
		// No palette is safe at this size. The golden angle at least keeps the hues apart.
		sin, cos := math.Sincos(2.39996 * float64(i))
		r, g, b := color.YCbCrToRGB(uint8(120+i*7%40), uint8(128+70*sin), uint8(128+70*cos))
		look.Fill = t.mixed(fmt.Sprintf("hue%d", i+1), scene.Color{R: r, G: g, B: b}, 0.45)
	}
	return look
}

// addedTo returns look as it is on something that an operation put in.
func (t theme) addedTo(look scene.Look, name string) scene.Look {
	look.Name, look.Line, look.Text, look.Width = name, t.added, t.added, 0.95
	if t.grey {
		look.Dash = scene.Dashed
	}
	return look
}

// lit returns look highlighted. A state keeps a fill that means something.
func (t theme) lit(look scene.Look) scene.Look {
	switch look {
	case t.line():
		look.Name = "lit edge"
	case t.state():
		look.Name, look.Fill = "lit state", t.activeFill
	default:
		look.Name = ""
	}
	if look.Line == t.ink {
		look.Line = t.active
	}
	if look.Width = 1.4; look.Fill.None() {
		look.Text = look.Line
	}
	return look
}

// chosen returns a colour that the author gave.
func chosen(value string) scene.Color {
	set, _ := option.Set{}.With(option.State, Options{"color": value}) // checked when the option was read
	c := set.Look.Color.Value
	return scene.Color{Name: fmt.Sprintf("c%02x%02x%02x", c.R, c.G, c.B), R: c.R, G: c.G, B: c.B}
}

func lightness(c scene.Color) float64 {
	return 0.299*float64(c.R) + 0.587*float64(c.G) + 0.114*float64(c.B)
}

// hinted applies an author's color and highlight to a state's or an edge's look.
func (t theme) hinted(look scene.Look, options Options) scene.Look {
	if value := options["color"]; value != "" {
		c := chosen(value)
		if t.grey {
			c = chosen("#" + strings.Repeat(fmt.Sprintf("%02x", uint8(lightness(c))), 3))
		}
		contrast := math.Abs(lightness(c) - lightness(t.ink))
		switch look.Name = ""; {
		case look.Fill.None():
			look.Line, look.Text = c, c
		case value[0] != '#' && contrast < 170:
			// By "red" an author means a red state with a legible name.
			look.Fill = t.mixed(c.Name+"tint", c, 0.35)
		case contrast < 110:
			look.Fill, look.Text = c, t.paper
		default:
			look.Fill = c
		}
	}
	if options["highlight"] == "true" {
		return t.lit(look)
	}
	return look
}

func (t theme) background(value string) scene.Color {
	switch value {
	case "":
		return t.paper
	case "transparent", "none":
		return scene.Color{}
	}
	return chosen(value)
}
