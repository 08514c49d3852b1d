package panel

import (
	"cmp"
	"context"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// run is a diagram with the runs on a word lit, over the states that they pass.
type run struct {
	reading
	subject depict.Subject
	// endless is the infinite word of which the runs read only a prefix, if there is one.
	endless func(depict.Notation) typeset.Text
}

func prepareRun(_ context.Context, r Request) (content, error) {
	a := r.Subject.Graph()
	err := cmp.Or(
		drawable(a),
		tooLarge("a run", len(r.Word), maxRunSymbols, "symbols", acceptsAdvice),
		tooLarge("a run", a.NumStates(), maxRunStates, "states", smallerAdvice),
	)
	if err != nil {
		return nil, err
	}
	return run{reading: newReading(a, r.Word), subject: r.Subject}, nil
}

func (r run) build(ctx context.Context, k *kit) (*body.Body, error) {
	return r.concluded(ctx, k, r.verdict(k))
}

// concluded builds the panel with a conclusion under it.
func (r run) concluded(ctx context.Context, k *kit, conclusion ...typeset.Text) (*body.Body, error) {
	var film depict.Film
	if !k.Exercise {
		film = r.lighting(k.Style)
	}
	b, err := diagramBody(ctx, k, r.subject, film)
	if err != nil {
		return nil, err
	}
	names := k.names(r.automaton)
	r.addConfigurations(b, k, names)
	end := b.Below(0)
	b.Narrate(r.story(k, names))
	conclude(b, k.From(r.end()), conclusion...)
	if r.endless != nil {
		askAbout(b, k, r.endless(k.notation), end)
	}
	return b, nil
}

// litState and litEdge are what is lit in a frame.
type (
	litState struct {
		frame int
		state fsm.State
	}
	litEdge struct {
		frame    int
		from, to fsm.State
	}
)

// lighting lights each position in turn. Without steps it lights the runs
// that accept, or all runs if none does, and fills the states where they end.
func (r run) lighting(style body.Style) depict.Film {
	frames := 1
	if style.Steps {
		frames = r.end() + 1
	}
	showsAll := style.Steps || !r.trace.Accepted()
	counts := func(at int, s fsm.State) bool { return showsAll || r.trace.Wins(at, s) }
	states, edges := r.lit(frames, counts)

	state := func(frame int, s fsm.State, usual scene.Look) scene.Look {
		if !states[litState{frame, s}] {
			return usual
		}
		endsHere := slices.Contains(r.trace.Active[r.end()], s) && counts(r.end(), s)
		if !style.Steps && !endsHere {
			return passed(style, usual)
		}
		return style.Theme.Lit(usual)
	}
	edge := func(frame int, e depict.Edge, usual scene.Look) scene.Look {
		isLit := edges[litEdge{frame, e.From, e.To}]
		if e.Entry {
			isLit = frame == 0 && counts(0, e.To)
		}
		if isLit {
			return style.Theme.Lit(usual)
		}
		return usual
	}
	return depict.Film{Frames: frames, State: state, Edge: edge}
}

// lit returns the states that count at each position, and the moves into them.
// Positions past the last frame fall into it.
func (r run) lit(frames int, counts func(at int, s fsm.State) bool) (map[litState]bool, map[litEdge]bool) {
	states := map[litState]bool{}
	edges := map[litEdge]bool{}
	for at, moves := range r.trace.Moves {
		frame := min(at, frames-1)
		for _, s := range r.trace.Active[at] {
			if counts(at, s) {
				states[litState{frame, s}] = true
			}
		}
		for _, m := range moves {
			if counts(at, m.To) {
				edges[litEdge{frame, m.From, m.To}] = true
			}
		}
	}
	return states, edges
}

// addConfigurations writes the word over arrows, between the active states.
func (r run) addConfigurations(b *body.Body, k *kit, names depict.Names) {
	const mostNames = 12
	c := newChain(b, k.Style)
	c.isAnswer = r.endless != nil
	for at, active := range r.trace.Active {
		name := r.activeAt(at, names)
		if len(active) > mostNames {
			name = k.Words.Count(phrase.States, len(active))
		}
		set := k.Text(name, geom.Point{}, scene.Left)
		set.Frames = k.From(at)
		if at > 0 {
			c.addArrow(k.notation.Symbol(r.word[at-1]), set.Width)
		}
		c.addLink(set)
	}
	c.addTo(b)
}
