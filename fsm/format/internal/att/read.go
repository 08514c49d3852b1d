// Package att reads and writes AT&T text, the format of OpenFst, foma and HFST.
package att

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

var firstLine = file.Pattern(`^\s*\d+([ \t]+\S+){0,4}[ \t]*(\n|$)`)

// Sniff reports whether a text begins with a state's number, and at most four more columns.
func Sniff(head string) bool { return firstLine().MatchString(head) }

var firstArc = file.Pattern(`^\s*\d+[ \t]+\d+[ \t]+\S`)

// BeginsWithArc is a stricter [Sniff], which wants two states and a label.
func BeginsWithArc(head string) bool { return firstArc().MatchString(head) && Sniff(head) }

const (
	// maxColumns are from, to, input, output and weight.
	maxColumns = 5
	// maxFinalColumns are a state and its weight.
	maxFinalColumns = 2
	nowhere         = -1
)

// reader gathers the whole text before its labels can be judged.
type reader struct {
	*file.Source
	states     []int // the first is the start
	finals     map[int]bool
	arcs       []arc
	allNumeric bool // every label is a number
	hasOutputs bool // some arc repeats its label as an output
	// zeroWeightAt is the offset of an arc whose fourth column was taken as a weight.
	zeroWeightAt int
	// zeroLabelAt is the offset of the first arc with the label 0.
	zeroLabelAt int
}

type arc struct {
	from, to int
	symbol   string
}

// Read reads an acceptor, with or without a column of outputs.
func Read(source *file.Source) (*file.Document, error) {
	r := reader{Source: source, finals: map[int]bool{}, allNumeric: true, zeroWeightAt: nowhere, zeroLabelAt: nowhere}
	if err := r.EachLine(r.readLine); err != nil {
		return nil, err
	}
	if r.hasOutputs && r.zeroWeightAt != nowhere {
		return nil, r.Refuse(r.zeroWeightAt, "a transducer", "input and output differ")
	}
	r.warnOfStart()
	doc := r.build()
	if !r.Options.LabelsAreSymbols {
		label.WarnOfLookalike(source, doc.Automaton)
	}
	return doc, nil
}

// ReadFoma is [Read] for a file that is known to be foma's or HFST's, where 0 is a symbol.
func ReadFoma(source *file.Source) (*file.Document, error) {
	source.Options.ZeroIsSymbol = !source.Options.ZeroIsEpsilon
	return Read(source)
}

// warnOfStart is for a file in foma's spelling whose first line is not about state 0.
func (r *reader) warnOfStart() {
	isFomas := strings.Contains(r.Text, fomaEpsilon) && !strings.Contains(r.Text, "<eps")
	if isFomas && r.states[0] != 0 && slices.Contains(r.states, 0) {
		const message = "state %d is read as the start, as OpenFst takes the first line's; foma and HFST start at 0"
		r.Warnf(0, message, r.states[0])
	}
}

func (r *reader) zeroIsEpsilon() bool {
	if r.zeroLabelAt == nowhere || !r.allNumeric {
		return r.Options.ZeroIsEpsilon
	}
	return r.ZeroAsEpsilon(r.zeroLabelAt, "as OpenFst numbers it, but foma and HFST write the symbol 0 so")
}

func (r *reader) build() *file.Document {
	draft := file.NewDraft()
	start := r.states[0]
	slices.Sort(r.states)
	names := map[int]string{}
	for _, s := range slices.Compact(r.states) {
		names[s] = strconv.Itoa(s)
		draft.State(names[s])
		if r.finals[s] {
			draft.Final(names[s])
		}
	}
	draft.Start(names[start])
	zeroIsEpsilon := r.zeroIsEpsilon()
	for _, arc := range r.arcs {
		if zeroIsEpsilon && arc.symbol == "0" {
			arc.symbol = fsm.Epsilon
		}
		draft.Transition(names[arc.from], arc.symbol, names[arc.to])
	}
	return draft.Document()
}

// splitColumns cuts at white space, but between tabs a label may be or hold a space.
func splitColumns(line string) []string {
	if !strings.Contains(line, " ") {
		return strings.Fields(line)
	}
	columns := strings.Split(strings.TrimRight(line, "\t"), "\t")
	if len(columns) == 3 && columns[2] == " " {
		return columns
	}
	repeatsLabel := len(columns) >= 4 && columns[2] == columns[3] && columns[2] != ""
	if !repeatsLabel {
		return strings.Fields(line)
	}
	columns[2] = cmp.Or(strings.TrimSpace(columns[2]), " ")
	columns[3] = columns[2]
	return columns
}

func (r *reader) readLine(line string, at int) error {
	columns := splitColumns(line)
	if columns[0] == "--" {
		return r.Errorf(at, "a second automaton begins here; a file holds one")
	}
	if len(columns) > maxColumns {
		return r.Errorf(at, "a line has at most five columns, and this has %d", len(columns))
	}
	from, err := r.readState(columns[0], at)
	if err != nil {
		return err
	}
	if len(columns) <= maxFinalColumns {
		r.finals[from], err = r.readWeight(columns[1:], at)
		return err
	}
	to, err := r.readState(columns[1], at)
	if err != nil {
		return err
	}
	return r.readArc(from, to, columns[2], columns[3:], at)
}

func (r *reader) readArc(from, to int, input string, rest []string, at int) error {
	symbol := symbolOf(input)
	if input == "0" && r.zeroLabelAt == nowhere {
		r.zeroLabelAt = at
	}
	r.allNumeric = r.allNumeric && isDigits(input)
	if len(rest) > 0 {
		switch {
		case symbolOf(rest[0]) == symbol:
			r.hasOutputs = true
			rest = rest[1:]
		case beginsWithOutput(input, rest):
			return r.Refuse(at, "a transducer", fmt.Sprintf("%s becomes %s", input, rest[0]))
		case r.zeroWeightAt == nowhere:
			r.zeroWeightAt = at
		}
	}
	if isSpecial(symbol) {
		return r.Errorf(at, "the special symbol %s has no meaning in a plain finite automaton", symbol)
	}
	present, err := r.readWeight(rest, at)
	if present {
		r.arcs = append(r.arcs, arc{from, to, symbol})
	}
	return err
}

// beginsWithOutput tells an output from a weight, in the columns after the input.
func beginsWithOutput(input string, rest []string) bool {
	_, err := strconv.ParseFloat(rest[0], 64)
	return len(rest) == 2 || err != nil || isDigits(input) && isDigits(rest[0])
}

func (r *reader) readState(column string, at int) (int, error) {
	s, err := strconv.Atoi(strings.TrimSpace(column))
	if err != nil || s < 0 {
		return 0, r.Errorf(at, "a state is a number, and %q is not", column)
	}
	r.states = append(r.states, s)
	return s, nil
}

// readWeight reads an optional tropical weight: 0 is there, Infinity is not.
func (r *reader) readWeight(weight []string, at int) (present bool, err error) {
	if len(weight) == 0 {
		return true, nil
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(weight[0]), 64)
	switch {
	case err != nil:
		return false, r.Errorf(at, "expected a weight, found %q; a transition is \"from to label\"", weight[0])
	case value != 0 && !math.IsInf(value, 1):
		return false, r.Refuse(at, "a weighted automaton", "it has the weight "+weight[0])
	}
	return value == 0, nil
}
