package format_test

// overABC has the states p and q, the alphabet a, b and c, and these transitions.
func overABC(moves string) string {
	return `{"states": ["p", "q"], "sigma": ["a", "b", "c"], "initial": "p", "accepting": ["q"], "delta": ` +
		moves + "}"
}

const notStrict = "not strict JSON"

var looseJSONReadings = []reading{
	reads(overABC("[ // it's one\n['p', 'a', 'q'], /* and\nno more */ ]"), on("a"), notStrict),
	reads(`{initial: 'p', accepting: ['q'], delta: {p: {'"': 'q', '\'': 'q', "//": "q", 0: 'q', b: None}}}`,
		on("0", `"`, "'", "//"), notStrict),
	reads(overABC(`[["p", "a", q]]`), "!this is not JSON"),
	reads(overABC(`[[0, "a"], [null, ["b", "c"]]]`), ">p *q | p 'a' q, q 'b' q, q 'c' q", "from a row's state"),
	reads(overABC(`[[0, 0], ["a", 0]]`), on("a"), "from a column's state"),
	reads(overABC(`{"p": {"other": "q", "a": "p"}}`), ">p *q | p 'a' p, p 'b' q, p 'c' q", "alphabet's symbols"),
	reads(overABC(`{"p": {"[^a-b]": "p", "else": "q"}}`), ">p *q | p 'a' q, p 'b' q, p 'c' p", "alphabet's symbols"),
	reads(`{"initial": "p", "accepting": ["q"], "delta": {"p": [["q", "-"], ["q", ""], ["q", "+"]], "q": []}}`,
		">p *q | p '' q, p '+' q, p '-' q"),
	reads(`{"initial": "p", "accepting": ["q"], "delta": {"p": [["q", "-"]], "q": []}}`, ">p *q | ", "leads nowhere"),
	reads(`{"sigma": ["a", "$"], "initial": "p", "accepting": ["q"], "delta": {"p": {"$": "q"}}}`, on("$"), "for ε"),
	reads(`{"sigma": ["a", "$"], "initial": "p", "accepting": ["p"], "delta": {"p": {"$": "p"}}}`, ">*p | p '$' p"),
	reads(overABC(`{"p": {"Σ": "q"}}`), on("a", "b", "c"), "alphabet's symbols"),
	reads(`{"sigma": ["other", "a"], "initial": "p", "accepting": ["q"], "delta": {"p": {"other": "q"}}}`, on("other")),
}
