package typeset

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// maxNesting is past any legible formula. Deeper braces are set literally.
const maxNesting = 20

// Math parses the common subset of TeX's mathematics. It sets what it does
// not know literally, and a [Setter] then warns of it.
func Math(source string) Text {
	p := mathParser{rest: []rune(source)}
	atoms := p.sequence(formula, 0)
	return Text{atoms: atoms, plain: plainOf(atoms), problems: p.problems}
}

type mathParser struct {
	rest     []rune
	problems []string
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

// sequence reads to the end of the formula, or within braces to the closing one.
func (p *mathParser) sequence(s style, depth int) []atom {
	atoms := []atom{}
	for p.more() {
		switch r := p.rest[0]; {
		case r == '}' && depth > 0:
			p.next()
			return atoms
		case isScriptMark(r) && depth <= maxNesting:
			atoms = p.script(atoms, s, depth)
		default:
			atoms = append(atoms, p.argument(s, depth)...)
		}
	}
	if depth > 0 {
		p.problems = append(p.problems, "a { in mathematics is never closed")
	}
	return atoms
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
		return p.sequence(s, depth+1)
	case r == '\\' && len(p.rest) > 0:
		return p.command(s, depth)
	case r == '~':
		return []atom{spaceAtom(wordSpace)}
	}
	if form, differs := mathForms[r]; differs {
		r = form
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

func (p *mathParser) command(s style, depth int) []atom {
	name := p.commandName()
	if char, known := mathSymbols().byCommand[name]; known {
		return []atom{{char: char, style: formula}}
	}
	if width, known := spaces[name]; known {
		return []atom{spaceAtom(width)}
	}
	if inner, known := styles[name]; known {
		return p.argument(inner, depth+1)
	}
	if _, known := accents[name]; known {
		return []atom{{body: p.argument(s, depth+1), accent: name, style: formula}}
	}
	switch name {
	case "left", "right", "big", "Big", "bigl", "bigr":
		return []atom{}
	case "text", "textrm", "mbox":
		return letters(strings.TrimSuffix(strings.TrimPrefix(p.braced(), "{"), "}"), upright)
	case "min", "max", "log", "mod", "bmod", "gcd":
		thin := []atom{spaceAtom(thinSpace)}
		return slices.Concat(thin, letters(strings.TrimPrefix(name, "b"), upright), thin)
	}
	problem := fmt.Sprintf(`\%.40s is not a command that fsmfig knows, so it is printed as text`, name)
	p.problems = append(p.problems, problem)
	return letters(`\`+name+p.braced(), prose)
}

// braced returns the {…} that follows, unparsed, if there is one.
func (p *mathParser) braced() string {
	if !p.more() || p.rest[0] != '{' {
		return ""
	}
	length := len(p.rest)
	if end := slices.Index(p.rest, '}'); end >= 0 {
		length = end + 1
	}
	text := string(p.rest[:length])
	p.rest = p.rest[length:]
	return text
}
