package render

import (
	"cmp"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/marking"
	"fsmfig/internal/spelling"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// markable refuses a table wider than a page is long, or one whose marking would take minutes.
func markable(what string, a *fsm.Automaton, unit, advice string) error {
	const mostStates, mostSymbols = 40, 1000
	return cmp.Or(tooLarge(what, a.NumStates(), mostStates, unit, advice), tooLarge(what, len(a.Alphabet()), mostSymbols, "symbols", "use a smaller alphabet"))
}

// markingWork is a run of the marking algorithm. Its automata have the states
// of the panel's, in order, and after them perhaps a sink.
type markingWork struct {
	*marking.Table
	left, right *fsm.Automaton
	panel       *panel
}

func (c *composer) mark(p *panel) (*markingWork, error) {
	var sides []*fsm.Automaton
	for _, a := range p.automata() {
		if err := markable("a marking table", a, "states", smallerAdvice+", or draw minimize(…) beside it for the classes"); err != nil {
			return nil, err
		}
		prepare := fsm.RemoveEpsilon
		if p.Other == nil && fsm.IsDeterministic(a).Holds {
			prepare = fsm.Complete
		}
		prepared, err := prepare(c.ctx, a)
		if err != nil {
			return nil, err
		}
		sides = append(sides, prepared)
	}
	w := &markingWork{left: sides[0], right: sides[len(sides)-1], panel: p}
	w.Table = marking.Mark(w.left, w.right)
	return w, nil
}

// pairs lists the table's cells by row and column. One automaton has a triangle.
func (w *markingWork) pairs(visit func(p, q fsm.State)) {
	for p := range w.left.States() {
		for q := range w.right.States() {
			if w.panel.Other != nil || q < p {
				visit(p, q)
			}
		}
	}
}

func (w *markingWork) unite(k *coloring) {
	left, right := w.panel.Automaton, cmp.Or(w.panel.Other, w.panel.Automaton)
	for s := range left.States() {
		k.unite(stateOf{left, s}, stateOf{w.left, s})
	}
	if w.panel.Other != nil && !w.Bisimilar() {
		return
	}
	w.pairs(func(p, q fsm.State) {
		if w.Round[p][q] == marking.Unmarked {
			k.unite(stateOf{w.left, p}, stateOf{right, q})
			k.wanted = append(k.wanted, stateOf{w.left, p})
		}
	})
}

// witness returns a shortest word that just one of two states accepts, if there is one.
func (c *composer) witness(w *markingWork, p, q fsm.State) (fsm.Word, bool, error) {
	if w.panel.Other == nil && w.left.Operation() == "complete" {
		return w.Witness(p, q), true, nil
	}
	v, err := fsm.Equivalent(c.ctx, startingAt(w.left, p), startingAt(w.right, q))
	return v.Witness, !v.Holds, err
}

func startingAt(a *fsm.Automaton, start fsm.State) *fsm.Automaton {
	var b fsm.Builder
	b.Start(a.Name(start))
	for s := range a.States() {
		if a.IsFinal(s) {
			b.Final(a.Name(s))
		}
	}
	for t := range a.Transitions() {
		b.Transition(a.Name(t.From), t.Symbol, a.Name(t.To))
	}
	return b.Build()
}

func (c *composer) markingCell(w *markingWork, p, q fsm.State) (cell, error) {
	round, last := w.Round[p][q], c.from(w.Rounds-1)
	if round == marking.Unmarked {
		return cell{text: typeset.Math(`\approx`), role: answer, boxed: true, when: last, fill: c.fill(w.panel, w.left, p)}, nil
	}
	entry := cell{text: typeset.Math(fmt.Sprintf(`\times_{%d}`, round)).Spelt(fmt.Sprint("×", round)), role: answer, boxed: true, when: c.from(round), fresh: true}
	if w.panel.Options["witness"] != "true" {
		return entry, nil
	}
	word, found, err := c.witness(w, p, q)
	if found {
		entry.text = c.word(w.left, word)
	}
	return entry, err
}

func (c *composer) markingTable(p *panel) (*body, error) {
	w, triangle := p.marking, p.Other == nil
	rowNames, columnNames := c.markingNames(p, p.Automaton, w.left), c.markingNames(p, cmp.Or(p.Other, p.Automaton), w.right)
	b := c.newBody("Marking table.")
	if w.left.NumStates() == 0 || w.right.NumStates() == 0 || triangle && w.left.NumStates() == 1 {
		b.say(plain("There are no pairs to mark."), scene.Frames{})
		return b, nil
	}
	rows := make([][]cell, w.left.NumStates())
	for s := range rows {
		rows[s] = []cell{{text: rowNames.names[s]}}
	}
	marked := make([][]typeset.Text, w.Rounds)
	var err error
	w.pairs(func(p, q fsm.State) {
		if err != nil {
			return
		}
		var entry cell
		entry, err = c.markingCell(w, p, q)
		rows[p] = append(rows[p], entry)
		if round := w.Round[p][q]; round != marking.Unmarked && triangle {
			marked[round] = append(marked[round], typeset.Set([]typeset.Text{columnNames.names[q], rowNames.names[p]}))
		} else if round != marking.Unmarked {
			marked[round] = append(marked[round], typeset.Tuple([]typeset.Text{rowNames.names[p], columnNames.names[q]}))
		}
	})
	if err != nil {
		return nil, err
	}
	heads := []cell{{}}
	for _, name := range columnNames.names {
		heads = append(heads, cell{text: name})
	}
	if triangle {
		rows = append(rows[1:], heads[:len(heads)-1])
	} else {
		rows = slices.Insert(rows, 0, heads)
	}
	b.table(grid{rows: rows}, w.Rounds)
	if b.legend(rowNames.entries(), given); !triangle {
		b.legend(columnNames.entries(), given)
		b.say(w.verdict(rowNames, columnNames), c.from(w.Rounds-1))
	}
	story := markingStory(marked)
	for _, line := range story {
		b.description += " " + line.String()
	}
	b.narrate(story)
	return b, nil
}

// markingNames names the states as the diagram of a does, and the sink after them.
func (c *composer) markingNames(p *panel, a, prepared *fsm.Automaton) naming {
	n := c.tableNaming(p, a)
	if sink := a.NumStates(); prepared.NumStates() > sink {
		n.names = append(n.names, c.label(prepared, fsm.State(sink)))
	}
	return n
}

func (w *markingWork) verdict(left, right naming) typeset.Text {
	start := func(a *fsm.Automaton, n naming) typeset.Text { return n.targets(a.Start(), len(a.Start()) == 1) }
	if w.Bisimilar() {
		return sentence("Bisimilar: the start states %s and %s are related.", start(w.left, left), start(w.right, right))
	}
	return sentence("Not bisimilar: the start states %s and %s are not related.", start(w.left, left), start(w.right, right))
}

func markingStory(marked [][]typeset.Text) []typeset.Text {
	story := []typeset.Text{plain("Round 0 marks the %s in which just one state is final.", spelling.Count(len(marked[0]), "pair"))}
	for round, pairs := range marked[1:] {
		if pairs == nil {
			return append(story, plain("Round %d marks nothing, so the unmarked pairs cannot be told apart.", round+1))
		}
		story = append(story, sentence("Round %s marks %s.", plain("%d", round+1), abridged(pairs, 8)))
	}
	return story
}

// markingFilm keeps a diagram's tints back until the table has found the classes.
func (c *composer) markingFilm(table, p *panel) film {
	last := table.marking.Rounds - 1
	return film{frames: last + 1, state: func(frame int, s fsm.State, usual scene.Look) scene.Look {
		if tint, tinted := c.tint(p, p.Automaton, s); frame < last && tinted && usual == tint {
			return c.theme.state()
		}
		return usual
	}}
}
