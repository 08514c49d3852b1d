package syntax

import "fsmfig/internal/spelling"

func (p *parser) block(s *sentence) Statement {
	head := blockHeadRule.parse(&p.mistakes, s)
	if !s.opens() {
		if head != nil {
			p.missingBrace(s, blockHeadRule.form)
		}
		return &Broken{Name: s.at(1)}
	}
	b := &Block{BlockHead: BlockHead{Keyword: s.at(0), Name: s.at(1)}, Headless: head == nil}
	earlier := len(p.mistakes)
	if IsKeyword(b.Keyword, "table") {
		p.table(b, s.stop)
	} else {
		b.Close = p.lines(s.stop, func(line *sentence) { b.Body = p.withLine(b.Body, line) })
	}
	b.Flawed = len(p.mistakes) > earlier
	return b
}

// withLine appends a line of a block to its body.
func (p *parser) withLine(body Body, s *sentence) Body {
	if m, found := swallowedHash(s); found {
		p.mistakes = append(p.mistakes, m)
		return body
	}
	if !isPlain(s.tokens) {
		return body.with(p.blockLine(s))
	}
	// A run must not reach over a line that was left out for its mistake.
	if run := body.finalRun(); run != nil && run.mistakesBefore == len(p.mistakes) {
		run.span.To = s.end()
		return body
	}
	return append(body, &plainRun{text: p.text, span: SpanOf(s.tokens...), mistakesBefore: len(p.mistakes)})
}

func (p *parser) blockLine(s *sentence) Statement {
	first := s.at(0)
	second := s.at(1)
	switch {
	case is(second, "->") || !isName(first):
		return statement(p, edgeRule, s)
	case IsKeyword(first, declarationKeywords...):
		return statement(p, declarationRule, s)
	case isName(second) && !is(s.at(2), ":"):
		hint := "a line is a transition, or begins with " + spelling.List(declarationKeywords, "or")
		p.mistakes.add(SpanOf(first), spelling.Suggest(first.Value, declarationKeywords, hint),
			"a line of an automaton cannot begin with %s", describe(first))
	default:
		p.mistakes.add(s.spanAt(1), "a transition is written like this: "+edgeRule.example,
			"expected `->`, but found %s", describe(second))
	}
	return nil
}
