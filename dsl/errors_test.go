package dsl_test

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"fsmfig/dsl"
)

var noFiles = dsl.Config{ReadFile: func(string) ([]byte, error) { return nil, fs.ErrNotExist }}

func mistakes(t *testing.T, source string) dsl.Diagnostics {
	t.Helper()
	_, err := dsl.Run(t.Context(), "x.fsm", []byte(source), noFiles)
	found, ok := errors.AsType[dsl.Diagnostics](err)
	if !ok {
		t.Fatalf("%q gave %v, and no diagnostics", source, err)
	}
	return found
}

// In each source, ‸ marks where the caret belongs.
func TestEachMistakeHasItsPlaceAndCause(t *testing.T) {
	block := func(line string) string { return "automaton A {\n  start p\n  " + line + "\n}\n" }
	for source, want := range map[string]string{
		block("p -> q‸"):                          "expected `:` and the symbols",
		block("p -> ‸: a"):                        "expected a state",
		block("p -> q -> ‸: a"):                   "expected a state",
		block("p -> q :‸"):                        "expected a symbol",
		block("p -> q : a ‸b"):                    "expected `,`",
		block("p -> q : ‸#"):                      `quote it: "#"`,
		block("p -> q : a, ‸#, b"):                `quote it: "#"`,
		block("alphabet a, ‸#"):                   `quote it: "#"`,
		block("p -> q : ‸+"):                      `as in "+"`,
		block(`p -> q : ‸""`):                     "write eps",
		block("p ‸=> q : a"):                      "expected `->`",
		block("‸finl p"):                          "did you mean final?",
		block("alphabet a; p -> p : ‸b"):          "symbol b is not in the alphabet",
		block("alphabet ‸eps"):                    "empty word",
		block("p -> p : a [‸colr=red]"):           "did you mean color?",
		block("p -> p : a [bend=‸up]"):            "left, right or degrees",
		block("p -> p : a [‸loop=below]"):         "put it on the state",
		block("state p [color=red, ‸color=blue]"): "given twice",
		block("state p ‸[loop=below"):             "never closed",
		block("state p [at=(0,0)]; final q; p -> q : a; state q [at=‸(0, 0)]"): "the same place",
		"dfa D { start p; p -> q : a; p -> p : ‸a }":                           "two moves on a",
		"dfa D { start p; p -> p : ‸eps }":                                     "ε-move",
		"dfa D { start p, ‸q; p -> q : a }":                                    "one start state",
		"automaton A ‸{\n start p\nB = reverse(A)":                             "never closed",
		"automaton A ‸{\n start p\nfigure { /a/ }":                             "never closed",
		"table T ‸{;}":                              "the table is empty",
		"A = /a/\n‸}":                               "closes no block",
		`‸"p" -> q : a`:                             "outside any",
		"‸/a/":                                      "cannot begin with a regular expression",
		"‸p -> q : a":                               "outside any",
		"‸automatn A { start p }":                   "did you mean automaton?",
		"‸// a comment":                             "begins with #",
		"table T {\n a b\n -> p p ‸q\n}":            "has no row",
		"table T {\n a b\n -> p p p\n q p ‸?\n}":    "found `?`",
		"Abc = /a/\nB = reverse(‸Abd)":              "did you mean Abc?",
		"B = reverse(‸A)\nA = /a/":                  "on line 2",
		"A = /a/\n‸A = /b/":                         "already defined on line 1",
		"A = ‸minimise(/a/)":                        "did you mean minimize?",
		"A = ‸concat(/a/)":                          "2 arguments or more",
		"A = ‸reverse(/a/, /b/)":                    "takes 1 argument",
		"A = power(/a/, ‸/b/)":                      "expected a number",
		"A = power(/a/, ‸99999999999999999999)":     "over the limit",
		"A = determinize(/a/, ‸ful=true)":           "did you mean full?",
		"A = product(/a/, /b/, accept=‸nand)":       "and, or or xor",
		"A = thompson(‸minimize(/a/))":              "between slashes",
		`A = ‸load("gone.jff")`:                     "cannot load gone.jff",
		"A = /a‸+b/":                                "set plus",
		"A = ‸/ab":                                  "never closed",
		"A = ‸power(/a/, 5000000)":                  "--max-states",
		"assert ‸states(/a/)":                       "expected a yes or no",
		"assert /a/ ‸== /a/":                        "equivalent(A, B)",
		"assert accepts(/a/, ‸ab)":                  `write "ab"`,
		"assert ‸states(/ab/) >= 4":                 "states(/ab/) is 3",
		"assert ‸equivalent(/a|bb/, /a/)":           `accepts "bb"`,
		"assert ‸not is_empty(/∅/)":                 "is_empty(/∅/) is true",
		"figure { ‸states(/a/) }":                   "expected an automaton",
		"figure { /a/ [‸theme=dark] }":              "put it on the figure",
		"figure f { /a/ }\n‸figure F { /a/ }":       "already a figure",
		`figure ‸"../x" "Title" { /a/ }`:            "letters, digits",
		"‸figure { }":                               "empty",
		"set ‸at = (0, 0)":                          "put it on the state",
		"A = " + strings.Repeat("(", 200) + "‸(/a/": "deeper than the limit",
	} {
		checkMistake(t, source, want)
	}
}

// checkMistake wants one message, with its caret at the ‸ of the source.
func checkMistake(t *testing.T, source, want string) {
	t.Helper()
	before, after, _ := strings.Cut(source, "‸")
	found := mistakes(t, before+after)
	lines := strings.Split(before, "\n")
	place := fmt.Sprintf("x.fsm:%d:%d: ", len(lines), 1+len([]rune(lines[len(lines)-1])))
	text := found.Error()
	isPlaced := strings.HasPrefix(text, place) && strings.Contains(text, "^")
	if len(found) != 1 || !isPlaced || !strings.Contains(text, want) {
		t.Errorf("%q: want one message at %s with %q, got\n%s", source, place, want, text)
	}
}

func TestMistakesComeTogetherButNotTwice(t *testing.T) {
	found := mistakes(t, `A = minimise(/a/)
B = reverse(A)
automaton C { p -> }
D = star(C)
assert is_empty(/a/)
figure { B, D, E }`)
	var lines []int
	for _, d := range found {
		lines = append(lines, d.Line)
	}
	if fmt.Sprint(lines) != "[1 3 5 6]" {
		t.Errorf("mistakes on lines %v:\n%v", lines, found)
	}
}

func TestMessagesStayShortAndPrintable(t *testing.T) {
	text := mistakes(t, strings.Repeat("\x1b[2J"+strings.Repeat("x", 5000)+"\n", 500)).Error()
	if len(text) > 20_000 || strings.Contains(text, "\x1b") || !strings.Contains(text, "more mistakes") {
		t.Errorf("%d bytes: %.300q", len(text), text)
	}
}

func TestAnEndlessStatementIsRefused(t *testing.T) {
	text := mistakes(t, "assert "+strings.Repeat("not ", 500_000)+"true").Error()
	if !strings.Contains(text, "limit of 500000") {
		t.Error(text)
	}
}

func TestWarnings(t *testing.T) {
	for source, want := range map[string]string{
		"automaton A { p -> q : a }": "no start state",
		"automaton A { start idle; idle -> busy : a; busy -> idle : b; bussy -> idle : a }": "did you mean busy?",
		"automaton A { start q0; final q_1; q0 -> q1 : a }":                                 "did you mean q1?",
		"automaton A { start p; p -> q : a; r -> q : a }":                                   "",
		"automaton A { start q0; q0 -> q1 : a; q1 -> q2 : a }":                              "",
	} {
		if got := run(t, source).Warnings.Error(); !strings.Contains(got, want) || (want == "") != (got == "") {
			t.Errorf("%s: want %q, got %q", source, want, got)
		}
	}
}
