package dsl

import (
	"fmt"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/texmacro"
	"fsmfig/internal/textfile"
)

// macrosOption names the LaTeX files whose macros a figure's mathematics may use.
const macrosOption = "macros"

// maxMacroFile is the size of a long book's source.
const maxMacroFile = 4 * megabyte

// attachMacros gives each figure the text of its macro files. One that the source did not name came with the run.
func (e *evaluator) attachMacros() {
	for _, f := range e.figures {
		f.Macros = e.files.macros(f.Options[macrosOption], e.src, nowhere)
	}
}

// macros returns the text of the files that an option lists, one to a line. Each is read, and reported, only once.
func (f *files) macros(paths string, src *source, at syntax.Span) []string {
	// The figures of a loaded file are not drawn.
	if paths == "" || len(f.loading) > 0 {
		return nil
	}
	var texts []string
	for path := range strings.SplitSeq(paths, "\n") {
		text, known := f.macroTexts[path]
		if !known {
			text = f.macroFile(textfile.Find(f.folder, path), src, at)
			f.macroTexts[path] = text
		}
		texts = append(texts, text)
	}
	return texts
}

func (f *files) macroFile(path string, src *source, at syntax.Span) string {
	data, err := f.read(path)
	if err != nil {
		src.errorAt(at, "a path is relative to the file that names it",
			"cannot read the macros in %s: %v", path, textfile.Cause(err))
		return ""
	}
	text, defined, err := checkMacros(data)
	switch {
	case err != nil:
		src.errorAt(at, "", "cannot read the macros in %s: %v", path, err)
	case !defined:
		src.warnAt(at, `name the file that has the \newcommand lines; \input is not followed`,
			"%s defines no macro", path)
	}
	return text
}

// checkMacros decodes a LaTeX file, and reports whether it defines anything.
func checkMacros(data []byte) (text string, defined bool, err error) {
	if len(data) > maxMacroFile {
		return "", false, fmt.Errorf("it is over the limit of %d MB", maxMacroFile/megabyte)
	}
	text, _, err = textfile.Decode(data)
	if err != nil {
		return "", false, err
	}
	var macros texmacro.Set
	err = macros.Read(text)
	return text, !macros.Empty(), err
}
