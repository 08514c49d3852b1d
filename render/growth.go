package render

import (
	"fmt"
	"math/big"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

const maxGrowthLength = 100

func (c *composer) growth(p *panel) (*body, error) {
	const widest, barLength, barGap = 480, 64, 6
	if p.Length < 0 {
		return nil, fmt.Errorf("the length %d is negative", p.Length)
	}
	if err := tooLarge("a growth table", p.Length, maxGrowthLength, "lengths", "ask for count(…) of one length"); err != nil {
		return nil, err
	}
	across := grid{rows: [][]cell{{{text: plain("length")}}, {{text: plain("words")}}}, ruled: true, dividers: []int{0}}
	down := grid{rows: [][]cell{{across.rows[0][0], across.rows[1][0]}}, ruled: true, dividers: []int{0}, left: []int{1}}
	var counts []*big.Int
	for length := range p.Length + 1 {
		count, err := fsm.Count(c.ctx, p.Automaton, length)
		if err != nil {
			return nil, err
		}
		pair := []cell{{text: plain("%d", length)}, {text: plain("%v", count), role: answer}}
		counts, down.rows = append(counts, count), append(down.rows, pair)
		across.rows[0], across.rows[1] = append(across.rows[0], pair[0]), append(across.rows[1], pair[1])
	}
	g := across
	upright := slices.Max(c.measure(across).xs) <= widest
	if !upright {
		g = down
	}
	b := c.newBody(clipped(fmt.Sprintf("Accepted words of each length from 0: %v.", counts)))
	m := b.table(g, 1)
	most, plot := slices.MaxFunc(counts, (*big.Int).Cmp), &scene.Layer{}
	look := scene.Look{Name: "bar", Fill: c.theme.tint(0).Fill, Line: c.theme.ink, Width: 0.4}
	for length, count := range counts {
		if count.Sign() == 0 {
			continue
		}
		share, _ := new(big.Rat).SetFrac(count, most).Float64()
		if size := max(0.4, share*barLength); upright {
			plot.Shapes = append(plot.Shapes, rectangle(look, geom.Box(m.cell(0, length+1).Center().X-6, -size, 12, size)))
		} else {
			plot.Shapes = append(plot.Shapes, rectangle(look, geom.Box(m.xs[2]+barGap, m.cell(length+1, 0).Center().Y-5, size, 10)))
		}
	}
	axis := stroke(c.theme.rule(), geom.Pt(m.xs[1], 0), geom.Pt(slices.Max(m.xs), 0))
	if !upright {
		axis = stroke(c.theme.rule(), geom.Pt(m.xs[2]+barGap, m.ys[1]), geom.Pt(m.xs[2]+barGap, slices.Max(m.ys)))
	}
	b.add(&scene.Layer{Shapes: []scene.Shape{axis}}, given)
	b.add(plot, answer)
	b.axis = b.box.Center().Y
	return b, nil
}
