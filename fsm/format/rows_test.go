package format_test

// withDelta has the marks of [toggle], and these transitions.
func withDelta(moves string) string { return `{` + toggleMarks + `, "delta": ` + moves + `}` }

// overXY is [withDelta] with an alphabet.
func overXY(moves string) string {
	return `{"alphabet": ["x", "y"], ` + toggleMarks + `, "delta": ` + moves + `}`
}

const (
	forkOnX    = ">s *t | s 'x' s, s 'x' t, t 'x' s"
	byNumbers  = "0 1 2 | 0 '0' 1, 0 '1' 0, 1 '0' 2, 2 '0' 2, 2 '1' 0"
	byPlace    = "at its place"
	noAlphabet = "there is no alphabet"
	noStart    = "no start state"
)

// jsonRowReadings list their transitions state by state, or write them into texts.
var jsonRowReadings = []reading{
	reads(withDelta(`[["s", {"x": "t", "y": "s"}], ["t", {"x": "s"}]]`), toggle),
	reads(withDelta(`[["s", [["x", "t"], ["y", "s"]]], ["t", [["x", "s"]]]]`), toggle),
	reads(overXY(`[["s", "t", "s"], ["t", "s", "-"]]`), toggle),
	reads(overXY(`[["", "y", "x"], ["s", "s", "t"], ["t", null, "s"]]`), toggle),
	reads(withDelta(`[["s", ["t"], ["s"]], ["t", ["s"], ["t"]]]`), ">s *t | s 't' s, t 's' t", "either order"),
	reads(overXY(`[["s", "x", "t"], ["t", "y", "s"]]`), ">s *t | s 'x' t, t 'y' s"),
	reads(`{"states": ["s", "t"], `+overXY(`[[["s", "x"], ["s", "t"]], [["t", "x"], "s"]]`)[1:], forkOnX),
	reads(`{"start": 0, "final": [1], "delta": [{"x": 1}, {"y": [0, 1]}]}`,
		">0 *1 | 0 'x' 1, 1 'y' 0, 1 'y' 1", byPlace),
	reads(`{"final": [], "delta": [[1, 0], [2, -1], [2, 0]]}`, byNumbers, byPlace, noAlphabet, noMarks),
	reads(`{"states": [{"name": "s", "next": [1, 0]}, {"name": "t", "next": [0, -1]}], `+toggleMarks+`}`,
		">s *t | s '0' t, s '1' s, t '0' s", noAlphabet),

	reads(withDelta(`"s,x,t; s,y,s; t,x,s"`), toggle),
	reads(withDelta(`["(s, x, t)", "(s, y, s)", "(t, x, s)"]`), toggle),
	reads(withDelta(`["s:x>s,t", "t:x>s"]`), forkOnX),
	reads(withDelta(`{"s->t": "x", "s->s": ["y"], "t->s": "x"}`), toggle),
	reads(withDelta(`{"s -> x": "t", "s -> y": "s", "t -> x": "s"}`), toggle),
	reads(withDelta(`{"s": "x:t, y:s", "t": ["x -> s"]}`), toggle),
	reads(withDelta(`[["s", "x", "s", "t"], ["t", "x", "s"]]`), forkOnX),
	reads(withDelta(`[["s", "x", "t", "y", "R"]]`), "!expected a transition"),
	reads(`{"s": "xyx", "final": "-", "delta": [["p", "x", "p"], ["p", "y", "-"]]}`, "p | p 'x' p", noMarks),
	// A state is known before the list comes to its transitions.
	reads(withDelta(`[["s", "x", "s,t"], ["t", "x", "s"]]`), forkOnX),
	reads(withDelta(`[["s", "x", "-"], ["-", "x", "t"]]`), ">s - *t | s 'x' -, - 'x' t"),

	reads(`{"start": "s", "final": {"ID": "name", "NUMBER": {"token": 2}}, "delta": {"s": {"x": "ID", "y": "NUMBER"}}}`,
		">s *ID *NUMBER | s 'x' ID, s 'y' NUMBER"),
	reads(`{"s": {"+": "plus", "-": "minus", "<": "less"}, "less": {"=": "most"}}`,
		"s less plus minus most | s '+' plus, s '-' minus, s '<' less, less '=' most", noMarks),
	reads(withDelta(`{"s": [{"on": "x", "to": "t"}, {"default": true, "to": "s"}], "t": [{"on": "y", "to": "s"}]}`),
		">s *t | s 'other' s, s 'x' t, s 'y' s, t 'y' s", asSet),
	reads(overXY(`[["s", ".", "t"], ["s", "_", "t"]]`), ">s *t | s '.' t, s '_' t", "is added"),
}

// scanner has five signs at the heads of its columns, and then the rest of a table.
func scanner(rest string) string { return "state,+,-,<,>,=" + rest }

// tableRowReadings leave out the names of their rows or columns, or shorten them.
var tableRowReadings = []reading{
	reads("x,y\n1,0\n2,-1\n2,0\n", "0 1 2 | 0 'x' 1, 0 'y' 0, 1 'x' 2, 2 'x' 2, 2 'y' 0", "no names", noMarks),
	reads("x,y\nq2,q3\nq3,q3\nq3,q1\n", "q1 q2 q3 | q1 'x' q2, q1 'y' q3, q2 'x' q3, q2 'y' q3, q3 'x' q3, q3 'y' q1",
		"no names", noMarks),
	reads("2,2,-1,0\n2,0,2,0\n2,-1,1,1\n", "0 1 *2 | 0 '0' 2, 0 '1' 2, 1 '0' 2, 1 '1' 0, 1 '2' 2, 2 '0' 2, 2 '2' 1",
		"no names", "no header", "only 0 and 1", noStart),
	reads("17,20\n31,5\n17,8\n", "!(read as CSV)"),
	reads(",x,y\n->q1,2,1\n*q2,1,\n", ">q1 *q2 | q1 'x' q2, q1 'y' q1, q2 'x' q1", "read as q2"),
	reads(",x\n->A,AB\n*B,A\n", ">A *B | A 'x' A, A 'x' B, B 'x' A", "read as {A,B}"),
	reads(",x,y\n->q1,q2,1\n*q2,q1,2\n", "!which has no row"),
	reads("# marks last\ns,x,t,y,s,0\nt,x,s,1\n", "s *t | s 'x' t, s 'y' s, t 'x' s", "is final", "each move", noStart),
	reads("s,x:t,y:s\nt,x:s\n", unmarked, "each move", noMarks),
	reads("Toggle\ns,x:t,y:s\nt,x:s,y:t\n", "Toggle "+unmarked+", t 'y' t", "if it is a title", "each move", noMarks),
	reads(",x,y\n\xa1\xfas,t,s\n*t,s,\n", toggle, "GBK"),
	reads("x,s,t\ny,s,s\nx,t,s\n", unmarked, "in column 1", noMarks),
	reads("Toggle\nU,V,W\ns,x,t\ns,y,s\nt,x,s\n", unmarked, `under "V"`, noMarks),
	reads(";F;F\n;s;t\nx;s;\ny;t;t\n", "*s *t | s 'x' s, s 'y' t, t 'y' t", "heads of the columns", noStart),
	reads("from,on,to\ns,x,t\ns,y,s (again)\nt,x,s\n", unmarked, "with a remark", noMarks),
	reads("move;result\nδ(s, x);t\nδ(s, y);s\nδ(t, x);s\n", unmarked, noMarks),

	reads("state,x,y,Type\ns,t,s,S\nt,s,,F\n", toggle),
	reads("state,x,digit\n->s,s,F\n", ">s | s 'x' s", `under "digit"`),
	reads("state,x,y\ns(I),t,stay\nt(F),s,\n", toggle),
	reads("状态,x,y,是否终态\ns（初态）,t,s,否\nt,s,,是\n", toggle),
	reads(",x\n->s,((t))\n((t)),s\n", ">s *((t)) | s 'x' ((t)), ((t)) 'x' s", "the name says so"),
	reads(",x\n->s,q_accept\nq_accept,\n", ">s *q_accept | s 'x' q_accept", "the name says so"),
	reads(",x\n->s,t\nt,accept\n", ">s t *accept | s 'x' t, t 'x' accept", "no row for accept"),
	reads(",x\n->q0,q1\n*q1,X\n", ">q0 *q1 X | q0 'x' q1, q1 'x' X", "no row for X"),
	reads("state,x,y,token\n->s,t,s,\nt,s,,NAME\n", toggle, "a token for each"),
	reads(scanner("\n->0,1,2\n1,<plus>\n2,syntax error\n"), ">0 *1 2 | 0 '+' 1, 0 '-' 2", "as a token", "have tokens"),
	reads(",'=’,‘+’\n->s,s,t\n*t,,\n", ">s *t | s '+' t, s '=' s"),
}

var pageRowReadings = []reading{
	reads("<table><tr><th></th><th>x</th><th>y</th></tr>\n<tr><td>&rarr;s</td><td>t</td><td><b>s</b></td></tr>\n"+
		"<tr><td>*t</td><td>s</td></tr></table>", toggle),
	reads("<table><tr><th></th><th colspan=2>x</th></tr><tr><td>→s</td><td>s</td></tr></table>", "!no table"),
	reads("s is initial.\n\n| | x | y |\n|-|-|-|\n| s | $\\boxed{t}$ | s |\n| *t | s | |\n", toggle, "the text here"),
	reads("# Toggle\n```mermaid\nstateDiagram\n```\n", "!does not read a Mermaid"),
}
