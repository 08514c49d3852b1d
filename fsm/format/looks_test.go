package format_test

import (
	"strings"
	"testing"

	"fsmfig/fsm/format"
)

// bare has the states p, q and r, with no start arrow and no ring, and then the statements.
func bare(statements string) string {
	return "digraph { p -> q [label=a]; q -> r [label=b]; r -> r [label=a]; " + statements + " }"
}

const bareMoves = " | p 'a' q, q 'b' r, r 'a' r"

// starOfA is Thompson's construction for a*, with a sign in the place of ε.
func starOfA(sign string) string {
	return marked(`u -> v [label=a]; edge [label="` + sign + `"]; p -> {q u}; v -> {q u}`)
}

const starMoves = ">p *q u v | p '' q, p '' u, u 'a' v, v '' q, v '' u"

var lookReadings = []reading{
	reads(bare("p [color=green]; q [color=gray]; r [color=blue]"), ">p q *r"+bareMoves, "color=green", "color=blue"),
	reads(bare("p [color=red]; q, r [shape=doublecircle]"), ">p *q *r"+bareMoves, "takes p"),
	reads(bare("p [color=red]; p, q [fillcolor=cyan]"), ">*p *q r"+bareMoves, "takes p,", "takes p and q"),
	reads(bare("s [style=invis]; s -> p; p, r [penwidth=2]"), ">*p q *r"+bareMoves, "penwidth=2"),
	reads(bare("s [shape=point]; s -> p; p, q [fillcolor=cyan]; r [fillcolor=green]"), ">p q *r"+bareMoves, "green"),
	reads(bare(`s [shape=point]; s -> p; q [label="q (accept)"]`), ">p *q r"+bareMoves, "labels say so"),
	reads(bare("s [shape=point]; s -> p; r [color=red]"), ">p q r"+bareMoves, "no state is marked as final"),
	reads(bare("q [color=blue]; r [color=pink]"), "p q r"+bareMoves, noMarks),
	reads(bare("p [color=green]; r [color=blue]"), "p >*q r"+bareMoves).
		with(format.Options{Start: []string{"q"}, Final: []string{"q"}}),
	reads(`digraph { s [shape=point]; s -> p; q [fillcolor=green]; p -> q [label=a, symbols="[\"a\"]"] }`,
		">p q | p 'a' q", "no state is marked as final"),
	reads(labelled("~", "0-1"), on("0", "1", "~"), "as a range", "write it for ε"),
	reads(bare(`s [shape=point]; s -> p; q [label="q (1)"]`), ">p q r"+bareMoves, "no state is marked as final"),
	reads(bare("s [shape=point]; s -> p; node [shape=doublecircle]; q r"), ">p *q *r"+bareMoves, "too late"),
	reads(marked("node [shape=doublecircle]; p; p -> q [label=a]"), on("a"), `"p" is not final`),
	reads(labelled("€", "a"), on("a", "€"), "write it for ε"),
	reads(marked(`p -> {p q} [label="$"]; q -> q [label=a]`), ">p *q | p '$' p, p '$' q, q 'a' q", "write it for ε"),
	reads(marked(`p -> {p q} [label=e]; p -> {p q} [label=a]`),
		">p *q | p 'a' p, p 'a' q, p 'e' p, p 'e' q", "write it for ε"),
	reads(labelled("[9-11][20]"), on("9", "10", "11", "20"), "range of numbers"),
	reads(bare("initial -> p; q -> final"), ">p *q r"+bareMoves),
	reads(bare(`n [label=""]; n -> p; r [peripheries=2]`), ">p q *r"+bareMoves),
	reads(bare("start -> p [label=start]; r [peripheries=2]"), ">p q *r"+bareMoves),
	reads(bare(`p [label="→p"]; r [label="*r"]`), ">p q *r"+bareMoves, "called so", "labels say so"),
	reads(marked(`p -> q; q -> p [label="ε"]`), ">p *q | p '' q, q '' p", "has no label"),
	reads(marked(`p -> q; q -> p [label=a]`), ">p *q | p '' q, q 'a' p"),
	reads(labelled(".", "a"), on(".", "a"), "may stand for any symbol"),
	reads(labelled("*", "a"), on("*", "a"), "may stand for any symbol"),
	reads(starOfA("?"), starMoves, `"?" is read as ε`),
	reads(starOfA(`\\L`), starMoves, "is read as ε"),
	reads(starOfA("("), strings.ReplaceAll(starMoves, "''", "'('")),
	reads(starOfA("b"), strings.ReplaceAll(starMoves, "''", "'b'")),
	reads(starOfA("#"), strings.ReplaceAll(starMoves, "''", "'#'")).with(whole),
	reads(marked(`p -> q [label=e, fontname=Symbol]; q -> q [label=e]`), ">p *q | p '' q, q 'e' q"),
	reads(labelled("a")+"\n1 - it's \"one", on("a"), "follows the graph"),
	reads(bare("initial -> {p q}; r [peripheries=2]"), ">p >q *r"+bareMoves),
	reads(labelled("E", "x", "y"), on("E", "x", "y"), "write it for ε"),
	reads(labelled("0", "a", "b"), on("0", "a", "b"), "write it for ε"),
	reads(labelled("L", "0", "1"), on("0", "1", "L"), "write it for ε"),
	reads(labelled("a", "eps_move"), on("a", "eps_move"), "write it for ε"),
	reads(labelled("a", "steps"), on("a", "steps")),
	reads(labelled("ab", "c"), on("ab", "c"), "a word"),
	reads(labelled("00", "01"), on("00", "01")),
	reads(marked(`p -> {p q} [label=a]; q -> p [label="&"]`), ">p *q | p 'a' p, p 'a' q, q '' p", "is read as ε"),
	reads(marked(`p -> q [label=a]; q -> p [label="&"]`), ">p *q | p 'a' q, q '&' p", "write it for ε"),
	reads(labelled("[vV]", "0x30 - 0x31"), on("0", "1", "V", "v"), "as a range"),
	reads(labelled("'ε'", "(λ)", "4294967295", "@epsilon"), on(""), "is read as ε"),
	reads(`digraph { i [shape=point]; i -> p [label=I]; p -> q [label=a]; q [peripheries=2] }`, on("a"), `"I" is left`),
	reads(`digraph { I -> p; p -> q [label=a]; q [peripheries=2] }`, ">I p *q | I '' p, p 'a' q", "only bare arrow"),
	reads(labelled(`0 1\n0,1`), on("00", "11"), "columns of bits"),
	reads(labelled("other_token", "x"), on("other_token", "x"), "a set of symbols"),
	reads(`digraph { i [shape=point]; i -> q [label=a]; q [peripheries=2] }`,
		">i *q | i 'a' q", "is a point", "takes i"),
	reads(`digraph { start [role=state]; start -> q [label=other]; q -> q [label=a] }`,
		"start q | start 'other' q, q 'a' q", "looks like a set", "no start state"),
	reads(labelled("E", "F"), on("E", "F")),
	reads(labelled("&", "x", "' '"), on(" ", "&", "x"), "write it for ε"),
	reads(labelled("a")+" q -> p [label=b] }", "!does not belong here"),
	reads(`digraph { q -> r [label=b]; p -> q [label=a]; p [color=blue]; r [peripheries=2] }`,
		"q *r >p | q 'b' r, p 'a' q", "takes p"),
	reads(labelled(".*?"), on(".*?"), "an expression"),
	reads(`digraph { subgraph cluster1 { p -> q [label=a] } subgraph cluster2 { r -> s [label=a] } }`,
		"p q r s | p 'a' q, r 'a' s", "2 clusters", noMarks),
	reads(labelled(".", "9"), on("9", ".")),
	reads(labelled(".", "+"), on("+", ".")),
	reads(labelled("a、b"), on("a", "b"), "as a list"),
	reads(labelled("$a, b$"), on("a", "b")),
	reads(marked("p -> q [symbol=a]"), on("a")),
	reads(marked("kind=pda; p -> q [label=a]"), "diagram >p *q | p 'a' q", "figure of a pushdown"),
}

func TestReadTakesADoubtfulGraphForAnAutomaton(t *testing.T) {
	for text, want := range map[string]string{
		labelled("x>0", "x<=0"): on("x<=0", "x>0"),
		labelled("a&b"):         on("a&b"),
		labelled("a, b, R"):     on("R", "a", "b"),
		labelled("a/b", "c/"):   on("a/b", "c/"),
		`digraph { p -> q }`:    "p q | p '' q",
		`digraph { p [label="on/off"]; p -> p [label=a] }`: "p | p 'a' p",
	} {
		doc, err := format.Read(t.Context(), format.DOT, []byte(text), format.ReadsAuto)
		if err != nil {
			t.Errorf("%s: %v", text, err)
			continue
		}
		if got := describe(doc); got != want || !strings.Contains(doc.Warnings[0].Message, "though it may be") {
			t.Errorf("%s: got %s with %v, want %s", text, got, doc.Warnings, want)
		}
	}
	for _, text := range []string{labelled("a/b"), labelled("a, Z -> A"), marked("kind=buchi")} {
		if _, err := format.Read(t.Context(), format.DOT, []byte(text), format.ReadsAuto); err == nil {
			t.Errorf("%s is read as a finite automaton", text)
		}
	}
}
