package label

import (
	"regexp"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// A name in a written transition is a set in braces, or has no sign that parts the three.
const (
	ruleName   = `\s*["']?(\{[^{}]*\}|[^\s,(){}"'=>→]+?)["']?\s*`
	ruleSymbol = `\s*["']?([^\s"']+?)["']?\s*`
	ruleSign   = `(?:=>|->|[→=:,])`
)

var ruleForms = []func() *regexp.Regexp{
	// δ(p, a) = q and p,a:q
	file.Pattern(`^(?:δ|delta|d)?\s*\(+` + ruleName + `,` + ruleSymbol + `\)\s*` + ruleSign + ruleName + `\)?$`),
	file.Pattern(`^` + ruleName + `,` + ruleSymbol + ruleSign + ruleName + `$`),
	// (p, a, q)
	file.Pattern(`^\(` + ruleName + `,` + ruleSymbol + `,` + ruleName + `\)$`),
	// p:a>q,r
	file.Pattern(`^` + ruleName + `:` + ruleSymbol + `-?>\s*([^\s>]+)$`),
	// p -a-> q and p->a->q
	file.Pattern(`^` + ruleName + `(?:-+>?|→)` + ruleSymbol + `(?:-+>|→)` + ruleName + `$`),
}

// symbolLast is p -> q : a.
var symbolLast = file.Pattern(`^` + ruleName + `(?:-+>|→)` + ruleName + `:` + ruleSymbol + `$`)

// CutRule reads a transition that is written as one text, such as δ(p, a) = q, p -a-> q or p -> q : a.
func CutRule(text string) (from, symbol, to string, ok bool) {
	if text == "" {
		return "", "", "", false
	}
	for _, form := range ruleForms {
		if match := form().FindStringSubmatch(strings.TrimSpace(text)); match != nil {
			return match[1], match[2], match[3], true
		}
	}
	if match := symbolLast().FindStringSubmatch(strings.TrimSpace(text)); match != nil {
		return match[1], match[3], match[2], true
	}
	return "", "", "", false
}

var moveForm = file.Pattern(`^(\S+?)(?: ?(?:-+>|=>|[→:=]) ?| )([\pL\pN_]+)$`)

// CutMove reads a symbol and a target that are written as one text, such as a:q, a -> q or "a q".
func CutMove(text string) (symbol, to string, ok bool) {
	match := moveForm().FindStringSubmatch(text)
	if match == nil {
		return "", "", false
	}
	return match[1], match[2], true
}
