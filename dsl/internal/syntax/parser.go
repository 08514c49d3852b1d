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
	ctx      context.Context
	mistakes mistakes
	// unread says that the current sentence is to be read again.
	unread    bool
	sentences int
}

// read returns the next sentence, or the last if the work should stop.
func (p *parser) read() *sentence {
	if p.unread {
		p.unread = false
		return &p.current
	}
	p.sentences++
	cancelled := p.sentences%pollEvery == 0 && p.ctx.Err() != nil
	if cancelled || p.mistakes.tooMany() {
		p.offset = len(p.text)
	}
	s := p.sentence()
	if len(s.tokens) > maxTokens || p.inTable && len(s.tokens) > maxParsedTokens {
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
	switch {
	case is(s.at(1), "=") && !s.opens():
		if binding := statement(p, bindingRule, s); binding != nil {
			return binding
		}
		return &Broken{Name: first}
	case IsKeyword(first, "set") && !s.opens():
		return statement(p, settingRule, s)
	case IsKeyword(first, "assert") && !s.opens():
		return statement(p, assertionRule, s)
	case IsKeyword(first, "figure"):
		return p.figure(s)
	case IsKeyword(first, machineKeywords...):
		return p.block(s)
	}
	broken := &Broken{Name: s.at(1)}
	p.mistakes = append(p.mistakes, unknownStatement(s))
	if s.opens() {
		p.inTable = true // its braces then pair up, whatever it holds
		p.lines(s.stop, func(*sentence) {})
	}
	return broken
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
	if is(s.at(1), "->") || IsKeyword(first, declarationKeywords...) {
		return newMistake(SpanOf(s.tokens...), "put it inside `automaton NAME { … }`",
			"this belongs to an automaton, but stands outside any")
	}
	hint := "a statement is NAME = …, or begins with " + spelling.List(topKeywords, "or")
	return newMistake(SpanOf(first), spelling.Suggest(first.Value, topKeywords, hint),
		"a statement cannot begin with %s", describe(first))
}

// missingBrace reports a head that is right, but opens no block.
func (p *parser) missingBrace(s *sentence, f *form) {
	p.mistakes.add(At(s.end()), f.hint(), "expected `{`, but found the end of the statement")
}

// lines visits the sentences of a block, and returns its closing brace.
func (p *parser) lines(brace Token, visit func(*sentence)) Token {
	defer func() { p.inTable = false }()
	for {
		s := p.read()
		switch {
		case p.leavesBlock(s):
			p.unread = true
		case s.opens():
			p.mistakes.add(SpanOf(s.stop),
				`list states and symbols with commas alone, and put a name such as "{p,q}" in quotes`,
				"a { cannot stand here")
			p.offset += LineLength(p.text[p.offset:])
		case !s.empty() || p.inTable && is(s.stop, ";"):
			visit(s)
		}
		unclosed := p.unread || s.last()
		if unclosed && p.ctx.Err() == nil && !p.mistakes.tooMany() {
			p.mistakes.add(SpanOf(brace), "end the block with }", "this { is never closed")
		}
		if unclosed || s.closes() {
			return s.stop
		}
	}
}

// leavesBlock reports whether a sentence can only be of the top level.
func (p *parser) leavesBlock(s *sentence) bool {
	if s.opens() {
		return IsKeyword(s.at(0), blockKeywords...) && !is(s.at(1), "->")
	}
	if len(s.tokens) < 2 || p.inTable {
		return false
	}
	offset := s.tokens[0].Pos.Offset
	isUnindented := offset > 0 && p.text[offset-1] == '\n'
	isCommand := IsWord(s.tokens[1]) && IsKeyword(s.tokens[0], "assert", "set")
	return isUnindented && (is(s.tokens[1], "=") || isCommand)
}

func (p *parser) figure(s *sentence) Statement {
	var head *FigureHead
	if IsQuoted(s.at(1)) && IsQuoted(s.at(2)) {
		p.mistakes.add(s.spanAt(1), "it becomes part of a file's name",
			"a figure's name is letters, digits, _ and -, without quotes")
	} else {
		head = figureHeadRule.parse(&p.mistakes, s)
	}
	if !s.opens() {
		if head != nil {
			p.missingBrace(s, figureHeadRule.form)
		}
		return nil
	}
	earlier := len(p.mistakes)
	var rows Body
	p.lines(s.stop, func(line *sentence) {
		rows = rows.with(statement(p, rowRule, line))
	})
	lostAllRows := len(rows) == 0 && len(p.mistakes) > earlier
	if head == nil || lostAllRows {
		return nil
	}
	return &Figure{FigureHead: *head, Body: rows}
}
