package panel

import (
	"context"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/fsm/buchi"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// lassoRun is a Büchi automaton's diagram over a run that goes on for ever.
type lassoRun struct {
	machine    depict.Buchi
	stem, loop fsm.Word
	accepted   bool
	// path goes once round the loop, which begins at its state knot.
	path path
	knot int
	read fsm.Word
}

func prepareLassoRun(ctx context.Context, m depict.Buchi, r Request) (content, error) {
	if err := followable(r, 0); err != nil {
		return nil, err
	}
	lasso, verdict, err := buchi.Trace(ctx, m.Machine, r.Word, r.Loop)
	if err != nil {
		return nil, err
	}
	if lasso == nil {
		return prepareStoppedRun(r)
	}
	moves := slices.Concat(lasso.Stem, lasso.Loop)
	run := lassoRun{machine: m, stem: r.Word, loop: r.Loop, accepted: verdict.Holds, knot: len(lasso.Stem)}
	run.path = path{moves[0].From}
	for _, move := range moves {
		run.path = append(run.path, move.To)
		run.read = append(run.read, move.Symbol)
	}
	return run, followable(r, len(moves))
}

// infiniteWord sets u v v v … as u(v)^ω.
func infiniteWord(n depict.Notation, stem, loop fsm.Word) typeset.Text {
	var parts []typeset.Text
	if len(stem) > 0 {
		parts = append(parts, n.Sequence(stem))
	}
	repeated := n.Sequence(loop)
	if utf8.RuneCountInString(repeated.String()) > 1 || strings.Contains(n.Sequence(stem).String(), " ") {
		repeated = typeset.Tuple([]typeset.Text{repeated})
	}
	return typeset.Join(append(parts, repeated, typeset.Math(`{}^\omega`).Spelt("^ω"))...)
}

func (r lassoRun) build(ctx context.Context, k *kit) (*body.Body, error) {
	b, err := r.path.body(ctx, k, r.machine)
	if err != nil {
		return nil, err
	}
	names := k.names(r.machine.Graph())
	r.addLasso(b, k, names)
	end := b.Below(0)
	b.Narrate(r.story(k, names))
	conclude(b, k.From(r.path.last()), r.conclusion(k, names)...)
	askAbout(b, k, infiniteWord(k.notation, r.stem, r.loop), end)
	return b, nil
}

// addLasso writes the states in a chain, whose last move curves back to the knot. Only the stem wraps.
func (r lassoRun) addLasso(b *body.Body, k *kit, names depict.Names) {
	c := newChain(b, k.Style)
	c.isAnswer = true
	var knot, last geom.Point
	for at, s := range r.path[:r.path.last()] {
		name := k.Text(names.Texts[s], geom.Point{}, scene.Left)
		name.Frames = k.From(at)
		if at > 0 {
			c.addArrow(k.notation.Symbol(r.read[at-1]), name.Width)
		}
		last = c.at.Add(geom.Pt(name.Width/2, 0))
		if at == r.knot {
			knot = last
			c.width = math.Inf(1)
		}
		c.addLink(name)
	}
	c.addReturn(k.notation.Symbol(r.read[len(r.read)-1]), last, knot)
	c.texts = append(c.texts, names.Texts[r.path[r.knot]].String())
	c.addTo(b)
}

// addReturn curves an arrow under a line of the chain, between the middles of two texts on its baseline.
func (c *chain) addReturn(label typeset.Text, from, to geom.Point) {
	const drop, spread, depth, flare, labelDrop = 5, 2.5, 20, 9, 29
	start := from.Add(geom.Pt(spread, drop))
	end := to.Add(geom.Pt(-spread, drop))
	curve := geom.Curve{start, start.Add(geom.Pt(flare, depth)), end.Add(geom.Pt(-flare, depth)), end}
	c.arrows.Shapes = append(c.arrows.Shapes, scene.Shape{Look: c.style.Theme.Line(), Curve: curve, Arrow: true})
	text := c.style.Text(label, geom.Pt((from.X+to.X)/2, from.Y+labelDrop), scene.Center)
	c.arrows.Texts = append(c.arrows.Texts, text)
	c.labels = append(c.labels, text.Plain)
}

func (r lassoRun) story(k *kit, names depict.Names) []typeset.Text {
	story := []typeset.Text{k.Words.Say(phrase.StartIn, names.Texts[r.path[0]])}
	for i, symbol := range r.read {
		wording := phrase.ReadAndGo
		if i == len(r.read)-1 {
			wording = phrase.ReadAndCloseLoop
		}
		story = append(story, k.Words.Say(wording, k.notation.Symbol(symbol), names.Texts[r.path[i+1]]))
	}
	return story
}

func (r lassoRun) conclusion(k *kit, names depict.Names) []typeset.Text {
	word := infiniteWord(k.notation, r.stem, r.loop)
	if !r.accepted {
		return []typeset.Text{k.Words.Say(phrase.Rejected, word), k.Words.Say(phrase.NoFinalRecurs)}
	}
	loop := r.path[r.knot:]
	final := loop[slices.IndexFunc(loop, r.machine.Graph().IsFinal)]
	return []typeset.Text{k.Words.Say(phrase.Accepted, word), k.Words.Say(phrase.FinalRecurs, names.Texts[final])}
}

// stoppedRun is all runs of a Büchi automaton on a word, up to where the last of them stops.
type stoppedRun struct{ run }

func prepareStoppedRun(r Request) (content, error) {
	a := r.Subject.Graph()
	if len(a.Start()) == 0 {
		return nil, errNoStart
	}
	prefix := slices.Concat(r.Word, slices.Repeat(r.Loop, maxRunMoves/len(r.Loop)+1))
	stop := slices.IndexFunc(a.Run(prefix), func(active []fsm.State) bool { return len(active) == 0 })
	if stop >= 0 {
		prefix = prefix[:stop]
	}
	if err := followable(r, len(prefix)); err != nil {
		return nil, err
	}
	endless := func(n depict.Notation) typeset.Text { return infiniteWord(n, r.Word, r.Loop) }
	return stoppedRun{run{reading: newReading(a, prefix), subject: r.Subject, endless: endless}}, nil
}

func (r stoppedRun) build(ctx context.Context, k *kit) (*body.Body, error) {
	rejected := k.Words.Say(phrase.Rejected, r.endless(k.notation))
	return r.concluded(ctx, k, rejected, k.Words.Say(phrase.NoRunReads))
}
