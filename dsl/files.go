package dsl

import (
	"context"
	"errors"
	"path/filepath"
	"slices"

	"fsmfig/fsm/format"
	"fsmfig/internal/textfile"
)

// files reads the other files that a source names: those that it loads, and its macros.
type files struct {
	// folder is that of the source.
	folder string
	read   func(path string) ([]byte, error)
	// loading lists the files whose load calls led here.
	loading []string
	// macroTexts is keyed by the path as it is written.
	macroTexts map[string]string
	// picture is the one that a call of load has chosen, if the source is a LaTeX file.
	picture string
	// hasPictures says that the source is one with several, each of which is a figure.
	hasPictures bool
}

func newFiles(sourceName string, config Config) *files {
	f := &files{folder: textfile.Folder(sourceName), read: config.ReadFile, macroTexts: map[string]string{}}
	if f.read == nil {
		f.read = textfile.Read
	}
	return f
}

// maxLoadDepth allows a file to load one that loads another, and bounds the fan-out.
const maxLoadDepth = 4

// runFile evaluates the file that src loads. It returns nil after a mistake.
func (f *files) runFile(ctx context.Context, request loadRequest, src *source) *evaluator {
	path := request.path
	at := request.at
	loading := append(slices.Clone(f.loading), filepath.Clean(src.name))
	if slices.Contains(loading, path) || len(loading) > maxLoadDepth {
		src.errorAt(at, "", "cannot load %s: files load each other in a circle, or more than %d deep",
			path, maxLoadDepth)
		return nil
	}
	data, err := f.read(path)
	if err != nil {
		src.errorAt(at, "a path is relative to the file that loads it",
			"cannot load %s: %v", path, textfile.Cause(err))
		return nil
	}
	if found, _ := format.Detect(path, data); request.picture != "" && found != format.TikZ {
		src.errorAt(at, "", "picture= chooses among the pictures of a LaTeX file, and %s is none", path)
		return nil
	}
	inner := newEvaluator(ctx, path, Config{Set: request.settings, ReadFile: f.read})
	inner.files.loading = loading
	inner.files.picture = request.picture
	inner.marks = request.marks
	program, err := inner.run(data)
	if err != nil {
		diagnostics, _ := errors.AsType[Diagnostics](err)
		src.relay(diagnostics, at)
		return nil
	}
	src.relay(program.Warnings, at)
	return inner
}
