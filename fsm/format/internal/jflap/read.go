// Package jflap reads the files of JFLAP 4 to 8, and writes those of JFLAP 7.
package jflap

import (
	"cmp"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// Sniff reports whether a text begins as XML does.
func Sniff(head string) bool { return strings.HasPrefix(strings.TrimSpace(head), "<") }

// otherMachines maps parts of JFLAP's type names to our names.
var otherMachines = []struct{ part, machine string }{
	{"pda", "a pushdown automaton"},
	{"turing", "a Turing machine"},
	{"tm", "a Turing machine"},
	{"mealy", "a Mealy machine"},
	{"moore", "a Moore machine"},
	{"grammar", "a grammar"},
	{"lsystem", "an L-system grammar"},
	{"pumping", "a pumping lemma game"},
}

// Read reads a finite automaton or a regular expression.
func Read(source *file.Source) (*file.Document, error) {
	root, err := parseXML(source)
	if err != nil {
		return nil, err
	}
	kind, holder := findType(root)
	if holder == nil {
		return nil, source.Errorf(root.offset, "this is not a JFLAP file: it has no <type>")
	}
	switch kind {
	case "fa":
		return buildAutomaton(source, readVersion7(cmp.Or(root.child("automaton"), root)))
	case "fsa":
		g, err := readVersion8(source, root, holder)
		if err != nil {
			return nil, err
		}
		return buildAutomaton(source, g)
	case "re", "regex":
		return readExpression(source, cmp.Or(root.findNamed("expression"), root))
	}
	for _, other := range otherMachines {
		if strings.Contains(kind, other.part) {
			return nil, source.Refuse(holder.offset, other.machine, "JFLAP type "+kind)
		}
	}
	return nil, source.Refuse(holder.offset, "another kind of JFLAP file", "type "+kind)
}

// findType returns the file's type in lower case, and the element that has it.
func findType(root *element) (kind string, holder *element) {
	kind = root.child("type").trimmed()
	if kind != "" {
		return strings.ToLower(kind), root
	}
	// Version 8 names the type in an attribute, inside the structures of its editor.
	holder = root.find(func(e *element) bool {
		kind := e.attribute("type")
		return kind != "" && kind != "editor_panel" && !strings.HasSuffix(kind, "_graph")
	})
	if holder == nil {
		return "", nil
	}
	return strings.ToLower(holder.attribute("type")), holder
}
