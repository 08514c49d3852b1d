package tikz

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"fsmfig/internal/textfile"
)

// This file follows a document into the files that it names.

// fileName reads {name}, or a name up to a space.
func fileName(in *cursor) string {
	if in.peek() == '{' {
		return strings.Trim(in.word(), `"`)
	}
	return in.takeWhile(func(b byte) bool { return !strings.ContainsRune(blanks+`\}`, rune(b)) })
}

func (d *document) include(in *cursor, command string, at place) {
	in.optional()
	name := fileName(in)
	if strings.HasSuffix(command, "import") {
		name = path.Join(name, fileName(in))
	}
	if expanded, err := d.macros.Expand(name); err == nil {
		name = expanded
	}
	included, err := d.open(name, ".tex", at)
	if err == nil {
		d.walkFile(included)
	} else if command != "InputIfFileExists" && !d.isPreamble {
		d.doubts.add(at, "cannot read %.80s, whose pictures and macros are missed: %v", name, err)
	}
}

func (d *document) walkFile(f *texFile) {
	d.including = append(d.including, f.name)
	d.walk(cursorAt(f, 0, len(f.text)))
	d.including = d.including[:len(d.including)-1]
}

// usePackages reads the packages and the class that lie beside the file. Those of the TeX system are not there.
func (d *document) usePackages(in *cursor, command string, at place) {
	options := in.optional()
	extension := ".sty"
	if strings.HasSuffix(strings.ToLower(command), "class") {
		extension = ".cls"
	}
	for name := range strings.SplitSeq(in.word(), ",") {
		name = strings.TrimSpace(name)
		if name == "subfiles" && options != "" && len(d.including) == 0 {
			_ = d.preamble(options, ".tex", at) // as for the root comment
		} else {
			_ = d.preamble(name+extension, "", at)
		}
	}
}

// preamble reads a file's definitions, once, up to \begin{document}.
func (d *document) preamble(name, extension string, at place) error {
	if d.packages[name] {
		return nil
	}
	d.packages[name] = true
	f, err := d.open(name, extension, at)
	if err != nil {
		return err
	}
	outer := d.isPreamble
	d.isPreamble = true
	d.walkFile(f)
	d.isPreamble = outer
	return nil
}

// open reads a file, with the extension added if the name lacks it, and else as named.
func (d *document) open(name, extension string, at place) (*texFile, error) {
	d.includes++
	switch {
	case d.source.Options.Include == nil:
		return nil, errors.New("no other file can be read here")
	case d.includes > maxIncludes || d.included > maxIncluded:
		return nil, fmt.Errorf("the limit is %d files and %d MB", maxIncludes, maxIncluded>>20)
	case len(d.including) >= maxIncludeDepth:
		return nil, fmt.Errorf("files include each other past the limit of %d deep", maxIncludeDepth)
	}
	var err error
	for _, candidate := range d.candidates(name, extension, at) {
		if slices.Contains(d.including, candidate) {
			return nil, errors.New("files include each other in a circle")
		}
		var data []byte
		data, err = d.source.Options.Include(candidate)
		if err != nil {
			continue
		}
		d.included += len(data)
		written, _, err := textfile.Decode(data)
		return newTeXFile(candidate, written, at.outermost()), err
	}
	return nil, textfile.Cause(err)
}

// candidates are relative to the file that is read, as TeX has it, and then to the one that names them.
func (d *document) candidates(name, extension string, at place) []string {
	names := []string{path.Clean(name)}
	if extension != "" && path.Ext(name) == "" {
		names[0] += extension
	} else if extension != "" && path.Ext(name) != extension {
		names = append(names, names[0]+extension)
	}
	if folder := path.Dir(at.file.name); folder != "." && !path.IsAbs(name) {
		names = append(names, path.Join(folder, names[0]))
	}
	return names
}
