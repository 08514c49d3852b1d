package tikz

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/texmacro"
)

// maxRounds bounds one \foreach. No automaton on a page has more states.
const maxRounds = 2000

// loop is the head of a \foreach.
type loop struct {
	variables []string
	options   string
	items     []string
}

// foreach reads a loop, and runs its body for each item.
func (p *interpreter) foreach(in *cursor, at place, run func(*cursor)) {
	l := p.loopHead(in, at)
	body := loopBody(in)
	outer := p.localMacros(at)
	p.spend(outer.Len()+len(body.rest), at)
	p.macros = outer.Clone()
	previous := ""
	for round, item := range l.items {
		p.spend(len(body.rest)+len(item), at)
		if p.failure != nil {
			break
		}
		values := splitOutside(item, "/")
		for i, variable := range l.variables {
			p.macros.Assign(variable, unbraced(values[min(i, len(values)-1)]))
		}
		p.loopOptions(l.options, round, previous, at)
		again := *body
		run(&again)
		previous = values[0]
	}
	// A global definition outlives the loop.
	if !strings.Contains(body.rest, `\xdef`) && !strings.Contains(body.rest, `\gdef`) {
		p.macros = outer
	}
}

func (p *interpreter) loopHead(in *cursor, at place) loop {
	var l loop
	for p.failure == nil && strings.IndexByte(`\[/`, in.peek()) >= 0 {
		switch {
		case in.accept("/"):
		case in.peek() == '[':
			l.options += "," + in.optional()
			p.spend(len(l.options), at)
		default:
			l.variables = append(l.variables, in.command())
		}
	}
	if !in.accept("in") {
		p.doubts.add(at, `this \foreach is not understood, and may draw states or edges`)
		return loop{}
	}
	written := splitOutside(p.expand(in.argument(), at), ",")
	for i, item := range written {
		item = strings.TrimSpace(item)
		switch {
		case item == "..." && i+1 < len(written) && len(l.items) > 0:
			l.items = p.continued(l.items, strings.TrimSpace(written[i+1]), at)
		case i > 0 && strings.TrimSpace(written[i-1]) == "...":
		case strings.Contains(item, "..."):
			p.doubts.add(at, `the range %.40q of this \foreach is not understood`, item)
		case item != "":
			l.items = append(l.items, item)
		}
	}
	return l
}

// continued adds the items that dots stand for, up to and with the last.
func (p *interpreter) continued(items []string, last string, at place) []string {
	value := func(item string) float64 { return numberOr(item, math.NaN()) }
	spell := spellNumber
	if len(last) == 1 && texmacro.IsLetter(last[0]) {
		value = func(item string) float64 { return float64(item[0]) }
		spell = func(code float64) string { return string(rune(code)) }
	}
	from := value(items[len(items)-1])
	to := value(last)
	step := math.Copysign(1, to-from)
	if len(items) > 1 {
		step = from - value(items[len(items)-2])
	}
	const rounding = 1e-6
	rounds := math.Floor((to-from)/step + rounding)
	switch {
	case math.IsNaN(rounds):
		p.doubts.add(at, `the range up to %.40q of this \foreach is not understood`, last)
		return items
	case rounds+float64(len(items)) > maxRounds:
		p.fail(at, `its \foreach passes the limit of %d rounds`, maxRounds)
		return items
	}
	for i := 1.0; i <= rounds; i++ {
		items = append(items, spell(from+i*step))
	}
	return items
}

// loopBody reads what is in braces, or else up to the semicolon.
func loopBody(in *cursor) *cursor {
	if body, isBraced := in.enclosed("{", "}"); isBraced {
		return body
	}
	ahead := *in
	for ahead.nextCommand() == "foreach" {
		ahead.take(max(1, strings.IndexByte(ahead.rest, '{')))
		ahead.argument()
	}
	if _, isBraced := ahead.enclosed("{", "}"); !isBraced {
		ahead.enclosed("", ";")
	}
	return in.cut(len(in.rest) - len(ahead.rest))
}

var (
	countOption    = file.Pattern(`^\\(\w+)(?:\s*from\s*(.+))?$`)
	evaluateOption = file.Pattern(`(?s)^\\(\w+)\s*(?:as\s*\\(\w+))?\s*(?:using\s*(.+))?$`)
	rememberOption = file.Pattern(`as\s*\\(\w+)\s*(?:\(initially\s*(.*)\))?$`)
)

func (p *interpreter) loopOptions(options string, round int, previous string, at place) {
	p.spend(len(options), at)
	for _, item := range splitOutside(options, ",") {
		key, value := cutKey(item)
		if match := countOption().FindStringSubmatch(value); key == "count" && match != nil {
			p.macros.Assign(match[1], strconv.Itoa(round+int(numberOr(match[2], 1))))
		} else if match := evaluateOption().FindStringSubmatch(value); key == "evaluate" && match != nil {
			p.assignValue(cmp.Or(match[2], match[1]), cmp.Or(match[3], `\`+match[1]), false, at)
		} else if match := rememberOption().FindStringSubmatch(value); key == "remember" && match != nil {
			p.macros.Assign(match[1], cmp.Or(previous, match[2]))
		} else if key != "" {
			p.doubts.add(at, `the option %.40q of this \foreach is not understood`, key)
		}
	}
}

// conditional reads the test of \ifnum, \ifdim or \ifodd, and skips the first branch unless that holds.
func (p *interpreter) conditional(in *cursor, name string, at place) {
	left, holds := p.testedNumber(in, at)
	isUnderstood := holds
	if name == "ifodd" {
		holds = math.Mod(left, 2) != 0
	} else {
		in.peek()
		relation := in.character()
		right, ok := p.testedNumber(in, at)
		isUnderstood = isUnderstood && ok
		holds = compares(left, relation, right)
	}
	if !isUnderstood {
		p.doubts.add(at, `this \%s is not understood, and may hide states or edges`, name)
	}
	if !holds {
		skipBranch(in)
	}
}

var (
	equalTest  = file.Pattern(`^\\equal\s*\{([^{}]*)\}\s*\{([^{}]*)\}$`)
	numberTest = file.Pattern(`^(-?\d+)\s*([<=>])\s*(-?\d+)$`)
)

// ifThenElse leaves the branch that holds to be read next, or both if the test is not understood.
func (p *interpreter) ifThenElse(in *cursor, at place) {
	test := tidied(p.expand(in.argument(), at))
	var holds bool
	if match := equalTest().FindStringSubmatch(test); match != nil {
		holds = match[1] == match[2]
	} else if match := numberTest().FindStringSubmatch(test); match != nil {
		holds = compares(numberOr(match[1], 0), match[2], numberOr(match[3], 0))
	} else {
		p.doubts.addOnce(at, "the test %.40s is not understood, so both its branches are read", test)
		return
	}
	chosen := in.argument()
	if other := in.argument(); !holds {
		chosen = other
	}
	p.spend(len(chosen)+len(in.rest)/copiedPerStep, at)
	in.replace(chosen+" ", in.rest)
}

func compares(left float64, relation string, right float64) bool {
	switch relation {
	case "<":
		return left < right
	case "=":
		return left == right
	case ">":
		return left > right
	}
	return false
}

func (p *interpreter) testedNumber(in *cursor, at place) (value float64, ok bool) {
	var written string
	if in.peek() == '\\' {
		written = p.expand(in.argument(), at)
	} else {
		written = in.takeWhile(func(b byte) bool { return isDigit(b) || b == '-' || b == '.' })
	}
	if in.accept("pt") {
		written += "pt"
	}
	value, _, ok = evaluate(written)
	return value, ok
}

// skipBranch reads up to and with the \else or \fi of the conditional that is open.
func skipBranch(in *cursor) {
	depth := 0
	for {
		i := strings.IndexByte(in.rest, '\\')
		if i < 0 {
			in.rest = ""
			return
		}
		in.take(i)
		switch name := in.command(); {
		case depth == 0 && (name == "fi" || name == "else"):
			return
		case name == "fi":
			depth--
		case strings.HasPrefix(name, "if") && name != "iff" && name != "ifthenelse":
			depth++
		}
	}
}

// matrix reads the cells of a \matrix, and sets them on an even grid.
func (p *interpreter) matrix(in *cursor, at place) {
	const cellSize = 1.8
	var name, options string
	for p.failure == nil && (in.peek() == '[' || in.peek() == '(' || in.accept("at")) {
		if in.peek() == '(' {
			name = cmp.Or(name, tidied(in.parenthesized()))
		} else {
			options += "," + in.optional()
			p.spend(len(options), at)
		}
	}
	cells, _ := in.enclosed("{", "}")
	var kept []string
	wrapping := ""
	for _, item := range splitOutside(options, ",") {
		switch key, value := cutKey(item); key {
		case "matrix of nodes":
			wrapping = "{%s}"
		case "matrix of math nodes":
			wrapping = "{$%s$}"
		case "name":
			name = value
		default:
			kept = append(kept, item)
		}
	}
	p.openScope(strings.Join(kept, ","), at)
	row := 1
	column := 1
	for !cells.atEnd() && p.failure == nil {
		cell, endsRow := nextCell(cells)
		p.openScope("", at)
		p.scope().frame.origin += scaled(complex(float64(column), float64(-row)), cellSize)
		p.cell(cell, wrapping, name+"-"+strconv.Itoa(row)+"-"+strconv.Itoa(column))
		p.closeScope()
		column++
		if endsRow {
			row++
			column = 1
		}
	}
	p.closeScope()
}

func nextCell(cells *cursor) (cell *cursor, endsRow bool) {
	ahead := *cells
	for {
		i := indexOutside(ahead.rest, `&\`)
		if i < 0 {
			return cells.cut(len(cells.rest)), true
		}
		ahead.take(i)
		length := len(cells.rest) - len(ahead.rest)
		endsRow = ahead.accept(`\\`)
		if endsRow || ahead.accept("&") || ahead.accept(`\&`) {
			cell = cells.cut(length)
			ahead.optional()
			cells.rest = ahead.rest
			return cell, endsRow
		}
		ahead.command()
	}
}

// cell runs a cell's commands, or in a matrix of nodes makes a node of its text.
func (p *interpreter) cell(cell *cursor, wrapping, name string) {
	first := cell.nextCommand()
	beginsPath := first == "node" || first == "draw" || first == "path"
	if wrapping == "" || cell.atEnd() || beginsPath {
		p.run(cell)
		return
	}
	at := cell.place()
	specification, _ := cell.enclosed("|", "|")
	contents := strings.Replace(wrapping, "%s", cell.rest, 1)
	p.run(cursorOver(`\node[name=`+name+"]"+specification.rest+contents+";", at))
	if count := len(p.drawing.nodes); count > 0 {
		p.named[name] = p.drawing.nodes[count-1]
	}
}
