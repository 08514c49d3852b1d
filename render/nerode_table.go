package render

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/marking"
	"fsmfig/internal/spelling"
	"fsmfig/render/internal/typeset"
)

func (c *composer) nerode(p *panel) (*fsm.Automaton, error) {
	classes, err := fsm.Nerode(c.ctx, p.Automaton)
	if err != nil {
		return nil, err
	}
	return classes, markable("a Nerode table", classes, "classes", "choose a simpler language, or ask for states(nerode(…))")
}

// uniteClasses tints each Myhill–Nerode class like its states in every DFA
// of the figure that accepts the same language.
func (c *composer) uniteClasses(classes *fsm.Automaton) {
	for _, a := range c.shown {
		if a.NumStates() > maxRows || !fsm.IsDeterministic(a).Holds {
			continue
		}
		both, err := fsm.Intersect(c.ctx, a, classes)
		if err != nil {
			continue // the table is right without these colours
		}
		if same, err := fsm.Equivalent(c.ctx, a, classes); err != nil || !same.Holds {
			continue
		}
		for s := range both.States() {
			pair := both.Sources(s)
			c.colors.unite(stateOf{a, pair[0].State}, stateOf{classes, pair[1].State})
			c.colors.wanted = append(c.colors.wanted, stateOf{a, pair[0].State})
		}
	}
}

// leastWords returns, by state of a complete DFA, up to count of the least words that reach it.
func leastWords(d *fsm.Automaton, count int) [][]fsm.Word {
	type visit struct {
		state fsm.State
		word  fsm.Word
	}
	words, alphabet := make([][]fsm.Word, d.NumStates()), d.Alphabet()
	words[d.Start()[0]] = []fsm.Word{{}}
	for queue := []visit{{d.Start()[0], nil}}; len(queue) > 0; queue = queue[1:] {
		for _, symbol := range alphabet {
			if to := d.Targets(queue[0].state, symbol)[0]; len(words[to]) < count {
				word := append(slices.Clone(queue[0].word), symbol)
				words[to], queue = append(words[to], word), append(queue, visit{to, word})
			}
		}
	}
	return words
}

func acceptsFrom(d *fsm.Automaton, s fsm.State, w fsm.Word) bool {
	for _, symbol := range w {
		s = d.Targets(s, symbol)[0]
	}
	return d.IsFinal(s)
}

// separatingSuffixes returns short words on which any two states of a minimal DFA differ.
func separatingSuffixes(d *fsm.Automaton) []fsm.Word {
	table, suffixes := marking.Mark(d, d), []fsm.Word{{}}
	for round := range table.Rounds {
		for p := range d.States() {
			for q := range p {
				differ := func(w fsm.Word) bool { return acceptsFrom(d, p, w) != acceptsFrom(d, q, w) }
				if table.Round[p][q] == round && !slices.ContainsFunc(suffixes, differ) {
					suffixes = append(suffixes, table.Witness(p, q))
				}
			}
		}
	}
	slices.SortFunc(suffixes, func(v, w fsm.Word) int {
		if len(v) != len(w) {
			return len(v) - len(w)
		}
		return slices.Compare(v, w)
	})
	return suffixes
}

func (c *composer) nerodeTable(p *panel) (*body, error) {
	const members = 4
	d := p.classes
	suffixes, words := separatingSuffixes(d), leastWords(d, members+1)
	header := []cell{{text: plain("class")}, {text: plain("members")}}
	for _, suffix := range suffixes {
		header = append(header, cell{text: c.word(d, suffix), role: answer})
	}
	g := grid{rows: [][]cell{header}, ruled: true, dividers: []int{1}, left: []int{0, 1}}
	for s := range d.States() {
		var some []typeset.Text
		for _, w := range words[s][:min(members, len(words[s]))] {
			some = append(some, c.word(d, w))
		}
		if len(words[s]) > members {
			some = append(some, plain("…"))
		}
		row := []cell{{text: typeset.Join(typeset.Math("["), some[0], typeset.Math("]")), role: answer, fill: c.fill(p, d, s)}, {text: typeset.List(some), role: answer}}
		for _, suffix := range suffixes {
			row = append(row, cell{text: typeset.Literal(map[bool]string{true: "✓", false: "–"}[acceptsFrom(d, s, suffix)]), role: answer})
		}
		g.rows = append(g.rows, row)
	}
	b := c.newBody("The " + spelling.Count(d.NumStates(), "Myhill–Nerode class") + ".")
	b.table(g, 1)
	b.explain(plain("✓: a member followed by this suffix is accepted."))
	return b, nil
}
