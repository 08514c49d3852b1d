package dsl

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
)

// Pin returns a source in which states of a written automaton have the
// option at=(x, y). It changes nothing else.
func Pin(data []byte, automaton string, positions map[string][2]float64) ([]byte, error) {
	e := newEvaluator(context.Background(), "source", Config{})
	var b *block
	if e.src.decode(data) {
		b = e.blockNamed(automaton)
	}
	if err := e.failure(); err != nil {
		return nil, err
	}
	if b == nil {
		return nil, fmt.Errorf("%s is not written out in this source, so its states cannot be pinned", brief(automaton))
	}
	return edited(e.src.text, b.pins(positions)), nil
}

// blockNamed checks the blocks of the source, and returns the first of this name, or nil.
func (e *evaluator) blockNamed(name string) *block {
	var found *block
	for _, statement := range e.parse() {
		tree, isBlock := statement.(*syntax.Block)
		if !isBlock {
			continue
		}
		b := e.block(tree)
		if found == nil && syntax.Text(tree.Name) == name {
			found = b
		}
	}
	return found
}

// edit replaces a span of a source.
type edit struct {
	at   syntax.Span
	text string
}

// pins returns the edits that give states their positions.
func (b *block) pins(positions map[string][2]float64) []edit {
	var edits []edit
	var newLines strings.Builder
	graph := b.machine.graph()
	for s := range graph.States() {
		name := graph.Name(s)
		at, moved := positions[name]
		if !moved {
			continue
		}
		// Adding zero turns −0 into 0.
		place := fmt.Sprintf("(%.5g, %.5g)", at[0]+0, at[1]+0)
		detail := b.detailOf(name)
		switch {
		case detail.pin != syntax.Span{}:
			edits = append(edits, edit{detail.pin, place})
		case detail.bracket > 0:
			edits = append(edits, edit{syntax.At(detail.bracket + len("[")), "at=" + place + ", "})
		default:
			fmt.Fprintf(&newLines, "  state %s [at=%s]\n", syntax.QuoteName(name), place)
		}
	}
	if newLines.Len() > 0 {
		edits = append(edits, b.appended(newLines.String()))
	}
	return edits
}

// appended returns the edit that puts lines at the end of the block.
func (b *block) appended(lines string) edit {
	brace := b.tree.Close.Pos.Offset
	before := strings.TrimRightFunc(b.src.text[:brace], syntax.IsBlank)
	if !strings.HasSuffix(before, "\n") {
		lines = "\n" + lines
	}
	return edit{syntax.Span{From: len(before), To: brace}, lines}
}

func edited(text string, edits []edit) []byte {
	slices.SortFunc(edits, func(a, b edit) int { return cmp.Compare(a.at.From, b.at.From) })
	var out []byte
	done := 0
	for _, e := range edits {
		out = append(out, text[done:e.at.From]...)
		out = append(out, e.text...)
		done = e.at.To
	}
	return append(out, text[done:]...)
}
