package dsl

import (
	"maps"

	"fsmfig/fsm"
	"fsmfig/render"
)

// This file keeps apart the edges of a diagram that share their ends and differ in their options.

func (b *block) noteLabelOptions(ends [2]int32, label string, given render.Options) {
	if given == nil {
		return
	}
	if b.labelOptions == nil {
		b.labelOptions = map[[2]int32]map[string]render.Options{}
	}
	if b.labelOptions[ends] == nil {
		b.labelOptions[ends] = map[string]render.Options{}
	}
	b.labelOptions[ends][label] = overlaid(b.labelOptions[ends][label], given)
}

// parallelOptions returns the options by label between those states whose labels do not all have the same.
func parallelOptions(b *block, states []fsm.State) map[[2]fsm.State]map[string]render.Options {
	if b.labelOptions == nil {
		return nil
	}
	parallel := map[[2]fsm.State]map[string]render.Options{}
	for _, m := range b.moves {
		ends := [2]int32{m.from, m.to}
		byLabel := b.labelOptions[ends]
		if !maps.Equal(byLabel[b.symbols.texts[m.symbol]], b.edgeOptions[ends]) {
			parallel[[2]fsm.State{states[m.from], states[m.to]}] = byLabel
		}
	}
	return parallel
}

// ruleOptions returns the options with which a rule is written out.
func ruleOptions(r speltRule, hints render.Hints) render.Options {
	ends := [2]fsm.State{r.from, r.to}
	if byLabel, isParted := hints.Parallel[ends]; isParted {
		return byLabel[r.text]
	}
	return hints.Edges[ends]
}
