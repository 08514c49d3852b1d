package syntax

import (
	"cmp"
	"slices"
)

// writtenEdge is an edge whose label is not yet cut into rules, as that hangs on the kind of block.
type writtenEdge struct {
	Stops   []List   `parser:"@@ ('->' | '<->') @@ (('->' | '<->') @@)*"`
	Colon   Token    `parser:"( @':'"`
	Lines   *Quoted  `parser:"  ( (?= Lines) @@"`
	Fields  []field  `parser:"  | @@+ ) )?"`
	Options *Options `parser:"@@?"`
}

// field is the part of a label up to a comma or a slash. Textbooks also write the slash as an arrow.
type field struct {
	Items []Item `parser:"@@+"`
	End   Token  `parser:"@(',' | '/' | '->')?"`
}

func (f field) endsInSlash() bool { return isOneOf(f.End, "/", "->") }

func (f field) span() Span { return f.Items[0].Span().Through(f.Items[len(f.Items)-1].Span()) }

// isMove reports whether f says where a tape's head goes.
func (f field) isMove() bool {
	return len(f.Items) == 1 && f.Items[0].IsPlain() && IsKeyword(f.Items[0].First.Token, "L", "R", "S", "N")
}

// labelShape is what the labels of a kind of block look like.
type labelShape struct {
	// example is a whole edge.
	example string
	// cut reads the rule at the start of fields, and returns those that follow it. It is nil if there is no slash.
	cut func(r *labelReader, fields []field) (Rule, []field)
	// isText lets a label be left out, or have several lines.
	isText bool
}

func shapeOf(block Token) labelShape {
	switch Keyword(block) {
	case "mealy":
		return labelShape{example: "p -> q : a/0, b/1", cut: (*labelReader).mealyRule}
	case "pda":
		return labelShape{example: "p -> q : a, Z / A Z", cut: (*labelReader).pushdownRule}
	case "turing":
		return labelShape{example: "p -> q : a / b, R", cut: (*labelReader).turingRule}
	case "diagram":
		return labelShape{example: `p -> q : "any text"`, isText: true}
	}
	return labelShape{example: edgeRule.example}
}

// labelReader cuts the label of one edge into rules.
type labelReader struct {
	labelShape
	block    Token
	sentence *sentence
	// mistake is the first one.
	mistake *Mistake
}

// edge parses a sentence of a block as an edge. The result is nil if there is a mistake.
func (p *parser) edge(s *sentence) Statement {
	written := edgeRule.parse(&p.mistakes, s)
	if written == nil {
		return nil
	}
	r := labelReader{labelShape: p.shape, block: p.blockKeyword, sentence: s}
	rules := r.rules(written)
	if r.mistake != nil {
		p.mistakes = append(p.mistakes, *r.mistake)
		return nil
	}
	edge := &Edge{Stops: written.Stops, Rules: rules, Lines: written.Lines, Options: written.Options}
	if hasSign(s.tokens, "<->") {
		// The arrows of the label, if it has any, come after those of the chain.
		arrows := slices.DeleteFunc(slices.Clone(s.tokens), func(t Token) bool { return !isArrow(t) })
		edge.arrows = arrows[:len(edge.Stops)-1]
	}
	return edge
}

// GoesBothWays reports whether the arrow after stop i is <->.
func (e *Edge) GoesBothWays(i int) bool { return i < len(e.arrows) && is(e.arrows[i], "<->") }

func (r *labelReader) fail(m Mistake) {
	if r.mistake == nil {
		r.mistake = &m
	}
}

// expect reports what should stand at an offset, in place of what does.
func (r *labelReader) expect(what string, offset int) {
	if r.mistake != nil {
		return
	}
	i := r.sentence.indexAt(offset)
	hint := "an edge of this block is written like this: " + r.example
	if r.cut == nil && !r.isText {
		hint = cmp.Or(nameHint(r.sentence, i), hint)
	}
	r.fail(newMistake(r.sentence.spanAt(i), hint, "expected %s, but found %s", what, describe(r.sentence.at(i))))
}

func (r *labelReader) rules(e *writtenEdge) []Rule {
	switch {
	case !Present(e.Colon) && !r.isText:
		last := e.Stops[len(e.Stops)-1].Items
		r.expect("`:` and the symbols", last[len(last)-1].Span().To)
	case e.Lines != nil && !r.isText:
		r.expect("a symbol", e.Lines.Span().From)
	}
	if len(e.Fields) == 0 {
		return nil
	}
	if r.cut == nil {
		r.refuseSlash(e.Fields)
		return []Rule{r.reads(e.Fields)}
	}
	var rules []Rule
	for rest := e.Fields; len(rest) > 0 && r.mistake == nil; {
		var rule Rule
		rule, rest = r.cut(r, rest)
		rules = append(rules, rule)
	}
	return rules
}

func (r *labelReader) refuseSlash(fields []field) {
	i := slices.IndexFunc(fields, field.endsInSlash)
	if i < 0 {
		return
	}
	hint := "for outputs write `mealy` in place of `" + Keyword(r.block) + "`, for a stack `pda` and for a tape " +
		"`turing`; for one symbol with this sign, use quotes"
	switch {
	case r.isText:
		hint = "put the whole label in quotes"
	case IsKeyword(r.block, "moore"):
		hint = "its outputs are on the states, as in state p [output=1]; for outputs on edges write `mealy`"
	case is(fields[i].End, "->"):
		hint = "write each transition on a line of its own, or part them with ;"
	}
	r.fail(newMistake(SpanOf(fields[i].End), hint, "an edge of this block has no %s in its label",
		describe(fields[i].End)))
}

// reads returns a rule that reads the one item of each field. The first may follow `not`.
func (r *labelReader) reads(fields []field) Rule {
	var rule Rule
	for i, f := range fields {
		items := f.Items
		isNegated := len(items) > 1 && items[0].IsPlain() && IsKeyword(items[0].First.Token, "not") && !r.isText
		if isNegated && i > 0 {
			r.fail(newMistake(items[0].Span(), "it leaves out all that follows, as in: not a, b",
				"`not` stands only before the first symbol"))
		}
		if isNegated {
			rule.Not = items[0].First.Token
			items = items[1:]
		}
		if len(items) > 1 {
			r.expect("`,`", items[1].Span().From)
		}
		rule.Reads = append(rule.Reads, items[0])
	}
	return rule
}

// word returns the names of a field, which may be several but no range.
func (r *labelReader) word(f field) []Name {
	var names []Name
	for _, item := range f.Items {
		if item.IsRange() {
			r.fail(newMistake(item.Span(), "write a loop with for", "a range stands only for symbols that are read"))
		}
		names = append(names, item.First)
	}
	return names
}

// splitAtSlash returns the fields before the first slash and those after it, which are at least one.
func (r *labelReader) splitAtSlash(fields []field, second string) (before, after []field, found bool) {
	i := slices.IndexFunc(fields, field.endsInSlash)
	last := fields[len(fields)-1]
	switch {
	case i < 0:
		r.expect("`/` and "+second, last.span().To)
	case i == len(fields)-1:
		r.expect(second, last.End.Pos.Offset+1)
	case fields[i+1].endsInSlash():
		r.expect("`,` or the end of the label", fields[i+1].End.Pos.Offset)
	default:
		return fields[:i+1], fields[i+1:], true
	}
	return nil, nil, false
}

// mealyRule reads `a, b / 0`.
func (r *labelReader) mealyRule(fields []field) (Rule, []field) {
	before, after, found := r.splitAtSlash(fields, "the output, or eps for none")
	if !found {
		return Rule{}, nil
	}
	rule := r.reads(before)
	rule.Write = r.word(after[0])
	return rule, after[1:]
}

// pushdownRule reads `a, Z / A Z`.
func (r *labelReader) pushdownRule(fields []field) (Rule, []field) {
	before, after, found := r.splitAtSlash(fields, "what is pushed, or eps for nothing")
	if !found {
		return Rule{}, nil
	}
	popped := len(before) - 1
	if popped == 0 {
		r.expect("`,` and what is popped, or eps for nothing", before[0].span().To)
	}
	var rule Rule
	if first := before[0].Items; popped == 1 && len(first) > 1 && !IsKeyword(first[0].First.Token, "not") {
		rule.Reads = first[:1]
		rule.LaterReads = r.word(before[0])[1:]
	} else {
		rule = r.reads(before[:popped])
	}
	rule.Pop = r.word(before[popped])
	rule.Write = r.word(after[0])
	return rule, after[1:]
}

// turingRule reads `a / b, R`, or `a / R`, which leaves the symbol as it is.
func (r *labelReader) turingRule(fields []field) (Rule, []field) {
	before, after, found := r.splitAtSlash(fields, "the symbol to write")
	if !found {
		return Rule{}, nil
	}
	rule := r.reads(before)
	writes := len(after) > 1 && after[1].isMove() && !after[1].endsInSlash()
	if writes {
		rule.Write = r.word(after[0])
		after = after[1:]
	}
	switch {
	case len(rule.Write) > 1:
		r.expect("`,` and the move", rule.Write[1].Span().From)
	case after[0].isMove():
		rule.Move = after[0].Items[0].First.Token
	case len(after) > 1:
		r.expect("L, R or S", after[1].span().From)
	default:
		r.expect("`,` and L, R or S", after[0].span().To)
	}
	return rule, after[1:]
}
