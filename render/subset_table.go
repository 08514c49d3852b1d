package render

import (
	"errors"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

func (c *composer) powerset(p *panel) (*fsm.Automaton, error) {
	if err := tooLarge("a subset table", len(p.Automaton.Alphabet()), maxColumns, "columns", "draw determinize(…) instead"); err != nil {
		return nil, err
	}
	sink := fsm.WithSink
	if p.Options["sink"] == "hide" {
		sink = fsm.WithoutSink
	}
	d, err := fsm.Determinize(fsm.WithLimits(c.ctx, fsm.Limits{MaxStates: maxRows}), p.Automaton, sink)
	if _, over := errors.AsType[*fsm.LimitError](err); over {
		return nil, fmt.Errorf("a subset table with more than %d rows is too large to read; %s, or ask for states(determinize(…))", maxRows, smallerAdvice)
	}
	return d, err
}

func isPowersetOf(d, a *fsm.Automaton) bool {
	return d.Operation() == "determinize" && d.Operands()[0] == a
}

// sameSubsets maps the states of one power automaton to those of another.
func sameSubsets(from, to *fsm.Automaton) map[fsm.State]fsm.State {
	byName, same := map[string]fsm.State{}, map[fsm.State]fsm.State{}
	for s := range to.States() {
		byName[to.Name(s)] = s
	}
	for s := range from.States() {
		if twin, found := byName[from.Name(s)]; found {
			same[s] = twin
		}
	}
	return same
}

func membersOf(d *fsm.Automaton, s fsm.State) []fsm.State {
	var members []fsm.State
	for _, source := range d.Sources(s) {
		members = append(members, source.State)
	}
	return members
}

// discoveries returns, for each subset, the row in which it first comes up.
func discoveries(d *fsm.Automaton) []int {
	found := slices.Repeat([]int{d.NumStates()}, d.NumStates())
	for _, s := range d.Start() {
		found[s] = 0
	}
	for t := range d.Transitions() {
		found[t.To] = min(found[t.To], int(t.From))
	}
	return found
}

func (c *composer) subsetTable(p *panel) (*body, error) {
	a, d := p.Automaton, p.subsets
	names, found := c.naming(d, p.Options), discoveries(d)
	fills := make([]scene.Color, d.NumStates())
	if i := slices.IndexFunc(c.shown, func(x *fsm.Automaton) bool { return isPowersetOf(x, a) && x.NumStates() <= maxStates }); i >= 0 {
		for s, twin := range sameSubsets(d, c.shown[i]) {
			fills[s] = c.fill(p, c.shown[i], twin)
		}
	}
	g := grid{rows: [][]cell{c.header(d.Alphabet())}, ruled: true, dividers: []int{0}}
	var story []typeset.Text
	for s := range d.States() {
		head := cell{text: names.names[s], mark: markOf(d, s), role: answer, when: c.from(found[s]), fill: fills[s]}
		if entry, short := names.legend[s]; short {
			head.text = entry
		}
		row := []cell{head}
		var fresh []fsm.State
		for _, symbol := range d.Alphabet() {
			targets := d.Targets(s, symbol)
			row = append(row, cell{text: names.targets(targets, true), role: answer, when: c.from(int(s)), fresh: true})
			if targets != nil && found[targets[0]] == int(s) && targets[0] > s && !slices.Contains(fresh, targets[0]) {
				fresh = append(fresh, targets[0])
			}
		}
		news := plain("nothing new.")
		if fresh != nil {
			news = sentence(map[bool]string{true: "%s is new.", false: "%s are new."}[len(fresh) == 1], abridged(names.of(fresh), 4))
		}
		g.rows, story = append(g.rows, row), append(story, sentence("Row %s, from %s: %s", plain("%d", s+1), names.names[s], news))
	}
	b := c.newBody("The subset construction. " + describe(d))
	b.table(g, len(story)+1)
	if p.Options["sink"] == "hide" && !fsm.IsComplete(d).Holds {
		b.note = "sink omitted"
	}
	b.closures(a)
	b.narrate(story)
	return b, nil
}

// closures lists the ε-closures that hold more than their own state.
func (b *body) closures(a *fsm.Automaton) {
	if a.NumStates() > maxRows {
		return
	}
	var entries []typeset.Text
	names := b.naming(a, Options{"names": "full"})
	for s := range a.States() {
		if closure := a.Closure(s); len(closure) > 1 {
			entries = append(entries, equation(typeset.Join(typeset.Math("E"), typeset.Tuple(names.of([]fsm.State{s}))), typeset.Set(names.of(closure))))
		}
	}
	if entries != nil {
		b.explain(sentence("Each set is closed under %s-moves. The %s-closures:", b.epsilon(), b.epsilon()))
		b.legend(entries, answer)
	}
}

// subsetFilm lets diagrams follow a subset table: the NFA lights the row's
// states, and the DFA grows.
func (c *composer) subsetFilm(table *panel, a *fsm.Automaton) film {
	d := table.subsets
	f := film{frames: d.NumStates()}
	switch {
	case f.frames == 0:
	case a == table.Automaton:
		f.state = func(frame int, s fsm.State, usual scene.Look) scene.Look {
			if slices.Contains(membersOf(d, fsm.State(frame)), s) {
				return c.theme.lit(usual)
			}
			return usual
		}
		return f
	case isPowersetOf(a, table.Automaton):
		rows, found := sameSubsets(a, d), discoveries(d)
		// A subset that the table lacks appears at the end.
		shows := func(s fsm.State, frame int, expanded bool) bool {
			row, listed := rows[s]
			return frame == f.frames-1 || listed && found[row] <= frame && (!expanded || int(row) <= frame)
		}
		f.state = func(frame int, s fsm.State, usual scene.Look) scene.Look {
			if row, listed := rows[s]; listed && int(row) == frame {
				return c.theme.lit(usual)
			}
			return lookIf(shows(s, frame, false), usual)
		}
		f.edge = func(frame int, e viewEdge, usual scene.Look) scene.Look {
			return lookIf(shows(e.To, frame, false) && (e.entry || shows(e.From, frame, true)), usual)
		}
		return f
	}
	return film{}
}

func lookIf(shows bool, look scene.Look) scene.Look {
	if shows {
		return look
	}
	return scene.Look{}
}
