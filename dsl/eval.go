package dsl

import (
	"context"
	"maps"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/textfile"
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
	e, ok := p.evaluator.within(ctx, "<expression>", expression)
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
	subject, err := e.machines.subject()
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
		e.machines.nameForExport(m, x)
	}
	text, err := e.exporter().spell(v, to)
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
func (c *catalogue) nameForExport(m machine, x *syntax.Expression) {
	hints := c.hints.of(m.graph())
	hints.Name = strings.NewReplacer("(", "_", ", ", "_", "-", "minus", ")", "").Replace(hints.Name)
	for _, n := range c.named {
		if o := x.Lone(); o != nil && o.IsName() && syntax.Text(o.Name) == n.name {
			hints.Name = n.name
		}
	}
	c.hints = maps.Clone(c.hints)
	c.hints[m.graph()] = &hints
}

func (e *evaluator) exporter() exporter {
	return exporter{ctx: e.ctx, hints: e.machines.hints, src: e.src}
}
