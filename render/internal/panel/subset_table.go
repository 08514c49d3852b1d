package panel

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// subsetTable is the subset construction, a row at a time.
type subsetTable struct {
	// The states of dfa are the rows.
	nfa, dfa *fsm.Automaton
	// found has, for each subset, the row in which it first comes up.
	found []int
}

func prepareSubsetTable(ctx context.Context, r Request) (content, error) {
	nfa := r.Subject.Graph()
	err := tooLarge("a subset table", len(nfa.Alphabet()), maxColumns, "columns", "draw determinize(…) instead")
	if err != nil {
		return nil, err
	}
	sink := fsm.WithSink
	if r.Options.Panel.HideSink {
		sink = fsm.WithoutSink
	}
	dfa, err := fsm.Determinize(fsm.WithLimits(ctx, fsm.Limits{MaxStates: maxRows}), nfa, sink)
	if _, over := errors.AsType[*fsm.LimitError](err); over {
		const advice = smallerAdvice + ", or ask for states(determinize(…))"
		return nil, fmt.Errorf("a subset table with more than %d rows is too large to read; %s", maxRows, advice)
	}
	if err != nil {
		return nil, err
	}
	return subsetTable{nfa: nfa, dfa: dfa, found: discoveries(dfa)}, nil
}

func discoveries(dfa *fsm.Automaton) []int {
	found := slices.Repeat([]int{dfa.NumStates()}, dfa.NumStates())
	for _, s := range dfa.Start() {
		found[s] = 0
	}
	for t := range dfa.Transitions() {
		found[t.To] = min(found[t.To], int(t.From))
	}
	return found
}

func (t subsetTable) naming() (depict.Naming, *fsm.Automaton) { return depict.Mentioned, t.dfa }

// names names the rows as the figure names its own power automaton, if it has one with those subsets.
func (t subsetTable) names(k *kit) depict.Names {
	if k.namer.IsRenumbered(t.dfa) {
		// The table is of no use without its subsets.
		full := k.options
		full.Panel.Names = option.FullNames
		return k.namer.Names(t.dfa, full)
	}
	own := k.names(t.dfa)
	powerset := t.shownPowerset(k.palette.Lineage)
	if powerset == nil || k.namer.IsRenumbered(powerset) {
		return own
	}
	theirs := k.names(powerset)
	if len(theirs.Legend) == 0 {
		return own
	}
	shared := depict.Names{Texts: slices.Clone(own.Texts), Legend: map[fsm.State][]typeset.Text{}}
	for s, row := range depict.SameSubsets(powerset, t.dfa) {
		shared.Texts[row] = theirs.Texts[s]
		if entry, short := theirs.Legend[s]; short {
			shared.Legend[row] = entry
		}
	}
	return shared
}

func (t subsetTable) build(_ context.Context, k *kit) (*body.Body, error) {
	names := t.names(k)
	fills := t.fills(k.palette)
	alphabet := t.dfa.Alphabet()
	grid := body.Grid{Rows: [][]body.Cell{k.symbolHeader(alphabet)}, Ruled: true, Dividers: []int{0}}
	var story []typeset.Text
	for s := range t.dfa.States() {
		head := body.Cell{Mark: markOf(t.dfa, s), Role: body.Answer, When: k.From(t.found[s]), Fill: fills[s]}
		head.Text = names.Texts[s]
		if entries, short := names.Legend[s]; short {
			head.Text = typeset.List(entries)
		}
		row := []body.Cell{head}
		for _, symbol := range alphabet {
			target := names.Targets(t.dfa.Targets(s, symbol), true)
			row = append(row, body.Cell{Text: target, Role: body.Answer, When: k.From(int(s)), Fresh: true})
		}
		grid.Rows = append(grid.Rows, row)
		story = append(story, t.report(k.Words, names, s))
	}
	b := k.NewBody(k.Words.Plain(phrase.SubsetConstruction, t.describe(k.Words, names)))
	// The cells of the last row are lit too.
	b.Table(grid, len(story)+1)
	if k.options.Panel.HideSink && !fsm.IsComplete(t.dfa).Holds {
		b.Note = omission(k.Words, 1)
	}
	t.addClosures(b, k)
	b.Narrate(story)
	return b, nil
}

func (t subsetTable) describe(words phrase.Book, names depict.Names) string {
	return depict.Finite{Automaton: t.dfa}.Describe(depict.Speech{Book: words, Automaton: t.dfa, Names: names})
}

// report says which subsets a row finds.
func (t subsetTable) report(words phrase.Book, names depict.Names, row fsm.State) typeset.Text {
	const mostNamed = 4
	var fresh []fsm.State
	for _, symbol := range t.dfa.Alphabet() {
		for _, target := range t.dfa.Targets(row, symbol) {
			isNew := t.found[target] == int(row) && target > row
			if isNew && !slices.Contains(fresh, target) {
				fresh = append(fresh, target)
			}
		}
	}
	number := phrase.Number(int(row) + 1)
	if len(fresh) == 0 {
		return words.Say(phrase.RowFindsNothing, number, names.Texts[row])
	}
	list := words.Abridged(names.Of(fresh), mostNamed)
	return words.Count(phrase.RowFinds, len(fresh), number, names.Texts[row], list)
}

// fills gives each row the tint that its subset has in the figure's own power automaton.
func (t subsetTable) fills(palette depict.Palette) []scene.Color {
	fills := make([]scene.Color, t.dfa.NumStates())
	if powerset := t.shownPowerset(palette.Lineage); powerset != nil {
		for s, row := range depict.SameSubsets(powerset, t.dfa) {
			fills[row] = palette.Fill(powerset, s)
		}
	}
	return fills
}

// shownPowerset returns the figure's own power automaton, or nil.
func (t subsetTable) shownPowerset(lineage *depict.Lineage) *fsm.Automaton {
	for _, shown := range lineage.Shown() {
		if t.isPowerset(shown) && shown.NumStates() <= maxStates {
			return shown
		}
	}
	return nil
}

// isPowerset reports whether the states of a are subsets of the table's automaton.
func (t subsetTable) isPowerset(a *fsm.Automaton) bool {
	return a.Origin().Kind == fsm.Subsets && a.Operands()[0] == t.nfa
}

// addClosures explains any letters within the subsets, and lists the ε-closures that hold more than their own state.
func (t subsetTable) addClosures(b *body.Body, k *kit) {
	if t.nfa.NumStates() > maxRows {
		return
	}
	names := k.namer.Members(t.nfa)
	if k.Exercise || !k.company.explains(t.nfa, k.options.Panel.Names) {
		b.Legend(names.Entries(), body.Given)
	}
	var entries []typeset.Text
	for s := range t.nfa.States() {
		if closure := t.nfa.Closure(s); len(closure) > 1 {
			call := typeset.Join(typeset.Math("E"), typeset.Tuple(names.Of([]fsm.State{s})))
			entries = append(entries, depict.Equation(call, typeset.Set(names.Of(closure))))
		}
	}
	if entries != nil {
		b.Explain(k.Words.Say(phrase.Closures, k.notation.Epsilon()))
		b.Legend(entries, body.Answer)
	}
}

// film lets diagrams follow the table: the NFA lights the row's states, and the DFA grows.
func (t subsetTable) film(a *fsm.Automaton, palette depict.Palette) depict.Film {
	switch {
	case t.dfa.NumStates() == 0:
	case a == t.nfa:
		return t.lighting(palette)
	case t.isPowerset(a):
		return t.growing(a, palette)
	}
	return depict.Film{}
}

func (t subsetTable) lighting(palette depict.Palette) depict.Film {
	state := func(frame int, s fsm.State, usual scene.Look) scene.Look {
		if slices.Contains(t.dfa.Sources(fsm.State(frame)), fsm.Source{State: s}) {
			return palette.Theme.Lit(usual)
		}
		return usual
	}
	return depict.Film{Frames: t.dfa.NumStates(), State: state}
}

func (t subsetTable) growing(powerset *fsm.Automaton, palette depict.Palette) depict.Film {
	rows := depict.SameSubsets(powerset, t.dfa)
	// A subset that the table lacks appears in the last frame.
	last := t.dfa.NumStates() - 1
	isFound := func(s fsm.State, frame int) bool {
		row, listed := rows[s]
		return frame == last || listed && t.found[row] <= frame
	}
	isExpanded := func(s fsm.State, frame int) bool {
		return isFound(s, frame) && int(rows[s]) <= frame
	}
	state := func(frame int, s fsm.State, usual scene.Look) scene.Look {
		if row, listed := rows[s]; listed && int(row) == frame {
			return palette.Theme.Lit(usual)
		}
		return lookIf(isFound(s, frame), usual)
	}
	edge := func(frame int, e depict.Edge, usual scene.Look) scene.Look {
		return lookIf(isFound(e.To, frame) && (e.Entry || isExpanded(e.From, frame)), usual)
	}
	return depict.Film{Frames: last + 1, State: state, Edge: edge}
}

// lookIf returns the look of something that shows only under a condition.
func lookIf(shows bool, look scene.Look) scene.Look {
	if shows {
		return look
	}
	return scene.Look{}
}
