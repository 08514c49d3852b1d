package render

import (
	"fsmfig/fsm"
	"fsmfig/render/internal/scene"
)

// The largest table that a page can hold.
const maxRows, maxColumns = 64, 40

const smallerAdvice = "show a smaller automaton"

// columnsOf returns the alphabet, and ε if a has such moves.
func columnsOf(a *fsm.Automaton) []string {
	for t := range a.Transitions() {
		if t.Symbol == fsm.Epsilon {
			return append(a.Alphabet(), fsm.Epsilon)
		}
	}
	return a.Alphabet()
}

func markOf(a *fsm.Automaton, s fsm.State) (mark string) {
	if a.IsStart(s) {
		mark = startMark
	}
	if a.IsFinal(s) {
		mark += finalMark
	}
	return mark
}

// fill returns a state's tint, or no colour.
func (c *composer) fill(p *panel, a *fsm.Automaton, s fsm.State) scene.Color {
	if look, tinted := c.tint(p, a, s); tinted {
		return look.Fill
	}
	return scene.Color{}
}

func (c *composer) header(symbols []string) []cell {
	header := []cell{{}}
	for _, symbol := range symbols {
		header = append(header, cell{text: c.symbol(symbol)})
	}
	return header
}

func (c *composer) transitionTable(p *panel) (*body, error) {
	a := p.Automaton
	if err := tooLarge("a transition table", a.NumStates(), maxRows, "rows", smallerAdvice); err != nil {
		return nil, err
	}
	symbols, names, deterministic := columnsOf(a), c.tableNaming(p, a), fsm.IsDeterministic(a).Holds
	if err := tooLarge("a transition table", len(symbols), maxColumns, "columns", "draw the diagram, which prints runs of symbols compactly"); err != nil {
		return nil, err
	}
	entries := role(!c.isPremise(p))
	g := grid{rows: [][]cell{c.header(symbols)}, ruled: true, dividers: []int{0}}
	for s := range a.States() {
		row := []cell{{text: names.names[s], mark: markOf(a, s), fill: c.fill(p, a, s)}}
		for _, symbol := range symbols {
			row = append(row, cell{text: names.targets(a.Targets(s, symbol), deterministic), role: entries})
		}
		g.rows = append(g.rows, row)
	}
	b := c.newBody("Transition table. " + describe(a))
	b.table(g, 1)
	b.legend(names.entries(), given)
	return b, nil
}
