package picture

import (
	"slices"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

// findStandIn returns the label that a graph writes for ε, if it has no usual spelling of that, or else "".
func (g Graph) findStandIn(source *file.Source) string {
	spellsEpsilon := func(e Edge) bool { return e.Label == "" || label.IsEpsilon(e.Label) }
	if source.Options.LabelsAreSymbols || slices.ContainsFunc(g.Edges, spellsEpsilon) {
		return ""
	}
	if i := g.forkOnSpace(); i >= 0 {
		const message = "a label of one space is read as ε, as a state has several; set reads=symbol for a symbol"
		source.Warnf(g.Edges[i].Offset, message)
		return " "
	}
	if g.HasPlainSymbols {
		return ""
	}
	sign := g.signForEpsilon()
	if sign == "" {
		return ""
	}
	hasSign := func(e Edge) bool { return e.Label == sign || slices.Contains(label.Items(e.Label), sign) }
	if i := slices.IndexFunc(g.Edges, hasSign); i >= 0 {
		const message = "%.40q is read as ε, as it is used as ε would be; set reads=symbol for a symbol"
		source.Warnf(g.Edges[i].Offset, message, sign)
	}
	return sign
}

// forkOnSpace returns the second edge from one state that is labelled by a space, or -1.
func (g Graph) forkOnSpace() int {
	hasSpace := map[string]bool{}
	for i, e := range g.Edges {
		if e.Label != " " || e.Symbols != nil {
			continue
		}
		if hasSpace[e.From] {
			return i
		}
		hasSpace[e.From] = true
	}
	return -1
}

// signForEpsilon returns a sign that is unlike the other labels and is no one's symbol, or is
// the only one on which a state has a choice. It returns "" if there is none.
func (g Graph) signForEpsilon() string {
	labels, forks := g.labelsAndForks()
	if len(forks) == 1 && len(labels) > 1 && label.MayNameEpsilon(forks[0]) && g.isThompsons(forks[0]) {
		return forks[0]
	}
	if sign := g.signBesideTextbookSymbols(labels); sign != "" {
		return sign
	}
	if g.KeepsSigns || slices.ContainsFunc(g.Edges, func(e Edge) bool { return e.Symbols != nil }) {
		return ""
	}
	return label.StandIn(labels, forks)
}

// withListsCut has an edge for each item of a label.
func (g Graph) withListsCut() Graph {
	var cut Graph
	for _, e := range g.Edges {
		for _, item := range label.Items(e.Label) {
			cut.Edges = append(cut.Edges, Edge{From: e.From, To: e.To, Label: item})
		}
	}
	return cut
}

// signBesideTextbookSymbols also looks inside lists. A sign must be on no loop, and unless it is a word, in an NFA.
func (g Graph) signBesideTextbookSymbols(labels []string) string {
	var items []string
	for _, text := range labels {
		items = append(items, label.Items(text)...)
	}
	sign := label.BesideTextbookSymbols(distinct(items))
	if sign == "" {
		return ""
	}
	cut := g.withListsCut()
	_, forks := cut.labelsAndForks()
	needsFork := !label.IsWordForNothing(sign)
	if needsFork && len(forks) == 0 || cut.hasLoopOn(sign) {
		return ""
	}
	return sign
}

func (g Graph) hasLoopOn(sign string) bool {
	return slices.ContainsFunc(g.Edges, func(e Edge) bool { return e.Label == sign && e.From == e.To })
}

// labelsAndForks returns the labels, and those on which some state has a choice.
func (g Graph) labelsAndForks() (labels, forks []string) {
	type choice struct{ from, label string }
	targets := map[choice]string{}
	for _, e := range g.Edges {
		labels = append(labels, e.Label)
		if to, isKnown := targets[choice{e.From, e.Label}]; isKnown && to != e.To {
			forks = append(forks, e.Label)
		}
		targets[choice{e.From, e.Label}] = e.To
	}
	return distinct(labels), distinct(forks)
}

// leastThompsonMoves are the ε-moves of one union or one star.
const leastThompsonMoves = 4

// isThompsons reports whether a label has the place of ε in Thompson's construction: paths
// join on it, it makes no loop, and an edge with any other label is its state's only one.
func (g Graph) isThompsons(sign string) bool {
	leaving := map[string]int{}
	isEntered := map[string]bool{}
	joins := false
	moves := 0
	for _, e := range g.Edges {
		leaving[e.From]++
		if e.Label == sign {
			joins = joins || isEntered[e.To]
			isEntered[e.To] = true
			moves++
		}
	}
	isMisplaced := func(e Edge) bool { return e.From == e.To || e.Label != sign && leaving[e.From] > 1 }
	return joins && moves >= leastThompsonMoves && !slices.ContainsFunc(g.Edges, isMisplaced)
}

func distinct(texts []string) []string {
	slices.Sort(texts)
	return slices.Compact(texts)
}
