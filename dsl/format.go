package dsl

import (
	"context"

	"fsmfig/dsl/internal/syntax"
)

// Format returns a source with even spacing and indentation, plain signs and
// quotes, and aligned tables. It keeps the lines, the comments and the
// meaning, and refuses a source whose syntax is wrong.
func Format(name string, data []byte) (tidied []byte, warnings Diagnostics, err error) {
	src := &source{name: name}
	if src.decode(data) {
		checkSyntax(src)
	}
	if err := src.failure(); err != nil {
		return nil, nil, err
	}
	return syntax.Format(src.text), src.diagnostics, nil
}

func checkSyntax(src *source) {
	file, mistakes := syntax.Parse(context.Background(), src.text)
	src.report(mistakes...)
	for _, statement := range file {
		if b, isBlock := statement.(*syntax.Block); isBlock && b.Table != nil {
			src.report(readTable(src.text, b.Table).mistakes...)
		}
	}
}
