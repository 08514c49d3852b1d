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

// Pixels returns the size of the PNG of s.
func Pixels(s *scene.Scene, dpi float64) (width, height float64) {
	size := s.Size.Times(s.Scale * dpi / 72)
	return math.Ceil(size.X), math.Ceil(size.Y)
}

// PNG paints one frame.
func PNG(s *scene.Scene, frame int, dpi float64) ([]byte, error) {
	width, height := Pixels(s, dpi)
	c := &pngCanvas{picture: image.NewRGBA(image.Rect(0, 0, int(width), int(height))), scale: s.Scale * dpi / 72}
	if !s.Background.None() {
		draw.Draw(c.picture, c.picture.Rect, uniform(s.Background), image.Point{}, draw.Src)
	}
	walk(s, frame, c)
	var encoder png.Encoder
	if width*height > 8e6 {
		encoder.CompressionLevel = png.BestSpeed
	}
	var out bytes.Buffer
	if err := encoder.Encode(&out, c.picture); err != nil {
		return nil, err
	}
	return withResolution(out.Bytes(), dpi), nil
}

// withResolution adds the pHYs chunk, from which LaTeX and slides take a picture's size.
func withResolution(file []byte, dpi float64) []byte {
	const afterHeader = 33
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(dpi/0.0254)))
	chunk := slices.Concat([]byte("pHYs"), perMetre, perMetre, []byte{1})
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk))
	return slices.Concat(file[:afterHeader], []byte{0, 0, 0, 9}, chunk, file[afterHeader:])
}

func uniform(c scene.Color) *image.Uniform { return image.NewUniform(color.RGBA{c.R, c.G, c.B, 255}) }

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
	for _, dash := range dashes(f.chains[0], scaled(look.Dash.Pattern(), c.scale)) {
		// The rasterizer's work grows with the box, so a long line goes in parts.
		for part := range slices.Chunk(stroke(dash, look.Width*c.scale/2), 64) {
			c.fill(part, look.Line)
		}
	}
}

func (c *pngCanvas) text(b typeset.Block, origin geom.Point, color scene.Color) {
	for _, g := range b.Glyphs {
		var f flattener
		traceGlyph(&f, g, origin.Add(c.offset), c.scale)
		c.fill(f.chains, color)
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
	box := image.Rect(int(bounds.Min.X)-1, int(bounds.Min.Y)-1, int(bounds.Max.X)+2, int(bounds.Max.Y)+2).Intersect(c.picture.Rect)
	c.raster.Reset(box.Dx(), box.Dy())
	for _, polygon := range polygons {
		draw := c.raster.MoveTo
		for _, p := range polygon {
			draw(float32(p.X-float64(box.Min.X)), float32(p.Y-float64(box.Min.Y)))
			draw = c.raster.LineTo
		}
		c.raster.ClosePath()
	}
	c.raster.Draw(c.picture, box, uniform(color), image.Point{})
}
