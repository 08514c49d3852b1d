package dsl

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

// expression evaluates every part of x, even where the answer is settled, so that all mistakes show.
func (e *evaluator) expression(x *syntax.Expression) value {
	if o := x.Lone(); o != nil {
		return e.operand(o)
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
	var hint string
	switch {
	case wanted[0] == textKind && v.kind() == numberKind:
		hint = `write "` + e.src.quote(at) + `"`
	case wanted[0] == regexKind:
		hint = "write it between slashes, or make one with regex(A)"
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
	case syntax.Present(o.Text):
		return textValue(syntax.Text(o.Text))
	case syntax.Present(o.Regex):
		return e.regex(o.Regex)
	case o.IsCall():
		return e.call(o, nil)
	}
	return e.name(o.Name)
}

// maxDigits bounds a numeral, as reading digits takes quadratic time.
const maxDigits = 100_000

func isNumeral(text string) bool { return strings.Trim(text, "0123456789") == "" }

func (e *evaluator) name(t syntax.Token) value {
	name := syntax.Text(t)
	if v, known := e.values[name]; known {
		return v
	}
	if isNumeral(name) && len(name) <= maxDigits {
		n, _ := new(big.Int).SetString(name, 10)
		return numberValue{n}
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
	known := slices.Sorted(maps.Keys(e.values))
	if known == nil {
		return "nothing is defined before this"
	}
	return spelling.Suggest(name, known, "the names here are "+spelling.List(known, "and"))
}

func (e *evaluator) regex(t syntax.Token) value {
	if t.Value == "//" {
		mistake, _ := syntax.Stray(t)
		e.src.report(mistake)
		return nil
	}
	// The same text gives the same automaton, so that a figure can link its uses.
	if v, known := e.results[t.Value]; known {
		return v
	}
	r, err := fsm.ParseRegex(syntax.Inside(t), e.plusSign())
	if mistake, failed := errors.AsType[*fsm.SyntaxError](err); failed {
		at := syntax.At(t.Pos.Offset + len("/") + mistake.Offset)
		e.src.errorAt(at, mistake.Hint, "%s", mistake.Message)
		return nil
	}
	e.results[t.Value] = regexValue{Regex: r, literal: true}
	return e.results[t.Value]
}

func (e *evaluator) plusSign() fsm.PlusSign {
	switch e.settings["plus"] {
	case "union":
		return fsm.PlusUnion
	case "repeat":
		return fsm.PlusRepeat
	}
	return fsm.PlusAmbiguous
}
