package dsl

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// Result is the value of an expression, spelt out.
type Result struct {
	// Text ends in a newline, unless it is an empty list.
	Text []byte
	// Reason says why a verdict is false.
	Reason   string
	Warnings Diagnostics
}

// Eval evaluates an expression among the program's names. M, unless the
// program defines it, is its one automaton. The result is spelt as to says:
// "fsm", or a [format.Format] that can be written. With "json" every kind of
// value is one line of JSON.
func (p *Program) Eval(ctx context.Context, expression, to string) (Result, error) {
	e, ok := p.within(ctx, "<expression>", expression)
	if !ok {
		return Result{}, e.failure()
	}
	if _, defined := e.values["M"]; !defined {
		if subject, err := e.subject(); err == nil {
			e.values = maps.Clone(e.values)
			e.values["M"] = value{kind: automatonKind, automaton: subject.automaton}
		}
	}
	var result Result
	if x := parse(e.src, expressionRule, expressionForm, whole(e.src.text)); x != nil {
		v, at := e.expression(x), x.extent()
		if v.literal {
			v = e.expect(v, automatonKind, at)
		}
		var err error
		if result.Text, err = e.spell(v, to); err != nil {
			e.src.errorAt(at, "", "%s %v", e.quote(at), err)
		}
		if len(result.Text) > textfile.MaxSize && v.kind == automatonKind {
			e.src.warnAt(at, "", "the result is over %d MB, the largest file that fsmfig reads", textfile.MaxSize>>20)
		}
		if !v.verdict.Holds {
			result.Reason = printable(v.verdict.Reason)
		}
	}
	if err := e.failure(); err != nil {
		return Result{}, err
	}
	result.Warnings = e.src.diagnostics
	return result, nil
}

// plain spells a value that is no automaton.
func (v value) plain() string {
	switch v.kind {
	case numberKind:
		return v.number.String()
	case verdictKind:
		return fmt.Sprint(v.verdict.Holds)
	case regexKind:
		return v.regex.String()
	case wordsKind:
		lines := make([]string, len(v.words))
		for i, w := range v.words {
			lines[i] = cmp.Or(w, "ε")
		}
		return strings.Join(lines, "\n")
	}
	return v.text
}

func (e *evaluator) spell(v value, to string) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	var err error
	switch asJSON := to == string(format.JSON); {
	case v.kind == automatonKind:
		return e.export(v.automaton, to)
	case v.kind == panelKind:
		err = fmt.Errorf("is %s, which only a figure can show", v.kind)
	case asJSON && v.kind == wordsKind:
		err = encoder.Encode(v.words)
	case asJSON && (v.kind == regexKind || v.kind == textKind):
		err = encoder.Encode(v.plain())
	case v.kind != wordsKind || len(v.words) > 0:
		out.WriteString(v.plain() + "\n")
	}
	return out.Bytes(), err
}

func (e *evaluator) export(a *fsm.Automaton, to string) ([]byte, error) {
	var hints render.Hints
	if e.hints[a] != nil {
		hints = *e.hints[a]
	}
	if to == "fsm" {
		return write(a, hints), nil
	}
	doc := &format.Document{Automaton: a, Labels: map[fsm.State]string{}}
	for s, options := range hints.States {
		if label, given := options["label"]; given {
			doc.Labels[s] = label
		}
	}
	// Past this size a layout takes seconds, and the writer's plain grid does as well.
	const mostPlaced, pixelsPerPoint = 256, 2
	if to == string(format.JFLAP) && a.NumStates() <= mostPlaced {
		if positions, err := render.Positions(e.ctx, a, e.hints); err == nil {
			doc.Positions = map[fsm.State]format.Point{}
			for s, at := range positions {
				doc.Positions[s] = format.Point{X: at[0] * pixelsPerPoint, Y: at[1] * pixelsPerPoint}
			}
		}
	}
	return format.Write(format.Format(to), doc)
}
