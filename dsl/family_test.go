package dsl_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
)

const families = `
nfa Circulant(n) {
  for i in 0..n-1 {
    start q[i]; final q[i]
    q[i] -> q[(i+1) % n] : a
    if i == 0 { q[i] -> q[2] : a } else { q[i] -> q[(i+2) % n] : b }
  }
}
dfa Multiple(n) {
  start [0]; final [0]
  for r in 0..n-1, b in 0..1 {
    next = (2*r + b) % n
    [r] -> [next] : [b]
  }
}
FromEnd(k) = /(a|b)*a(a|b){k-1}/
`

func TestFamiliesHaveTheirKnownSizes(t *testing.T) {
	run(t, families+`
		for n in 3..8 {
			D = determinize(Circulant(n))
			assert states(D) == 2^n and is_minimal(D)
			assert states(minimize(FromEnd(k=n))) == 2^n
		}
		for n in 1..15 {
			if n % 2 == 1 { assert states(minimize(Multiple(n))) == n }
			else if n == 6 or n == 8 { assert states(minimize(Multiple(n))) == 4 }
		}
		for n in 1..0 { assert false }`)
}

func TestAFamilyAcceptsWhatArithmeticSays(t *testing.T) {
	p := run(t, families)
	for n := 1; n <= 7; n++ {
		for number := range 32 {
			got := eval(t, p, fmt.Sprintf(`accepts(Multiple(%d), "%b")`, n, number), "fsm")
			if got != fmt.Sprint(number%n == 0) {
				t.Errorf("%d is a multiple of %d: %s", number, n, got)
			}
		}
	}
	if got := eval(t, p, "Multiple(1)", "fsm"); !strings.HasPrefix(got, "automaton Multiple_1 {") {
		t.Error(got)
	}
	_, err := p.Eval(t.Context(), "Multiple(0-0) == Circulant(1 div 0)", "fsm")
	if err == nil || !strings.Contains(err.Error(), "divides by 0") {
		t.Error(err)
	}
}

func TestAMistakeInAFamilyReachesTheExpressionThatCallsIt(t *testing.T) {
	_, err := run(t, "\nK(n) = power(/a/, 6 div n)").Eval(t.Context(), "states(K(0))", "fsm")
	const want = "<expression>:1:8: x.fsm:2:21: this divides by 0 (where n = 0)"
	if err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Error(err)
	}
}

func TestArithmetic(t *testing.T) {
	p := run(t, "n = 5; div = 3")
	for expression, want := range map[string]string{
		"1 + 2*3 - 4": "3", "2^3^2": "512", "-2^2": "-4", "(-2)^2": "4", "10 - 3 - 2": "5", "2 * -n": "-10",
		"-7 % n": "3", "7 % -n": "2", "-7 div 2": "-4", "7 mod div": "1", "24 div 4 div 2": "3", "0^0": "1",
		"2^70 - 1": "1180591620717411303423", "states(power(/a/, n-3)) + 1": "5", "n-1 < n": "true",
	} {
		if got := eval(t, p, expression, "json"); got != want {
			t.Errorf("%s = %s, want %s", expression, got, want)
		}
	}
}

// TestArithmeticAgreesWithItsTree spells random trees with only the parentheses that they need.
func TestArithmeticAgreesWithItsTree(t *testing.T) {
	type tree struct {
		text       string
		value      *big.Int
		precedence int
	}
	r := specimen.Seeded(1)
	bracketed := func(x tree, least int) string {
		if x.precedence < least {
			return "(" + x.text + ")"
		}
		return x.text
	}
	var grow func(depth int) tree
	grow = func(depth int) tree {
		if depth == 0 {
			n := r.Int64N(9)
			return tree{fmt.Sprint(n), big.NewInt(n), 3}
		}
		x := grow(r.IntN(depth))
		y := grow(r.IntN(depth))
		z := new(big.Int)
		switch choice := r.IntN(5); {
		case choice == 0:
			return tree{bracketed(x, 3) + "^2", z.Mul(x.value, x.value), 2}
		case choice == 1:
			return tree{bracketed(x, 1) + "*" + bracketed(y, 2), z.Mul(x.value, y.value), 1}
		case choice == 2 && y.value.Sign() != 0:
			return tree{bracketed(x, 1) + "%" + bracketed(y, 2), z.Mod(x.value, y.value), 1}
		}
		return tree{bracketed(x, 0) + "-" + bracketed(y, 1), z.Sub(x.value, y.value), 0}
	}
	p := run(t, "")
	for range 300 {
		if x := grow(5); eval(t, p, x.text, "json") != x.value.String() {
			t.Fatalf("%s is not %s", x.text, x.value)
		}
	}
}

func TestArithmeticInOptionsAndFigures(t *testing.T) {
	p := run(t, `
		gap = 2
		nfa A(n) {
			start q[0]
			for i in 0..n { state q[i] [at=(gap*i - 1, -0.5), label=x[i+1], color=red] }
			if n > 0 and 4 % n == 0 { q[0] -> q[n] : a [bend=-10*n] }
		}
		figure { for n in 0..2 { if n != 1 { A(n) ("one", "two") } } }`)
	f := p.Figures[0]
	last := f.Rows[1][0]
	hints := f.Hints[last.Automaton]
	got := fmt.Sprintf("%d %s %v %v %q", len(f.Rows), hints.Name, hints.States[2], hints.Edges, last.Caption)
	if want := `2 A(2) map[at:(3, -0.5) color:red label:x_3] map[[0 2]:map[bend:-20]] "one\ntwo"`; got != want {
		t.Error(got)
	}
}

func TestMistakesOfFamilies(t *testing.T) {
	for source, want := range map[string]string{
		"for n in 1..5 { assert ‸n*n < 10 }":                              "n*n is 16 (where n = 4)",
		"dfa A(n) { start p; for i in 0..n { p -> [i] : ‸a } }; B = A(3)": "(where n = 3 and i = 1)",
		"nfa A { alphabet 0; start p; for i in 0..9 { p -> p : ‸[i] } }":  "not in the alphabet (where i = 1)",
		"nfa A { for i in 0..9 { p -> q[6 ‸div (i-3)] : a } }":            "divides by 0 (where i = 3)",
		"nfa A { for i in 0..9 { state q[i] [at=‸(0, 0)] }; start q[0] }": "same place",
		"nfa A { start q[‸i] }":                                           "i is not defined",
		"nfa A { start q[1+‸] }":                                          "expected a number",
		"nfa A { start q[1‸/2] }":                                         "div",
		"assert 4‸/2 == 2":                                                "div",
		"nfa A { for i ‸= 0..2 { start p } }":                             "for i in 0..n-1 {",
		"nfa A {\n fro i in 0..2 ‸{\n start p\n }\n start p }":            "did you mean for?",
		"nfa A { start p; ‸else { start q } }":                            "follows no if",
		"nfa A { start p; if 1 ‸= 1 { start q } }":                        "compare with ==",
		"nfa A { start p; if ‸1 { start q } }":                            "expected a yes or no",
		"nfa A { start p; for i in 0..1, ‸i in 0..1 { } }":                "already defined",
		"nfa A(n, ‸n) { start p }":                                        "already defined",
		"nfa A { start p; if true { } elif true ‸{ start q[1] } }":        "write else if",
		"nfa A { start p; digit ‸= 0..9 }":                                "symbols digit",
		"nfa A { start p; if true { j = 1 }; start [‸j] }":                "j is not defined",
		"for x in a‸, b { }":                                              "`..`",
		"assert true ‸&& true":                                            "as words",
		"assert 2*‸*3 == 8":                                               "2^n",
		"K(n) = /a/; figure { ‸K }":                                       "called as K(n)",
		"K(n) = /a/; A = ‸K(1, 2)":                                        "takes 1 argument",
		"K(n) = /a/; A = K(‸/a/)":                                         "expected a number",
		"K(n) = ‸K(n); A = K(1)":                                          "only after its definition",
		"K(n) = power(‸B, n); B = /a/; A = K(1)":                          "only after its definition",
		"K(n) = /a{‸n-1}/; A = K(0)":                                      "negative, and this is -1 (where n = 0)",
		"A = power(/a/, ‸1-2)":                                            "n cannot be -1",
		"A = 2‸^-1":                                                       "the exponent is -1",
		"A = 9^9‸^9^9":                                                    "over the limit",
		"for i in 0..1 { A = /a/ }; B = ‸A":                               "A is not defined",
		"for i in 0..1 { ‸set theme = dark }":                             "cannot stand in a loop",
		"n = ‸m; nfa A { for i in 0..n { start p } }; B = star(A)":        "m is not defined",
		"nfa A { state ‸0..10^20 }":                                       "limit of 20000000 steps",
		strings.Repeat("if true {", 200) + "if true ‸{":                   "deeper than the limit",
	} {
		checkMistake(t, source, want)
	}
}

func TestARunawayLoopMeetsTheBudget(t *testing.T) {
	// Each round costs thousands of steps, so that the test is quick.
	found := mistakes(t, "big = 2^1000000\nfor i in 0..big { assert big + i > 0 }")
	if len(found) != 1 || !strings.Contains(found[0].Message, "limit of 20000000 steps (where i = ") {
		t.Error(found)
	}
}

func TestPinningAFamilyHoldsForOneMember(t *testing.T) {
	const family = "nfa A(n) {\n  start q[0]\n  for i in 0..n { state q[i] [at=(i, 0)] }\n"
	pin := func(source, name, state string, y float64) string {
		return string(testkit.Must(dsl.Pin([]byte(source), name, map[string][2]float64{state: {0, y}})))
	}
	source := pin(family+"}\nB = A(1)\n", "B", "q_1", 1)
	source = pin(source, "A(2)", "q_2", 2)
	source = pin(source, "B", "q_1", 3)
	source = pin(source, "B", "q_0", 4)
	want := family + `  if n == 1 {
    state q_1 [at=(0, 3)]
    state q_0 [at=(0, 4)]
  }
  if n == 2 {
    state q_2 [at=(0, 2)]
  }
}
B = A(1)
`
	if source != want {
		t.Errorf("got\n%s", source)
	}
	for _, c := range []struct{ source, state, want string }{
		{"nfa A { start {S, 1} [loop=below] }", "{S,1}", "nfa A { start {S, 1} [at=(0, 1), loop=below] }"},
		{"nfa A { start (p,q) }", "(p,q)", "nfa A { start (p,q)\n  state (p,q) [at=(0, 1)]\n}"},
		{"nfa A { start p [at=(2*2, 0)] }", "p", "nfa A { start p [at=(2*2, 0)]\n  state p [at=(0, 1)]\n}"},
		{`L = load("x.jff"); nfa A { start p [at=(1, 1)] }`, "p", `L = load("x.jff"); nfa A { start p [at=(0, 1)] }`},
	} {
		if got := pin(c.source, "A", c.state, 1); got != c.want {
			t.Errorf("got\n%s\nwant\n%s", got, c.want)
		}
	}
}

func TestEveryKindOfBlockIsPinned(t *testing.T) {
	for _, source := range []string{
		"mealy M { start p; p -> p : a/0 }",
		"moore M { start p [output=1] }",
		"pda M [accept=stack] { start p; stack $; p -> p : a, $ / eps }",
		"turing M { start p; p -> p : a / b, R }",
		"buchi M { start p; p -> p : {a} }",
		"diagram D(n) { p -> q[n] }; M = D(1)",
	} {
		pinned := testkit.Must(dsl.Pin([]byte(source), "M", map[string][2]float64{"p": {1, 2}}))
		f := run(t, string(pinned)).Figures[0]
		if at := f.Hints[f.Rows[0][0].Machine.Graph()].States[0]["at"]; at != "(1, 2)" {
			t.Errorf("p is at %q in\n%s", at, pinned)
		}
	}
}
