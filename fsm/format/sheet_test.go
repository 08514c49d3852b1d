package format_test

// toggle is what most of these files hold.
const (
	toggle   = ">s *t | s 'x' t, s 'y' s, t 'x' s"
	unmarked = "s t | s 'x' t, s 'y' s, t 'x' s"
	noMarks  = "no start state and no final state"
)

var tableReadings = []reading{
	reads("state,x,y,final\n->s,t,s,no\nt,s,,yes\n", toggle),
	reads("Initial?,Accepting,State,x,y\nTRUE,FALSE,s,t,s\nFALSE,TRUE,t,s,\n", toggle),
	reads("Q;1;0;Accepting\n->1;0;1;0\n0;1;0;1\n", ">1 *0 | 1 '0' 1, 1 '1' 0, 0 '0' 0, 0 '1' 1"),
	reads("state,type,x,y\ns,start,t,s\nt,final state,s,-\n", toggle),
	reads(",x,y,\ns,t,s,→\nt,s,,*\n", toggle),
	reads("δ,x,y,Comment\n→s,t,s,the first\n←t,s,,\n", toggle),
	reads(",x\n<->s,t\nt (final),s\n", ">*s *t | s 'x' t, t 'x' s"),
	reads("x,y,Zustand\nt,s,->s\ns,,*t\n", toggle),
	reads("```csv\n**state**,x,y\n->s,t,s\n*t,s,\n```\n", toggle),
	reads("state_id,state_name,is_accepting,x,y\n->s,even,FALSE,t,s\nt,odd,TRUE,s,\n", toggle),
	reads("x,y,name\nt,s,->s\ns,,*t\n", toggle),
	reads(",x,y\n->s,*t,->s\n*t,s,\n", toggle),
	reads(",->s,*t\nx,t,s\ny,s,\n", toggle),
	reads("start,s\nFinal states:,t\nstate,x,y\ns,t,s\nt,s\n", toggle),
	reads("state,Input x,Input y\ns,t,s\nt,s\nStart: s\nF = {t}\n", toggle),
	reads("state,x\nstart,end\nend,end\n", ">start end | start 'x' end, end 'x' end", "the name says so"),
	reads(",x,y\n->s,\"['t']\",[s]\n*t,{'s'},set()\n", toggle),
	reads(",x\n->s,[s, t]\n*t,[]\n", ">s *t | s 'x' s, s 'x' t"),
	reads(",x\n->{s},\"{t,s}\"\n\"*{s,t}\",[s]\n", ">{s} *{s,t} | {s} 'x' {s,t}, {s,t} 'x' {s}"),
	reads(",\"x,y\",0-1\n->s,s,\n", ">s | s 'x' s, s 'y' s", "as a list", "as a range"),
	reads(",0,1,2\n0,state,/,y\n1,s,t,s\n2,t,s,\n", "s t | s '/' t, s 'y' s, t '/' s", noMarks),
	reads(",0,1,2\n0,,x,y\n1,->s,t,s\n2,*t,s,\n", toggle),
	reads("0,1,2\nstate,x,y\n->s,t,s\n*t,s,\n", toggle),
	reads(",state,0,1\n0,->0,1.0,\n1,*1,0.0,1.0\n", ">0 *1 | 0 '0' 1, 1 '0' 0, 1 '1' 1"),
	reads(",0,1\n0,1,0\n1,0,1\n", "0 1 | 0 '0' 1, 0 '1' 0, 1 '0' 0, 1 '1' 1", noMarks),
	reads("state,0,1,output\n->0,0,1,0\n1,1,0,1\n", "!a Moore machine"),
	reads(",a\n->s,\"(s, a, R)\"\n", "!a Turing machine"),
	reads("q0,q1,q1x\nq1,q1,q1\n", "q1 | q1 'q1' q1, q1 'q1x' q1", "read as the header", noMarks),
	reads(",s,t\n->s,y,x\n*t,x,\n", toggle, "cells are read as symbols"),

	reads("source,target,label\n->s,*t,x\ns,s,y\nt,s,x\n", toggle),
	reads("Input;Next State;Current State\nx;t;s\ny;s;s\nx;s;t\n", unmarked, noMarks),
	reads("start,read,end\ns,x,t\ns,y,s\nt,x,s\nstart state,s\naccept,t\n", toggle),
	reads(",src,char,dst\n0,s,x,\"{s, t}\"\n1,t,,s\n", "s t | s 'x' s, s 'x' t, t '' s", noMarks),
	reads("from,on,to,colour\n->s,x,*t,red\n", ">s *t | s 'x' t", `"colour" is not understood`),
	reads("from,input,pop,to\ns,x,Z,t\n", "!a pushdown automaton"),
	reads("N\ns,t\nx,y\ns\n*t\ns,x,t\ns,y,s\nt,x,s\n", toggle, "there is no header", "as a title", "as a start state"),
	reads("\"(s, x) -> t\"\n\"(s, y) -> s\"\n\"(t, x) -> s\"\n", unmarked, noMarks),
	reads("start,delta,end\ns,x,t\ns,y,s\nt,x,s\n", unmarked, noMarks),
	reads("s,0\nfrom,on,to\ns,x,s\nstart,0\n", "s >0 | s 'x' s", "as a title", "on no edge", "marked as final"),
	reads("Q,x,y\n-s,t,s\nt+,s,\n", toggle, "- is read as marking"),
	reads("name\nAda\nGrace\n", "!no transition table"),
	reads("s,x,t\ns,y,s\nt,x,s\n", unmarked, "there is no header", noMarks),
	reads("| | x | y |\n|-|-|-|\n| →s | t | s |\n| *t | s | |\n", toggle),
}

var markdownReadings = []reading{
	reads("# Notes\n\n| word | ok |\n|--|--|\n| xx | no |\n\n"+
		"Estado | `x` | **y**\n:-:|:-:|:-:\n-> **s** | t | {s}\n\\*t | s | —\n", toggle),
	reads("| $\\delta$ | $\\varepsilon$ | \\| |\n|---|---|---|\n| $\\to q_{0}$ | $\\{q_0, q_1\\}$ | $\\emptyset$ |\n"+
		"| *q_1 | | q_0 |\n", ">q_0 *q_1 | q_0 '' q_0, q_0 '' q_1, q_1 '|' q_0"),
	reads("| | x |\n|-|-|\n| &rarr;q<sub>0</sub> | q0 |\n", ">q0 | q0 'x' q0", "no state is marked as final"),
	reads("| | x |\n|-|-|\n| ↔s | s |\n\n| | y |\n|-|-|\n| ↔t | t |\n", ">*s | s 'x' s", "number 1 of 2"),
	reads("| from | to | symbol |\n|-|-|-|\n| →s | *t | x |\n| s | s | y |\n| t | s | x |\n", toggle),
	reads("| | x |\n|-|-|\n| →s | t |\n", "!3:8: a transition leads to state t"),
	reads("> | Estado $q$ | ¿Aceptación? | $\\delta_N(q, x)$ | Input 'y' |\n> |---|---|---|---|\n"+
		"> | $\\to s$ | No | $t$ | $s$ |\n> | $*\\; t$ | Sí | $s$ | $\\phi$ |\n", toggle),
	reads("Only words.\n", "!no table"),
}
