package dsl

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/spelling"
)

// expression evaluates every part of x, even where the answer is settled, so that all mistakes show.
func (e *evaluator) expression(x *syntax.Expression) value {
	if term := x.Term(); term != nil {
		return e.arithmetic(term)
	}
	holds := false
	sound := true
	var reasons []string
	for _, alternative := range x.Any {
		answer, isSound := e.conjunction(alternative)
		sound = sound && isSound
		if answer.Holds {
			holds = true
		} else {
			reasons = append(reasons, answer.Reason)
		}
	}
	if !sound {
		return nil
	}
	return verdictValue{Holds: holds, Reason: strings.Join(reasons, "; and ")}
}

// conjunction returns the first verdict that is false, if there is one.
func (e *evaluator) conjunction(x *syntax.Conjunction) (answer verdictValue, sound bool) {
	answer.Holds = true
	sound = true
	for _, c := range x.All {
		part, isVerdict := e.comparison(c).(verdictValue)
		sound = sound && isVerdict
		if answer.Holds && !part.Holds {
			answer = part
		}
	}
	return answer, sound
}

// verdict evaluates an expression that must be a yes or no.
func (e *evaluator) verdict(x *syntax.Expression) (answer verdictValue, sound bool) {
	answer, sound = e.expect(e.expression(x), x.Span(), verdictKind).(verdictValue)
	return answer, sound
}

// expect converts a value to one of the kinds, or reports that it is none and returns nil.
func (e *evaluator) expect(v value, at syntax.Span, wanted ...kind) value {
	if v == nil || slices.Contains(wanted, v.kind()) {
		return v
	}
	if v.kind() == regexKind && slices.Contains(wanted, automatonKind) {
		return e.apply(positionAutomaton(), map[*parameter][]argument{regexOperand.parameter: {{value: v}}}, at)
	}
	if w, isWord := v.(wordValue); isWord && slices.Contains(wanted, textKind) {
		return textValue(w.text())
	}
	var hint string
	switch {
	case v.kind() == familyKind:
		hint = v.(*family).usage()
	case wanted[0] == textKind && v.kind() == numberKind:
		hint = `write "` + e.src.quote(at) + `"`
	case wanted[0] == wordsKind:
		hint = "list the words of a language up to a length, as in words(/a*/, 4)"
	case wanted[0] == regexKind:
		hint = "write it between slashes, or make one with regex(A)"
	case wanted[0] == automatonKind && slices.Contains(otherKinds, v.kind()):
		hint = "only a finite automaton can stand here"
	case wanted[0] == automatonKind && v.kind() == textKind:
		hint = "write a regular expression between slashes, or read a file with load(…)"
	}
	var names []string
	for _, k := range wanted {
		names = append(names, string(k))
	}
	e.src.errorAt(at, hint, "expected %s, but %s is %s", spelling.List(names, "or"), e.src.quote(at), v.kind())
	return nil
}

func (e *evaluator) operand(o *syntax.Operand) value {
	switch {
	case o.Group != nil:
		return e.expression(o.Group)
	case o.Text != nil:
		return textValue(o.Text.String())
	case syntax.Present(o.Regex):
		return e.regex(o.Regex)
	case o.IsCall():
		return e.call(o, nil)
	}
	return e.name(o.Name)
}

// maxDigits bounds a numeral, as reading digits takes quadratic time.
const maxDigits = 100_000

func isNumeral(text string) bool { return spelling.OnlyDigits(text) }

func parseNumeral(digits string) *big.Int {
	if small, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return big.NewInt(small)
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}

func numeral(n *big.Int) string {
	if n.IsInt64() {
		return strconv.FormatInt(n.Int64(), 10)
	}
	return n.String()
}

func (e *evaluator) name(t syntax.Token) value {
	name := syntax.Text(t)
	if isNumeral(name) && len(name) <= maxDigits {
		const digitsPerStep = 4
		if !e.spendIfRepeated(len(name)/digitsPerStep, syntax.SpanOf(t)) {
			return nil
		}
		return numberValue{Int: parseNumeral(name)}
	}
	if v, known := e.lookup(name); known {
		return v
	}
	if syntax.IsKeyword(t, "true", "false") {
		return verdictValue{Holds: syntax.IsKeyword(t, "true"), Reason: "it is false"}
	}
	e.src.errorAt(syntax.SpanOf(t), e.suggestName(name), "%s is not defined", brief(name))
	return nil
}

func (e *evaluator) suggestName(name string) string {
	if later, defined := e.definitions[name]; defined && !e.src.hasTooManyMistakes() {
		return fmt.Sprintf("a name is used only after its definition, and that is on line %d", e.src.lineAt(later))
	}
	if declarations := e.functions[strings.ToLower(name)]; declarations != nil {
		return "call it, as in " + declarations[0].signature()
	}
	known := slices.Collect(maps.Keys(e.values))
	for s := e.scope; s != nil; s = s.outer {
		known = append(known, s.name)
	}
	slices.Sort(known)
	known = slices.Compact(known)
	if known == nil {
		return "nothing is defined before this"
	}
	return spelling.Suggest(name, known, "the names here are "+spelling.List(known, "and"))
}
