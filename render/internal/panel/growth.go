package panel

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/theme"
	"fsmfig/render/internal/typeset"
)

// growth is the number of accepted words of each length, as a table and bars.
type growth struct {
	aboutLanguage
	counts []*big.Int
}

func prepareGrowth(ctx context.Context, r Request) (content, error) {
	const maxLength = 100
	if r.Length < 0 {
		return nil, fmt.Errorf("the length %d is negative", r.Length)
	}
	err := tooLarge("a growth table", r.Length, maxLength, "lengths", "ask for count(…) of one length")
	if err != nil {
		return nil, err
	}
	var g growth
	for length := range r.Length + 1 {
		count, err := fsm.Count(ctx, r.Subject.Graph(), length)
		if err != nil {
			return nil, err
		}
		g.counts = append(g.counts, count)
	}
	return g, nil
}

// Sizes of the plot, in points.
const (
	// widestGrowth is the width past which the table runs downward.
	widestGrowth = 480
	longestBar   = 64
	shortestBar  = 0.4
	// An upright bar stands over its column. A level one lies levelBarGap from its row.
	uprightBarWidth = 12
	levelBarWidth   = 10
	levelBarGap     = 6
)

func (g growth) build(_ context.Context, k *kit) (*body.Body, error) {
	b := k.NewBody(depict.Clip(k.Words.Plain(phrase.WordsByLength, fmt.Sprint(g.counts))))
	across, down := g.grids(k.Words)
	var axis geom.Curve
	var bar func(length int, size float64) geom.Rect
	if k.Measure(across).Size().X <= k.Within(widestGrowth) {
		m := b.Table(across, 1)
		axis = geom.Polyline(geom.Pt(m.Xs[1], 0), geom.Pt(m.Size().X, 0))
		bar = func(length int, size float64) geom.Rect {
			return geom.Box(m.Cell(0, length+1).Center().X-uprightBarWidth/2, -size, uprightBarWidth, size)
		}
	} else {
		m := b.Table(down, 1)
		x := m.Size().X + levelBarGap
		axis = geom.Polyline(geom.Pt(x, m.Ys[1]), geom.Pt(x, m.Size().Y))
		bar = func(length int, size float64) geom.Rect {
			return geom.Box(x, m.Cell(length+1, 0).Center().Y-levelBarWidth/2, size, levelBarWidth)
		}
	}
	b.Add(&scene.Layer{Shapes: []scene.Shape{{Look: k.Theme.Rule(), Curve: axis}}}, body.Given)
	b.Add(g.bars(k.Theme, bar), body.Answer)
	b.CenterAxis()
	return b, nil
}

// grids returns the table with the lengths across, and with them down.
func (g growth) grids(words phrase.Book) (across, down body.Grid) {
	down = body.Grid{Ruled: true, Dividers: []int{0}, Left: []int{1}}
	down.Rows = [][]body.Cell{{{Text: words.Say(phrase.Length)}, {Text: words.Say(phrase.Words)}}}
	for length, count := range g.counts {
		down.Rows = append(down.Rows, []body.Cell{
			{Text: phrase.Number(length)},
			{Text: typeset.Literal(count.String()), Role: body.Answer},
		})
	}
	across = body.Grid{Rows: make([][]body.Cell, 2), Ruled: true, Dividers: []int{0}}
	for _, pair := range down.Rows {
		across.Rows[0] = append(across.Rows[0], pair[0])
		across.Rows[1] = append(across.Rows[1], pair[1])
	}
	return across, down
}

func (g growth) bars(colors theme.Theme, bar func(length int, size float64) geom.Rect) *scene.Layer {
	look := scene.Look{Name: "bar", Fill: colors.Tint(0).Fill, Line: colors.Ink, Width: theme.RuleWidth}
	most := slices.MaxFunc(g.counts, (*big.Int).Cmp)
	l := &scene.Layer{}
	for length, count := range g.counts {
		if count.Sign() > 0 {
			share, _ := new(big.Rat).SetFrac(count, most).Float64()
			l.Shapes = append(l.Shapes, body.Rectangle(look, bar(length, max(shortestBar, share*longestBar))))
		}
	}
	return l
}
