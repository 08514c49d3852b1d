package typeset

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/internal/texmacro"
)

// maxNesting is past any legible formula. Deeper braces are set literally.
const maxNesting = 20

type mathParser struct {
	rest     []rune
	macros   *texmacro.Set // for their colours
	problems []string
}

func (p *mathParser) complain(format string, args ...any) {
	p.problems = append(p.problems, fmt.Sprintf(format, args...))
}

func (p *mathParser) next() rune {
	r := p.rest[0]
	p.rest = p.rest[1:]
	return r
}

// more skips spaces, and reports whether anything is left.
func (p *mathParser) more() bool {
	for len(p.rest) > 0 && unicode.IsSpace(p.rest[0]) {
		p.next()
	}
	return len(p.rest) > 0
}

func isScriptMark(r rune) bool { return r == '_' || r == '^' || r == '\'' }

// upcoming returns the next sign, or the next command with its backslash, without reading it.
func (p *mathParser) upcoming() string {
	if !p.more() {
		return ""
	}
	if p.rest[0] != '\\' || len(p.rest) == 1 {
		return string(p.rest[0])
	}
	ahead := mathParser{rest: p.rest[1:]}
	return `\` + ahead.commandName()
}

// accept reads the next sign or command, if it is the wanted one.
func (p *mathParser) accept(wanted string) bool {
	if p.upcoming() != wanted {
		return false
	}
	p.rest = p.rest[utf8.RuneCountInString(wanted):]
	return true
}

// sequence reads to the end of the formula, or up to one of the signs and commands that end it.
func (p *mathParser) sequence(s style, depth int, ends ...string) []atom {
	atoms := []atom{}
	for p.more() {
		next := p.upcoming()
		inner, isDeclaration := declarations[next]
		infix, isInfix := infixStacks[next]
		switch {
		case slices.Contains(ends, next):
			return atoms
		case depth > maxNesting:
			atoms = append(atoms, p.argument(s, depth)...)
		case isScriptMark(p.rest[0]):
			atoms = p.script(atoms, s, depth)
		case isDeclaration:
			p.accept(next)
			s = inner
		case isInfix:
			p.accept(next)
			return infix.of(atoms, p.sequence(s, depth+1, ends...))
		case next == `\color`:
			p.accept(next)
			tint := p.color()
			return append(atoms, colored(p.sequence(s, depth+1, ends...), tint))
		default:
			atoms = append(atoms, p.argument(s, depth)...)
		}
	}
	return atoms
}

// closeBrace reads the } that a sequence stopped at.
func (p *mathParser) closeBrace() {
	if !p.accept("}") {
		p.complain("a { in mathematics is never closed")
	}
}

// script reads a prime, a subscript or a superscript, and attaches it to the last of the atoms.
func (p *mathParser) script(atoms []atom, s style, depth int) []atom {
	mark := p.next()
	if len(atoms) == 0 || !atoms[len(atoms)-1].takesScript(mark) {
		atoms = append(atoms, emptyBase())
	}
	base := &atoms[len(atoms)-1]
	switch mark {
	case '\'':
		base.primes++
	case '_':
		base.sub = p.argument(s, depth+1)
	default:
		base.sup = p.argument(s, depth+1)
	}
	return atoms
}

// mathForms has the characters that look otherwise in a formula.
var mathForms = map[rune]rune{'-': '−', '*': '∗', '·': '⋅'}

// argument reads a group, a command or a character.
func (p *mathParser) argument(s style, depth int) []atom {
	if !p.more() {
		return []atom{}
	}
	r := p.next()
	switch {
	case depth > maxNesting, unicode.IsControl(r):
		return letters(string(r), prose)
	case r == '{':
		atoms := p.sequence(s, depth+1, "}")
		p.closeBrace()
		return atoms
	case r == '$':
		// A macro that was written for text brings its own dollar signs.
		return []atom{}
	case r == '\\' && len(p.rest) > 0:
		return p.command(s, depth)
	case r == '~':
		return []atom{spaceAtom(wordSpace)}
	}
	if form, differs := mathForms[r]; differs {
		r = form
	}
	if _, isSymbol := mathSymbols().byChar[r]; isSymbol {
		s = formula // an alphabet changes only letters and digits
	}
	return []atom{{char: r, style: s}}
}

// commandName reads what follows a backslash: letters, or one other character.
func (p *mathParser) commandName() string {
	name := []rune{p.next()}
	for isASCIILetter(name[0]) && len(p.rest) > 0 && isASCIILetter(p.rest[0]) {
		name = append(name, p.next())
	}
	return string(name)
}

// braced returns the {…} that follows, unparsed, if there is one.
func (p *mathParser) braced() string {
	if p.upcoming() != "{" {
		return ""
	}
	var text []rune
	depth := 0
	escaped := false
	for len(p.rest) > 0 && (depth > 0 || text == nil) {
		r := p.next()
		text = append(text, r)
		if !escaped {
			depth += nesting(r)
		}
		escaped = !escaped && r == '\\'
	}
	return string(text)
}

// nesting is what a character adds to the depth of braces.
func nesting(r rune) int {
	switch r {
	case '{':
		return 1
	case '}':
		return -1
	}
	return 0
}

// keyword returns what is in the braces that follow, such as the name of an environment.
func (p *mathParser) keyword() string { return strings.Trim(p.braced(), "{} ") }

// bracketed returns what is in the […] that follows, unparsed, if there is one.
func (p *mathParser) bracketed() string {
	if p.upcoming() != "[" {
		return ""
	}
	end := slices.Index(p.rest, ']')
	if end < 0 {
		return ""
	}
	text := string(p.rest[1:end])
	p.rest = p.rest[end+1:]
	return text
}
