package panel

import (
	"context"
	"errors"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

var errNoStart = errors.New("the machine has no start state, so there is no run to show")

// transducerRun is a Mealy or Moore machine's diagram, over a table of the input, the states and the output.
type transducerRun struct {
	machine depict.Transducer
	word    fsm.Word
	// path is too short for the word if a move is missing.
	path path
}

func prepareTransducerRun(m depict.Transducer, r Request) (content, error) {
	run := transducerRun{machine: m, word: r.Word}
	if err := followable(r, len(r.Word)); err != nil {
		return nil, err
	}
	run.path = slices.Concat(r.Subject.Graph().Run(r.Word)...)
	if len(run.path) == 0 {
		return nil, errNoStart
	}
	return run, nil
}

// written returns the output on the way into the state at a position.
func (r transducerRun) written(at int) fsm.Word {
	if at == 0 {
		return r.machine.StateOutput(r.path[0])
	}
	return r.machine.MoveOutput(r.path[at-1], r.word[at-1])
}

func (r transducerRun) build(ctx context.Context, k *kit) (*body.Body, error) {
	// columnWidth is that of a cell with one sign, in points.
	const columnWidth, tableWidth = 23, 350
	b, err := r.path.body(ctx, k, r.machine)
	if err != nil {
		return nil, err
	}
	names := k.names(r.machine.Graph())
	columns := r.columns(k, names)
	perTable := max(1, int(b.TextWidth(tableWidth)/columnWidth)-2)
	for chunk := range slices.Chunk(columns, perTable) {
		b.AddBeneath(r.table(k, chunk), partGap)
	}
	b.Narrate(r.story(k, names))
	b.Say(r.conclusion(k, names), k.From(r.path.last()))
	return b, nil
}

// moment is a column of the table.
type moment struct{ input, state, output body.Cell }

// columns has one for the start, and one for each symbol.
func (r transducerRun) columns(k *kit, names depict.Names) []moment {
	columns := make([]moment, len(r.word)+1)
	for i, symbol := range r.word {
		columns[i+1].input.Text = k.notation.Symbol(symbol)
	}
	for at, s := range r.path {
		entry := body.Cell{Role: body.Answer, When: k.From(at), Fresh: true}
		columns[at].state = entry
		columns[at].state.Text = names.Texts[s]
		if at > 0 || r.machine.IsMoore() {
			columns[at].output = entry
			columns[at].output.Text = k.notation.Sequence(r.written(at))
		}
	}
	return columns
}

func (r transducerRun) table(k *kit, columns []moment) *body.Body {
	input := []body.Cell{{Text: k.Words.Say(phrase.InputHead)}}
	state := []body.Cell{{Text: k.Words.Say(phrase.StateHead)}}
	output := []body.Cell{{Text: k.Words.Say(phrase.OutputHead)}}
	for _, c := range columns {
		input = append(input, c.input)
		state = append(state, c.state)
		output = append(output, c.output)
	}
	table := k.NewBody("")
	grid := body.Grid{Rows: [][]body.Cell{input, state, output}, Ruled: true, Dividers: []int{0}, Left: []int{0}}
	table.Table(grid, len(r.path))
	return table
}

func (r transducerRun) story(k *kit, names depict.Names) []typeset.Text {
	story := []typeset.Text{k.Words.Say(phrase.StartIn, names.Texts[r.path[0]])}
	if r.machine.IsMoore() {
		story[0] = k.Words.Say(phrase.StartAndWrite, names.Texts[r.path[0]], k.notation.Sequence(r.written(0)))
	}
	for at := 1; at < len(r.path); at++ {
		read := k.notation.Symbol(r.word[at-1])
		written := k.notation.Sequence(r.written(at))
		story = append(story, k.Words.Say(phrase.ReadWriteAndGo, read, written, names.Texts[r.path[at]]))
	}
	return story
}

func (r transducerRun) conclusion(k *kit, names depict.Names) typeset.Text {
	if read := r.path.last(); read < len(r.word) {
		return k.Words.Say(phrase.NoOutput, names.Texts[r.path[read]], k.notation.Symbol(r.word[read]))
	}
	var output fsm.Word
	for at := range r.path {
		output = append(output, r.written(at)...)
	}
	return k.Words.Say(phrase.OutputIs, k.notation.Sequence(output))
}
