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

// definition is the five-tuple, and the values of the transition function.
type definition struct {
	subject       depict.Subject
	deterministic bool
}

func prepareDefinition(_ context.Context, r Request) (content, error) {
	const what, maxMoves = "a definition", 240
	a := r.Subject.Graph()
	moves := max(a.NumTransitions(), len(a.Alphabet()))
	err := cmp.Or(
		tooLarge(what, a.NumStates(), maxRows, "states", smallerAdvice),
		tooLarge(what, moves, maxMoves, "transitions or symbols", "use transition_table"),
	)
	if err != nil {
		return nil, err
	}
	return definition{subject: r.Subject, deterministic: fsm.IsDeterministic(a).Holds && len(a.Start()) == 1}, nil
}

// equation is one line of a definition.
type equation struct {
	left, right typeset.Text
}

func (d definition) build(_ context.Context, k *kit) (*body.Body, error) {
	a := d.subject.Graph()
	names := k.tableNames(a)
	delta := `\Delta`
	start := "I"
	if d.deterministic {
		delta = `\delta`
		start = "s"
	}
	all := slices.Collect(a.States())
	final := slices.DeleteFunc(slices.Clone(all), func(s fsm.State) bool { return !a.IsFinal(s) })
	tuple := []equation{
		{k.machineName(a), typeset.Math(`(Q,\Sigma,` + delta + "," + start + ",F)")},
		{typeset.Math("Q"), typeset.Set(names.Of(all))},
		{typeset.Math(`\Sigma`), typeset.Set(k.notation.Symbols(a.Alphabet()))},
		{typeset.Math(start), names.Targets(a.Start(), d.deterministic)},
		{typeset.Math("F"), typeset.Set(names.Of(final))},
	}
	b := k.NewBody(k.Words.Plain(phrase.FiveTuple, k.describe(d.subject)))
	next := addTuple(b, k, tuple)
	addValues(b, k, delta, d.values(k, names, delta), next)
	b.CenterAxis()
	b.Legend(names.Entries(), body.Given)
	return b, nil
}

// machineName is what a definition calls a.
func (k *kit) machineName(a *fsm.Automaton) typeset.Text {
	return typeset.Name(depict.Clip(cmp.Or(k.subjectName, k.namer.BlockName(a), "A")))
}

// values lists the values of the transition function.
func (d definition) values(k *kit, names depict.Names, delta string) []equation {
	a := d.subject.Graph()
	symbols := columnsOf(a)
	var values []equation
	for s := range a.States() {
		for _, symbol := range symbols {
			targets := a.Targets(s, symbol)
			if targets == nil {
				continue
			}
			arguments := typeset.Tuple([]typeset.Text{names.Texts[s], k.notation.Symbol(symbol)})
			values = append(values, equation{
				left:  typeset.Join(typeset.Math(delta), arguments),
				right: names.Targets(targets, d.deterministic),
			})
		}
	}
	return values
}

// Sizes of a definition, in points. Its equals signs begin at x = 0.
const (
	definitionWidth   = 280
	definitionLeading = 15.5
	leftSideEnd       = -3
	rightSideStart    = 11.6
)

// addTuple sets equations one under another, and returns the baseline after them.
// An exercise shows the first whole.
func addTuple(b *body.Body, k *kit, equations []equation) (next float64) {
	layers := [...]*scene.Layer{body.Given: {}, body.Answer: {}}
	// The left sides are single letters, or a short name.
	const leftSideWidth = 30
	width := k.Within(leftSideWidth+definitionWidth) - leftSideWidth
	for i, e := range equations {
		role := k.entryRole()
		if i == 0 {
			role = body.Given
		}
		above, below := k.Setter.Set(scene.FontSize, e.right).Excess()
		next += above
		layers[body.Given].Texts = append(layers[body.Given].Texts,
			k.Text(e.left, geom.Pt(leftSideEnd, next), scene.Right),
			k.Text(typeset.Math("="), geom.Pt(0, next), scene.Left))
		for _, line := range k.Setter.Wrap(scene.FontSize, width, e.right) {
			layers[role].Texts = append(layers[role].Texts, k.Text(line, geom.Pt(rightSideStart, next), scene.Left))
			next += definitionLeading + above + below
		}
		next -= above
		right := e.right.String()
		if role == body.Answer && k.Exercise {
			right = ""
		}
		b.Cells = append(b.Cells, []string{e.left.String(), right})
	}
	b.Add(layers[body.Given], body.Given)
	b.Add(layers[body.Answer], body.Answer)
	return next
}

// addValues sets the values of a function in columns from a baseline. An exercise shows only its name.
func addValues(b *body.Body, k *kit, function string, values []equation, baseline float64) {
	const widthPerValue, drop = 48, 3
	if len(values) == 0 {
		return
	}
	var entries []typeset.Text
	for _, e := range values {
		entries = append(entries, depict.Equation(e.left, e.right))
		if !k.Exercise || k.isQuestion {
			b.Cells = append(b.Cells, []string{e.left.String(), e.right.String()})
		}
	}
	width := b.TextWidth(min(definitionWidth, widthPerValue*float64(len(entries))))
	columns := k.Columns(entries, scene.FontSize, width, geom.Pt(0, baseline-definitionLeading+drop))
	columns.Offset.X += b.Box.Min.X - columns.Bounds().Min.X
	b.Add(columns, body.Answer)
	prompt := k.Text(typeset.Math(function+":"), geom.Pt(b.Box.Min.X, baseline+drop), scene.Left)
	b.Sheet = []*scene.Layer{{Texts: []scene.Text{prompt}}}
}
