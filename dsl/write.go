package dsl

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

// namesPerLine keeps a declaration of short names within an editor's window.
const namesPerLine = 12

// write spells an automaton as a block that reads back state for state.
func write(a *fsm.Automaton, hints render.Hints) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, "automaton %s {\n", cmp.Or(hints.Name, subjectName))
	writeList(&out, "alphabet", quoteSymbols(a.Alphabet()))
	names := writeStates(&out, a)
	for _, e := range a.Edges() {
		symbols := strings.Join(quoteSymbols(e.Symbols), ", ")
		options := spellOptions(hints.Edges[[2]fsm.State{e.From, e.To}])
		fmt.Fprintf(&out, "  %s -> %s : %s%s\n", names[e.From], names[e.To], symbols, options)
	}
	for _, s := range slices.Sorted(maps.Keys(hints.States)) {
		fmt.Fprintf(&out, "  state %s%s\n", names[s], spellOptions(hints.States[s]))
	}
	writeMarks(&out, names, hints)
	out.WriteString("}\n")
	return out.Bytes()
}

// writeStates declares the states, and returns their names as spelt.
func writeStates(out *bytes.Buffer, a *fsm.Automaton) []string {
	var names, start, final []string
	for s := range a.States() {
		name := syntax.QuoteName(a.Name(s))
		names = append(names, name)
		if a.IsStart(s) {
			start = append(start, name)
		}
		if a.IsFinal(s) {
			final = append(final, name)
		}
	}
	writeList(out, "state", names)
	writeList(out, "start", start)
	writeList(out, "final", final)
	return names
}

// writeMarks writes the groups and the notes.
func writeMarks(out *bytes.Buffer, names []string, hints render.Hints) {
	for _, g := range hints.Groups {
		var members []string
		for _, s := range g.States {
			members = append(members, names[s])
		}
		fmt.Fprintf(out, "  group %s%s\n", strings.Join(members, ", "), spellOptions(g.Options))
	}
	for _, n := range hints.Notes {
		fmt.Fprintf(out, "  note %s%s\n", syntax.QuoteText(n.Text), spellOptions(n.Options))
	}
}

func writeList(out *bytes.Buffer, keyword string, names []string) {
	for line := range slices.Chunk(names, namesPerLine) {
		fmt.Fprintf(out, "  %s %s\n", keyword, strings.Join(line, ", "))
	}
}

func quoteSymbol(symbol string) string {
	switch {
	case symbol == fsm.Epsilon:
		return "eps"
	case spelling.IsEpsilon(symbol):
		return syntax.QuoteText(symbol)
	}
	return syntax.QuoteName(symbol)
}

func quoteSymbols(symbols []string) []string {
	quoted := make([]string, len(symbols))
	for i, symbol := range symbols {
		quoted[i] = quoteSymbol(symbol)
	}
	return quoted
}

func spellOptions(options render.Options) string {
	if len(options) == 0 {
		return ""
	}
	var pairs []string
	for _, name := range slices.Sorted(maps.Keys(options)) {
		value := options[name]
		switch {
		case strings.Contains(value, "\n"):
			value = quoteLines(value)
		case name != "at":
			value = syntax.QuoteName(value)
		}
		pairs = append(pairs, name+"="+value)
	}
	return " [" + strings.Join(pairs, ", ") + "]"
}

// quoteLines spells a text in quotes, and one of several lines as ("one", "two").
func quoteLines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = syntax.QuoteText(line)
	}
	if len(lines) == 1 {
		return lines[0]
	}
	return "(" + strings.Join(lines, ", ") + ")"
}
