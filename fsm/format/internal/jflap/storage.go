package jflap

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/turing"
)

const (
	// stackBottom is what JFLAP's stack holds at first, unless a file of version 8 names another.
	stackBottom = "Z"
	// blank is how JFLAP shows a cell that its files leave empty.
	blank = "□"
)

// pushdown accepts by empty stack if no state is final. JFLAP asks each time, and its files do not say.
func (b *builder) pushdown() (*file.Document, error) {
	var rules []pushdown.Rule
	r := b.readings()
	for _, t := range b.transitions {
		rule := pushdown.Rule{
			From: b.draft.State(t.from),
			Pop:  b.wordOf(t.field("pop"), t.offset),
			Push: b.wordOf(t.field("push"), t.offset),
			To:   b.draft.State(t.to),
		}
		alternatives, err := r.alternatives(t.read, t.offset)
		if err != nil {
			return nil, err
		}
		if err := b.Expand(t.offset, len(alternatives)*(1+len(rule.Pop)+len(rule.Push))); err != nil {
			return nil, err
		}
		for _, read := range alternatives {
			rule.Read = b.wordOf(read, t.offset)
			rules = append(rules, rule)
		}
	}
	r.warn(b.Source)
	if !slices.ContainsFunc(b.states, func(s state) bool { return s.final }) {
		const message = "the file has no final state, so unless one is given, the machine accepts by empty stack"
		b.Warnf(file.WholeFile, message)
	}
	build := func(states *fsm.Automaton) (fsm.Machine, error) {
		acceptance := pushdown.ByFinalState
		if len(file.FinalStates(states)) == 0 {
			acceptance = pushdown.ByEmptyStack
		}
		return pushdown.New(states, rules, fsm.Word{cmp.Or(b.firstStack, stackBottom)}, acceptance)
	}
	return b.kindCalled("a pushdown automaton").Document(b.draft, build), nil
}

var directions = map[string]turing.Direction{"L": turing.Left, "R": turing.Right, "S": turing.Stay}

// JFLAP's shorthands in the rules of a Turing machine.
const (
	anySymbol = "~" // as what is written, the symbol that was read
	allBut    = "!"
	variable  = "}" // a,b}w reads a or b, and calls it w
)

func (b *builder) turing() (*file.Document, error) {
	symbols := b.tapeSymbols()
	var rules []turing.Rule
	for _, t := range b.transitions {
		if t.fields.attribute("block") == "true" {
			return nil, b.Refuse(t.offset, "a Turing machine with building blocks", "this transition is between two")
		}
		move, known := directions[strings.ToUpper(strings.TrimSpace(t.field("move")))]
		if !known {
			return nil, b.Errorf(t.offset, "a rule's <move> is L, R or S, and not %.40q", t.field("move"))
		}
		reads, err := b.tapeReads(t, symbols)
		if err != nil {
			return nil, err
		}
		for _, read := range reads {
			rule := turing.Rule{From: b.draft.State(t.from), Read: read, Move: move, To: b.draft.State(t.to)}
			rule.Write = cellOf(t.field("write"))
			if rule.Write == anySymbol {
				rule.Write = read
			}
			rules = append(rules, rule)
		}
	}
	build := func(states *fsm.Automaton) (fsm.Machine, error) { return turing.New(states, rules, blank) }
	return b.kindCalled("a Turing machine").Document(b.draft, build), nil
}

func cellOf(text string) string {
	if text == "" {
		return blank
	}
	return text
}

// tapeSymbols returns all that the rules name, and the blank.
func (b *builder) tapeSymbols() []string {
	isNamed := map[string]bool{blank: true}
	for _, t := range b.transitions {
		read := t.read
		if label.IsLong(read) {
			read = strings.TrimPrefix(read, allBut)
		}
		isNamed[cellOf(read)] = true
		isNamed[cellOf(t.field("write"))] = true
	}
	delete(isNamed, anySymbol)
	return slices.Sorted(maps.Keys(isNamed))
}

// tapeReads returns the symbols on which a rule applies.
func (b *builder) tapeReads(t transition, symbols []string) ([]string, error) {
	excluded, isNegated := strings.CutPrefix(t.read, allBut)
	isNegated = isNegated && excluded != ""
	switch {
	case label.IsLong(t.read) && strings.Contains(t.read, variable):
		return nil, b.Refuse(t.offset, "a Turing machine with variables", "this rule reads "+t.read)
	case t.read != anySymbol && !isNegated:
		if label.IsLong(t.read) {
			b.WarnOncef(t.offset, "%.40q is read as one symbol on the tape", t.read)
		}
		return []string{cellOf(t.read)}, nil
	}
	b.WarnOncef(t.offset, "JFLAP's %q is read as a rule for each symbol that the file names, and for no other", t.read)
	isExcluded := func(symbol string) bool { return isNegated && symbol == excluded }
	reads := slices.DeleteFunc(slices.Clone(symbols), isExcluded)
	return reads, b.Expand(t.offset, len(reads))
}
