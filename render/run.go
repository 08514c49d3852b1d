package render

import (
	"cmp"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// A run past these sizes cannot be followed by eye.
const maxRunSymbols, maxRunStates = 200, 256

const acceptsAdvice = "use a shorter word, or just assert accepts(…)"

func (c *composer) run(p *panel) (*body, error) {
	if err := cmp.Or(tooLarge("a run", len(p.Word), maxRunSymbols, "symbols", acceptsAdvice), tooLarge("a run", p.Automaton.NumStates(), maxRunStates, "states", smallerAdvice)); err != nil {
		return nil, err
	}
	t, names := newTrace(p.Automaton, p.Word), c.naming(p.Automaton, p.Options)
	b, err := c.diagramBody(p, c.runFilm(t))
	if err != nil {
		return nil, err
	}
	b.configurations(t, names)
	b.narrate(c.story(t, names))
	b.say(c.verdict(t), c.from(len(t.input)))
	return b, nil
}

// runFilm lights each position in turn. Without steps it lights the runs
// that accept, or all runs if none does, and fills the states where they end.
func (c *composer) runFilm(t *trace) film {
	if c.exercise {
		return film{}
	}
	f, last, accepted := film{frames: 1}, len(t.input), t.accepted()
	if c.steps {
		f.frames = last + 1
	}
	counts := func(at int, s fsm.State) bool { return c.steps || !accepted || t.winning[at][s] }
	// Both are keyed by frame first.
	states, edges := map[[2]int]bool{}, map[[3]int]bool{}
	for at, moves := range t.moves {
		frame := min(at, f.frames-1)
		for _, s := range t.active[at] {
			states[[2]int{frame, int(s)}] = states[[2]int{frame, int(s)}] || counts(at, s)
		}
		for _, m := range moves {
			if counts(at, m.To) {
				edges[[3]int{frame, int(m.From), int(m.To)}] = true
			}
		}
	}
	f.state = func(frame int, s fsm.State, usual scene.Look) scene.Look {
		if !states[[2]int{frame, int(s)}] {
			return usual
		}
		look := c.theme.lit(usual)
		if !c.steps && (!slices.Contains(t.active[last], s) || !counts(last, s)) && look.Fill != usual.Fill {
			look.Name, look.Fill = "passed state", usual.Fill
		}
		return look
	}
	f.edge = func(frame int, e viewEdge, usual scene.Look) scene.Look {
		if e.entry && frame == 0 && counts(0, e.To) || !e.entry && edges[[3]int{frame, int(e.From), int(e.To)}] {
			return c.theme.lit(usual)
		}
		return usual
	}
	return f
}

// configurations writes the word over arrows, between the active states.
func (b *body) configurations(t *trace, names naming) {
	const gap, lineHeight, mostNames = 4, 28, 12
	deterministic, width := fsm.IsDeterministic(t.automaton).Holds, max(b.box.Size().X, 320)
	word, sets, blanks := &scene.Layer{}, &scene.Layer{}, &scene.Layer{}
	symbols, states := []string{""}, []string{}
	var at geom.Point
	for i, active := range t.active {
		name := names.targets(active, deterministic && len(active) > 0)
		if len(active) > mostNames {
			name = plain("%d states", len(active))
		}
		set := b.text(name, geom.Point{}, scene.Left)
		if i > 0 {
			symbol := b.text(b.symbol(t.input[i-1]), geom.Point{}, scene.Center)
			length := max(20, symbol.Width+10)
			if at.X+length+gap+set.Width > width {
				at = geom.Pt(14, at.Y+lineHeight)
			}
			arrow := stroke(b.theme.line(), at.Add(geom.Pt(0, -2.8)), at.Add(geom.Pt(length, -2.8)))
			arrow.Arrow, symbol.At = true, at.Add(geom.Pt(length/2-1.5, -7.5))
			word.Shapes, word.Texts, symbols = append(word.Shapes, arrow), append(word.Texts, symbol), append(symbols, symbol.Plain)
			at.X += length + gap
		}
		set.At, set.Frames = at, b.from(i)
		sets.Texts, states = append(sets.Texts, set), append(states, set.Plain)
		blanks.Shapes = append(blanks.Shapes, stroke(b.theme.rule(), at.Add(geom.Pt(-2, 3)), at.Add(geom.Pt(set.Width+2, 3))))
		at.X += set.Width + gap
	}
	box := word.Bounds().Union(sets.Bounds())
	offset := b.foot().Add(geom.Pt(-box.Center().X, 12-box.Min.Y))
	word.Offset, sets.Offset, blanks.Offset = offset, offset, offset
	b.add(word, given)
	b.add(sets, answer)
	if b.sheet, b.cells = []*scene.Layer{blanks}, [][]string{symbols, states}; b.exercise {
		clear(states)
	}
}

// runCounts spells how many runs there are.
func runCounts(t *trace) typeset.Text {
	whole, accepting, ok := t.count()
	if !ok {
		return typeset.Text{}
	}
	switch {
	case whole.Sign() == 0:
		return plain(" No run reads all of it.")
	case whole.BitLen() == 1:
		return plain(" One run reads all of it.")
	case accepting.Sign() == 0:
		return plain(" %v runs read all of it, and none accepts.", whole)
	case accepting.BitLen() == 1:
		return plain(" %v runs read all of it, and 1 accepts.", whole)
	}
	return plain(" %v runs read all of it, and %v accept.", whole, accepting)
}
