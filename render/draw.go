package render

import (
	"context"
	"errors"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/internal/texmacro"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/panel"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/theme"
	"fsmfig/render/internal/typeset"
)

// Draw lays a figure out. A fault in one panel is a [*PanelError].
func Draw(ctx context.Context, f Figure) (*Drawing, error) {
	j, err := prepare(ctx, f)
	if err != nil {
		return nil, err
	}
	best, err := j.fit(ctx)
	if err != nil {
		return nil, err
	}
	j.builder.Connect(best.panels)

	options := j.options.Figure
	s := best.arrangement.Scene()
	s.Title = j.accessibleTitle()
	s.Background = j.style.Theme.Background(options.Background)
	s.Scale = best.scale
	if options.Width.Points > 0 {
		s.Scale = options.Width.Points / s.Size.X
	}
	return &Drawing{
		scene:    s,
		dot:      j.dotFigure(s, best.panels),
		dpi:      options.DPI,
		editable: options.RealText,
		warnings: slices.Concat(j.builder.Warnings(), sizeWarnings(options, s.Scale), j.style.Setter.Warnings),
	}, nil
}

// Positions returns the centre of each state in a's diagram, in points with y upward.
func Positions(
	ctx context.Context, a *fsm.Automaton, hints map[*fsm.Automaton]*Hints,
) (map[fsm.State][2]float64, error) {
	j, err := prepare(ctx, Figure{Rows: [][]Panel{{{Automaton: a}}}, Hints: unelided(a, hints)})
	if inPanel, ok := errors.AsType[*PanelError](err); ok {
		// The caller knows of no panel.
		err = inPanel.Err
	}
	if err != nil {
		return nil, err
	}
	built, err := j.builder.Build(ctx, 0, 0)
	if err != nil {
		return nil, err
	}
	positions := map[fsm.State][2]float64{}
	for _, d := range built.Drawings {
		for i, node := range d.Diagram.Nodes {
			center := d.Outlines[i].Center
			positions[fsm.State(node.Number)] = [2]float64{center.X, -center.Y}
		}
	}
	return positions, nil
}

// job is a figure whose options are checked and whose panels are prepared.
type job struct {
	figure  Figure
	options option.Set
	style   body.Style
	// slots and panels are in reading order.
	slots   []slot
	panels  []*panel.Panel
	builder *panel.Builder
}

func prepare(ctx context.Context, f Figure) (*job, error) {
	options, err := option.Defaults().With(option.Anywhere, f.Options)
	if err != nil {
		return nil, err
	}
	slots, err := f.slots()
	if err != nil {
		return nil, err
	}
	macros, err := f.macros(options.Figure)
	if err != nil {
		return nil, err
	}
	j := &job{figure: f, options: options, style: styleOf(options.Figure, macros), slots: slots}
	rows := make([][]*panel.Panel, len(f.Rows))
	for _, s := range slots {
		request, err := s.request(options)
		if err != nil {
			return nil, s.fail(err)
		}
		p, err := panel.Prepare(ctx, request)
		if err != nil {
			return nil, s.fail(err)
		}
		j.panels = append(j.panels, p)
		rows[s.row] = append(rows[s.row], p)
	}
	j.builder = panel.NewBuilder(ctx, rows, j.style, options, f.hintSource())
	return j, nil
}

func styleOf(options option.FigureOptions, macros *texmacro.Set) body.Style {
	colors := theme.Of(options.Theme)
	return body.Style{
		Setter:   &typeset.Setter{Sans: options.Sans, Parser: typeset.Parser{Macros: macros}, Tone: colors.Tone},
		Theme:    colors,
		Words:    phrase.In(string(options.Language)),
		Exercise: options.Exercise,
		// The number of frames would give an answer away.
		Steps: options.Steps && !options.Exercise,
	}
}
