package tikz

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/texmacro"
)

const (
	// maxIncludeDepth is TeX's own limit on open files.
	maxIncludeDepth = 15
	// maxIncludes and maxIncluded are far past a book's files and their bytes.
	maxIncludes = 2000
	maxIncluded = 32 << 20
	// maxFailures bounds the time that is spent on pictures and definitions that meet a limit.
	maxFailures = 20
	// A whole document may take this many times the work that its bytes allow one picture.
	picturesOfWork = 25
)

const pictureEnvironment = "tikzpicture"

// origin is the way in which a picture came to be found, in the order of numbering.
type origin int

const (
	inFile origin = iota
	inIncludedFile
	// byCommand is that of \tikz, and of an environment of the author's own.
	byCommand
)

// sighting is a picture of a document.
type sighting struct {
	at     place
	origin origin
	// number counts from 1. It is set when the whole document has been read.
	number int
	// labels are those of the figures around it, and caption the innermost's.
	labels  []string
	caption string
	drawing drawing
	doubts  doubts
	failure *doubt
	// mentionsStates says that its text has a word of the automata library.
	mentionsStates bool
}

// group is an environment that is open.
type group struct {
	name   string
	styles *styles
	// pictures are those of a figure, and labels those that it has shown so far.
	pictures []*sighting
	labels   []string
	caption  string
}

// document walks a file and those that it includes, and reads each picture with the definitions that precede it.
type document struct {
	source   *file.Source
	macros   *texmacro.Set
	groups   []*group
	pictures []*sighting
	doubts   doubts
	// environments has the code that begins and ends each picture environment of the author's own.
	environments map[string]environment

	// including has the files that are open, and packages those that are read only once.
	including          []string
	packages           map[string]bool
	includes, included int
	failures, work     int
	// isPreamble says that only definitions are wanted of the present file.
	isPreamble bool
}

type environment struct{ definition, end string }

func newDocument(source *file.Source) *document {
	return &document{
		source:       source,
		macros:       &texmacro.Set{},
		groups:       []*group{{styles: &styles{}}},
		environments: map[string]environment{},
		packages:     map[string]bool{},
		work:         picturesOfWork * leastWork,
	}
}

func (d *document) group() *group { return d.groups[len(d.groups)-1] }

// rootComment is how editors are told which file has a chapter's preamble.
var rootComment = file.Pattern(`(?im)^%\s*!\s*TEX\s+root\s*=\s*(\S.*?)\s*$`)

func (d *document) read() {
	const headBytes = 1000
	main := newTeXFile("", d.source.Text, 0)
	top := place{main, 0}
	for _, name := range d.source.Options.Macros {
		if err := d.preamble(name, "", top); err != nil {
			d.doubts.add(top, "cannot read the macros in %.80s: %v", name, err)
		}
	}
	if root := rootComment().FindStringSubmatch(main.written[:min(len(main.written), headBytes)]); root != nil {
		_ = d.preamble(root[1], ".tex", top) // a macro that is missed for it is named where it is used
	}
	d.walk(cursorAt(main, 0, len(main.text)))
	for len(d.groups) > 1 {
		d.closeGroup()
	}
	slices.SortStableFunc(d.pictures, func(a, b *sighting) int { return int(a.origin - b.origin) })
	for i, p := range d.pictures {
		p.number = i + 1
	}
}

func (d *document) walk(in *cursor) {
	for d.source.Context().Err() == nil {
		i := strings.IndexByte(in.rest, '\\')
		if i < 0 {
			return
		}
		in.take(i)
		if d.failures > maxFailures || d.work < 0 {
			d.doubts.addOnce(in.place(), "the rest of the file is not read, as too much of it has met a limit")
			return
		}
		d.command(in)
	}
}

func (d *document) command(in *cursor) {
	at := in.place()
	before := *in
	switch name := in.command(); name {
	case "begin":
		d.begin(in, at)
	case "end":
		d.end(in)
	case "begingroup":
		d.openGroup("")
	case "endgroup":
		d.closeNamed("")
	case "tikzset":
		d.tikzset(in.argument())
	case "tikzstyle":
		d.group().styles.defineOld(in)
	case "tikz":
		d.inline(in, at)
	case "label":
		d.figure().labels = append(d.figure().labels, in.word())
	case "caption":
		in.optional()
		// It is left to be walked, as it may hold the label.
		ahead := cursor{rest: in.rest[:min(len(in.rest), longestText)]}
		d.figure().caption = ahead.argument()
	case "input", "include", "subfile", "includestandalone", "InputIfFileExists", "import", "subimport":
		d.include(in, name, at)
	case "usepackage", "RequirePackage", "documentclass", "LoadClass":
		d.usePackages(in, name, at)
	case "def":
		if strings.HasPrefix(in.rest, `\`+glyphMacro) {
			in.argument()
			in.argument()
			return
		}
		d.take(in, before)
	case "newenvironment", "renewenvironment":
		d.defineEnvironment(in)
		d.take(in, before)
	default:
		d.take(in, before)
	}
}

// take reads a definition, if the command that was just read began one. A picture within it counts as any other.
func (d *document) take(in *cursor, before cursor) {
	rest, err := d.macros.Take(before.rest)
	if err != nil {
		d.failures++
		d.doubts.add(before.place(), "%v", err)
	}
	if len(rest) == len(before.rest) {
		return
	}
	taken := before.cut(len(before.rest) - len(rest))
	*in = before
	switch taken.command() {
	case "iffalse", "verb", "endinput", "newenvironment", "renewenvironment":
		return
	}
	for {
		i := strings.Index(taken.rest, `\begin{`+pictureEnvironment+"}")
		if i < 0 || !strings.Contains(taken.rest[i:], `\end{`+pictureEnvironment+"}") {
			return
		}
		taken.take(i)
		d.command(taken)
	}
}

// tikzset takes definitions. Any other key holds for the pictures that follow.
func (d *document) tikzset(list string) {
	s := d.group().styles
	if others := s.defineAll(list); others != nil {
		s.define(documentKeys, "append style", strings.Join(others, ","))
	}
}

// documentKeys names the style that holds what \tikzset has set outside pictures.
const documentKeys = "every picture of the document"

func (d *document) begin(in *cursor, at place) {
	name := in.word()
	own, isOwn := d.environments[name]
	switch {
	case texmacro.IsVerbatim(name):
		// The end is found in the text as written, where % begins no comment.
		skipped := at.file.written[in.place().offset:in.end.offset]
		_, rest, _ := strings.Cut(skipped, `\end{`+name+"}")
		in.take(len(skipped) - len(rest))
	case name == "document" && d.isPreamble:
		in.rest = ""
	case name == pictureEnvironment:
		body, isClosed := environmentBody(in, name)
		d.picture(body, at, inFile, isClosed)
	case isOwn:
		body, isClosed := environmentBody(in, name)
		d.ownPicture(body, own, at, isClosed)
	case name == "tikzcd":
	default:
		d.openGroup(name)
	}
}

// environmentBody reads up to the end of an environment, past any of its kind within braces.
func environmentBody(in *cursor, name string) (body *cursor, isClosed bool) {
	ahead := *in
	depth := 0
	for {
		i := strings.IndexAny(ahead.rest, `\{}`)
		if i < 0 {
			return in.cut(len(in.rest)), false
		}
		ahead.take(i)
		length := len(in.rest) - len(ahead.rest)
		if ahead.accept("{") {
			depth++
			continue
		}
		if ahead.accept("}") {
			depth--
			continue
		}
		command := ahead.command()
		if command != "begin" && command != "end" || !ahead.accept("{"+name+"}") {
			continue
		}
		switch {
		case command == "end":
			body = in.cut(length)
			*in = ahead
			return body, true
		case depth <= 0:
			return in.cut(length), false
		}
		_, ahead.rest, _ = strings.Cut(ahead.rest, `\end{`+name+"}")
	}
}

func (d *document) end(in *cursor) {
	name := in.word()
	if name == "document" {
		in.rest = ""
	}
	d.closeNamed(name)
}

func (d *document) openGroup(name string) {
	if len(d.groups) < file.MaxDepth {
		d.groups = append(d.groups, &group{name: name, styles: d.group().styles.inner()})
	}
}

func (d *document) closeNamed(name string) {
	if len(d.groups) > 1 && d.group().name == name {
		d.closeGroup()
	}
}

// closeGroup gives the pictures of a figure its labels, and hands them to the figure around it.
func (d *document) closeGroup() {
	closed := d.group()
	d.groups = d.groups[:len(d.groups)-1]
	const mostLabels = 8
	for _, p := range closed.pictures {
		p.labels = append(p.labels, closed.labels[:min(len(closed.labels), mostLabels)]...)
		if p.caption == "" {
			p.caption = closed.caption
		}
	}
	d.figure().pictures = append(d.figure().pictures, closed.pictures...)
}

// figure returns the innermost figure, or else the outermost group, which is never closed.
func (d *document) figure() *group {
	for _, g := range slices.Backward(d.groups) {
		if strings.Contains(g.name, "figure") {
			return g
		}
	}
	return d.groups[0]
}

func (d *document) defineEnvironment(in *cursor) {
	ahead := *in
	name := ahead.word()
	parameters := ahead.rest
	ahead.optional()
	ahead.optional()
	parameters = parameters[:len(parameters)-len(ahead.rest)]
	_, opening, isPicture := strings.Cut(ahead.argument(), `\begin{`+pictureEnvironment+"}")
	closing, _, _ := strings.Cut(ahead.argument(), `\end{`+pictureEnvironment+"}")
	if isPicture {
		d.environments[name] = environment{`\newcommand\opening@` + parameters + "{" + opening + "}", closing}
	}
}

// ownPicture reads a picture whose environment puts code around it.
func (d *document) ownPicture(body *cursor, own environment, at place, isClosed bool) {
	var macros texmacro.Set
	_, _ = macros.Take(own.definition) // it was cut out with its braces paired
	opening, rest, err := macros.Call(`\opening@ `+body.rest, leastWork)
	if err == nil && len(rest) <= len(body.rest) {
		body.replace(opening, rest)
	}
	if strings.TrimSpace(own.end) != "" {
		body = cursorOver(body.rest+own.end, at)
	}
	const workPerToken = 20
	d.work -= workPerToken * (len(own.definition) + len(own.end))
	d.picture(body, at, byCommand, isClosed)
}

// inline reads \tikz{…} and \tikz …;. Most are ornaments, so only one with several nodes counts.
func (d *document) inline(in *cursor, at place) {
	ahead := *in
	ahead.optional()
	if _, isBraced := ahead.enclosed("{", "}"); !isBraced {
		*in = ahead
		return
	}
	body := in.cut(len(in.rest) - len(ahead.rest))
	if strings.Contains(body.rest, "state") || strings.Count(body.rest, "node") > 2 {
		d.picture(body, at, byCommand, true)
	}
}

func (d *document) picture(body *cursor, at place, from origin, isClosed bool) {
	if d.isPreamble {
		return
	}
	if from == inFile && at.file.name != "" {
		from = inIncludedFile
	}
	allowed := leastWork + workPerByte*len(body.rest)
	p := &interpreter{document: d, macros: d.macros, named: map[string]*node{}, work: allowed}
	mentionsStates := strings.Contains(body.rest, "state") || strings.Contains(body.rest, "accepting")
	p.picture(body, at)
	if !isClosed {
		p.fail(at, "it has no end")
	}
	if p.failure != nil {
		d.failures++
	}
	d.work -= max(0, leastWork-p.work) + min(p.drawing.pairs(), maxPairs)/2
	found := &sighting{at: at, origin: from, drawing: p.drawing, doubts: p.doubts, failure: p.failure}
	found.mentionsStates = mentionsStates
	d.pictures = append(d.pictures, found)
	d.figure().pictures = append(d.figure().pictures, found)
}
