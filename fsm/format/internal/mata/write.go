package mata

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

// Write spells an automaton as @NFA-explicit.
func Write(doc *file.Document) ([]byte, error) {
	a := doc.Automaton
	names := stateNames(a)
	var out bytes.Buffer
	writeStates := func(key string, states []fsm.State) {
		out.WriteString(key)
		for _, s := range states {
			out.WriteString(" " + names[s])
		}
		out.WriteByte('\n')
	}

	out.WriteString("@NFA-explicit\n%Alphabet-enum")
	spelt := map[string]string{}
	for _, symbol := range a.Alphabet() {
		spelt[symbol] = quote(symbol)
		out.WriteString(" " + spelt[symbol])
	}
	out.WriteByte('\n')
	writeStates("%States-enum", slices.Collect(a.States()))
	writeStates("%Initial", a.Start())
	writeStates("%Final", file.FinalStates(a))
	if hasEpsilonMove(a) {
		epsilon := "eps"
		for spelt[epsilon] != "" {
			epsilon += "_"
		}
		spelt[fsm.Epsilon] = epsilon
		out.WriteString("%Epsilon " + epsilon + "\n")
	}
	for t := range a.Transitions() {
		fmt.Fprintf(&out, "%s %s %s\n", names[t.From], spelt[t.Symbol], names[t.To])
	}
	return out.Bytes(), nil
}

// stateNames numbers all the states if any has a name that would need quotes.
func stateNames(a *fsm.Automaton) []string {
	names := make([]string, a.NumStates())
	for s := range a.States() {
		names[s] = a.Name(s)
	}
	if slices.ContainsFunc(names, needsQuotes) {
		for s := range names {
			names[s] = fmt.Sprint("q", s)
		}
	}
	return names
}

func hasEpsilonMove(a *fsm.Automaton) bool {
	for t := range a.Transitions() {
		if t.Symbol == fsm.Epsilon {
			return true
		}
	}
	return false
}

func needsQuotes(text string) bool {
	isSign := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }
	return text == "" || strings.ContainsFunc(text, isSign)
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func quote(symbol string) string {
	if !needsQuotes(symbol) {
		return symbol
	}
	return `"` + escapes.Replace(symbol) + `"`
}
