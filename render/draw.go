package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// maxPanels is far past a legible page, and bounds the work on origins.
const maxPanels = 400

// composer turns one figure into a scene.
type composer struct {
	ctx      context.Context
	figure   Figure
	options  Options
	typed    option.Set
	theme    theme
	setter   typeset.Setter
	warnings []string

	panels          []*panel
	exercise, steps bool

	// shown holds the automata of the panels, in order of appearance.
	shown    []*fsm.Automaton
	lineages map[*fsm.Automaton][]descent
	labels   map[stateOf]typeset.Text
	views    map[viewKey]*view
	colors   coloring
	drawn    []drawnDiagram
}

// stateOf is a state of a particular automaton.
type stateOf struct {
	automaton *fsm.Automaton
	state     fsm.State
}

// panel is a Panel at work. Its options include the figure's.
type panel struct {
	Panel
	row, column int
	// At most one of these four is set: what the panel is computed from.
	marking *markingWork
	subsets *fsm.Automaton
	classes *fsm.Automaton
	related *bisimulationWork
	body    *body
}

func (p *panel) fail(err error) error { return &PanelError{p.row, p.column, err} }

// Draw lays a figure out. A fault in one panel is a [*PanelError].
func Draw(ctx context.Context, f Figure) (*Drawing, error) {
	c, err := newComposer(ctx, f)
	if err != nil {
		return nil, err
	}
	for _, p := range c.panels {
		if err := c.prepare(p); err != nil {
			return nil, p.fail(err)
		}
	}
	c.color()
	for _, p := range c.panels {
		if p.body, err = c.build(p); err != nil {
			return nil, p.fail(err)
		}
	}
	c.linkKin()
	s := c.arrange()
	return &Drawing{scene: s, dot: c.dot, dpi: c.typed.Figure.DPI, warnings: append(c.warnings, c.setter.Warnings...)}, nil
}

func newComposer(ctx context.Context, f Figure) (*composer, error) {
	options, err := checked(option.Anywhere, nil, f.Options)
	if err != nil {
		return nil, err
	}
	c := &composer{
		ctx: ctx, figure: f, options: options, theme: themes[cmp.Or(options["theme"], "color")],
		setter: typeset.Setter{Sans: options["font"] == "sans"}, exercise: options["exercise"] == "true",
		lineages: map[*fsm.Automaton][]descent{}, labels: map[stateOf]typeset.Text{}, views: map[viewKey]*view{},
	}
	if c.typed, err = option.Defaults().With(option.Anywhere, options); err != nil {
		return nil, err
	}
	// The number of frames would give an answer away.
	c.steps = options["steps"] == "true" && !c.exercise
	for row, panels := range f.Rows {
		for column, given := range panels {
			p := &panel{Panel: given, row: row, column: column}
			if p.Options, err = checked(option.Panel|option.State|option.Edge, options, given.Options); err != nil {
				return nil, p.fail(err)
			}
			if p.Automaton == nil || p.Kind == Bisimulation && p.Other == nil {
				return nil, p.fail(errors.New("it has no automaton"))
			}
			if c.panels = append(c.panels, p); len(c.panels) > maxPanels {
				return nil, fmt.Errorf("the figure has more than the limit of %d panels; split it", maxPanels)
			}
			for _, a := range p.automata() {
				if !c.isShown(a) {
					c.shown = append(c.shown, a)
				}
			}
		}
	}
	if len(c.panels) == 0 {
		return nil, errors.New("the figure has no panel")
	}
	return c, nil
}

func (p *panel) automata() []*fsm.Automaton {
	if p.Other != nil {
		return []*fsm.Automaton{p.Automaton, p.Other}
	}
	return []*fsm.Automaton{p.Automaton}
}

// checked returns the defaults overlaid with own, in their usual spelling.
func checked(scope option.Scope, defaults, own Options) (Options, error) {
	if len(own) == 0 {
		return defaults, nil
	}
	own, err := option.CheckAll(scope, own)
	if err != nil {
		return nil, err
	}
	all := Options{}
	maps.Copy(all, defaults)
	maps.Copy(all, own)
	return all, nil
}

// prepare refuses a panel that is too large, and works out what the colours depend on.
func (c *composer) prepare(p *panel) (err error) {
	switch p.Kind {
	case MarkingTable:
		p.marking, err = c.mark(p)
	case SubsetTable:
		p.subsets, err = c.powerset(p)
	case NerodeTable:
		p.classes, err = c.nerode(p)
	case Bisimulation:
		p.related, err = c.relate(p)
	case Diagram, Run:
		err = drawable(p.Automaton)
	}
	return err
}

func (c *composer) build(p *panel) (*body, error) {
	build := map[Kind]func(*panel) (*body, error){
		Diagram: c.diagramPanel, TransitionTable: c.transitionTable, SubsetTable: c.subsetTable, MarkingTable: c.markingTable,
		Bisimulation: c.bisimulation, NerodeTable: c.nerodeTable, Run: c.run, Runs: c.runs, Growth: c.growth, Definition: c.definition,
	}[p.Kind]
	if build == nil {
		return nil, fmt.Errorf("there is no kind of panel called %q", p.Kind)
	}
	b, err := build(p)
	return b, cmp.Or(c.ctx.Err(), err)
}

func (c *composer) warn(format string, args ...any) {
	if message := fmt.Sprintf(format, args...); !slices.Contains(c.warnings, message) {
		c.warnings = append(c.warnings, message)
	}
}

func (c *composer) hints(a *fsm.Automaton) Hints {
	if h := c.figure.Hints[a]; h != nil {
		return *h
	}
	return Hints{}
}

// from returns the frames from this one on, or all if the figure has no steps.
func (c *composer) from(frame int) scene.Frames {
	if !c.steps {
		return scene.Frames{}
	}
	return scene.Frames{From: frame}
}

// only returns one of a panel's frames. Its last stays while other panels go on.
func only(frame, frames int) scene.Frames {
	if frame == frames-1 {
		return scene.Frames{From: frame}
	}
	return scene.Frames{From: frame, Until: frame + 1}
}

// tooLarge refuses what nobody could read.
func tooLarge(what string, count, limit int, unit, advice string) error {
	if count <= limit {
		return nil
	}
	return fmt.Errorf("%s with %d %s is too large to read (the limit is %d); %s", what, count, unit, limit, advice)
}
