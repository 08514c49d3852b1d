package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/internal/table"
)

func isRule(r record) bool {
	_, _, _, ok := label.CutRule(r[0].Text)
	return ok && len(r) == 1 && strings.ContainsAny(r[0].Text, "=>→")
}

var ruleHead = file.Pattern(`^(?:δ|delta)\([^(),]+,[^(),]+\)$`)

// withRulesJoined turns rows of δ(p, a) and a target, after any header, into rules. It returns others as they are.
func withRulesJoined(records []record) []record {
	var rules []record
	for i, r := range records {
		// A header may be spelt as a rule is, as "δ(q, a)" and "next".
		isHeader := i == 0 && file.KeyOf(r.text(1)).IsTo()
		switch {
		case len(r) == 2 && ruleHead().MatchString(r.text(0)) && !isHeader:
			rules = append(rules, record{{Text: r.text(0) + "=" + r.text(1), Offset: r[0].Offset}})
		case i > 0:
			return records
		}
	}
	if rules == nil {
		return records
	}
	return rules
}

// readWrittenRules reads a single column of transitions such as (p, a) -> q.
func readWrittenRules(source *file.Source, records []record) (*file.Document, error) {
	records = withRulesJoined(records)
	var g graph
	for _, r := range records {
		if !isRule(r) {
			return nil, nil
		}
		from, symbol, to, _ := label.CutRule(r[0].Text)
		at := r[0].Offset
		from = g.state(table.Cell{Text: from, Offset: at})
		if !slices.Contains(noMove, to) {
			g.Edges = append(g.Edges, picture.Edge{From: from, To: to, Label: symbol, Offset: at})
		}
	}
	if len(records) == 0 {
		return nil, nil
	}
	g.splitTargets()
	return g.read(source)
}
