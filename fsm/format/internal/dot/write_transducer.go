package dot

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/fsm/transducer"
	"fsmfig/internal/dotsource"
)

var fieldEscapes = strings.NewReplacer("|", `\|`, "{", `\{`, "}", `\}`, "<", `\<`, ">", `\>`)

// writeTransducer writes as AALpy does, whose reader goes line by line: bare
// names, a label on every node, an edge for each transition, and __start0 last.
func writeTransducer(doc *file.Document, m *transducer.Machine) ([]byte, error) {
	a := doc.Automaton
	ids := bareNames(a)
	isMoore := m.Kind() == "moore"
	var out bytes.Buffer
	out.WriteString("digraph g {\n")
	if !isMoore && a.NumTransitions() == 0 {
		out.WriteString("kind=mealy;\n")
	}
	for s := range a.States() {
		if !isMoore {
			fmt.Fprintf(&out, "%s [label=%s];\n", ids[s], dotsource.Label(doc.Label(s)))
			continue
		}
		output, attribute := spellOutput(m.StateOutput(s))
		fields := recordField(doc.Label(s)) + "|" + recordField(output)
		fmt.Fprintf(&out, "%s [label=\"%s\", shape=record, style=rounded%s];\n", ids[s], fields, attribute)
	}
	for t := range a.Transitions() {
		text := t.Symbol
		attribute := ""
		if !isMoore {
			var output string
			output, attribute = spellOutput(m.MoveOutput(t.From, t.Symbol))
			text += slashFor(t.Symbol+output) + output
		}
		fmt.Fprintf(&out, "%s -> %s [label=%s%s];\n", ids[t.From], ids[t.To], dotsource.Label(text), attribute)
	}
	for _, s := range a.Start() {
		fmt.Fprintf(&out, "__start0 [label=\"\", shape=none];\n__start0 -> %s [label=\"\"];\n", ids[s])
	}
	out.WriteString("}\n")
	return out.Bytes(), nil
}

// slashFor puts spaces round the slash between an input and an output that have slashes of their own.
func slashFor(parts string) string {
	if strings.Contains(parts, "/") {
		return " / "
	}
	return "/"
}

// spellOutput also returns the attribute that tells a word of long symbols from one symbol with spaces.
func spellOutput(word fsm.Word) (text, attribute string) {
	if len(word) == 0 {
		return "ε", ""
	}
	if len(word) > 1 && slices.ContainsFunc(word, label.IsLong) {
		attribute = ", word=true"
	}
	return strings.Join(word, " "), attribute
}

func recordField(text string) string {
	quoted := dotsource.Label(text)
	return fieldEscapes.Replace(quoted[1 : len(quoted)-1])
}

var bareName = file.Pattern(`^([A-Za-z][A-Za-z0-9_]*|\d+)$`)

// bareNames numbers all the states if any has a name that would need quotes.
func bareNames(a *fsm.Automaton) []string {
	names := make([]string, a.NumStates())
	for s := range a.States() {
		names[s] = a.Name(s)
	}
	needsQuotes := func(name string) bool {
		return !bareName().MatchString(name) || slices.Contains(keywords, strings.ToLower(name))
	}
	if slices.ContainsFunc(names, needsQuotes) {
		for s := range names {
			names[s] = fmt.Sprint("s", s)
		}
	}
	return names
}
