package dot

import (
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/format/internal/picture"
)

// Spot names the acceptance condition in the label of the graph.
var omegaAcceptance = file.Pattern(`\[[^\]]*(Büchi|Buchi|Rabin|Streett|[Pp]arity|all|none)[^\]]*\]|\b(Inf|Fin)\(`)

// usualMarker is __start0, to which our export adds underscores if a state's name begins so.
var usualMarker = file.Pattern(`^__start_*0$`)

// figureTitles are the kinds that our figures declare, and that are read back only as diagrams.
var figureTitles = map[string]string{
	"pda":     withStorage,
	"turing":  withStorage,
	"mixed":   "a figure of several panels, with more than finite automata",
	"elided":  "a figure with an ellipsis in place of states",
	"several": "a figure with several diagrams in one panel",
}

const withStorage = "the figure of a pushdown automaton or a Turing machine"

// read finds the kind of machine in a graph of no special dialect.
func (d *drawing) read() (*file.Document, error) {
	// LearnLib, AALpy and our own export all draw the start arrow so.
	isUsualMarker := func(n *node) bool { return usualMarker().MatchString(n.name) }
	d.picture.HasPlainSymbols = slices.ContainsFunc(d.nodes, isUsualMarker) || d.isOurs()
	// Stored sources load graphs whose symbols are such signs, and must keep their meaning.
	d.picture.KeepsSigns = true
	d.picture.IsListedBySpaces = d.allLabels(isSpaceList) && len(d.moves) > 0
	declared := picture.Kind{Evidence: "it says kind=" + d.word("kind")}
	if title, isFigure := figureTitles[d.word("kind")]; isFigure {
		declared.Title = title
		return d.picture.Diagram(d.Source, declared), nil
	}
	switch d.word("kind") {
	case "diagram":
		declared.Title = "a diagram"
		return d.picture.Sketch(declared), nil
	case "buchi":
		declared.Title = "a Büchi automaton"
		return d.picture.Buchi(d.Source, declared)
	case "mealy":
		return d.picture.Mealy(d.Source)
	}
	if labels, outputs := d.stateOutputs(); labels != nil {
		evidence := fmt.Sprintf("state %.40q has an output", d.states[0].label)
		kind := picture.Kind{Title: "a Moore machine", Evidence: evidence, Offset: d.states[0].offset}
		if d.Options.NeedsFinite && !slices.ContainsFunc(d.states, (*node).isRecord) {
			return d.picture.Suspected(d.Source, kind)
		}
		d.dropFinals()
		return d.picture.Moore(d.Source, kind, labels, outputs)
	}
	if d.Options.LabelsAreSymbols {
		return d.picture.Automaton(d.Source)
	}
	if acceptance := omegaAcceptance().FindString(d.text("label")); acceptance != "" {
		kind := picture.Kind{
			Title:    "a Büchi automaton or its like, whose labels are conditions",
			Evidence: fmt.Sprintf("its label says %.40q", d.text("label")),
		}
		return d.picture.Diagram(d.Source, kind), nil
	}
	if len(d.moves) > 0 && d.allLabels(func(text string) bool { return text == "" }) {
		return d.readUnlabelled()
	}
	if d.hasOutputsBelowInputs() && !d.Options.NeedsFinite {
		return d.readOutputsBelowInputs()
	}
	d.warnOfRecords()
	return d.picture.Read(d.Source)
}

func (d *drawing) allLabels(test func(string) bool) bool {
	return !slices.ContainsFunc(d.moves, func(a *arrow) bool { return !test(a.label) })
}

// isSpaceList reports whether a space or a line end follows every symbol of a label, as foma writes it.
func isSpaceList(text string) bool {
	endsInSpace := strings.HasSuffix(text, " ") || strings.HasSuffix(text, "\n")
	return endsInSpace && !strings.HasPrefix(text, " ")
}

func (d *drawing) hasFinal() bool {
	return slices.ContainsFunc(d.picture.States, func(s picture.State) bool { return s.Final })
}

func (d *drawing) readUnlabelled() (*file.Document, error) {
	if !d.hasStart() && !d.hasFinal() {
		kind := picture.Kind{Title: "a plain graph", Evidence: "it has no label, no start and no final state"}
		return d.picture.Suspected(d.Source, kind)
	}
	d.Warnf(d.moves[0].offset, "no edge has a label, so all are read as ε-moves")
	return d.picture.Automaton(d.Source)
}

// stateOutputs cuts the label of every state in two: at the bar of a record, as
// AALpy writes it, or at a slash, as LearnLib does. It returns nil unless all have an output.
func (d *drawing) stateOutputs() (labels []string, outputs []fsm.Word) {
	areRecords := slices.ContainsFunc(d.states, (*node).isRecord)
	for _, n := range d.states {
		name, output, found := n.cutOutput(areRecords)
		// A slash may be part of a name, so it counts only where nothing is final.
		mayBeName := d.Options.LabelsAreSymbols || n.isFinal() || n.label == n.name
		if !found || !areRecords && mayBeName {
			return nil, nil
		}
		labels = append(labels, strings.TrimSpace(name))
		outputs = append(outputs, picture.OutputOf(output, n.isTrue("word")))
	}
	return labels, outputs
}

// dropFinals is for a Moore machine, in which some authors ring a state all the same.
func (d *drawing) dropFinals() {
	for i, s := range d.picture.States {
		if s.Final {
			d.WarnOncef(s.Offset, "%.40q is drawn as final, which is left out, as the states have outputs", s.Name)
			d.picture.States[i].Final = false
		}
	}
}

func (n *node) isRecord() bool { return strings.HasSuffix(n.word("shape"), "record") }

var (
	recordFields  = file.Pattern(`(?s)^\{?((?:\\.|[^\\|])*)\|((?:\\.|[^\\|}])*)\}?$`)
	recordEscapes = strings.NewReplacer(`\|`, "|", `\{`, "{", `\}`, "}", `\<`, "<", `\>`, ">")
)

func (n *node) cutOutput(asRecord bool) (name, output string, found bool) {
	if asRecord {
		fields := recordFields().FindStringSubmatch(n.label)
		if fields == nil {
			return "", "", false
		}
		return recordEscapes.Replace(fields[1]), recordEscapes.Replace(fields[2]), true
	}
	// Our own figures put a rule between the lines of a split state.
	for _, separator := range []string{" ― ", " / "} {
		if name, output, found := strings.Cut(n.label, separator); found {
			return name, output, true
		}
	}
	return strings.Cut(n.label, "/")
}

func (d *drawing) warnOfRecords() {
	for _, n := range d.states {
		if n.isRecord() && strings.Contains(n.label, "|") {
			d.Warnf(n.offset, "the fields of %.40q are read as the label of a state, and not as its output", n.label)
			return
		}
	}
}

// hasOutputsBelowInputs recognizes the Mealy machines that protocol learners write: <in | in<br />out>.
func (d *drawing) hasOutputsBelowInputs() bool {
	isOther := func(a *arrow) bool {
		input, output, _ := strings.Cut(a.label, "\n")
		isMarkup := a.attributes["label"] != nil && a.attributes["label"].HTML != nil
		return !isMarkup || !label.IsLong(input) || output == "" || strings.Contains(output, "\n")
	}
	return len(d.moves) > 0 && !d.hasFinal() && !slices.ContainsFunc(d.moves, isOther)
}

func (d *drawing) readOutputsBelowInputs() (*file.Document, error) {
	for i, a := range d.moves {
		inputs, output, _ := strings.Cut(a.label, "\n")
		var rules []string
		for input := range strings.SplitSeq(inputs, "|") {
			rules = append(rules, strings.TrimSpace(input)+" / "+output)
		}
		d.picture.Edges[i].Label = strings.Join(rules, "\n")
	}
	d.Warnf(d.moves[0].offset, "the two lines of each label are read as a Mealy machine's inputs and output")
	return d.picture.Mealy(d.Source)
}
