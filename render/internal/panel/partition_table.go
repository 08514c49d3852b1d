package panel

import (
	"context"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// partitionTable is Moore's refinement, with a row for each round.
type partitionTable struct {
	// refined has the accessible states of given, and perhaps a sink.
	given, refined *fsm.Automaton
	// places has, by state of given, its state of refined if it has one.
	places map[fsm.State]fsm.State
	rounds []fsm.Round
	// byOutput says that round 0 parts the states by their outputs.
	byOutput bool
}

func preparePartitionTable(ctx context.Context, r Request) (content, error) {
	t, err := newPartitionTable(r.Subject.Graph())
	if err != nil {
		return nil, err
	}
	prepare := fsm.RemoveEpsilon
	if fsm.IsDeterministic(t.given).Holds {
		prepare = fsm.Complete
	}
	t.refined, err = prepare(ctx, t.refined)
	if err != nil {
		return nil, err
	}
	t.rounds, err = fsm.RefineInRounds(ctx, t.refined, nil)
	return t, err
}

// prepareOutputPartition refines a Mealy or Moore machine. That gets no sink, as a missing move differs from any other.
func prepareOutputPartition(ctx context.Context, r Request) (content, error) {
	machine, isTransducer := r.Subject.(depict.Transducer)
	if !isTransducer {
		return nil, errOtherKind
	}
	t, err := newPartitionTable(machine.Graph())
	if err != nil {
		return nil, err
	}
	t.byOutput = true
	classes := machine.Classes()
	first := make([]int32, t.refined.NumStates())
	for old, s := range t.places {
		first[s] = classes[old]
	}
	t.rounds, err = fsm.RefineInRounds(ctx, t.refined, first)
	return t, err
}

// newPartitionTable returns a table, with no rounds yet, for the accessible part of an automaton.
func newPartitionTable(given *fsm.Automaton) (partitionTable, error) {
	t := partitionTable{given: given, refined: fsm.Accessible(given), places: map[fsm.State]fsm.State{}}
	if err := markable("a partition table", t.refined, "states", markingAdvice); err != nil {
		return t, err
	}
	for s := range t.refined.States() {
		t.places[t.refined.Sources(s)[0].State] = s
	}
	return t, nil
}

func (partitionTable) naming() (depict.Naming, *fsm.Automaton) { return depict.Grouped, nil }

func (t partitionTable) lastRound() int { return len(t.rounds) - 1 }

// blockOf returns the block of a round that holds a state of refined.
func (t partitionTable) blockOf(round int, s fsm.State) fsm.RoundBlock {
	holds := func(block fsm.RoundBlock) bool { return slices.Contains(block.States, s) }
	return t.rounds[round][slices.IndexFunc(t.rounds[round], holds)]
}

// relate gives each block of the last round a tint.
func (t partitionTable) relate(_ context.Context, families *depict.Families) {
	refined := func(s fsm.State) depict.StateOf { return depict.StateOf{Automaton: t.refined, State: s} }
	families.Include(t.refined)
	for old := range t.given.States() {
		if s, kept := t.places[old]; kept {
			families.Unite(depict.StateOf{Automaton: t.given, State: old}, refined(s))
		}
	}
	for _, block := range t.rounds[t.lastRound()] {
		families.Want(refined(block.States[0]))
		for _, s := range block.States[1:] {
			families.Unite(refined(block.States[0]), refined(s))
		}
	}
}

// tint is the look of a block. When it splits, the part with its first state keeps that.
func (t partitionTable) tint(block fsm.RoundBlock, palette depict.Palette) scene.Look {
	look, _ := palette.Tint(t.refined, block.States[0])
	return look
}

// film colours the machine's states by their blocks in each round.
func (t partitionTable) film(a *fsm.Automaton, palette depict.Palette) depict.Film {
	if a != t.given {
		return tintsFrom(t.lastRound(), a, palette)
	}
	state := func(round int, old fsm.State, usual scene.Look) scene.Look {
		s, kept := t.places[old]
		if final, tinted := palette.Tint(a, old); !kept || !tinted || usual != final {
			return usual
		}
		return t.tint(t.blockOf(round, s), palette)
	}
	return depict.Film{Frames: len(t.rounds), State: state}
}

func (t partitionTable) build(_ context.Context, k *kit) (*body.Body, error) {
	b := k.NewBody(k.Words.Plain(phrase.PartitionTable))
	if t.refined.NumStates() == 0 {
		b.Say(k.Words.Say(phrase.NoStates), scene.Frames{})
		return b, nil
	}
	givenNames := k.tableNames(t.given)
	names := t.names(k, givenNames)
	chart := blockChart{heads: [3]typeset.Text{
		k.Words.Say(phrase.Round), k.Words.Say(phrase.Blocks), k.Words.Say(phrase.Split),
	}}
	for round := range t.rounds {
		chart.rows = append(chart.rows, t.row(k, names, round))
	}
	chart.addTo(b, k.Style)
	b.Legend(givenNames.Entries(), body.Given)
	if unreachable := t.unreachable(); unreachable != nil {
		const mostNamed = 8
		list := k.Words.Abridged(givenNames.Of(unreachable), mostNamed)
		addRemark(b, k, k.Words.Say(phrase.LeftOutUnreachable, list))
	}
	story := t.story(k, names)
	for _, line := range story {
		b.Describe(line)
	}
	b.Narrate(story)
	return b, nil
}

// names names the states of refined as the diagram of given does, and the sink after them.
func (t partitionTable) names(k *kit, given depict.Names) depict.Names {
	names := depict.Names{Texts: make([]typeset.Text, t.refined.NumStates())}
	for old, s := range t.places {
		names.Texts[s] = given.Texts[old]
	}
	if sink := len(t.places); t.refined.NumStates() > sink {
		names.Texts[sink] = k.namer.Label(t.refined, fsm.State(sink))
	}
	return names
}

func (t partitionTable) unreachable() []fsm.State {
	var states []fsm.State
	for s := range t.given.States() {
		if _, kept := t.places[s]; !kept {
			states = append(states, s)
		}
	}
	return states
}

func (t partitionTable) row(k *kit, names depict.Names, round int) blockRow {
	row := blockRow{head: phrase.Number(round)}
	for _, block := range t.rounds[round] {
		parts := 0
		for _, final := range t.rounds[t.lastRound()] {
			if slices.Contains(block.States, final.States[0]) {
				parts++
			}
		}
		text := typeset.Set(names.Of(block.States))
		row.blocks = append(row.blocks, chartBlock{text: text, look: t.tint(block, k.palette), span: parts})
	}
	switch {
	case round == 0 && t.byOutput:
		row.notes = []typeset.Text{k.Words.Say(phrase.ByOutput)}
	case round == 0:
		row.notes = []typeset.Text{k.Words.Say(phrase.ByFinality)}
	case round == t.lastRound():
		row.notes = []typeset.Text{k.Words.Say(phrase.Stable)}
	}
	for _, block := range t.splitIn(round) {
		const mostSymbols = 6
		symbols := k.Words.Abridged(k.notation.Symbols(block.SplitBy), mostSymbols)
		row.notes = append(row.notes, k.Words.Say(phrase.BlockBySymbols, typeset.Set(names.Of(block.States)), symbols))
	}
	return row
}

// splitIn returns the blocks that a round splits.
func (t partitionTable) splitIn(round int) []fsm.RoundBlock {
	if round == 0 {
		return nil
	}
	staysWhole := func(block fsm.RoundBlock) bool { return block.SplitBy == nil }
	return slices.DeleteFunc(slices.Clone(t.rounds[round-1]), staysWhole)
}

// story has a line for each round.
func (t partitionTable) story(k *kit, names depict.Names) []typeset.Text {
	first := phrase.FirstRoundByFinality
	if t.byOutput {
		first = phrase.FirstRoundByOutput
	}
	story := []typeset.Text{k.Words.Say(first)}
	for round := 1; round < t.lastRound(); round++ {
		story = append(story, t.reason(k, names, round))
	}
	return append(story, k.Words.Say(phrase.RoundSplitsNothing, phrase.Number(t.lastRound())))
}

// reason explains the first split of a round by two states that it parts.
func (t partitionTable) reason(k *kit, names depict.Names, round int) typeset.Text {
	block := t.splitIn(round)[0]
	symbol := block.SplitBy[0]
	// reached lists the first states of the blocks that the symbol leads to.
	reached := func(s fsm.State) []fsm.State {
		var leaders []fsm.State
		for _, target := range t.refined.Targets(s, symbol) {
			leaders = append(leaders, t.blockOf(round-1, target).States[0])
		}
		slices.Sort(leaders)
		return slices.Compact(leaders)
	}
	blocks := func(s fsm.State) typeset.Text {
		var sets []typeset.Text
		for _, leader := range reached(s) {
			sets = append(sets, typeset.Set(names.Of(t.blockOf(round-1, leader).States)))
		}
		if sets == nil {
			return k.Words.Say(phrase.NoBlock)
		}
		return typeset.List(sets)
	}
	p := block.States[0]
	differs := func(s fsm.State) bool { return !slices.Equal(reached(s), reached(p)) }
	q := block.States[slices.IndexFunc(block.States, differs)]
	return k.Words.Say(phrase.RoundSplits,
		phrase.Number(round), k.notation.Symbol(symbol), names.Texts[p], blocks(p), names.Texts[q], blocks(q))
}
