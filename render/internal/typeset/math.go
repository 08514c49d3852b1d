package typeset

import (
	"cmp"
	"fmt"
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
	return Text{atoms, plainOf(atoms), p.problems}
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

func (p *mathParser) sequence(s style, depth int) []atom {
	atoms := []atom{}
	for p.more() {
		r := p.rest[0]
		if r == '}' && depth > 0 {
			p.next()
			return atoms
		}
		if !strings.ContainsRune("_^'", r) || depth > maxNesting {
			atoms = append(atoms, p.argument(s, depth)...)
			continue
		}
		p.next()
		// TeX takes one script of each kind, so another needs an empty base.
		if n := len(atoms) - 1; n < 0 || atoms[n].style == prose || atoms[n].space != 0 || r == '_' && atoms[n].sub != nil || r != '_' && atoms[n].sup != nil {
			atoms = append(atoms, atom{body: []atom{}, style: formula})
		}
		switch base := &atoms[len(atoms)-1]; r {
		case '\'':
			base.primes++
		case '_':
			base.sub = p.argument(s, depth+1)
		default:
			base.sup = p.argument(s, depth+1)
		}
	}
	if depth > 0 {
		p.problems = append(p.problems, "a { in mathematics is never closed")
	}
	return atoms
}

// argument reads a group, a command or a character.
func (p *mathParser) argument(s style, depth int) []atom {
	if !p.more() {
		return []atom{}
	}
	r := p.next()
	switch {
	case depth > maxNesting:
		return letters(string(r), prose)
	case r == '{':
		return p.sequence(s, depth+1)
	case r == '\\' && len(p.rest) > 0:
		return p.command(s, depth)
	case r == '~':
		return []atom{{space: spaces[" "], style: formula}}
	case unicode.IsControl(r):
		return letters(string(r), prose)
	}
	return []atom{{char: cmp.Or(map[rune]rune{'-': '−', '*': '∗', '·': '⋅'}[r], r), style: s}}
}

func (p *mathParser) command(s style, depth int) []atom {
	isLetter := func(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }
	letter := []rune{p.next()}
	for isLetter(letter[0]) && len(p.rest) > 0 && isLetter(p.rest[0]) {
		letter = append(letter, p.next())
	}
	name := string(letter)
	if char, known := mathSymbols().byCommand[name]; known {
		return []atom{{char: char, style: formula}}
	}
	if width, known := spaces[name]; known {
		return []atom{{space: width, style: formula}}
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
		thin := atom{space: spaces[","], style: formula}
		return append(append([]atom{thin}, letters(strings.TrimPrefix(name, "b"), upright)...), thin)
	}
	p.problems = append(p.problems, fmt.Sprintf(`\%.40s is not a command that fsmfig knows, so it is printed as text`, name))
	return letters(`\`+name+p.braced(), prose)
}

// braced returns the {…} that follows, unparsed, if there is one.
func (p *mathParser) braced() string {
	if !p.more() || p.rest[0] != '{' {
		return ""
	}
	var text []rune
	for len(p.rest) > 0 && (text == nil || text[len(text)-1] != '}') {
		text = append(text, p.next())
	}
	return string(text)
}

func plainOf(atoms []atom) string {
	var text strings.Builder
	for _, a := range atoms {
		switch {
		case a.space > 0:
			text.WriteByte(' ')
		case a.char != 0:
			text.WriteRune(a.char)
		}
		text.WriteString(plainOf(a.body))
		if len(a.sub) > 0 {
			text.WriteString("_" + plainOf(a.sub))
		}
		if text.WriteString(strings.Repeat("'", a.primes)); len(a.sup) > 0 {
			text.WriteString("^" + plainOf(a.sup))
		}
	}
	return text.String()
}
