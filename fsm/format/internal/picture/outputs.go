package picture

import (
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/buchi"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/transducer"
)

// move is a transition's source and symbol, which in a deterministic machine tell it from all others.
type move struct {
	from   fsm.State
	symbol string
}

// MealyDraft gathers the moves of what may be a Mealy machine.
type MealyDraft struct {
	*file.Draft
	outputs     map[move]fsm.Word
	hasConflict bool
}

// NewMealyDraft adds outputs to a draft.
func NewMealyDraft(draft *file.Draft) *MealyDraft {
	return &MealyDraft{Draft: draft, outputs: map[move]fsm.Word{}}
}

// Move adds a transition with its output.
func (d *MealyDraft) Move(from, symbol, to string, output fsm.Word) {
	key := move{d.State(from), symbol}
	if earlier, repeated := d.outputs[key]; repeated && !slices.Equal(earlier, output) {
		d.hasConflict = true
	}
	d.outputs[key] = output
	d.Transition(from, symbol, to)
}

// Flaw says why the moves are no Mealy machine, or returns "".
func (d *MealyDraft) Flaw() string {
	if d.hasConflict {
		return "a state has two outputs for one input"
	}
	return FlawOf(d.Build())
}

// Make returns the machine.
func (d *MealyDraft) Make(graph *fsm.Automaton) (fsm.Machine, error) {
	return transducer.NewMealy(graph, func(t fsm.Transition) fsm.Word { return d.outputs[move{t.From, t.Symbol}] })
}

// FlawOf says why a graph is not that of a Mealy or Moore machine, or returns "".
func FlawOf(graph *fsm.Automaton) string {
	if len(file.FinalStates(graph)) > 0 {
		return "it has final states"
	}
	return fsm.IsDeterministic(graph).Reason
}

// MakeMoore returns what makes the Moore machine with these outputs, by state.
func MakeMoore(outputs []fsm.Word) func(*fsm.Automaton) (fsm.Machine, error) {
	return func(graph *fsm.Automaton) (fsm.Machine, error) {
		return transducer.NewMoore(graph, func(s fsm.State) fsm.Word { return outputs[s] })
	}
}

// MakeBuchi makes the Büchi automaton of a graph.
func MakeBuchi(graph *fsm.Automaton) (fsm.Machine, error) { return buchi.New(graph) }

// Mealy reads labels as "input / output". A graph that is then no Mealy machine is a diagram.
func (g Graph) Mealy(source *file.Source) (*file.Document, error) {
	kind := Kind{Title: "a Mealy machine", Evidence: "the file says so"}
	if len(g.Edges) > 0 {
		kind = kindByLabel(kind.Title, g.Edges[0])
	}
	draft := NewMealyDraft(g.draft())
	var list *Edge
	for i, e := range g.Edges {
		for _, rule := range splitRules(e.Label) {
			input, output := cutRule(rule)
			inputs := label.SplitList(input)
			if len(inputs) > 1 && list == nil {
				list = &g.Edges[i]
			}
			if len(inputs) == 0 {
				inputs = []string{fsm.Epsilon}
			}
			for _, symbol := range inputs {
				if label.IsEpsilon(symbol) {
					symbol = fsm.Epsilon
				}
				draft.Move(e.From, symbol, e.To, OutputOf(output, e.WritesWord))
			}
		}
	}
	if flaw := draft.Flaw(); flaw != "" {
		kind.Title = "a transducer, a pushdown automaton or a weighted automaton"
		kind.Evidence = "it is no Mealy machine, as " + flaw + "; " + kind.Evidence
		return g.Diagram(source, kind), nil
	}
	if list != nil {
		source.Warnf(list.Offset, "%.40q is read as a Mealy machine's list of inputs, with their output", list.Label)
	}
	mayWrite := func(e Edge) bool { return !writesNothing(e) || strings.Count(e.Label, "/") > 1 }
	if len(g.Edges) > 0 && !slices.ContainsFunc(g.Edges, mayWrite) {
		source.Warnf(g.Edges[0].Offset, "this is read as a Mealy machine, though no label has an output after its /")
	}
	warnOfInputs(source, draft.Build().Alphabet())
	return kind.Document(draft.Draft, draft.Make), source.Context().Err()
}

func writesNothing(e Edge) bool { return strings.HasSuffix(strings.TrimSpace(e.Label), "/") }

func warnOfInputs(source *file.Source, inputs []string) {
	for _, input := range inputs {
		if label.IsCondition(input) || label.ExpandRange(input) != nil || strings.Contains(input, "|") {
			source.Warnf(file.WholeFile, "the input %.40q is read as one symbol, though it looks like several", input)
			return
		}
	}
}

// splitRules cuts a label at its line ends, and at commas if a rule stands between each two.
func splitRules(text string) []string {
	if strings.TrimSpace(text) == "" {
		return []string{""}
	}
	var rules []string
	for line := range strings.Lines(strings.TrimSpace(text)) {
		items := label.SplitList(strings.ReplaceAll(line, ";", ","))
		isNoRule := func(item string) bool { return !strings.Contains(item, "/") }
		if len(items) == 1 || slices.ContainsFunc(items, isNoRule) {
			items = []string{line}
		}
		rules = append(rules, items...)
	}
	return rules
}

// cutRule cuts at the first slash, as an output may hold more. One between spaces goes first.
func cutRule(rule string) (input, output string) {
	input, output, spaced := strings.Cut(rule, " / ")
	if !spaced || strings.Contains(input, "/") && !strings.HasPrefix(input, "/") {
		input, output, _ = strings.Cut(rule, "/")
	}
	return input, output
}

// OutputOf reads an output as one symbol, as learning tools write a message.
// It is a word if it is said to be, or if it is single characters with spaces between.
func OutputOf(text string, isWord bool) fsm.Word {
	text = strings.TrimSpace(text)
	parts := strings.Fields(text)
	switch {
	case text == "" || label.IsEpsilon(text):
		return nil
	case isWord || !slices.ContainsFunc(parts, label.IsLong):
		return parts
	}
	return fsm.Word{text}
}

// Moore returns the machine whose states have these outputs, in order, and are
// shown by these labels. A graph that is no Moore machine is a diagram.
func (g Graph) Moore(source *file.Source, kind Kind, labels []string, outputs []fsm.Word) (*file.Document, error) {
	plain := g
	plain.States = slices.Clone(g.States)
	for i := range plain.States {
		plain.States[i].Label = labels[i]
	}
	trial := source.Trial()
	draft, err := plain.draftWithMoves(trial, plain.labelReader(trial))
	if err != nil {
		return nil, err
	}
	flaw := FlawOf(draft.Build())
	if labelled := g.labelledEdges(); len(labelled) > 0 && allHaveMark(labelled, "/") {
		flaw = "its edges have outputs too"
	}
	if flaw != "" {
		kind.Title = "a machine whose states have outputs"
		kind.Evidence = "it is no Moore machine, as " + flaw
		return g.Diagram(source, kind), nil
	}
	source.Adopt(trial)
	return kind.Document(draft, MakeMoore(outputs)), nil
}

// Buchi reads every label as symbols, of an automaton on infinite words.
func (g Graph) Buchi(source *file.Source, kind Kind) (*file.Document, error) {
	draft, err := g.draftWithMoves(source, g.labelReader(source))
	if err != nil {
		return nil, err
	}
	return kind.Document(draft, MakeBuchi), nil
}
