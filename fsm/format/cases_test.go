package format_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/sketch"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
)

// reading is a file with what it holds, as [describe] spells it, and a part of each warning.
// A want that begins with "!" is a part of the error.
type reading struct {
	text, want string
	warnings   []string
	options    format.Options
}

func reads(text, want string, warnings ...string) reading {
	return reading{text: text, want: want, warnings: warnings}
}

func (r reading) with(options format.Options) reading {
	r.options = options
	return r
}

var readings = map[format.Format][]reading{
	format.ATT: attReadings,
	format.BA:  baReadings,
	format.DOT: slices.Concat(drawnReadings, labelReadings, dialectReadings, lookReadings, setReadings,
		noteReadings, dotMachineReadings),
	format.JFLAP: slices.Concat(jflapReadings, jflapSetReadings, version8Readings),
	format.JSON: slices.Concat(jsonReadings, shapeReadings, looseJSONReadings, jsonRowReadings,
		jsonMachineReadings),
	format.Markdown: slices.Concat(markdownReadings, pageReadings, pageRowReadings),
	format.Mata:     slices.Concat(mataReadings, bitReadings),
	format.Table:    slices.Concat(tableReadings, looseTableReadings, tableRowReadings),
	format.Timbuk:   timbukReadings,
	"hoa":           {reads("HOA: v1\n--BODY--\n--END--\n", "!HOA (Hanoi")},
	"workbook":      {reads("PK\x03\x04\x00", "!save the sheet as CSV")},
}

// describe is [summary] for every kind of machine.
func describe(doc *format.Document) string {
	if doc.Machine == nil {
		return summary(doc.Automaton)
	}
	a := doc.Machine.Graph()
	states, _, _ := strings.Cut(summary(a), " | ")
	var rules []string
	add := func(from fsm.State, text string, to fsm.State) {
		rules = append(rules, fmt.Sprintf("%s %s %s", a.Name(from), text, a.Name(to)))
	}
	switch m := doc.Machine.(type) {
	case *transducer.Machine:
		for t := range a.Transitions() {
			add(t.From, fmt.Sprintf("%s/%q", t.Symbol, m.MoveOutput(t.From, t.Symbol)), t.To)
		}
		if m.Kind() == "moore" && len(a.Start()) > 0 {
			states += fmt.Sprintf(" first %q", m.StateOutput(a.Start()[0]))
		}
	case *pushdown.Machine:
		states += fmt.Sprintf(" stack %v empty=%v", m.Stack(), m.Acceptance() == pushdown.ByEmptyStack)
		for _, r := range m.Rules() {
			add(r.From, fmt.Sprint(r.Read, r.Pop, r.Push), r.To)
		}
	case *turing.Machine:
		states += " blank " + m.Blank()
		for _, r := range m.Rules() {
			add(r.From, r.Read+"/"+r.Write+","+r.Move.String(), r.To)
		}
	case *sketch.Diagram:
		for _, e := range m.Edges() {
			add(e.From, "'"+e.Label+"'", e.To)
		}
	default:
		return doc.Machine.Kind() + " " + summary(a)
	}
	return doc.Machine.Kind() + " " + states + " | " + strings.Join(rules, ", ")
}

func hasWarnings(notes []format.Note, parts []string) bool {
	has := func(n format.Note, part string) bool { return strings.Contains(n.Message, part) }
	return slices.EqualFunc(notes, parts, has)
}

func TestReadings(t *testing.T) {
	for f, cases := range readings {
		for _, c := range cases {
			docs, err := format.ReadAll(t.Context(), f, []byte(c.text), c.options)
			if part, isRefusal := strings.CutPrefix(c.want, "!"); isRefusal {
				if note, ok := errors.AsType[*format.Note](err); !ok || !strings.Contains(note.Error(), part) {
					t.Errorf("%.300s:\n got %v\nwant an error with %q", c.text, err, part)
				}
				continue
			}
			if err != nil {
				t.Errorf("%s: %v", c.text, err)
				continue
			}
			if got := describe(docs[0]); got != c.want {
				t.Errorf("%s:\n got %s\nwant %s", c.text, got, c.want)
			}
			if !hasWarnings(docs[0].Warnings, c.warnings) {
				t.Errorf("%s:\nwarnings %v\nwant %q", c.text, docs[0].Warnings, c.warnings)
			}
		}
	}
}

// A program that knows only Read and Document.Automaton must not take another machine's graph for an automaton.
func TestReadRefusesOtherKinds(t *testing.T) {
	for f, cases := range readings {
		for _, c := range cases {
			docs, err := format.ReadAll(t.Context(), f, []byte(c.text), format.Options{})
			isFinite := err == nil && docs[0].Machine == nil
			doc, err := format.Read(t.Context(), f, []byte(c.text), format.ReadsAuto)
			if err == nil && !isFinite && len(doc.Warnings) > 0 && doc.Machine == nil {
				continue // a graph that only may be another machine
			}
			if isFinite != (err == nil) || err == nil && (doc.Automaton == nil || doc.Machine != nil) {
				t.Errorf("%.300s: finite is %v, and Read gives %v, %v", c.text, isFinite, doc, err)
			}
		}
	}
}

func TestRefusalsNameTheFormat(t *testing.T) {
	for _, info := range format.Formats() {
		for _, text := range []string{" ", "%% ( \"", "a\x00\x00\x00b"} {
			_, err := format.Read(t.Context(), info.Name, []byte(text), format.ReadsAuto)
			if info.Name == format.BA && err == nil {
				continue // any line is the name of a state
			}
			if err == nil || !strings.Contains(err.Error(), info.Title) {
				t.Errorf("%s, %q: got %v", info.Name, text, err)
			}
		}
	}
}

func TestStartAndFinalAreSupplied(t *testing.T) {
	const graph = `digraph { n [label="idle"]; n -> "{p, q}" [label=a]; "{p, q}" -> r [label=b] }`
	for _, c := range []struct {
		options format.Options
		want    string
	}{
		{format.Options{}, `load(…, start="n", final="r")`},
		{format.Options{Final: []string{"r"}}, `load(…, start="n")`},
		{format.Options{Start: []string{"idle"}, Final: []string{"{p, q}, r"}}, ">n *{p, q} *r |"},
		{format.Options{Start: []string{"n r"}, Final: []string{}}, ">n {p, q} >r |"},
		{format.Options{Start: []string{"m"}}, `start= names "m"`},
	} {
		docs, err := format.ReadAll(t.Context(), format.DOT, []byte(graph), c.options)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(describe(docs[0]), docs[0].Warnings)
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%v: got %s, want %s", c.options, got, c.want)
		}
	}
}
