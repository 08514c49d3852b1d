package typeset

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"fsmfig/internal/texsymbol"
)

// This file has the commands of mathematics, apart from symbols and stacks.

// accents has the mark of each accent. The two lines are rules, and have none.
var accents = map[string]rune{
	"hat": 'ˆ', "widehat": 'ˆ', "tilde": '˜', "widetilde": '˜', "bar": '¯', "dot": '˙', "ddot": '¨', "check": 'ˇ',
	"acute": '´', "grave": '`', "breve": '˘', "mathring": '˚', "vec": '\u20d7', "overrightarrow": '\u20d7',
	"overleftarrow": '\u20d6', "overline": 0, "underline": 0,
}

// mathAlphabets change the letters of their argument.
var mathAlphabets = map[string]style{
	"mathrm": upright, "mathsf": sansSerif, "mathtt": typewriter, "mathit": formula, "mathnormal": formula,
	"mathbf": bold, "boldsymbol": bold, "bm": bold, "mathcal": calligraphic, "mathscr": calligraphic,
	"mathbb": blackboard, "mathds": blackboard, "mathbbm": blackboard, "mathfrak": fraktur,
}

// declarations change the letters in the rest of their group.
var declarations = map[string]style{
	`\rm`: upright, `\sf`: sansSerif, `\tt`: typewriter, `\bf`: bold, `\it`: formula, `\cal`: calligraphic,
}

// textStyles take text as their argument.
var textStyles = map[string]style{
	"text": upright, "mbox": upright, "hbox": upright, "textrm": upright, "textnormal": upright, "textup": upright,
	"textsc": upright, "textsf": sansSerif, "texttt": typewriter, "textbf": boldText,
	"textit": italicText, "textsl": italicText, "emph": italicText,
}

var spaces = map[string]int{
	",": thinSpace, ":": mediumSpace, ">": mediumSpace, ";": thickSpace, "!": -thinSpace, " ": wordSpace,
	"thinspace": thinSpace, "enspace": muPerEm / 2, "quad": muPerEm, "qquad": 2 * muPerEm,
}

// operatorNames are set upright, with a thin space on each side.
var operatorNames = strings.Fields("min max inf sup lim log ln lg exp gcd deg det dim ker arg sin cos Pr")

// ignoredCommands change only sizes and spaces, which the figure chooses for itself.
var ignoredCommands = strings.Fields(`big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr bigm middle right
	displaystyle textstyle scriptstyle scriptscriptstyle tiny scriptsize footnotesize small normalsize large Large
	smaller larger limits nolimits xspace relax protect strut mathstrut allowbreak`)

// transparentCommands stand for their argument. In the knowledge package, \cmdkl makes it a link.
var transparentCommands = strings.Fields(`ensuremath mathord mathop mathbin mathrel mathpunct mathopen mathclose smash
	mathclap mathllap mathrlap cmdkl`)

// command reads what follows a backslash.
func (p *mathParser) command(s style, depth int) []atom {
	name := p.commandName()
	if char, known := mathSymbols().byCommand[name]; known {
		return []atom{{char: char, style: formula}}
	}
	if char, known := texsymbol.Text[name]; known {
		return letters(string(char), upright)
	}
	if width, known := spaces[name]; known {
		return []atom{spaceAtom(width)}
	}
	if inner, known := mathAlphabets[name]; known {
		return p.argument(inner, depth+1)
	}
	if inner, known := textStyles[name]; known {
		return p.textArgument(inner, depth+1)
	}
	if _, known := accents[name]; known {
		accented := group(p.argument(s, depth+1))
		accented.accent = name
		return []atom{accented}
	}
	switch {
	case slices.Contains(ignoredCommands, name):
		return []atom{}
	case slices.Contains(transparentCommands, name):
		return p.argument(s, depth+1)
	case slices.Contains(operatorNames, name):
		return p.spacedOperator(letters(name, upright))
	}
	return p.construct(name, s, depth+1)
}

// construct reads a command that has a rule of its own.
func (p *mathParser) construct(name string, s style, depth int) []atom {
	switch name {
	case "operatorname":
		p.accept("*")
		return p.operator(p.argument(upright, depth))
	case "mod", "bmod":
		return slices.Concat([]atom{spaceAtom(thickSpace)}, modulo())
	case "pmod":
		open := []atom{spaceAtom(modulusSpace), {char: '(', style: formula}}
		return slices.Concat(open, modulo(), p.argument(s, depth), []atom{{char: ')', style: formula}})
	case "not":
		return p.negated(p.argument(s, depth))
	case "textcolor":
		tint := p.color()
		return []atom{colored(p.argument(s, depth), tint)}
	case "hspace":
		p.accept("*")
		return space(p.keyword())
	case "vphantom":
		p.argument(s, depth)
		return []atom{}
	case "phantom", "hphantom":
		return stack{kind: phantom}.of(p.argument(s, depth))
	case "sqrt":
		return p.root(s, depth)
	case "rule":
		return p.bar()
	case "mathmakebox":
		p.bracketed() // the width
		p.bracketed() // the alignment
		return p.argument(s, depth)
	case "left":
		return p.fenced(s, depth)
	case "begin":
		return p.environment(s, depth)
	}
	if atoms, known := p.stackCommand(name, s, depth); known {
		return atoms
	}
	return p.unknown(name)
}

func (p *mathParser) unknown(name string) []atom {
	p.complain(`\%.40s is not a command that fsmfig knows, so it is printed as text`, name)
	return letters(`\`+name+p.braced(), prose)
}

// muPerUnit converts TeX's units, in 11-point type.
var muPerUnit = map[string]float64{"mu": 1, "em": muPerEm, "ex": 7.75, "pt": 1.64, "mm": 4.68, "cm": 46.8}

// muOf converts a length such as 2pt. Anything else is 0.
func muOf(length string) float64 {
	digits, unit := cutWhile(length, func(r rune) bool { return !isASCIILetter(r) })
	n, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	if err != nil {
		return 0
	}
	return n * muPerUnit[unit]
}

// space returns a space of a length such as 2pt. One that would print letters over each other is cut short.
func space(length string) []atom {
	const narrowest, widest = -thickSpace, 10 * muPerEm
	width := int(math.Round(max(narrowest, min(muOf(length), widest))))
	if width == 0 || width == breakSpace {
		return []atom{}
	}
	return []atom{spaceAtom(width)}
}

// modulusSpace comes before (mod n), as in amsmath.
const modulusSpace = 8

func modulo() []atom { return append(letters("mod", upright), spaceAtom(thickSpace)) }

// operator keeps a name such as max apart from its operand, unless a bracket or a script follows.
func (p *mathParser) operator(name []atom) []atom {
	if next := p.upcoming(); next == "" || strings.ContainsAny(next[:1], "([_^}") {
		return name
	}
	return append(name, spaceAtom(thinSpace))
}

func (p *mathParser) spacedOperator(name []atom) []atom {
	return append([]atom{spaceAtom(thinSpace)}, p.operator(name)...)
}

// negated strikes a relation through.
func (p *mathParser) negated(atoms []atom) []atom {
	const longSolidus = "\u0338"
	if len(atoms) == 1 && atoms[0].bare() {
		struck := []rune(norm.NFC.String(string(atoms[0].char) + longSolidus))
		if _, known := mathSymbols().byChar[struck[0]]; known && len(struck) == 1 {
			return []atom{{char: struck[0], style: formula}}
		}
	}
	return stack{kind: struckThrough}.of(atoms)
}

// color reads [model]{colour}. It returns no colour for one that it does not know.
func (p *mathParser) color() color.RGBA {
	model := p.bracketed()
	value := p.keyword()
	c, known := p.macros.Color(model, value)
	if !known {
		p.complain(`%.40q is not a colour that fsmfig knows; \definecolor it in the file of macros=`, value)
		return color.RGBA{}
	}
	return c
}

func colored(atoms []atom, c color.RGBA) atom {
	whole := group(atoms)
	whole.color = c
	return whole
}
