package tikz

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
	"fsmfig/internal/texmacro"
	"fsmfig/internal/texsymbol"
)

func withArguments(count int, names string, table map[string]int) map[string]int {
	for name := range strings.FieldsSeq(names) {
		table[name] = count
	}
	return table
}

// unseenCommands change only the look of a text. Each has the number of arguments that go with it.
var unseenCommands = withArguments(0, `tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge
	displaystyle textstyle scriptstyle scriptscriptstyle bf it rm sf tt sc em bfseries itshape rmfamily sffamily
	ttfamily scshape upshape normalfont selectfont boldmath strut mathstrut relax protect xspace centering left right
	big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr middle limits nolimits ! / - @ boldsymbol bm pmb mathord mathbin
	mathrel mathopen mathclose mathop smash shortstack substack makecell alert structure only onslide uncover visible
	mathclap clap fbox boxed hline noindent ifmmode fi nobreak hl allowbreak hfill mathnormal`,
	withArguments(1, `color textcolor colorbox phantom vphantom hphantom vspace scalebox rotatebox raisebox parbox
		label contour sethlcolor`, withArguments(2, "fontsize resizebox setlength renewcommand", map[string]int{})))

// opaqueCommands make a sign that has no plain spelling. Each has the number of its arguments.
var opaqueCommands = withArguments(1, `hat widehat bar overline underline tilde widetilde vec dot ddot check breve
	acute grave mathcal mathbb mathfrak mathscr sqrt not xrightarrow pmod overrightarrow overleftarrow`,
	withArguments(2, "frac tfrac dfrac binom tbinom dbinom overset underset stackrel",
		withArguments(0, "max min log bmod mod gcd", map[string]int{})))

var (
	spaceCommands = file.SetOf(append(strings.Fields(", ; : > quad qquad enspace thinspace space nobreakspace"),
		" ", "\n", "\t"))
	textCommands = file.SetOf(strings.Fields(
		"text textrm texttt textbf textit textsf textsc textsl textup textnormal emph mbox hbox makebox"))
	wordCommands = file.SetOf(strings.Fields("mathrm mathtt mathsf mathit mathbf operatorname"))
	// rowEnvironments set lines one above another. Each has the number of its arguments.
	rowEnvironments = withArguments(1, "array tabular minipage varwidth subarray",
		withArguments(0, "matrix smallmatrix aligned gathered center split align* gather*", map[string]int{}))
	accents = map[string]string{
		"`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306", ".": "\u0307",
		`"`: "\u0308", "r": "\u030a", "H": "\u030b", "v": "\u030c", "c": "\u0327",
	}
	// otherCharacters are commands that authors use, and that fsmfig's own mathematics lacks.
	otherCharacters = map[string]string{
		"i": "i", "ae": "æ", "AE": "Æ", "oe": "œ", "OE": "Œ", "o": "ø", "O": "Ø", "l": "ł", "L": "Ł", "slash": "/",
		"textepsilon": "ε", "upvarepsilon": "ε", "upepsilon": "ε", "textlambda": "λ", "uplambda": "λ",
		"textrightarrow": "→", "shortrightarrow": "→", "textleftarrow": "←", "varSigma": "Σ",
	}
)

// textParser reads the contents of a node, whose macros are expanded.
type textParser struct {
	signs text
	depth int
	// hasRules says that the text has arrows, so that what is stacked in it is lines, and no column vector.
	hasRules bool
}

// mode is how the characters at some point of a text are set.
type mode struct{ isMath, isUpright bool }

var (
	proseMode = mode{isUpright: true}
	mathMode  = mode{isMath: true}
)

var ruleArrow = file.Pattern(`\\(to|rightarrow|mapsto)\b`)

func parseText(contents string) text {
	p := textParser{hasRules: ruleArrow().MatchString(contents)}
	p.read(contents, proseMode)
	return p.signs.trimmed()
}

// maxTextDepth is more groups within groups than any label has. Each level reads its contents again.
const maxTextDepth = 20

func (p *textParser) read(contents string, m mode) {
	if p.depth > maxTextDepth {
		p.signs = append(p.signs, sign{base: "…", baseTeX: `\ldots `, isOpaque: true, undefined: "{"})
		return
	}
	p.depth++
	defer func() { p.depth-- }()
	in := &cursor{rest: contents}
	for in.rest != "" {
		switch next := in.rest[0]; {
		case next == '$' || strings.HasPrefix(in.rest, `\(`) || strings.HasPrefix(in.rest, `\)`):
			in.argument()
			m = mode{isMath: !m.isMath, isUpright: m.isMath}
		case next == '\\':
			p.command(in, in.command(), m)
		case next == '{':
			p.group(in.argument(), m)
		case next == '_' || next == '^':
			p.script(in, in.character())
		default:
			p.character(in.character(), m)
		}
	}
}

func (p *textParser) group(contents string, m mode) {
	isStack := strings.Contains(contents, `\atop`) || strings.Contains(contents, `\choose`)
	if isStack && !p.hasRules && indexOutside(contents, "{") < 0 {
		p.opaque("{" + tidied(contents) + "}")
		return
	}
	switch {
	case contents == "``" && !m.isMath:
		p.add("“", "“", m)
	case contents == "''" && !m.isMath:
		p.closeQuotation()
	default:
		p.read(contents, m)
	}
}

// closeQuotation makes one sign of all since the opening mark.
func (p *textParser) closeQuotation() {
	for i := len(p.signs) - 1; i >= 0; i-- {
		if p.signs[i].is("“") {
			quoted := p.signs[i+1:]
			p.signs = append(p.signs[:i], sign{base: quoted.plain(), baseTeX: quoted.formula(), isQuoted: true})
			return
		}
	}
}

func (p *textParser) character(c string, m mode) {
	last := len(p.signs) - 1
	switch {
	case c == "}":
	case c == "~" || c == "&" || strings.Contains(blanks, c) && !m.isMath:
		p.space()
	case strings.Contains(blanks, c):
	case c == "'" && m.isMath && last >= 0:
		p.signs[last].scripts += c
		p.signs[last].scriptsTeX += c
	case c == ">" && last >= 0 && p.signs[last].is("-"):
		p.signs[last] = sign{base: "→", baseTeX: `\to `}
	case c == "#":
		p.signs = append(p.signs, sign{base: c, baseTeX: `\#`, undefined: c})
	default:
		p.add(c, c, m)
	}
}

func (p *textParser) add(plain, tex string, m mode) {
	p.signs = append(p.signs, sign{base: plain, baseTeX: tex, isUpright: m.isUpright})
}

func (p *textParser) space() {
	if last := len(p.signs) - 1; last >= 0 && !p.signs[last].is(space) {
		p.signs = append(p.signs, sign{base: space, baseTeX: `\;`})
	}
}

func (p *textParser) opaque(tex string) {
	p.signs = append(p.signs, sign{base: tex, baseTeX: tex, isOpaque: true})
}

func (p *textParser) script(in *cursor, mark string) {
	argument := in.argument()
	if name := strings.TrimPrefix(argument, `\`); textCommands[name] || wordCommands[name] || opaqueCommands[name] > 0 {
		argument += "{" + in.argument() + "}"
	}
	inner := textParser{depth: p.depth}
	inner.read(argument, mathMode)
	script := inner.signs.trimmed()
	if len(script) == 0 {
		return
	}
	if len(p.signs) == 0 {
		p.opaque("{}")
	}
	base := &p.signs[len(p.signs)-1]
	base.scriptsTeX += mark + "{" + script.formula() + "}"
	base.isOpaque = base.isOpaque || script.isOpaque()
	plain := script.plain()
	switch {
	case strings.Trim(plain, "′") == "":
		base.scripts += strings.ReplaceAll(plain, "′", "'")
	case utf8.RuneCountInString(plain) == 1 || spelling.OnlyDigits(plain):
		base.scripts += mark + plain
	default:
		base.scripts += mark + "{" + plain + "}"
	}
}

func (p *textParser) command(in *cursor, name string, m mode) {
	if name != "" && texmacro.IsLetter(name[0]) {
		in.peek()
	}
	if count, isUnseen := unseenCommands[name]; isUnseen {
		skipLook(in, name, count)
		return
	}
	if c, isSymbol := texsymbol.Char(name); isSymbol {
		p.add(string(c), `\`+name+endOfCommand(name), mode{isUpright: m.isUpright && !m.isMath})
		return
	}
	switch {
	case glyphOf(name) != "":
		p.add(glyphOf(name), glyphOf(name), m)
	case name == "atop" && p.hasRules:
		p.add(lineBreak, `\;`, mathMode)
	case spaceCommands[name]:
		p.space()
	case textCommands[name]:
		in.optional()
		p.read(in.argument(), proseMode)
	case wordCommands[name]:
		p.read(in.argument(), mode{isMath: true, isUpright: true})
	case otherCharacters[name] != "":
		p.add(otherCharacters[name], otherCharacters[name], m)
	case accents[name] != "" && !m.isMath:
		p.accent(in.argument(), name, m)
	default:
		p.structure(in, name, m)
	}
}

func endOfCommand(name string) string {
	if texmacro.IsLetter(name[0]) {
		return " "
	}
	return ""
}

func skipLook(in *cursor, name string, arguments int) {
	if overlayCommands[name] {
		in.overlay()
	}
	if arguments > 0 || name == "shortstack" || name == "makecell" {
		in.optional()
	}
	if name == "left" || name == "right" {
		in.accept(".")
	}
	for range arguments {
		in.argument()
	}
}

func (p *textParser) accent(letter, name string, m mode) {
	accented := norm.NFC.String(strings.TrimPrefix(letter, `\`) + accents[name])
	if letter == "" {
		accented = name
	}
	p.add(accented, accented, m)
}

func (p *textParser) structure(in *cursor, name string, m mode) {
	switch name {
	case `\`, "newline", "linebreak", "par", "cr":
		if strings.HasPrefix(in.rest, "[") {
			in.optional()
		}
		p.add(lineBreak, `\;`, mathMode)
	case "nodepart":
		in.argument()
		p.signs = p.signs.trimmed()
		p.add(partBreak, "/", mathMode)
	case "ensuremath":
		p.read(in.argument(), mathMode)
	case "hspace":
		in.accept("*")
		in.argument()
		p.space()
	case "mskip", "mkern", "kern", "hskip":
		in.takeWhile(func(b byte) bool { return isDigit(b) || b == '.' || b == '-' })
		in.take(min(len("mu"), len(in.rest)))
		p.space()
	case "char":
		code, _ := strconv.Atoi(in.takeWhile(isDigit))
		p.add(string(rune(code)), string(rune(code)), m)
	case "verb":
		quoted, _ := in.enclosed("", in.character())
		p.signs = append(p.signs, sign{base: quoted.rest, baseTeX: `\text{` + quoted.rest + "}", isQuoted: true})
	case "else":
		skipBranch(in)
	case "begin":
		p.environment(in, in.word(), m)
	default:
		p.whole(in, name)
	}
}

// environment reads rows as lines, unless they are in brackets, as a column vector is.
func (p *textParser) environment(in *cursor, name string, m mode) {
	closing := `\end{` + name + "}"
	var body string
	body, in.rest, _ = strings.Cut(in.rest, closing)
	count, isRows := rowEnvironments[name]
	isBracketed := len(p.signs) > 0 && p.signs[len(p.signs)-1].is("([")
	if !isRows || isBracketed {
		p.opaque(`\begin{` + name + "}" + tidied(body) + closing)
		return
	}
	rows := &cursor{rest: body}
	skipLook(rows, name, count)
	p.read(rows.rest, m)
}

// whole makes one sign of a command and its arguments.
func (p *textParser) whole(in *cursor, name string) {
	count, isKnown := opaqueCommands[name]
	tex := `\` + name
	var arguments []text
	for i := 0; i < count || !isKnown && strings.HasPrefix(in.rest, "{"); i++ {
		inner := textParser{depth: p.depth}
		inner.read(in.argument(), mathMode)
		if len(inner.signs) > 0 {
			tex += "{" + inner.signs.formula() + "}"
			arguments = append(arguments, inner.signs)
		}
	}
	p.opaque(tex)
	last := &p.signs[len(p.signs)-1]
	if !strings.HasSuffix(tex, "}") {
		last.baseTeX += " "
	}
	if !isKnown {
		last.undefined = `\` + name
	}
	if !isKnown && len(arguments) == 1 {
		last.argument = arguments[0]
	}
}
