// Package gallery holds the examples: short sources that cover a course, each
// asserting what its figure claims.
package gallery

import (
	"embed"
	"strings"
)

//go:embed *.fsm
var sources embed.FS

// course lists the examples in the order of a course, after the one that shows the most.
const course = `minimization
	definition run runs table
	reverse concatenation star union
	determinize epsilon-elimination epsilon-subsets subset-steps
	de-bruijn circulant
	product complement growth
	thompson regex-to-dfa state-elimination
	even-even partial-dfa nerode marking-steps brzozowski
	collapse collapse-not-smallest bisimulation not-bisimilar two-smallest
	exercise hints`

// Example is one source file.
type Example struct {
	// Name is the file's, without .fsm. Title is its first comment.
	Name, Title, Source string
}

// Examples returns every example.
func Examples() []Example {
	var examples []Example
	for name := range strings.FieldsSeq(course) {
		data, _ := sources.ReadFile(name + ".fsm") // a test holds the list to the files
		title, _, _ := strings.Cut(string(data), "\n")
		examples = append(examples, Example{Name: name, Title: strings.Trim(title, "# \r"), Source: string(data)})
	}
	return examples
}
