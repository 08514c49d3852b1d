package panel

import (
	"cmp"
	"context"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

// machineTable is the transition table of a machine with outputs, a stack or a tape.
type machineTable struct {
	subject depict.Subject
}

func prepareMachineTable(_ context.Context, r Request) (content, error) {
	const what = "a transition table"
	columns, _ := extent(r.Subject)
	return machineTable{r.Subject}, cmp.Or(
		tooLarge(what, r.Subject.Graph().NumStates(), maxRows, "rows", smallerAdvice),
		tooLarge(what, columns, maxColumns, "columns", "draw the diagram"),
	)
}

func (t machineTable) build(_ context.Context, k *kit) (*body.Body, error) {
	a := t.subject.Graph()
	names := k.tableNames(a)
	grid := body.Grid{Rows: [][]body.Cell{{{}}}, Ruled: true, Dividers: []int{0}}
	for s := range a.States() {
		head := body.Cell{Text: names.Texts[s], Mark: markOf(a, s), Fill: k.palette.Fill(a, s)}
		grid.Rows = append(grid.Rows, []body.Cell{head})
	}
	switch m := t.subject.(type) {
	case depict.Transducer:
		addTransducerColumns(&grid, k, m, names)
	case depict.Pushdown:
		addColumns(&grid, k, pushdownFunction(m.Machine, k.notation, names))
	case depict.Turing:
		addColumns(&grid, k, turingFunction(m.Machine, k.notation, names))
	}
	b := k.NewBody(k.Words.Plain(phrase.TransitionTable, k.describe(t.subject)))
	b.Table(grid, 1)
	b.Legend(names.Entries(), body.Given)
	return b, nil
}

// addTransducerColumns writes a Mealy machine's outputs beside the targets, and a Moore machine's in a last column.
func addTransducerColumns(grid *body.Grid, k *kit, t depict.Transducer, names depict.Names) {
	next, output := transducerFunctions(t, k.notation, names)
	if t.IsMoore() {
		addColumns(grid, k, next)
		if len(next.columns) > 0 {
			grid.Dividers = append(grid.Dividers, len(next.columns))
		}
		output.columns = [][]typeset.Text{{k.Words.Say(phrase.OutputHead)}}
		addColumns(grid, k, output)
		return
	}
	for at, targets := range next.values {
		targets[0] = depict.Yields(targets[0], output.values[at][0], option.SlashRules)
	}
	addColumns(grid, k, next)
}

func addColumns(grid *body.Grid, k *kit, f function) {
	for column, arguments := range f.columns {
		grid.Rows[0] = append(grid.Rows[0], body.Cell{Text: typeset.List(arguments)})
		for s, row := range grid.Rows[1:] {
			value, _ := f.at(fsm.State(s), column)
			grid.Rows[s+1] = append(row, body.Cell{Text: value, Role: k.entryRole()})
		}
	}
}
