package dsl

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/sketch"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

// speltRule is a rule with its label as the language has it. Only a diagram's may be empty.
type speltRule struct {
	from, to fsm.State
	label    string
	// text is the label of a diagram's edge, without quotes.
	text string
}

// spellRules returns the rules of a machine, in order.
func spellRules(m fsm.Machine) []speltRule {
	var rules []speltRule
	switch m := m.(type) {
	case *pushdown.Machine:
		for _, r := range m.Rules() {
			label := fmt.Sprintf("%s, %s / %s", quoteWord(r.Read), quoteWord(r.Pop), quoteWord(r.Push))
			rules = append(rules, speltRule{from: r.From, to: r.To, label: label})
		}
	case *turing.Machine:
		for _, r := range m.Rules() {
			label := fmt.Sprintf("%s / %s, %v", quoteTapeSymbol(r.Read), quoteSymbol(r.Write), r.Move)
			rules = append(rules, speltRule{from: r.From, to: r.To, label: label})
		}
	case *sketch.Diagram:
		for _, e := range m.Edges() {
			rule := speltRule{from: e.From, to: e.To, text: e.Label}
			if e.Label != "" {
				rule.label = quoteLines(e.Label)
			}
			rules = append(rules, rule)
		}
	default:
		for t := range m.Graph().Transitions() {
			label := quoteSymbol(t.Symbol) + spellMoveOutput(m, t)
			rules = append(rules, speltRule{from: t.From, to: t.To, label: label})
		}
	}
	return rules
}

// quoteTapeSymbol keeps a symbol that the alphabet need not list from being read as Σ or else.
func quoteTapeSymbol(symbol string) string {
	if symbol == "Σ" || strings.EqualFold(symbol, "any") || strings.EqualFold(symbol, "else") {
		return syntax.QuoteText(symbol)
	}
	return quoteSymbol(symbol)
}

func spellMoveOutput(m fsm.Machine, t fsm.Transition) string {
	if kindOfBlock[m.Kind()] != mealyKind {
		return ""
	}
	return " / " + quoteWord(m.(*transducer.Machine).MoveOutput(t.From, t.Symbol))
}

func quoteWord(w fsm.Word) string {
	if len(w) == 0 {
		return quoteSymbol(fsm.Epsilon)
	}
	quoted := quoteSymbols(w)
	if len(w) > 1 && strings.EqualFold(w[0], "not") {
		quoted[0] = syntax.QuoteText(w[0])
	}
	return strings.Join(quoted, " ")
}

// writeMachine spells a machine as a block that reads back state for state.
func writeMachine(m fsm.Machine, hints render.Hints) []byte {
	var out bytes.Buffer
	options, setup := spellSetup(m)
	fmt.Fprintf(&out, "%s %s%s {\n", m.Kind(), cmp.Or(hints.Name, subjectName), options)
	if kindOfBlock[m.Kind()] != diagramKind {
		writeList(&out, "alphabet", quoteSymbols(m.Graph().Alphabet()))
	}
	names := writeStates(&out, m.Graph())
	if setup != "" {
		fmt.Fprintf(&out, "  %s\n", setup)
	}
	for _, r := range spellRules(m) {
		fmt.Fprintf(&out, "  %s -> %s", names[r.from], names[r.to])
		if r.label != "" {
			fmt.Fprintf(&out, " : %s", r.label)
		}
		fmt.Fprintf(&out, "%s\n", spellOptions(ruleOptions(r, hints)))
	}
	for s := range m.Graph().States() {
		if options := stateOptions(m, s, hints.States[s]); len(options) > 0 {
			fmt.Fprintf(&out, "  state %s%s\n", names[s], spellOptions(options))
		}
	}
	writeMarks(&out, names, hints)
	out.WriteString("}\n")
	return out.Bytes()
}

// spellSetup returns the options of a machine's block, and the line that gives its stack or its blank.
func spellSetup(m fsm.Machine) (options, line string) {
	switch m := m.(type) {
	case *turing.Machine:
		line = "blank " + quoteSymbol(m.Blank())
	case *pushdown.Machine:
		if m.Acceptance() == pushdown.ByEmptyStack {
			options = " [accept=stack]"
		}
		if len(m.Stack()) > 0 {
			line = "stack " + quoteWord(m.Stack())
		}
	}
	return options, line
}

// stateOptions adds the output of a Moore machine's state to its hints. Several symbols are several lines.
func stateOptions(m fsm.Machine, s fsm.State, hints render.Options) render.Options {
	if kindOfBlock[m.Kind()] != mooreKind {
		return hints
	}
	output := strings.Join(m.(*transducer.Machine).StateOutput(s), "\n")
	if spelling.IsEpsilon(output) {
		// Alone it would read back as no output. A second, empty line keeps it a symbol.
		output += "\n"
	}
	return overlaid(hints, render.Options{"output": cmp.Or(output, quoteSymbol(fsm.Epsilon))})
}
