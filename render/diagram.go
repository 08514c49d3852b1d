package render

import (
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
)

// film says how a diagram changes from frame to frame. A function returns the
// zero look for something that does not show yet. Nil changes nothing.
type film struct {
	frames int
	state  func(frame int, s fsm.State, usual scene.Look) scene.Look
	edge   func(frame int, e viewEdge, usual scene.Look) scene.Look
}

type drawnDiagram struct {
	automaton *fsm.Automaton
	panel     *panel
	states    []*drawnState // by state; nil for a hidden one
}

type drawnState struct{ looks []*scene.State }

func (d *drawnState) addKin(id string) {
	for _, s := range d.looks {
		if !slices.Contains(s.Kin, id) {
			s.Kin = append(s.Kin, id)
		}
	}
}

// eachLook calls add for each run of frames in which something looks the same.
func eachLook(frames int, at func(frame int) scene.Look, add func(scene.Frames, scene.Look)) {
	for from, until := 0, 1; from < frames; from, until = until, until+1 {
		look := at(from)
		for until < frames && at(until) == look {
			until++
		}
		if look != (scene.Look{}) {
			add(scene.Frames{From: from, Until: until % frames}, look)
		}
	}
}

// diagram colours a view.
func (c *composer) diagram(p *panel, v *view, f film) *scene.Layer {
	a, frames := v.automaton, max(1, f.frames)
	layer := &scene.Layer{Step: v.Step}
	if a.Operation() == "" {
		layer.Automaton = c.hints(a).Name
	}
	drawn := drawnDiagram{a, p, make([]*drawnState, a.NumStates())}
	showsAdded := c.showsAdded(p, a)
	for i, s := range v.states {
		usual, _ := c.tint(p, a, s.state)
		if showsAdded && a.Sources(s.state) == nil {
			usual = c.theme.addedTo(c.theme.state(), "added state")
		}
		usual = c.theme.hinted(usual, s.options)
		state := &drawnState{}
		eachLook(frames, func(frame int) scene.Look {
			if f.state == nil {
				return usual
			}
			return f.state(frame, s.state, usual)
		}, func(when scene.Frames, look scene.Look) {
			state.looks = append(state.looks, &scene.State{
				Frames: when, Look: look, Stadium: v.Nodes[i], ID: fmt.Sprintf("d%ds%d", len(c.drawn)+1, s.state),
				Name: a.Name(s.state), Final: a.IsFinal(s.state), Label: s.label, Cell: geom.Pt(v.Cells[i].X, -v.Cells[i].Y),
			})
		})
		drawn.states[s.state], layer.States = state, append(layer.States, state.looks...)
	}
	for i, e := range v.edges {
		usual := c.theme.line()
		if showsAdded && slices.ContainsFunc(e.Symbols, func(symbol string) bool { return a.Added(fsm.Transition{From: e.From, Symbol: symbol, To: e.To}) }) {
			usual = c.theme.addedTo(usual, "added edge")
		}
		usual = c.theme.hinted(usual, e.options)
		eachLook(frames, func(frame int) scene.Look {
			if f.edge == nil {
				return usual
			}
			return f.edge(frame, e, usual)
		}, func(when scene.Frames, look scene.Look) {
			edge := scene.Edge{Frames: when, Look: look, Route: v.Routes[i], To: drawn.states[e.To].looks[0], Label: e.label}
			if !e.entry {
				edge.From = drawn.states[e.From].looks[0]
			}
			layer.Edges = append(layer.Edges, edge)
		})
	}
	c.drawn = append(c.drawn, drawn)
	return layer
}

// diagramBody starts a panel with a diagram and its legend.
func (c *composer) diagramBody(p *panel, f film) (*body, error) {
	v, err := c.view(p.Automaton, p.Options)
	if err != nil {
		return nil, err
	}
	b := c.newBody("State diagram. " + describe(p.Automaton))
	if len(v.states) == 0 {
		b.say(plain("no states"), scene.Frames{})
		return b, nil
	}
	b.add(c.diagram(p, v, f), given)
	b.axis, b.note = v.core().Center().Y, v.omission()
	b.legend(v.legend, given)
	return b, nil
}

func (v *view) omission() string {
	switch hidden := v.automaton.NumStates() - len(v.states); hidden {
	case 0:
		return ""
	case 1:
		return "sink omitted"
	default:
		return fmt.Sprintf("%d sinks omitted", hidden)
	}
}

func (c *composer) diagramPanel(p *panel) (*body, error) {
	var f film
	for _, table := range c.panels {
		switch {
		case !c.steps || f.frames > 0:
		case table.subsets != nil:
			f = c.subsetFilm(table, p.Automaton)
		case table.marking != nil:
			f = c.markingFilm(table, p)
		}
	}
	return c.diagramBody(p, f)
}

// describe says in words what a diagram shows, for screen readers.
func describe(a *fsm.Automaton) string {
	const mostTransitions = 40
	var states, start, final, moves []string
	for s := range a.States() {
		if states = append(states, clipped(a.Name(s))); a.IsStart(s) {
			start = append(start, states[s])
		}
		if a.IsFinal(s) {
			final = append(final, states[s])
		}
	}
	list := func(names []string) string {
		if names == nil {
			return "none"
		}
		return spelling.List(names, "and")
	}
	text := fmt.Sprintf("%s: %s. Start: %s. Final: %s. %s", spelling.Count(len(states), "state"), list(states), list(start), list(final), spelling.Count(a.NumTransitions(), "transition"))
	if n := a.NumTransitions(); n == 0 || n > mostTransitions {
		return text + "."
	}
	for t := range a.Transitions() {
		moves = append(moves, fmt.Sprintf("%s on %s to %s", states[t.From], clipped(a.FormatWord(slices.DeleteFunc(fsm.Word{t.Symbol}, func(s string) bool { return s == fsm.Epsilon }))), states[t.To]))
	}
	return text + ": " + strings.Join(moves, "; ") + "."
}
