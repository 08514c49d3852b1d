package format_test

import (
	"slices"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
)

// maxFuzzedTransitions keeps the check of the export quick.
const maxFuzzedTransitions = 500

func fuzzReader(f *testing.F, kind format.Format) {
	for _, c := range samples {
		if c.format == kind {
			f.Add([]byte(c.text), uint8(c.reads))
		}
	}
	for _, c := range readings[kind] {
		f.Add([]byte(c.text), uint8(c.options.Reads))
	}
	f.Fuzz(func(t *testing.T, data []byte, choices uint8) {
		ctx := fsm.WithLimits(t.Context(), fsm.Limits{MaxStates: 2000})
		options := format.Options{Reads: format.Reads(choices % 4), Zero: format.Zero(choices / 4 % 3)}
		docs, err := format.ReadAll(ctx, kind, data, options)
		if err != nil || docs[0].Automaton.NumTransitions() > maxFuzzedTransitions {
			return
		}
		switch {
		case docs[0].Machine != nil:
			checkMachineReadsBack(t, format.JSON, docs[0])
		case slices.Contains(writable, kind):
			readsBack(ctx, t, kind, docs[0].Automaton)
		}
	})
}

func FuzzJFLAP(f *testing.F)    { fuzzReader(f, format.JFLAP) }
func FuzzDOT(f *testing.F)      { fuzzReader(f, format.DOT) }
func FuzzATT(f *testing.F)      { fuzzReader(f, format.ATT) }
func FuzzMata(f *testing.F)     { fuzzReader(f, format.Mata) }
func FuzzJSON(f *testing.F)     { fuzzReader(f, format.JSON) }
func FuzzTable(f *testing.F)    { fuzzReader(f, format.Table) }
func FuzzMarkdown(f *testing.F) { fuzzReader(f, format.Markdown) }
func FuzzTimbuk(f *testing.F)   { fuzzReader(f, format.Timbuk) }
func FuzzBA(f *testing.F)       { fuzzReader(f, format.BA) }
