package paint

import (
	"fmt"
	"slices"
	"strings"
)

// tikzLibrary is a library that a picture needs.
type tikzLibrary struct {
	name  string
	parts []libraryPart
}

// libraryPart is some of the files that a library loads.
type libraryPart struct {
	// probe is a macro that they define, and marks are those by which TikZ remembers having loaded them.
	probe string
	marks []string
}

func tikzMark(library string) string { return "tikz@library@" + library + "@loaded" }

// bothMarks is for a library of TikZ that loads pgf's of the same name.
func bothMarks(library string) []string {
	return []string{tikzMark(library), "pgf@library@" + library + "@loaded"}
}

var (
	automataLibrary = tikzLibrary{name: "automata", parts: []libraryPart{
		{probe: "tikz@initial@compute@left", marks: []string{tikzMark("automata")}},
		{probe: "pgfk@/pgf/rectangle split parts", marks: bothMarks("shapes.multipart")},
	}}
	arrowsLibrary = tikzLibrary{name: "arrows.meta", parts: []libraryPart{
		{probe: "pgf@ar@code@Stealth", marks: []string{tikzMark("arrows.meta")}},
	}}
	stadiumLibrary = tikzLibrary{name: "shapes.misc", parts: []libraryPart{
		{probe: "pgfk@/pgf/rounded rectangle arc length", marks: bothMarks("shapes.misc")},
	}}
	fitLibrary = tikzLibrary{name: "fit", parts: []libraryPart{
		{probe: "pgfk@/tikz/fit/.@cmd", marks: []string{tikzMark("fit")}},
	}}
	decorationsLibrary = tikzLibrary{name: "decorations.pathmorphing", parts: []libraryPart{
		{probe: "tikz@dec@trans", marks: []string{tikzMark("decorations")}},
		{probe: "pgf@decorate@@snake@initial", marks: bothMarks("decorations.pathmorphing")},
	}}
)

func (w *tikzWriter) require(library tikzLibrary) {
	if !slices.ContainsFunc(w.libraries, func(l tikzLibrary) bool { return l.name == library.name }) {
		w.libraries = append(w.libraries, library)
	}
}

func useLibraries(libraries []tikzLibrary) string {
	var names []string
	for _, l := range libraries {
		names = append(names, l.name)
	}
	return `\usetikzlibrary{` + strings.Join(names, ", ") + "}"
}

// loadLibraries loads libraries for the rest of a group, in the middle of a document.
//
// A library loaded in a group ends with it, and yet TikZ would never load it
// again. So each that is missing is marked as not loaded, before the figure and
// after it. The spaces and blank lines in its file must not reach the page.
func loadLibraries(libraries []tikzLibrary) string {
	lines := []string{`\gdef\fsmforget{%`}
	for _, l := range libraries {
		for _, part := range l.parts {
			line := `  \ifcsname ` + part.probe + `\endcsname\else`
			for _, mark := range part.marks {
				line += `\global\expandafter\let\csname ` + mark + `\endcsname\relax`
			}
			lines = append(lines, line+`\fi`)
		}
	}
	use := useLibraries(libraries)
	lines = append(lines,
		`}\fsmforget\aftergroup\fsmforget`,
		`\let\fsmpar\par\let\par\relax\nullfont`+use+`\selectfont\let\par\fsmpar`)
	advice := fmt.Sprintf("%% With %s in the preamble, the next %d lines can go.\n", use, len(lines))
	return advice + strings.Join(lines, "\n") + "\n"
}
