package panel

import (
	"context"
	"errors"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/plot"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// eliminationRequest waits for the figure's names, as its order may use them.
type eliminationRequest struct {
	subject   depict.Subject
	orderText string
}

// elimination is an automaton losing a state at a time. Its stages are frames, or else stand in a grid.
type elimination struct {
	*fsm.Elimination
	subject depict.Subject
}

// The largest elimination that can be followed by eye.
const (
	maxEliminated       = 16
	maxExpressionTokens = 240
	// maxEliminationBytes stops the work soon after its expressions are past reading.
	maxEliminationBytes = 4 << 20
)

func prepareElimination(_ context.Context, r Request) (content, error) {
	const advice = smallerAdvice + ", or ask for regex(…)"
	err := tooLarge("state elimination", r.Subject.Graph().NumStates(), maxEliminated, "states", advice)
	return eliminationRequest{subject: r.Subject, orderText: r.OrderText}, err
}

func (r eliminationRequest) build(ctx context.Context, k *kit) (*body.Body, error) {
	a := r.subject.Graph()
	listed, err := statesListed(a, k.names(a), r.orderText)
	if err != nil {
		return nil, err
	}
	working, err := legibleElimination(ctx, a, listed)
	if err != nil {
		return nil, err
	}
	return elimination{Elimination: working, subject: r.subject}.build(ctx, k)
}

func legibleElimination(ctx context.Context, a *fsm.Automaton, order []fsm.State) (*fsm.Elimination, error) {
	const advice = "try another order=, minimize the automaton, or ask for regex(…)"
	working, err := fsm.Eliminate(fsm.WithLimits(ctx, fsm.Limits{MaxMemory: maxEliminationBytes}), a, order)
	if _, over := errors.AsType[*fsm.LimitError](err); over {
		return nil, errors.New("the expressions of this state elimination are too large to read; " + advice)
	}
	if err != nil {
		return nil, err
	}
	longest := 0
	for _, e := range slices.Concat(working.Stages...) {
		longest = max(longest, len(e.Regex.Tokens()))
	}
	return working, tooLarge("an expression", longest, maxExpressionTokens, "signs", advice)
}

func (e elimination) lastStage() int { return len(e.Stages) - 1 }

func (e elimination) build(ctx context.Context, k *kit) (*body.Body, error) {
	names := e.names(k)
	stages, err := e.diagrams(k, names)
	if err != nil {
		return nil, err
	}
	drawings, err := k.plotter.DrawStages(ctx, stages)
	if err != nil {
		return nil, err
	}
	b := k.NewBody(k.Words.Plain(phrase.StateElimination, k.describe(e.subject)))
	if k.Steps {
		for _, drawing := range drawings {
			b.Add(drawing.Layer, body.Given)
		}
		b.Axis = drawings[0].Core().Center().Y
	} else {
		e.addGrid(b, k, drawings, names)
	}
	for i, drawing := range drawings {
		if k.Exercise && i > 0 {
			eraseEdges(drawing)
		}
		k.drawings = append(k.drawings, Drawing{Drawing: drawing})
	}
	b.Legend(names.Entries(), body.Given)
	b.Narrate(e.story(k, names))
	b.Say(e.conclusion(k), k.From(e.lastStage()))
	return b, nil
}

// names calls the states as their diagram does, and the new ones s and f, with primes if those are taken.
func (e elimination) names(k *kit) depict.Names {
	a := e.subject.Graph()
	names := k.names(a)
	taken := map[string]bool{}
	for s := range a.States() {
		taken[a.Name(s)] = true
		taken[names.Texts[s].String()] = true
	}
	for _, name := range []string{"s", "f"} {
		for taken[name] {
			name += "'"
		}
		names.Texts = append(names.Texts, typeset.Name(name))
	}
	return names
}

// eraseEdges leaves a stage's states, for a student to join.
func eraseEdges(drawing *plot.Drawing) {
	drawing.Layer.Edges = nil
	drawing.Diagram = drawing.Diagram.Restyled()
	drawing.Diagram.Edges = nil
}

// addGrid sets the stages in rows, each over its caption. In a column, the states are at the same x.
func (e elimination) addGrid(b *body.Body, k *kit, drawings []*plot.Drawing, names depict.Names) {
	const columnGap, rowGap, captionHeight = 26, 18, 15
	const widestGrid, narrowestStage = 620, 80
	whole := geom.Nothing
	for _, drawing := range drawings {
		whole = whole.Union(drawing.Layer.Bounds())
	}
	width := max(narrowestStage, whole.Size().X)
	pitch := width + columnGap
	columns := gridColumns(len(drawings), int((k.Within(widestGrid)+columnGap)/pitch))
	captions := &scene.Layer{}
	top := 0.0
	stage := 0
	for row := range slices.Chunk(drawings, columns) {
		box := geom.Nothing
		for _, drawing := range row {
			box = box.Union(drawing.Layer.Bounds())
		}
		bottom := top + box.Size().Y
		for column, drawing := range row {
			drawing.Layer.Offset = geom.Pt(float64(column)*pitch, top-box.Min.Y).Snapped(geom.Millimetre)
			b.Add(drawing.Layer, body.Given)
			at := geom.Pt(drawing.Core().Center().X+drawing.Layer.Offset.X, bottom+captionHeight)
			caption := k.Paragraph(e.caption(k, names, stage), body.SmallSize, width, at)
			caption.Color = k.Theme.Muted
			captions.Texts = append(captions.Texts, caption)
			stage++
		}
		top = captions.Bounds().Max.Y + rowGap
	}
	b.Add(captions, body.Given)
	b.CenterAxis()
}

// gridColumns spreads the stages evenly over the fewest rows. Up to three read best in one line, across or down.
func gridColumns(stages, most int) int {
	const fewStages = 3
	if most < 2 || stages <= fewStages && most < stages {
		return 1
	}
	rows := (stages + most - 1) / most
	return (stages + rows - 1) / rows
}

func (e elimination) caption(k *kit, names depict.Names, stage int) typeset.Text {
	number := phrase.Number(stage + 1)
	if stage == 0 {
		return k.Words.Say(phrase.StageWithEnds, number, names.Texts[e.Begin], names.Texts[e.End])
	}
	return k.Words.Say(phrase.StageWithout, number, names.Texts[e.Order[stage-1]])
}

// story has a line for each stage.
func (e elimination) story(k *kit, names depict.Names) []typeset.Text {
	story := []typeset.Text{k.Words.Say(phrase.AddEnds, names.Texts[e.Begin], names.Texts[e.End])}
	for _, victim := range e.Order {
		story = append(story, k.Words.Say(phrase.PathsBecomeEdges, names.Texts[victim]))
	}
	for stage, victim := range e.Order {
		next := k.Words.Say(phrase.NextToGo, names.Texts[victim])
		story[stage] = typeset.Join(story[stage], typeset.Literal(" "), next)
	}
	return story
}

// conclusion gives the last edge's expression, or a simplified one if that is much shorter.
func (e elimination) conclusion(k *kit) typeset.Text {
	const worthwhile = 0.75
	last := e.Stages[e.lastStage()]
	switch {
	case len(last) == 0:
		return k.Words.Say(phrase.LanguageIs, k.notation.Regex(e.Result))
	case float64(len(e.Result.Tokens())) < worthwhile*float64(len(last[0].Regex.Tokens())):
		return k.Words.Say(phrase.LanguageSimplified, k.notation.Regex(e.Result))
	}
	return k.Words.Say(phrase.LanguageIs, k.notation.Regex(last[0].Regex))
}
