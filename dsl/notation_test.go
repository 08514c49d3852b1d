package dsl_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
)

// moves lists the states of an automaton, and then its transitions.
func moves(a *fsm.Automaton) string {
	var names, lines []string
	for s := range a.States() {
		names = append(names, a.Name(s))
	}
	for t := range a.Transitions() {
		lines = append(lines, fmt.Sprintf("%s %s %s", a.Name(t.From), t.Symbol, a.Name(t.To)))
	}
	return strings.Join(names, " ") + ": " + strings.Join(lines, "; ")
}

func TestNamesAndSymbols(t *testing.T) {
	for _, c := range []struct{ body, want string }{
		{`{S, 1} -> (p,q) -> p_{1b} -> $\hat q$ : a`, `{S,1} (p,q) p_{1b} $\hat q$: {S,1} a (p,q); (p,q) a p_{1b}; ` +
			`p_{1b} a $\hat q$`},
		{"start{p}; {p} -> {} -> ({p},q)' : send(x,y)", "{p} {} ({p},q)': {p} send(x,y) {}; {} send(x,y) ({p},q)'"},
		{"q_0^1 -> q^{ab} : ⊔, $", "q_0^1 q^{ab}: q_0^1 $ q^{ab}; q_0^1 ⊔ q^{ab}"},
		{"p, q -> r, p : a", "p q r: p a p; p a r; q a p; q a r"},
		{"p -> q, r -> s : a", "p q r s: p a q; p a r; q a s; r a s"},
		{"p -> p : 9..10, a..b, \"(\"..\")\"", "p: p 9 p; p 10 p; p ( p; p ) p; p a p; p b p"},
		{"state q8..q10, r[1]..r[2], [1,2], s[1,2], s[-1], 0..2^1-1", "q8 q9 q10 r_1 r_2 (1,2) s_{1,2} s_{-1} 0 1: "},
		{"symbols bit = 0, 1; symbols x = bit, c; p -> q : x, \"bit\"", "p q: p 0 q; p 1 q; p bit q; p c q"},
		{"p -> p : Σ; p -> q : ANY; alphabet a, b", "p q: p a p; p a q; p b p; p b q"},
		{"alphabet a..d; symbols ab = a, b; p -> q : not ab, d", "p q: p c q"},
		{"alphabet a..c; p, q -> q : else; p -> p : a, eps; q -> p : not c", "p q: p  p; p a p; p b q; p c q; " +
			"q a p; q b p; q c q"},
		{"wait-ack -> start-up : !msg, ack?, 10¢", "wait-ack start-up: wait-ack !msg start-up; " +
			"wait-ack 10¢ start-up; wait-ack ack? start-up"},
		{"states: -1..1; start = -0.5; <p, q> -> ⟨r⟩ : +1, $\\varepsilon$",
			"-1 0 1 -0.5 <p,q> ⟨r⟩: <p,q>  ⟨r⟩; <p,q> +1 ⟨r⟩"},
		{"alphabet = {a, b}; finals p; p -> p : $\\Sigma$", "p: p a p; p b p"},
		// The new words are names wherever they were.
		{"alphabet Σ, else, not; p -> p : Σ, else, not", "p: p else p; p not p; p Σ p"},
		{"p -> p : Σ, any, else", "p: p any p; p else p; p Σ p"},
		{"for -> if -> else : in; group, note -> stack : div", "for if else group note stack: for in if; " +
			"if in else; group div stack; note div stack"},
		{"state q[loop=below]; state[1] -> q : a[bend=left]", "q state_1: state_1 a q"},
	} {
		if got := moves(run(t, "nfa A {"+c.body+"}").Automaton("A")); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.body, got, c.want)
		}
	}
}

func TestTablesWithBarsAndCompoundNames(t *testing.T) {
	for _, c := range []struct{ body, want string }{
		{"| state | a |\n|---|---|\n| →p | q |\n| *q | p |", "p q: p a q; q a p"},
		{"|   | a | b |\n|:-:|:-:|:-:|\n| -> * p | p, q |  |\n| q |  | p |", "p q: p a p; p a q; q b p"},
		{"| | state | a |\n| -> | p | q |\n| * | q | p |", "p q: p a q; q a p"},
		{"a\n-> (p,q) p_{1b}\n* p_{1b} {(p,q), $x$}\n$x$ -\nstate (p,q) [loop=below]",
			"(p,q) p_{1b} $x$: (p,q) a p_{1b}; p_{1b} a (p,q); p_{1b} a $x$"},
		{"An NFA (small)\na b\n-> p_ p_{p_}", "p_: p_ a p_; p_ b p_"},
	} {
		source := "table T {\n" + c.body + "\n}"
		a := run(t, source).Automaton("T")
		if got := moves(a); got != c.want || !slices.Equal(a.Start(), []fsm.State{0}) {
			t.Errorf("%s\n got %s\nwant %s", c.body, got, c.want)
		}
		checkFormatting(t, []byte(source))
	}
}

func TestTheAlphabetOfTheTopLevel(t *testing.T) {
	run(t, `
		Before = /Σ/
		alphabet a, b
		alphabet c
		E = /Σ*ab[^a]./
		dfa D { start p; final p; p -> p : not c }
		dfa Own { alphabet x; start p; final p; p -> p : Σ }
		assert equivalent(E, /(a|b|c)*ab(b|c)(a|b|c)/) and equivalent(complement(D), /.*c.*/)
		assert count(complement(/a/), 1) == 2 and is_universal(Own) and accepts(Before, "Σ")
		assert is_empty(/[^a-c]/)
		alphabet go, stop
		assert words(/Σ/, 1) == words(/"go"|"stop"/, 1) and equivalent(thompson(/Σ*/), /.*/)`)
}

// TestLabelsAgreeWithTheirDefinitions compares random labels with the sets that they are said to stand for.
func TestLabelsAgreeWithTheirDefinitions(t *testing.T) {
	meanings := []struct{ label, symbols string }{
		{"a", "a"}, {"b..d", "bcd"}, {"Σ", "abcde"}, {"vowel, c", "ace"}, {"not vowel", "bcd"}, {"not a..b, e", "cd"},
		{"else", ""},
	}
	for seed := range 200 {
		r := specimen.Seeded(seed)
		var short, long strings.Builder
		var taken [3]string
		var otherwise [][2]int
		for range 4 {
			from := r.IntN(3)
			to := r.IntN(3)
			meaning := meanings[r.IntN(len(meanings))]
			fmt.Fprintf(&short, "%d -> %d : %s\n", from, to, meaning.label)
			taken[from] += meaning.symbols
			for _, symbol := range meaning.symbols {
				fmt.Fprintf(&long, "%d -> %d : %c\n", from, to, symbol)
			}
			if meaning.label == "else" {
				otherwise = append(otherwise, [2]int{from, to})
			}
		}
		for _, ends := range otherwise {
			for _, symbol := range "abcde" {
				if !strings.ContainsRune(taken[ends[0]], symbol) {
					fmt.Fprintf(&long, "%d -> %d : %c\n", ends[0], ends[1], symbol)
				}
			}
		}
		p := run(t, fmt.Sprintf("alphabet a..e; symbols vowel = a, e\nnfa S { state 0..2\n%s}\nnfa L { state 0..2\n%s}",
			&short, &long))
		if got, want := asJSON(p.Automaton("S")), asJSON(p.Automaton("L")); got != want {
			t.Fatalf("%s\n got %s\nwant %s", &short, got, want)
		}
	}
}

func TestMistakesOfNotation(t *testing.T) {
	block := func(lines string) string { return "dfa A {\n  start p\n  " + lines + "\n}\n" }
	for source, want := range map[string]string{
		block("p -> q : a‸/1, b/0"):                     "write `mealy` in place of `dfa`",
		"dfa A { start p; p -> q : a‸/1 }":              "write `mealy` in place of `dfa`",
		block("p -> q : ‸(, )"):                         `as in "("`,
		block("p -> q : a, ‸(, b, )"):                   `as in "("`,
		"pda A { start p; p -> q : ‸(, eps / X }":       `as in "("`,
		block("p -> q : ‸not a"):                        "needs an alphabet",
		block("alphabet a; p -> q : not ‸b"):            "symbol b is not in the alphabet",
		block("alphabet a, b; p -> q : a, ‸not b"):      "only before the first",
		block("alphabet a, b; p -> q : ‸a..z"):          "symbol c is not in the alphabet",
		block("alphabet a, b; p -> q : ‸{a, b}"):        "leave out the braces",
		block("alphabet a, b; p -> q : Σ‸\\{a}"):        "not a, b",
		block("alphabet a, b; p -> q : a; p -> p : ‸Σ"): "two moves on a",
		block("p -> q : ‸a..9"):                         "not alike",
		block("p -> q : a‸-z"):                          "a..z",
		block("p -> q : ‸d; symbols d = 0..9"):          "before its definition",
		block("symbols d = a; symbols ‸d = b"):          "already defined",
		block("symbols d = a, ‸eps"):                    "empty word",
		block("p -> q : 0‸-9"):                          "a..z",
		block("p -> q : 0‸|1"):                          "with commas",
		block("p -> q‸* : a"):                           `as in "q*"`,
		block("p -> q : ‸\\epsilon"):                    "write eps",
		block("p ‸<- q : a"):                            "-> or <->",
		block("p <-> ‸: a"):                             "expected a state",
		block("p ‸-a-> q"):                              "p -> q : a, b",
		block("start [‸ab]"):                            `write "[ab]"`,
		block("alphabet a; p -> q : ‸otherwise"):        "write else",
		"Σ = ‸{a, b}":                                   "alphabet a, b",
		block("‸stack Z"):                               "only in a `pda` block",
		block("p -> ‸{q : a"):                           "a { cannot stand here",
		"dfa A ‸[layout=line] { start p }":              "takes no options",
		"alphabet a, b\nE = /a‸c/":                      "symbol c is not in the alphabet",
		"E = /a‸./":                                     "`alphabet a, b`",
		"mealy M { p -> q : a‸ }":                       "`/` and the output",
		"pda P { p -> q : a ‸/ A }":                     "what is popped",
		"pda P { p -> q : a, Z /‸ }":                    "eps for nothing",
		"turing T { p -> q : a / b, ‸X }":               "L, R or S",
		"moore N { p -> q : a‸/0 }":                     "[output=1]",
		"diagram D { p -> q : go ‸home }":               `"any text"`,
	} {
		checkMistake(t, source, want)
	}
}

func TestWarningsOfNotation(t *testing.T) {
	for source, want := range map[string]string{
		`nfa A { start "{1}"; "{1}" -> "{1}" : a; "{2}" -> "{1}" : a }`:  "",
		`nfa A { start s10; s10 -> s10 : a; s11, s10' -> s10 : a }`:      "",
		`nfa A { start (p,q); (p,q) -> (p,q) : a; (q,p) -> (p,q) : a }`:  "",
		`nfa A { start {a,b,c}; {a,b,c} -> {a,b,c} : x; final {a,c,b} }`: "did you mean {a,b,c}?",
		"nfa A { start p; p -> q : a; final {p, q} }":                    "leave out the braces",
		"alphabet {a..z}":                                                  "leave out the braces",
		"nfa A { start p; p -> p : z..a }":                                 "is empty",
		"nfa A { alphabet a; start p; p -> p : a, else }":                  "no symbol is left",
		"nfa A { start p; p -> p : Σ }; figure { A, transition_table(A) }": "",
		"nfa A { start p; p -> p : Σ }; D = determinize(A)":                "Σ is an ordinary symbol",
		`nfa A { start p; p -> p : "Σ" }; D = determinize(A)`:              "",
		"nfa A { start p; p -> p : a, else }; D = complete(A)":             "else is an ordinary symbol",
		"nfa A { start p; p -> p : if, else }; D = complete(A)":            "",
		"nfa A { start p; p -> p : 'a', 'b' }":                             "apostrophes",
		"nfa A { start p; p -> p : a; q₀ -> q₁ : a }":                      "",
		"symbols digit = 0..9; E = /digit+/":                               "not for the set",
		"E = /Σ*a/":                                                        "",
		"assert not accepts(/Σ*a/, \"ba\")":                                "Σ is an ordinary symbol",
		"nfa A { start p; for b in 0..1 { p -> p : b } }":                  "write [b]",
		"nfa A { start p; for i in 0..1 { p -> q_{i+1} : a } }":            "not for the variable i",
	} {
		checkWarning(t, source, want)
	}
}

// checkWarning wants one warning with this text, or none if the text is empty.
func checkWarning(t *testing.T, source, want string) {
	t.Helper()
	warnings := run(t, source).Warnings
	if got := warnings.Error(); !strings.Contains(got, want) || len(warnings) != min(1, len(want)) {
		t.Errorf("%s: want %q, got %q", source, want, got)
	}
}

func TestValuesCompareByWhatTheyAre(t *testing.T) {
	run(t, `
		assert words(/"ab"/, 2) != words(/ab/, 2)
		assert words(/"ε"/, 1) != words(/ε/, 1)
		assert words(/ab/, 2) == words(/ab|"xy"∅/, 2)`)
	checkMistake(t, `assert ‸words(/"ab"/, 2) == words(/ab/, 2)`, "different symbols")
}
