package render_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/render"
)

func TestAMachinesFigureKeepsItsKindInDOT(t *testing.T) {
	for row, want := range map[string]string{
		"Bu": "buchi", "Me": "mealy", "Mo": "moore", "P": "diagram", "T": "diagram", "D": "diagram",
		"Bu, A": "diagram", "A": "", "elimination(A)": "diagram", "bisimulation(A, A)": "diagram",
	} {
		text := encode(draw(t, machines+"figure { "+row+" }"), render.DOT)
		docs, err := format.ReadAll(t.Context(), format.DOT, text, format.Options{})
		if err != nil {
			t.Fatalf("%s: %v", row, err)
		}
		got := ""
		if docs[0].Machine != nil {
			got = docs[0].Machine.Kind()
		}
		if got != want {
			t.Errorf("%s reads back as %q, want %q:\n%s", row, got, want, text)
		}
	}
}

// markedAutomaton returns a source whose marks look like the signs of start and final states.
func markedAutomaton(r *rand.Rand, elides bool) string {
	const states = 4
	source := "nfa K { start s0\n"
	for i := range states {
		source += fmt.Sprintf("s%d -> s%d : %s %s\n", i, r.IntN(states), pick(r, "a", "b", "eps"),
			pick(r, "", "", `[label=""]`, `[label="start"]`, `[label="x / y"]`, "[style=wavy]"))
		source += fmt.Sprintf("state s%d [%s, %s]\n", i,
			pick(r, "shape=circle", "shape=dot", "shape=none", "shape=box"),
			pick(r, `exit=""`, `exit="out"`, `exit="x"`, `note="start"`, `label=""`, `label="init"`, "style=bold"))
		source += pick(r, "", fmt.Sprintf("final s%d\n", i))
	}
	source += pick(r, "", "start s1\n") + pick(r, "", "group s1, s2; group s3\n") + pick(r, "", "note \"end\"\n")
	if elides {
		source += "state s2 [elide=true]\n"
	}
	return source + "}\nfigure { K [" + pick(r, "finals=ring", "finals=arrow", `start_text="go"`) + "] }"
}

func TestMarksDoNotChangeWhatDOTReadsBack(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 100 {
		elides := i%10 == 0
		source := markedAutomaton(r, elides)
		text := encode(draw(t, source), render.DOT)
		docs, err := format.ReadAll(t.Context(), format.DOT, text, format.Options{})
		if err != nil {
			t.Fatalf("%v in\n%s", err, text)
		}
		doc := docs[0]
		if elides {
			if doc.Machine == nil || len(doc.Warnings) == 0 {
				t.Errorf("an ellipsis reads back as an automaton, or in silence:\n%s", text)
			}
			continue
		}
		written := figure(t, source).Rows[0][0].Automaton
		same, err := fsm.Isomorphic(t.Context(), written, doc.Automaton)
		if err != nil || !same.Holds || doc.Machine != nil {
			t.Errorf("%s\nreads back otherwise (%v):\n%s", source, err, text)
		}
	}
}
