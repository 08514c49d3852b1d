package paint

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"slices"

	"golang.org/x/image/vector"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

const (
	pointsPerInch = 72
	metresPerInch = 0.0254
	// largePicture is the number of pixels past which thorough compression takes longer than painting.
	largePicture = 8e6
	// segmentsAtOnce cuts a long line into parts, as the rasterizer's work grows with the box of a part.
	segmentsAtOnce = 64
)

// Pixels returns the size of the PNG of s.
func Pixels(s *scene.Scene, dpi float64) (width, height float64) {
	size := s.Size.Times(pixelsPerPoint(s, dpi))
	return math.Ceil(size.X), math.Ceil(size.Y)
}

func pixelsPerPoint(s *scene.Scene, dpi float64) float64 { return s.Scale * dpi / pointsPerInch }

// PNG paints one frame.
func PNG(s *scene.Scene, frame int, dpi float64) ([]byte, error) {
	width, height := Pixels(s, dpi)
	picture := image.NewRGBA(image.Rect(0, 0, int(width), int(height)))
	if !s.Background.None() {
		draw.Draw(picture, picture.Rect, uniform(s.Background), image.Point{}, draw.Src)
	}
	walk(s, frame, &pngCanvas{picture: picture, scale: pixelsPerPoint(s, dpi)})

	var encoder png.Encoder
	if width*height > largePicture {
		encoder.CompressionLevel = png.BestSpeed
	}
	var out bytes.Buffer
	if err := encoder.Encode(&out, picture); err != nil {
		return nil, err
	}
	return withResolution(out.Bytes(), dpi), nil
}

// withResolution adds the pHYs chunk, from which LaTeX and slides take a picture's size.
func withResolution(file []byte, dpi float64) []byte {
	const afterHeader = 33 // the signature and the IHDR chunk
	const unitIsMetre = 1
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(dpi/metresPerInch)))
	data := slices.Concat(perMetre, perMetre, []byte{unitIsMetre})
	return slices.Concat(file[:afterHeader], pngChunk("pHYs", data), file[afterHeader:])
}

func pngChunk(kind string, data []byte) []byte {
	body := append([]byte(kind), data...)
	chunk := binary.BigEndian.AppendUint32(nil, uint32(len(data)))
	chunk = append(chunk, body...)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(body))
}

func uniform(c scene.Color) *image.Uniform {
	return image.NewUniform(color.RGBA{R: c.R, G: c.G, B: c.B, A: math.MaxUint8})
}

type pngCanvas struct {
	picture *image.RGBA
	raster  vector.Rasterizer
	scale   float64
	offset  geom.Point
}

func (c *pngCanvas) layer(l *scene.Layer)               { c.offset = l.Offset }
func (c *pngCanvas) state(_ *scene.State, paint func()) { paint() }

func (c *pngCanvas) path(curve geom.Curve, look scene.Look) {
	var f flattener
	trace(&f, curve, c.scale, c.offset.Times(c.scale))
	c.fill(f.chains, look.Fill)
	if look.Line.None() {
		return
	}
	for _, dash := range dashes(f.chains[0], dashPattern(look.Dash, c.scale)) {
		for part := range slices.Chunk(stroke(dash, look.Width*c.scale/2), segmentsAtOnce) {
			c.fill(part, look.Line)
		}
	}
}

func (c *pngCanvas) text(b typeset.Block, origin geom.Point, _ scene.Align, color scene.Color) {
	for _, g := range b.Glyphs {
		var f flattener
		traceGlyph(&f, g, origin.Add(c.offset), c.scale)
		c.fill(f.chains, glyphColor(g, color))
	}
}

func (c *pngCanvas) fill(polygons []geom.Chain, color scene.Color) {
	bounds := geom.Nothing
	for _, polygon := range polygons {
		bounds = bounds.Union(geom.Bounds(polygon...))
	}
	if color.None() || bounds.Empty() {
		return
	}
	box := pixelsAround(bounds).Intersect(c.picture.Rect)
	c.raster.Reset(box.Dx(), box.Dy())
	for _, polygon := range polygons {
		for i, p := range polygon {
			x := float32(p.X - float64(box.Min.X))
			y := float32(p.Y - float64(box.Min.Y))
			if i == 0 {
				c.raster.MoveTo(x, y)
			} else {
				c.raster.LineTo(x, y)
			}
		}
		c.raster.ClosePath()
	}
	c.raster.Draw(c.picture, box, uniform(color), image.Point{})
}

// pixelsAround returns the pixels that r touches, and one more on each side.
func pixelsAround(r geom.Rect) image.Rectangle {
	touched := image.Rect(int(r.Min.X), int(r.Min.Y), int(r.Max.X)+1, int(r.Max.Y)+1)
	return touched.Inset(-1)
}
