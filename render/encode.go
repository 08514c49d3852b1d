package render

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"fsmfig/render/internal/paint"
	"fsmfig/render/internal/scene"
)

// Format names a kind of output, by its usual extension.
type Format string

// The formats. TikZ is a fragment for \input, and TeX a whole document.
const (
	SVG  Format = "svg"
	PNG  Format = "png"
	PDF  Format = "pdf"
	TikZ Format = "tikz"
	TeX  Format = "tex"
	DOT  Format = "dot"
	JSON Format = "json"
)

const (
	defaultDPI = 200
	// maxPixels takes 400 MB to paint. Without a dpi, a large figure gets
	// one that stays within usualPixels.
	maxPixels, usualPixels = 100e6, 24e6
	// maxTeXLength is TeX's largest dimension, in points.
	maxTeXLength = 16000
)

// Drawing is a figure that has been laid out.
type Drawing struct {
	scene    *scene.Scene
	dot      func(*scene.Scene) []byte
	dpi      string
	warnings []string
}

// Warnings lists what was drawn otherwise than asked, such as a character that no font has.
func (d *Drawing) Warnings() []string { return slices.Clone(d.warnings) }

// Encode returns the bytes of a file. A figure with steps gives one SVG or
// PNG for each frame. All else gives one file.
func (d *Drawing) Encode(f Format) ([][]byte, error) {
	s := d.scene
	var data []byte
	var err error
	switch f {
	case SVG, PNG:
		return d.frames(f)
	case PDF:
		data, err = paint.PDF(s)
	case JSON:
		data, err = paint.JSON(s)
	case DOT:
		data = d.dot(s)
	case TikZ, TeX:
		if side := max(s.Size.X, s.Size.Y) * max(1, s.Scale); side > maxTeXLength {
			return nil, fmt.Errorf("the figure is %.0f pt across, and TeX's limit is %d; use pdf", side, maxTeXLength)
		}
		data = map[Format]func(*scene.Scene) []byte{TikZ: paint.TikZ, TeX: paint.TeX}[f](s)
	default:
		err = fmt.Errorf("there is no format %q", f)
	}
	if err != nil {
		return nil, err
	}
	return [][]byte{data}, nil
}

func (d *Drawing) frames(f Format) ([][]byte, error) {
	files := make([][]byte, d.scene.Frames)
	for frame := range files {
		if f == SVG {
			files[frame] = paint.SVG(d.scene, frame)
			continue
		}
		dpi, err := d.resolution()
		if err == nil {
			files[frame], err = paint.PNG(d.scene, frame, dpi)
		}
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

func (d *Drawing) resolution() (float64, error) {
	dpi, err := strconv.ParseFloat(d.dpi, 64)
	if err != nil { // none was given
		width, height := paint.Pixels(d.scene, defaultDPI)
		dpi = max(10, math.Floor(defaultDPI*min(1, math.Sqrt(usualPixels/(width*height)))))
	}
	if width, height := paint.Pixels(d.scene, dpi); width*height > maxPixels {
		return 0, fmt.Errorf("a PNG of %.0f × %.0f pixels is over the limit of %.0f million; lower dpi= or width=, or use svg or pdf", width, height, maxPixels/1e6)
	}
	return dpi, nil
}
