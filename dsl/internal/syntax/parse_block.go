package syntax

import (
	"cmp"
	"slices"
)

func (p *parser) block(s *sentence) Statement {
	head := blockHeadRule.parse(&p.mistakes, s)
	if !p.opensBody(s, blockHeadRule.form, head != nil) {
		return &Broken{Name: s.at(1)}
	}
	b := &Block{Headless: head == nil}
	if b.Headless {
		head = &BlockHead{Keyword: s.at(0), Name: s.at(1)}
	}
	b.BlockHead = *head
	p.blockKeyword = b.Keyword
	p.shape = shapeOf(b.Keyword)
	p.computes = b.Parameters != nil
	defer func() { p.computes = false }()
	earlier := len(p.mistakes)
	if IsKeyword(b.Keyword, "table") {
		p.table(b, s.stop)
	} else {
		b.Body, b.Close = p.body(s.stop, inMachine, p.withLine)
	}
	b.Flawed = len(p.mistakes) > earlier
	return b
}

// withLine appends a line of a block to its body.
func (p *parser) withLine(body Body, s *sentence) Body {
	if s.isHead && IsKeyword(s.at(0), controlKeywords...) {
		outer := p.computes
		p.computes = true
		defer func() { p.computes = outer }()
		return body.with(p.control(s, p.withLine))
	}
	if s.opens() {
		p.strayBrace(s)
		return body
	}
	if m, found := swallowedHash(s); found {
		p.mistakes = append(p.mistakes, m)
		return body
	}
	if !p.isPlain(s.tokens) {
		return body.with(p.blockLine(s))
	}
	// A run must not reach over a line that was left out for its mistake.
	if run := body.finalRun(); run != nil && run.mistakesBefore == len(p.mistakes) {
		run.span.To = s.end()
		return body
	}
	return append(body, &plainRun{text: p.text, span: SpanOf(s.tokens...), mistakesBefore: len(p.mistakes)})
}

// isPlain reports whether a line may stay text. One with options may not where it is evaluated again and again.
func (p *parser) isPlain(tokens []Token) bool {
	edge, isEdge := cutEdge(tokens)
	isRepeated := p.computes || p.depth > 1
	switch {
	case !isEdge:
		return isPlainDeclaration(tokens) || !isRepeated && isPlainOptionLine(tokens)
	case len(edge.options) > 0 && (isRepeated || !arePlainOptions(edge.options)):
		return false
	case p.shape.cut == nil:
		return isPlainList(edge.label)
	}
	return IsKeyword(p.blockKeyword, "mealy") && isPlainMealyLabel(edge.label)
}

// beginsWithLineKeyword tells `start p` from an edge that leaves a state called start.
func beginsWithLineKeyword(s *sentence) bool {
	return IsKeyword(s.at(0), lineKeywords...) && !continuesState(s.at(1))
}

// continuesState reports whether t may follow the first token of an edge.
func continuesState(t Token) bool {
	return isArrow(t) || isOneOf(t, ",", ".") || t.Type == subscriptToken
}

func (p *parser) blockLine(s *sentence) Statement {
	first := s.at(0)
	second := s.at(1)
	switch {
	case is(second, "=") && p.computes:
		return statement(p, bindingRule, s)
	case is(second, "=") && !beginsWithLineKeyword(s):
		p.mistakes.add(s.spanAt(1), "define a name above the block, or a set as in: symbols digit = 0..9",
			"expected `->`, but found `=`")
	case beginsWithLineKeyword(s):
		return p.keywordLine(s)
	case continuesState(second) || !isName(first):
		return p.edge(s)
	case (isName(second) || second.Type == computedToken) && !is(s.at(2), ":"):
		hint := "a line is a transition, or begins with alphabet, symbols, state, start, final, group, note, for or if"
		keywords := slices.Concat(lineKeywords, controlKeywords)
		p.mistakes.add(SpanOf(first), suggestKeyword(first, keywords, hint),
			"a line of an automaton cannot begin with %s", describe(first))
	default:
		p.mistakes.add(s.spanAt(1), cmp.Or(nameHint(s, 1), "a transition is written like this: "+p.shape.example),
			"expected `->`, but found %s", describe(second))
	}
	return nil
}

// storageOwners gives the kind of block in which each of these lines stands.
var storageOwners = map[string]string{"stack": "pda", "blank": "turing"}

func (p *parser) keywordLine(s *sentence) Statement {
	keyword := s.at(0)
	owner, isStorage := storageOwners[Keyword(keyword)]
	switch {
	case isStorage && !IsKeyword(p.blockKeyword, owner):
		p.mistakes.add(SpanOf(keyword), "", "%s stands only in a `%s` block", describe(keyword), owner)
		return nil
	case isStorage:
		return statement(p, storageRule, s)
	case IsKeyword(keyword, "symbols"):
		return statement(p, symbolSetRule, s)
	case IsKeyword(keyword, "note"):
		return statement(p, noteRule, s)
	}
	return statement(p, declarationRule, s)
}
