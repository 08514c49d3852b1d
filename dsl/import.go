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
	}
	zeroOfSetting = map[option.Zero]format.Zero{
		option.EpsilonZero: format.ZeroEpsilon,
		option.SymbolZero:  format.ZeroSymbol,
	}
)

// importFile names the machine of another tool's file M.
func (e *evaluator) importFile(f format.Format, data []byte) {
	options := format.Options{
		Reads: readsOfSetting[e.reading.Reads],
		Zero:  zeroOfSetting[e.reading.Zero],
		Start: e.marks.start,
		Final: e.marks.final,
	}
	e.marks = givenMarks{}
	docs, err := format.ReadAll(e.ctx, f, data, options)
	if err != nil || len(docs[0].Warnings) > 0 {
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
	doc := docs[0]
	for _, note := range doc.Warnings[:min(len(doc.Warnings), maxDiagnostics)] {
		e.src.warnFromNote(textfile.Note(note))
	}
	imported := machineOfDocument(doc)
	e.machines.hints[doc.Automaton] = importedHints(doc)
	e.values[subjectName] = imported
	e.machines.register(subjectName, imported, nowhere)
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
	return hints
}
