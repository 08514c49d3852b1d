package dsl_test

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"fsmfig/dsl"
	"fsmfig/fsm"
)

const machines = `
mealy M { start p; p -> q : a/0, b/1; q -> p : a/eps; q -> q : b / 1 1 }
moore N { start p; state p [output=0]; state q [output=1, color=red]; p -> q -> p : a }
moore Wide { start p; state p [output=("on", "off")]; state "q r" [output=eps]; p -> "q r" -> p : tick }
pda P {
  start p; final f; stack Z
  p -> p : a, eps / A
  p -> q : eps, eps / eps
  q -> q : b, A / eps
  q -> f : eps, Z / Z
}
pda S [accept=stack] { start p; stack S; p -> p : eps, S / S S, a b, S / eps }
turing T {
  start right; final done
  right -> right : 0, 1 / R
  right -> carry : _ / _, L
  carry -> carry : 1 / 0, L
  carry -> done : 0, _ / 1, S
}
turing Guess { alphabet a, b; blank "#"; start p; final f; p -> p : any / R; p -> q : a / X, R; q -> f : "#" / S }
buchi B { start p; final q; p -> p : a, b; p -> q -> q : a; lost -> p : a }
diagram D { idle -> busy; busy -> idle : "$x \geq 2$"; busy -> busy : ("one", "two") }
`

var machineNames = []string{"M", "N", "Wide", "P", "S", "T", "Guess", "B", "D"}

func TestMachinesCompute(t *testing.T) {
	p := run(t, machines)
	if p.Warnings != nil {
		t.Error(p.Warnings)
	}
	for expression, want := range map[string]string{
		`output(M, "abba")`:                                `"01111"`,
		`output(M, eps)`:                                   `""`,
		`output(N, "aa") == "010"`:                         "true",
		`"01" != output(N, "aa")`:                          "true",
		`output(mealy(N), "aa")`:                           `"10"`,
		`output(Wide, "tick tick")`:                        `"on off on off"`,
		`output(moore(M), "abba") == output(M, "abba")`:    "true",
		`output(T, output(T, 1011))`:                       `"1101"`,
		`states(moore(M))`:                                 "4",
		`equivalent(M, moore(M))`:                          "true",
		`equivalent(N, mealy(N))`:                          "false",
		`isomorphic(minimize(mealy(moore(M))), rename(M))`: "true",
		`isomorphic(rename(P), P)`:                         "true",
		`is_minimal(N) and is_complete(M)`:                 "true",
		`words(P, 4)`:                                      `["","ab","aabb"]`,
		`words(S, 5)`:                                      `["ab","abab"]`,
		`count(Guess, 3)`:                                  "4",
		`transitions(T)`:                                   "6",
		`is_deterministic(T)`:                              "true",
		`is_deterministic(P) or is_deterministic(Guess)`:   "false",
		`is_empty(P) or is_empty(B)`:                       "false",
		`accepts(B, "b", "a")`:                             "true",
		`accepts(B, eps, "ab")`:                            "false",
		`states(collapse(union(B, B, B)))`:                 "2",
		`bisimilar(trim(B), B)`:                            "true",
		`transitions(rename(D))`:                           "3",
	} {
		if got := eval(t, p, expression, "json"); got != want {
			t.Errorf("%s is %s, want %s", expression, got, want)
		}
	}
}

func TestMachinesReadBack(t *testing.T) {
	p := run(t, machines)
	for _, expression := range append(machineNames, "moore(M)", "minimize(Wide)", "mealy(Wide)", "accessible(B)") {
		text := eval(t, p, expression, "fsm")
		again := run(t, text)
		if got := eval(t, again, "M", "fsm"); got != text || again.Warnings != nil {
			t.Errorf("%s is\n%s\nand reads back as\n%s\n%v", expression, text, got, again.Warnings)
		}
		_, body, _ := strings.Cut(text, " ")
		_, body, _ = strings.Cut(body, " ")
		both := run(t, machines+strings.Fields(text)[0]+" Copy "+body)
		if eval(t, both, "isomorphic(Copy, "+expression+")", "json") != "true" {
			t.Errorf("%s is not\n%s", expression, text)
		}
	}
}

func TestAwkwardSymbolsReadBack(t *testing.T) {
	blocks := []string{
		`mealy M { start @; @ -> q : @ / @ @ }`,
		`moore M { start @; state @ [output=(@, "1")]; @ -> @ : @ }`,
		`pda M { start @; final @; stack @ @; @ -> @ : @ @, @ / @ @, @, @ @ / @ }`,
		`turing M { alphabet 0; start @; @ -> @ : @ / @, L, 0 / @, R }`,
		`turing M { blank @; start @; @ -> @ : @ / @, S }`,
		`buchi M { start @; @ -> @ : @ }`,
		`diagram M { @ -> @ : @; @ -> q }`,
	}
	symbols := []string{"any", "else", "not", "Σ", "R", "/", ",", "->", "a b", "0..9", "#", "stack", "[1]"}
	for _, symbol := range symbols {
		for _, block := range blocks {
			p := run(t, strings.ReplaceAll(block, "@", `"`+symbol+`"`))
			text := eval(t, p, "M", "fsm")
			if got, want := eval(t, run(t, text), "M", "json"), eval(t, p, "M", "json"); got != want {
				t.Errorf("%s\nreads back as %s\nand was %s", text, got, want)
			}
		}
	}
}

func TestEveryFunctionTakesEachKindOrSaysWhyNot(t *testing.T) {
	p := run(t, machines)
	for _, f := range dsl.Functions() {
		if !strings.HasPrefix(f.Signature, f.Name+"(A") {
			continue
		}
		for _, name := range machineNames {
			_, err := p.Eval(t.Context(), f.Name+"("+name+")", "fsm")
			if err != nil && strings.Contains(err.Error(), "expected an automaton") {
				t.Errorf("%s(%s): %v", f.Name, name, err)
			}
		}
	}
}

// In each source, ‸ marks where the caret belongs.
func TestMachinesReportMistakesAndSlips(t *testing.T) {
	for source, want := range map[string]string{
		"mealy X { start p; p -> p : a/0, ‸a/1 }":                              "two outputs on a",
		"mealy X { start p; p -> p : a/0; p -> q : ‸a/0 }":                     "a Mealy machine is deterministic",
		"mealy X { start p; final ‸q; p -> q : a/0 }":                          "no final states",
		"moore X { start p; state p [output=0]; p -> ‸q : a }":                 "q has no output",
		"pda X [accept=‸empty] { start p }":                                    "accept=stack",
		"pda X [‸theme=dark] { start p }":                                      "no option theme",
		"pda ‸X { start p; p -> p : a, eps / eps }":                            "no final state",
		"pda X [accept=stack] { start p; final ‸q; p -> q : a, eps / A }":      "does not matter",
		"pda X { start p; final p; p -> p : ‸a, Z / eps }":                     "stack Z",
		"pda X { start p; final p; stack Z; p -> p : a, Z / ‸AZ, b, A / eps }": "write A Z",
		"pda X { alphabet a; start p; final p; p -> p : ‸a c, eps / eps }":     "not in the alphabet",
		"turing X { start p; p -> p : ‸eps / a, R }":                           "reads a symbol on every move",
		"turing X { start p; p -> p : a / ‸eps, R }":                           "writes a symbol on every move",
		"turing X { start p; p -> p : ‸B / a, R }":                             "blank B",
		"buchi X { start p; p -> p : ‸eps }":                                   "has an ε-move",
		machines + "X = ‸determinize(B)":                                       "wrong for infinite words",
		machines + "X = ‸equivalent(P, S)":                                     "no algorithm",
		machines + `X = ‸accepts(M, "a")`:                                      "no final states",
		machines + `X = ‸output(/a/, "a")`:                                     "writes none",
		machines + `X = ‸output(N, "ab")`:                                      `"b", is not in the alphabet`,
		machines + `X = ‸accepts(B, "a", "")`:                                  "loop cannot be empty",
		machines + `X = ‸minimize(D)`:                                          "only drawn",
		machines + `assert output(M, "a") ‸== 0`:                               "text in quotes",
		machines + `assert ‸equivalent(M, mealy(N))`:                           `on "a" the first machine writes "0"`,
		`turing X { start p; p -> p : _ / R }; assert not ‸accepts(X, "")`:     "25000 steps",
	} {
		before, after, _ := strings.Cut(source, "‸")
		ctx := fsm.WithLimits(t.Context(), fsm.Limits{MaxStates: 1000})
		p, err := dsl.Run(ctx, "x.fsm", []byte(before+after), noFiles)
		found, _ := errors.AsType[dsl.Diagnostics](err)
		if err == nil {
			found = p.Warnings
		}
		column := 1 + utf8.RuneCountInString(before[strings.LastIndex(before, "\n")+1:])
		if len(found) != 1 || found[0].Column != column || !strings.Contains(found.Error(), want) {
			t.Errorf("%s\ngot %v\nwant %q at column %d", strings.TrimPrefix(source, machines), found, want, column)
		}
	}
}

func TestApplyTakesAMachine(t *testing.T) {
	p := run(t, "mealy X { start p; p -> q -> p : a/0 }")
	f, err := p.Apply(t.Context(), "minimize, moore, transition_table")
	if err != nil {
		t.Fatal(err)
	}
	if row := f.Rows[0]; row[0].Machine != p.Machine("X") || row[2].Machine.Kind() != "moore" {
		t.Errorf("got %+v", row)
	}
	if _, _, err := f.Draw(t.Context()); err != nil {
		t.Error(err)
	}
}

func TestElseOnATapeReadsTheBlankAndWhatIsWritten(t *testing.T) {
	run(t, `turing T { alphabet a, b; start p; final f
			p -> q : a / x, S; q -> q : a / R; q -> r : else / y, R; r -> f : else / z, S }
		assert output(T, "a") == "yz" and output(T, "ab") == "yz"`)
}

func TestAPushdownAutomatonMeetsARegularLanguage(t *testing.T) {
	p := run(t, `pda P { start p; final f; stack Z; p -> p : a, eps / A; p -> q : eps, eps / eps
			q -> q : b, A / eps; q -> q : b b, A A / eps; q -> f : eps, Z / Z }
		pda E [accept=stack] { start p }
		Even = intersect(P, thompson(/(aa)*b*/))`)
	if got := eval(t, p, "words(Even, 8)", "json"); !strings.Contains(got, `["","aabb","aaaabbbb"]`) {
		t.Error(got)
	}
	if _, err := p.Eval(t.Context(), "intersect(E, /a/)", "fsm"); !strings.Contains(err.Error(), "by final state") {
		t.Error(err)
	}
}

func TestAMooreOutputThatIsCalledEpsReadsBack(t *testing.T) {
	const source = `mealy E { start p; p -> q : a/"eps", b/eps }` + "\n"
	printed := eval(t, run(t, source), "moore(E)", "fsm")
	run(t, source+printed+"assert isomorphic(M, moore(E)) and equivalent(M, E)")
}
