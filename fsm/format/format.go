// Package format reads and writes other tools' files: JFLAP, Graphviz DOT,
// AT&T text, Mata and VTF, JSON, and transition tables from spreadsheets.
//
// A reader refuses what is not a finite automaton, and warns wherever it had
// to choose between readings. A writer refuses what would not read back.
package format

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/textfile"
)

// Format names a kind of file.
type Format string

// The formats. Table is CSV or TSV, and can only be read. Mata covers VTF.
const (
	JSON  Format = "json"
	DOT   Format = "dot"
	JFLAP Format = "jff"
	ATT   Format = "att"
	Mata  Format = "mata"
	Table Format = "csv"
)

// Reads says how to take a JFLAP or DOT label of several characters.
type Reads int

const (
	// ReadsAuto takes a,b as a list and [0-9] as a range. In JFLAP files any
	// other label is a word if each of its characters is a symbol elsewhere.
	ReadsAuto Reads = iota
	// ReadsWord reads JFLAP labels as JFLAP does, a character at a time.
	ReadsWord
	// ReadsSymbol takes each label whole, as one symbol.
	ReadsSymbol
)

// Point is a position in the author's own units, with y upward.
type Point struct{ X, Y float64 }

// Document is an automaton with what its file said about drawing it.
type Document struct {
	Automaton *fsm.Automaton
	// Labels holds the text of each state that is not shown by its name.
	Labels    map[fsm.State]string
	Positions map[fsm.State]Point
	Warnings  []Note
}

// Note is a warning, or an error from [Read], about a place in a file. Lines
// and columns count from 1. Line 0 stands for the whole file.
type Note struct {
	Line, Column int
	Message      string
}

func (n *Note) Error() string { return (*textfile.Note)(n).Error() }

var extensions = map[string]Format{
	".json": JSON, ".dot": DOT, ".gv": DOT, ".jff": JFLAP, ".jflap": JFLAP, ".att": ATT,
	".mata": Mata, ".vtf": Mata, ".csv": Table, ".tsv": Table, ".tab": Table,
}

// Detect tells the format from a file's extension, or else from how it
// begins. It reports false for anything else, the fsmfig language included.
func Detect(name string, data []byte) (Format, bool) {
	extension := strings.ToLower(filepath.Ext(name))
	if f, known := extensions[extension]; known || extension == ".fsm" {
		return f, known
	}
	text, _, _ := textfile.Decode(data) // a text that cannot be decoded matches nothing
	text = text[:min(len(text), 1<<16)]
	for _, sign := range []struct {
		format  Format
		pattern string
	}{
		{JFLAP, `^\s*<`},
		{JSON, `^\s*\{`},
		{Mata, `^(\s|#.*\n)*@[A-Z]`},
		{DOT, `^(\s|(#|//).*\n|/\*(?s:.*?)\*/)*(?i:(strict\s+)?(di)?graph)\b[^=]*?\{`},
		{ATT, `^\s*\d+([ \t]+\S+){0,4}[ \t]*(\n|$)`},
		{Table, `^[^{=]*?\n"?(->|→|\*)[^\n:]*[,;\t]`},
	} {
		if regexp.MustCompile(sign.pattern).MatchString(text) {
			return sign.format, true
		}
	}
	return "", false
}

// Read parses a file's bytes, in any common encoding. A fault in the file is
// reported as a [*Note].
func Read(ctx context.Context, f Format, data []byte, reads Reads) (*Document, error) {
	parse := map[Format]func(*reader) error{JSON: readJSON, DOT: readDOT, JFLAP: readJFLAP, ATT: readATT, Mata: readMata, Table: readTable}[f]
	if parse == nil {
		return nil, fmt.Errorf("there is no format %q", f)
	}
	text, warning, err := textfile.Decode(data)
	if note, ok := errors.AsType[*textfile.Note](err); ok {
		return nil, (*Note)(note)
	}
	r := &reader{ctx: ctx, text: text, reads: reads}
	r.Labels, r.Positions = map[fsm.State]string{}, map[fsm.State]Point{}
	if warning != nil {
		r.Warnings = append(r.Warnings, Note(*warning))
	}
	if strings.TrimSpace(text) == "" {
		return nil, &Note{Message: "the file is empty"}
	}
	if err := parse(r); err != nil {
		return nil, err
	}
	if r.Automaton == nil {
		r.Automaton = r.Build()
	}
	if len(r.Automaton.Start()) == 0 {
		r.Warnings = append(r.Warnings, Note{Message: "the automaton has no start state, so it accepts nothing"})
	}
	return &r.Document, nil
}

// reader is the state of one Read.
type reader struct {
	fsm.Builder
	Document
	ctx      context.Context
	text     string
	reads    Reads
	expanded int // transitions that ranges and lists of nodes have stood for
}

func (r *reader) errorAt(offset int, format string, args ...any) *Note {
	return (*Note)(textfile.NoteAt(r.text, offset, fmt.Sprintf(format, args...)))
}

func (r *reader) warnAt(offset int, format string, args ...any) {
	r.Warnings = append(r.Warnings, *r.errorAt(offset, format, args...))
}

// refuse names a machine that is not a finite automaton.
func (r *reader) refuse(offset int, machine, evidence string) error {
	return r.errorAt(offset, "this is %s (%s), and fsmfig reads only finite automata", machine, evidence)
}

// maxExpanded keeps a short file of wide ranges from filling the memory.
const maxExpanded = 4_000_000

func (r *reader) expand(offset, transitions int) error {
	if r.expanded += transitions; r.expanded > maxExpanded {
		return r.errorAt(offset, "the file stands for more than the limit of %d transitions", maxExpanded)
	}
	return r.ctx.Err()
}

// eachLine visits the lines that are not blank, with their offsets.
func (r *reader) eachLine(visit func(line string, offset int) error) error {
	offset, count := 0, 0
	for line := range strings.Lines(r.text) {
		if count++; count%4096 == 0 && r.ctx.Err() != nil {
			return r.ctx.Err()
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
