package table

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// Build adds the table's states and moves to b. New code calls [Table.Read].
func (t Table) Build(b *fsm.Builder) []Problem {
	t.Symbols = slices.Clone(t.Symbols)
	for i, c := range t.Symbols {
		t.Symbols[i].Epsilon = !c.Quoted && spelling.IsEpsilon(c.Text)
	}
	contents, problems := t.Read()
	for i, p := range problems {
		problems[i].Hint = spelling.Suggest(p.Missing, contents.States, p.Hint)
	}
	for _, name := range contents.States {
		b.State(name)
	}
	b.Alphabet(contents.Symbols...)
	b.Start(contents.Start...)
	b.Final(contents.Final...)
	for _, m := range contents.Moves {
		b.Transition(m.From, m.Symbol, m.To)
	}
	return problems
}
