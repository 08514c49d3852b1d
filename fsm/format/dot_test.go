package format_test

import (
	"strings"

	"fsmfig/fsm/format"
)

// marked has a start state p and a final state q, and then the statements.
func marked(statements string) string {
	return "digraph { s [shape=point]; s -> p; q [shape=doublecircle]; " + statements + " }"
}

// labelled has an edge from p to q for each label.
func labelled(labels ...string) string {
	return marked(`p -> q [label="` + strings.Join(labels, `"]; p -> q [label="`) + `"]`)
}

// on spells a transition from p to q on each symbol.
func on(symbols ...string) string {
	return ">p *q | p '" + strings.Join(symbols, "' q, p '") + "' q"
}

var whole = format.Options{Reads: format.ReadsSymbol}

var drawnReadings = []reading{
	reads(marked(`subgraph G { node [peripheries=2] } subgraph G { r } t; p -> r [label=a]`), ">p *q *r t | p 'a' r"),
	reads(marked(`subgraph G { q } subgraph G { r } p -> subgraph G {} [label=a]`), ">p *q r | p 'a' q, p 'a' r"),
	reads(marked(`subgraph G { edge [label=b] } subgraph G { p -> q } p -> q [label=a]`), on("a", "b")),
	reads(marked(`subgraph A { subgraph G { node [peripheries=2] } } subgraph G { r }`), ">p *q r | "),
	reads(marked(`q -> p [label=a, dir=both, arrowhead=none]`), on("a")),
	reads(marked(`p -> q [label=a, dir=both, arrowtail=odot]`), on("a")),
	reads(marked(`p -> q [label=a, arrowtail=normal]`), on("a")),
	reads(marked(`p -> q [label=a, arrowhead=none]`), on("a"), "no arrowhead"),
	reads(marked(`p -> q [label=a]; q -> p [color=white]`), on("a")),
	reads("strict "+marked(`p -> q [label=a]; edge [label=b]; p -> q [color=blue]`), on("a")),
	reads("strict "+labelled("a", "b"), on("b"), `"b" replaces "a"`),
	reads(marked(`p -> q [key=k]; p -> q [key=k, label=a]; p -> q [label=b]`), on("a", "b")),
	reads(marked(`p -> q [label="", xlabel=a]`), on("a")),
	reads(marked(`p -> q [label=a, headlabel=b]`), on("a"), `"b" is left out`),
	reads(marked(`p -> q [label=x, texlbl="$a$"]`), on("a")),
	reads(marked(`p -> q [label=a]; x [style=invis]; p -> x [label=b]`), on("a"), "nothing that can be seen"),
	reads(marked(`p -> q [label=a]; key [shape=plaintext, label="Figure 1"]`), on("a"), "as a note"),
	reads(marked(`p -> q [label=a]; x [shape=none, label="return 1"]; p -> x`), on("a"), "as a remark"),
	reads(marked(`p -> q [label=a]; r [shape=doublecircle, peripheries=1]`), ">p *q r | p 'a' q"),
	reads(marked(`p -> q [label="+", symbols="[\"/\"]"]`), on("+")),
	reads(marked(`p -> q [label="a, ,", symbols="[\"a, ,\"]"]`), on("a, ,")),
	reads(marked(`p -> q [label="Σ", symbols="[\"a\",\"b\"]", symbols_label="Σ"]`), on("a", "b")),
	reads(marked(`p -> q [label="c", symbols="[\"a\",\"b\"]", symbols_label="Σ"]`), on("c")),

	reads(`digraph { node [shape=circle]; p; q [peripheries=2]; "" -> p; p -> q [label=a] }`, on("a")),
	reads(`digraph { p; node [shape=doublecircle]; i [style=invis]; i -> p; p -> q [label=a] }`, on("a")),
	reads(`digraph { i [label="", color=white]; i -> p; q [peripheries=2]; p -> q [label=a] }`, on("a")),
	reads(`digraph { p [initial=true]; q [accepting=1, initial=false]; p -> q [label=a] }`, on("a")),
	reads(`digraph { p [style="state,initial"]; q [style="state,accepting"]; p -> q [label=a] }`, on("a")),
	reads(`digraph { "" -> p [penwidth=0]; q [peripheries=2]; p -> q [label=a] }`, on("a")),
	reads(`digraph { p [label="p (initial)"]; q [peripheries=2]; p -> q [label=a] }`, on("a"), "called so"),
	reads(`digraph { Start -> p; q [peripheries=2]; p -> q [label=a] }`, on("a")),
	reads(`digraph { p [style=bold]; q [peripheries=2]; p -> q [label=a] }`, on("a"), "alone is bold"),
	reads(`digraph { "" -> p; q [color=gray]; p -> q [label=a] }`, ">p q | p 'a' q", `final="q"`),
	reads(marked(`p -> q`), on(""), "no edge has a label"),
	reads(`digraph { a -> b }`, "diagram a b | a '' b", "a plain graph"),
}

var labelReadings = []reading{
	reads(labelled("x y ", "z "), on("x", "y", "z")),
	reads(labelled(" "), on(" "), "is read as a symbol"),
	reads(marked(`p -> {p q} [label=" "]`), ">p *q | p '' p, p '' q", "one space is read as ε"),
	reads(labelled("x y"), on("x", "y"), "as a list"),
	reads(labelled("x | y", "{u, v}"), on("u", "v", "x", "y"), "as a list"),
	reads(labelled("go", "go or stop", "stop"), on("go", "stop"), "as a list"),
	reads(labelled("push button"), on("push button"), "looks like a list"),
	reads(labelled(`open\nshut`), on("open", "shut"), "the lines of"),
	reads(labelled("'x', ',', ' '", `'\\t'`), on("\t", " ", ",", "x")),
	reads(labelled(`\x41, \u0042`, "ab"), on("A", "B", "ab")),
	reads(labelled("'x'..'z'"), on("x", "y", "z"), "as a range"),
	reads(labelled("a-bX-Y"), on("X", "Y", "a", "b"), "as a range"),
	reads(labelled("[xz]"), on("x", "z"), "as a range"),
	reads(labelled("^xy"), on("^xy"), "all symbols but some"),
	reads(labelled("10-12"), on("10-12"), "looks like a range"),
	reads(labelled(`\\d`), on(`\d`), "an escape"),
	reads(labelled("ab*"), on("ab*"), "an expression"),
	reads(labelled("Σ"), on("Σ"), "a set of symbols"),
	reads(labelled("a", "b", "ab"), on("a", "ab", "b"), "a word"),
	reads(labelled("<=", "++", "send(x,y)", "<unk>"), on("++", "<=", "<unk>", "send(x,y)")),
	reads(labelled("𝜖", "є", "Λ", "Îµ"), on(""), "is read as ε"),
	reads(labelled(`\\varepsilon`, "<eps>", `$\\lambda$`), on("")),
	reads(labelled("Λ"), on("Λ")).with(whole),
	reads(labelled("a", "e"), on("a", "e"), "write it for ε"),
	reads(labelled("d", "e"), on("d", "e")),
	reads(labelled("a:a", "b:b, c:c"), on("a", "b", "c")),
	reads(labelled("a", "b", "c", "d", "n > 3"), on("a", "b", "c", "d", "n > 3"), "a condition"),
	reads(labelled("a & !b", "b"), "diagram >p *q | p 'a & !b' q, p 'b' q", "conditions"),
	reads(labelled("a & !b"), on("a & !b")).with(whole),
	reads(labelled("0,1,R"), "diagram >p *q | p '0,1,R' q", "Turing"),
	reads(labelled("a, Z → AZ"), "diagram >p *q | p 'a, Z → AZ' q", "pushdown"),
	reads(labelled("a:b"), "diagram >p *q | p 'a:b' q", "a transducer"),
	reads(marked(`label="Inf(0)\n[Büchi]"; p -> q [label=1]`), "diagram >p *q | p '1' q", "Büchi"),
	reads(labelled(strings.Repeat(`[\u0000-\uffff]`, 70)), "!the limit of 4000000 transitions"),
}

const (
	openFst = `digraph FST { 4 [style=bold, shape=doublecircle]; 0 [style=solid]; `
	foma    = "digraph A {\nnode [shape=doublecircle,style=filled] 1\nnode [shape=circle,style=filled] 0\n"
	ragel   = `digraph m { node [shape=point]; ENTRY; en_1; eof_2; node [shape=doublecircle]; 2; node [shape=circle];
		ENTRY -> 1 [label="IN"]; en_1 -> 1 [label="main"]; `
)

var dialectReadings = []reading{
	reads(openFst+`4 -> 0 [label="x,y:x,y"]; 0 -> 4 [label="<eps>:<eps>"] }`, ">*4 0 | 4 'x,y' 0, 0 '' 4"),
	reads(openFst+`4 -> 0 [label="0:0"] }`, ">*4 0 | 4 '' 0", "zero=symbol"),
	reads(openFst+`4 -> 0 [label="0"] }`, ">*4 0 | 4 '0' 0").with(format.Options{Zero: format.ZeroSymbol}),
	reads(openFst+`4 -> 0 [label="x/0.5"] }`, "diagram >*4 0 | 4 'x/0.5' 0", "weighted"),
	reads(openFst+`4 -> 0 [label="x:y"] }`, "diagram >*4 0 | 4 'x:y' 0", "transducer"),
	reads(foma+`0 -> 1 [label="ab ,   \"0\"\n"]; }`, "*1 >0 | 0 '0' 1, 0 ' ' 1, 0 ',' 1, 0 'ab' 1"),
	reads(`digraph DFA { 1 [shape=doublecircle]; 0 -> 1 [label="[2]"]; 0 -> 1 [label="[24]"] }`,
		"*1 >0 | 0 '[24]' 1, 0 '[2]' 1", "JFlex's number"),
	reads(`digraph NFA { 1 [shape=doublecircle]; 0 -> 1 [style=dotted]; 0 -> 0 [label="{ [32]['a'-'b'][']'] }"] }`,
		"*1 >0 | 0 '' 1, 0 ' ' 0, 0 ']' 0, 0 'a' 0, 0 'b' 0"),
	reads(`digraph NFA { 1 [shape=doublecircle]; 0 -> 1 [label="{ ['a'-65535] }"]; 0 -> 0 [label="{ ['b'] }"] }`,
		"*1 >0 | 0 '[99-65535]' 1, 0 'a' 1, 0 'b' 1, 0 'b' 0", "as one symbol"),
	reads(foma+`0 -> 1 [label="@ "]; }`, "*1 >0 | 0 '@' 1", "any other symbol"),
	reads(foma+`0 -> 1 [label="<a:b> "]; }`, "diagram *1 >0 | 0 '<a:b> ' 1", "transducer"),
	reads("// This graph generated with hfst-fst2txt\n"+`digraph H { q0 -> q0 [label="00, 0 "]; q0 [peripheries=2] }`,
		">*q0 | q0 '' q0, q0 '0' q0"),
	reads(`digraph Automaton { initial [shape=plaintext, label=""]; initial -> p; q [shape=doublecircle]
		p -> q [label="+--"]; p -> q [label="\u0022"] }`, on(`"`, "+", ",", "-")),
	reads(`digraph MONA_DFA { init [shape=none, label=""]; init -> p; q [shape=doublecircle]
		p -> q [label="0 1\nX,1"] }`, on("00", "01", "11"), "columns of bits"),
	reads(`digraph MONA_DFA { a -> b [label="0 1\nX"] }`, "!a bit for each track"),
	reads(`digraph re2c { 7 -> 8 [label="[ ][-][\\-0x5D]"]; 8 -> 9; 9 [label="lex.re:12"] }`,
		`>7 8 *9 | 7 ' ' 8, 7 '-' 8, 7 '\' 8, 7 ']' 8, 8 '' 9`, "re2c's rules"),
	reads(ragel+`1 -> 2 [label="SP, ',', 'x'..'y', '\\n'"] }`, "*2 >1 | 1 '\n' 2, 1 ' ' 2, 1 ',' 2, 1 'x' 2, 1 'y' 2"),
	reads(ragel+`1 -> 2 [label="7..8 / go, on"]; 2 -> eof_2 [label="EOF / go"] }`,
		"*2 >1 | 1 '7' 2, 1 '8' 2", "actions"),
}

const learned = `digraph g { __start0 [label="" shape="none"]; __start0 -> s0; `

var dotMachineReadings = []reading{
	reads(learned+`s0 -> s1 [label="coin / beep"]; s1 -> s0 [label="SYN(V,V) / Alert (a, b) / Closed"] }`,
		`mealy >s0 s1 | s0 coin/["beep"] s1, s1 SYN(V,V)/["Alert (a, b) / Closed"] s0`),
	reads(learned+`s0 -> s0 [label="a/0 1, b/ε\nc/"] }`, `mealy >s0 | s0 a/["0" "1"] s0, s0 b/[] s0, s0 c/[] s0`),
	reads(learned+`s0 -> s0 [label=<go | stop<br />ok>] }`,
		`mealy >s0 | s0 go/["ok"] s0, s0 stop/["ok"] s0`, "two lines"),
	reads(learned+`s0 -> s0 [label="a/0"]; s0 -> s0 [label="a/1"] }`,
		"diagram >s0 | s0 'a/0' s0, s0 'a/1' s0", "two outputs"),
	reads(learned+`s0 [label="s0|off", shape=record]; s1 [label="{s1|on}", shape=Mrecord]; s0 -> s1 [label=a] }`,
		`moore >s0 s1 first ["off"] | s0 a/["on"] s1`),
	reads(learned+`s0 [label="0 / x"]; s1 [label="1 / y"]; s0 -> s1 [label="a, b"] }`,
		`moore >s0 s1 first ["x"] | s0 a/["y"] s1, s0 b/["y"] s1`),
	reads(learned+`s0 [label="s0|off", shape=record]; s1 [label="s1|on", shape=doublecircle]; s0 -> s1 [label=a] }`,
		`moore >s0 s1 first ["off"] | s0 a/["on"] s1`, "drawn as final"),
	reads(learned+`s0 [label="s0\n―\n1"]; s0 -> s0 [label=a] }`, `moore >s0 first ["1"] | s0 a/["1"] s0`),
	reads(learned+`s0 [label="0 / x"]; s0 -> s0 [label="a / y"] }`, "diagram >s0 | s0 'a / y' s0", "outputs too"),
}
