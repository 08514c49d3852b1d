package tikz

import (
	"fmt"
	"math"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/texmacro"
)

const (
	// A picture may take leastWork steps, and workPerByte more for each of its bytes. A step reads or makes a byte.
	leastWork   = 2_000_000
	workPerByte = 100
	// copiedPerStep is how many bytes are copied in the time of a step.
	copiedPerStep = 64
	// maxMarks bounds the nodes, and the lines, of a picture. No more states than this can be drawn.
	maxMarks = 3000
	// maxPairs bounds the search for the line that each text stands beside.
	maxPairs = 30_000_000
)

// interpreter turns the commands of one picture into a drawing.
type interpreter struct {
	document *document
	drawing  drawing
	doubts   doubts
	named    map[string]*node

	macros *texmacro.Set
	// ownsMacros says that macros is a copy, which the picture may add to.
	ownsMacros bool

	// scopes has the settings of the scopes that are open, the innermost last.
	scopes           []settings
	statement, layer int
	// layers counts the outermost scopes so far.
	layers int

	work, depth int
	// failure is set when a limit is met, and ends the reading.
	failure *doubt
}

func (p *interpreter) fail(at place, format string, args ...any) {
	if p.failure == nil {
		p.failure = &doubt{at, fmt.Sprintf(format, args...)}
	}
}

func (p *interpreter) spend(steps int, at place) {
	p.work -= steps + 1
	if p.work < 0 {
		p.fail(at, `its macros, styles and loops pass the limit on work; does one call itself?`)
	}
}

// enter reports whether there is room to go one level deeper. If so, leave must follow.
func (p *interpreter) enter(at place) bool {
	if p.depth >= file.MaxDepth {
		p.fail(at, "it is nested past the limit of %d; does a style or a macro call itself?", file.MaxDepth)
	}
	if p.failure != nil {
		return false
	}
	p.depth++
	return true
}

func (p *interpreter) leave() { p.depth-- }

// expand replaces the macros in a text. If that fails, it says so and returns the text.
func (p *interpreter) expand(text string, at place) string {
	if !strings.Contains(text, `\`) || p.failure != nil {
		return text
	}
	expanded, err := p.macros.Expand(text)
	if err != nil {
		const workOfFailure = 5000
		p.spend(workOfFailure+workPerByte*len(text), at)
		p.doubts.addOnce(at, "%v", err)
		return text
	}
	p.spend(len(expanded), at)
	return expanded
}

// call replaces the macro that is next by its body.
func (p *interpreter) call(in *cursor) {
	at := in.place()
	replacement, rest, err := p.macros.Call(in.rest, leastWork)
	if err != nil {
		p.spend(len(in.rest), at)
		p.doubts.add(at, "%v, and may draw states or edges", err)
		in.command()
		return
	}
	const workOfCall = 20
	p.spend(workOfCall+len(in.rest)-len(rest)+len(replacement)+len(rest)/copiedPerStep, at)
	in.replace(replacement, rest)
}

// localMacros returns the macros, for a definition that ends with the picture.
func (p *interpreter) localMacros(at place) *texmacro.Set {
	if !p.ownsMacros {
		p.spend(p.macros.Len(), at)
		p.macros = p.macros.Clone()
		p.ownsMacros = true
	}
	return p.macros
}

func (p *interpreter) scope() *settings { return &p.scopes[len(p.scopes)-1] }

func (p *interpreter) openScope(options string, at place) {
	if len(p.scopes) >= file.MaxDepth {
		p.fail(at, "its scopes are nested past the limit of %d", file.MaxDepth)
		return
	}
	s := p.scope().inherited()
	s.styles = s.styles.inner()
	p.apply(&s, options, at)
	p.scopes = append(p.scopes, s)
}

func (p *interpreter) closeScope() {
	if len(p.scopes) > 1 {
		p.scopes = p.scopes[:len(p.scopes)-1]
	}
}

// picture reads the options and the commands of a picture.
func (p *interpreter) picture(in *cursor, at place) {
	p.forgetKnownCommands()
	for p.failure == nil && p.macros.Defines(in.nextCommand()) {
		p.call(in)
	}
	options := in.optional()
	p.drawing.isOurs = strings.Contains(options, "wide/.style={rounded rectangle}")
	s := usualSettings(p.document.group().styles.inner())
	if !p.drawing.isOurs {
		p.apply(&s, documentKeys+", every picture", at)
	} else {
		s.styles = &styles{}
	}
	p.apply(&s, options, at)
	p.drawing.unknownStyles = s.unknownStyles
	p.scopes = []settings{s}
	p.run(in)
	if p.drawing.pairs() > maxPairs {
		p.fail(at, "its nodes times the points of its lines pass the limit of %d", maxPairs)
	}
}

// forgetKnownCommands keeps a class's own \small or \textbf from being expanded.
func (p *interpreter) forgetKnownCommands() {
	for name := range unseenCommands {
		p.macros.Forget(name)
	}
	for name := range textCommands {
		p.macros.Forget(name)
	}
}

// run reads commands to the end. As in TikZ, other text is passed over.
func (p *interpreter) run(in *cursor) {
	if !p.enter(in.place()) {
		return
	}
	defer p.leave()
	for !in.atEnd() && p.failure == nil {
		p.spend(0, in.place())
		switch in.peek() {
		case '\\':
			p.command(in)
		case '{':
			in.take(1)
			at := in.place()
			p.openScope(in.optional(), at)
		case '}':
			in.take(1)
			p.closeScope()
		case '(':
			p.doubts.add(in.place(), "%.30q is outside any path, so TikZ draws nothing for it", firstLine(in.rest))
			in.takeWhile(func(b byte) bool { return b != ';' && b != '\\' && b != '}' })
		default:
			in.take(1)
		}
	}
}

// firstLine returns no more of it than a message would quote.
func firstLine(text string) string {
	const longest = 200
	line, _, _ := strings.Cut(text[:min(len(text), longest)], "\n")
	return strings.TrimSpace(line)
}

// pathCommands has the options that each command for a path stands for.
var pathCommands = map[string]string{
	"path": "", "draw": "draw", "fill": "fill", "filldraw": "draw, fill", "shade": "fill", "shadedraw": "draw, fill",
	"clip": "", "useasboundingbox": "", "pattern": "",
}

// overlayCommands show their argument on some of beamer's slides.
var overlayCommands = file.SetOf(strings.Fields("only onslide uncover visible invisible alt temporal action alert"))

// idleCommands draw nothing. Each has the number of its arguments.
var idleCommands = map[string]int{
	"usetikzlibrary": 1, "pgfdeclarelayer": 1, "pgfsetlayers": 1, "pause": 0, "label": 1, "caption": 1, "fi": 0,
	"setlength": 2, "newlength": 1, "begingroup": 0, "endgroup": 0, "global": 0, "par": 0, "noindent": 0, "\\": 0,
	"pgfresetboundingbox": 0, "makeatletter": 0, "makeatother": 0, "vspace": 1, "hspace": 1, "shorthandoff": 1,
	"pgfsetlinewidth": 1, "pgfsetarrowsend": 1, "expandafter": 0, "hfill": 0, "color": 1, "iftrue": 0,
	"qedhere": 0,
}

func (p *interpreter) command(in *cursor) {
	at := in.place()
	name := in.nextCommand()
	if options, isPath := pathCommands[name]; isPath {
		in.command()
		p.path(in, options)
		return
	}
	switch {
	case name == "node" || name == "coordinate":
		in.take(1) // the rest of the command is the path's first operation
		p.path(in, "")
	case p.macros.Defines(name):
		p.call(in)
	case !p.definition(in, name):
		in.command()
		p.otherCommand(in, name, at)
	}
}

func (p *interpreter) otherCommand(in *cursor, name string, at place) {
	switch name {
	case "begin":
		p.begin(in, at)
	case "end":
		p.closeScope()
		in.argument()
		if len(p.scopes) == 1 {
			p.layer = 0
		}
	case "tikzset":
		p.apply(p.scope(), in.argument(), at)
	case "tikzstyle":
		p.scope().styles.defineOld(in)
	case "foreach":
		p.foreach(in, at, p.run)
	case "ifnum", "ifdim", "ifodd":
		p.conditional(in, name, at)
	case "ifthenelse":
		p.ifThenElse(in, at)
	case "else":
		skipBranch(in)
	case "input":
		p.input(in, at)
	case "matrix":
		p.matrix(in, at)
	case "graph", "pic", "chainin":
		p.doubts.add(at, `\%s is not read, and may draw states or edges`, name)
		in.enclosed("", ";")
	default:
		p.passOver(in, name, at)
	}
}

func (p *interpreter) passOver(in *cursor, name string, at place) {
	arguments, isIdle := idleCommands[name]
	_, isTypographic := unseenCommands[name]
	switch {
	case name == "alt" || name == "temporal" || name == "invisible":
		in.overlay()
		p.doubts.addOnce(at, mergedSlides)
	case overlayCommands[name]:
		p.noteOverlay(in)
	case isIdle:
		for range arguments {
			in.argument()
		}
	case !isTypographic && !spaceCommands[name] && !strings.HasPrefix(name, "pgfset"):
		p.doubts.add(at, `\%.40s is not understood, and may draw states or edges; %s`, name, macrosAdvice)
	}
}

const macrosAdvice = `if another file defines it, name that with macros=`

const mergedSlides = "what is on some slides only is read as if it were on all"

// noteOverlay reads a choice of slides. What leaves the slide again may be an alternative to something else.
func (p *interpreter) noteOverlay(in *cursor) {
	at := in.place()
	slides, found := in.overlay()
	if found && !strings.HasSuffix(slides, "-") && !p.drawing.isOurs {
		p.doubts.addOnce(at, mergedSlides)
	}
}

func (p *interpreter) begin(in *cursor, at place) {
	name := in.word()
	if texmacro.IsVerbatim(name) {
		_, in.rest, _ = strings.Cut(in.rest, `\end{`+name+"}")
		return
	}
	if len(p.scopes) == 1 {
		p.layers++
		p.layer = p.layers
	}
	options := ""
	switch name {
	case "scope":
		options = "every scope," + in.optional()
	case "pgfonlayer":
		in.argument()
	case "onlyenv", "uncoverenv", "visibleenv":
		p.noteOverlay(in)
	default:
		p.doubts.add(at, "the environment %.40q is not understood, and may draw states or edges", name)
	}
	p.openScope(options, at)
}

// definition reads one, if the command that is next begins one.
func (p *interpreter) definition(in *cursor, name string) bool {
	at := in.place()
	switch name {
	case "pgfmathsetmacro", "pgfmathtruncatemacro", "pgfmathsetlengthmacro":
		in.command()
		variable := strings.TrimPrefix(in.word(), `\`)
		p.assignValue(variable, in.argument(), name == "pgfmathtruncatemacro", at)
	case "pgfmathparse":
		in.command()
		p.assignValue("pgfmathresult", in.argument(), false, at)
	case "edef", "xdef":
		in.command()
		variable := strings.TrimPrefix(in.word(), `\`)
		p.localMacros(at).Assign(variable, p.expand(in.argument(), at))
	case "def", "gdef", "let", "newcommand", "renewcommand", "providecommand", "definecolor", "colorlet", "iffalse":
		rest, err := p.localMacros(at).Take(in.rest)
		if err != nil {
			p.fail(at, "%v", err)
		}
		if len(rest) == len(in.rest) {
			in.command()
			return true
		}
		p.spend(len(in.rest)-len(rest), at)
		in.rest = rest
	default:
		return false
	}
	return true
}

func (p *interpreter) assignValue(variable, expression string, truncates bool, at place) {
	value, hasUnit, ok := evaluate(p.expand(expression, at))
	if !ok {
		p.doubts.add(at, "the value of %.40q is not understood", expression)
	}
	if truncates {
		value = math.Trunc(value)
	}
	spelt := spellNumber(value)
	if hasUnit && !truncates {
		spelt += "pt"
	}
	p.localMacros(at).Assign(variable, spelt)
}

func (p *interpreter) input(in *cursor, at place) {
	name := p.nameOf(fileName(in), at)
	included, err := p.document.open(name, ".tex", at)
	if err != nil {
		p.doubts.add(at, "cannot read %.80s, which may draw states or edges: %v", name, err)
		return
	}
	p.spend(len(included.text), at)
	p.run(cursorAt(included, 0, len(included.text)))
}
