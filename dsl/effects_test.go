package dsl_test

import (
	"bytes"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

// TestOptionsThatAreCalledIdleChangeNothing gives each kind of panel many options, and
// then draws it with just those that were warned of.
func TestOptionsThatAreCalledIdleChangeNothing(t *testing.T) {
	const machines = `dfa A { start p; final q, r; p -> q : a; p -> r : b; q, r -> p : a; q, r -> s : b; s -> s : a, b }
		W = words(/a*/, 1)`
	options := strings.Fields(`layout=circle direction=down start_text=s finals=arrow stack=true sink=hide names=short
		witness=true via=v rules=arrow label=x loop=left arrow=above shape=box note=n color=red style=dashed bend=50`)
	source := func(panel string, options []string) string {
		return machines + "\nfigure { " + panel + " [" + strings.Join(options, ", ") + "] }"
	}
	drawn := func(source string) []byte {
		drawing, _, err := run(t, source).Figures[0].Draw(t.Context())
		return testkit.Must(testkit.Must(drawing, err).Encode(render.JSON))[0]
	}
	for panel, count := range map[string]int{
		"A": 3, `run(A, "a")`: 3, "elimination(A)": 5, "marking_table(A)": 15, "transition_table(A)": 16,
		"subset_table(A)": 16, "nerode_table(A)": 16, "partition_table(A)": 16, `runs(A, "a")`: 16, "definition(A)": 16,
		"growth(A, 3)": 18, `text("x")`: 18, "suffix_table(A, W, W)": 18,
	} {
		warnings := run(t, source(panel, options)).Warnings.Error()
		var idle []string
		for _, o := range options {
			name, _, _ := strings.Cut(o, "=")
			if strings.Contains(warnings, "the option "+name+" has no effect") {
				idle = append(idle, o)
			}
		}
		if len(idle) != count || !bytes.Equal(drawn(source(panel, idle)), drawn(source(panel, nil))) {
			t.Errorf("%s: want %d options without effect, and was warned of %s", panel, count, idle)
		}
	}
}

func TestWarningsOfIdleOptions(t *testing.T) {
	for source, want := range map[string]string{
		"figure [bend=left] { growth(/a/, 1), text(1) }":                         "bend has no effect",
		"figure [bend=left] { growth(/a/, 1), /a/ }":                             "",
		"set bend = left; figure { growth(/a/, 1) }":                             "",
		"figure { /a/ => /b/ [via=x] }":                                          "",
		"figure { for i in 1..3 { growth(/a/, i) [layout=line] } }":              "draws no diagram",
		"dfa A { start p; p -> q : a; state q [arrow=above] }":                   "arrow of a start state",
		"dfa A { start p [loop=below]; p -> q : a }":                             "the state has none",
		"dfa A { start p; p -> q -> q : a [bend=left]; state p, q [loop=left] }": "",
		"dfa A { start p; p -> p : a [bend=left] }":                              "[loop=below]",
	} {
		checkWarning(t, source, want)
	}
}

func TestAMachineIsCalledWhatTheCallSays(t *testing.T) {
	p := run(t, "A = /ab/; X = minimize(A); Y = minimize(A)\nfigure { definition(Y), definition(X) }")
	drawing, _, err := p.Figures[0].Draw(t.Context())
	text := string(testkit.Must(testkit.Must(drawing, err).Encode(render.JSON))[0])
	if y := strings.Index(text, `"Y"`); y < 0 || strings.Index(text, `"X"`) < y {
		t.Error(text)
	}
	if got := eval(t, p, "Y", "fsm"); !strings.HasPrefix(got, "automaton Y {") {
		t.Error(got)
	}
}
