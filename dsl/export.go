package dsl

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// exporter spells values, in the language or in another tool's format.
type exporter struct {
	ctx   context.Context
	hints hintTable
	// src takes a format's warnings.
	src *source
}

func (x exporter) spell(v value, to string) ([]byte, error) {
	asJSON := to == string(format.JSON)
	switch v := v.(type) {
	case machine:
		return v.export(x, to)
	case wordsValue:
		if asJSON {
			return jsonLine(v.spellings)
		}
		if len(v.words) == 0 {
			return nil, nil
		}
		return []byte(v.String() + "\n"), nil
	case wordValue:
		if asJSON {
			return jsonLine(v.text())
		}
		return []byte(v.String() + "\n"), nil
	case datum:
		spellsAsJSON := v.kind() == numberKind || v.kind() == verdictKind
		if asJSON && !spellsAsJSON {
			return jsonLine(v.String())
		}
		return []byte(v.String() + "\n"), nil
	}
	if f, isFamily := v.(*family); isFamily {
		return nil, errors.New("is a family; " + f.usage())
	}
	return nil, fmt.Errorf("is %s, which only a figure can show", v.kind())
}

func jsonLine[T string | []string](v T) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(v)
	return out.Bytes(), err
}

func (v automatonValue) export(x exporter, to string) ([]byte, error) {
	if to == "fsm" {
		return write(v.Automaton, x.hints.of(v.Automaton)), nil
	}
	return x.exported(x.document(v.Automaton, format.Format(to)), format.Format(to))
}

func (v machineValue) export(x exporter, to string) ([]byte, error) {
	if to == "fsm" {
		return writeMachine(v.Machine, x.hints.of(v.Graph())), nil
	}
	doc := x.document(v.Graph(), format.Format(to))
	doc.Machine = v.Machine
	return x.exported(doc, format.Format(to))
}

const (
	// Past maxPlacedStates a layout takes seconds, and the writer's plain grid does as well.
	maxPlacedStates = 256
	// pixelsPerPoint spaces states for the size at which JFLAP draws them.
	pixelsPerPoint = 2
)

// document adds to a the labels and positions that a format can hold.
func (x exporter) document(a *fsm.Automaton, f format.Format) *format.Document {
	doc := &format.Document{Automaton: a, Labels: map[fsm.State]string{}}
	for s, options := range x.hints.of(a).States {
		if label, given := options["label"]; given {
			doc.Labels[s] = label
		}
	}
	if f != format.JFLAP || a.NumStates() > maxPlacedStates {
		return doc
	}
	positions, err := render.Positions(x.ctx, a, x.hints)
	if err != nil {
		return doc
	}
	doc.Positions = map[fsm.State]format.Point{}
	for s, at := range positions {
		doc.Positions[s] = format.Point{X: at[0] * pixelsPerPoint, Y: at[1] * pixelsPerPoint}
	}
	return doc
}

// exported spells a document for another tool, and passes on what that tool will take otherwise.
func (x exporter) exported(doc *format.Document, f format.Format) ([]byte, error) {
	data, warnings, err := format.Export(f, doc)
	for _, note := range warnings {
		x.src.warnFromNote(textfile.Note(note))
	}
	return data, err
}

// withMarks gives other start or final states to the machine of a file in our
// own language. It goes by way of JSON, which holds every kind and keeps the order of the states.
func (x exporter) withMarks(m machine, marks givenMarks) (machine, error) {
	data, err := m.export(x, string(format.JSON))
	if err != nil {
		return nil, err
	}
	docs, err := format.ReadAll(x.ctx, format.JSON, data, format.Options{Start: marks.start, Final: marks.final})
	if err != nil {
		return nil, err
	}
	return machineOfDocument(docs[0]), nil
}
