package dsl

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// subjectName is the name of a file's one machine, unless the file gives that name to another.
const subjectName = "M"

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
	e.nameSubject()
	x, mistakes := syntax.ParseExpression(e.src.text)
	e.src.report(mistakes...)
	var result Result
	if x != nil {
		result = e.result(x, to)
	}
	if err := e.failure(); err != nil {
		return Result{}, err
	}
	result.Warnings = e.src.diagnostics
	return result, nil
}

func (e *evaluator) nameSubject() {
	if _, defined := e.values[subjectName]; defined {
		return
	}
	subject, err := e.subject()
	if err != nil {
		return
	}
	e.values = maps.Clone(e.values)
	e.values[subjectName] = subject.machine
}

func (e *evaluator) result(x *syntax.Expression, to string) Result {
	at := x.Span()
	v := e.expression(x)
	if isLiteralRegex(v) {
		v = e.expect(v, at, automatonKind)
	}
	if v == nil {
		return Result{}
	}
	if m, isMachine := v.(machine); isMachine {
		e.nameForExport(m, x)
	}
	text, err := e.spell(v, to)
	if err != nil {
		e.src.errorAt(at, "", "%s %v", e.src.quote(at), err)
	}
	if _, isMachine := v.(machine); isMachine && len(text) > textfile.MaxSize {
		e.src.warnAt(at, "", "the result is over %d MB, the largest file that fsmfig reads", textfile.MaxSize/megabyte)
	}
	result := Result{Text: text}
	if answer, isVerdict := v.(verdictValue); isVerdict && !answer.Holds {
		result.Reason = printable(answer.Reason)
	}
	return result
}

// nameForExport calls a machine what x does, if the file gives it that name, and makes Circulant(5) a word.
func (e *evaluator) nameForExport(m machine, x *syntax.Expression) {
	hints := e.hintsFor(m.graph())
	hints.Name = strings.NewReplacer("(", "_", ", ", "_", "-", "minus", ")", "").Replace(hints.Name)
	for _, n := range e.named {
		if o := x.Lone(); o != nil && o.IsName() && syntax.Text(o.Name) == n.name {
			hints.Name = n.name
		}
	}
	e.hints = maps.Clone(e.hints)
	e.hints[m.graph()] = &hints
}

func (e *evaluator) spell(v value, to string) ([]byte, error) {
	asJSON := to == string(format.JSON)
	switch v := v.(type) {
	case machine:
		return v.export(e, to)
	case wordsValue:
		if asJSON {
			return jsonLine(v.spellings)
		}
		if len(v.words) == 0 {
			return nil, nil
		}
		return []byte(v.String() + "\n"), nil
	case wordValue:
		if asJSON {
			return jsonLine(v.text())
		}
		return []byte(v.String() + "\n"), nil
	case datum:
		spellsAsJSON := v.kind() == numberKind || v.kind() == verdictKind
		if asJSON && !spellsAsJSON {
			return jsonLine(v.String())
		}
		return []byte(v.String() + "\n"), nil
	}
	return nil, fmt.Errorf("is %s, which only a figure can show", v.kind())
}

func jsonLine[T string | []string](v T) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(v)
	return out.Bytes(), err
}

func (v automatonValue) export(e *evaluator, to string) ([]byte, error) {
	if to == "fsm" {
		return write(v.Automaton, e.hintsFor(v.Automaton)), nil
	}
	return e.exported(e.document(v.Automaton, format.Format(to)), format.Format(to))
}

// hintsFor returns what the source said about drawing a, which may be nothing.
func (e *evaluator) hintsFor(a *fsm.Automaton) render.Hints {
	if hints := e.hints[a]; hints != nil {
		return *hints
	}
	return render.Hints{}
}

const (
	// Past maxPlacedStates a layout takes seconds, and the writer's plain grid does as well.
	maxPlacedStates = 256
	// pixelsPerPoint spaces states for the size at which JFLAP draws them.
	pixelsPerPoint = 2
)

// document adds to a the labels and positions that a format can hold.
func (e *evaluator) document(a *fsm.Automaton, f format.Format) *format.Document {
	doc := &format.Document{Automaton: a, Labels: map[fsm.State]string{}}
	for s, options := range e.hintsFor(a).States {
		if label, given := options["label"]; given {
			doc.Labels[s] = label
		}
	}
	if f != format.JFLAP || a.NumStates() > maxPlacedStates {
		return doc
	}
	positions, err := render.Positions(e.ctx, a, e.hints)
	if err != nil {
		return doc
	}
	doc.Positions = map[fsm.State]format.Point{}
	for s, at := range positions {
		doc.Positions[s] = format.Point{X: at[0] * pixelsPerPoint, Y: at[1] * pixelsPerPoint}
	}
	return doc
}
