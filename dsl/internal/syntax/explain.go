package syntax

import (
	"cmp"
	"slices"
	"strings"
)

// impasse is the place where a rule could go no further.
type impasse struct {
	form     *form
	sentence *sentence
	// index is that of the token found, and is past the last if the sentence ended.
	index           int
	found, previous Token
	// open lists the brackets that are open there, the outermost first.
	open       []Token
	afterColon bool
}

// explain says what a rule expected at the offset where it stuck.
func explain(f *form, s *sentence, stuck int) Mistake {
	p := newImpasse(f, s, stuck)
	if p.isDivision() {
		slash := Span{p.found.Pos.Offset, p.found.Pos.Offset + len("/")}
		return newMistake(slash, "divide whole numbers with div, as in n div 2", "there is no operator /")
	}
	if m, isStray := Stray(p.found); isStray {
		return m
	}
	if p.found.EOF() && p.inBrackets() {
		innermost := p.open[len(p.open)-1]
		return newMistake(SpanOf(innermost), "", "this %s is never closed", describe(innermost))
	}
	return newMistake(s.spanAt(p.index), p.hint(), "expected %s, but found %s", p.expected(), describe(p.found))
}

func newImpasse(f *form, s *sentence, stuck int) *impasse {
	index := s.indexAt(stuck)
	p := &impasse{form: f, sentence: s}
	for _, t := range s.tokens[:index] {
		switch {
		case is(t, ":"):
			p.afterColon = true
		case isOpener(t):
			p.open = append(p.open, t)
		case isCloser(t) && p.inBrackets():
			p.open = p.open[:len(p.open)-1]
		}
	}
	t := s.at(index)
	isJoint := isArrow(t) || isOneOf(t, ",", ":")
	continuesChain := f == edgeRule.form && !p.inBrackets() && isJoint && isChain(s.tokens[:index])
	awaitsOperand := p.computes() && isOperator(t) && endsOperand(s.at(index-1)) && !beginsOperand(s.at(index+1))
	if continuesChain || awaitsOperand {
		index++ // the sign is right, and what follows it is not
	}
	p.index = index
	p.found = s.at(index)
	p.previous = s.at(index - 1)
	return p
}

// computes reports whether arithmetic may stand at the place.
func (p *impasse) computes() bool {
	forms := []*form{bindingRule.form, assertionRule.form, expressionRule.form, loopRule.form, conditionRule.form}
	return slices.Contains(forms, p.form) || p.inBrackets() && !p.inOptions()
}

// isChain reports whether tokens have no label yet, and end in a state.
func isChain(tokens []Token) bool {
	return len(tokens) > 0 && endsOperand(tokens[len(tokens)-1]) && !hasSign(tokens, ":")
}

func isOperator(t Token) bool { return isOneOf(t, "+", "-", "*", "%", "^") }

func endsOperand(t Token) bool { return isCloser(t) || isName(t) && !IsKeyword(t, operatorKeywords...) }

func beginsOperand(t Token) bool { return isName(t) || isOpener(t) || t.Type == regexToken }

// isDivision reports whether the place is a slash after a number.
func (p *impasse) isDivision() bool {
	isSlash := strings.HasPrefix(p.found.Value, "/") && !strings.HasPrefix(p.found.Value, "//")
	afterOperand := p.index > 1 && endsOperand(p.previous) && !IsQuoted(p.previous)
	return isSlash && p.computes() && afterOperand
}

func (p *impasse) inIndex() bool { return p.inBrackets() && isIndexOpener(p.open[len(p.open)-1]) }

func (p *impasse) inBrackets() bool { return len(p.open) > 0 }

func (p *impasse) inOptions() bool {
	return p.form == settingRule.form || p.inBrackets() && is(p.open[0], "[")
}

// standsAmongNames reports whether the place is in a list of states or symbols.
func (p *impasse) standsAmongNames() bool {
	lists := []*form{edgeRule.form, declarationRule.form, symbolSetRule.form, storageRule.form, tableRowRule.form}
	return !p.inBrackets() && slices.Contains(lists, p.form)
}

// awaitsItem reports whether the place follows an opening, a sign or an operator.
func (p *impasse) awaitsItem() bool {
	beginsWithItem := p.form == rowRule.form || p.form == expressionRule.form || p.form == stagesRule.form
	afterKeyword := p.index == 1 && !beginsWithItem
	afterSign := p.previous.Type == signToken && !isCloser(p.previous)
	return p.index == 0 || afterKeyword || afterSign || IsKeyword(p.previous, "not", "and", "or")
}

func (p *impasse) awaitsState() bool { return p.index == 0 || isOneOf(p.previous, ",", ".") }

// awaitsDots reports whether the place follows the start of a loop's first range.
func (p *impasse) awaitsDots() bool {
	const startOfRange = 3 // for i in
	inRange := p.form == loopRule.form && p.index > startOfRange
	return inRange && !p.inBrackets() && !p.awaitsItem() && !hasSign(p.sentence.tokens[:p.index], ".")
}

func (p *impasse) awaitsNumber() bool {
	awaitsBound := p.form == loopRule.form && (is(p.previous, ".") || IsKeyword(p.previous, "in"))
	awaitsOperand := p.computes() && isOperator(p.previous)
	return awaitsBound || awaitsOperand || p.inIndex() && p.awaitsItem()
}

func (p *impasse) expected() string {
	beforeSymbols := p.form == edgeRule.form && !p.afterColon
	switch {
	case p.inOptions():
		return p.expectedInOptions()
	case p.awaitsDots():
		return "`..` and the end of a range"
	case p.awaitsNumber():
		return "a number"
	case p.inIndex():
		return "an operator, `,` or `]`"
	case p.inBrackets() && p.form == blockHeadRule.form:
		return "parameters such as (n, k)"
	case p.inBrackets() && isOneOf(p.previous, "(", ",", "="):
		return "an argument"
	case p.inBrackets():
		return "`,` or `)`"
	case isArrow(p.previous), beforeSymbols && p.awaitsState():
		return "a state"
	case beforeSymbols && !hasArrow(p.sentence.tokens[:p.index]):
		return "`->`"
	case beforeSymbols:
		return "`:` and the symbols"
	case p.awaitsItem():
		return p.form.item
	case is(p.previous, "]"):
		return "the end of the statement"
	}
	return p.form.next
}

func (p *impasse) expectedInOptions() string {
	beginsOption := func(i int) bool { return i == 1 || isOneOf(p.sentence.at(i-1), "[", ",") }
	switch {
	case is(p.previous, "="):
		return "a value"
	case beginsOption(p.index):
		return "an option"
	case is(p.found, "="):
		return "`,` before this option's name"
	case beginsOption(p.index - 1):
		return "`=` and a value"
	}
	return "`,` or the end of the options"
}

func (p *impasse) hint() string {
	isClaim := p.form == assertionRule.form || p.form == conditionRule.form
	switch {
	case is(p.found, "=") && isClaim && !p.inBrackets():
		return "compare with =="
	case p.computes() && (p.found.Value == "&" || p.found.Value == "!" || is(p.found, "|")):
		return "write and, or and not as words"
	case p.computes() && is(p.found, "*") && is(p.previous, "*"):
		return "a power is written 2^n"
	case is(p.found, "->") && p.form == rowRule.form:
		return "the arrow between panels is =>"
	case p.afterColon && is(p.found, ":") && p.form == edgeRule.form:
		return "write each transition on a line of its own, or part them with ;"
	case p.inIndex():
		return "brackets hold whole numbers, as in q[(i+1) % n], or options, as in [bend=left]"
	case p.standsAmongNames() && !p.found.EOF():
		return cmp.Or(nameHint(p.sentence, p.index), p.form.hint())
	case p.inOptions() && is(p.found, "(") && is(p.previous, "="):
		return `parentheses hold two numbers, as in at=(1, 2), or lines in quotes, as in label=("one", "two")`
	case p.inOptions():
		return `options are written like this: name=value, label="any text"`
	}
	return p.form.hint()
}

func (f *form) hint() string { return "it is written like this: " + f.example }
