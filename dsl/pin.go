package dsl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/option"
)

// pinLimits keep Pin quick. It evaluates definitions only for the numbers that a block may use.
var pinLimits = fsm.Limits{MaxStates: 100_000}

// Pin returns a source in which states of a written machine have the option
// at=(x, y). It changes nothing else. The machine may be a member of a family,
// such as Circulant(5), whose positions then stand under a condition and hold
// for that member alone.
func Pin(data []byte, automaton string, positions map[string][2]float64) ([]byte, error) {
	noFiles := Config{ReadFile: func(string) ([]byte, error) { return nil, errors.ErrUnsupported }}
	e := newEvaluator(fsm.WithLimits(context.Background(), pinLimits), "source", noFiles)
	e.machines.written = map[*fsm.Automaton]writtenMachine{}
	if e.src.decode(data) {
		e.definitionsOnly(e.parse())
	}
	if err := e.failure(); err != nil {
		return nil, err
	}
	graph := e.graphNamed(automaton)
	written, isWritten := e.machines.written[graph]
	if !isWritten {
		return nil, fmt.Errorf("%s is not written out in this source, so its states cannot be pinned", brief(automaton))
	}
	p := newPinner(written, e.src.text)
	for s := range graph.States() {
		if at, moved := positions[graph.Name(s)]; moved {
			p.pin(graph.Name(s), at)
		}
	}
	return p.result(), nil
}

// writtenMachine is the block that a machine came from, and the values of its parameters.
type writtenMachine struct {
	block      *block
	parameters *scope
}

// definitionsOnly evaluates what defines names. A binding that fails is no mistake here, as it may need a file.
func (e *evaluator) definitionsOnly(file syntax.Body) {
	e.prepare(file, nil)
	for _, statement := range file {
		switch statement.(type) {
		case *syntax.Block, *syntax.Declaration, *syntax.SymbolSet:
			e.statement(statement)
		case *syntax.Binding:
			before := *e.src
			e.statement(statement)
			*e.src = before
		}
	}
}

// graphNamed returns the graph of the machine that a figure knows by this name, or nil.
func (e *evaluator) graphNamed(name string) *fsm.Automaton {
	v := e.values[name]
	if x, _ := syntax.ParseExpression(name); x != nil && isMemberName(name) {
		argument, _ := e.within(e.ctx, "name", name)
		v = argument.expression(x)
	}
	if m, isMachine := v.(machine); isMachine {
		return m.graph()
	}
	return nil
}

// pinner gathers the edits of one block.
type pinner struct {
	block *block
	text  string
	// own has the offsets of the declarations that hold for this machine alone. close is the brace after them.
	own   map[int]bool
	close syntax.Token
	// guard is the condition that new lines need, unless they join one that has it.
	guard  string
	indent string

	edits    []edit
	newLines strings.Builder
}

// edit replaces a span of a source.
type edit struct {
	at   syntax.Span
	text string
}

const indentation = "  "

func newPinner(written writtenMachine, text string) *pinner {
	tree := written.block.tree
	p := &pinner{block: written.block, text: text, close: tree.Close, indent: indentation}
	if written.parameters == nil {
		p.own = declarationOffsets(tree.Body)
		return p
	}
	p.indent += indentation
	p.guard = guardOf(written.parameters)
	// Pins come last, so that they beat the family's own positions.
	for _, statement := range slices.Backward(tree.Body) {
		c, isCondition := statement.(*syntax.Condition)
		if !isCondition || !holdsOnlyPins(c) {
			break
		}
		if text[c.Claim.Span().From:c.Claim.Span().To] == p.guard {
			p.own = declarationOffsets(c.Then)
			p.close = c.Close
			p.guard = ""
			break
		}
	}
	return p
}

// guardOf spells the condition that the parameters have their values.
func guardOf(parameters *scope) string {
	var equations []string
	for s := parameters; s != nil; s = s.outer {
		equations = append(equations, fmt.Sprintf("%s == %s", s.name, s.value))
	}
	slices.Reverse(equations)
	return strings.Join(equations, " and ")
}

func declarationOffsets(body syntax.Body) map[int]bool {
	offsets := map[int]bool{}
	for statement := range body.All() {
		if line, isDeclaration := statement.(*syntax.Declaration); isDeclaration {
			offsets[line.Keyword.Pos.Offset] = true
		}
	}
	return offsets
}

// holdsOnlyPins reports whether a condition is like those that Pin writes.
func holdsOnlyPins(c *syntax.Condition) bool {
	isOther := func(statement syntax.Statement) bool {
		line, isDeclaration := statement.(*syntax.Declaration)
		return !isDeclaration || len(line.Items) != 1 || !line.Items[0].IsPlain()
	}
	return c.Else == nil && !slices.ContainsFunc(c.Then, isOther)
}

// pin changes a position that is the state's alone and a plain pair of numbers. Any other stays, and is overruled.
func (p *pinner) pin(state string, at [2]float64) {
	// Adding zero turns −0 into 0.
	place := fmt.Sprintf("(%.5g, %.5g)", at[0]+0, at[1]+0)
	lines := p.block.detailOf(state).lines
	position, line := lines.optionNamed("at")
	if position != nil && p.owns(line) {
		if _, isPlain := option.Position(position.Text()); isPlain {
			p.edits = append(p.edits, edit{position.ValueSpan(), place})
			return
		}
	}
	for ; position == nil && lines != nil; lines = lines.earlier {
		line := lines.Tree()
		if p.owns(line) && len(line.Options.List) > 0 {
			afterBracket := syntax.At(syntax.SpanOf(line.Options.Open).To)
			p.edits = append(p.edits, edit{afterBracket, "at=" + place + ", "})
			return
		}
	}
	fmt.Fprintf(&p.newLines, "%sstate %s [at=%s]\n", p.indent, syntax.ShortestName(state), place)
}

// owns reports whether a line is about one state of this machine, and nothing else.
func (p *pinner) owns(line *syntax.Declaration) bool {
	return len(line.Items) == 1 && !line.Items[0].IsRange() && p.own[line.Keyword.Pos.Offset]
}

func (p *pinner) result() []byte {
	if p.newLines.Len() > 0 {
		p.edits = append(p.edits, p.appended())
	}
	slices.SortFunc(p.edits, func(a, b edit) int { return cmp.Compare(a.at.From, b.at.From) })
	var out []byte
	done := 0
	for _, e := range p.edits {
		out = append(out, p.text[done:e.at.From]...)
		out = append(out, e.text...)
		done = e.at.To
	}
	return append(out, p.text[done:]...)
}

// appended returns the edit that puts the new lines before the closing brace.
func (p *pinner) appended() edit {
	lines := p.newLines.String() + strings.TrimPrefix(p.indent, indentation)
	if p.guard != "" {
		lines = indentation + "if " + p.guard + " {\n" + lines + "}\n"
	}
	brace := p.close.Pos.Offset
	before := strings.TrimRightFunc(p.text[:brace], syntax.IsBlank)
	if !strings.HasSuffix(before, "\n") {
		lines = "\n" + lines
	}
	return edit{syntax.Span{From: len(before), To: brace}, lines}
}
