package render

import (
	"cmp"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/route"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// trellis places states against positions.
type trellis struct {
	*composer
	*trace
	step float64
}

const trellisRow, dotRadius = 8 * geom.Millimetre, 3

func (t trellis) dot(at int, s fsm.State, radius float64) geom.Stadium {
	return geom.Stadium{Center: geom.Pt(float64(at)*t.step, float64(s)*trellisRow), Radius: radius}
}

func (c *composer) runs(p *panel) (*body, error) {
	a := p.Automaton
	if err := cmp.Or(tooLarge("a trellis", a.NumStates(), maxRows, "states", smallerAdvice), tooLarge("a trellis", len(p.Word), maxRunSymbols, "symbols", acceptsAdvice)); err != nil {
		return nil, err
	}
	t, names := trellis{c, newTrace(a, p.Word), 12 * geom.Millimetre}, c.tableNaming(p, a)
	for _, symbol := range p.Word {
		t.step = max(t.step, c.setter.Set(scene.FontSize, c.symbol(symbol)).Width+10)
	}
	b := c.newBody("All runs, as states against positions.")
	b.add(t.frame(p, names), given)
	b.add(t.paths(), answer)
	if !b.box.Empty() {
		b.axis = b.box.Center().Y
	}
	b.cells = t.cells(names)
	b.legend(names.entries(), given)
	b.narrate(c.story(t.trace, names))
	b.say(typeset.Join(c.verdict(t.trace), runCounts(t.trace)), c.from(len(p.Word)))
	return b, nil
}

// frame draws the names, the word and a faint dot for every place.
func (t trellis) frame(p *panel, names naming) *scene.Layer {
	l := &scene.Layer{}
	for i, symbol := range t.input {
		l.Texts = append(l.Texts, t.text(t.symbol(symbol), geom.Pt((float64(i)+0.5)*t.step, -12), scene.Center))
	}
	for s := range t.automaton.States() {
		name := t.text(names.names[s], t.dot(0, s, 0).Center.Add(geom.Pt(-14, 3)), scene.Right)
		if fill := t.fill(p, t.automaton, s); !fill.None() {
			l.Shapes = append(l.Shapes, rectangle(scene.Look{Fill: fill}, geom.Box(name.At.X-name.Width-3, name.At.Y-11, name.Width+6, 16)))
		}
		if l.Texts = append(l.Texts, name); markOf(t.automaton, s) != "" {
			l.Texts = append(l.Texts, t.text(typeset.Math(markOf(t.automaton, s)), name.At.Sub(geom.Pt(name.Width+4, 0)), scene.Right))
		}
		for at := range t.active {
			l.Shapes = append(l.Shapes, disc(scene.Look{Name: "place", Fill: t.theme.faint}, t.dot(at, s, 1.1)))
		}
	}
	return l
}

func disc(look scene.Look, s geom.Stadium) scene.Shape {
	return scene.Shape{Look: look, Curve: s.Outline(), Form: scene.Circle}
}

// paths draws every move that some run makes. The accepting runs stand out once the word is read.
func (t trellis) paths() *scene.Layer {
	var losing, winning []scene.Shape
	add := func(at int, wins bool, shape scene.Shape, won scene.Look) {
		shape.Frames = t.from(at)
		if last := len(t.input); !wins || t.steps && at < last {
			if losing = append(losing, shape); wins {
				losing[len(losing)-1].Until = last
			}
		}
		if shape.Frames, shape.Look = t.from(len(t.input)), won; wins {
			winning = append(winning, shape)
		}
	}
	for at, moves := range t.moves {
		for _, m := range moves {
			look, won, bend := scene.Look{Name: "move", Line: t.theme.muted, Width: 0.5}, scene.Look{Name: "accepting move", Line: t.theme.active, Width: 1.3}, 0.0
			if m.Symbol == fsm.Epsilon {
				look.Name, look.Dash, won.Name, won.Dash, bend = "silent move", scene.Dashed, "accepting silent move", scene.Dashed, 30
			}
			if m.Symbol != fsm.Epsilon || m.From != m.To {
				curve := route.Arc(t.dot(t.source(at, m), m.From, dotRadius+1), t.dot(at, m.To, dotRadius+1), bend).Curve
				add(at, t.winning[at][m.To], scene.Shape{Look: look, Curve: curve, Arrow: true}, won)
			}
		}
		for _, s := range t.active[at] {
			shape := disc(scene.Look{Name: "reached", Fill: t.theme.paper, Line: t.theme.muted, Width: scene.LineWidth}, t.dot(at, s, dotRadius))
			add(at, t.winning[at][s], shape, scene.Look{Name: "on the way", Fill: t.theme.active, Line: t.theme.active, Width: scene.LineWidth})
		}
	}
	return &scene.Layer{Shapes: append(losing, winning...)}
}

// cells has ● where an accepting run passes, and ○ where only others do.
func (t trellis) cells(names naming) [][]string {
	cells := [][]string{append([]string{"", ""}, t.input...)}
	for s := range t.automaton.States() {
		row := []string{names.names[s].String()}
		for at, active := range t.active {
			switch {
			case t.exercise || !slices.Contains(active, s):
				row = append(row, "")
			case t.winning[at][s]:
				row = append(row, "●")
			default:
				row = append(row, "○")
			}
		}
		cells = append(cells, row)
	}
	return cells
}
