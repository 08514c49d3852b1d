package panel

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"

	"fsmfig/fsm"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/turing"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// suffixTable says for each prefix and each suffix whether the two together are accepted.
type suffixTable struct {
	aboutLanguage
	subject            depict.Subject
	prefixes, suffixes []fsm.Word
	accepted           [][]bool // by prefix, then by suffix
	// kinds has a state for each different row, to carry its tint.
	kinds *fsm.Automaton
	// kindOf is by prefix, and firsts has the first prefix of each kind.
	kindOf []fsm.State
	firsts []int
}

func prepareSuffixTable(ctx context.Context, r Request) (content, error) {
	if err := checkSuffixTable(r); err != nil {
		return nil, err
	}
	t := suffixTable{subject: r.Subject, prefixes: r.Prefixes, suffixes: r.Suffixes}
	for _, prefix := range r.Prefixes {
		var row []bool
		for _, suffix := range r.Suffixes {
			verdict, err := accepts(ctx, r.Subject, slices.Concat(prefix, suffix))
			if err != nil {
				return nil, err
			}
			row = append(row, verdict.Holds)
		}
		t.addRow(row)
	}
	var kinds fsm.Builder
	for kind := range t.firsts {
		kinds.State(strconv.Itoa(kind))
	}
	t.kinds = kinds.Build()
	return t, nil
}

func checkSuffixTable(r Request) error {
	const what, advice, longestWord = "a suffix table", "list fewer or shorter words", 40
	if len(r.Prefixes) == 0 || len(r.Suffixes) == 0 {
		return errors.New("a suffix table needs at least one prefix and one suffix, and a list here is empty")
	}
	longest := 0
	for _, w := range slices.Concat(r.Prefixes, r.Suffixes) {
		longest = max(longest, len(w))
	}
	return cmp.Or(
		tooLarge(what, len(r.Prefixes), maxRows, "prefixes", advice),
		tooLarge(what, len(r.Suffixes), maxColumns, "suffixes", advice),
		tooLarge(what, longest, longestWord, "symbols in one word", advice),
	)
}

// accepts decides whether a machine accepts a word.
func accepts(ctx context.Context, subject depict.Subject, w fsm.Word) (fsm.Verdict, error) {
	switch m := subject.(type) {
	case depict.Finite:
		return fsm.Accepts(m.Automaton, w), ctx.Err()
	case depict.Pushdown:
		return pushdown.Accepts(ctx, m.Machine, w)
	case depict.Turing:
		return turing.Accepts(ctx, m.Machine, w)
	}
	return fsm.Verdict{}, errOtherKind
}

func (t *suffixTable) addRow(row []bool) {
	kind := slices.IndexFunc(t.firsts, func(first int) bool { return slices.Equal(t.accepted[first], row) })
	if kind < 0 {
		kind = len(t.firsts)
		t.firsts = append(t.firsts, len(t.accepted))
	}
	t.kindOf = append(t.kindOf, fsm.State(kind))
	t.accepted = append(t.accepted, row)
}

// relate tints each kind of row, and like it the Myhill–Nerode class of its
// first prefix in the figure's DFAs. Its later prefixes may be of other classes.
func (t suffixTable) relate(ctx context.Context, families *depict.Families) {
	families.Include(t.kinds)
	for kind := range t.kinds.States() {
		families.Want(depict.StateOf{Automaton: t.kinds, State: kind})
	}
	if !isFinite(t.subject) {
		return
	}
	const mostSubsets = 4096
	classes, err := fsm.Nerode(fsm.WithLimits(ctx, fsm.Limits{MaxStates: mostSubsets}), t.subject.Graph())
	if err != nil || classes.NumStates() > maxRows {
		return // the table is right without these colours
	}
	nerodeTable{classes: classes}.relate(ctx, families)
	for kind, first := range t.firsts {
		run := classes.Run(t.prefixes[first])
		for _, class := range run[len(run)-1] {
			row := depict.StateOf{Automaton: t.kinds, State: fsm.State(kind)}
			families.Unite(row, depict.StateOf{Automaton: classes, State: class})
		}
	}
}

func (t suffixTable) build(_ context.Context, k *kit) (*body.Body, error) {
	const widestSpelt = 360
	a := t.subject.Graph()
	word := func(w fsm.Word) typeset.Text { return k.notation.Word(a, w) }
	if k.Measure(t.grid(k, word)).Size().X > k.Within(widestSpelt) {
		word = func(w fsm.Word) typeset.Text { return withPowers(k.notation, a, w) }
	}
	b := k.NewBody(k.Words.Plain(phrase.SuffixTable))
	grid := t.grid(k, word)
	b.Add(t.bands(k, k.Measure(grid)), body.Answer)
	b.Table(grid, len(t.prefixes))
	b.Explain(k.Words.Say(phrase.SuffixKey, typeset.Math("uv")))
	b.Narrate(t.story(k, word))
	b.Say(t.conclusion(k), k.From(len(t.prefixes)-1))
	return b, nil
}

func (t suffixTable) grid(k *kit, word func(fsm.Word) typeset.Text) body.Grid {
	header := []body.Cell{{Text: typeset.Math(`u\,\backslash\,v`)}}
	for _, suffix := range t.suffixes {
		header = append(header, body.Cell{Text: word(suffix)})
	}
	grid := body.Grid{Rows: [][]body.Cell{header}, Ruled: true, Dividers: []int{0}}
	for i, prefix := range t.prefixes {
		row := []body.Cell{{Text: word(prefix)}}
		for _, accepted := range t.accepted[i] {
			row = append(row, body.Cell{Text: tick(accepted), Role: body.Answer, When: k.From(i)})
		}
		grid.Rows = append(grid.Rows, row)
	}
	return grid
}

// bands tints each row as one shape, as cells side by side would show their seams.
func (t suffixTable) bands(k *kit, m body.Measured) *scene.Layer {
	layer := &scene.Layer{}
	for i, kind := range t.kindOf {
		if fill := k.palette.Fill(t.kinds, kind); !fill.None() {
			box := m.Cell(i+1, 1).Union(m.Cell(i+1, len(t.suffixes)))
			addShape(layer, body.Rectangle(scene.Look{Fill: fill}, box), k.From(i))
		}
	}
	return layer
}

// withPowers sets aaab as a³b.
func withPowers(notation depict.Notation, a *fsm.Automaton, w fsm.Word) typeset.Text {
	whole := notation.Word(a, w)
	if len(w) < 2 {
		return whole
	}
	var parts []typeset.Text
	for len(w) > 0 {
		run := 1
		for run < len(w) && w[run] == w[0] {
			run++
		}
		parts = append(parts, notation.Word(a, w[:1]))
		if run > 1 {
			parts = append(parts, typeset.Math("^{"+strconv.Itoa(run)+"}"))
		} else if len(w) > 1 && a.FormatWord(w[:2]) != w[0]+w[1] {
			parts = append(parts, typeset.Math(`\;`))
		}
		w = w[run:]
	}
	return typeset.Join(parts...).Spelt(whole.String())
}

// story has a line for each row.
func (t suffixTable) story(k *kit, word func(fsm.Word) typeset.Text) []typeset.Text {
	story := []typeset.Text{k.Words.Say(phrase.FirstRow, word(t.prefixes[0]))}
	for i := 1; i < len(t.prefixes); i++ {
		line := k.Words.Say(phrase.NewRow, word(t.prefixes[i]))
		if first := t.firsts[t.kindOf[i]]; first != i {
			line = k.Words.Say(phrase.SameRow, word(t.prefixes[i]), word(t.prefixes[first]))
		}
		story = append(story, line)
	}
	return story
}

// conclusion speaks of complete DFAs if a row accepts nothing, as a partial one may need no state for that row.
func (t suffixTable) conclusion(k *kit) typeset.Text {
	acceptsNothing := func(row []bool) bool { return !slices.Contains(row, true) }
	if len(t.firsts) > 1 && slices.ContainsFunc(t.accepted, acceptsNothing) {
		return k.Words.Count(phrase.CompleteDFANeeds, len(t.firsts))
	}
	return k.Words.Count(phrase.DFANeeds, len(t.firsts))
}
