package picture

import (
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/sketch"
)

// Kind is a machine that we do not compute with, and what shows that a graph is one.
type Kind struct {
	Title, Evidence string
	Offset          int
}

func kindByLabel(title string, e Edge) Kind {
	evidence := fmt.Sprintf("its labels look like %.40q; if those are symbols, set reads=symbol", e.Label)
	return Kind{title, evidence, e.Offset}
}

const (
	withStorage = "a pushdown automaton or a Turing machine"
	withOutputs = "a Mealy machine, a pushdown automaton or a weighted automaton"
	withPairs   = "a transducer"
)

var ruleMarks = []string{"->", "→", ";"}

// A graph is one of conditions if one label in this many is, since a bare name is a condition too.
const labelsPerCondition = 4

// suspectedKind recognizes rules of three parts, and conditions. Either could be symbols.
func suspectedKind(edges []Edge) (kind Kind, found bool) {
	if areTriples(edges) {
		return kindByLabel(withStorage, edges[0]), true
	}
	if allHaveMark(edges, "/") {
		return Kind{}, false
	}
	isCondition := map[string]bool{}
	for _, e := range edges {
		if _, judged := isCondition[e.Label]; !judged {
			isCondition[e.Label] = label.IsCondition(e.Label)
		}
	}
	isPlain := func(e Edge) bool { return e.Symbols != nil || !isCondition[e.Label] }
	conditions := slices.DeleteFunc(slices.Clone(edges), isPlain)
	if len(conditions)*labelsPerCondition >= len(edges) {
		return kindByLabel("an automaton whose labels are conditions", conditions[0]), true
	}
	return Kind{}, false
}

// areTriples recognizes "read, write, move" and "read, pop, push". These end
// in a direction, or repeat an item, as a list of symbols would not.
func areTriples(edges []Edge) bool {
	allMove := true
	someRepeat := false
	for _, e := range edges {
		for line := range strings.Lines(e.Label) {
			items := label.SplitList(strings.Trim(line, "()\n"))
			if len(items) != 3 || e.Symbols != nil {
				return false
			}
			allMove = allMove && slices.Contains([]string{"L", "R", "S", "N", "<", ">"}, items[2])
			someRepeat = someRepeat || len(file.SetOf(items)) < len(items)
		}
	}
	return allMove || someRepeat
}

func allHaveMark(edges []Edge, marks ...string) bool {
	return !slices.ContainsFunc(edges, func(e Edge) bool { return !hasMark(e, marks) })
}

// hasMark reports whether one of the marks stands between two texts, and is no item of a list.
func hasMark(e Edge, marks []string) bool {
	return e.Symbols == nil && slices.ContainsFunc(marks, func(mark string) bool {
		before, after, found := strings.Cut(e.Label, mark)
		// A Mealy machine's move may write nothing.
		isFollowed := strings.Trim(after, ", ") != "" || mark == "/"
		if !found || strings.Trim(before, ", ") == "" || !isFollowed {
			return false
		}
		isQuoted := strings.HasSuffix(before, "'") && strings.HasPrefix(after, "'")
		isInClass := strings.HasPrefix(before, "[") && !strings.Contains(before, "]")
		return !isQuoted && !isInClass && !slices.Contains(strings.FieldsFunc(e.Label, partsList), mark) ||
			isSpacedRule(before, after)
	})
}

func partsList(c rune) bool { return c == ',' || c == ' ' || c == '\n' }

// isSpacedRule tells "a / b" from the lists "a, /, b" and "a / b ", which ends in a space as foma's do.
func isSpacedRule(before, after string) bool {
	touchesComma := strings.HasSuffix(strings.TrimSpace(before), ",") ||
		strings.HasPrefix(strings.TrimSpace(after), ",")
	return strings.HasSuffix(before, " ") && !touchesComma && !strings.HasSuffix(after, " ")
}

// warnOfMarks points out labels of other machines among plain ones.
func warnOfMarks(source *file.Source, edges []Edge) {
	for _, kind := range []struct {
		marks []string
		title string
	}{{[]string{"->", "→"}, withStorage}, {[]string{"/"}, withOutputs}, {[]string{":"}, withPairs}} {
		i := slices.IndexFunc(edges, func(e Edge) bool { return hasMark(e, kind.marks) })
		if i >= 0 {
			const message = "%.40q is read as plain symbols, though it looks like a label of %s"
			source.Warnf(edges[i].Offset, message, edges[i].Label, kind.title)
		}
	}
}

// acceptor reads a transducer that writes what it reads, as a:a does. Any other is a diagram.
func (g Graph) acceptor(source *file.Source, first Edge) (*file.Document, error) {
	inputs := slices.Clone(g.Edges)
	for i, e := range inputs {
		if !hasMark(e, []string{":"}) {
			continue
		}
		var items []string
		for _, item := range label.Items(e.Label) {
			input, same := CutIdentity(item)
			if !same {
				return g.Diagram(source, kindByLabel(withPairs, first)), nil
			}
			items = append(items, input)
		}
		inputs[i].Label = strings.Join(items, ", ")
	}
	g.Edges = inputs
	return g.Automaton(source)
}

// CutIdentity returns the a of a:a.
func CutIdentity(pair string) (input string, ok bool) {
	middle := len(pair) / 2
	if len(pair) < len("a:a") || pair[middle] != ':' {
		return "", false
	}
	input = strings.TrimSpace(pair[:middle])
	return input, input == strings.TrimSpace(pair[middle+1:])
}

// Diagram returns the graph as one that is only drawn, and warns of that.
func (g Graph) Diagram(source *file.Source, kind Kind) *file.Document {
	const message = "this is %s (%s), so it is read as a diagram, which is drawn and not computed with"
	source.Warnf(kind.Offset, message, kind.Title, kind.Evidence)
	return g.Sketch(kind)
}

// Suspected is [Graph.Diagram] for a graph that can be a finite automaton too, which it is if one is needed.
func (g Graph) Suspected(source *file.Source, kind Kind) (*file.Document, error) {
	if !source.Options.NeedsFinite {
		return g.Diagram(source, kind), nil
	}
	source.Warnf(kind.Offset, "this is read as a finite automaton, though it may be %s (%s)", kind.Title, kind.Evidence)
	return g.Automaton(source)
}

// Sketch is [Graph.Diagram] without the warning, for a file that calls itself a diagram.
func (g Graph) Sketch(kind Kind) *file.Document {
	draft := g.draft()
	var edges []sketch.Edge
	for _, e := range g.Edges {
		edges = append(edges, sketch.Edge{From: draft.State(e.From), To: draft.State(e.To), Label: e.Label})
	}
	return kind.Document(draft, func(states *fsm.Automaton) (fsm.Machine, error) { return sketch.New(states, edges) })
}

// Document returns that of a machine of this kind, which is made from the draft's automaton.
func (k Kind) Document(draft *file.Draft, build func(*fsm.Automaton) (fsm.Machine, error)) *file.Document {
	doc := draft.Document()
	doc.Other = &file.Other{Title: k.Title, Evidence: k.Evidence, Offset: k.Offset, Make: build}
	return doc
}
