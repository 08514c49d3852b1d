package render_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
	"fsmfig/render"
)

func (b box) holds(c box) bool {
	return b[0] < c[0] && b[1] < c[1] && c[0]+c[2] < b[0]+b[2] && c[1]+c[3] < b[1]+b[3]
}

// meetsBorder reports whether c lies partly inside b and partly outside.
func (b box) meetsBorder(c box) bool { return b.gap(c) == 0 && !b.holds(c) }

// writings returns every text outside the states.
func (p panelGeometry) writings() []labelGeometry {
	texts := slices.Clone(p.Texts)
	for _, e := range p.Edges {
		if e.Label != nil {
			texts = append(texts, *e.Label)
		}
	}
	for _, g := range p.Groups {
		if g.LabelBox != nil {
			texts = append(texts, labelGeometry{Text: g.Label, Box: *g.LabelBox})
		}
	}
	return texts
}

// markCollisions checks notes, exits and groups, as [panelGeometry.collisions] does states and edges.
func (p panelGeometry) markCollisions() (found []string) {
	report := func(collides bool, format string, args ...any) {
		if collides {
			found = append(found, fmt.Sprintf(format, args...))
		}
	}
	lines := slices.Clone(p.Edges)
	for _, s := range p.States {
		exit := edgeGeometry{Path: s.Exit}
		lines = append(lines, exit)
		for _, other := range p.States {
			report(other.Name != s.Name && exit.nearest(other.gap) < 0, "the exit of %s hits %s", s.Name, other.Name)
		}
	}
	texts := p.writings()
	for i, text := range texts {
		report(!p.Box.holds(box{text.Box[0] + 1, text.Box[1] + 1, text.Box[2] - 2, text.Box[3] - 2}),
			"%q leaves its panel", text.Text)
		for _, other := range texts[:i] {
			report(text.Box.gap(other.Box) == 0, "%q touches %q", text.Text, other.Text)
		}
		for _, s := range p.States {
			report(s.gap(text.Box) < 0, "%q is on %s", text.Text, s.Name)
		}
		for _, line := range lines {
			report(line.nearest(text.Box.gap) == 0, "a line runs through %q", text.Text)
		}
		for _, g := range p.Groups {
			report(g.Box.meetsBorder(text.Box), "%q is on the border of %s", text.Text, g.Label)
		}
	}
	for i, g := range p.Groups {
		for _, s := range p.States {
			isMember := slices.Contains(g.States, s.Name)
			report(isMember && !g.Box.holds(s.Box), "%s is not within %s", s.Name, g.Label)
			report(!isMember && s.gap(g.Box) < 0, "%s strays into %s", s.Name, g.Label)
		}
		for _, other := range p.Groups[:i] {
			crosses := g.Box.meetsBorder(other.Box) && other.Box.meetsBorder(g.Box)
			report(crosses, "%s crosses %s", g.Label, other.Label)
		}
	}
	return found
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// randomMarks gives about half of the states a mark, and puts some in groups.
func randomMarks(r *rand.Rand, a *fsm.Automaton) *render.Hints {
	hints := &render.Hints{States: map[fsm.State]render.Options{}, Edges: map[[2]fsm.State]render.Options{}}
	for s := range a.States() {
		hints.States[s] = pick(r, nil, nil, nil, nil, nil, nil, nil, render.Options{"elide": "true"},
			render.Options{"shape": pick(r, "box", "dot", "none")},
			render.Options{"note": pick(r, "$x\\leq 3$", "waits\nfor input")},
			render.Options{"exit": pick(r, "", "0", "done")},
			render.Options{"output": pick(r, "1", "a long output")},
			render.Options{"label": pick(r, "p\nq", "two long\nlines of text")},
		)
	}
	for _, e := range a.Edges() {
		hints.Edges[[2]fsm.State{e.From, e.To}] = pick(r, nil, nil, nil, nil, render.Options{"style": "wavy"},
			render.Options{"label": pick(r, "", "x > 1\nx := 0", `$\binom01$`)})
	}
	states := slices.Collect(a.States())
	r.Shuffle(len(states), func(i, j int) { states[i], states[j] = states[j], states[i] })
	all := []render.Group{
		{States: states[:3], Options: render.Options{"label": "$M_1$"}},
		{States: states[3:5], Options: render.Options{"label": "the rest"}},
		{States: states[:1], Options: render.Options{"label": "inner"}},
	}
	hints.Groups = all[:r.IntN(len(all)+1)]
	hints.Notes = pick(r, nil, []render.Note{{Text: "a free note"}},
		[]render.Note{{Text: "pinned", Options: render.Options{"at": "(1, 0)"}}})
	return hints
}

func markedFigure(seed int) render.Figure {
	r := specimen.Seeded(seed)
	n := 5 + r.IntN(5)
	a := specimen.Random(r, n, n+r.IntN(n/2+1))
	options := render.Options{
		"direction":  pick(r, "right", "right", "down", "left", "up"),
		"finals":     pick(r, "ring", "ring", "arrow"),
		"stack":      pick(r, "false", "true"),
		"start_text": pick(r, "", "start"),
	}
	hints := map[*fsm.Automaton]*render.Hints{a: randomMarks(r, a)}
	return render.Figure{Rows: [][]render.Panel{{{Automaton: a}}}, Options: options, Hints: hints}
}

func TestMarksCollideWithNothing(t *testing.T) {
	t.Parallel()
	for seed := range 2 * *samples {
		p := panelsOf(t, markedFigure(seed))[0]
		if found := append(p.collisions(), p.markCollisions()...); found != nil {
			t.Errorf("seed %d: %q", seed, found)
		}
	}
}
