package dsl

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

var (
	loadPath  = textParameter("path")
	loadStart = byName(wordParameter("start"), `"p"`)
	loadFinal = byName(wordParameter("final"), `"q r"`)
	// loadOptions are the options that a loaded file is read by. A call may set them for its own file.
	loadOptions = []typed[string]{
		choiceParameter("reads", "auto", "word", "symbol"),
		choiceParameter("zero", "auto", "epsilon", "symbol"),
	}
)

// readingFunctions read other files.
func readingFunctions() []function {
	return []function{
		{
			"load", "reads a file, relative to this one; start= and final= replace its own",
			takes(loadPath, loadStart, loadFinal, loadOptions[0], loadOptions[1]),
			body{result: automatonKind, reads: true, run: load},
		},
	}
}

// load reports its mistakes itself, as there may be several.
func load(c *call) (value, error) {
	e := c.evaluator
	request := loadRequest{path: textfile.Find(e.folder, loadPath.of(c)), settings: render.Options{}, at: c.at}
	for _, p := range loadOptions {
		if setting := cmp.Or(p.of(c), e.settings[p.name]); setting != "" {
			request.settings[p.name] = setting
		}
	}
	if loadStart.given(c) {
		request.marks.start = []string{loadStart.of(c)}
	}
	if loadFinal.given(c) {
		request.marks.final = []string{loadFinal.of(c)}
	}
	return e.load(request), nil
}

// loadRequest is a call of load.
type loadRequest struct {
	path     string
	settings render.Options
	marks    givenMarks
	at       syntax.Span
}

// maxLoadDepth allows a file to load one that loads another, and bounds the fan-out.
const maxLoadDepth = 4

func (e *evaluator) load(request loadRequest) value {
	loaded := e.runFile(request)
	if loaded == nil {
		return nil
	}
	subject, err := loaded.subject()
	if err != nil {
		e.src.errorAt(request.at, "", "load needs a file with one automaton, and %s %v", request.path, err)
		return nil
	}
	m := subject.machine
	hints := loaded.hintsFor(m.graph())
	if loaded.marks.areGiven() {
		m, err = e.withMarks(m, loaded.marks)
		if err != nil {
			e.src.errorAt(request.at, "", "%s: %v", request.path, err)
			return nil
		}
	}
	hints.Name = ""
	e.hints[m.graph()] = &hints
	return m
}

// runFile evaluates another file. It returns nil after a mistake.
func (e *evaluator) runFile(request loadRequest) *evaluator {
	path := request.path
	at := request.at
	loading := append(slices.Clone(e.loading), filepath.Clean(e.src.name))
	if slices.Contains(loading, path) || len(loading) > maxLoadDepth {
		e.src.errorAt(at, "", "cannot load %s: files load each other in a circle, or more than %d deep",
			path, maxLoadDepth)
		return nil
	}
	config := Config{Set: request.settings, ReadFile: e.config.ReadFile}
	if config.ReadFile == nil {
		config.ReadFile = textfile.Read
	}
	data, err := config.ReadFile(path)
	if err != nil {
		e.src.errorAt(at, "a path is relative to the file that loads it",
			"cannot load %s: %v", path, textfile.Cause(err))
		return nil
	}
	inner := newEvaluator(e.ctx, path, config)
	inner.loading = loading
	inner.marks = request.marks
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
