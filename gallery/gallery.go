// Package gallery holds the examples: short sources that cover a course, each
// asserting what its figure claims.
//
// An example is a file of this folder. Its first line is a comment with its
// title. Its last line, such as "# topic: subsets 20", gives its topic and its
// rank there, and is no part of its source.
package gallery

import (
	"cmp"
	"embed"
	"fmt"
	"slices"
	"strings"
)

//go:embed *.fsm
var sources embed.FS

// course lists the topics in the order of a course, after the example that shows the most.
var course = []struct{ key, title string }{
	{"first", "A first look"},
	{"automata", "Automata and their runs"},
	{"subsets", "From NFA to DFA"},
	{"closure", "Closure properties"},
	{"expressions", "Regular expressions"},
	{"minimization", "Minimal automata"},
	{"nonregular", "Languages that are not regular"},
	{"bisimulation", "Bisimulation and small NFAs"},
	{"machines", "Other machines"},
	{"notation", "Alphabets and families"},
	{"drawing", "Papers, slides and exams"},
}

// Example is one source file.
type Example struct {
	// Name is the file's, without .fsm. Title is its first comment.
	Name, Title, Source string
}

// Topic is a chapter of the gallery.
type Topic struct {
	Title    string
	Examples []Example
}

// Topics returns the examples by topic, in the order of a course.
func Topics() []Topic {
	entries := readEntries()
	var topics []Topic
	for _, chapter := range course {
		topic := Topic{Title: chapter.title}
		for _, e := range entries {
			if e.topic == chapter.key {
				topic.Examples = append(topic.Examples, e.Example)
			}
		}
		if topic.Examples != nil {
			topics = append(topics, topic)
		}
	}
	return topics
}

// Examples returns every example, in the order of [Topics].
func Examples() []Example {
	var examples []Example
	for _, topic := range Topics() {
		examples = append(examples, topic.Examples...)
	}
	return examples
}

// entry is an example with its place in the course.
type entry struct {
	Example
	topic string
	rank  int
}

// readEntries returns the files by rank. It ignores errors, as a test holds that every file reaches a topic.
func readEntries() []entry {
	var entries []entry
	files, _ := sources.ReadDir(".")
	for _, file := range files {
		data, _ := sources.ReadFile(file.Name())
		source, place, _ := strings.Cut(string(data), "\n# topic: ")
		title, _, _ := strings.Cut(source, "\n")
		e := entry{Example: Example{
			Name:   strings.TrimSuffix(file.Name(), ".fsm"),
			Title:  strings.Trim(title, "# \r"),
			Source: strings.TrimSpace(source) + "\n",
		}}
		if _, err := fmt.Sscan(place, &e.topic, &e.rank); err == nil {
			entries = append(entries, e)
		}
	}
	slices.SortStableFunc(entries, func(x, y entry) int { return cmp.Compare(x.rank, y.rank) })
	return entries
}
