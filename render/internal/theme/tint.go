package theme

import (
	"fmt"
	"image/color"
	"math"

	"fsmfig/render/internal/scene"
)

// hues are Okabe and Ito's. Even tints of them look alike to colour-blind
// readers, so a theme's shares differ, and a test holds them apart.
var hues = [...]scene.Color{
	named("sky", 0x56b4e9), named("orange", 0xe69f00), named("green", 0x009e73), named("yellow", 0xf0e442),
	named("blue", 0x0072b2), named("vermilion", 0xd55e00), named("purple", 0xcc79a7),
}

// Tint returns the look of a state in the i-th class or operand.
func (t Theme) Tint(i int) scene.Look {
	look := t.State()
	look.Name = fmt.Sprintf("origin %d", i+1)
	hue := hues[i%len(hues)]
	share := t.shares[i%len(hues)]
	switch {
	case t.grey:
		look.Fill, look.Dash = greyTint(i)
	case i < len(hues):
		look.Fill = t.mixed(hue.Name, hue, share)
	case i < 2*len(hues):
		look.Fill = t.mixed(hue.Name+"2", hue, share/2)
	default:
		const furtherShare = 0.45
		look.Fill = t.mixed(fmt.Sprintf("hue%d", i+1), furtherHue(i), furtherShare)
	}
	return look
}

var (
	greys    = [...]uint32{0xe8, 0xb0, 0xcc, 0x94}
	outlines = [...]scene.Dash{scene.Solid, scene.Dotted, scene.DashDotted, scene.Dashed}
)

// greyTint goes through the greys with each outline in turn. After that the
// greys grow slightly lighter, so that they still differ in the output.
func greyTint(i int) (scene.Color, scene.Dash) {
	const mostLightening = 12
	const inEachChannel = 0x010101
	round := i / (len(greys) * len(outlines))
	level := greys[i%len(greys)] + uint32(round%mostLightening)
	return named(fmt.Sprintf("grey%d", level), level*inEachChannel), outlines[i/len(greys)%len(outlines)]
}

// furtherHue serves where no palette is safe. The golden angle at least keeps successive hues apart.
func furtherHue(i int) scene.Color {
	const goldenAngle, neutral, chroma = 2.39996, 128, 70
	sin, cos := math.Sincos(goldenAngle * float64(i))
	// A stride that is prime to the span scatters the hues over the middle tones.
	const darkest, span, stride = 120, 40, 7
	luma := darkest + i*stride%span
	r, g, b := color.YCbCrToRGB(uint8(luma), uint8(neutral+chroma*sin), uint8(neutral+chroma*cos))
	return scene.Color{R: r, G: g, B: b}
}
