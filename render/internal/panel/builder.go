package panel

import (
	"cmp"
	"context"
	"slices"

	"fsmfig/internal/option"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/plot"
)

// Builder builds the panels of one figure, so that they agree on names, colours and positions.
type Builder struct {
	style    body.Style
	company  company
	lineage  *depict.Lineage
	namer    *depict.Namer
	depicter *depict.Depicter
	// palettes is by panel.
	palettes []depict.Palette
	// plotters has one for each room.
	plotters map[float64]*plot.Plotter
}

// NewBuilder finds the names and colours of a figure's panels. The options are the figure's.
func NewBuilder(
	ctx context.Context, rows [][]*Panel, style body.Style, options option.Set, hints depict.HintSource,
) *Builder {
	b := &Builder{style: style, company: slices.Concat(rows...), plotters: map[float64]*plot.Plotter{}}
	cast := depict.Cast{Appearances: b.company.appearances(), Options: options, Hints: hints}
	b.lineage = depict.NewLineage(cast)
	placer := func(d *diagram.Diagram) ([]geom.Point, error) { return new(plot.Plotter).Cells(ctx, d) }
	b.namer = depict.NewNamer(cast, style.Setter, placer)
	b.depicter = depict.NewDepicter(b.lineage, b.namer, style.Words)
	scopeOf := scopes(rows)
	shared := map[*company]depict.Palette{}
	for _, p := range b.company {
		scope := scopeOf[p]
		if _, known := shared[scope]; !known {
			shared[scope] = b.newPalette(ctx, *scope, cast)
		}
		b.palettes = append(b.palettes, p.ownPalette(shared[scope]))
	}
	return b
}

// newPalette colours some panels as if they were the whole figure.
func (b *Builder) newPalette(ctx context.Context, scope company, cast depict.Cast) depict.Palette {
	palette := depict.Palette{Theme: b.style.Theme, Lineage: b.lineage}
	if len(scope) < len(b.company) {
		cast.Appearances = scope.appearances()
		palette.Lineage = depict.NewLineage(cast)
	}
	if !b.style.Exercise {
		palette.Coloring = depict.Color(palette.Lineage, func(f *depict.Families) { scope.relate(ctx, f) })
	}
	return palette
}

// ownPalette returns the palette of the panel's scope as the panel uses it.
func (p *Panel) ownPalette(palette depict.Palette) depict.Palette {
	switch {
	case p.Options.Panel.Uncolored:
		palette.Coloring = nil
	case p.presents():
		palette.Loss = palette.Lineage.Loss(p.Subject.Graph())
	}
	return palette
}

// Lineage says how the figure's automata descend from each other.
func (b *Builder) Lineage() *depict.Lineage { return b.lineage }

// Warnings lists what could not be drawn as asked.
func (b *Builder) Warnings() []string { return b.depicter.Warnings() }

// Built is a finished panel.
type Built struct {
	Body     *body.Body
	Drawings []Drawing
	// Blank says that the whole panel is an exercise's answer, and is left out.
	Blank bool
}

// Drawing is a diagram in a panel, with the picture that it was made from, if any.
type Drawing struct {
	*plot.Drawing
	Picture *depict.Picture
}

// Build sets the i-th panel, within a width if that is not 0 and can be met. Each call returns new layers.
func (b *Builder) Build(ctx context.Context, i int, room float64) (Built, error) {
	p := b.company[i]
	k := b.kitFor(i, room)
	built, err := p.content.build(ctx, k)
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return Built{}, err
	}
	for _, drawing := range k.drawings {
		built.Frames = max(built.Frames, drawing.Diagram.Frames)
	}
	blank := b.style.Exercise && b.isAnswer(p)
	switch {
	case blank:
		built.Blank()
	case b.style.Exercise && !k.isQuestion && !p.IsDiagram():
		built.RemoveAnswers()
	}
	return Built{Body: built, Drawings: k.drawings, Blank: blank}, nil
}

// isAnswer reports whether a whole panel is for the student to make: a
// diagram at the head of an arrow, or anything about an automaton that is
// derived from another in the figure.
func (b *Builder) isAnswer(p *Panel) bool {
	return p.IsDiagram() && p.Arrow || slices.ContainsFunc(p.Automata(), b.lineage.IsDerived)
}

func (b *Builder) kitFor(i int, room float64) *kit {
	options := b.company[i].Options
	style := b.style
	style.Room = room
	style.Silent = options.Panel.Silent
	if b.plotters[room] == nil {
		b.plotters[room] = &plot.Plotter{MaxWidth: room}
	}
	return &kit{
		Style:       style,
		options:     options,
		notation:    depict.NewNotation(options.Figure, style.Setter.Parser),
		palette:     b.palettes[i],
		subjectName: b.company[i].Name,
		isQuestion:  b.company.isQuestion(i),
		company:     b.company,
		namer:       b.namer,
		depicter:    b.depicter,
		plotter:     b.plotters[room],
	}
}
