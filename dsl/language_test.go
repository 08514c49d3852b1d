package dsl_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"fsmfig/dsl"
	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

func run(t *testing.T, source string) *dsl.Program {
	t.Helper()
	p, err := dsl.Run(t.Context(), "x.fsm", []byte(source), noFiles)
	if err != nil {
		t.Fatalf("%q:\n%v", source, err)
	}
	return p
}

func eval(t *testing.T, p *dsl.Program, expression, to string) string {
	t.Helper()
	result, err := p.Eval(t.Context(), expression, to)
	if err != nil {
		t.Fatalf("%s:\n%v", expression, err)
	}
	return strings.TrimSuffix(string(result.Text), "\n")
}

func asJSON(a *fsm.Automaton) string {
	data := testkit.Must(format.Write(format.JSON, &format.Document{Automaton: a}))
	return strings.Join(strings.Fields(string(data)), "")
}

func TestAutomata(t *testing.T) {
	for _, c := range []struct{ source, want string }{
		{
			"nfa A { start start; accept final; start -> final -> state : alphabet }",
			`{"states":["start","final","state"],"alphabet":["alphabet"],"start":["start"],` +
				`"final":["final"],"transitions":[["start","alphabet","final"],["final","alphabet","state"]]}`,
		},
		{
			`automaton A { initial 007; 007 -> 7 : eps, "eps", λ }`,
			`{"states":["007","7"],"alphabet":["eps"],"start":["007"],` +
				`"final":[],"transitions":[["007","","7"],["007","eps","7"]]}`,
		},
		{
			"automaton A { final z; start q; state p, q; alphabet b; q -> r : eps }",
			`{"states":["p","q","r","z"],"alphabet":["b"],"start":["q"],` +
				`"final":["z"],"transitions":[["q","","r"]]}`,
		},
		{
			`automaton A { start "a\"\\\u{41}\x"; state q' [label="x"] }`,
			`{"states":["a\"\\A\\x","q'"],"alphabet":[],"start":["a\"\\A\\x"],` +
				`"final":[],"transitions":[]}`,
		},
	} {
		if got := asJSON(run(t, c.source).Automaton("A")); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.source, got, c.want)
		}
	}
}

func TestTablesAsPeopleTypeThem(t *testing.T) {
	want := asJSON(run(t, "nfa T { state p, q; start p; final q; p -> p : a, b; p -> q : a }").Automaton("T"))
	for _, body := range []string{
		"a b\n-> p {p, q} p\n* q - -",
		"\n\nδ a b\n\n→p {p,q} {p}\n*q ∅ {}",
		"Table 1: the NFA (small)\n a b\n-> p {p q} p\nq* – —",
		"a b; -> p {p, q} p; * q - -",
		";a;b\n-> p;{p,q};p\n* q;;",
		"| a | b\n---+---+---\n-> p | {p, q} | p\n* q | - | -",
		"a b\n-> p {p, q} p\n* q - -\nstate q [color=red]",
	} {
		if got := asJSON(run(t, "table T {\n"+body+"\n}").Automaton("T")); got != want {
			t.Errorf("%q\n got %s\nwant %s", body, got, want)
		}
	}
}

func TestValues(t *testing.T) {
	p := run(t, "E = /a+b/\nset plus = union\nn = 3\ndfa D { start p; final p; p -> p : go }")
	for expression, want := range map[string]string{
		"words(E, n)":         `["a","b"]`,
		"words(/a*/, 1)":      `["","a"]`,
		"words(D, 2)":         `["","go","go go"]`,
		"count(/(a|b)*/, 70)": "1180591620717411303424",
		"count(/(a|b)*/, 70) > 1180591620717411303423":   "true",
		"regex(minimize(/aa*/))":                         `"aa*"`,
		`accepts(D, "go go") and not accepts(D, "gogo")`: "true",
		"accepts(/0*7/, 007) and accepts(/a*/, eps)":     "true",
		"is_empty(E) or (is_finite(E) and n != 4)":       "true",
		"is_empty(E) == false":                           "true",
		"states(determinize(/ab/, full=true))":           "8",
		"states(determinize(/ab/, sink=false))":          "3",
		"states(minimize(/ab/, sink=is_finite(E)))":      "4",
		"words(product(/a|b/, /b|c/, accept=xor), 1)":    `["a","c"]`,
		"transitions(concat(E, E, E))":                   "10",
		"equivalent(thompson(regex(E)), E)":              "true",
	} {
		if got := eval(t, p, expression, "json"); got != want {
			t.Errorf("%s = %s, want %s", expression, got, want)
		}
	}
}

func TestEveryFunctionRunsAsItsSignatureSays(t *testing.T) {
	arguments := strings.NewReplacer(
		"pumping(A", "pumping(/[ab]*/",
		"(B, stem, loop", `(B, "b", "a"`,
		"(A", "(/ab/",
		"(part", `("x"`,
		"q p", "2 1",
		"prefixes, suffixes", "words(/a*/, 1), words(/b*/, 1)",
		"[B]", "/a/",
		"B", "/a*/",
		", …", "",
		"(re", "(/a/",
		", n)", ", 2)",
		", word", `, "ab"`,
		"|or|xor", "",
		"false|true", "true",
		"true|false", "true",
	)
	for _, f := range dsl.Functions() {
		call := arguments.Replace(f.Signature)
		if f.Name == "load" {
			continue
		}
		if _, err := run(t, machines).Eval(t.Context(), call, "fsm"); err != nil {
			if _, _, err := run(t, machines+"figure { "+call+" }").Figures[0].Draw(t.Context()); err != nil {
				t.Errorf("%s: %v", call, err)
			}
		}
	}
}

func TestNearestOptionWins(t *testing.T) {
	source := "set layout = line, names = short, theme = dark\nfigure [theme=print] { /a/ [names=none] }"
	config := dsl.Config{Set: render.Options{"layout": "grid", "theme": "color"}}
	p := testkit.Must(dsl.Run(t.Context(), "x.fsm", []byte(source), config))
	f := p.Figures[0]
	got := fmt.Sprint(f.Options, f.Rows[0][0].Options)
	if got != "map[layout:grid names:short theme:print] map[names:none]" {
		t.Error(got)
	}
}

func TestArrowsNameTheirOperations(t *testing.T) {
	p := run(t, `A = /a*/; B = /b/
		figure {
			A, B => concat(A, B) => minimize(determinize(concat(A, B)))
			=> marking_table(minimize(determinize(concat(A, B))))
		}`)
	var got []string
	for _, row := range p.Figures[0].Rows {
		for _, panel := range row {
			got = append(got, fmt.Sprint(panel.Arrow, " ", panel.Operation))
		}
	}
	if want := "false ; false ; true concat; true determinize, minimize; true "; strings.Join(got, "; ") != want {
		t.Errorf("%q", got)
	}
}

const clean = `# café
automaton A {
  start é
  final q'
  é -> q' : a, b [bend=left]
  state q' [label="fin", color=#f00]
}
assert states(A) >= 2
figure f "Déjà vu" {
  A "x" => reverse(A), marking_table(A)
}
`

func untidy() map[string][]byte {
	replace := func(pairs ...string) []byte { return []byte(strings.NewReplacer(pairs...).Replace(clean)) }
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	return map[string][]byte{
		"byte-order mark": []byte("\ufeff" + clean),
		"UTF-16":          testkit.Must(utf16.NewEncoder().Bytes([]byte(clean))),
		"Windows-1252":    testkit.Must(charmap.Windows1252.NewEncoder().Bytes([]byte(clean))),
		"CRLF":            replace("\n", "\r\n"),
		"blanks":          replace("  ", "\t", " : ", "\u00a0:\u00a0"),
		"curly quotes":    replace(`"fin"`, "“fin”", `"x"`, "„x“", "q'", "q’"),
		"arrows":          replace("->", "→", "=>", "⇒", ">=", "≥"),
		"decomposed":      norm.NFD.Bytes([]byte(clean)),
		"capitals": replace("automaton", "AUTOMATON", "start", "Start", "figure", "FIGURE",
			"assert", "Assert", "reverse", "Reverse", "bend=left", "BEND=Left"),
		"braces": replace(" {\n", "\n{\n"),
		"commas": replace("a, b", "a, b,", "left]", "left,]",
			"(A)\n}", "(A,),\n}", "start é", "start é, # here"),
		"no last newline": []byte(strings.TrimSpace(clean)),
	}
}

func picture(t *testing.T, source []byte) string {
	t.Helper()
	drawing, _, err := run(t, string(source)).Figures[0].Draw(t.Context())
	return string(testkit.Must(testkit.Must(drawing, err).Encode(render.SVG))[0])
}

func TestUntidySourcesDrawTheSame(t *testing.T) {
	want := picture(t, []byte(clean))
	for name, source := range untidy() {
		if picture(t, source) != want {
			t.Errorf("%s: another picture", name)
		}
		if tidied, _, err := dsl.Format("x.fsm", source); err != nil || picture(t, tidied) != want {
			t.Errorf("%s: another picture after fmt, or %v", name, err)
		}
	}
}

func TestWrittenAutomataReadBack(t *testing.T) {
	awkward := []string{"eps", "λ", "start", "#", `\`, `\u{41}`, `"`, "e\u0301", "\u0301", "’", "a b", "∅", "“"}
	text := rapid.OneOf(rapid.SampledFrom(awkward), rapid.StringN(1, 4, -1))
	check := rapid.Custom(func(r *rapid.T) *fsm.Automaton {
		var b fsm.Builder
		b.Start(text.Draw(r, "start"))
		for range rapid.IntRange(0, 4).Draw(r, "count") {
			b.Transition(text.Draw(r, "from"), rapid.OneOf(text, rapid.Just("")).Draw(r, "symbol"), text.Draw(r, "to"))
		}
		b.Final(text.Draw(r, "final"))
		return b.Build()
	})
	for seed := range 300 {
		data := testkit.Must(format.Write(format.JSON, &format.Document{Automaton: check.Example(seed)}))
		p := testkit.Must(dsl.Run(t.Context(), "x.json", data, noFiles))
		if source := eval(t, p, "M", "fsm"); asJSON(run(t, source).Automaton("M")) != asJSON(p.Automaton("M")) {
			t.Fatalf("%s reads back otherwise from\n%s", data, source)
		}
	}
}

func TestPinChangesOnlyPositions(t *testing.T) {
	positions := map[string][2]float64{"p": {0, 0}, "q": {1, -0.5}, "r s": {2, 0}}
	for _, c := range []struct{ source, want string }{
		{
			"nfa A { start p; p -> q : a }",
			"nfa A { start p; p -> q : a\n  state p [at=(0, 0)]\n  state q [at=(1, -0.5)]\n}",
		},
		{
			"nfa A {\n  start p [at=(5,5)] # here\n  state q [color=red]\n  p -> \"r s\" : a\n}",
			"nfa A {\n  start p [at=(0, 0)] # here\n  state q [at=(1, -0.5), color=red]\n" +
				"  p -> \"r s\" : a\n  state \"r s\" [at=(2, 0)]\n}",
		},
		{
			"table A {\n  a\n  -> p p\n}",
			"table A {\n  a\n  -> p p\n  state p [at=(0, 0)]\n}",
		},
	} {
		got := string(testkit.Must(dsl.Pin([]byte(c.source), "A", positions)))
		if got != c.want || asJSON(run(t, got).Automaton("A")) != asJSON(run(t, c.source).Automaton("A")) {
			t.Errorf("got\n%s\nwant\n%s", got, c.want)
		}
	}
	if _, err := dsl.Pin([]byte("A = /a/"), "A", positions); err == nil {
		t.Error("pinned an automaton that is not written out")
	}
}
