package render

import (
	"cmp"
	"fmt"
	"math"

	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
)

// Sizes of type, in points.
const (
	// legibleType is the least that journals ask for, and what fit= aims at.
	legibleType  = 8.0
	legibleScale = legibleType / scene.FontSize
	// smallestType is the least that can be read in print at all.
	smallestType = 6
)

// fullScale returns the scale at which the type has the size asked for.
func fullScale(options option.FigureOptions) float64 {
	return cmp.Or(options.Size.Points, scene.FontSize) / scene.FontSize
}

// sizeWarnings says if width= or fit= has made the type too small.
func sizeWarnings(options option.FigureOptions, scale float64) []string {
	const warning = "at %s the type is %.1f pt, under the %v pt that is legible; %s"
	size := scale * scene.FontSize
	shown := math.Floor(10*size) / 10
	scaled := options.Width.Points > 0
	switch {
	case scaled && size < smallestType:
		const advice = "put fewer panels in a row, or use fit=, which rearranges them"
		return []string{fmt.Sprintf(warning, "width="+options.Width.Text, shown, smallestType, advice)}
	case !scaled && scale < min(legibleScale, fullScale(options)):
		const advice = "give it more room, split it, or shorten its names with names=short"
		return []string{fmt.Sprintf(warning, "fit="+options.Fit.Text, shown, legibleType, advice)}
	}
	return nil
}
