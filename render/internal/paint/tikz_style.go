package paint

import (
	"fmt"
	"strings"

	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file spells colours, fonts and looks as TikZ's options.

// latexSizes has the true sizes of LaTeX's type, where they are not whole numbers.
var latexSizes = map[float64]string{11: "10.95", 14: "14.4"}

func (w *tikzWriter) font(size float64) string {
	spelt, special := latexSizes[size]
	if !special {
		spelt = number(size, 0)
	}
	family := `\rmfamily`
	if w.scene.Sans {
		family = `\sffamily`
	}
	return fmt.Sprintf(`font=%s\fontsize{%s}{%s}\selectfont`, family, spelt, number(size*typeset.Leading, 1))
}

// An arrowhead in TikZ is a fixed size plus these multiples of the line's width.
// With them it grows with a heavy line as it does in the other formats.
const tipLengthFactor, tipWidthFactor = 1.7, 1.3

// baseStyles returns the options that every picture has.
// No style takes a parameter, as a # would break a beamer frame.
func (w *tikzWriter) baseStyles() []string {
	ink := w.color(w.scene.Ink)
	tipLength := points(scene.TipLength - tipLengthFactor*scene.LineWidth)
	tipWidth := points(scene.TipWidth - tipWidthFactor*scene.LineWidth)
	betweenRings := number(scene.RingGap-scene.LineWidth, 2)
	return []string{
		fmt.Sprintf("draw=%s, text=%s, line width=%vpt, %s", ink, ink, scene.LineWidth, w.font(scene.FontSize)),
		fmt.Sprintf(">={Stealth[length=%s %v, width=%s %v]}", tipLength, tipLengthFactor, tipWidth, tipWidthFactor),
		fmt.Sprintf("every node/.style={inner sep=%vpt, outer sep=0pt}", scene.LabelGap),
		"every state/.style={inner sep=0pt, text height=1.7ex, text depth=0.55ex}",
		"wide/.style={rounded rectangle}",
		fmt.Sprintf("accepting/.style={double distance=%spt, outer sep=%vpt}", betweenRings, scene.RingGap/2),
		fmt.Sprintf("every loop/.style={->, distance=%vpt}", scene.LoopReach),
		fmt.Sprintf("initial text=, initial distance=%vpt", scene.EntryLength),
	}
}

// color returns the name of a colour, and defines it on its first use.
func (w *tikzWriter) color(c scene.Color) string {
	if c.None() {
		return "none"
	}
	name := "fsm" + c.Name
	if !w.definedColors[name] {
		w.definedColors[name] = true
		digits := strings.ToUpper(strings.TrimPrefix(c.Hex(), "#"))
		w.definitions = append(w.definitions, fmt.Sprintf(`\definecolor{%s}{HTML}{%s}`, name, digits))
	}
	return name
}

// textColor returns the option for text of a colour, if it needs one.
func (w *tikzWriter) textColor(c scene.Color) []string {
	if c == w.scene.Ink || c.None() {
		return nil
	}
	return []string{"text=" + w.color(c)}
}

var tikzDashes = map[scene.Dash]string{
	scene.Dashed:     "densely dashed",
	scene.Dotted:     "densely dotted",
	scene.DashDotted: "densely dash dot",
}

// departures returns the options in which a look differs from the picture's.
func (w *tikzWriter) departures(look scene.Look) []string {
	var options []string
	if !look.Fill.None() {
		options = append(options, "fill="+w.color(look.Fill))
	}
	if look.Line != w.scene.Ink {
		options = append(options, "draw="+w.color(look.Line))
	}
	options = append(options, w.textColor(look.Text)...)
	if look.Width != scene.LineWidth && !look.Line.None() {
		options = append(options, "line width="+number(look.Width, 2)+"pt")
	}
	switch look.Dash {
	case scene.Solid:
	case scene.Wavy:
		options = append(options, w.wavy()...)
	default:
		options = append(options, tikzDashes[look.Dash])
	}
	return options
}

func (w *tikzWriter) wavy() []string {
	w.require(decorationsLibrary)
	sizes := fmt.Sprintf("amplitude=%s, segment length=%s", points(waveAmplitude), points(waveLength))
	return w.style("wavy", "decorate", "decoration={snake, "+sizes+"}")
}

// wavyEnds keeps the ends of a wavy arrow straight, as its head takes its direction from there.
func wavyEnds(look scene.Look) []string {
	if look.Dash != scene.Wavy {
		return nil
	}
	const ends = "decoration={pre length=%s, post length=%s}"
	return []string{fmt.Sprintf(ends, points(waveRest), points(scene.TipLength))}
}

// style returns the name of a style as an option, and defines it on its first use.
func (w *tikzWriter) style(name string, options ...string) []string {
	if !w.definedStyles[name] {
		w.definedStyles[name] = true
		w.styles = append(w.styles, fmt.Sprintf("%s/.style={%s}", name, strings.Join(options, ", ")))
	}
	return []string{name}
}

// look returns the options for a look, as a named style if it has a name.
func (w *tikzWriter) look(look scene.Look) []string {
	options := w.departures(look)
	if look.Name == "" || options == nil {
		return options
	}
	return w.style(look.Name, options...)
}
