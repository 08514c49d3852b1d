// Package tikz reads the automata in a LaTeX file's TikZ pictures. It runs no TeX.
//
// A document is walked for its definitions and pictures. An interpreter turns
// each picture into a drawing of nodes and strokes. A graph takes those for
// states and edges, and a reading finds the machine in the edges' labels.
package tikz

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
	"fsmfig/internal/textfile"
)

var opening = file.Pattern(`^(\s|%.*\n)*\\(documentclass|begin\{(tikzpicture|figure|center)|begingroup|tikzset|` +
	`tikzstyle|usetikzlibrary|usepackage|newcommand)`)

// Sniff reports whether a text begins as a LaTeX file does.
func Sniff(head string) bool { return opening().MatchString(head) }

const (
	// mostDoubts is how many messages one picture gets in full. The lines of the others are listed.
	mostDoubts = 8
	// maxMachines is far past a course, and each becomes a figure.
	maxMachines = 1000
)

// reporter turns a document's pictures into machines and messages.
type reporter struct {
	source *file.Source
	// isAlone says that the file has only one picture, whose number need not be said.
	isAlone bool
}

// Read returns the machine of the picture that the options choose, or else that of each picture which has one.
func Read(source *file.Source) ([]*file.Document, error) {
	d := newDocument(source)
	d.read()
	if err := source.Context().Err(); err != nil {
		return nil, err
	}
	r := reporter{source: source, isAlone: len(d.pictures) == 1}
	r.report("", d.doubts.list)
	if len(d.pictures) == 0 {
		return nil, r.failure(d, "there is no tikzpicture in it")
	}
	if source.Options.Picture != "" {
		return r.chosen(d.pictures, source.Options.Picture)
	}
	return r.all(d)
}

// failure is an error about the whole file, with the first thing that may explain it.
func (r reporter) failure(d *document, message string) error {
	doubts := d.doubts.list
	for _, p := range d.pictures {
		if p.failure != nil {
			return r.errorAt(*p.failure, r.prefix(p, "")+"the TikZ is not read: ")
		}
		doubts = slices.Concat(doubts, p.doubts.list[:min(1, len(p.doubts.list))])
	}
	if len(doubts) > 0 {
		return r.errorAt(doubts[0], message+"; ")
	}
	return r.source.Errorf(file.WholeFile, "%s", message)
}

func (r reporter) all(d *document) ([]*file.Document, error) {
	var docs []*file.Document
	var passed []string
	for _, p := range d.pictures {
		if len(docs) >= maxMachines {
			const message = "there are more than the limit of %d automata; choose one with picture="
			return nil, r.source.Errorf(p.at.outermost(), message, maxMachines)
		}
		if p.failure != nil {
			r.report(r.prefix(p, "")+"it is not read: ", []doubt{*p.failure})
			continue
		}
		found, err := r.machines(p, "", false)
		if err != nil {
			return nil, err
		}
		docs = append(docs, found...)
		if found == nil {
			passed = append(passed, strconv.Itoa(p.number))
			r.reportHidden(p)
		}
	}
	switch {
	case docs == nil && r.isAlone:
		return nil, r.failure(d, "its TikZ picture is no automaton")
	case docs == nil:
		return nil, r.failure(d, fmt.Sprintf("none of its %d TikZ pictures is an automaton", len(d.pictures)))
	case len(passed) == 1:
		r.source.Warnf(file.WholeFile, "1 of %d pictures is no automaton, and is passed over: number %s",
			len(d.pictures), passed[0])
	case len(passed) > 1:
		r.source.Warnf(file.WholeFile, "%d of %d pictures are no automata, and are passed over: numbers %s",
			len(passed), len(d.pictures), spelling.List(passed, "and"))
	}
	return docs, nil
}

// reportHidden says what is not understood of a picture that is passed over, if it has the words of an automaton.
func (r reporter) reportHidden(p *sighting) {
	if p.mentionsStates {
		r.report(r.prefix(p, ""), p.doubts.list[:min(1, len(p.doubts.list))])
	}
}

var pictureNumber = file.Pattern(`^(-?\d+)([a-z]*)$`)

// chosen reads one picture, by its figure's label, or by its number and perhaps the letter of a part.
func (r reporter) chosen(pictures []*sighting, choice string) ([]*file.Document, error) {
	isOther := func(p *sighting) bool { return !slices.Contains(p.labels, choice) }
	candidates := slices.DeleteFunc(slices.Clone(pictures), isOther)
	letter := ""
	if match := pictureNumber().FindStringSubmatch(choice); match != nil && len(candidates) == 0 {
		number, _ := strconv.Atoi(match[1])
		if number < 1 || number > len(pictures) {
			const message = "there is no picture %s; its TikZ pictures are numbered from 1 to %d"
			return nil, r.source.Errorf(file.WholeFile, message, match[1], len(pictures))
		}
		candidates = pictures[number-1 : number]
		letter = match[2]
	}
	if len(candidates) == 0 {
		return nil, r.noLabel(pictures, choice)
	}
	var docs []*file.Document
	for _, p := range candidates {
		if p.failure != nil {
			return nil, r.errorAt(*p.failure, r.prefix(p, "")+"the TikZ is not read: ")
		}
		found, err := r.machines(p, letter, len(candidates) == 1)
		if err != nil {
			return nil, err
		}
		docs = append(docs, found...)
	}
	if docs == nil {
		p := candidates[0]
		message := fmt.Sprintf("the TikZ picture %s is no automaton", choice)
		if len(p.doubts.list) > 0 {
			return nil, r.errorAt(p.doubts.list[0], message+"; ")
		}
		return nil, r.errorAt(doubt{p.at, message}, "")
	}
	return docs, nil
}

func (r reporter) noLabel(pictures []*sighting, choice string) error {
	var labels []string
	for _, p := range pictures {
		labels = append(labels, p.labels...)
	}
	hint := "give a picture's number"
	if labels != nil {
		hint = spelling.Suggest(choice, labels, "its labels are "+spelling.List(slices.Compact(labels), "and"))
	}
	return r.source.Errorf(file.WholeFile, "no figure with a TikZ picture has the label %.60q; %s", choice, hint)
}

// machines reads the parts of a picture, or the one with a letter. One that is demanded need only be a graph.
func (r reporter) machines(p *sighting, letter string, isDemanded bool) ([]*file.Document, error) {
	var docs []*file.Document
	parts := p.drawing.parts()
	for i, part := range parts {
		suffix := ""
		if len(parts) > 1 {
			suffix = partLetters(i)
		}
		if letter != "" && letter != suffix && len(parts) > 1 {
			continue
		}
		said := doubts{list: slices.Clone(p.doubts.list)}
		g := newGraph(part, &said)
		if letter != "" && len(parts) == 1 {
			g.keepPiece(letter)
			suffix = letter
		}
		if len(g.states) == 0 {
			continue
		}
		if !g.isMachine() && (!isDemanded || len(g.edges) == 0) {
			continue
		}
		doc, err := r.machine(p, g, suffix)
		if err != nil {
			return nil, err
		}
		docs = append(docs, doc)
	}
	return docs, r.source.Context().Err()
}

// partLetters counts a, b, …, z, aa.
func partLetters(i int) string {
	const letters = 26
	if i >= letters {
		return partLetters(i/letters-1) + partLetters(i%letters)
	}
	return string(rune('a' + i))
}

func (r reporter) machine(p *sighting, g *graph, suffix string) (*file.Document, error) {
	found, err := g.read(r.source, p)
	if err != nil {
		return nil, err
	}
	if !g.isOurs && !found.isDiagram {
		g.warnOfPieces(p.number)
	}
	var said []doubt
	if found.title != "" && !found.isDiagram {
		said = append(said, doubt{p.at, "it is read as " + found.title + found.details})
	}
	prefix := r.prefix(p, suffix)
	r.report(prefix, slices.Concat(said, found.list, g.list))

	doc := g.document(found)
	doc.Picture = strconv.Itoa(p.number) + suffix
	doc.Part = &file.Part{Offset: p.at.outermost(), Prefix: prefix}
	if found.build != nil {
		evidence := "picture " + doc.Picture
		doc.Other = &file.Other{Title: found.title, Evidence: evidence, Offset: p.at.outermost(), Make: found.build}
	}
	doc.MayHideFinals = !g.isOurs
	return doc, nil
}

func (r reporter) prefix(p *sighting, suffix string) string {
	if r.isAlone && suffix == "" {
		return ""
	}
	return fmt.Sprintf("picture %d%s: ", p.number, suffix)
}

func (p place) line() int { return textfile.NoteAt(p.file.written, p.offset, "").Line }

// where names the place in an included file. A message itself stands at the command that included it.
func (p place) where() string {
	if p.file.name == "" {
		return ""
	}
	return fmt.Sprintf("%s:%d: ", p.file.name, p.line())
}

func (r reporter) errorAt(d doubt, prefix string) error {
	return r.source.Errorf(d.at.outermost(), "%s%s%s", d.at.where(), prefix, d.message)
}

func (r reporter) report(prefix string, doubts []doubt) {
	for _, d := range doubts[:min(len(doubts), mostDoubts)] {
		r.source.Warnf(d.at.outermost(), "%s%s%s", d.at.where(), prefix, d.message)
	}
	if len(doubts) <= mostDoubts {
		return
	}
	const mostLines = 40
	others := slices.Clone(doubts[mostDoubts:])
	slices.SortStableFunc(others, func(a, b doubt) int { return cmp.Compare(a.at.offset, b.at.offset) })
	var lines []string
	for _, d := range others[:min(len(others), mostLines)] {
		lines = append(lines, strconv.Itoa(d.at.line()))
	}
	if len(others) > mostLines {
		lines = append(lines, "…")
	}
	first := others[0].at
	r.source.Warnf(first.outermost(), "%s%sthere is more that is in doubt, on lines %s",
		first.where(), prefix, strings.Join(slices.Compact(lines), ", "))
}
