package dsl

import (
	"errors"
	"path/filepath"
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// importFile names the automaton of another tool's file M.
func (e *evaluator) importFile(f format.Format, data []byte) {
	reads := map[string]format.Reads{"word": format.ReadsWord, "symbol": format.ReadsSymbol}[e.settings["reads"]]
	doc, err := format.Read(e.ctx, f, data, reads)
	if err != nil || len(doc.Warnings) > 0 {
		e.src.text, _, _ = textfile.Decode(data) // only to quote from
	}
	if note, ok := errors.AsType[*format.Note](err); ok {
		e.src.mistakes, e.src.diagnostics = 1, Diagnostics{e.src.fromNote(textfile.Note(*note), false)}
		return
	} else if err != nil {
		message, hint := explainError("it", err)
		e.src.errorAt(nowhere, hint, "%s", message)
		return
	}
	for _, note := range doc.Warnings[:min(len(doc.Warnings), maxDiagnostics)] {
		e.src.diagnostics = append(e.src.diagnostics, e.src.fromNote(textfile.Note(note), true))
	}
	hints := &render.Hints{States: map[fsm.State]render.Options{}, Source: map[fsm.State][2]float64{}}
	for s, label := range doc.Labels {
		hints.States[s] = render.Options{"label": label}
	}
	for s, at := range doc.Positions {
		hints.Source[s] = [2]float64{at.X, at.Y}
	}
	e.hints[doc.Automaton], e.values["M"] = hints, value{kind: automatonKind, automaton: doc.Automaton}
	e.register("M", doc.Automaton, nowhere)
}

// maxLoadDepth allows a file to load one that loads another, and bounds the fan-out.
const maxLoadDepth = 4

func (e *evaluator) load(path string, at extent) value {
	if !filepath.IsAbs(path) {
		path = filepath.Join(e.folder, path)
	}
	loading := append(slices.Clone(e.loading), filepath.Clean(e.src.name))
	if slices.Contains(loading, path) || len(loading) > maxLoadDepth {
		e.src.errorAt(at, "", "cannot load %s: files load each other in a circle, or more than %d deep", path, maxLoadDepth)
		return value{}
	}
	read := e.config.ReadFile
	if read == nil {
		read = textfile.Read
	}
	data, err := read(path)
	if err != nil {
		e.src.errorAt(at, "a path is relative to the file that loads it", "cannot load %s: %v", path, textfile.Cause(err))
		return value{}
	}
	config := Config{Set: render.Options{}, ReadFile: read}
	if reads := e.settings["reads"]; reads != "" {
		config.Set["reads"] = reads
	}
	loaded, err := run(e.ctx, path, data, config, loading)
	if err != nil {
		inner, _ := errors.AsType[Diagnostics](err)
		e.relay(inner, at)
		return value{}
	}
	e.relay(loaded.Warnings, at)
	subject, err := loaded.evaluator.subject()
	if err != nil {
		e.src.errorAt(at, "", "load needs a file with one automaton, and %s %v", path, err)
		return value{}
	}
	hints := *loaded.evaluator.hints[subject.automaton]
	hints.Name, e.hints[subject.automaton] = "", &hints
	return value{kind: automatonKind, automaton: subject.automaton}
}

// relay reports a loaded file's diagnostics at the call, with their own places.
func (e *evaluator) relay(inner Diagnostics, at extent) {
	for _, d := range inner {
		report := e.src.errorAt
		if d.Warning {
			report = e.src.warnAt
		}
		report(at, d.Hint, "%s: %s", d.place(), d.Message)
	}
}
