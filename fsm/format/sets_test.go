package format_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
)

// besideAB has an edge from p to q with a label, and loops on a at p and on b at q.
func besideAB(text string) string {
	return marked(`p -> p [label=a]; q -> q [label=b]; p -> q [label="` + text + `"]`)
}

// beforeLoop spells what [besideAB] holds, given the transitions of p.
func beforeLoop(moves string) string { return ">p *q | " + moves + ", q 'b' q" }

const asSet = "is read as a set"

// setReadings are labels that stand for several symbols.
var setReadings = []reading{
	reads(besideAB("other"), beforeLoop("p 'a' p, p 'b' q, p 'other' q"), asSet),
	reads(besideAB("(anything else)"), beforeLoop("p '(anything else)' q, p 'a' p, p 'b' q"), asSet),
	reads(besideAB("c, otro"), beforeLoop("p 'a' p, p 'b' q, p 'c' q, p 'otro' q"), asSet),
	reads(besideAB("any"), beforeLoop("p 'a' p, p 'a' q, p 'any' q, p 'b' q"), asSet),
	reads(besideAB("Σ"), beforeLoop("p 'a' p, p 'a' q, p 'b' q"), "that the file names"),
	reads(besideAB("Σ - {a}"), beforeLoop("p 'a' p, p 'b' q"), asSet),
	reads(besideAB(`Σ \\ {a, c}`), beforeLoop("p 'a' p, p 'b' q"), asSet),
	reads(besideAB("[^ac]"), beforeLoop("p '[^ac]' q, p 'a' p, p 'b' q"), asSet),
	reads(besideAB("not a, b"), beforeLoop("p 'a' p, p 'not a, b' q"), asSet),
	reads(besideAB("any except 'a'"), beforeLoop("p 'a' p, p 'any except 'a'' q, p 'b' q"), asSet),
	reads(besideAB("any_except_a"), beforeLoop("p 'a' p, p 'any_except_a' q, p 'b' q"), asSet),
	reads(besideAB("any (except b)"), beforeLoop("p 'a' p, p 'a' q, p 'any (except b)' q"), asSet),
	reads(besideAB("other"), beforeLoop("p 'a' p, p 'other' q")).with(whole),
	reads(besideAB("not found"), beforeLoop("p 'a' p, p 'not found' q"), "looks like a list"),
	reads(besideAB("!="), beforeLoop("p '!=' q, p 'a' p")),
	reads(marked(`p -> q [label="[^a]"]; q -> p [label="≠b"]`),
		">p *q | p 'b' q, p 'other' q, q 'a' p, q 'other' p", `the one symbol "other"`),
	reads(marked(`p -> p [label=digit]; p -> q [label="not digit"]; q -> q [label=e]`),
		">p *q | p 'digit' p, p 'e' q, p 'not digit' q, q 'e' q", asSet),
	reads(marked(`p -> q [label=if]; q -> p [label=else]`), ">p *q | p 'if' q, q 'else' p", "looks like a set"),
	reads(labelled("[a-d] - {b}"), on("a", "c", "d"), "as a range"),
	reads(labelled("[a-d]^bc"), on("a", "d"), "as a range"),
	reads(labelled("a - c", "1 .. 2"), on("1", "2", "a", "b", "c"), "as a range"),
	reads(labelled("'e' | 'E'", "sign or point"), on("E", "e", "point", "sign"), "as a list"),
	reads(labelled("123456789", "+-", "eE", "sign"), on(strings.Fields("1 2 3 4 5 6 7 8 9 + - E e sign")...),
		"each character"),
	reads(labelled("1-3-2"), on("1-3-2"), "looks like a range"),
	reads(labelled("ab|ba"), on("ab|ba"), "looks like a list"),
	reads(labelled("[x, y]", "z"), on("x", "y", "z"), "as a list"),
	reads(labelled("[0,1]", "[1,1]"), on("[0,1]", "[1,1]"), "looks like a list"),
	reads(labelled("+/-", "x"), on("+", "-", "x"), "a Mealy machine", "as a list"),
	reads(labelled("a/0", "x"), on("a/0", "x"), "a Mealy machine"),
	reads(labelled(strings.Repeat("a-b-", 49)), on(strings.Repeat("a-b-", 49))),
}

// loopThen is a JFLAP file with a loop at p and an edge from p to q.
func loopThen(loop, edge string) string {
	text := machine("fa", final, "<read>"+loop+"</read>", "<read>"+edge+"</read>")
	return strings.Replace(text, "<to>1</to>", "<to>0</to>", 1)
}

var asSets = format.Options{Reads: format.ReadsSet}

var jflapSetReadings = []reading{
	reads(loopThen("x", "a|b"), ">p *q | p 'a|b' q, p 'x' p", `reads=set, which takes "a|b"`),
	reads(loopThen("*", "c"), ">p *q | p '*' p, p 'c' q", "may stand for any"),
	reads(loopThen("c", "*"), ">p *q | p '*' q, p 'c' p"),
	reads(loopThen("go", "go "), ">p *q | p 'go' p, p 'go ' q", "without its spaces"),
	reads(loopThen("c", `[^"]`), `>p *q | p '[^"]' q, p 'c' p`, "reads=set"),
	reads(loopThen("a,|", "a|a"), ">p *q w1 w2 | p 'a' p, p 'a' w1, p '|' p, w1 '|' w2, w2 'a' q", "read as a word"),
	reads(loopThen("[A-B]", "AB"), ">p *q w1 | p 'A' p, p 'A' w1, p 'B' p, w1 'B' q", "may be a name"),
	reads(loopThen("[0-1]", "10"), ">p *q w1 | p '0' p, p '1' p, p '1' w1, w1 '0' q"),
	reads(loopThen("x", "a-b | 0"), ">p *q | p '0' q, p 'a' q, p 'b' q, p 'x' p").with(asSets),
	reads(loopThen("[.]", "[+-]"), ">p *q | p '+' q, p '-' q, p '.' p").with(asSets),
	reads(loopThen("0+1", "0"), ">p *q | p '0' p, p '0' q, p '1' p").with(asSets),
	reads(loopThen("c", "!a, !b"), ">p *q | p '!a, !b' q, p 'c' p, p 'c' q", asSet).with(asSets),
	reads(loopThen("c", "[other]"), ">p *q | p '[other]' q, p 'c' p", asSet).with(asSets),
	reads(loopThen("go", "!ready()"), ">p *q | p '!ready()' q, p 'go' p", "one symbol").with(asSets),
	reads(loopThen("?a", "!a"), ">p *q | p '!a' q, p '?a' p", "one symbol").with(asSets),
}

func TestWildcardsAreShownAsWritten(t *testing.T) {
	docs, err := format.ReadAll(t.Context(), format.DOT, []byte(besideAB("$, other")), format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got, want := fmt.Sprint(docs[0].Drawing.Edges), `map[[0 1]:map[label:\$, other]]`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// scannerEdge has a label that is a letter, [^letter] or "other".
type scannerEdge struct {
	from, to int
	label    string
}

// takes decides from the labels alone, for any character at all.
func (e scannerEdge) takes(c string, edges []scannerEdge) bool {
	switch {
	case e.label == "other":
		return !slices.ContainsFunc(edges, func(beside scannerEdge) bool {
			return beside.from == e.from && beside.label != "other" && beside.takes(c, edges)
		})
	case len(e.label) > 1:
		return e.label != "[^"+c+"]"
	}
	return e.label == c
}

func TestWildcardsTakeWhatTheirLabelsSay(t *testing.T) {
	const states = 4
	labels := []string{"a", "b", "c", "[^a]", "[^d]", "other"}
	random := rand.New(rand.NewPCG(11, 1))
	for range 200 {
		edges := []scannerEdge{{0, 0, "other"}}
		for range random.IntN(10) {
			text := labels[random.IntN(len(labels))]
			edges = append(edges, scannerEdge{random.IntN(states), random.IntN(states), text})
		}
		text := "digraph { 0; 1; 2; 3; "
		for _, e := range edges {
			text += fmt.Sprintf("%d -> %d [label=%q]; ", e.from, e.to, e.label)
		}
		doc, err := format.Read(t.Context(), format.DOT, []byte(text+"}"), format.ReadsAuto)
		if err != nil {
			t.Fatal(err)
		}
		moves := slices.Collect(doc.Automaton.Transitions())
		for _, c := range strings.Split("abcdz", "") {
			symbol := c
			if !slices.Contains(doc.Automaton.Alphabet(), c) {
				symbol = "other"
			}
			for pair := range states * states {
				from, to := pair/states, pair%states
				want := slices.ContainsFunc(edges, func(e scannerEdge) bool {
					return e.from == from && e.to == to && e.takes(c, edges)
				})
				move := fsm.Transition{From: fsm.State(from), Symbol: symbol, To: fsm.State(to)}
				if slices.Contains(moves, move) != want {
					t.Fatalf("%s: %d to %d on %s should be %v", text, from, to, c, want)
				}
			}
		}
	}
}
