package panel

import (
	"context"
	"math"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/turing"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/theme"
	"fsmfig/render/internal/typeset"
)

// turingRun is a Turing machine's diagram over its tape: one tape that changes
// from frame to frame, or without steps a tape for each configuration.
type turingRun struct {
	machine        depict.Turing
	word           fsm.Word
	accepted       bool
	configurations []turing.Configuration
	path           path
	// The tapes show so many cells, from the one with the number first.
	first, cells int
}

func prepareTuringRun(ctx context.Context, m depict.Turing, r Request) (content, error) {
	trace, err := turing.Trace(ctx, m.Machine, r.Word)
	if err != nil {
		return nil, err
	}
	if err := followable(r, int(min(trace.Moves(), math.MaxInt32))); err != nil {
		return nil, err
	}
	run := turingRun{machine: m, word: r.Word, accepted: trace.Verdict.Holds}
	for c := range trace.Configurations() {
		run.configurations = append(run.configurations, c)
		run.path = append(run.path, c.State)
		run.first = c.First
		run.cells = len(c.Tape)
	}
	if len(run.path) == 0 {
		return nil, errNoStart
	}
	return run, tooLarge("a run", run.cells*len(run.path), maxRunCells, "cells on its tapes", acceptsAdvice)
}

// symbol returns what configuration i has in a column of the tapes.
func (r turingRun) symbol(i, column int) string {
	c := r.configurations[i]
	at := r.first + column - c.First
	if at < 0 || at >= len(c.Tape) {
		return r.machine.Blank()
	}
	return c.Tape[at]
}

func (r turingRun) headColumn(i int) int { return r.configurations[i].Head - r.first }

func (r turingRun) build(ctx context.Context, k *kit) (*body.Body, error) {
	b, err := r.path.body(ctx, k, r.machine)
	if err != nil {
		return nil, err
	}
	t := tapeSetter{turingRun: r, kit: k, names: k.names(r.machine.Graph())}
	var symbols []typeset.Text
	for _, c := range r.configurations {
		for _, symbol := range slices.Compact(slices.Sorted(slices.Values(c.Tape))) {
			symbols = append(symbols, t.text(symbol))
		}
	}
	t.setter = newCellSetter(k.Style, symbols)
	if k.Steps {
		t.setChangingTape()
	} else {
		t.setAllTapes(b.TextWidth(chainWidth))
	}
	t.parts.addTo(b, k.Style, t.plainCells())
	b.Narrate(t.story())
	conclude(b, k.From(r.path.last()), t.conclusion()...)
	return b, nil
}

// tapeSetter draws the tapes of a run.
type tapeSetter struct {
	turingRun
	kit    *kit
	names  depict.Names
	setter cellSetter
	parts  parts
}

func (t *tapeSetter) text(symbol string) typeset.Text {
	return t.kit.notation.TapeSymbol(t.machine.Machine, symbol)
}

func (t *tapeSetter) setChangingTape() {
	var corner geom.Point
	frames := len(t.path)
	t.setOutlines(corner)
	for column := range t.cells {
		symbolAt := func(frame int) string { return t.symbol(frame, column) }
		spans(frames, symbolAt, func(symbol string, when scene.Frames) {
			t.setter.write(&t.parts.answer, t.text(symbol), t.setter.box(corner, column, 0), when)
		})
	}
	for frame, s := range t.path {
		box := t.setter.box(corner, t.headColumn(frame), 0)
		when := body.Only(frame, frames)
		t.setter.light(&t.parts.lights, box, when)
		t.setter.head(&t.parts.answer, geom.Pt(box.Center().X, box.Max.Y), t.names.Texts[s], when)
	}
}

// tapeOverhang is how far in points a tape's edges go on past its cells, to show that it has no end.
const tapeOverhang = 5

func (t *tapeSetter) setOutlines(corner geom.Point) {
	look := scene.Look{Name: "cell", Line: t.kit.Theme.Ink, Width: theme.RuleWidth}
	length := float64(t.cells) * t.setter.width
	for _, y := range []float64{0, cellHeight} {
		edge := body.Stroke(look, corner.Add(geom.Pt(-tapeOverhang, y)), corner.Add(geom.Pt(length+tapeOverhang, y)))
		addShape(&t.parts.given, edge, always)
	}
	for column := range t.cells + 1 {
		top := t.setter.box(corner, column, 0).Min
		addShape(&t.parts.given, body.Stroke(look, top, top.Add(geom.Pt(0, cellHeight))), always)
	}
}

// setAllTapes lists the configurations downward, in as many columns as fit a width.
func (t *tapeSetter) setAllTapes(width float64) {
	const (
		rowGap        = 4
		columnGap     = 14
		nameGap       = 4
		shortestBlank = 12
		numberSize    = 7
		fewestRows    = 6
	)
	nameWidth := max(shortestBlank, widest(t.kit.Style, t.names.Of(t.path)))
	numberWidth := widest(t.kit.Style, []typeset.Text{phrase.Number(t.path.last())})
	pitch := numberWidth + nameGap + nameWidth + nameGap + 2*tapeOverhang + float64(t.cells)*t.setter.width + columnGap
	columns := max(1, min(int((width+columnGap)/pitch), len(t.path)/fewestRows))
	rows := (len(t.path) + columns - 1) / columns
	for i, s := range t.path {
		corner := geom.Pt(float64(i/rows)*pitch, float64(i%rows)*(cellHeight+rowGap))
		lights, texts := t.parts.ink(i)
		t.setOutlines(corner)
		t.setter.light(lights, t.setter.box(corner, t.headColumn(i), 0), always)
		for column := range t.cells {
			t.setter.write(texts, t.text(t.symbol(i, column)), t.setter.box(corner, column, 0), always)
		}
		name := corner.Add(geom.Pt(-tapeOverhang-nameGap-nameWidth/2, cellHeight/2+baselineDrop))
		addText(texts, t.kit.Text(t.names.Texts[s], name, scene.Center), always)
		number := scene.Text{
			Block: t.kit.Setter.Set(numberSize, phrase.Number(i)),
			At:    name.Sub(geom.Pt(nameWidth/2+nameGap, 0)),
			Align: scene.Right,
			Color: t.kit.Theme.Muted,
		}
		addText(&t.parts.given, number, always)
		if i > 0 {
			t.parts.blank(t.kit.Style, name, nameWidth)
		}
	}
}

// plainCells has a row for each configuration: the state, and the tape with the head's symbol in brackets.
func (t *tapeSetter) plainCells() [][]string {
	var rows [][]string
	for i, s := range t.path {
		row := []string{t.names.Texts[s].String()}
		for column := range t.cells {
			symbol := t.symbol(i, column)
			if column == t.headColumn(i) {
				symbol = "[" + symbol + "]"
			}
			row = append(row, symbol)
		}
		rows = append(rows, row)
	}
	return rows
}

func (t *tapeSetter) story() []typeset.Text {
	wordings := map[turing.Direction]phrase.Phrase{
		turing.Left: phrase.WriteAndMoveLeft, turing.Stay: phrase.WriteAndStay, turing.Right: phrase.WriteAndMoveRight,
	}
	rules := t.machine.Rules()
	story := []typeset.Text{t.kit.Words.Say(phrase.StartIn, t.names.Texts[t.path[0]])}
	for _, c := range t.configurations[1:] {
		r := rules[c.Rule]
		story = append(story, t.kit.Words.Say(wordings[r.Move], t.text(r.Read), t.text(r.Write), t.names.Texts[r.To]))
	}
	return story
}

func (t *tapeSetter) conclusion() []typeset.Text {
	words := t.kit.Words
	word := t.kit.notation.Sequence(t.word)
	if t.accepted {
		return []typeset.Text{words.Say(phrase.Accepted, word)}
	}
	last := t.path.last()
	under := t.text(t.symbol(last, t.headColumn(last)))
	halt := words.Say(phrase.HaltsIn, t.names.Texts[t.path[last]], under)
	// A machine with no final state computes a function, and rejects nothing.
	a := t.machine.Graph()
	if !slices.ContainsFunc(slices.Collect(a.States()), a.IsFinal) {
		return []typeset.Text{halt}
	}
	if !turing.IsDeterministic(t.machine.Machine).Holds {
		halt = words.Say(phrase.LongestRunShown)
	}
	return []typeset.Text{words.Say(phrase.Rejected, word), halt}
}
