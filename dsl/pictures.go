package dsl

import (
	"fmt"
	"maps"
	"path/filepath"
	"strconv"
	"strings"

	"fsmfig/fsm/format"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// This file has what only the pictures of a LaTeX file need.

// pictureName spells the argument picture=, which is a number or a text.
func pictureName(v value) string {
	if number, isNumber := v.(numberValue); isNumber {
		return number.Text(10)
	}
	return v.(textValue).String()
}

// include reads a file that a LaTeX source names.
func (f *files) include(name string) ([]byte, error) { return f.read(textfile.Find(f.folder, name)) }

// preambles lists the files of the option macros.
func (f *files) preambles(settings render.Options) []string {
	if settings[macrosOption] == "" {
		return nil
	}
	return strings.Split(settings[macrosOption], "\n")
}

// seenFrom respells paths, which are one to a line, as a file that the source loads would name them.
func (f *files) seenFrom(loaded, paths string) string {
	var respelt []string
	for path := range strings.SplitSeq(paths, "\n") {
		if relative, err := filepath.Rel(filepath.Dir(loaded), textfile.Find(f.folder, path)); err == nil {
			path = relative
		}
		respelt = append(respelt, path)
	}
	return strings.Join(respelt, "\n")
}

// addPictureFigure makes a figure of one of several pictures, and names it by its number.
func (e *evaluator) addPictureFigure(picture string, m machine) {
	f := e.newFigure(nowhere)
	f.Name = picture
	e.files.hasPictures = true
	f.beginRow()
	f.add(m.panel(), nowhere)
	e.figures = append(e.figures, f)
}

// pictureHint puts the first picture's number into some advice, if the source has several. Otherwise it returns "".
func (e *evaluator) pictureHint(advice string) string {
	if !e.files.hasPictures {
		return ""
	}
	name := e.figures[0].Name
	if _, err := strconv.Atoi(name); err != nil {
		name = strconv.Quote(name)
	}
	return fmt.Sprintf(advice, name)
}

func addDrawing(hints *render.Hints, d format.Drawing) {
	for s, options := range d.States {
		if hints.States[s] == nil {
			hints.States[s] = render.Options{}
		}
		maps.Copy(hints.States[s], options)
	}
	hints.Edges = asOptions(d.Edges)
	hints.SourceStates = asOptions(d.SourceStates)
	hints.SourceEdges = asOptions(d.SourceEdges)
	for _, g := range d.Groups {
		hints.Groups = append(hints.Groups, render.Group{States: g.States, Options: g.Options})
	}
	for _, text := range d.Notes {
		hints.Notes = append(hints.Notes, render.Note{Text: text})
	}
}

func asOptions[K comparable](plain map[K]map[string]string) map[K]render.Options {
	options := make(map[K]render.Options, len(plain))
	for key, values := range plain {
		options[key] = values
	}
	return options
}
