package panel

import (
	"context"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

// nerodeTable has a row for each Myhill–Nerode class, and columns for suffixes that tell them apart.
type nerodeTable struct {
	aboutLanguage
	classes  *fsm.Automaton
	suffixes []fsm.Word
	// members has the least words of each class: one more than are shown, where there are that many.
	members [][]fsm.Word
}

const shownMembers = 4

func prepareNerodeTable(ctx context.Context, r Request) (content, error) {
	const advice = "choose a simpler language, or ask for states(nerode(…))"
	classes, err := fsm.Nerode(ctx, r.Subject.Graph())
	if err != nil {
		return nil, err
	}
	if err := markable("a Nerode table", classes, "classes", advice); err != nil {
		return nil, err
	}
	suffixes, err := fsm.SeparatingWords(ctx, classes)
	if err != nil {
		return nil, err
	}
	members, err := fsm.LeastWords(ctx, classes, shownMembers+1)
	return nerodeTable{classes: classes, suffixes: suffixes, members: members}, err
}

// relate tints each class like its states in every DFA of the figure that accepts the same language.
func (t nerodeTable) relate(ctx context.Context, families *depict.Families) {
	families.Include(t.classes)
	for _, a := range families.Shown() {
		both := t.pairedWith(ctx, a)
		if both == nil {
			continue
		}
		for s := range both.States() {
			pair := both.Sources(s)
			state := depict.StateOf{Automaton: a, State: pair[0].State}
			families.Unite(state, depict.StateOf{Automaton: t.classes, State: pair[1].State})
			families.Want(state)
		}
	}
}

// pairedWith returns the product of a and the classes, if a is a small DFA for
// their language. It ignores errors, as the table is right without colours.
func (t nerodeTable) pairedWith(ctx context.Context, a *fsm.Automaton) *fsm.Automaton {
	if a.NumStates() > maxRows || !fsm.IsDeterministic(a).Holds {
		return nil
	}
	if same, err := fsm.Equivalent(ctx, a, t.classes); err != nil || !same.Holds {
		return nil
	}
	both, err := fsm.Intersect(ctx, a, t.classes)
	if err != nil {
		return nil
	}
	return both
}

func (t nerodeTable) build(_ context.Context, k *kit) (*body.Body, error) {
	header := []body.Cell{{Text: k.Words.Say(phrase.Class)}, {Text: k.Words.Say(phrase.Members)}}
	for _, suffix := range t.suffixes {
		header = append(header, body.Cell{Text: k.notation.Word(t.classes, suffix), Role: body.Answer})
	}
	grid := body.Grid{Rows: [][]body.Cell{header}, Ruled: true, Dividers: []int{1}, Left: []int{0, 1}}
	for s := range t.classes.States() {
		grid.Rows = append(grid.Rows, t.row(k, s))
	}
	b := k.NewBody(k.Words.PlainCount(phrase.NerodeClasses, t.classes.NumStates()))
	b.Table(grid, 1)
	b.Explain(k.Words.Say(phrase.NerodeKey))
	return b, nil
}

func (t nerodeTable) row(k *kit, class fsm.State) []body.Cell {
	var members []typeset.Text
	for _, w := range t.members[class] {
		members = append(members, k.notation.Word(t.classes, w))
	}
	if len(members) > shownMembers {
		members[shownMembers] = typeset.Literal("…")
	}
	row := []body.Cell{
		{Text: depict.Class(members[0]), Role: body.Answer, Fill: k.palette.Fill(t.classes, class)},
		{Text: typeset.List(members), Role: body.Answer},
	}
	for _, suffix := range t.suffixes {
		row = append(row, body.Cell{Text: tick(t.classes.AcceptsFrom(class, suffix)), Role: body.Answer})
	}
	return row
}

// tick is the sign for whether a word is accepted.
func tick(accepted bool) typeset.Text {
	if accepted {
		return typeset.Literal("✓")
	}
	return typeset.Literal("–")
}
