package tikz

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fsmfig/fsm/format/internal/file"
)

// This file reads what only fsmfig's own TikZ has.

// glyphMacro begins the names of the macros that draw a character. After a u follows its code, with A to J for digits.
const glyphMacro = "fsmglyph"

// glyphOf returns the character that a macro draws, or "".
func glyphOf(macro string) string {
	rest, isGlyph := strings.CutPrefix(macro, glyphMacro)
	_, letters, _ := strings.Cut(rest, "u")
	if !isGlyph {
		return ""
	}
	code, err := strconv.Atoi(strings.Map(func(letter rune) rune { return letter - 'A' + '0' }, letters))
	if err != nil {
		return ""
	}
	const firstStyledLetter, lastStyledLetter = 0x1D400, 0x1D7FF
	if code >= firstStyledLetter && code <= lastStyledLetter {
		return norm.NFKC.String(string(rune(code)))
	}
	return string(rune(code))
}

// part is the share of a drawing that holds one machine.
type part struct {
	drawing
	// legend has the texts that follow one of our diagrams.
	legend []*node
}

// parts cuts a figure of ours into its diagrams, each of which is a scope. Any other picture is one part.
func (d drawing) parts() []part {
	if !d.isOurs {
		return []part{{drawing: d}}
	}
	var parts []part
	index := map[int]int{} // by layer
	for _, n := range d.nodes {
		if _, seen := index[n.layer]; n.isState && !seen {
			index[n.layer] = len(parts)
			parts = append(parts, part{drawing: drawing{isOurs: true}})
		}
	}
	latest := -1
	for _, n := range d.nodes {
		if i, isDiagram := index[n.layer]; isDiagram {
			parts[i].nodes = append(parts[i].nodes, n)
			latest = i
		} else if latest >= 0 {
			parts[latest].legend = append(parts[latest].legend, n)
		}
	}
	for _, line := range d.strokes {
		if i, isDiagram := index[line.layer]; isDiagram && line.heads.atEnd {
			parts[i].strokes = append(parts[i].strokes, line)
		}
	}
	return parts
}

// declaredKind returns the kind of machine in the comment above one of our diagrams, or "" if it names none.
func declaredKind(first place) string {
	above := first.file.written[:first.offset]
	comment := above[strings.LastIndex(above, "\n  % ")+1:]
	_, kind, _ := strings.Cut(firstLine(comment), ": ")
	return kind
}

var legendAlias = file.Pattern(`^[ΣR]_\d+$`)

// spellOutAliases replaces each label such as Σ₁ by what the legend says of it.
func (g *graph) spellOutAliases(legend []*node) {
	for _, e := range g.edges {
		if len(e.label) != 1 || !legendAlias().MatchString(e.label.plain()) {
			continue
		}
		if entry := legendEntry(legend, e.label.plain()); entry != nil {
			e.label = entry
			e.isFromLegend = true
		}
	}
}

// legendEntry returns what follows "alias:", with the lines that continue it.
func legendEntry(legend []*node, alias string) text {
	first := slices.IndexFunc(legend, func(n *node) bool { return strings.HasPrefix(n.text.plain(), alias+":") })
	if first < 0 {
		return nil
	}
	entry := slices.Clone(legend[first].text[2:].trimmed())
	for _, n := range legend[first+1:] {
		if len(entry) == 0 || !entry[len(entry)-1].is(",;") {
			break
		}
		entry = append(entry, n.text...)
	}
	return entry
}
