package syntax

import (
	"context"

	"fsmfig/internal/spelling"
)

// Parse returns the statements of a file, and its mistakes. It stops early if
// ctx ends or there are more than [MaxMistakes].
func Parse(ctx context.Context, text string) (Body, []Mistake) {
	p := parser{ctx: ctx}
	p.text = text
	file := p.file()
	return file, p.mistakes
}

// ParseExpression reads a text that is one expression. The tree is nil if there is a mistake.
func ParseExpression(text string) (*Expression, []Mistake) {
	var found mistakes
	tree := expressionRule.parse(&found, whole(text))
	return tree, found
}

// ParseArithmetic reads the arithmetic in a span of a text, or returns nil.
func ParseArithmetic(text string, at Span) *Arithmetic {
	var found mistakes
	return arithmeticRule.parse(&found, wholeFrom(text[:at.To], at.From))
}

// ParseStages reads a list of calls. The tree is nil if there is a mistake.
func ParseStages(text string) (*Stages, []Mistake) {
	var found mistakes
	tree := stagesRule.parse(&found, whole(text))
	return tree, found
}

// pollEvery is how many sentences pass between looks at the context.
const pollEvery = 1024

// parser decides which rule a sentence is for, and nests the statements in their blocks.
type parser struct {
	splitter
	ctx       context.Context
	mistakes  mistakes
	sentences int
	// depth counts the open braces.
	depth int
	// abandoned says that the rest of the text was skipped.
	abandoned bool
	// blockKeyword is that of the open block, and shape that of its labels.
	blockKeyword Token
	shape        labelShape
	// computes says that the place is in a family, or in a loop or a condition of a block.
	computes bool
}

// read returns the next sentence, or the last if the work should stop.
func (p *parser) read() *sentence {
	p.sentences++
	cancelled := p.sentences%pollEvery == 0 && p.ctx.Err() != nil
	if cancelled || p.mistakes.tooMany() {
		p.abandon()
	}
	s := p.sentence()
	if len(s.tokens) > maxTokens || p.place == inTable && len(s.tokens) > maxParsedTokens {
		p.mistakes.tooLong(s)
		s.tokens = nil
	}
	return s
}

func (p *parser) file() Body {
	var file Body
	for {
		s := p.read()
		stop := s.stop
		if !s.empty() || s.opens() {
			file = file.with(p.topLevel(s))
		}
		if is(stop, "}") {
			p.mistakes.add(SpanOf(stop), "", "this } closes no block")
		}
		if stop.EOF() {
			return file
		}
	}
}

// with appends a statement, unless it is nil.
func (b Body) with(s Statement) Body {
	if s == nil {
		return b
	}
	return append(b, s)
}

// statement parses a sentence by a rule. The result is nil if there is a mistake.
func statement[T any, S interface {
	*T
	Statement
}](p *parser, r rule[T], s *sentence) Statement {
	tree := r.parse(&p.mistakes, s)
	if tree == nil {
		return nil
	}
	return S(tree)
}

func (p *parser) topLevel(s *sentence) Statement {
	first := s.at(0)
	isFamily := is(s.at(1), "(") && hasSign(s.tokens, "=") && !IsKeyword(first, topKeywords...)
	switch {
	case (is(s.at(1), "=") || isFamily) && !s.opens():
		if binding := statement(p, bindingRule, s); binding != nil {
			return binding
		}
		return &Broken{Name: first}
	case IsKeyword(first, "assert") && !s.opens():
		return statement(p, assertionRule, s)
	case IsKeyword(first, "set", "alphabet", "symbols") && !s.opens() && !hasArrow(s.tokens):
		return p.fileWide(s)
	case IsKeyword(first, controlKeywords...) && !isArrow(s.at(1)):
		return p.control(s, p.withTopLevel)
	case IsKeyword(first, "figure"):
		return p.figure(s)
	case IsKeyword(first, machineKeywords...):
		return p.block(s)
	}
	broken := &Broken{Name: s.at(1)}
	p.mistakes = append(p.mistakes, unknownStatement(s))
	if s.opens() {
		p.skipBody(s.stop)
	}
	return broken
}

func (p *parser) withTopLevel(body Body, s *sentence) Body { return body.with(p.topLevel(s)) }

// fileWide parses a statement that cannot stand in a loop or a condition.
func (p *parser) fileWide(s *sentence) Statement {
	switch keyword := s.at(0); {
	case p.depth > 0:
		p.mistakes.add(SpanOf(keyword), "move it out of the braces",
			"%s cannot stand in a loop or a condition", describe(keyword))
		return nil
	case IsKeyword(keyword, "set"):
		return statement(p, settingRule, s)
	case IsKeyword(keyword, "symbols"):
		return statement(p, symbolSetRule, s)
	}
	if m, found := swallowedHash(s); found {
		p.mistakes = append(p.mistakes, m)
		return nil
	}
	return statement(p, declarationRule, s)
}

// skipBody passes over a body whose head is unknown. Read as a table, its braces pair up whatever it holds.
func (p *parser) skipBody(brace Token) {
	p.body(brace, inTable, func(b Body, _ *sentence) Body { return b })
}

func unknownStatement(s *sentence) Mistake {
	if s.empty() {
		return newMistake(SpanOf(s.stop), "a block is written like this: "+blockHeadRule.example,
			"this { follows no automaton, table or figure")
	}
	first := s.at(0)
	if m, isStray := Stray(first); isStray {
		return m
	}
	if is(s.at(1), "=") && s.opens() {
		return newMistake(SpanOf(s.stop), "an alphabet is declared like this: alphabet a, b", "a { cannot stand here")
	}
	if isArrow(s.at(1)) || IsKeyword(first, lineKeywords...) {
		return newMistake(SpanOf(s.tokens...), "put it inside `automaton NAME { … }`",
			"this belongs to an automaton, but stands outside any")
	}
	hint := "a statement is NAME = …, or begins with set, assert, alphabet, for, figure, or a kind of machine: " +
		spelling.List(machineKeywords, "or")
	return newMistake(SpanOf(first), suggestKeyword(first, topKeywords, hint),
		"a statement cannot begin with %s", describe(first))
}

func suggestKeyword(t Token, keywords []string, fallback string) string {
	if IsKeyword(t, "elif", "elsif", "elseif") {
		return "write else if"
	}
	return spelling.Suggest(t.Value, keywords, fallback)
}

// opensBody reports whether a head has its brace. The lack of it is a mistake if the head has no other.
func (p *parser) opensBody(s *sentence, f *form, isSound bool) bool {
	if !s.opens() && isSound {
		p.mistakes.add(At(s.end()), f.hint(), "expected `{`, but found the end of the statement")
	}
	return s.opens()
}

// lineParser appends what a sentence says to a body.
type lineParser func(Body, *sentence) Body

// body parses the sentences after a brace, and returns them with the closing brace.
func (p *parser) body(brace Token, within place, withLine lineParser) (Body, Token) {
	outer := p.place
	p.place = within
	p.depth++
	defer func() {
		p.place = outer
		p.depth--
	}()
	if p.depth > maxNesting {
		p.mistakes.add(SpanOf(brace), "", "the nesting is deeper than the limit of %d", maxNesting)
		p.abandon()
	}
	var body Body
	for {
		s := p.read()
		stop := s.stop
		leaves := p.leavesBlock(s)
		if leaves {
			p.offset = s.start
		} else if !s.empty() || s.opens() || within == inTable && is(stop, ";") {
			body = withLine(body, s)
		}
		unclosed := leaves || stop.EOF()
		if unclosed && !p.abandoned {
			p.mistakes.add(SpanOf(brace), "end the block with }", "this { is never closed")
		}
		if unclosed || is(stop, "}") {
			return body, stop
		}
	}
}

// abandon skips the rest of the text.
func (p *parser) abandon() {
	p.offset = len(p.text)
	p.abandoned = true
}

// leavesBlock reports whether a sentence can only be of the top level.
func (p *parser) leavesBlock(s *sentence) bool {
	if p.place == atTop {
		return false
	}
	if s.opens() {
		return IsKeyword(s.at(0), blockKeywords...) && !isArrow(s.at(1))
	}
	if len(s.tokens) < 2 || p.place == inTable {
		return false
	}
	offset := s.tokens[0].Pos.Offset
	isUnindented := offset > 0 && p.text[offset-1] == '\n'
	isCommand := isName(s.tokens[1]) && !IsQuoted(s.tokens[1]) && IsKeyword(s.tokens[0], "assert", "set")
	return isUnindented && (is(s.tokens[1], "=") && !p.computes || isCommand)
}

// strayBrace reports a brace that follows no loop or condition, and passes over what it holds.
func (p *parser) strayBrace(s *sentence) {
	hint := `a name in braces, such as {p,q}, ends on its line and holds no ; : [ or quotation mark; ` +
		`for the symbol, write "{"`
	if p.place == inFigure {
		hint = "a figure has a row of panels on each line"
	}
	hint = suggestKeyword(s.at(0), controlKeywords, hint)
	p.mistakes.add(SpanOf(s.stop), hint, "a { cannot stand here")
	ahead := p.lookahead()
	if next := ahead.next(); next.Type == newlineToken || next.Type == commentToken {
		p.skipBody(s.stop)
	} else {
		p.skipRestOfLine()
	}
}

// skipRestOfLine passes over what follows a brace on its line, but not over the brace of the body round it.
func (p *parser) skipRestOfLine() {
	open := 1
	for ahead := p.lookahead(); ; p.offset = ahead.offset {
		t := ahead.next()
		switch {
		case t.EOF(), t.Type == newlineToken, is(t, "}") && open == 0:
			return
		case is(t, "{"):
			open++
		case is(t, "}"):
			open--
		}
	}
}

func (p *parser) figure(s *sentence) Statement {
	var head *FigureHead
	if IsQuoted(s.at(1)) && IsQuoted(s.at(2)) {
		p.mistakes.add(s.spanAt(1), "it becomes part of a file's name",
			"a figure's name is letters, digits, _ and -, without quotes")
	} else {
		head = figureHeadRule.parse(&p.mistakes, s)
	}
	if !p.opensBody(s, figureHeadRule.form, head != nil) {
		return nil
	}
	earlier := len(p.mistakes)
	rows, _ := p.body(s.stop, inFigure, p.withRow)
	lostAllRows := len(rows) == 0 && len(p.mistakes) > earlier
	if head == nil || lostAllRows {
		return nil
	}
	return &Figure{FigureHead: *head, Body: rows}
}

func (p *parser) withRow(body Body, s *sentence) Body {
	switch {
	case !s.opens():
		return body.with(statement(p, rowRule, s))
	case IsKeyword(s.at(0), controlKeywords...):
		return body.with(p.control(s, p.withRow))
	}
	p.strayBrace(s)
	return body
}
