package format_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/dev/specimen"
)

// summary spells an automaton as ">start *final | from symbol to, …".
func summary(a *fsm.Automaton) string {
	var states, moves []string
	for s := range a.States() {
		marks := ""
		if a.IsStart(s) {
			marks += ">"
		}
		if a.IsFinal(s) {
			marks += "*"
		}
		states = append(states, marks+a.Name(s))
	}
	for t := range a.Transitions() {
		moves = append(moves, fmt.Sprintf("%s '%s' %s", a.Name(t.From), t.Symbol, a.Name(t.To)))
	}
	return strings.Join(states, " ") + " | " + strings.Join(moves, ", ")
}

// jff has a start state p and a final state q, with a transition for each read.
func jff(reads ...string) string {
	text := `<structure><type>fa</type><automaton><state id="-4" name="p"><x>10</x><y>20</y><initial/></state>` +
		`<state id="7" name="q"><final/></state>`
	for _, read := range reads {
		text += "<transition>&#13;<from>-4</from><to>7</to><read>" + read + "</read></transition>"
	}
	return text + "</automaton></structure>"
}

const jflap8 = `<structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">
<structure type="input_alph"><symbol>1</symbol><symbol>0</symbol></structure>
<structure type="state_set"><state><name>p</name><id>0</id></state>
<state><name>q</name><id>3</id></state></structure>
<structure type="start_state"><state><id>0</id></state></structure>
<structure type="final_states"><state><id>3</id></state></structure>
<structure type="transition_set"><fsa_trans><input>10</input><from><id>0</id></from><to><id>3</id></to></fsa_trans>
<fsa_trans><input/><from><id>3</id></from><to><id>0</id></to></fsa_trans>
</structure></structure></structure></structure>`

const sheet = ">p *q | p 'a' p, p 'a' q, p 'b' p"

var samples = []struct {
	format        format.Format
	reads         format.Reads
	text          string
	want, warning string
}{
	{format.JFLAP, 0, jff("a", "a", "", " ", ",", "["), ">p *q | p '' q, p ' ' q, p ',' q, p '[' q, p 'a' q", ""},
	{format.JFLAP, 0, jff("a, b", "c,d"), ">p *q | p 'a' q, p 'b' q, p 'c' q, p 'd' q", "reads=auto|word|symbol"},
	{format.JFLAP, 0, jff("[0-2]"), ">p *q | p '0' q, p '1' q, p '2' q", ""},
	{
		format.JFLAP, 0, jff("0..1", "x-y", "[a-b_]"),
		">p *q | p '0' q, p '1' q, p '_' q, p 'a' q, p 'b' q, p 'x' q, p 'y' q", "a range",
	},
	{format.JFLAP, 0, jff("a", "b", "ab"), ">p *q w1 | p 'a' q, p 'a' w1, p 'b' q, w1 'b' q", ""},
	{
		format.JFLAP, 0, jff("a", "ab", `[^"]`, "f(x,y)"),
		`>p *q | p '[^"]' q, p 'a' q, p 'ab' q, p 'f(x,y)' q`, "one symbol",
	},
	{format.JFLAP, 0, jff("λ"), ">p *q | p '' q", "the empty word"},
	{format.JFLAP, format.ReadsWord, jff("a,b"), ">p *q w1 w2 | p 'a' w1, w1 ',' w2, w2 'b' q", ""},
	{format.JFLAP, format.ReadsSymbol, jff("a", "aa", "a,b"), ">p *q | p 'a' q, p 'a,b' q, p 'aa' q", ""},
	{
		format.JFLAP, 0,
		`<structure><type>fa</type><state id="0"/><state id="2" name="q0"/><state id="5" name="q0"/></structure>`,
		"q0' q0 q0'1 | ", "no start state",
	},
	{
		format.JFLAP, 0, `<structure><type>re</type><expression>a+!+.</expression></structure>`,
		">*0 *1 *2 | 0 '.' 2, 0 'a' 1", "",
	},
	{format.JFLAP, 0, jflap8, ">p *q | p '10' q, q '' p", "one symbol"},
	{format.JFLAP, format.ReadsWord, jflap8, ">p *q w1 | p '1' w1, q '' p, w1 '0' q", ""},

	{
		format.DOT, 0, `digraph { __start0 -> Start; Start -> q [label=" a, b "]; q [peripheries=2] }`,
		">Start *q | Start 'a' q, Start 'b' q", "",
	},
	{
		format.DOT, 0, `digraph { "" -> p; p -> q [label="ε"]; q -> p [label="&epsilon;"]; q -> e; e [shape=point] }`,
		">p *q | p '' q, q '' p", "",
	},
	{
		format.DOT, 0, `DIGRAPH { i [style=invis]; j [label="", width=.1]; i -> p; j -> q; p -> q [style=invis] }`,
		">p >q | ", "",
	},
	{
		format.DOT, 0, `digraph { "" -> p; { node [shape=doublecircle] p, q } r /* c */ p:n -> {q r} [label=","] }`,
		">p *q r | p ',' q, p ',' r", "is not final",
	},
	{
		format.DOT, 0,
		`digraph { s [shape=none]; s -> p; edge [label=<<i>a</i><br/>b>]; p -> p; p -> q [label="x" + "y", dir=back] }`,
		">p q | p 'a' p, p 'b' p, q 'xy' p", "",
	},
	{
		format.DOT, 0, `digraph { s [shape=point]; s -> p -> p [label=""]; p -> q [label="0-1\n(, )"] }`,
		">p q | p '' p, p '0' q, p '1' q, p '(' q, p ')' q", "range",
	},
	{format.DOT, format.ReadsSymbol, `digraph { "" -> p; p -> p [label="a/0"] }`, ">p | p 'a/0' p", ""},

	{format.ATT, 0, "2\n2 0 a\n0\t1\t<eps>\t@0@\t0.0\n1 Infinity\n", "0 1 >*2 | 0 '' 1, 2 'a' 0", ""},
	{format.ATT, 0, "0 1 0 0\n1 0 5 5\n1 0\n", ">0 *1 | 0 '' 1, 1 '5' 0", "zero=symbol"},
	{format.ATT, 0, "0\t1\t0\t0\n1\t0\t \t \n", ">0 1 | 0 '0' 1, 1 ' ' 0", ""},
	{
		format.Mata, 0, "# c\n@NFA-explicit\n%Alphabet-auto\n%Initial p \\\n q\n%Final !p\np 0001 q\nq \"x y\" p\n",
		">p >*q | p '0001' q, q 'x y' p", "",
	},
	{format.Mata, 0, "@NFA\n%States r p\n%Initial p\n%Final\np () p\n", "r >p | p '' p", ""},
	{
		format.JSON, 0,
		`{"states": ["p", "q"], "alphabet": ["a"], "start": ["p"], "final": ["q"],
		"transitions": [["p", "a", "q"], ["q", "", "p"]]}`,
		">p *q | p 'a' q, q '' p", "",
	},

	{format.Table, 0, ",a,b\n->p,\"{p, q}\",p\n*q,-,-\n", sheet, ""},
	{format.Table, 0, "Ends in a;;\n;;\nδ;a;b\n→ p;p,q;p\n\n* q;∅;\n", sheet, ""},
	{format.Table, 0, "sep=;\nZustand;a;b\n'->p;{p;q};p\nq*;;", sheet, ""},
	{format.Table, 0, "Sheet 1, page 2\n\t\ta\tb\n→\tp\tp q\tp\n*\tq\n", sheet, ""},
	{format.Table, 0, "a,b\n->p,{p, q},p\n*q,{},{}\n", sheet, ""},
	{
		format.Table, 0, ";a;eps\n->{p};{p,q};\n*{p,q};∅;{p}\n∅;∅;\n",
		">{p} *{p,q} ∅ | {p} 'a' {p,q}, {p,q} '' {p}, {p,q} 'a' ∅, ∅ 'a' ∅", "",
	},
	{format.Table, 0, "\xff\xfe,\x00a\x00\r\x00\n\x00\x92\x21p\x00,\x00p\x00", ">p | p 'a' p", ""},
	{format.Table, 0, ",\xe9\n->p,p\n", ">p | p 'é' p", "Windows-1252"},
}

// warnsOnlyOf reports whether there is just one warning, with this in it, or none for "".
func warnsOnlyOf(warnings []format.Note, want string) bool {
	if want == "" {
		return len(warnings) == 0
	}
	return len(warnings) == 1 && strings.Contains(warnings[0].Message, want)
}

func TestRead(t *testing.T) {
	for _, c := range samples {
		doc, err := format.Read(t.Context(), c.format, []byte(c.text), c.reads)
		if err != nil {
			t.Errorf("%s: %v", c.text, err)
			continue
		}
		if got := summary(doc.Automaton); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.text, got, c.want)
		}
		if !warnsOnlyOf(doc.Warnings, c.warning) {
			t.Errorf("%s: warnings %v, want %q", c.text, doc.Warnings, c.warning)
		}
	}
}

func TestPositionsAndLabels(t *testing.T) {
	const graph = `digraph { node [label="\N!"]; p [pos="3,4!"]; q [label=<q<sub>1</sub>>] }`
	doc, err := format.Read(t.Context(), format.DOT, []byte(graph), 0)
	if err != nil || fmt.Sprint(doc.Positions, doc.Labels) != "map[0:{3 4}] map[0:p! 1:q1]" {
		t.Errorf("DOT: %v, %v", doc, err)
	}
	doc, err = format.Read(t.Context(), format.JFLAP, []byte(jff()), 0)
	if err != nil || fmt.Sprint(doc.Positions) != "map[0:{10 -20}]" {
		t.Errorf("JFLAP: %v, %v", doc, err)
	}
}

func TestRefusals(t *testing.T) {
	typed := func(kind string) string { return "<structure><type>" + kind + "</type></structure>" }
	for f, cases := range map[format.Format]map[string]string{
		format.JFLAP: {
			typed("pda"):                             "pushdown",
			typed("turing"):                          "Turing",
			typed("mealy"):                           "Mealy",
			typed("moore"):                           "Moore",
			typed("grammar"):                         "grammar",
			strings.Replace(jflap8, "fsa", "pda", 1): "pushdown",
			strings.Replace(jff("a"), "<to>7", "<to>8", 1): `id "8", which is missing`,
			jff("a")[:90]:              "damaged",
			"<svg/>":                   "not a JFLAP file",
			strings.Repeat("<a>", 500): "limit",
			" ":                        "empty",
		},
		format.DOT: {
			"graph { a -- b }":                          "undirected",
			`digraph { a -> b [label="x / 1"] }`:        "Mealy",
			`digraph { a -> b [label="a, Z → AZ"] }`:    "pushdown",
			`digraph { a -> b [label="x:y"] }`:          "transducer",
			`digraph { a [shape=record, label="a|1"] }`: "Moore",
			"digraph {\n a -> ] }":                      `2:7: this is not valid DOT`,
			"digraph { a":                               "ends before",
			`digraph { "a }`:                            "never closed",
			"digraph {} digraph {}":                     "second graph",
			"digraph " + strings.Repeat("{", 500):       "limit",
		},
		format.ATT: {
			"0 1 a b\n":          "transducer",
			"0 1 1 0\n":          "transducer",
			"0 1 a a\n1 2 a 0\n": "transducer",
			"0 1 a 0.5\n":        "weighted",
			"0 1 a\n1 2.5\n":     "2:1: this is a weighted",
			"x y z\n":            "is a number",
			"0\n--\n0\n":         "second automaton",
			"0 0 @U.A.B@\n":      "special",
		},
		format.Mata: {
			"@NFA-intervals\n":         "not supported",
			"@AFA-explicit\n":          "alternating",
			"@NFA\n%States p\np a q\n": "state q is missing",
			"@NFA\np a\n":              "2 parts",
			"p a q\n":                  "expected @NFA",
			"@NFA\n%Initial p & q\n":   "formula",
			"@NFA\n@NFA\n":             "second automaton",
		},
		format.JSON: {
			`{"states": ["p"], "transitions": [["p", "a", "q"]]}`: `1:35: a transition names state "q"`,
			`{"states": ["p", "p"], "transitions": []}`:           "twice",
			`{"states": ["p"], "transitions": [["p", "p"]]}`:      "expected a transition",
			`{"states": [1]}`:              "double quotes",
			`{"finals": []}`:               "did you mean final?",
			`{"states": [], "states": []}`: "twice",
			`{"states": [`:                 "cut short",
			`[]`:                           "an object",
			`{"states": []}`:               `no "transitions"`,
		},
		format.Table: {
			",a\n->p,q\n":          "2:5: a transition leads to state q",
			",a\n->p,p/0\n":        "Mealy",
			",a,output\n->p,p,1\n": "Moore",
			",a,a\n->p,p,p\n":      "two columns",
			",a\n->p,p\np,p\n":     "two rows",
			",a\n->p,p,p\n":        "2 cells",
			"title\n":              "needs a header",
			"->p,p\n*q,p\n":        "header has 0",
			"a\x00\x00\x00b":       "not a text file",
		},
	} {
		for text, want := range cases {
			_, err := format.Read(t.Context(), f, []byte(text), format.ReadsAuto)
			if note, ok := errors.AsType[*format.Note](err); !ok || !strings.Contains(note.Error(), want) {
				t.Errorf("%.60q: got %v, want %q", text, err, want)
			}
		}
	}
}

func TestDetectKnowsArcsInAFileCalledFSM(t *testing.T) {
	for text, want := range map[string]format.Format{"0\t1\ta\n1\n": format.ATT, "0 -> 1 : a\n": "", "{}": ""} {
		if got, _ := format.Detect("x.fsm", []byte(text)); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestDetect(t *testing.T) {
	for text, want := range map[string]format.Format{
		"Ops a:1 x:0\n":                           format.Timbuk,
		"[p]\na,[p]->[q]\n":                       format.BA,
		"# T\n| | a |\n|-|-|\n| p | p |\n":        format.Markdown,
		"table T {\n| | a |\n|-|-|\n| p | p |\n}": "",
		"from,symbol,to\np,a,q\n":                 format.Table,
		`[{"states": []}]`:                        format.JSON,
		jff():                                     format.JFLAP,
		"// c\nstrict digraph g {}":               format.DOT,
		"{}":                                      format.JSON,
		"0 1 a\n":                                 format.ATT,
		"@NFA\n":                                  format.Mata,
		",a\n->p,p\n":                             format.Table,
		"graph = /a/\nfigure { graph }":           "",
		"table T {\n a\n-> p {p, q}\n}":           "",
	} {
		if got, _ := format.Detect("input.txt", []byte(text)); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

var writable = []format.Format{format.JSON, format.DOT, format.JFLAP, format.ATT, format.Mata}

// readsBack reports whether the export was allowed, and fails if it then differs.
func readsBack(ctx context.Context, t *testing.T, f format.Format, a *fsm.Automaton) bool {
	t.Helper()
	data, err := format.Write(f, &format.Document{Automaton: a})
	if err != nil {
		return false
	}
	back, err := format.Read(ctx, f, data, format.ReadsAuto)
	if err != nil {
		t.Fatalf("%v\n%s", err, data)
	}
	if v, err := fsm.Isomorphic(ctx, a, back.Automaton); err != nil || !v.Holds {
		t.Fatalf("%s: %s %v\n%s\n%s\n%s", f, v.Reason, err, summary(a), summary(back.Automaton), data)
	}
	return true
}

func TestExportsReadBack(t *testing.T) {
	odd := []string{
		"", "a", "b", "ab", "0", "1", " ", ",", "a,b", "λ", "eps", "<eps>", `"`, `\`, `\N`, "&amp;", "#", "x y", "\n",
		"ɛ", "0\nX", "x > 1", `\u0020`, "a:a", "0-9", "a/b", "__start0", "%Final", "()", "!p", "start",
	}
	for seed := range 600 {
		r := specimen.Seeded(seed)
		pick := func(list []string) string { return list[r.IntN(len(list))] }
		names := []string{pick(odd), pick(odd), pick(odd), "q"}
		symbols := []string{pick(odd), pick(odd)}
		plain := seed%3 == 0
		if plain {
			symbols = odd[:3]
		}
		var b fsm.Builder
		b.State(pick(names))
		b.Final(pick(names))
		b.Start(pick(names))
		if !plain && seed%5 == 0 {
			b.Start(pick(names))
		}
		for range r.IntN(7) {
			b.Transition(pick(names), pick(symbols), pick(names))
		}
		for _, f := range writable {
			if a := b.Build(); !readsBack(t.Context(), t, f, a) && (plain || f == format.JSON || f == format.DOT) {
				t.Fatalf("%s refused %s", f, summary(a))
			}
		}
	}
}
