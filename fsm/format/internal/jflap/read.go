// Package jflap reads the files of JFLAP 4 to 8, and writes those of JFLAP 7.
package jflap

import (
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// Sniff reports whether a text begins as XML does.
func Sniff(head string) bool { return strings.HasPrefix(strings.TrimSpace(head), "<") }

// otherTypes maps parts of JFLAP's type names to our names.
var otherTypes = []struct{ part, title string }{
	{"block", "a Turing machine with building blocks"},
	{"pda", "a pushdown automaton"},
	{"turing", "a Turing machine"},
	{"tm", "a Turing machine"},
	{"mealy", "a Mealy machine"},
	{"moore", "a Moore machine"},
	{"grammar", "a grammar"},
	{"lsystem", "an L-system grammar"},
	{"pumping", "a pumping lemma game"},
}

// machineReaders has the reader of each type of machine of versions 4 to 7.
var machineReaders = map[string]func(*builder) (*file.Document, error){
	"fa":       (*builder).automaton,
	"mealy":    (*builder).mealy,
	"moore":    (*builder).moore,
	"pda":      (*builder).pushdown,
	"turing":   (*builder).turing,
	"turingbb": (*builder).turing,
}

// Read reads a machine or a regular expression.
func Read(source *file.Source) (*file.Document, error) {
	root, err := parseXML(source)
	if err != nil {
		return nil, err
	}
	kind, holder := findType(root)
	if holder == nil || !strings.EqualFold(root.name, "structure") && machineReaders[kind] == nil {
		return nil, source.Errorf(root.offset, "this is not a JFLAP file: it is <%.40s> XML with no <type>", root.name)
	}
	isVersion8 := holder.part("state_set") != nil || kind == "fsa"
	var g graph
	switch {
	case kind == "re" || kind == "regex":
		return readExpression(source, root)
	case isVersion8 && kindsOfVersion8[kind] != "":
		kind = kindsOfVersion8[kind]
		g, err = readVersion8(source, root, holder)
	case machineReaders[kind] != nil && !isVersion8:
		g, err = readVersion7(source, root)
	default:
		return nil, refuseType(source, kind, holder)
	}
	if err != nil {
		return nil, err
	}
	g.kind = kind
	b, err := newBuilder(source, g)
	if err != nil {
		return nil, err
	}
	return machineReaders[kind](b)
}

func refuseType(source *file.Source, kind string, holder *element) error {
	evidence := "JFLAP type " + kind
	for _, other := range otherTypes {
		if strings.Contains(kind, other.part) {
			return source.Refuse(holder.offset, other.title, evidence)
		}
	}
	return source.Refuse(holder.offset, "another kind of JFLAP file", "type "+kind)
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
