package panel

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// markingTable is a run of the marking algorithm. The rows are the states of
// left, and the columns those of right.
type markingTable struct {
	marking     *fsm.Marking
	left, right markedSide
	// triangle says that one automaton is compared with itself.
	triangle bool
	// witness returns a word that tells two states apart, if there is one.
	witness func(ctx context.Context, p, q fsm.State) (w fsm.Word, found bool, err error)
	wording markingWording
}

// markingWording is the sentences that depend on the kind of machine.
type markingWording struct {
	firstRound, related, unrelated phrase.Phrase
}

const markingAdvice = smallerAdvice + ", or draw minimize(…) beside it for the classes"

// markedSide is an automaton of the panel, and the one that was marked in its
// place. That has the same states in order, and after them perhaps a sink.
type markedSide struct {
	given, marked *fsm.Automaton
}

func prepareMarkingTable(ctx context.Context, r Request) (content, error) {
	triangle := r.Other == nil
	var sides []markedSide
	for _, a := range r.Automata() {
		if err := markable("a marking table", a, "states", markingAdvice); err != nil {
			return nil, err
		}
		prepare := fsm.RemoveEpsilon
		if triangle && fsm.IsDeterministic(a).Holds {
			prepare = fsm.Complete
		}
		marked, err := prepare(ctx, a)
		if err != nil {
			return nil, err
		}
		sides = append(sides, markedSide{given: a, marked: marked})
	}
	left, right := sides[0], sides[len(sides)-1]
	marking, err := fsm.Mark(ctx, left.marked, right.marked)
	return markingTable{
		marking:  marking,
		left:     left,
		right:    right,
		triangle: triangle,
		witness:  marking.Witness,
		wording:  markingWording{phrase.FirstRoundMarks, phrase.StartsRelated, phrase.StartsUnrelated},
	}, err
}

// pairs yields the table's cells by row and column.
func (t markingTable) pairs() iter.Seq2[fsm.State, fsm.State] {
	return func(yield func(p, q fsm.State) bool) {
		for p := range t.left.marked.States() {
			for q := range t.right.marked.States() {
				if t.triangle && q >= p {
					break
				}
				if !yield(p, q) {
					return
				}
			}
		}
	}
}

func (t markingTable) lastRound() int { return t.marking.Rounds() - 1 }

func (t markingTable) relate(_ context.Context, families *depict.Families) {
	row := func(s fsm.State) depict.StateOf { return depict.StateOf{Automaton: t.left.marked, State: s} }
	families.Include(t.left.marked)
	for s := range t.left.given.States() {
		families.Unite(depict.StateOf{Automaton: t.left.given, State: s}, row(s))
	}
	if !t.triangle && !t.marking.Bisimilar() {
		return
	}
	for p, q := range t.pairs() {
		if t.marking.Round(p, q) == fsm.Unmarked {
			families.Unite(row(p), depict.StateOf{Automaton: t.right.given, State: q})
			families.Want(row(p))
		}
	}
}

// film keeps a diagram's tints back until the table has found the classes.
func (t markingTable) film(a *fsm.Automaton, palette depict.Palette) depict.Film {
	return tintsFrom(t.lastRound(), a, palette)
}

// tintsFrom is the film in which the states of a are plain until the last frame.
func tintsFrom(last int, a *fsm.Automaton, palette depict.Palette) depict.Film {
	state := func(frame int, s fsm.State, usual scene.Look) scene.Look {
		tint, tinted := palette.Tint(a, s)
		if frame < last && tinted && usual == tint {
			return palette.Theme.State()
		}
		return usual
	}
	return depict.Film{Frames: last + 1, State: state}
}

func (t markingTable) hasPairs() bool {
	for range t.pairs() {
		return true
	}
	return false
}

func (t markingTable) build(ctx context.Context, k *kit) (*body.Body, error) {
	rowNames, columnNames := t.left.names(k), t.right.names(k)
	b := k.NewBody(k.Words.Plain(phrase.MarkingTable))
	if !t.hasPairs() {
		b.Say(k.Words.Say(phrase.NoPairs), scene.Frames{})
		return b, nil
	}
	grid, err := t.grid(ctx, k, rowNames, columnNames)
	if err != nil {
		return nil, err
	}
	b.Table(grid, t.marking.Rounds())
	b.Legend(rowNames.Entries(), body.Given)
	if !t.triangle {
		b.Legend(columnNames.Entries(), body.Given)
		b.Say(t.verdict(k.Words, rowNames, columnNames), k.From(t.lastRound()))
	}
	story := t.story(k.Words, rowNames, columnNames)
	for _, line := range story {
		b.Describe(line)
	}
	b.Narrate(story)
	return b, nil
}

// names names the states as their diagram does, and the sink after them.
func (s markedSide) names(k *kit) depict.Names {
	names := k.tableNames(s.given)
	if sink := s.given.NumStates(); s.marked.NumStates() > sink {
		names.Texts = append(names.Texts, k.namer.Label(s.marked, fsm.State(sink)))
	}
	return names
}

// grid has the columns' names under a triangle, and over a rectangle.
func (t markingTable) grid(ctx context.Context, k *kit, rowNames, columnNames depict.Names) (body.Grid, error) {
	var rows [][]body.Cell
	for _, name := range rowNames.Texts {
		rows = append(rows, []body.Cell{{Text: name}})
	}
	for p, q := range t.pairs() {
		entry, err := t.cell(ctx, k, p, q)
		if err != nil {
			return body.Grid{}, err
		}
		rows[p] = append(rows[p], entry)
	}
	heads := []body.Cell{{}}
	for _, name := range columnNames.Texts {
		heads = append(heads, body.Cell{Text: name})
	}
	if t.triangle {
		return body.Grid{Rows: append(rows[1:], heads[:len(heads)-1])}, nil
	}
	return body.Grid{Rows: slices.Insert(rows, 0, heads)}, nil
}

func (t markingTable) cell(ctx context.Context, k *kit, p, q fsm.State) (body.Cell, error) {
	entry := body.Cell{Role: body.Answer, Boxed: true}
	round := t.marking.Round(p, q)
	if round == fsm.Unmarked {
		entry.Text = typeset.Math(`\approx`)
		entry.When = k.From(t.lastRound())
		entry.Fill = k.palette.Fill(t.left.marked, p)
		return entry, nil
	}
	entry.Text = typeset.Math(fmt.Sprintf(`\times_{%d}`, round)).Spelt(fmt.Sprint("×", round))
	entry.When = k.From(round)
	entry.Fresh = true
	if !k.options.Panel.Witness {
		return entry, nil
	}
	word, found, err := t.witness(ctx, p, q)
	if found {
		entry.Text = k.notation.Word(t.left.marked, word)
	}
	return entry, err
}

func (t markingTable) verdict(words phrase.Book, rowNames, columnNames depict.Names) typeset.Text {
	start := func(side markedSide, names depict.Names) typeset.Text {
		states := side.marked.Start()
		return names.Targets(states, len(states) == 1)
	}
	verdict := t.wording.unrelated
	if t.marking.Bisimilar() {
		verdict = t.wording.related
	}
	return words.Say(verdict, start(t.left, rowNames), start(t.right, columnNames))
}

// story has a line for each round.
func (t markingTable) story(words phrase.Book, rowNames, columnNames depict.Names) []typeset.Text {
	const mostNamed = 8
	marked := make([][]typeset.Text, t.marking.Rounds())
	for p, q := range t.pairs() {
		round := t.marking.Round(p, q)
		if round == fsm.Unmarked {
			continue
		}
		pair := typeset.Tuple([]typeset.Text{rowNames.Texts[p], columnNames.Texts[q]})
		if t.triangle {
			pair = typeset.Set([]typeset.Text{columnNames.Texts[q], rowNames.Texts[p]})
		}
		marked[round] = append(marked[round], pair)
	}
	story := []typeset.Text{words.Count(t.wording.firstRound, len(marked[0]))}
	for round := 1; round < len(marked); round++ {
		if marked[round] == nil {
			return append(story, words.Say(phrase.RoundMarksNothing, phrase.Number(round)))
		}
		pairs := words.Abridged(marked[round], mostNamed)
		story = append(story, words.Say(phrase.RoundMarks, phrase.Number(round), pairs))
	}
	return story
}
