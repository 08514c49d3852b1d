package typeset

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// TeX spells b for plain pdflatex, with \\ between lines. For a character
// that only some package would provide, it calls drawn, which returns a macro
// that draws the outline.
func (b Block) TeX(drawn func(*Outline) string) string {
	w := texWriter{setter: &Setter{Sans: b.sans}, drawn: drawn}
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

func (a atom) bare() bool { return a.char != 0 && a.sub == nil && a.sup == nil && a.primes == 0 }

func (w texWriter) line(atoms []atom) string {
	isText := func(a atom) bool { return a.bare() && (a.style == prose || a.style == upright) }
	if leading(atoms, isText) == len(atoms) {
		return w.text(atoms)
	}
	var out strings.Builder
	for len(atoms) > 0 {
		n := leading(atoms, func(a atom) bool { return a.style == prose })
		out.WriteString(w.text(atoms[:n]))
		atoms = atoms[n:]
		if n = leading(atoms, func(a atom) bool { return a.style != prose }); n == 0 {
			continue
		}
		formula := strings.TrimRight(w.formula(atoms[:n], false), " ")
		if w.setter.Sans {
			formula = `\mathsf{` + formula + "}"
		}
		if n < len(atoms) && atoms[n-1].class() == punctuation {
			formula += `\,`
		}
		out.WriteString("$" + formula + "$")
		atoms = atoms[n:]
	}
	return out.String()
}

func isAlphanumeric(r rune) bool { return r < unicode.MaxASCII && (unicode.IsLetter(r) || isDigit(r)) }

func (w texWriter) formula(atoms []atom, script bool) string {
	var out strings.Builder
	for i := 0; i < len(atoms); i++ {
		a := atoms[i]
		symbol, isSymbol := mathSymbols().byChar[a.char]
		switch {
		case a.space != 0:
			fmt.Fprintf(&out, `\mskip%dmu `, a.space)
		case a.body != nil:
			if a.accent != "" {
				out.WriteString(`\` + a.accent)
			}
			out.WriteString("{" + w.formula(a.body, script) + "}")
		case isSymbol && a.style != prose && (!a.ordinary || symbol.class == ordinary):
			if out.WriteString(symbol.command); len(symbol.command) > 2 {
				out.WriteByte(' ')
			}
		case a.style == formula && isAlphanumeric(a.char):
			out.WriteRune(a.char)
		default:
			// A run in one style shares a command, up to its first script.
			n := 1
			for i+n < len(atoms) && atoms[i+n-1].bare() && atoms[i+n].char != 0 && atoms[i+n].style == a.style &&
				isAlphanumeric(atoms[i+n].char) == isAlphanumeric(a.char) && atoms[i+n].class() == ordinary {
				n++
			}
			out.WriteString(w.styled(atoms[i:i+n], script))
			i += n - 1
		}
		w.scripts(&out, atoms[i])
	}
	return out.String()
}

func (w texWriter) styled(run []atom, script bool) string {
	first, text := run[0], w.text(run)
	switch {
	case isAlphanumeric(first.char) && first.style == blackboard:
		text = ""
		for _, a := range run {
			text += w.drawn(w.setter.outline(a, false))
		}
	case !isAlphanumeric(first.char):
	case first.style == bold:
		return `\mathbf{` + text + "}"
	case first.style == calligraphic && strings.ToUpper(text) == text && !strings.ContainsFunc(text, isDigit):
		return `\mathcal{` + text + "}"
	case w.setter.Sans:
		return "{" + text + "}"
	default:
		return `\mathrm{` + text + "}"
	}
	if script {
		return `\mbox{\scriptsize ` + text + "}"
	}
	return `\mbox{` + text + "}"
}

func (w texWriter) scripts(out *strings.Builder, a atom) {
	inner := func(atoms []atom) string { return strings.TrimRight(w.formula(atoms, true), " ") }
	if len(a.sub) > 0 {
		out.WriteString("_{" + inner(a.sub) + "}")
	}
	if len(a.sup) > 0 {
		out.WriteString("^{" + strings.Repeat(`\prime `, a.primes) + inner(a.sup) + "}")
	} else {
		out.WriteString(strings.Repeat("'", a.primes))
	}
}

var (
	texCharacters = map[rune]string{
		'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`, '\\': `\textbackslash{}`, '^': `\textasciicircum{}`,
		'~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`, '"': `\texttt{\char34}`, '`': "\\`{}",
		'–': `\textendash{}`, '—': `\textemdash{}`, '‘': "{`}", '’': "{'}", '“': "{``}", '”': "{''}", '…': `\dots{}`, '␣': `\textvisiblespace{}`,
		'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'ł': `\l{}`, 'Ł': `\L{}`, '\u00a0': "~",
	}
	texAccents = map[rune]string{
		'\u0300': "`", '\u0301': "'", '\u0302': "^", '\u0303': "~", '\u0304': "=", '\u0306': "u", '\u0307': ".",
		'\u0308': `"`, '\u030a': "r", '\u030b': "H", '\u030c': "v", '\u0327': "c",
	}
)

func (w texWriter) text(atoms []atom) string {
	var out strings.Builder
	var previous rune
	for _, a := range atoms {
		r := a.char
		symbol, isSymbol := mathSymbols().byChar[r]
		parts := []rune(norm.NFD.String(string(r)))
		switch {
		case texCharacters[r] != "":
			out.WriteString(texCharacters[r])
		case r == previous && strings.ContainsRune("-', ", r):
			// TeX would make a ligature of these, or one space of two.
			out.WriteString("{}" + string(r))
		case r < unicode.MaxASCII:
			out.WriteRune(r)
		case isSymbol:
			out.WriteString(`\ensuremath{` + symbol.command + "}")
		case len(parts) == 2 && isAlphanumeric(parts[0]) && texAccents[parts[1]] != "":
			out.WriteString(`\` + texAccents[parts[1]] + "{" + strings.ReplaceAll(string(parts[0]), "i", `\i`) + "}")
		default:
			out.WriteString(w.drawn(w.setter.outline(a, false)))
		}
		previous = r
	}
	return out.String()
}
