package dsl

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fsmfig/internal/textfile"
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
func brief(text string) string {
	const most = 70
	if runes := []rune(text[:min(len(text), 5*most)]); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}

// extent is a range of bytes in a source.
type extent struct{ from, to int }

func extentOf(tokens ...token) extent {
	last := tokens[len(tokens)-1]
	return extent{tokens[0].Pos.Offset, last.Pos.Offset + len(last.Value)}
}

// maxDiagnostics is more than anyone mends in one go, of mistakes and of warnings.
const maxDiagnostics = 25

// source is a text, and what has been said about it.
type source struct {
	name, text         string
	diagnostics        Diagnostics
	mistakes, warnings int
}

func (s *source) spelling(at extent) string { return s.text[at.from:min(at.to, len(s.text))] }

func (s *source) lineAt(offset int) int { return textfile.NoteAt(s.text, offset, "").Line }

func (s *source) errorAt(at extent, hint, format string, args ...any) {
	if s.mistakes++; s.mistakes <= maxDiagnostics {
		s.diagnostics = append(s.diagnostics, s.diagnose(at, fmt.Sprintf(format, args...), hint))
	}
}

func (s *source) warnAt(at extent, hint, format string, args ...any) {
	if s.warnings++; s.warnings <= maxDiagnostics {
		d := s.diagnose(at, fmt.Sprintf(format, args...), hint)
		d.Warning = true
		s.diagnostics = append(s.diagnostics, d)
	}
}

// nowhere stands for the whole file.
var nowhere = extent{-1, -1}

func (s *source) diagnose(at extent, message, hint string) Diagnostic {
	if runes := []rune(message); len(runes) > 2000 {
		message = string(runes[:2000]) + "…"
	}
	d := Diagnostic{File: s.name, Message: message, Hint: hint}
	if at != nowhere {
		note := textfile.NoteAt(s.text, at.from, message)
		d.Line, d.Column, d.excerpt = note.Line, note.Column, excerpt(s.text, at)
	}
	return d
}

// excerpt shows the line of at, or a part of a long one, over a caret.
func excerpt(text string, at extent) string {
	const reach = 60
	start := strings.LastIndexByte(text[:at.from], '\n') + 1
	end := at.from + lineLength(text[at.from:])
	before := []rune(strings.ToValidUTF8(text[max(start, at.from-5*reach):at.from], ""))
	after := []rune(strings.ToValidUTF8(text[at.from:min(end, at.from+5*reach)], ""))
	if len(before) > reach {
		before = append([]rune("…"), before[len(before)-reach:]...)
	}
	if len(after) > reach {
		after = append(after[:reach], '…')
	}
	marked := min(len(after), len([]rune(text[at.from:max(at.from, min(at.to, end, at.from+5*reach))])))
	return fmt.Sprintf("\n  %s\n  %s^%s", printable(string(before)+string(after)), strings.Repeat(" ", len(before)), strings.Repeat("~", max(0, marked-1)))
}

// failure returns the diagnostics if one of them is a mistake.
func (s *source) failure() error {
	slices.SortStableFunc(s.diagnostics, func(a, b Diagnostic) int { return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column)) })
	switch more := s.mistakes - maxDiagnostics; {
	case s.mistakes == 0:
		return nil
	case more > 0:
		return append(s.diagnostics, Diagnostic{File: s.name, Message: "there are more mistakes; these are the first"})
	}
	return s.diagnostics
}

// fromNote places a reader's note, which has a line and a column, in its text.
func (s *source) fromNote(note textfile.Note, warning bool) Diagnostic {
	d := Diagnostic{File: s.name, Line: note.Line, Column: note.Column, Message: note.Message, Warning: warning}
	number, offset := 0, 0
	for line := range strings.Lines(s.text) {
		if number++; number == note.Line {
			column := 0
			offset += span(strings.TrimSuffix(line, "\n"), func(rune) bool { column++; return column < note.Column })
			d.excerpt = excerpt(s.text, extent{offset, offset})
			break
		}
		offset += len(line)
	}
	return d
}
