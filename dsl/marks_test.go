package dsl_test

import (
	"fmt"
	"testing"
)

const marked = `
nfa A(n) {
  group q[0]..q[n], r [label=("all", "of them"), style=dashed]
  for i in 0..n-1 { q[i] -> q[i+1] : a; group q[i] [appear=i+1] }
  start q[0]; q[n] -> r -> s : b
  note ("one", "two") [at=(n, -1)]
}
table T {
  a
  -> p p
  group p [label="x"]
}`

func TestGroupsAndNotesReadBack(t *testing.T) {
	for expression, want := range map[string]string{
		"A(2)": "[{[0 1 2 3] map[label:all\nof them style:dashed]} {[0] map[appear:1]} {[1] map[appear:2]}] " +
			"[{one\ntwo map[at:(2, -1)]}]",
		"T": "[{[0] map[label:x]}] []",
	} {
		direct := marked + "\nfigure { " + expression + " }"
		for _, source := range []string{direct, eval(t, run(t, marked), expression, "fsm")} {
			f := run(t, source).Figures[0]
			hints := f.Hints[f.Rows[0][0].Automaton]
			if got := fmt.Sprint(hints.Groups, hints.Notes); got != want {
				t.Errorf("%s\n got %q\nwant %q", source, got, want)
			}
		}
	}
}

func TestTextTakesEveryKindOfDatum(t *testing.T) {
	p := run(t, `mealy M { start p; p -> p : a/0 }
		figure { text("x", -2^40, 1 < 2, /a*/, words(/∅/, 1), output(M, "aa")) ("one", "two"), M ("a", "b") }`)
	row := p.Figures[0].Rows[0]
	const want = "[{x <nil> [] <nil> false} {−1099511627776 <nil> [] <nil> false} { <nil> [] <nil> true} " +
		"{ a* [] <nil> false} { <nil> [] <nil> true} { <nil> [[0 0]] <nil> true}]"
	parts := row[0].Parts
	if !parts[2].Verdict.Holds {
		t.Error("1 < 2 is false")
	}
	parts[2].Verdict = nil
	if got := fmt.Sprint(parts); got != want || parts[4].Words == nil || row[1].Caption != "a\nb" {
		t.Error(got, row[1].Caption)
	}
}

func TestMistakesOfMarks(t *testing.T) {
	block := func(lines string) string { return "nfa A { start p; p -> q -> r : a\n" + lines + " }" }
	for source, want := range map[string]string{
		block("group p, ‸x"):                            "there is no state x",
		block("‸group [label=x]"):                       "lists no state",
		block("group p, q; group r; ‸group q, r"):       "overlaps another",
		block("group p [‸bend=left]"):                   "put it on the edge",
		block("note ‸hello"):                            "expected text in quotes",
		block("for i in 1..2 { group ‸q[i] }"):          "no state q_1 (where i = 1)",
		block("") + "\nfigure { text(\"It is \", ‸A) }": "but A is an automaton",
	} {
		checkMistake(t, source, want)
	}
}
