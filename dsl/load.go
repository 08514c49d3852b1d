package dsl

import (
	"cmp"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

var (
	loadPath    = textParameter("path")
	loadStart   = byName(wordParameter("start"), `"p"`)
	loadFinal   = byName(wordParameter("final"), `"q r"`)
	loadPicture = byName(newParameter("picture", pictureName, numberKind, textKind), "2")
	loadMacros  = byName(textParameter(macrosOption), `"main.tex"`)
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
			takes(loadPath, loadStart, loadFinal, loadPicture, loadMacros, loadOptions[0], loadOptions[1]),
			body{result: automatonKind, reads: true, run: load},
		},
	}
}

// load reports its mistakes itself, as there may be several.
func load(c *call) (value, error) {
	e := c.evaluator
	request := loadRequest{path: textfile.Find(e.files.folder, loadPath.of(c)), settings: render.Options{}, at: c.at}
	for _, p := range loadOptions {
		if setting := cmp.Or(p.of(c), e.settings[p.name]); setting != "" {
			request.settings[p.name] = setting
		}
	}
	request.picture = loadPicture.of(c)
	if paths := cmp.Or(loadMacros.of(c), e.settings[macrosOption]); paths != "" {
		request.settings[macrosOption] = e.files.seenFrom(request.path, paths)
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
	picture  string
	at       syntax.Span
}

func (e *evaluator) load(request loadRequest) value {
	loaded := e.files.runFile(e.ctx, request, e.src)
	if loaded == nil {
		return nil
	}
	subject, err := loaded.machines.subject()
	if err != nil {
		hint := loaded.pictureHint("choose one, as in load(…, picture=%s)")
		e.src.errorAt(request.at, hint, "load needs a file with one automaton, and %s %v", request.path, err)
		return nil
	}
	m := subject.machine
	hints := loaded.machines.hints.of(m.graph())
	if loaded.marks.areGiven() {
		m, err = e.exporter().withMarks(m, loaded.marks)
		if err != nil {
			e.src.errorAt(request.at, "", "%s: %v", request.path, err)
			return nil
		}
	}
	hints.Name = ""
	e.machines.hints[m.graph()] = &hints
	return m
}
