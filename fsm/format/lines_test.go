package format_test

import (
	"strings"

	"fsmfig/fsm/format"
)

var attReadings = []reading{
	reads("0\t1\t0\t0\n1\t1\t7\t7\n1\n", ">0 *1 | 0 '' 1, 1 '7' 1", "zero=symbol"),
	reads("0 1 0\n1\n", ">0 *1 | 0 '0' 1").with(format.Options{Zero: format.ZeroSymbol}),
	reads("0 1 0\n1 1 a\n1\n", ">0 *1 | 0 '' 1, 1 'a' 1").with(format.Options{Zero: format.ZeroEpsilon}),
	reads("0\t1\t0\t0\n0\t1\t@0@\t@0@\n1\n", ">0 *1 | 0 '' 1, 0 '0' 1"),
	reads("0\t1\tx@_SPACE_@y@_COLON_@\tx@_SPACE_@y@_COLON_@\t0.000000\n1\t0.000000\n", ">0 *1 | 0 'x y:' 1"),
	reads("0\t0\t \n0\n", ">*0 | 0 ' ' 0"),
	reads("0 1 EPS\n1\n", ">0 *1 | 0 'EPS' 1", "write it for ε"),
	reads("1\t0\t@0@\t@0@\n0\n", "*0 >1 | 1 '' 0", "start at 0"),
	reads("0 1 a b\n", "!(read as AT&T)"),
}

// nfa has the states p, q and r, of which p is the start.
func nfa(final string) string {
	return "@NFA-explicit\n%Initial p\n%Final " + final + "\np a q\nq a r\n"
}

const chain = " | p 'a' q, q 'a' r"

var mataReadings = []reading{
	reads("@NFA-explicit\n%Initial p\n%Final q\np 4294967295 q\n", on("4294967295"), "write it for ε"),
	reads("@NFA-explicit\n%Initial p\n%Final p,q\np a q\n", ">p q *p,q | p 'a' q", "only spaces"),
	reads(nfa("(q|r)"), ">p *q *r"+chain),
	reads(nfa("( q | (r) )"), ">p *q *r"+chain),
	reads(nfa("!p&!r"), ">p *q r"+chain),
	reads(nfa(`!(p | "q")`), ">p q *r"+chain),
	reads(nfa("q & !r | p"), ">*p *q r"+chain),
	reads(nfa("!p | !q"), ">*p *q *r"+chain),
	reads(nfa(`\true`), ">*p *q *r"+chain),
	reads(nfa("\\"+"false"), ">p q r"+chain),
	reads(nfa("q# r"), ">p *q r"+chain),
	reads(nfa("q\\\n r"), ">p *q *r"+chain),
	reads(nfa("q\n%Final r"), ">p *q *r"+chain),
	reads(nfa(`"x | y"`), ">p q r *x | y"+chain),
	reads(nfa("q & r"), "!not a set of states"),
	reads(nfa("q !r"), "!not a set of states"),
	reads(nfa("(q"), "!not a set of states"),
	reads(nfa(strings.Repeat("(", 500)), "!limit of 200"),
	reads("@NFA-explicit\n%States-marked\n%Alphabet-marked\n%Initial q0\nq0 a1 & q0\n", ">q0 | q0 'a1' q0"),
	reads("@NFA\n%Initial (p,q)\n\"%x\" \"\\d#\" (p,q)\n", `%x >(p,q) | %x '\d#' (p,q)`),
	reads("@NFA-explicit\n%Epsilon e | f\n%Initial p\np f p\n", ">p | p '' p"),
	reads("@NFA-explicit\n%Initial p\np a|b p\n", ">p | p 'a|b' p", "looks like a formula"),
}

var baReadings = []reading{
	reads("[s]\nx,[s]->[t]\ny,[t]->[t]\n[t]\n", "buchi >s *t | s 'x' t, t 'y' t", "Büchi"),
	reads("x,[0|1][2]->t\n", "buchi >*[0|1][2] *t | [0|1][2] 'x' t", "Büchi"),
	reads("[s]->[t]\n", "!1:1: a transition is"),
	reads("x,s->t\nt\nx,t->t\n", "!after the final states"),
}

var timbukReadings = []reading{
	reads("Ops f:1 g:1 nil:0\n\nAutomaton W\nStates s:0 t:0\nFinal States t\nTransitions\nnil() -> s\nf( s )->t\n",
		">s *t | s 'f' t"),
	reads("Ops\nAutomaton W\nStates\nFinal States\nTransitions\nx -> s\ny -> t\n", ">s >t | ", "both only mark"),
	reads("Ops f:1\nTransitions\nx -> s\n\"f\"(s) -> s\ng(s) -> s\n", ">s | s 'f' s, s 'g' s", `"g" is missing`),
	reads("Ops f:2\n", "!a tree automaton"),
	reads("Ops f:1\nTransitions\nf(s, t) -> s\n", "!a tree automaton"),
	reads("Ops f:1\nStates s\n", "!ends before its Transitions"),
}
