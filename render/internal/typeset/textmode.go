package typeset

import (
	"unicode"

	"fsmfig/internal/texsymbol"
)

// This file reads text within mathematics, as in \text{…} and \texttt{…}.

// textDeclarations change the font in the rest of their group.
var textDeclarations = map[string]style{
	`\rm`: upright, `\rmfamily`: upright, `\upshape`: upright, `\normalfont`: upright, `\sc`: upright,
	`\scshape`: upright, `\sf`: sansSerif, `\sffamily`: sansSerif, `\tt`: typewriter, `\ttfamily`: typewriter,
	`\bf`: boldText, `\bfseries`: boldText, `\it`: italicText, `\itshape`: italicText, `\em`: italicText,
}

// textArgument reads a group, a command or a character.
func (p *mathParser) textArgument(s style, depth int) []atom {
	if !p.more() {
		return []atom{}
	}
	return p.textItem(s, depth)
}

func (p *mathParser) textItem(s style, depth int) []atom {
	r := p.next()
	switch {
	case depth > maxNesting:
		return letters(string(r), prose)
	case r == '{':
		atoms := p.textSequence(s, depth+1)
		p.closeBrace()
		return atoms
	case r == '$':
		atoms := p.sequence(formula, depth+1, "$", "}")
		p.accept("$")
		return atoms
	case r == '\\' && len(p.rest) > 0:
		return p.textCommand(s, depth+1)
	case r == '~', unicode.IsSpace(r):
		return letters(" ", s)
	}
	return letters(string(r), s)
}

// textSequence reads up to a closing brace.
func (p *mathParser) textSequence(s style, depth int) []atom {
	atoms := []atom{}
	for len(p.rest) > 0 && p.rest[0] != '}' {
		command := ""
		if p.rest[0] == '\\' && depth <= maxNesting {
			command = p.upcoming()
		}
		inner, isDeclaration := textDeclarations[command]
		switch {
		case isDeclaration:
			p.accept(command)
			p.more()
			s = inner
		case command == `\color`:
			p.accept(command)
			tint := p.color()
			return append(atoms, colored(p.textSequence(s, depth+1), tint))
		default:
			atoms = append(atoms, p.textItem(s, depth)...)
		}
	}
	return atoms
}

// textCommand reads what follows a backslash. It takes the commands of mathematics too, as TeX would not.
func (p *mathParser) textCommand(s style, depth int) []atom {
	start := p.rest
	name := p.commandName()
	if isASCIILetter(start[0]) {
		p.more() // spaces only end such a name
	}
	if char, known := texsymbol.Text[name]; known {
		return letters(string(char), s)
	}
	switch name {
	case "#", "$", "%", "&", "_", "{", "}", " ":
		return letters(name, s)
	case "textcolor":
		tint := p.color()
		return []atom{colored(p.textArgument(s, depth), tint)}
	}
	after := len(p.rest)
	p.rest = start
	atoms := p.command(formula, depth)
	if len(p.rest) > after {
		p.more()
	}
	return atoms
}
