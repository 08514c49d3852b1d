package syntax

import (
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
	index := slices.IndexFunc(s.tokens, func(t Token) bool { return t.Pos.Offset >= stuck })
	if index < 0 {
		index = len(s.tokens)
	}
	if f == edgeRule.form && is(s.at(index), "->") && isChain(s.tokens[:index]) {
		index++ // the arrow is right, and what follows it is not
	}
	p := &impasse{form: f, sentence: s, index: index, found: s.at(index), previous: s.at(index - 1)}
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
	return p
}

// isChain reports whether tokens are names and arrows that end in a name.
func isChain(tokens []Token) bool {
	isOther := func(t Token) bool { return !isName(t) && !is(t, "->") }
	return len(tokens) > 0 && isName(tokens[len(tokens)-1]) && !slices.ContainsFunc(tokens, isOther)
}

func (p *impasse) inBrackets() bool { return len(p.open) > 0 }

func (p *impasse) inParentheses() bool { return p.inBrackets() && is(p.open[0], "(") }

func (p *impasse) inOptions() bool {
	return p.form == settingRule.form || p.inBrackets() && is(p.open[0], "[")
}

// inNames reports whether the place is in a list of states or symbols.
func (p *impasse) inNames() bool {
	inSymbols := p.form == edgeRule.form && p.afterColon
	return !p.inBrackets() && (inSymbols || p.form == declarationRule.form || p.form == tableRowRule.form)
}

// awaitsItem reports whether the place follows an opening, a sign or an operator.
func (p *impasse) awaitsItem() bool {
	beginsWithItem := p.form == rowRule.form || p.form == expressionRule.form || p.form == stagesRule.form
	afterKeyword := p.index == 1 && !beginsWithItem
	afterSign := p.previous.Type == signToken && !isCloser(p.previous)
	return p.index == 0 || afterKeyword || afterSign || IsKeyword(p.previous, "not", "and", "or")
}

func (p *impasse) expected() string {
	beforeSymbols := p.form == edgeRule.form && !p.afterColon
	switch {
	case p.inOptions():
		return p.expectedInOptions()
	case p.inBrackets() && isOneOf(p.previous, "(", ",", "="):
		return "an argument"
	case p.inBrackets():
		return "`,` or `)`"
	case is(p.previous, "->"), beforeSymbols && p.index == 0:
		return "a state"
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
	switch {
	case is(p.found, "=") && p.form == assertionRule.form && !p.inBrackets():
		return "compare with =="
	case is(p.found, "->") && p.form == rowRule.form:
		return "the arrow between panels is =>"
	case is(p.found, "-") && p.inParentheses():
		return "numbers here are whole, from 0"
	case p.inNames() && !p.found.EOF() && !isName(p.found):
		return `put a name with other characters in quotes, as in "` + strings.Trim(Brief(p.found.Value), `"`) + `"`
	case p.inOptions():
		return `options are written like this: name=value, label="any text"`
	}
	return p.form.hint()
}

func (f *form) hint() string { return "it is written like this: " + f.example }
