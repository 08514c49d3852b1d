package dot

import (
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/format/internal/picture"
)

// dialect is how one program draws automata. Its functions may be nil, but for the first.
type dialect struct {
	wrote func(*graph) bool
	// prepare removes what the program draws besides the automaton.
	prepare func(*graph)
	// start returns the start state of a program that draws no arrow to it.
	start func(*drawing) *node
	// read takes the labels in the program's own spelling.
	read func(*drawing) (*file.Document, error)
	// hidesFinals says that the program draws final states like any others.
	hidesFinals bool
}

var dialects = []dialect{
	{wrote: isNamed("FST"), start: boldState, read: readOpenFst},
	{wrote: isByFoma, start: stateNamed("0"), read: readFoma},
	{wrote: isByHFST, start: stateNamed("q0"), read: readHFST},
	{wrote: isByJFlex, start: stateNamed("0"), read: readJFlex},
	{wrote: isByBrics, read: readBrics},
	{wrote: isByMONA, read: readMONA},
	{wrote: isNamed("re2c"), start: firstState, read: readRe2c, hidesFinals: true},
	{wrote: isByRagel, prepare: prepareRagel, read: readRagel},
}

func dialectOf(g *graph) dialect {
	// Our own labels may look like anyone's.
	if g.isOurs() {
		return dialect{}
	}
	for _, d := range dialects {
		if d.wrote(g) {
			return d
		}
	}
	return dialect{}
}

func isNamed(name string) func(*graph) bool {
	return func(g *graph) bool { return g.name == name }
}

func stateNamed(name string) func(*drawing) *node {
	return func(d *drawing) *node { return d.byName[name] }
}

func firstState(d *drawing) *node {
	if len(d.states) == 0 {
		return nil
	}
	return d.states[0]
}

func boldState(d *drawing) *node {
	i := slices.IndexFunc(d.states, func(n *node) bool { return n.hasStyle("bold") })
	if i < 0 {
		return nil
	}
	return d.states[i]
}

func isNumber(text string) bool {
	_, err := strconv.ParseUint(text, 10, 64)
	return err == nil
}

// diagramOf is for a toolkit's graph in which a label shows a transducer or a weighted automaton.
func (d *drawing) diagramOf(title, text string, offset int) (*file.Document, error) {
	kind := picture.Kind{Title: title, Evidence: "it has the label " + strconv.Quote(text), Offset: offset}
	return d.picture.Diagram(d.Source, kind), nil
}

// exactly reads the graph once every edge has its symbols.
func (d *drawing) exactly() (*file.Document, error) {
	d.picture.HasPlainSymbols = true
	return d.picture.Automaton(d.Source)
}

var weighted = file.Pattern(`./-?(\d+\.?\d*(e[-+]?\d+)?|Infinity)\s*$`)

// weightedState returns a state whose label has a final weight, or nil.
func (d *drawing) weightedState() *node {
	i := slices.IndexFunc(d.states, func(n *node) bool { return weighted().MatchString(n.label) })
	if i < 0 {
		return nil
	}
	return d.states[i]
}

// readOpenFst reads fstdraw's edges, each with one symbol or one pair.
func readOpenFst(d *drawing) (*file.Document, error) {
	if boldState(d) == nil {
		return d.read()
	}
	if n := d.weightedState(); n != nil {
		return d.diagramOf("a weighted automaton", n.label, n.offset)
	}
	inputs := make([]string, len(d.moves))
	for i, a := range d.moves {
		input, isIdentity := picture.CutIdentity(a.label)
		switch {
		case weighted().MatchString(a.label):
			return d.diagramOf("a weighted automaton", a.label, a.offset)
		case isIdentity:
			inputs[i] = input
		case strings.Contains(strings.Trim(a.label, ":"), ":"):
			return d.diagramOf("a transducer", a.label, a.offset)
		default:
			inputs[i] = a.label
		}
	}
	allNumeric := !slices.ContainsFunc(inputs, func(input string) bool { return !isNumber(input) })
	for i, input := range inputs {
		mayBeEpsilon := input == "0" && (allNumeric || d.Options.ZeroIsEpsilon)
		if label.IsEpsilon(input) || mayBeEpsilon && d.ZeroAsEpsilon(d.moves[i].offset, "as OpenFst numbers it") {
			input = fsm.Epsilon
		}
		d.picture.Edges[i].Symbols = []string{input}
	}
	return d.picture.Automaton(d.Source)
}

func isByFoma(g *graph) bool {
	isOtherNode := func(n *node) bool { return !isNumber(n.name) || !n.hasStyle("filled") }
	isOtherArrow := func(a *arrow) bool { return !strings.HasSuffix(a.label, " ") && !strings.HasSuffix(a.label, "\n") }
	return g.name == "A" && !slices.ContainsFunc(g.nodes, isOtherNode) && !slices.ContainsFunc(g.arrows, isOtherArrow)
}

// A symbol in one of foma's labels is followed by a space or a line end, and may itself be a space.
var (
	fomaItem = file.Pattern(`( |[^ \n]+)[ \n]`)
	fomaPair = file.Pattern(`^<.+:.+>$`)
)

const wildcardWarning = "%q stands for any other symbol, and is read as a symbol of its own"

func readFoma(d *drawing) (*file.Document, error) {
	for i, a := range d.moves {
		symbols := []string{}
		for _, match := range fomaItem().FindAllStringSubmatch(a.label, -1) {
			symbol := match[1]
			switch {
			case fomaPair().MatchString(symbol):
				return d.diagramOf("a transducer", symbol, a.offset)
			case symbol == `"0"`, symbol == `"?"`:
				symbol = strings.Trim(symbol, `"`)
			case symbol == "0" && d.ZeroAsEpsilon(a.offset, `as foma writes the symbol "0" in quotes`):
				symbol = fsm.Epsilon
			case symbol == "@", symbol == "?":
				d.WarnOncef(a.offset, wildcardWarning, symbol)
			case isFlag(symbol):
				d.WarnOncef(a.offset, flagWarning, symbol)
			}
			symbols = append(symbols, symbol)
		}
		d.picture.Edges[i].Symbols = symbols
	}
	return d.exactly()
}

const flagWarning = "the flag diacritic %q is read as a plain symbol"

var flag = file.Pattern(`^@[PNRDCUE]\..+@$`)

func isFlag(symbol string) bool { return flag().MatchString(symbol) }

func isByHFST(g *graph) bool {
	firstLine, _, _ := strings.Cut(g.Text, "\n")
	return strings.Contains(firstLine, "generated with hfst")
}

func readHFST(d *drawing) (*file.Document, error) {
	if n := d.weightedState(); n != nil {
		return d.diagramOf("a weighted automaton", n.label, n.offset)
	}
	for i, a := range d.moves {
		symbols := strings.Split(strings.TrimSuffix(a.label, " "), ", ")
		for k, symbol := range symbols {
			switch {
			case weighted().MatchString(symbol):
				return d.diagramOf("a weighted automaton", symbol, a.offset)
			case strings.Contains(strings.Trim(symbol, ":"), ":"):
				return d.diagramOf("a transducer", symbol, a.offset)
			case symbol == "00":
				symbols[k] = fsm.Epsilon
			case symbol == "??", symbol == "?1":
				d.WarnOncef(a.offset, wildcardWarning, symbol)
			case isFlag(symbol):
				d.WarnOncef(a.offset, flagWarning, symbol)
			}
		}
		d.picture.Edges[i].Symbols = symbols
	}
	return d.exactly()
}

// isByBrics also knows Lucene's graphs, and any other whose labels are all single ranges with \u escapes.
func isByBrics(g *graph) bool {
	hasEscape := false
	for _, a := range g.arrows {
		if _, ok := bricsSpan(a.label); !ok && a.label != "" {
			return false
		}
		hasEscape = hasEscape || strings.Contains(a.label, `\u`)
	}
	return hasEscape || g.name == "Automaton" && g.byName["initial"] != nil
}

func bricsSpan(text string) (span label.Span, ok bool) {
	// Lucene writes \U and eight digits.
	text = strings.ReplaceAll(text, `\U0000`, `\u`)
	span, rest, ok := label.CutSpan(text, label.CutCharacter)
	return span, ok && rest == ""
}

func readBrics(d *drawing) (*file.Document, error) {
	for i, a := range d.moves {
		span, ok := bricsSpan(a.label)
		if !ok || label.IsEpsilon(a.label) {
			continue
		}
		var err error
		d.picture.Edges[i].Symbols, err = label.Expand(d.Source, a.offset, []label.Span{span})
		if err != nil {
			return nil, err
		}
	}
	return d.exactly()
}
