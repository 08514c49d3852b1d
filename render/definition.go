package render

import (
	"cmp"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

func (c *composer) definition(p *panel) (*body, error) {
	const maxMoves, width, leading = 240, 280, 15.5
	a := p.Automaton
	if err := cmp.Or(
		tooLarge("a definition", a.NumStates(), maxRows, "states", smallerAdvice),
		tooLarge("a definition", max(a.NumTransitions(), len(a.Alphabet())), maxMoves, "transitions or symbols", "use transition_table"),
	); err != nil {
		return nil, err
	}
	names, deterministic := c.tableNaming(p, a), fsm.IsDeterministic(a).Holds && len(a.Start()) == 1
	delta, start := `\Delta`, "I"
	if deterministic {
		delta, start = `\delta`, "s"
	}
	all := slices.Collect(a.States())
	type line struct{ left, right typeset.Text }
	lines := []line{
		{typeset.Name(clipped(cmp.Or(c.hints(a).Name, "A"))), typeset.Math(`(Q,\Sigma,` + delta + "," + start + ",F)")},
		{typeset.Math("Q"), typeset.Set(names.of(all))},
		{typeset.Math(`\Sigma`), typeset.Set(c.symbols(a.Alphabet()))},
		{typeset.Math(start), names.targets(a.Start(), deterministic)},
		{typeset.Math("F"), typeset.Set(names.of(slices.DeleteFunc(slices.Clone(all), func(s fsm.State) bool { return !a.IsFinal(s) })))},
	}
	b := c.newBody("The five-tuple. " + describe(a))
	layers := map[role]*scene.Layer{given: {}, answer: {}}
	y := 0.0
	for i, l := range lines {
		r := role(i > 0 && !c.isPremise(p))
		layers[given].Texts = append(layers[given].Texts, c.text(l.left, geom.Pt(-3, y), scene.Right), c.text(typeset.Math("="), geom.Pt(0, y), scene.Left))
		for _, part := range c.setter.Wrap(scene.FontSize, width, l.right) {
			layers[r].Texts, y = append(layers[r].Texts, c.text(part, geom.Pt(11.6, y), scene.Left)), y+leading
		}
		if b.cells = append(b.cells, []string{l.left.String(), l.right.String()}); r == answer && c.exercise {
			b.cells[i][1] = ""
		}
	}
	b.add(layers[given], given)
	b.add(layers[answer], answer)
	if moves := c.deltaValues(b, a, names, delta, deterministic, c.exercise && !c.isPremise(p)); moves != nil {
		l := c.columns(moves, scene.FontSize, max(b.box.Size().X, min(width, 48*float64(len(moves)))), geom.Pt(0, y-leading+3))
		l.Offset.X += b.box.Min.X - l.Bounds().Min.X
		b.add(l, answer)
		b.sheet = []*scene.Layer{{Texts: []scene.Text{c.text(typeset.Math(delta+":"), geom.Pt(b.box.Min.X, y+3), scene.Left)}}}
	}
	b.axis = b.box.Center().Y
	b.legend(names.entries(), given)
	return b, nil
}

// deltaValues lists the values of the transition function, and adds them to the cells.
func (c *composer) deltaValues(b *body, a *fsm.Automaton, names naming, delta string, deterministic, blank bool) []typeset.Text {
	var moves []typeset.Text
	symbols := columnsOf(a)
	for s := range a.States() {
		for _, symbol := range symbols {
			if targets := a.Targets(s, symbol); targets != nil {
				left, right := typeset.Join(typeset.Math(delta), typeset.Tuple([]typeset.Text{names.names[s], c.symbol(symbol)})), names.targets(targets, deterministic)
				if moves = append(moves, equation(left, right)); !blank {
					b.cells = append(b.cells, []string{left.String(), right.String()})
				}
			}
		}
	}
	return moves
}
