package dsl

import "fsmfig/dsl/internal/syntax"

func (b *block) group(line *syntax.Declaration) {
	b.src.errorAt(syntax.SpanOf(line.Keyword), "", "a group cannot be drawn")
}

func (b *block) note(line *syntax.Note) {
	b.src.errorAt(line.Text.Span(), "", "a note cannot be drawn")
}
