package dsl

import (
	"context"
	"strings"

	"fsmfig/internal/spelling"
)

// item is a statement of the top level. One of its fields is set.
type item struct {
	binding   *binding
	setting   *setting
	assertion *assertion
	automaton *block
	figure    *figureSyntax
	// broken is the name that a statement with a mistake would have defined.
	broken *token
}

type figureSyntax struct {
	*figureHead
	rows []*figureRow
}

type parser struct {
	splitter
	ctx   context.Context
	src   *source
	items []item
	// pending is a statement that a block left to the top level.
	pending *statement
	// syntaxOnly skips the checks of meaning, for the formatter.
	syntaxOnly bool
	count      int
}

func newParser(ctx context.Context, src *source) *parser {
	return &parser{splitter: splitter{scanner: scanner{text: src.text}}, ctx: ctx, src: src}
}

// read returns the next statement, or the last if the work should stop.
func (p *parser) read() statement {
	if s := p.pending; s != nil {
		p.pending = nil
		return *s
	}
	if p.count++; p.src.mistakes > maxDiagnostics || p.count%1024 == 0 && p.ctx.Err() != nil {
		p.offset = len(p.text)
	}
	s := p.statement()
	if len(s.tokens) > maxTokens || p.inTable && len(s.tokens) > maxParsedTokens {
		p.src.tooLong(s)
		s.tokens = nil
	}
	return s
}

func (p *parser) file() []item {
	for {
		s := p.read()
		if len(s.tokens) > 0 || s.opens() {
			p.topLevel(s)
		}
		if s.closes() {
			p.src.errorAt(extentOf(s.stop), "", "this } closes no block")
		}
		if s.last() {
			return p.items
		}
	}
}

func (p *parser) topLevel(s statement) {
	var it item
	switch first := s.at(0); {
	case is(s.at(1), "=") && !s.opens():
		if it.binding = parse(p.src, bindingRule, bindingForm, s); it.binding == nil {
			it.broken = &first
		}
	case isKeyword(first, "set") && !s.opens():
		it.setting = parse(p.src, settingRule, settingForm, s)
	case isKeyword(first, "assert") && !s.opens():
		it.assertion = parse(p.src, assertionRule, assertionForm, s)
	case isKeyword(first, "figure"):
		it.figure = p.figure(s)
	case isKeyword(first, blockKeywords...):
		name := s.at(1)
		if it.automaton = p.automaton(s); it.automaton == nil {
			it.broken = &name
		}
	default:
		name := s.at(1)
		it.broken = &name
		p.unknownStatement(s)
	}
	p.items = append(p.items, it)
}

func (p *parser) unknownStatement(s statement) {
	first := s.at(0)
	hint := "a statement is NAME = …, or begins with " + spelling.List(topKeywords, "or")
	switch {
	case len(s.tokens) == 0:
		p.src.errorAt(extentOf(s.stop), "a block is written like this: "+automatonForm.example, "this { follows no automaton, table or figure")
	case p.src.explainStray(first):
	case is(s.at(1), "->") || isKeyword(first, bodyKeywords...):
		p.src.errorAt(extentOf(s.tokens...), "put it inside `automaton NAME { … }`", "this belongs to an automaton, but stands outside any")
	default:
		p.src.errorAt(extentOf(first), spelling.Suggest(first.Value, topKeywords, hint), "a statement cannot begin with %s", describeToken(first))
	}
	if s.opens() {
		p.inTable = true // its braces then pair up, whatever it holds
		p.lines(s.stop, func(statement) {})
	}
}

// opened reports whether a block's head has its brace.
func (p *parser) opened(s statement, f form, complain bool) bool {
	if !s.opens() && complain {
		p.src.errorAt(extent{s.end(), s.end()}, "it is written like this: "+f.example, "expected `{`, but found the end of the statement")
	}
	return s.opens()
}

// lines visits the statements of a block, and returns its closing brace.
func (p *parser) lines(brace token, visit func(statement)) token {
	defer func() { p.inTable = false }()
	for {
		s := p.read()
		switch {
		case p.leavesBlock(s):
			pending := s
			p.pending = &pending
		case s.opens():
			p.src.errorAt(extentOf(s.stop), `list states and symbols with commas alone, and put a name such as "{p,q}" in quotes`, "a { cannot stand here")
			p.offset += lineLength(p.text[p.offset:])
		case len(s.tokens) > 0 || p.inTable && is(s.stop, ";"):
			visit(s)
		}
		if (p.pending != nil || s.last()) && p.ctx.Err() == nil && p.src.mistakes <= maxDiagnostics {
			p.src.errorAt(extentOf(brace), "end the block with }", "this { is never closed")
		}
		if p.pending != nil || s.last() || s.closes() {
			return s.stop
		}
	}
}

// leavesBlock reports whether a statement can only be of the top level.
func (p *parser) leavesBlock(s statement) bool {
	if s.opens() {
		return isKeyword(s.at(0), blockKeywords...) && !is(s.at(1), "->")
	}
	if len(s.tokens) < 2 || p.inTable {
		return false
	}
	offset := s.tokens[0].Pos.Offset
	return offset > 0 && p.text[offset-1] == '\n' && (is(s.tokens[1], "=") || isKeyword(s.tokens[0], "assert", "set") && s.tokens[1].Type == wordToken)
}

func (p *parser) figure(s statement) *figureSyntax {
	var head *figureHead
	if name := s.at(1); name.Type == stringToken && s.at(2).Type == stringToken {
		p.src.errorAt(extentOf(name), "it becomes part of a file's name", "a figure's name is letters, digits, _ and -, without quotes")
	} else {
		head = parse(p.src, figureHeadRule, figureForm, s)
	}
	if !p.opened(s, figureForm, head != nil) {
		return nil
	}
	f, mistakes := &figureSyntax{figureHead: head}, p.src.mistakes
	p.lines(s.stop, func(s statement) {
		if row := parse(p.src, figureRowRule, rowForm, s); row != nil {
			f.rows = append(f.rows, row)
		}
	})
	if head == nil || len(f.rows) == 0 && p.src.mistakes > mistakes {
		return nil
	}
	return f
}

func (p *parser) automaton(s statement) *block {
	head := parse(p.src, automatonHeadRule, automatonForm, s)
	if !p.opened(s, automatonForm, head != nil) {
		return nil
	}
	b, mistakes := newBlock(p.src, strings.ToLower(s.tokens[0].Value)), p.src.mistakes
	b.syntaxOnly = p.syntaxOnly
	if b.keyword == "table" {
		p.table(b, s.stop)
	} else {
		b.brace = p.lines(s.stop, func(s statement) { p.bodyLine(b, s) })
	}
	if head == nil {
		return nil
	}
	b.name, b.flawed = head.Name, p.src.mistakes > mistakes
	if !p.syntaxOnly {
		b.finish()
	}
	if p.src.mistakes > mistakes {
		return nil
	}
	return b
}

func (p *parser) bodyLine(b *block, s statement) {
	plain, isPlain := plainEdge(s.tokens)
	switch first := s.tokens[0]; {
	case p.src.swallowedHash(s):
	case isPlain:
		b.edge(&plain)
	case isKeyword(first, bodyKeywords...) && plainList(s.tokens[1:]):
		b.declare(&declaration{Keyword: first, Names: s.tokens[1:]})
	case isKeyword(first, bodyKeywords...) && !is(s.at(1), "->"):
		if d := parse(p.src, declarationRule, declarationForm, s); d != nil {
			b.declare(d)
		}
	case is(s.at(1), "->") || !isName(first):
		if e := parse(p.src, edgeRule, edgeForm, s); e != nil {
			b.edge(e)
		}
	case isName(s.at(1)) && !is(s.at(2), ":"):
		hint := "a line is a transition, or begins with " + spelling.List(bodyKeywords, "or")
		p.src.errorAt(extentOf(first), spelling.Suggest(first.Value, bodyKeywords, hint), "a line of an automaton cannot begin with %s", describeToken(first))
	default:
		at := extent{s.end(), s.end()}
		if len(s.tokens) > 1 {
			at = extentOf(s.tokens[1])
		}
		p.src.errorAt(at, "a transition is written like this: "+edgeForm.example, "expected `->`, but found %s", describeToken(s.at(1)))
	}
}

// whole returns a text that is no file, such as an argument, as one statement.
func whole(text string) statement {
	var s statement
	for sc := (scanner{text: text}); ; {
		switch t := sc.next(); {
		case t.EOF():
			s.stop = t
			return s
		case t.Type != newlineToken && t.Type != commentToken:
			s.tokens = append(s.tokens, t)
		}
	}
}
