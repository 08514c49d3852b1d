package format

import (
	"context"
	"errors"
	"fmt"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/textfile"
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

// Read parses a file's bytes, in any common encoding. A fault in the file is
// reported as a [*Note].
func Read(ctx context.Context, f Format, data []byte, reads Reads) (*Document, error) {
	d, known := descriptorOf(f)
	if !known {
		return nil, fmt.Errorf("there is no format %q", f)
	}
	options := file.Options{LabelsAreWords: reads == ReadsWord, LabelsAreSymbols: reads == ReadsSymbol}
	source, err := file.NewSource(ctx, data, options)
	if err != nil {
		return nil, exported(err)
	}
	read, err := d.read(source)
	if err != nil {
		return nil, exported(err)
	}
	doc := fromReader(read, source.Warnings)
	if len(doc.Automaton.Start()) == 0 {
		doc.Warnings = append(doc.Warnings, Note{Message: "the automaton has no start state, so it accepts nothing"})
	}
	return doc, nil
}

// exported turns a reader's note into the type that callers can name.
func exported(err error) error {
	if note, ok := errors.AsType[*textfile.Note](err); ok {
		return (*Note)(note)
	}
	return err
}
