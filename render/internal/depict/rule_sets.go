package depict

import (
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// Rule is one of an edge's lines in two parts, so that rules which differ only in what they read can share a line.
type Rule struct {
	// Symbol is what it reads, or ε if that is not one symbol.
	Symbol string
	// Rest follows the symbols.
	Rest typeset.Text
	// Short is the whole line as a/R, if a Turing machine writes what it has read.
	Short *typeset.Text
}

// ruleLines returns the lines of an edge. Rules share one where the author wrote a set of symbols, such as Σ/0 or
// a..z/1, or where a computed machine has many alike.
func (l edgeLabels) ruleLines(e pictureEdge) []typeset.Text {
	const manyAlike = 5
	written := l.labeller.written[[2]fsm.State{e.From, e.To}]
	wroteSet := slices.ContainsFunc(written, func(entry Entry) bool { return !entry.isSymbol() })
	isComputed := l.labeller.shortener != nil
	e.Lines = linesAsWritten(e.Edge, written)
	if len(e.Rules) != len(e.Lines) || !wroteSet && !isComputed {
		return e.Lines
	}
	groups := groupRules(e.Rules)
	if wroteSet && len(groups) == 1 {
		return []typeset.Text{l.sharedLine(withoutRepeats(written), e.Rules[0].Rest)}
	}
	var lines []typeset.Text
	for _, group := range groups {
		var symbols []string
		for _, i := range group {
			symbols = append(symbols, e.Rules[i].Symbol)
		}
		entries := l.shortener().entries(symbols)
		isShorter := len(l.notation.entries(entries)) < len(symbols)
		if isShorter && (wroteSet || len(group) >= manyAlike) {
			lines = append(lines, l.sharedLine(entries, e.Rules[group[0]].Rest))
			continue
		}
		for _, i := range group {
			lines = append(lines, e.Lines[i])
		}
	}
	return lines
}

// linesAsWritten returns the lines of an edge, with the short form where its author chose that.
func linesAsWritten(e Edge, written []Entry) []typeset.Text {
	kept := map[string]bool{}
	for _, entry := range written {
		if entry.Keeps {
			kept[entry.Symbol] = true
		}
	}
	lines := slices.Clone(e.Lines)
	for i, r := range e.Rules {
		if r.Short != nil && kept[r.Symbol] {
			lines[i] = *r.Short
		}
	}
	return lines
}

// groupRules returns the indexes of the rules that can share a line, in order of the first of each.
func groupRules(rules []Rule) [][]int {
	var groups [][]int
	byRest := map[string]int{}
	for i, r := range rules {
		group, known := byRest[r.Rest.String()]
		if known && r.Symbol != fsm.Epsilon {
			groups[group] = append(groups[group], i)
			continue
		}
		if r.Symbol != fsm.Epsilon {
			byRest[r.Rest.String()] = len(groups)
		}
		groups = append(groups, []int{i})
	}
	return groups
}

// sharedLine puts several entries in braces, as a rule has commas of its own.
func (l edgeLabels) sharedLine(entries []Entry, rest typeset.Text) typeset.Text {
	items := l.notation.entries(entries)
	if len(items) == 1 {
		return typeset.Join(items[0], rest)
	}
	return typeset.Join(typeset.Set(items), rest)
}

// ruleLabel sets an edge's lines, and moves very many to the legend.
func (l edgeLabels) ruleLabel(lines []typeset.Text) typeset.Block {
	const mostLines = 32
	if len(lines) <= mostLines {
		return l.setter.Set(scene.FontSize, lines...)
	}
	alias := typeset.Math(fmt.Sprintf(`R_{%d}`, len(l.within.Legend)+1))
	items := slices.Clone(lines)
	for i, line := range lines[:min(len(lines), mostLegendItems)] {
		items[i] = typeset.Tuple([]typeset.Text{line})
	}
	entry := typeset.Join(alias, typeset.Literal(": "), l.words.Abridged(items, mostLegendItems))
	l.within.Legend = append(l.within.Legend, entry)
	return l.setter.Set(scene.FontSize, alias)
}
