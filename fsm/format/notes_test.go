package format_test

import "strings"

// besideDigit has a loop on a class at p, as a scanner has, and an edge to q with a label.
func besideDigit(text string) string {
	return marked(`p -> p [label=digit]; q -> q [label="*"]; p -> q [label="` + text + `"]`)
}

const (
	asLegend   = "a legend or a title"
	asRemark   = "read as a remark"
	mayBeAny   = "may stand for any"
	digitLoop  = "p 'digit' p"
	starAtQ    = ", q '*' q"
	withCircle = "digraph { node [shape=circle]; p -> q [label=a]; q [shape=doublecircle]; "
)

// noteReadings are graphs that explain themselves, in nodes and in labels.
var noteReadings = []reading{
	reads(marked(`p -> q [label=a]; subgraph cluster_1 { label=Legend; u -> v [label=move] }`), on("a"), asLegend),
	reads(marked(`p -> q [label=a]; title [label="start here"]; p -> title [style=invis]`), on("a"), asLegend),
	reads("digraph { u; subgraph title { p -> q [label=a] } }", "u p q | p 'a' q", noMarks),
	reads(marked(`subgraph legend { u }; p -> u [label=a]`), ">p *q u | p 'a' u"),
	reads(marked(`p -> q [label=a]; n [shape=box, label="two states"]`), on("a"), "read as a note"),
	reads(marked(`p [shape=box]; p -> q [label=a]; n [shape=box, label="dead end"]`), ">p *q n | p 'a' q"),
	reads(marked(`p -> r [label=a]; q [label=r]`), ">p *q r | p 'a' r", "they have one label"),
	reads(withCircle+"I [shape=house]; I -> p }", on("a"), "the end of a start arrow"),
	reads(withCircle+`start [shape=point]; start -> p [label="ε"] }`, on("a"), "is left out"),
	reads(withCircle+"p [shape=ellipse] }", on("a"), "shape=ellipse"),
	reads(withCircle+`p [label="p (startState)"] }`, on("a"), "it is called so"),
	reads(`digraph { s [shape=point]; s -> p; p -> p [label="a/"] }`, "mealy >p | p a/[] p", "no label has an output"),
	reads(withCircle+"p -> q [label=\"\xa6\xc5\"] /* \xd7\xb4\xcc\xac */ }", "p *q | p '' q, p 'a' q", "GBK", noStart),
	reads(withCircle+"p -> q [label=\"é\xe9\"] }", "!byte 0xE9 is not UTF-8"),

	reads(besideDigit("other (push back)"), ">p *q | p '*' q, "+digitLoop+", p 'other' q"+starAtQ, asSet, mayBeAny),
	reads(besideDigit("<ANY>"), ">p *q | p '*' q, p '<ANY>' q, "+digitLoop+starAtQ, asSet, mayBeAny),
	reads(besideDigit("..."), ">p *q | p '*' q, p '...' q, "+digitLoop+starAtQ, asSet),
	reads(besideDigit(`any\nexcept * y digit`),
		">p *q | p 'any\nexcept * y digit' q, "+digitLoop+starAtQ, asSet, mayBeAny),
	reads(besideDigit("char not digit"), ">p *q | p '*' q, p 'char not digit' q, "+digitLoop+starAtQ, asSet, mayBeAny),
	reads(besideDigit("+ (plus sign)"), ">p *q | p '+' q, "+digitLoop+starAtQ, asRemark),
	reads(labelled("digit", "digit (odd)"), on("digit", "digit (odd)"), "looks like a list"),
	reads(labelled("0, 2, ..., 8"), on("0", "2", "8", "..."), "looks like a set"),
	reads(labelled("coin (small)"), on("coin (small)"), "looks like a list"),
	reads(labelled("letter/digit/x", "y"), on("digit", "letter", "x", "y"), "a Mealy machine", "as a list"),
	reads(labelled("0, 1, ..., 4"), on(strings.Fields("0 1 2 3 4")...), "as a range"),
	reads(labelled("a|...|c"), on("a", "b", "c"), "as a list", "as a range"),
	reads(labelled("(a-b, x-y)", "[1 - 3]", "f-f"),
		on(strings.Fields("1 2 3 a b f x y")...), "as a list", "as a range"),

	reads(marked(`p -> p [label="0,1"]; p -> q [label="0,_"]`),
		">p *q | p '' q, p '0' p, p '0' q, p '1' p", "read as ε"),
	reads(labelled("a", "void"), on("", "a"), "is read as ε"),
	reads(marked(`p -> {p q} [label=e]; p -> q [label="a,ε"]`),
		">p *q | p '' q, p 'a' q, p 'e' p, p 'e' q", "write it for ε"),
}
