package dsl

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"fsmfig/fsm"
	"fsmfig/internal/dotsource"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

func quoteText(text string) string {
	// Reading composes accents, so a text that is not composed must hide them.
	composed := norm.NFC.IsNormalString(`"` + text)
	var out strings.Builder
	out.WriteByte('"')
	for i, r := range text {
		switch rest := text[i+1:]; {
		case r == '"', r == '\\' && (rest == "" || strings.ContainsAny(rest[:1], `"\`) || strings.HasPrefix(rest, "u{") || rest[0] < ' ' || rest[0] > '~'):
			out.WriteString(`\` + string(r))
		case unicode.IsControl(r), r > unicode.MaxASCII && !composed:
			fmt.Fprintf(&out, `\u{%X}`, r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String() + `"`
}

func quoteName(name string) string {
	if name != "" && span(name, isWordRune) == len(name) && !strings.ContainsAny(name, "’′") && norm.NFC.IsNormalString(" "+name) {
		return name
	}
	return quoteText(name)
}

func quoteSymbol(symbol string) string {
	switch {
	case symbol == fsm.Epsilon:
		return "eps"
	case spelling.IsEpsilon(symbol):
		return quoteText(symbol)
	}
	return quoteName(symbol)
}

func spellOptions(options render.Options) string {
	var pairs []string
	for _, name := range slices.Sorted(maps.Keys(options)) {
		value := options[name]
		if name != "at" {
			value = quoteName(value)
		}
		pairs = append(pairs, name+"="+value)
	}
	if pairs == nil {
		return ""
	}
	return " [" + strings.Join(pairs, ", ") + "]"
}

// write spells an automaton as a block that reads back state for state.
func write(a *fsm.Automaton, hints render.Hints) []byte {
	const perLine = 12
	var out bytes.Buffer
	fmt.Fprintf(&out, "automaton %s {\n", cmp.Or(hints.Name, "M"))
	var alphabet, states, start, final []string
	for _, symbol := range a.Alphabet() {
		alphabet = append(alphabet, quoteSymbol(symbol))
	}
	for s := range a.States() {
		if states = append(states, quoteName(a.Name(s))); a.IsStart(s) {
			start = append(start, states[s])
		}
		if a.IsFinal(s) {
			final = append(final, states[s])
		}
	}
	for i, names := range [][]string{alphabet, states, start, final} {
		for line := range slices.Chunk(names, perLine) {
			fmt.Fprintf(&out, "  %s %s\n", bodyKeywords[i], strings.Join(line, ", "))
		}
	}
	for _, e := range dotsource.Merge(a) {
		for i, symbol := range e.Symbols {
			e.Symbols[i] = quoteSymbol(symbol)
		}
		fmt.Fprintf(&out, "  %s -> %s : %s%s\n", states[e.From], states[e.To], strings.Join(e.Symbols, ", "), spellOptions(hints.Edges[[2]fsm.State{e.From, e.To}]))
	}
	for _, s := range slices.Sorted(maps.Keys(hints.States)) {
		fmt.Fprintf(&out, "  state %s%s\n", states[s], spellOptions(hints.States[s]))
	}
	out.WriteString("}\n")
	return out.Bytes()
}
