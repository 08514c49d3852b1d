// Package file holds what the formats share: the text that a reader is given,
// with its messages and limits, and the document that is read or written.
package file

import (
	"context"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"fsmfig/internal/textfile"
)

// MaxDepth bounds nesting. It is far past any real file, and keeps recursive walks shallow.
const MaxDepth = 200

// maxExpanded keeps a short file of wide ranges from filling the memory.
const maxExpanded = 4_000_000

// CheckEvery is how many lines or items a reader takes between looks at its context.
const CheckEvery = 4096

// WholeFile is the offset of a message that is about no one place.
const WholeFile = -1

// Options are the user's choices among the readings of a file.
type Options struct {
	// LabelsAreWords reads a JFLAP label a character at a time, as JFLAP does.
	LabelsAreWords bool
	// LabelsAreSymbols takes each label whole.
	LabelsAreSymbols bool
	// LabelsAreSets reads a JFLAP label as a drawing's is read, before it may be a word.
	LabelsAreSets bool
	// With neither of these, the file's own signs decide what the label 0 is.
	ZeroIsEpsilon, ZeroIsSymbol bool
	// NeedsFinite reads a graph as a finite automaton, with a warning, where it only may be another machine.
	NeedsFinite bool
	// Picture, Macros and Include are for a LaTeX file, and are explained where they are exported.
	Picture string
	Macros  []string
	Include func(name string) ([]byte, error)
}

// Part is one of several machines in a file. Messages about all of it stand at Offset, after Prefix.
type Part struct {
	Offset int
	Prefix string
}

// Source is a file that is being read. Places in it are byte offsets into Text.
type Source struct {
	Text     string
	Options  Options
	Warnings []textfile.Note
	// Part, unless it is nil, is what [WholeFile] stands for.
	Part *Part

	ctx      context.Context
	expanded int             // transitions that ranges and lists have stood for
	warned   map[string]bool // the formats that WarnOncef has been given
}

// NewSource decodes a file's bytes.
func NewSource(ctx context.Context, data []byte, options Options) (*Source, error) {
	text, warning, err := textfile.Decode(data)
	if err != nil {
		return nil, err
	}
	text = withoutFence(text)
	if strings.TrimSpace(text) == "" {
		return nil, &textfile.Note{Message: "the file is empty"}
	}
	s := &Source{Text: text, Options: options, ctx: ctx, warned: map[string]bool{}}
	if warning != nil {
		s.Warnings = append(s.Warnings, *warning)
	}
	return s, nil
}

// withoutFence removes the lines of ``` around a text that was copied from Markdown. The others keep their numbers.
func withoutFence(text string) string {
	const fence = "```"
	opening, rest, _ := strings.Cut(text, "\n")
	body, isClosed := strings.CutSuffix(strings.TrimRight(rest, " \n"), "\n"+fence)
	if !strings.HasPrefix(opening, fence) || !isClosed || strings.Contains(body, "\n"+fence) {
		return text
	}
	return "\n" + body + "\n"
}

// Context cancels the reading, and carries its budget.
func (s *Source) Context() context.Context { return s.ctx }

func (s *Source) note(offset int, format string, args ...any) *textfile.Note {
	if offset == WholeFile && s.Part != nil {
		return textfile.NoteAt(s.Text, s.Part.Offset, s.Part.Prefix+fmt.Sprintf(format, args...))
	}
	if offset == WholeFile {
		return &textfile.Note{Message: fmt.Sprintf(format, args...)}
	}
	return textfile.NoteAt(s.Text, offset, fmt.Sprintf(format, args...))
}

// Errorf returns an error about a place, or about the [WholeFile].
func (s *Source) Errorf(offset int, format string, args ...any) error {
	return s.note(offset, format, args...)
}

// Warnf adds a warning about a place.
func (s *Source) Warnf(offset int, format string, args ...any) {
	s.Warnings = append(s.Warnings, *s.note(offset, format, args...))
}

// WarnOncef is Warnf for the first call with this format, and does nothing afterwards.
func (s *Source) WarnOncef(offset int, format string, args ...any) {
	if !s.warned[format] {
		s.warned[format] = true
		s.Warnf(offset, format, args...)
	}
}

// Refuse names a kind of machine that the format's reader does not take.
func (s *Source) Refuse(offset int, machine, evidence string) error {
	return s.Errorf(offset, "this is %s (%s), which fsmfig does not read from such a file", machine, evidence)
}

// Trial returns a source of the same text with no warnings yet, for a reading that may be given up.
func (s *Source) Trial() *Source {
	return &Source{Text: s.Text, Options: s.Options, ctx: s.ctx, expanded: s.expanded, warned: map[string]bool{}}
}

// Adopt takes over the warnings of a trial whose reading is kept.
func (s *Source) Adopt(trial *Source) { s.Warnings = append(s.Warnings, trial.Warnings...) }

// ZeroAsEpsilon says how to read the label 0 of a file in which it may be ε, and warns unless the user chose.
func (s *Source) ZeroAsEpsilon(offset int, reason string) bool {
	if !s.Options.ZeroIsEpsilon && !s.Options.ZeroIsSymbol {
		const advice = "set zero=symbol if it is the symbol 0, or zero=epsilon to say that this is right"
		s.WarnOncef(offset, "the label 0 is read as ε, %s; %s", reason, advice)
	}
	return !s.Options.ZeroIsSymbol
}

// Expand counts the transitions that a range or a list stands for, and fails past the limit.
func (s *Source) Expand(offset, transitions int) error {
	s.expanded += transitions
	if s.expanded > maxExpanded {
		return s.Errorf(offset, "the file stands for more than the limit of %d transitions", maxExpanded)
	}
	return s.ctx.Err()
}

// EachLine visits the lines that are not blank, with their offsets.
func (s *Source) EachLine(visit func(line string, offset int) error) error {
	offset := 0
	count := 0
	for line := range strings.Lines(s.Text) {
		count++
		if count%CheckEvery == 0 && s.ctx.Err() != nil {
			return s.ctx.Err()
		}
		if strings.TrimSpace(line) != "" {
			if err := visit(strings.TrimRight(line, "\r\n"), offset); err != nil {
				return err
			}
		}
		offset += len(line)
	}
	return nil
}

// Pattern compiles a regular expression when it is first used, which keeps the program's start quick.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// SetOf returns the set of some words.
func SetOf(words []string) map[string]bool {
	set := make(map[string]bool, len(words))
	for _, word := range words {
		set[word] = true
	}
	return set
}
