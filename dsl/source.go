package dsl

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/textfile"
)

const (
	// maxDiagnostics bounds the mistakes that are shown, and the warnings.
	maxDiagnostics = syntax.MaxMistakes
	// maxMessage is a screenful of characters.
	maxMessage = 2000
)

// nowhere stands for the whole file.
var nowhere = syntax.At(-1)

// source is a text, and what has been said about it.
type source struct {
	name, text         string
	diagnostics        Diagnostics
	mistakes, warnings int

	// circumstances, if set, gives the values of the variables for the end of a message.
	circumstances func() string
	// examined has the offsets of the names that were searched for variables.
	examined map[int]bool
	// repeated has the warnings that a loop or a family has given, so that it gives each once.
	repeated map[placedWarning]bool
}

type placedWarning struct {
	at     syntax.Span
	format string
}

// decode takes the text from a file's bytes, and reports whether it could.
func (s *source) decode(data []byte) bool {
	text, warning, err := textfile.Decode(data)
	if note, failed := errors.AsType[*textfile.Note](err); failed {
		s.errorFromNote(*note)
		return false
	}
	s.text = text
	if warning != nil {
		s.warnFromNote(*warning)
	}
	return true
}

func (s *source) spelling(at syntax.Span) string { return s.text[at.From:min(at.To, len(s.text))] }

// quote spells a span for a message, briefly and on one line.
func (s *source) quote(at syntax.Span) string {
	return brief(strings.Join(strings.Fields(s.spelling(at)), " "))
}

func (s *source) lineAt(offset int) int { return textfile.NoteAt(s.text, offset, "").Line }

func (s *source) hasTooManyMistakes() bool { return s.mistakes > maxDiagnostics }

func (s *source) report(mistakes ...syntax.Mistake) {
	for _, m := range mistakes {
		s.errorAt(m.Span, m.Hint, "%s", m.Message)
	}
}

func (s *source) errorAt(at syntax.Span, hint, format string, args ...any) {
	s.mistakes++
	if s.mistakes <= maxDiagnostics {
		s.diagnostics = append(s.diagnostics, s.diagnose(at, fmt.Sprintf(format, args...), hint))
	}
}

func (s *source) warnAt(at syntax.Span, hint, format string, args ...any) {
	if s.circumstances != nil && s.circumstances() != "" {
		warning := placedWarning{at, format}
		if s.repeated[warning] {
			return
		}
		s.repeated[warning] = true
	}
	s.warnings++
	if s.warnings <= maxDiagnostics {
		d := s.diagnose(at, fmt.Sprintf(format, args...), hint)
		d.Warning = true
		s.diagnostics = append(s.diagnostics, d)
	}
}

func (s *source) diagnose(at syntax.Span, message, hint string) Diagnostic {
	if runes := []rune(message); len(runes) > maxMessage {
		message = string(runes[:maxMessage]) + "…"
	}
	if s.circumstances != nil {
		message += s.circumstances()
	}
	d := Diagnostic{File: s.name, Message: message, Hint: hint}
	if at != nowhere {
		note := textfile.NoteAt(s.text, at.From, message)
		d.Line = note.Line
		d.Column = note.Column
		d.excerpt = excerpt(s.text, at)
	}
	return d
}

func (s *source) errorFromNote(note textfile.Note) {
	s.mistakes++
	s.diagnostics = append(s.diagnostics, s.fromNote(note))
}

func (s *source) warnFromNote(note textfile.Note) {
	d := s.fromNote(note)
	d.Warning = true
	s.diagnostics = append(s.diagnostics, d)
}

// fromNote places a reader's note, which has a line and a column, in its text.
func (s *source) fromNote(note textfile.Note) Diagnostic {
	d := Diagnostic{File: s.name, Line: note.Line, Column: note.Column, Message: note.Message}
	if offset, found := offsetOf(s.text, note.Line, note.Column); found {
		d.excerpt = excerpt(s.text, syntax.At(offset))
	}
	return d
}

// offsetOf finds a line and a column, which count from 1. A column past the line's end stands for its end.
func offsetOf(text string, line, column int) (offset int, found bool) {
	for content := range strings.Lines(text) {
		if line == 1 {
			return offset + columnOffset(strings.TrimSuffix(content, "\n"), column), true
		}
		line--
		offset += len(content)
	}
	return 0, false
}

func columnOffset(line string, column int) int {
	for offset := range line {
		if column <= 1 {
			return offset
		}
		column--
	}
	return len(line)
}

// failure sorts the diagnostics, and returns them if one is a mistake.
func (s *source) failure() error {
	slices.SortStableFunc(s.diagnostics, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	switch {
	case s.mistakes == 0:
		return nil
	case s.hasTooManyMistakes():
		return append(s.diagnostics, Diagnostic{File: s.name, Message: "there are more mistakes; these are the first"})
	}
	return s.diagnostics
}

// relay reports the diagnostics of another source at the call that ran it, with their own places.
func (s *source) relay(inner Diagnostics, at syntax.Span) {
	for _, d := range inner {
		report := s.errorAt
		if d.Warning {
			report = s.warnAt
		}
		report(at, d.Hint, "%s: %s", d.place(), d.Message)
	}
}
