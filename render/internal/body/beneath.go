package body

import "fsmfig/render/internal/geom"

// AddBeneath centres another body under what there is, and takes over its layers, its sheet and its cells.
func (b *Body) AddBeneath(part *Body, gap float64) {
	offset := b.Below(gap).Sub(geom.Pt(part.Box.Center().X, part.Box.Min.Y))
	for i, l := range part.Layers {
		l.Offset = l.Offset.Add(offset)
		b.Add(l, part.roles[i])
	}
	for _, l := range part.Sheet {
		l.Offset = l.Offset.Add(offset)
		b.Sheet = append(b.Sheet, l)
	}
	b.Box = b.Box.Union(geom.Rect{Min: part.Box.Min.Add(offset), Max: part.Box.Max.Add(offset)})
	b.Cells = append(b.Cells, part.Cells...)
}
