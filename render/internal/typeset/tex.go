package typeset

import (
	"fmt"
	"strings"
)

// TeX spells b for plain pdflatex, with \\ between lines. For a character
// that only some package would provide, it calls drawn, which returns a macro
// that draws the outline.
func (b Block) TeX(drawn func(*Outline) string) string {
	w := texWriter{setter: &Setter{Sans: b.sans, Tone: b.tone}, drawn: drawn}
	var lines []string
	for _, line := range b.lines {
		lines = append(lines, w.line(line.atoms))
	}
	// The braces stop \\ from taking a following [ or * as its own.
	return strings.Join(lines, `\\{}`)
}

type texWriter struct {
	setter *Setter
	drawn  func(*Outline) string
}

// leading returns how many atoms at the front pass the test.
func leading(atoms []atom, test func(atom) bool) int {
	n := 0
	for n < len(atoms) && test(atoms[n]) {
		n++
	}
	return n
}

func (a atom) isProse() bool { return a.style == prose }
func (a atom) isMath() bool  { return a.style != prose }

// isText reports whether a looks the same outside a formula.
func (a atom) isText() bool { return a.bare() && (a.style == prose || a.style == upright) }

func (w texWriter) line(atoms []atom) string {
	atoms = w.setter.arranged(atoms)
	if leading(atoms, atom.isText) == len(atoms) {
		return w.text(atoms)
	}
	var out strings.Builder
	for len(atoms) > 0 {
		n := leading(atoms, atom.isProse)
		if n > 0 {
			out.WriteString(w.text(atoms[:n]))
		} else {
			n = leading(atoms, atom.isMath)
			out.WriteString(w.inline(atoms[:n], n < len(atoms)))
		}
		atoms = atoms[n:]
	}
	return out.String()
}

// inline spells a formula between dollar signs.
func (w texWriter) inline(atoms []atom, textFollows bool) string {
	formula := strings.TrimRight(w.formula(atoms, false), " ")
	if w.setter.Sans {
		formula = `\mathsf{` + formula + "}"
	}
	// TeX puts no space after a comma that ends a formula.
	if textFollows && atoms[len(atoms)-1].class() == punctuation {
		formula += `\,`
	}
	return "$" + formula + "$"
}

func (w texWriter) formula(atoms []atom, script bool) string {
	atoms = w.setter.arranged(atoms)
	var out strings.Builder
	for len(atoms) > 0 {
		base, n := w.base(atoms, script)
		out.WriteString(base)
		out.WriteString(w.scripts(atoms[n-1]))
		atoms = atoms[n:]
	}
	return out.String()
}

// base spells the first n atoms, without the scripts of the last.
func (w texWriter) base(atoms []atom, script bool) (spelt string, n int) {
	a := atoms[0]
	if command, found := symbolCommand(a); found {
		return command, 1
	}
	switch {
	case a.space != 0:
		return fmt.Sprintf(`\mskip%dmu `, a.space), 1
	case a.body != nil:
		return w.group(a, script), 1
	case a.stack != nil:
		return w.stack(a.stack, script), 1
	case a.class() != ordinary:
		// It is drawn, and TeX must be told what room to give it.
		return classCommands[a.class()] + "{" + w.styled(atoms[:1], script) + "}", 1
	case a.style == formula && isAlphanumeric(a.char):
		return string(a.char), 1
	}
	n = runLength(atoms)
	return w.styled(atoms[:n], script), n
}

var classCommands = map[class]string{binary: `\mathbin`, relation: `\mathrel`, opening: `\mathopen`}

func (w texWriter) group(a atom, script bool) string {
	body := "{" + w.formula(a.body, script) + "}"
	if a.accent != "" {
		body = `\` + a.accent + body
	}
	if a.color.A == 0 {
		return body
	}
	c := w.setter.toned(a.color)
	return fmt.Sprintf(`{\textcolor[HTML]{%02X%02X%02X}%s}`, c.R, c.G, c.B, body)
}

// symbolCommand returns the command for a, if TeX would give that the room that a has.
func symbolCommand(a atom) (command string, found bool) {
	symbol, isSymbol := mathSymbols().byChar[a.char]
	isMathFont := a.style == formula || a.style == upright
	if !isSymbol || symbol.command == "" || !isMathFont || a.class() != symbol.class {
		return "", false
	}
	// A command of letters needs a space to end it.
	if len(symbol.command) > len(`\{`) {
		return symbol.command + " ", true
	}
	return symbol.command, true
}

// runLength returns how many atoms share the first one's command: those in its style, up to the first script.
func runLength(atoms []atom) int {
	first := atoms[0]
	belongs := func(a atom) bool {
		sameKind := textCommands[a.style] != "" || isAlphanumeric(a.char) == isAlphanumeric(first.char)
		return a.style == first.style && sameKind && a.char != 0 && a.class() == ordinary
	}
	n := 1
	for n < len(atoms) && atoms[n-1].bare() && belongs(atoms[n]) {
		n++
	}
	return n
}

// textCommands has the styles that come from a text font.
var textCommands = map[style]string{
	sansSerif: `\textsf`, typewriter: `\texttt`, boldText: `\textbf`, italicText: `\textit`,
}

func isCapital(r rune) bool { return r >= 'A' && r <= 'Z' }

// styled spells a run of characters in one style, within a formula.
func (w texWriter) styled(run []atom, script bool) string {
	first := run[0]
	text := w.text(run)
	switch {
	case textCommands[first.style] != "":
		return boxed(textCommands[first.style]+"{"+text+"}", script)
	case !isAlphanumeric(first.char):
		return boxed(text, script)
	case first.style == blackboard, first.style == fraktur:
		return boxed(w.outlines(run), script)
	case first.style == bold:
		return `\mathbf{` + text + "}"
	case first.style == calligraphic && consistsOf(text, isCapital):
		return `\mathcal{` + text + "}"
	case w.setter.Sans:
		return "{" + text + "}"
	}
	return `\mathrm{` + text + "}"
}

// boxed puts text into a formula.
func boxed(text string, script bool) string {
	if script {
		return `\mbox{\scriptsize ` + text + "}"
	}
	return `\mbox{` + text + "}"
}

// outlines draws each character.
func (w texWriter) outlines(run []atom) string {
	var out strings.Builder
	for _, a := range run {
		out.WriteString(w.drawn(w.setter.outline(a, false)))
	}
	return out.String()
}

func (w texWriter) scripts(a atom) string {
	inner := func(atoms []atom) string { return strings.TrimRight(w.formula(atoms, true), " ") }
	below := ""
	if len(a.sub) > 0 {
		below = "_{" + inner(a.sub) + "}"
	}
	if len(a.sup) == 0 {
		return below + strings.Repeat("'", a.primes)
	}
	return below + "^{" + strings.Repeat(`\prime `, a.primes) + inner(a.sup) + "}"
}
