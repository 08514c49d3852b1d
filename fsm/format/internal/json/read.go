// Package json reads and writes machines in our own JSON, and reads finite
// automata in the shapes that other programs give them.
package json

import (
	"errors"
	"slices"

	"fsmfig/fsm/format/internal/file"
)

var opening = file.Pattern(`^\s*(\[\s*)?\{`)

// Sniff reports whether a text begins with an object, or a list of them.
func Sniff(head string) bool { return opening().MatchString(head) }

// Read tries our own shape first, which it reads without building a tree.
func Read(source *file.Source) (*file.Document, error) {
	lists, ownErr := readLists(source)
	_, listsStates := lists["states"]
	isOurs := ownErr == nil && listsStates
	if isOurs {
		var doc *file.Document
		doc, ownErr = buildOwn(source, lists)
		if ownErr == nil {
			return doc, nil
		}
	}
	if len(source.Text) > maxTreeSize {
		return readLarge(source, ownErr)
	}
	root, err := parseTree(source)
	if err != nil {
		return readLoose(source, err)
	}
	if root.kind == stringValue && Sniff(root.text) {
		return readQuoted(source, root.text)
	}
	if isOurMachine(root) {
		return readMachine(source)
	}
	trial := source.Trial()
	doc, err := readForeign(trial, root)
	// A mistake in our own shape is no reason to guess.
	if isOurs && (err != nil || len(trial.Warnings) > 0) {
		return nil, ownErr
	}
	if errors.Is(err, errNoAutomaton) {
		return nil, explainNoAutomaton(source, root, ownErr)
	}
	source.Adopt(trial)
	return doc, err
}

// readQuoted reads JSON that a program has encoded twice. Places in messages are then those of the inner text.
func readQuoted(source *file.Source, text string) (*file.Document, error) {
	source.Text = text
	return Read(source)
}

var kindFirst = file.Pattern(`^\s*\{\s*"kind"`)

func readLarge(source *file.Source, ownErr error) (*file.Document, error) {
	if kindFirst().MatchString(source.Text) {
		return readMachine(source)
	}
	const message = "the file is larger than the limit of %d MB for other programs' JSON, and it is not ours: %v"
	return nil, source.Errorf(file.WholeFile, message, maxTreeSize>>20, ownErr)
}

// explainNoAutomaton keeps the message about our own shape, for an object that is near it.
func explainNoAutomaton(source *file.Source, root *value, ownErr error) error {
	isPart := func(member *value) bool { return roleOf(member.key()) != noRole }
	if ownErr != nil && root.isObject() && len(root.items) == 1 && slices.ContainsFunc(root.items, isPart) {
		return ownErr
	}
	return source.Errorf(root.offset, `expected an object with states and "transitions", and this JSON has none`)
}
