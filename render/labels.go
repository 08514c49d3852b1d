package render

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/render/internal/typeset"
)

// maxLabel is the most characters that a name, symbol or caption shows.
const maxLabel = 600

func clipped(text string) string {
	if runes := []rune(text); len(runes) > maxLabel {
		return string(runes[:maxLabel]) + "…"
	}
	return text
}

// label returns a state's full name. A generated one is set from its parts,
// so that it shows their labels and is never split as a string.
func (c *composer) label(a *fsm.Automaton, s fsm.State) typeset.Text {
	text, known := c.labels[stateOf{a, s}]
	if !known {
		text = c.newLabel(a, s)
		c.labels[stateOf{a, s}] = text
	}
	return text
}

func (c *composer) newLabel(a *fsm.Automaton, s fsm.State) typeset.Text {
	if given, found := c.hints(a).States[s]["label"]; found {
		return typeset.Name(clipped(given))
	}
	name, sources := a.Name(s), a.Sources(s)
	if len(name) > maxLabel || len(sources) == 0 || len(sources) > maxLabel || a.Operation() == "rename" {
		return typeset.Name(clipped(name))
	}
	if inner, found := strings.CutPrefix(name, "["); found && a.Operation() == "nerode" {
		return typeset.Join(typeset.Math("["), c.word(a, a.ParseWord(strings.TrimSuffix(inner, "]"))), typeset.Math("]"))
	}
	var names []string
	var parts []typeset.Text
	operands := a.Operands()
	for _, source := range sources {
		names, parts = append(names, operands[source.Operand].Name(source.State)), append(parts, c.label(operands[source.Operand], source.State))
	}
	joined := strings.Join(names, ",")
	for _, form := range []struct {
		name string
		text typeset.Text
	}{{joined, parts[0]}, {"{" + joined + "}", typeset.Set(parts)}, {"(" + joined + ")", typeset.Tuple(parts)}} {
		switch marks, found := strings.CutPrefix(name, form.name); {
		case found && marks == "":
			return form.text
		case found && marks[0] == '\'' && strings.Trim(marks, "'0123456789") == "":
			return form.text.Primed(marks)
		}
	}
	return typeset.Name(name)
}

func (c *composer) epsilon() typeset.Text {
	return typeset.Name(clipped(cmp.Or(c.options["epsilon"], "ε")))
}

// symbol quotes a symbol that would pass for ε or for a list.
func (c *composer) symbol(symbol string) typeset.Text {
	switch {
	case symbol == fsm.Epsilon:
		return c.epsilon()
	case symbol == cmp.Or(c.options["epsilon"], "ε"), strings.Contains(symbol, ",") && !strings.ContainsAny(symbol[:1], "([{$"):
		return typeset.Literal("“" + clipped(symbol) + "”").Spelt(symbol)
	}
	return typeset.Name(clipped(symbol))
}

func (c *composer) word(a *fsm.Automaton, w fsm.Word) typeset.Text {
	if len(w) == 0 {
		return c.epsilon()
	}
	return typeset.Word(w, a.FormatWord(w) != strings.Join(w, ""))
}

// follows reports whether next is the numeral or the letter after symbol.
func follows(symbol, next string) bool {
	if n, err := strconv.Atoi(symbol); err == nil {
		return strconv.Itoa(n) == symbol && strconv.Itoa(n+1) == next && n >= 0
	}
	r, size := utf8.DecodeRuneInString(symbol)
	return size > 0 && size == len(symbol) && unicode.IsLetter(r) && unicode.IsLetter(r+1) && next == string(r+1)
}

// symbols lists symbols, with a long run as 0–9.
func (c *composer) symbols(symbols []string) []typeset.Text {
	const shortestRun = 5
	var items []typeset.Text
	for i := 0; i < len(symbols); i++ {
		last := i
		for last+1 < len(symbols) && follows(symbols[last], symbols[last+1]) {
			last++
		}
		item := c.symbol(symbols[i])
		if last-i+1 >= shortestRun {
			item, i = typeset.Join(item, typeset.Literal("–"), c.symbol(symbols[last])), last
		}
		items = append(items, item)
	}
	return items
}

// abridged lists items, and says how many it left out.
func abridged(items []typeset.Text, most int) typeset.Text {
	if len(items) <= most {
		return typeset.List(items)
	}
	return typeset.Join(typeset.List(items[:most]), typeset.Literal(fmt.Sprintf(", and %d more", len(items)-most)))
}

func plain(format string, args ...any) typeset.Text {
	return typeset.Literal(fmt.Sprintf(format, args...))
}

// sentence puts the parts in place of each %s.
func sentence(format string, parts ...typeset.Text) typeset.Text {
	var whole []typeset.Text
	for i, words := range strings.Split(format, "%s") {
		if whole = append(whole, typeset.Literal(words)); i < len(parts) {
			whole = append(whole, parts[i])
		}
	}
	return typeset.Join(whole...)
}

func equation(left, right typeset.Text) typeset.Text {
	return typeset.Join(left, typeset.Literal(" = "), right)
}
