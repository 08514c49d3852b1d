package typeset

import (
	"fmt"
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// This file spells characters for TeX outside formulas.

var texCharacters = map[rune]string{
	'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`,
	'\\': `\textbackslash{}`, '^': `\textasciicircum{}`, '~': `\textasciitilde{}`,
	'<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`, '"': `\texttt{\char34}`, '`': "\\`{}",
	'–': `\textendash{}`, '—': `\textemdash{}`, '‘': "{`}", '’': "{'}", '“': "{``}", '”': "{''}",
	'…': `\dots{}`, '␣': `\textvisiblespace{}`, '\u00a0': `\nobreakspace{}`,
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`,
	'ø': `\o{}`, 'Ø': `\O{}`, 'ł': `\l{}`, 'Ł': `\L{}`,
}

// texAccents has TeX's command for each combining mark.
var texAccents = map[rune]string{
	'\u0300': "`", '\u0301': "'", '\u0302': "^", '\u0303': "~", '\u0304': "=", '\u0306': "u", '\u0307': ".",
	'\u0308': `"`, '\u030a': "r", '\u030b': "H", '\u030c': "v", '\u0327': "c",
}

// mergesWhenDoubled lists the characters of which TeX would make one ligature, or one space, of two.
const mergesWhenDoubled = "-', "

func (w texWriter) text(atoms []atom) string {
	var out strings.Builder
	var previous rune
	for _, a := range atoms {
		if a.char == previous && strings.ContainsRune(mergesWhenDoubled, a.char) {
			out.WriteString("{}")
		}
		out.WriteString(w.character(a))
		previous = a.char
	}
	return out.String()
}

// run draws each glyph where the shaper put it.
func (w texWriter) run(r *Run) string {
	var out strings.Builder
	reached := 0.0
	moveTo := func(x float64) {
		const unseen = 0.0005 // in ems
		if math.Abs(x-reached) > unseen {
			fmt.Fprintf(&out, `\kern%.3fem`, x-reached)
		}
	}
	for _, g := range r.glyphs {
		if g.Blank() {
			continue
		}
		moveTo(g.At.X)
		if g.At.Y != 0 {
			fmt.Fprintf(&out, `\raise%.3fem\hbox{%s}`, -g.At.Y, w.drawn(g.Outline))
		} else {
			out.WriteString(w.drawn(g.Outline))
		}
		reached = g.At.X + g.Advance
	}
	moveTo(r.Advance)
	return `\mbox{` + out.String() + "}"
}

func (w texWriter) character(a atom) string {
	if a.run != nil {
		return w.run(a.run)
	}
	if spelt, special := texCharacters[a.char]; special {
		return spelt
	}
	if a.char < unicode.MaxASCII {
		return string(a.char)
	}
	if symbol, isSymbol := mathSymbols().byChar[a.char]; isSymbol && symbol.command != "" {
		return `\ensuremath{` + symbol.command + "}"
	}
	if spelt, found := accentedLetter(a.char); found {
		return spelt
	}
	return w.drawn(w.setter.outline(a, false))
}

// accentedLetter spells é as \'{e}.
func accentedLetter(r rune) (spelt string, found bool) {
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) != 2 || !isAlphanumeric(parts[0]) || texAccents[parts[1]] == "" {
		return "", false
	}
	letter := string(parts[0])
	if letter == "i" {
		letter = `\i` // without its dot
	}
	return `\` + texAccents[parts[1]] + "{" + letter + "}", true
}
