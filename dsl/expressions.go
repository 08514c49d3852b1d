package dsl

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/spelling"
)

func (o *operand) extent() extent {
	switch {
	case o.Group != nil:
		return extentOf(o.Open, o.End)
	case o.Head.Value != "":
		return extentOf(o.Head)
	case o.isCall():
		return extentOf(o.Name, o.Close)
	}
	return extentOf(o.Name)
}

func (o *operand) isCall() bool { return o.Close.Value != "" }

func (c *comparison) extent() extent {
	at := c.Left.extent()
	if c.Right != nil {
		at.to = c.Right.extent().to
	}
	if len(c.Nots) > 0 {
		at.from = c.Nots[0].Pos.Offset
	}
	return at
}

func (x *expression) extent() extent {
	last := x.Any[len(x.Any)-1].All
	return extent{x.Any[0].All[0].extent().from, last[len(last)-1].extent().to}
}

// lone returns the operand that is the whole of x, if there is one.
func (x *expression) lone() *operand {
	if c := x.Any[0].All[0]; len(x.Any) == 1 && len(x.Any[0].All) == 1 && c.Right == nil && len(c.Nots) == 0 {
		return c.Left
	}
	return nil
}

func (e *evaluator) quote(at extent) string {
	return brief(strings.Join(strings.Fields(e.src.spelling(at)), " "))
}

func (e *evaluator) expression(x *expression) value {
	if o := x.lone(); o != nil {
		return e.operand(o)
	}
	holds, broken := false, false
	var reasons []string
	for _, alternative := range x.Any {
		all := true
		for _, c := range alternative.All {
			v := e.comparison(c)
			if broken = broken || v.kind == brokenKind; all && !v.verdict.Holds {
				all, reasons = false, append(reasons, v.verdict.Reason)
			}
		}
		holds = holds || all
	}
	if broken {
		return value{}
	}
	return truth(holds, strings.Join(reasons, "; and "))
}

// comparison returns a verdict, or a broken value.
func (e *evaluator) comparison(c *comparison) value {
	v, at := e.operand(c.Left), c.Left.extent()
	if c.Right != nil {
		v, at.to = e.compare(c, v, e.operand(c.Right)), c.Right.extent().to
	}
	if v = e.expect(v, verdictKind, at); v.kind == verdictKind && len(c.Nots)%2 == 1 {
		return truth(!v.verdict.Holds, e.quote(at)+" is true")
	}
	return v
}

func (e *evaluator) compare(c *comparison, left, right value) value {
	relation := c.Relation.Value
	var order int
	equality := relation == "==" || relation == "!="
	switch {
	case left.kind == brokenKind || right.kind == brokenKind:
		return value{}
	case left.kind == numberKind && right.kind == numberKind:
		order = left.number.Cmp(right.number)
	case equality && left.kind == right.kind && slices.Contains([]kind{verdictKind, textKind, wordsKind}, left.kind):
		order = strings.Compare(left.plain(), right.plain())
	default:
		e.src.errorAt(extentOf(c.Relation), "compare numbers such as states(A), or ask equivalent(A, B), subset(A, B) or isomorphic(A, B)",
			"%s cannot compare %s with %s", relation, left.kind, right.kind)
		return value{}
	}
	var facts []string
	for i, side := range []*operand{c.Left, c.Right} {
		if spelt, result := e.quote(side.extent()), brief([]value{left, right}[i].plain()); spelt != result {
			facts = append(facts, spelt+" is "+strings.ReplaceAll(result, "\n", ", "))
		}
	}
	if facts == nil {
		facts = []string{e.quote(extent{c.Left.extent().from, c.Right.extent().to}) + " is false"}
	}
	holds := map[string]bool{"==": order == 0, "!=": order != 0, "<": order < 0, "<=": order <= 0, ">": order > 0, ">=": order >= 0}[relation]
	return truth(holds, strings.Join(facts, ", and "))
}

// expect converts a value to a kind, or reports that it is none.
func (e *evaluator) expect(v value, want kind, at extent) value {
	hint := ""
	switch {
	case v.kind == want || v.kind == brokenKind:
		return v
	case v.kind == regexKind && want == automatonKind:
		return e.apply(e.functions["glushkov"], call{regex: v.regex}, at)
	case want == textKind && v.kind == numberKind:
		hint = `write "` + e.quote(at) + `"`
	case want == regexKind:
		hint = "write it between slashes, or make one with regex(A)"
	case want == automatonKind && v.kind == textKind:
		hint = "write a regular expression between slashes, or read a file with load(…)"
	}
	e.src.errorAt(at, hint, "expected %s, but %s is %s", want, e.quote(at), v.kind)
	return value{}
}

func (e *evaluator) operand(o *operand) value {
	switch {
	case o.Group != nil:
		return e.expression(o.Group)
	case o.Head.Type == stringToken:
		return value{kind: textKind, text: textOf(o.Head)}
	case o.Head.Type == regexToken:
		return e.regex(o.Head)
	case o.isCall():
		return e.call(o, nil)
	}
	return e.name(o.Name)
}

func isNumeral(text string) bool { return strings.Trim(text, "0123456789") == "" }

func (e *evaluator) name(t token) value {
	// Reading digits is quadratic.
	const mostDigits = 100_000
	name := textOf(t)
	if v, known := e.values[name]; known {
		return v
	}
	if isNumeral(name) && len(name) <= mostDigits {
		n, _ := new(big.Int).SetString(name, 10)
		return value{kind: numberKind, number: n}
	}
	if isKeyword(t, "true", "false") {
		return truth(isKeyword(t, "true"), "it is false")
	}
	known := slices.Sorted(maps.Keys(e.values))
	hint := "nothing is defined before this"
	if known != nil {
		hint = "the names here are " + spelling.List(known, "and")
	}
	if later, defined := e.definitions[name]; defined && e.src.mistakes <= maxDiagnostics {
		hint = fmt.Sprintf("a name is used only after its definition, and that is on line %d", e.src.lineAt(later))
	} else if f, isFunction := e.functions[strings.ToLower(name)]; isFunction {
		hint = "call it, as in " + f.signature
	} else {
		hint = spelling.Suggest(name, known, hint)
	}
	e.src.errorAt(extentOf(t), hint, "%s is not defined", brief(name))
	return value{}
}

func (e *evaluator) regex(t token) value {
	if t.Value == "//" {
		e.src.explainStray(t)
		return value{}
	}
	// The same text gives the same automaton, so that a figure can link its uses.
	if v, known := e.results[t.Value]; known {
		return v
	}
	r, err := fsm.ParseRegex(inside(t), map[string]fsm.PlusSign{"union": fsm.PlusUnion, "repeat": fsm.PlusRepeat}[e.settings["plus"]])
	if syntax, ok := errors.AsType[*fsm.SyntaxError](err); ok {
		at := t.Pos.Offset + 1 + syntax.Offset
		e.src.errorAt(extent{at, at}, syntax.Hint, "%s", syntax.Message)
		return value{}
	}
	e.results[t.Value] = value{kind: regexKind, regex: r, literal: true}
	return e.results[t.Value]
}
