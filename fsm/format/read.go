package format

import (
	"context"
	"errors"
	"fmt"
	"strings"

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
	// ReadsSet is [ReadsAuto], but takes a|b, [^a] and "other" in a JFLAP file as sets of symbols, as in DOT.
	ReadsSet
)

// Zero says what the label 0 is, in AT&T text and in the graphs that OpenFst and foma draw.
type Zero int

const (
	// ZeroAuto takes 0 for ε, with a warning, where all labels are numbers.
	ZeroAuto Zero = iota
	// ZeroEpsilon takes 0 for ε, as OpenFst does.
	ZeroEpsilon
	// ZeroSymbol takes 0 for a symbol, as foma and HFST do.
	ZeroSymbol
)

// Options choose among the readings of a file, and supply what it leaves out.
type Options struct {
	Reads Reads
	Zero  Zero
	// Start and Final, unless nil, replace the file's start and final states. Each
	// text is the name or the label of a state, or several with spaces or commas between.
	Start, Final []string
	// Picture chooses one of a LaTeX file's pictures: its number from 1, or its figure's \label.
	Picture string
	// Include reads a file that a LaTeX file names, by a path from that one's folder. If it is nil, none is read.
	Include func(name string) ([]byte, error)
	// Macros names files whose definitions are read first, through Include.
	Macros []string
}

func (o Options) forReader() file.Options {
	return file.Options{
		LabelsAreWords:   o.Reads == ReadsWord,
		LabelsAreSymbols: o.Reads == ReadsSymbol,
		LabelsAreSets:    o.Reads == ReadsSet,
		ZeroIsEpsilon:    o.Zero == ZeroEpsilon,
		ZeroIsSymbol:     o.Zero == ZeroSymbol,
		Picture:          o.Picture,
		Macros:           o.Macros,
		Include:          o.Include,
	}
}

// Read parses the bytes of a file that holds a finite automaton, in any common
// encoding. A fault in the file, or another kind of machine, is reported as a [*Note].
// A graph that only may be another machine, as one of conditions, is read with a warning.
func Read(ctx context.Context, f Format, data []byte, reads Reads) (*Document, error) {
	docs, err := read(ctx, f, data, Options{Reads: reads}, true)
	if err != nil {
		return nil, err
	}
	if len(docs) > 1 {
		return nil, &Note{Message: fmt.Sprintf("the file has %d automata, and one is needed", len(docs))}
	}
	return docs[0], nil
}

// ReadAll is [Read] for every kind of machine. It returns each one that the
// file holds, and at least one. The first document has the warnings about the file.
func ReadAll(ctx context.Context, f Format, data []byte, options Options) ([]*Document, error) {
	return read(ctx, f, data, options, false)
}

// makeOtherKind finishes a document that is no finite automaton.
func makeOtherKind(source *file.Source, doc *file.Document) error {
	if source.Options.NeedsFinite {
		const message = "this is %s (%s), and a finite automaton is needed"
		return source.Errorf(doc.Other.Offset, message, doc.Other.Title, doc.Other.Evidence)
	}
	machine, err := doc.Other.Make(doc.Automaton)
	if err != nil {
		return source.Errorf(doc.Other.Offset, "this cannot be %s: %v", doc.Other.Title, err)
	}
	doc.Machine = machine
	doc.Automaton = machine.Graph()
	return nil
}

func read(ctx context.Context, f Format, data []byte, options Options, needsFinite bool) ([]*Document, error) {
	d, known := descriptorOf(f)
	if !known {
		return nil, fmt.Errorf("there is no format %q", f)
	}
	if d.read == nil {
		return nil, &Note{Message: d.refusal}
	}
	source, err := file.NewSource(ctx, data, options.forReader())
	if err != nil {
		return nil, d.exported(err)
	}
	source.Options.NeedsFinite = needsFinite
	found, err := d.read(source)
	if err != nil {
		return nil, d.exported(err)
	}
	if len(found) > 1 {
		// They were meant for one machine, and the caller refuses several.
		options.Start = nil
		options.Final = nil
	}
	var docs []*Document
	for _, doc := range found {
		source.Part = doc.Part
		if err := replaceMarks(doc, withGuesses(source, doc, options)); err != nil {
			return nil, err
		}
		if doc.Other != nil {
			if err := makeOtherKind(source, doc); err != nil {
				return nil, d.exported(err)
			}
		}
		warnOfMissingMarks(source, doc, options)
		docs = append(docs, fromReader(doc, source.Warnings))
		source.Warnings = nil
	}
	return docs, nil
}

// exported turns a reader's note into the type that callers can name, and has it name the format.
func (d descriptor) exported(err error) error {
	note, isNote := errors.AsType[*textfile.Note](err)
	if !isNote {
		return err
	}
	if !strings.Contains(note.Message, d.title) {
		note.Message += " (read as " + d.title + ")"
	}
	return (*Note)(note)
}
