package format

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"fsmfig/fsm"
)

// attFile gathers an AT&T text before its labels can be judged.
type attFile struct {
	*reader
	states   []int // the first is the start
	finals   map[int]bool
	arcs     []attArc
	numeric  bool // every label is a number
	paired   bool // some arc repeats its label as an output
	weighted int  // the offset of an arc whose fourth column was taken as a zero weight, or -1
}

type attArc struct {
	from, to int
	label    string
}

var attSpellings = map[string]string{
	"<eps>": "", "<epsilon>": "", "@0@": "", "@_EPSILON_SYMBOL_@": "", "ε": "", "@_SPACE_@": " ", "@_TAB_@": "\t", "<space>": " ",
}

var attSpecial = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^@(_IDENTITY_SYMBOL_|_UNKNOWN_SYMBOL_|[PNRDCUE]\..+)@$`)
})

func readATT(r *reader) error {
	f := attFile{reader: r, finals: map[int]bool{}, numeric: true, weighted: -1}
	if err := r.eachLine(f.line); err != nil {
		return err
	}
	if f.paired && f.weighted >= 0 {
		return r.refuse(f.weighted, "a transducer", "input and output differ")
	}
	start := f.states[0]
	slices.Sort(f.states)
	names := map[int]string{}
	for _, s := range slices.Compact(f.states) {
		names[s] = strconv.Itoa(s)
		if r.State(names[s]); f.finals[s] {
			r.Final(names[s])
		}
	}
	r.Start(names[start])
	for _, arc := range f.arcs {
		if f.numeric && arc.label == "0" {
			arc.label = fsm.Epsilon
		}
		r.Transition(names[arc.from], arc.label, names[arc.to])
	}
	return nil
}

func attColumns(line string) []string {
	columns := strings.Fields(line)
	// Between tabs, a space can be a label.
	if strings.Contains(line, " ") {
		if tabbed := strings.Split(strings.TrimRight(line, "\t"), "\t"); len(tabbed) >= 4 && tabbed[2] == tabbed[3] && tabbed[2] != "" {
			tabbed[2] = cmp.Or(strings.TrimSpace(tabbed[2]), " ")
			tabbed[3] = tabbed[2]
			return tabbed
		}
	}
	return columns
}

func (f *attFile) line(line string, at int) error {
	columns := attColumns(line)
	if columns[0] == "--" {
		return f.errorAt(at, "a second automaton begins here; a file holds one")
	}
	if len(columns) > 5 {
		return f.errorAt(at, "a line has at most five columns, and this has %d", len(columns))
	}
	from, err := f.state(columns[0], at)
	if err != nil {
		return err
	}
	if len(columns) <= 2 {
		f.finals[from], err = f.present(columns[1:], at)
		return err
	}
	to, err := f.state(columns[1], at)
	if err != nil {
		return err
	}
	label, rest := attLabel(columns[2]), columns[3:]
	_, notNumber := strconv.ParseUint(columns[2], 10, 64)
	f.numeric = f.numeric && notNumber == nil
	if len(rest) > 0 {
		_, notWeight := strconv.ParseFloat(rest[0], 64)
		switch {
		case attLabel(rest[0]) == label:
			f.paired, rest = true, rest[1:]
		case len(rest) == 2 || notWeight != nil || notNumber == nil && isDigits(rest[0]):
			return f.refuse(at, "a transducer", fmt.Sprintf("%s becomes %s", columns[2], rest[0]))
		case f.weighted < 0:
			f.weighted = at
		}
	}
	if label != "" && label[0] == '@' && attSpecial().MatchString(label) {
		return f.errorAt(at, "the special symbol %s has no meaning in a plain finite automaton", label)
	}
	present, err := f.present(rest, at)
	if present {
		f.arcs = append(f.arcs, attArc{from, to, label})
	}
	return err
}

func attLabel(column string) string {
	if meaning, special := attSpellings[column]; special {
		return meaning
	}
	return column
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func (f *attFile) state(column string, at int) (int, error) {
	s, err := strconv.Atoi(strings.TrimSpace(column))
	if err != nil || s < 0 {
		return 0, f.errorAt(at, "a state is a number, and %q is not", column)
	}
	f.states = append(f.states, s)
	return s, nil
}

// present reads an optional tropical weight: 0 is there, Infinity is not.
func (f *attFile) present(weight []string, at int) (bool, error) {
	if len(weight) == 0 {
		return true, nil
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(weight[0]), 64)
	switch {
	case err != nil:
		return false, f.errorAt(at, "expected a weight, found %q; a transition is \"from to label\"", weight[0])
	case value != 0 && !math.IsInf(value, 1):
		return false, f.refuse(at, "a weighted automaton", "it has the weight "+weight[0])
	}
	return value == 0, nil
}

func writeATT(doc *Document) ([]byte, error) {
	a := doc.Automaton
	if n := len(a.Start()); n != 1 {
		return nil, fmt.Errorf("the format has exactly one start state, and the automaton has %d; determinize it first", n)
	}
	// The start state trades numbers with state 0, as foma expects.
	start := a.Start()[0]
	number := func(s fsm.State) fsm.State {
		switch s {
		case start:
			return 0
		case 0:
			return start
		}
		return s
	}
	lines := make([][]byte, a.NumStates())
	mentioned := make([]bool, a.NumStates())
	numeric, zero := true, false
	special := map[string]string{fsm.Epsilon: "<eps>", " ": "@_SPACE_@", "\t": "@_TAB_@"}
	for t := range a.Transitions() {
		label := cmp.Or(special[t.Symbol], t.Symbol)
		numeric, zero = numeric && isDigits(label), zero || label == "0"
		from, to := number(t.From), number(t.To)
		lines[from] = fmt.Appendf(lines[from], "%d\t%d\t%s\t%[3]s\n", from, to, label)
		mentioned[to] = true
	}
	if numeric && zero {
		return nil, errors.New("where all labels are numbers, 0 means ε; rename the symbols, or use mata")
	}
	var out []byte
	for s := range a.States() {
		if out = append(out, lines[s]...); a.IsFinal(number(s)) {
			out = fmt.Appendf(out, "%d\n", s)
		} else if lines[s] == nil && (s == 0 || !mentioned[s]) {
			out = fmt.Appendf(out, "%d\tInfinity\n", s)
		}
	}
	return out, nil
}
