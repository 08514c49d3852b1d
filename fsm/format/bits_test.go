package format_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"fsmfig/fsm/format"
)

// overBits has a transition from p to q with a formula.
func overBits(formula string) string {
	return "@NFA-bits\n%States p q\n%Initial p\n%Final !p\np " + formula + " q\n"
}

var bitReadings = []reading{
	reads(overBits("(a2 & !a10)"), on("10"), "the bits of a2 a10"),
	reads(overBits("x & y | !x &"), on("00", "01", "11"), "the bits of x y"),
	reads(overBits(`x & !\true`), ">p *q | ", "the bits of x"),
	reads(overBits("a & b & c & d & e & f & g & h & !i"), on("111111110"), "treat alike"),
	reads(overBits("(x | y"), "!5:1: this is not a formula of bits"),
	reads(overBits("x y"), "!not a formula of bits"),
	reads(overBits(""), "!has 2 parts"),
	reads("@NFA-bits\np x & (q | r)\n", "!a part of a formula"),
	reads(overBits(strings.Repeat("!", 300)+"x"), "!nested deeper"),
	reads(overBits(strings.Join(strings.Split("abcdefghijklmnopq", ""), "&")), "!17 variables"),
}

// randomFormula returns its text, and whether it holds of a vector.
func randomFormula(random *rand.Rand, variables, depth int) (text string, holds func(vector string) bool) {
	if depth == 0 {
		i := random.IntN(variables)
		return fmt.Sprint("a", i), func(vector string) bool { return vector[i] == '1' }
	}
	left, leftHolds := randomFormula(random, variables, depth-1)
	right, rightHolds := randomFormula(random, variables, random.IntN(depth))
	switch random.IntN(3) {
	case 0:
		return "!" + left, func(v string) bool { return !leftHolds(v) }
	case 1:
		return "(" + left + " & " + right + ")", func(v string) bool { return leftHolds(v) && rightHolds(v) }
	}
	return "(" + left + "|" + right + ")", func(v string) bool { return leftHolds(v) || rightHolds(v) }
}

// Each vector must lead where its formulas say, by its own symbol or by that of the least vector like it.
func TestBitVectorsSatisfyTheirFormulas(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 2))
	for round := range 40 {
		variables := []int{3, 10}[round%2]
		text := "@NFA-bits\n%Initial p\n"
		for i := range variables {
			text += fmt.Sprintf("p a%d & !a%[1]d p\n", i) // names each variable, and holds of no vector
		}
		var formulas []func(string) bool
		for i := range 4 {
			formula, holds := randomFormula(random, variables, 4)
			text += fmt.Sprintf("p %s q%d\n", formula, i)
			formulas = append(formulas, holds)
		}
		doc, err := format.Read(t.Context(), format.Mata, []byte(text), format.ReadsAuto)
		if err != nil {
			t.Fatal(err)
		}
		got := map[string]string{}
		for move := range doc.Automaton.Transitions() {
			got[move.Symbol] += doc.Automaton.Name(move.To)
		}
		isSeen := map[string]bool{}
		symbols := 0
		for n := range 1 << variables {
			vector := fmt.Sprintf("%0*b", variables, n)
			want := ""
			for i, holds := range formulas {
				if holds(vector) {
					want += fmt.Sprint("q", i)
				}
			}
			if variables == 10 && isSeen[want] {
				continue
			}
			isSeen[want] = true
			symbols++
			if got[vector] != want {
				t.Fatalf("%s%s leads to %q, want %q", text, vector, got[vector], want)
			}
		}
		if len(doc.Automaton.Alphabet()) != symbols {
			t.Fatalf("%sthe symbols are %v, want %d", text, doc.Automaton.Alphabet(), symbols)
		}
	}
}
