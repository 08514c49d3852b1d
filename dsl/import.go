package dsl

import (
	"errors"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/option"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// givenMarks are the start and final states that a call of load names. Nil leaves the file's own.
type givenMarks struct{ start, final []string }

func (m givenMarks) areGiven() bool { return m.start != nil || m.final != nil }

// A setting that is left out has the zero value, which is the automatic reading.
var (
	readsOfSetting = map[option.Reads]format.Reads{
		option.WordReads:   format.ReadsWord,
		option.SymbolReads: format.ReadsSymbol,
		option.SetReads:    format.ReadsSet,
	}
	zeroOfSetting = map[option.Zero]format.Zero{
		option.EpsilonZero: format.ZeroEpsilon,
		option.SymbolZero:  format.ZeroSymbol,
	}
)

// importFile names the machine of another tool's file M. Those of several pictures are M1, M2 and so on.
func (e *evaluator) importFile(f format.Format, data []byte) {
	options := format.Options{
		Reads: readsOfSetting[e.reading.Reads],
		Zero:  zeroOfSetting[e.reading.Zero],
		Start: e.marks.start,
		Final: e.marks.final,

		Picture: e.files.picture,
		Macros:  e.files.preambles(e.settings),
		Include: e.files.include,
	}
	e.marks = givenMarks{}
	docs, err := format.ReadAll(e.ctx, f, data, options)
	if err != nil || f == format.TikZ || len(docs[0].Warnings) > 0 {
		e.src.text, _, _ = textfile.Decode(data) // only to quote from
	}
	if note, isPlaced := errors.AsType[*format.Note](err); isPlaced {
		e.src.errorFromNote(textfile.Note(*note))
		return
	}
	if err != nil {
		message, hint := explainError("it", err)
		e.src.errorAt(nowhere, hint, "%s", message)
		return
	}
	e.relayWarnings(f, docs)
	for _, doc := range docs {
		name := subjectName
		if len(docs) > 1 {
			name += doc.Picture
		}
		imported := machineOfDocument(doc)
		e.machines.hints[doc.Automaton] = importedHints(doc)
		e.values[name] = imported
		e.machines.register(name, imported, nowhere)
		if len(docs) > 1 {
			e.addPictureFigure(doc.Picture, imported)
		}
	}
}

// relayWarnings passes on a screenful, or all those of a LaTeX file, whose reader bounds each picture's.
func (e *evaluator) relayWarnings(f format.Format, docs []*format.Document) {
	for _, doc := range docs {
		warnings := doc.Warnings
		if f != format.TikZ {
			warnings = warnings[:min(len(warnings), maxDiagnostics)]
		}
		for _, note := range warnings {
			e.src.warnFromNote(textfile.Note(note))
		}
	}
}

func machineOfDocument(doc *format.Document) machine {
	if doc.Machine != nil {
		return machineValue{doc.Machine}
	}
	return automatonValue{doc.Automaton}
}

func importedHints(doc *format.Document) *render.Hints {
	hints := &render.Hints{States: map[fsm.State]render.Options{}, Source: map[fsm.State][2]float64{}}
	for s, label := range doc.Labels {
		hints.States[s] = render.Options{"label": label}
	}
	for s, at := range doc.Positions {
		hints.Source[s] = [2]float64{at.X, at.Y}
	}
	addDrawing(hints, doc.Drawing)
	return hints
}
