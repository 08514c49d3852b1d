package render

import (
	"fmt"
	"math"
	"slices"

	"fsmfig/internal/option"
	"fsmfig/render/internal/dotfigure"
	"fsmfig/render/internal/paint"
	"fsmfig/render/internal/scene"
)

// Drawing is a figure that has been laid out.
type Drawing struct {
	scene    *scene.Scene
	dot      dotfigure.Figure
	dpi      option.Optional[float64]
	warnings []string
	// editable says that an SVG has text elements in place of outlines.
	editable bool
}

// Warnings lists what was drawn otherwise than asked, such as a character that no font has.
func (d *Drawing) Warnings() []string { return slices.Clone(d.warnings) }

// Encode returns the bytes of a file. A figure with steps gives one SVG or
// PNG for each frame. All else gives one file.
func (d *Drawing) Encode(f Format) ([][]byte, error) {
	format, known := f.descriptor()
	if !known {
		return nil, fmt.Errorf("there is no format %q", f)
	}
	count := 1
	if format.filePerFrame {
		count = d.scene.Frames
	}
	files := make([][]byte, count)
	for frame := range files {
		data, err := format.encode(d, frame)
		if err != nil {
			return nil, err
		}
		files[frame] = data
	}
	return files, nil
}

func encodeSVG(d *Drawing, frame int) ([]byte, error) {
	if d.editable {
		return paint.EditableSVG(d.scene, frame), nil
	}
	return paint.SVG(d.scene, frame), nil
}

func encodePDF(d *Drawing, _ int) ([]byte, error) { return paint.PDF(d.scene), nil }

func encodeJSON(d *Drawing, _ int) ([]byte, error) { return paint.JSON(d.scene) }

func encodeDOT(d *Drawing, _ int) ([]byte, error) { return dotfigure.Write(d.dot), nil }

func encodeTikZ(d *Drawing, _ int) ([]byte, error) {
	if err := checkTeXLength(d.scene); err != nil {
		return nil, err
	}
	return paint.TikZ(d.scene), nil
}

func encodeTeX(d *Drawing, _ int) ([]byte, error) {
	if err := checkTeXLength(d.scene); err != nil {
		return nil, err
	}
	return paint.TeX(d.scene), nil
}

// maxTeXLength is TeX's largest dimension, in points.
const maxTeXLength = 16000

func checkTeXLength(s *scene.Scene) error {
	side := max(s.Size.X, s.Size.Y) * max(1, s.Scale)
	if side > maxTeXLength {
		return fmt.Errorf("the figure is %.0f pt across, and TeX's limit is %d; use pdf", side, maxTeXLength)
	}
	return nil
}

const (
	usualDPI, leastDPI = 200, 10
	// maxPixels takes 400 MB to paint.
	maxPixels = 100e6
	// usualPixels is what a large figure stays within if no dpi is given.
	usualPixels = 24e6
)

func encodePNG(d *Drawing, frame int) ([]byte, error) {
	dpi := d.dpi.Or(automaticDPI(d.scene))
	width, height := paint.Pixels(d.scene, dpi)
	if width*height > maxPixels {
		const advice = "lower dpi= or width=, or use svg or pdf"
		return nil, fmt.Errorf("a PNG of %.0f × %.0f pixels is over the limit of %.0f million; %s",
			width, height, maxPixels/1e6, advice)
	}
	return paint.PNG(d.scene, frame, dpi)
}

func automaticDPI(s *scene.Scene) float64 {
	width, height := paint.Pixels(s, usualDPI)
	reduction := min(1, math.Sqrt(usualPixels/(width*height)))
	return max(leastDPI, math.Floor(usualDPI*reduction))
}
