package dsl

import (
	"fmt"
	"strings"
	"unicode"

	"fsmfig/dsl/internal/syntax"
)

// Diagnostic is a mistake, or a warning, at a place in a file.
type Diagnostic struct {
	File string
	// Line and Column count from 1, Column in characters. Line 0 stands for the whole file.
	Line, Column  int
	Message, Hint string
	Warning       bool

	excerpt string
}

// String spells d for a terminal: its place and message, the line with a caret, and the hint.
func (d Diagnostic) String() string {
	text := d.place()
	if d.Warning {
		text += ": warning"
	}
	text = printable(text+": "+d.Message) + d.excerpt
	if d.Hint != "" {
		text += "\n  hint: " + printable(d.Hint)
	}
	return text
}

func (d Diagnostic) place() string {
	if d.Line > 0 {
		return fmt.Sprintf("%s:%d:%d", d.File, d.Line, d.Column)
	}
	return d.File
}

// Diagnostics is the error of every function here that reads a source. It
// lists the mistakes in order, with the warnings among them.
type Diagnostics []Diagnostic

// Error spells each diagnostic as [Diagnostic.String] does.
func (ds Diagnostics) Error() string {
	var lines []string
	for _, d := range ds {
		lines = append(lines, d.String())
	}
	return strings.Join(lines, "\n")
}

// printable keeps a file's control characters from reaching a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return ' '
		}
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// brief shortens a user's text for a message.
func brief(text string) string { return syntax.Brief(text) }

const (
	// excerptReach is how many characters an excerpt shows on each side of its caret.
	excerptReach = 60
	// excerptBytes holds more characters than that, however they are encoded.
	excerptBytes = 5 * excerptReach
)

// excerpt shows the line of at, or a part of a long one, over a caret.
func excerpt(text string, at syntax.Span) string {
	lineStart := strings.LastIndexByte(text[:at.From], '\n') + 1
	lineEnd := at.From + syntax.LineLength(text[at.From:])
	start := max(lineStart, at.From-excerptBytes)
	end := min(lineEnd, at.From+excerptBytes)
	before := []rune(strings.ToValidUTF8(text[start:at.From], ""))
	after := []rune(strings.ToValidUTF8(text[at.From:end], ""))
	if len(before) > excerptReach {
		before = append([]rune("…"), before[len(before)-excerptReach:]...)
	}
	if len(after) > excerptReach {
		after = append(after[:excerptReach], '…')
	}
	marked := []rune(text[at.From:max(at.From, min(at.To, end))])
	tildes := max(0, min(len(after), len(marked))-1)
	caret := strings.Repeat(" ", len(before)) + "^" + strings.Repeat("~", tildes)
	return "\n  " + printable(string(before)+string(after)) + "\n  " + caret
}
