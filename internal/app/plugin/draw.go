package plugin

import (
	"context"
	"encoding/json"
	"errors"
	"path/filepath"
	"strings"

	"fsmfig/dsl"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// inlineName stands for a source that is in the document. It has no folder, so
// that load reads from where the document is built, as LaTeX and pandoc do.
const inlineName = "<figure>.fsm"

// dependency is a file that a figure was drawn from, or that was looked for.
type dependency struct {
	path  string
	data  []byte
	found bool
}

// picture is one figure, laid out.
type picture struct {
	*render.Drawing
	Frames int
	// Width is in points.
	Width float64
}

// job is the drawing of one request.
type job struct {
	*Request
	// folder is where the document is built.
	folder string
	chosen settings

	pictures     []picture
	dependencies []dependency
	// diagnostics have their places in the document, or in the files that it names.
	diagnostics dsl.Diagnostics
}

func (r *Request) draw(ctx context.Context, folder string) *job {
	j := &job{Request: r, folder: folder}
	if err := j.run(ctx); err != nil {
		j.fail(err)
	}
	return j
}

func (j *job) run(ctx context.Context) error {
	settings, source, err := j.settings()
	if err != nil {
		return err
	}
	j.chosen = settings
	name, data, err := j.text(source)
	if err != nil {
		return err
	}
	program, err := dsl.Run(ctx, name, data, dsl.Config{Set: settings.options, ReadFile: j.read})
	if err != nil {
		return err
	}
	j.note(program.Warnings)
	figures, err := settings.choice.Figures(ctx, program, name)
	if err != nil {
		return err
	}
	for _, f := range figures {
		f.Options = j.withHabits(f.Options)
		if err := j.drawFigure(ctx, f); err != nil {
			return err
		}
	}
	return nil
}

// text returns what is to be evaluated. A source in the document gets empty lines
// before it, so that every message speaks of the document's lines.
func (j *job) text(source string) (name string, data []byte, err error) {
	if j.input == "" {
		return inlineName, []byte(strings.Repeat("\n", max(0, j.line-1)) + source), nil
	}
	data, err = j.read(j.input)
	if err != nil {
		return "", nil, dsl.Diagnostics{{File: j.input, Message: "cannot be read: " + err.Error()}}
	}
	return j.input, data, nil
}

func (j *job) read(path string) ([]byte, error) {
	data, err := textfile.Read(textfile.Join(j.folder, path))
	j.dependencies = append(j.dependencies, dependency{filepath.ToSlash(path), data, err == nil})
	return data, err
}

func (j *job) drawFigure(ctx context.Context, f *dsl.Figure) error {
	drawing, warnings, err := f.Draw(ctx)
	j.note(warnings)
	if err != nil {
		return err
	}
	geometry, err := drawing.Encode(render.JSON)
	if err != nil {
		return err
	}
	// The geometry has no key frames if there is one.
	p := picture{Drawing: drawing, Frames: 1}
	if err := json.Unmarshal(geometry[0], &p); err != nil {
		return err
	}
	j.pictures = append(j.pictures, p)
	return nil
}

// fail notes the error that ends the job.
func (j *job) fail(err error) {
	j.pictures = nil
	diagnostics, ok := errors.AsType[dsl.Diagnostics](err)
	if !ok {
		diagnostics = dsl.Diagnostics{{File: inlineName, Message: err.Error()}}
	}
	j.note(diagnostics)
}

// note gives each diagnostic a line of the document. One about another file keeps its own place in its message.
func (j *job) note(diagnostics dsl.Diagnostics) {
	for _, d := range diagnostics {
		if d.File != inlineName {
			place, _ := strings.CutSuffix(dsl.Diagnostic{File: d.File, Line: d.Line, Column: d.Column}.String(), " ")
			d.Message = place + " " + d.Message
			d.Line = 0
		}
		if d.Line == 0 {
			d.Line = j.line
			d.Column = 1
		}
		d.File = j.Document
		j.diagnostics = append(j.diagnostics, d)
	}
}

// Outcome is what a request gives.
type Outcome struct {
	Files []File
	// Diagnostics holds the warnings, and the mistakes if Failed.
	Diagnostics dsl.Diagnostics
	Failed      bool
}

func (j *job) outcome(files []File) Outcome {
	return Outcome{Files: files, Diagnostics: j.diagnostics, Failed: j.pictures == nil}
}
