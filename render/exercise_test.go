package render_test

import (
	"strings"
	"testing"
)

func TestWhatAnExerciseLeaves(t *testing.T) {
	const definitions = `
		pda P { start p; final q; p -> p : a, eps / A; p -> q : eps, eps / eps; q -> q : b, A / eps }
		buchi Bu { start p; final q; p -> p : a, b; p -> q -> q : a }
		k = states(A)
	`
	for row, want := range map[string]string{
		`text("Of ", 1+1, ", ", k+0, " and ", 2, ".")`:      "Of 2, ______ and 2.",
		`text(/a*/, ": ", regex(A), ", ", accepts(A, "b"))`: "a*: ______, ______",
		`text("$2^{", k, "}$, ", words(A, 1))`:              "2^□, ______",
		`run(P, "abab")`:                                    "p The input is abab.",
		`run(P, "ab")`:                                      "p The input is ab.",
		`run(Bu, "b", "a")`:                                 "The input is ba^ω.",
		`run(Bu, "b", "c")`:                                 "The input is bc^ω.",
		"partition_table(U)":                                "round blocks split 0 1",
	} {
		source := definitions + "dfa U { start p; p -> p : a; u -> p : a }\nfigure [exercise=true] { " + row + " }"
		var texts []string
		for _, text := range panels(t, source)[0].Texts {
			texts = append(texts, text.Text)
		}
		if got := strings.Join(texts, " "); got != want {
			t.Errorf("%s: got %q, want %q", row, got, want)
		}
	}
}

func TestAWrittenNumberIsNoAnswerBesideAnEqualOne(t *testing.T) {
	both := panels(t, "figure [exercise=true] { text(states(A)), text(2) }")
	if strings.Contains(both[0].text(), "2") || !strings.Contains(both[1].text(), "2") {
		t.Errorf("got %q and %q", both[0].text(), both[1].text())
	}
}

func TestATruthIsInTheFiguresLanguage(t *testing.T) {
	got := panels(t, `figure [language=de] { text(accepts(A, "b"), ", ", is_empty(A)) }`)[0].text()
	if !strings.Contains(got, "wahr, falsch") {
		t.Error(got)
	}
}
