package panel

import (
	"cmp"
	"context"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
)

// transitionTable has a row for each state and a column for each symbol.
type transitionTable struct {
	subject depict.Subject
	symbols []string
}

func prepareTransitionTable(_ context.Context, r Request) (content, error) {
	const what, wideAdvice = "a transition table", "draw the diagram, which prints runs of symbols compactly"
	a := r.Subject.Graph()
	t := transitionTable{subject: r.Subject, symbols: columnsOf(a)}
	return t, cmp.Or(
		tooLarge(what, a.NumStates(), maxRows, "rows", smallerAdvice),
		tooLarge(what, len(t.symbols), maxColumns, "columns", wideAdvice),
	)
}

// columnsOf returns the alphabet, and ε if a has such moves.
func columnsOf(a *fsm.Automaton) []string {
	for t := range a.Transitions() {
		if t.Symbol == fsm.Epsilon {
			return append(a.Alphabet(), fsm.Epsilon)
		}
	}
	return a.Alphabet()
}

func (t transitionTable) build(_ context.Context, k *kit) (*body.Body, error) {
	a := t.subject.Graph()
	names := k.tableNames(a)
	deterministic := fsm.IsDeterministic(a).Holds
	grid := body.Grid{Rows: [][]body.Cell{k.symbolHeader(t.symbols)}, Ruled: true, Dividers: []int{0}}
	for s := range a.States() {
		row := []body.Cell{{Text: names.Texts[s], Mark: markOf(a, s), Fill: k.palette.Fill(a, s)}}
		for _, symbol := range t.symbols {
			targets := names.Targets(a.Targets(s, symbol), deterministic)
			row = append(row, body.Cell{Text: targets, Role: k.entryRole()})
		}
		grid.Rows = append(grid.Rows, row)
	}
	b := k.NewBody(k.Words.Plain(phrase.TransitionTable, k.describe(t.subject)))
	b.Table(grid, 1)
	b.Legend(names.Entries(), body.Given)
	explainLoss(b, k, k.palette.Loss)
	return b, nil
}
