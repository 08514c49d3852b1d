package typeset

import (
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/bidi"
)

// This file puts the atoms of a line in the order in which they show, by Unicode's bidirectional algorithm.
// A formula always reads to the right, and is one neutral thing to the words around it.

const (
	// objectCharacter stands for what is no single character: a formula, or a shaped run.
	objectCharacter = '\ufffc'
	// What is between these two finds its own direction, and has no effect on that of its line.
	isolateStart, isolateEnd = '\u2068', '\u2069'
)

// shapedBlocks has the scripts that read to the left, or whose letters change with their neighbours.
var shapedBlocks = &unicode.RangeTable{
	R16: []unicode.Range16{
		{Lo: 0x0590, Hi: 0x109f, Stride: 1}, // Hebrew to Myanmar
		{Lo: 0x1700, Hi: 0x1aaf, Stride: 1}, // Tagalog to Tai Tham
		{Lo: 0x1b00, Hi: 0x1c4f, Stride: 1}, // Balinese to Lepcha
		{Lo: 0x1cd0, Hi: 0x1cff, Stride: 1}, // Vedic signs
		{Lo: 0xa800, Hi: 0xaaff, Stride: 1}, // Syloti Nagri to Tai Viet
		{Lo: 0xabc0, Hi: 0xabff, Stride: 1}, // Meetei Mayek
		{Lo: 0xfb1d, Hi: 0xfdff, Stride: 1}, // presentation forms
		{Lo: 0xfe70, Hi: 0xfefc, Stride: 1},
	},
	R32: []unicode.Range32{
		{Lo: 0x10800, Hi: 0x11fff, Stride: 1}, // historic and minority scripts
		{Lo: 0x1e800, Hi: 0x1efff, Stride: 1},
	},
}

// firstShaped begins the Hebrew block. Testing for it first keeps Latin and Greek text quick.
const firstShaped = 0x0590

func isShaped(r rune) bool           { return r >= firstShaped && unicode.Is(shapedBlocks, r) }
func isDirectionControl(r rune) bool { return r >= firstShaped && unicode.Is(unicode.Bidi_Control, r) }

// needsArranging reports whether a is more than a glyph after the one before it.
func (a atom) needsArranging() bool {
	return a.level > 0 || isShaped(a.char) || isDirectionControl(a.char)
}

func (a atom) readsLeft() bool { return a.level%2 == 1 }

// isolated keeps a name from turning the sentence or the list that it stands in.
func (t Text) isolated() Text {
	if slices.ContainsFunc(t.atoms, atom.needsArranging) && slices.ContainsFunc(t.atoms, atom.isProse) {
		t.atoms = slices.Concat([]atom{{char: isolateStart}}, t.atoms, []atom{{char: isolateEnd}})
	}
	return t
}

// paragraph returns atoms with their levels, so that they keep their directions when they are broken into lines.
func paragraph(atoms []atom) []atom {
	if !slices.ContainsFunc(atoms, atom.needsArranging) || !slices.ContainsFunc(atoms, atom.isProse) {
		return atoms
	}
	atoms = slices.Clone(atoms)
	setLevels(units(atoms))
	return atoms
}

// units parts a line into its characters of prose and its formulas.
func units(atoms []atom) [][]atom {
	var parts [][]atom
	for len(atoms) > 0 {
		n := max(1, leading(atoms, atom.isMath))
		parts = append(parts, atoms[:n])
		atoms = atoms[n:]
	}
	return parts
}

func setLevels(units [][]atom) {
	text := make([]rune, len(units))
	for i, unit := range units {
		text[i] = objectCharacter
		if unit[0].isProse() {
			text[i] = unit[0].char
		}
	}
	for i, level := range levels(text) {
		for j := range units[i] {
			units[i][j].level = level
			units[i][j].hasLevel = true
		}
	}
}

// levels returns how deeply each character is embedded. Those at odd levels read to the left.
func levels(text []rune) []uint8 {
	// The algorithm would stop at a paragraph separator.
	oneParagraph := strings.ReplaceAll(string(text), "\u2029", " ")
	runs := new(bidi.Paragraph).SegmentString(oneParagraph, bidi.Neutral)
	// The library's runs merge levels 0 and 2, which would misplace a number after a Hebrew word.
	// It keeps the levels themselves in a field that it does not export.
	found := reflect.ValueOf(runs).FieldByName("levels")
	all := make([]uint8, len(text))
	for i := range found.Len() {
		all[i] = uint8(found.Index(i).Int())
	}
	return all
}

// arranged returns atoms from left to right, with one atom for each shaped run.
func (s *Setter) arranged(atoms []atom) []atom {
	if !slices.ContainsFunc(atoms, atom.needsArranging) {
		return atoms
	}
	atoms = slices.Clone(atoms)
	for i := range atoms {
		atoms[i].rank = int32(i)
	}
	if !slices.ContainsFunc(atoms, atom.isProse) {
		return s.arrangedFormula(atoms)
	}
	if slices.ContainsFunc(atoms, func(a atom) bool { return !a.hasLevel }) {
		setLevels(units(atoms))
	}
	var parts []part
	for len(atoms) > 0 {
		n := leading(atoms, atom.isProse)
		if n > 0 {
			parts = append(parts, s.shapedParts(atoms[:n])...)
		} else {
			n = leading(atoms, atom.isMath)
			level := atoms[0].level
			parts = append(parts, part{level: level, atoms: s.arrangedFormula(atoms[:n])})
		}
		atoms = atoms[n:]
	}
	return inVisualOrder(parts)
}

// arrangedFormula arranges each stretch of text in a formula by itself.
func (s *Setter) arrangedFormula(atoms []atom) []atom {
	var all []atom
	for i := range atoms {
		atoms[i].level = 0
	}
	for len(atoms) > 0 {
		n := textLength(atoms)
		if n == 0 {
			all = append(all, atoms[0])
			atoms = atoms[1:]
			continue
		}
		all = append(all, s.arrangedText(atoms[:n])...)
		atoms = atoms[n:]
	}
	return all
}

// textLength returns how many atoms at the front of a formula are text, up to the first that has a script.
func textLength(atoms []atom) int {
	for i, a := range atoms {
		isText := a.char != 0 && (a.style != formula || a.needsArranging())
		if !isText {
			return i
		}
		if !a.bare() {
			return i + 1
		}
	}
	return len(atoms)
}

// arrangedText arranges words in a formula. Their scripts stay at their right end.
func (s *Setter) arrangedText(atoms []atom) []atom {
	if !slices.ContainsFunc(atoms, atom.needsArranging) {
		return atoms
	}
	last := atoms[len(atoms)-1]
	scripts := emptyBase()
	scripts.sub = last.sub
	scripts.sup = last.sup
	scripts.primes = last.primes
	scripts.rank = last.rank

	for i, level := range levels(characters(atoms)) {
		a := atoms[i]
		atoms[i] = atom{char: a.char, style: a.style, ordinary: true, rank: a.rank, level: level}
	}
	shown := inVisualOrder(s.shapedParts(atoms))
	if last.bare() {
		return shown
	}
	return append(shown, scripts)
}

// part is atoms that move as one when a line is reordered.
type part struct {
	atoms []atom
	level uint8
}

// inVisualOrder reverses every stretch at or above each level, from the deepest down.
func inVisualOrder(parts []part) []atom {
	var deepest uint8
	for _, p := range parts {
		deepest = max(deepest, p.level)
	}
	for level := deepest; level > 0; level-- {
		for start := 0; start < len(parts); start++ {
			end := start
			for end < len(parts) && parts[end].level >= level {
				end++
			}
			slices.Reverse(parts[start:end])
			start = end
		}
	}
	var atoms []atom
	for _, p := range parts {
		for _, a := range p.atoms {
			a.level = 0
			atoms = append(atoms, a)
		}
	}
	return atoms
}
