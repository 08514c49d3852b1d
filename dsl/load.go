package dsl

import (
	"errors"
	"path/filepath"
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

var loadPath = textParameter("path")

// readingFunctions read other files.
func readingFunctions() []function {
	return []function{
		{
			"load", "reads a file, relative to this one",
			takes(loadPath), body{result: automatonKind, reads: true, run: load},
		},
	}
}

// load reports its mistakes itself, as there may be several.
func load(c *call) (value, error) { return c.evaluator.load(loadPath.of(c), c.at), nil }

// maxLoadDepth allows a file to load one that loads another, and bounds the fan-out.
const maxLoadDepth = 4

func (e *evaluator) load(path string, at syntax.Span) value {
	path = textfile.Find(e.folder, path)
	loaded := e.runFile(path, at)
	if loaded == nil {
		return nil
	}
	subject, err := loaded.subject()
	if err != nil {
		e.src.errorAt(at, "", "load needs a file with one automaton, and %s %v", path, err)
		return nil
	}
	graph := subject.machine.graph()
	hints := *loaded.hints[graph]
	hints.Name = ""
	e.hints[graph] = &hints
	return subject.machine
}

// runFile evaluates another file for the call at a span. It returns nil after a mistake.
func (e *evaluator) runFile(path string, at syntax.Span) *evaluator {
	loading := append(slices.Clone(e.loading), filepath.Clean(e.src.name))
	if slices.Contains(loading, path) || len(loading) > maxLoadDepth {
		e.src.errorAt(at, "", "cannot load %s: files load each other in a circle, or more than %d deep",
			path, maxLoadDepth)
		return nil
	}
	config := Config{Set: render.Options{}, ReadFile: e.config.ReadFile}
	if config.ReadFile == nil {
		config.ReadFile = textfile.Read
	}
	if reads := e.settings["reads"]; reads != "" {
		config.Set["reads"] = reads
	}
	data, err := config.ReadFile(path)
	if err != nil {
		e.src.errorAt(at, "a path is relative to the file that loads it",
			"cannot load %s: %v", path, textfile.Cause(err))
		return nil
	}
	inner := newEvaluator(e.ctx, path, config)
	inner.loading = loading
	program, err := inner.run(data)
	if err != nil {
		diagnostics, _ := errors.AsType[Diagnostics](err)
		e.relay(diagnostics, at)
		return nil
	}
	e.relay(program.Warnings, at)
	return inner
}

// relay reports a loaded file's diagnostics at the call, with their own places.
func (e *evaluator) relay(inner Diagnostics, at syntax.Span) {
	for _, d := range inner {
		report := e.src.errorAt
		if d.Warning {
			report = e.src.warnAt
		}
		report(at, d.Hint, "%s: %s", d.place(), d.Message)
	}
}

// importFile names the automaton of another tool's file M.
func (e *evaluator) importFile(f format.Format, data []byte) {
	doc, err := format.Read(e.ctx, f, data, e.reads())
	if err != nil || len(doc.Warnings) > 0 {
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
	for _, note := range doc.Warnings[:min(len(doc.Warnings), maxDiagnostics)] {
		e.src.warnFromNote(textfile.Note(note))
	}
	imported := automatonValue{doc.Automaton}
	e.hints[doc.Automaton] = importedHints(doc)
	e.values[subjectName] = imported
	e.register(subjectName, imported, nowhere)
}

func (e *evaluator) reads() format.Reads {
	switch e.settings["reads"] {
	case "word":
		return format.ReadsWord
	case "symbol":
		return format.ReadsSymbol
	}
	return format.ReadsAuto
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
