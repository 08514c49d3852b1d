package format_test

const (
	numbered   = ">q0 *q1 | q0 'x' q0, q0 'x' q1, q1 'y' q0"
	bareToggle = "| State | x | y |\n|-|-|-|\n| s | t | s |\n| t | s | |\n"
)

// looseTableReadings are tables that spell a name in several ways, or hold more or less than the usual.
var looseTableReadings = []reading{
	reads("state,a,b\n→p,q,-1\n*q,phi,Phi\n", on("a")),
	reads(",x,y\n->q0,q0q1,\n*q1,,q₀\n", numbered),
	reads(",x,y\n->q0,q0 or Q1,nowhere\n*q1,none,q_0\n", numbered),
	reads(",x,y\n->s,t (final),s\nt ✓,s,\n", toggle),
	reads(",x,y\n\"s (start, even)\",t,s\nt (odd; accepting),s,\n", toggle),
	reads(",x,y\n\"->s = {0,1}\",t,s\n*t = {2},s,\n", toggle),
	reads(",x\n->{p},\"p,q\"\n\"*{p,q}\",p\n", ">{p} *{p,q} | {p} 'x' {p,q}, {p,q} 'x' {p}"),
	reads(",x,y\n->s,t,s\n@t,s,\n", toggle, "marking a final state"),
	reads(",x,y\n->s,t,s\n((t)),s,\n", toggle, "marking a final state"),
	reads("state,x\n0,1\n1,2\n", "0 1 2 | 0 'x' 1, 1 'x' 2", "no row for 2", noMarks),
	reads("state,x\n->q0,q1\n*q1,dead\n", ">q0 *q1 dead | q0 'x' q1, q1 'x' dead", "no row for dead"),
	reads("state,x\n->q0,q1\n*q1,q11\n", "!q11, which has no row"),
	reads(",x,y\n0,1,E\n1,E,E\n", "0 1 E | 0 'x' 1, 0 'y' E, 1 'x' E, 1 'y' E", "no row for E", noMarks),
	reads("state,x,F\n->0,1,0\n1,0,1\n", ">0 *1 | 0 'x' 1, 1 'x' 0", "saying yes or no"),
	reads("state,x,acc\n->0,1,0\n1,0,1\n", ">0 *1 | 0 'x' 1, 1 'x' 0", "saying yes or no"),
	reads("state,T,F\n->*0,0,0\n", ">*0 | 0 'F' 0, 0 'T' 0"),
	reads("state,x,result\n->*0,0,0\n", ">*0 | 0 'result' 0, 0 'x' 0", "call it"),
	reads("q,a,q'\n->s,x,*t\ns,y,s\nt,x,s\n", toggle),
	reads("Estado,x\n->0,1,2\n*1,0,2\n2,2,2\n", ">0 *1 2 | 0 'x' 1, 1 'x' 0, 2 'x' 2", "no symbol at its head"),
	reads("s\nt\ns,x,t\ns,y,s\nt,x,s\n", toggle, "no header", "as a start state", "as the final states"),
	reads("Estado,x\n0,1,0\n1,0,0\n", "!has 2 cells"),
	reads("state,Next state (x),Next state (y)\n->s,t,s\n*t,s,\n", toggle),
	reads("state,on x it goes to,on y it goes to\n->s,t,s\n*t,s,\n", toggle),
	reads("state,press A,press B\n->*s,s,\n", ">*s | s 'press A' s", "looks like a list"),
	reads("state,x,y,ε-closure\n->s,t,s,{s}\n*t,s,,{t}\n", toggle, "is left out"),
	reads("state,remainder,x,y\n->s,0,t,s\n*t,1,s,\n", toggle, `"remainder" is not read`),
	reads("state,x,y,out\n->s,t,s,0\n*t,s,,1\n", "!a Moore machine"),
	reads("state,x,y,Meaning\ns,t,s,Start; not accepting\nt,s,,Accepting: odd\n", toggle, "takes s", "takes t"),
	reads("state,x,y,accepting\n->s,t,s,No (even)\nt,s,,✔️\n", toggle),
	reads("initial state\ns\nalphabet\nx,y\ntable\ns,t,s\nt,s\nfinal states\nt\n", toggle),
	reads("states,s,t\nalphabet,x,y\nstart,s\naccept,t\ns,x,t\ns,y,s\nt,x,s\n", toggle),
	reads("States\n0,1\nSigma\n0,1\nStart\n0\nFinal\n0,1\nTransitions\n0,0,1\n0,1,0\n",
		">*0 *1 | 0 '0' 1, 0 '1' 0"),
	reads("estado_de_origem,valor lido,próximo estado\n->s,x,*t\n,y,s\nt,x,s\n", toggle),
	reads("from,to,k\n->s,*t,x\ns,s,y\nt,s,x\n", toggle),
	reads("     x  y\n-> s t  s\n * t s  -\n", toggle),
}

var pageReadings = []reading{
	reads(bareToggle+"\n- **Start state:** `s`\n- **Accepting states:** {t}\n", toggle, "takes s", "takes t"),
	reads("M = ({s, t}, {x, y}, δ, s, {t}).\n\n"+bareToggle, toggle, "takes s", "takes t"),
	reads("s is the start state, and t is the only final state.\n\n"+bareToggle, toggle, "takes s", "takes t"),
	reads(bareToggle+"\nEstado inicial:\n\n```\ns\n```\n\nF = {s, t}\n",
		">*s *t | s 'x' t, s 'y' s, t 'x' s", "takes s", "takes s and t"),
	reads("Non-final states: s\n\n"+bareToggle+"\nThe start is hard.\n", unmarked, noMarks),
	reads("| State | Meaning |\n|-|-|\n| s (start) | even |\n| t | odd |\n\n"+bareToggle+"\nF = {t}\n",
		toggle, "takes s", "takes t"),
	reads("Odd:\n\n```\n   x y\ns  t s\nt  s - +\n```\n", "s *t | s 'x' t, s 'y' s, t 'x' s", "no start state"),
	reads("Start: s\nF = {t}\n\n- $\\delta(s, x) = \\{s, t\\}$,\n- δ(t, x) = ∅\n- δ(t, y) = s.\n",
		">s *t | s 'x' s, s 'x' t, t 'y' s", "takes s", "takes t"),
	reads("```\nmake all\nmake test\n```\n", "!no table"),
}
