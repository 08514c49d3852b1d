// Package picture finds the machine in a graph whose edges carry text. DOT,
// other programs' JSON and lists of edges all come here.
package picture

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

// Graph is a state diagram as a file gives it.
type Graph struct {
	States []State
	Edges  []Edge
	// Alphabet holds the symbols that the file declares.
	Alphabet []string
	// IsListedBySpaces says that the file's program puts spaces between symbols.
	IsListedBySpaces bool
	// HasPlainSymbols says that the file's program writes no word on an edge, and no stand-in for ε.
	HasPlainSymbols bool
	// KeepsSigns says that a sign such as ~ or # stays a symbol, unless the graph is plainly a textbook's NFA.
	KeepsSigns bool
}

// State is a node. Its name differs from all others.
type State struct {
	Name, Label  string
	Start, Final bool
	Position     *file.Point
	Offset       int
}

// Edge leads from one state's name to another's.
type Edge struct {
	From, To string
	Label    string
	// Symbols is not nil where the file leaves no doubt of them. The label is then only shown.
	Symbols []string
	// WritesWord says that spaces part the symbols of a Mealy machine's output.
	WritesWord bool
	Offset     int
}

// Read returns the finite automaton or the Mealy machine that the labels show, or else a diagram.
func (g Graph) Read(source *file.Source) (*file.Document, error) {
	labelled := g.labelledEdges()
	if source.Options.LabelsAreSymbols || len(labelled) == 0 {
		return g.Automaton(source)
	}
	if allHaveMark(labelled, ruleMarks...) {
		return g.Diagram(source, kindByLabel(withStorage, labelled[0])), nil
	}
	if kind, found := suspectedKind(labelled); found {
		return g.Suspected(source, kind)
	}
	switch {
	case allHaveMark(labelled, "/") && source.Options.NeedsFinite && slices.ContainsFunc(labelled, writesNothing):
		return g.Suspected(source, kindByLabel(withOutputs, labelled[0]))
	case allHaveMark(labelled, "/"):
		return g.Mealy(source)
	case allHaveMark(labelled, ":"):
		return g.acceptor(source, labelled[0])
	}
	warnOfMarks(source, labelled)
	return g.Automaton(source)
}

// labelledEdges returns those whose labels must be judged, and are more than ε.
func (g Graph) labelledEdges() []Edge {
	return slices.DeleteFunc(slices.Clone(g.Edges), func(e Edge) bool {
		return e.Label == "" || label.IsEpsilon(e.Label) || e.Symbols != nil && !hasSymbol(e)
	})
}

func hasSymbol(e Edge) bool {
	return slices.ContainsFunc(e.Symbols, func(symbol string) bool { return symbol != fsm.Epsilon })
}

// Automaton reads every label as symbols.
func (g Graph) Automaton(source *file.Source) (*file.Document, error) {
	reader := g.labelReader(source)
	reader.HasWildcards = !g.HasPlainSymbols
	draft, err := g.draftWithMoves(source, reader)
	if err != nil {
		return nil, err
	}
	doc := draft.Document()
	if err := reader.ExpandWildcards(doc, len(g.Alphabet) > 0); err != nil {
		return nil, err
	}
	if !g.HasPlainSymbols && !source.Options.LabelsAreSymbols {
		label.WarnOfStandIn(source, doc.Automaton, len(g.Alphabet) > 0)
		g.warnOfJoker(source, doc.Automaton.Alphabet())
	}
	g.warnOfBareEdge(source)
	return doc, nil
}

// draft has the states, and no transition.
func (g Graph) draft() *file.Draft {
	draft := file.NewDraft()
	for _, state := range g.States {
		s := draft.State(state.Name)
		if state.Label != state.Name {
			draft.Labels[s] = state.Label
		}
		if state.Position != nil {
			draft.Positions[s] = *state.Position
		}
		if state.Start {
			draft.Start(state.Name)
		}
		if state.Final {
			draft.Final(state.Name)
		}
	}
	return draft
}

func (g Graph) draftWithMoves(source *file.Source, reader *label.Reader) (*file.Draft, error) {
	draft := g.draft()
	read := map[string][]string{}
	standIn := g.findStandIn(source)
	isStandIn := func(text string) bool { return standIn != "" && text == standIn }
	draft.Alphabet(slices.DeleteFunc(slices.Clone(g.Alphabet), isStandIn)...)
	for _, e := range g.Edges {
		symbols := e.Symbols
		if isStandIn(e.Label) {
			symbols = []string{fsm.Epsilon}
		}
		if symbols == nil {
			symbols = read[e.Label]
		}
		if symbols == nil {
			var err error
			symbols, err = reader.Symbols(e.Label, e.Offset)
			if err != nil {
				return nil, err
			}
			read[e.Label] = symbols
		}
		if err := source.Expand(e.Offset, len(symbols)); err != nil {
			return nil, err
		}
		for _, symbol := range symbols {
			if isStandIn(symbol) {
				symbol = fsm.Epsilon
			}
			draft.Transition(e.From, symbol, e.To)
		}
	}
	return draft, nil
}

func (g Graph) labelReader(source *file.Source) *label.Reader {
	labels := slices.Clone(g.Alphabet)
	for _, e := range g.Edges {
		labels = append(labels, e.Label)
	}
	reader := label.NewReader(source, labels)
	reader.IsListedBySpaces = g.IsListedBySpaces
	reader.HasNoWords = g.HasPlainSymbols
	return reader
}
