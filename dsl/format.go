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
	checkTables(src, file)
}

// checkTables finds the lines of tables that are neither rows nor titles.
func checkTables(src *source, body syntax.Body) {
	for _, statement := range body {
		switch s := statement.(type) {
		case *syntax.Block:
			if s.Table != nil {
				src.report(readTable(src.text, s.Table).mistakes...)
			}
		case *syntax.Loop:
			checkTables(src, s.Body)
		case *syntax.Condition:
			checkTables(src, s.Then)
			checkTables(src, s.Else)
		}
	}
}
