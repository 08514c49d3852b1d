package format_test

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
)

func tikzPicture(body string) string { return "\\begin{tikzpicture}" + body + "\n\\end{tikzpicture}\n" }

// twoStates begins a picture with the start state p and the final state q.
const twoStates = `[->] \node[state, initial] (p) {$p$}; \node[state, accepting, right=of p] (q) {$q$};` + "\n"

// loopAndEdge is a picture with a loop at p, and an edge from p to q.
func loopAndEdge(loop, edge string) string {
	return tikzPicture(twoStates + `\path (p) edge[loop above] node {` + loop + `} () edge node {` + edge + `} (q);`)
}

func readTikZ(t *testing.T, source string, options format.Options) []*format.Document {
	t.Helper()
	docs, err := format.ReadAll(t.Context(), format.TikZ, []byte(source), options)
	if err != nil {
		t.Fatalf("%v in\n%s", err, source)
	}
	return docs
}

// outlineOf spells a machine as its kind, its states with > for a start and * for a final one, and its sorted moves.
func outlineOf(doc *format.Document) string {
	a := doc.Automaton
	var states, moves []string
	for s := range a.States() {
		name := a.Name(s)
		if a.IsStart(s) {
			name = ">" + name
		}
		if a.IsFinal(s) {
			name += "*"
		}
		states = append(states, name)
	}
	add := func(from, to fsm.State, label string) { moves = append(moves, a.Name(from)+" "+label+" "+a.Name(to)) }
	joined := func(word fsm.Word) string { return strings.Join(word, "·") }
	switch m := doc.Machine.(type) {
	case *pushdown.Machine:
		for _, r := range m.Rules() {
			add(r.From, r.To, joined(r.Read)+","+joined(r.Pop)+"/"+joined(r.Push))
		}
	case *turing.Machine:
		for _, r := range m.Rules() {
			add(r.From, r.To, r.Read+"/"+r.Write+","+r.Move.String())
		}
	case *transducer.Machine:
		for t := range a.Transitions() {
			add(t.From, t.To, t.Symbol+"/"+joined(m.MoveOutput(t.From, t.Symbol)))
		}
	default:
		for t := range a.Transitions() {
			add(t.From, t.To, "'"+t.Symbol+"'")
		}
	}
	slices.Sort(moves)
	if doc.Machine != nil {
		states = slices.Insert(states, 0, doc.Machine.Kind())
	}
	return strings.Join(states, " ") + ": " + strings.Join(moves, "; ")
}

func warningsOf(docs []*format.Document) string {
	var lines []string
	for _, doc := range docs {
		for _, note := range doc.Warnings {
			lines = append(lines, fmt.Sprintf("%d: %s", note.Line, note.Message))
		}
	}
	return strings.Join(lines, "\n")
}

// tikzCases have the machine that is wanted, and a part of the warnings, or "" for none.
var tikzCases = []struct{ name, source, want, warning string }{
	{"library", loopAndEdge("$a, b$", `$\varepsilon$`), ">p q*: p '' q; p 'a' p; p 'b' p", ""},
	{"own styles", `\tikzstyle{ring}=[circle, draw] \tikzset{goal/.style={ring, double}}` + tikzPicture(`
		\node (in) {}; \node[ring, right of=in] (a) {$q_0$}; \node[goal] at (3,0) (b) {$q_{12}$};
		\draw[-latex] (in) -- (a); \draw[->] (a) to[bend left] node[above] {\texttt{0}} (b);
		\draw[<-] (a) -- (b) node[midway] {1};`), ">q_0 q_12*: q_0 '0' q_12; q_12 '1' q_0", ""},
	{"both ways", tikzPicture(twoStates + `\draw[<->] (p) edge["a"] (q); % \draw (p) edge node {b} (q);`),
		">p q*: p 'a' q; q 'a' p", ""},
	{"start by hand", tikzPicture(`\node[state, accepting] (p) {p}; \draw[<-] (p.west) -- ++(-1,0) node {start};
		\draw (p) edge[loop] node {a} (p);`), ">p*: p 'a' p", ""},
	{"loop with another target", tikzPicture(twoStates + `\path (p) edge[loop] node {a} (q) edge node {b} (q);`),
		">p q*: p 'a' p; p 'b' q", "2: this edge names"},
	{"macros", `\newcommand{\e}{\ensuremath{\epsilon}} \def\go#1#2#3{\draw (#1) edge node {#2} (#3);}` +
		tikzPicture(twoStates+`\go{p}{\e}{q} \go q{$\#$}q`), ">p q*: p '' q; q '#' q", ""},
	{"foreach", tikzPicture(`[->] \node[state, initial, accepting] (s0) {0};
		\foreach \i [evaluate=\i as \j using int(\i-1)] in {1,...,2} {
			\node[state] (s\i) at (2*\i,0) {\i}; \draw (s\j) edge node {a} (s\i); }
		\foreach \from/\x in {s1/b, s2/c} \draw (\from) edge node {\x} (s0);`),
		">0* 1 2: 0 'a' 1; 1 'a' 2; 1 'b' 0; 2 'c' 0", ""},
	{"matrix", tikzPicture(`\matrix { \node[state, initial] (p) {p}; & \node[state, accepting] (q) {q}; \\ };
		\draw[->] (p) -- node {a} (q);`), ">p q*: p 'a' q", ""},
	{"circles and triangles", tikzPicture(`[scale=0.2]
		\draw (10,0) circle (3); \draw (10,0) node {$p$}; \draw (30,0) circle (3); \draw (30,0) node {$q$};
		\draw (30,0) circle (2.4); \draw (2,0) -- (7,0); \fill (7,0) -- (6,0.5) -- (6,-0.5);
		\draw (27,0) -- (13,0); \fill (13,0) -- (14,0.5) -- (14,-0.5); \draw (20,0.5) node[above] {$a$};`),
		">p q*: q 'a' p", "given to the edge beside it"},
	{"overlays", tikzPicture(twoStates + `\only<2->{\path (p) edge node {a} (q);} \path<3-> (q) edge node {b} (p);`),
		">p q*: p 'a' q; q 'b' p", ""},
	{"ranges", loopAndEdge(`$0,\ldots,2$`, "a--b"), ">p q*: p '0' p; p '1' p; p '2' p; p 'a' q; p 'b' q", ""},
	{"alphabet", loopAndEdge(`$\Sigma\setminus\{a\}$`, `$a|b$`), ">p q*: p 'a' q; p 'b' p; p 'b' q", "the alphabet is"},
	{"brackets", loopAndEdge(`$(, )$`, `$(0,1)$`), ">p q*: p '(' p; p '(0,1)' q; p ')' p", "as one symbol"},
	{"pushdown", loopAndEdge(`$a, Z \to AZ$ \\ $b, A \to \epsilon$`, `$\epsilon, Z / Z$`),
		"pda >p q*: p ,Z/Z q; p a,Z/A·Z p; p b,A/ p", "stack holds Z"},
	{"pushdown that reads a word", loopAndEdge(`$10, Z \to Z$`, `$\epsilon, Z \to Z$`),
		"pda >p q*: p ,Z/Z q; p 1·0,Z/Z p", "a word of 2 symbols"},
	{"Turing", loopAndEdge(`$0,1 \to R$`, `$\sqcup \to x, L$`),
		"turing >p q*: p 0/0,R p; p 1/1,R p; p ⊔/x,L q", "blank ⊔"},
	{"Mealy", strings.Replace(loopAndEdge(`a/0, c/0`, `b/1`), "accepting, ", "", 1),
		"mealy >p q: p a/0 p; p b/1 q; p c/0 p", "Mealy"},
	{"Mealy with lists", strings.Replace(loopAndEdge(`a, b/0`, `c, d/1`), "accepting, ", "", 1),
		"mealy >p q: p a/0 p; p b/0 p; p c/1 q; p d/1 q", "Mealy"},
	{"words", loopAndEdge(`$a, b$`, `$ab$`), "diagram >p q*: p '$a,b$' p; p '$ab$' q", "as a diagram"},
	{"conditions", loopAndEdge(`$x < 5$`, `go`), "diagram >p q*: p '$x<5$' p; p 'go' q", "as a diagram"},
	{"undefined macro", loopAndEdge(`\foo`, `a`), `>p q*: p '$\foo$' p; p 'a' q`, `2: \foo is not defined`},
	{"undefined command", tikzPicture(twoStates + "\n" + `\link{p}{q}`), ">p q*: ", `3: \link is not understood`},
	{"undefined node", tikzPicture(twoStates + `\path (p) edge node {a} (q)` + "\n" + `edge node {b} (r);`),
		">p q*: p 'a' q", "3: there is no node (r)"},
	{"undefined style", tikzPicture(twoStates + `\node[state, odd] (r) at (5,5) {r};`), ">p q* r: ", `"odd" is not`},
	{"no label", tikzPicture(twoStates + `\path (p) edge node {a} (q) (q) edge (p);`),
		">p q*: p 'a' q; q '' p", "has no label"},
	{"ring drawn by a style elsewhere", tikzPicture(`\node (s) {}; \node[circle, double] (p) at (1,0) {p};
		\draw[->] (s) edge (p) (p) edge[loop] node {a} (p);`), ">p*: p 'a' p", ""},
	{"final from some slide on", tikzPicture(twoStates + `\node[state, onslide={<2->{double}}] (r) at (0,2) {r};
		\path (p) edge node {a} (q) edge node {a} (r);`), ">p q* r*: p 'a' q; p 'a' r", ""},
	{"undefined font", loopAndEdge(`\sym{a,b}`, `\sym c`), ">p q*: p 'a' p; p 'b' p; p 'c' q", "choose the font"},
	{"stacked rules", loopAndEdge(`$a \to b, R \atop b \to a, L$`, `$\_ \to R$`),
		"turing >p q*: p _/_,R q; p a/b,R p; p b/a,L p", "Turing"},
	{"waypoint", tikzPicture(twoStates + `\draw[-] (p) -- (1,2); \draw (1,2) -- node {a} (q);`), ">p q*: p 'a' q", ""},
	{"shared label", tikzPicture(twoStates + `\path[bend left] (p) edge (q) (q) edge (p);
		\node at ($(p)!0.5!(q)$) {a};`), ">p q*: p 'a' q; q 'a' p", "label of both"},
	{"ifthenelse", tikzPicture(twoStates + `\foreach \x in {a, b} {
		\ifthenelse{\equal{\x}{a}}{\path (p) edge node {\x} (q);}{\path (q) edge node {\x} (p);} }`),
		">p q*: p 'a' q; q 'b' p", ""},
	{"fitted ring", tikzPicture(twoStates + `\node[draw, circle, fit=(p)] {}; \path (p) edge node {a or b} (q);`),
		">p* q*: p 'a' q; p 'b' q", "marking it final"},
	{"two labels", tikzPicture(twoStates + `\path (p) edge node[above] {a} node[below] {0} (q);`),
		">p q*: p '0' q; p 'a' q", "has 2 labels"},
	{"expression", loopAndEdge(`$(a+b)$`, `a`), "diagram >p q*: p '$(a+b)$' p; p 'a' q", "as a diagram"},
	{"long label", loopAndEdge(strings.Repeat("a,", 1500), "a"), `diagram >p q*: p '$\ldots$' p; p 'a' q`, "limit"},
	{"own environment", `\newenvironment{fa}[1][]{\begin{tikzpicture}[->, #1]}{\end{tikzpicture}}
		\begin{fa}[thick] \node[state, initial, accepting] (p) {p}; \draw (p) edge[loop] node {a} (); \end{fa}`,
		">p*: p 'a' p", ""},
}

func TestTikZPictures(t *testing.T) {
	for _, c := range tikzCases {
		t.Run(c.name, func(t *testing.T) {
			docs := readTikZ(t, c.source, format.Options{})
			if got := outlineOf(docs[0]); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
			warnings := warningsOf(docs)
			if !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
				t.Errorf("the warnings are %q, and should have %q", warnings, c.warning)
			}
		})
	}
}

func TestTikZPieces(t *testing.T) {
	source := tikzPicture(twoStates + `\node[state, initial, accepting] (r) at (0,3) {r};
		\path (p) edge node {a} (q) (r) edge[loop] node {b} ();`)
	if warnings := warningsOf(readTikZ(t, source, format.Options{})); !strings.Contains(warnings, `picture="1b"`) {
		t.Errorf("the warnings are %q", warnings)
	}
	for picture, want := range map[string]string{"1a": ">p q*: p 'a' q", "1b": ">r*: r 'b' r"} {
		if got := outlineOf(readTikZ(t, source, format.Options{Picture: picture})[0]); got != want {
			t.Errorf("picture %s is %s", picture, got)
		}
	}
}

func TestTikZHints(t *testing.T) {
	doc := readTikZ(t, tikzPicture(`[->, node distance=2cm, on grid]
		\node[state, initial above, fill=red] (p) {p}; \node[state, accepting, below right=1 and 3 of p] (q) {q};
		\node[state, left of=q] (r) {r}; \node[draw, fit=(q) (r)] {};
		\path (p) edge[bend right=20, dashed, blue] node[below] {a} (q) (q) edge[loop left] node {b} ()
			(q) edge node {a} (r);`), format.Options{})[0]
	got := fmt.Sprint(doc.Positions, doc.Drawing)
	want := "map[0:{0 0} 1:{3 -1} 2:{1 -1}] {map[0:map[color:#ff0000]] map[[0 1]:map[color:#0000ff style:dashed]] " +
		"map[0:map[arrow:above] 1:map[loop:left]] map[[0 1]:map[bend:-20 side:right] [1 2]:map[bend:0]] " +
		"[{[1 2] map[]}] []}"
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func includeFrom(files map[string]string) func(string) ([]byte, error) {
	return func(name string) ([]byte, error) {
		if text, found := files[name]; found {
			return []byte(text), nil
		}
		return nil, fs.ErrNotExist
	}
}

func TestTikZDocument(t *testing.T) {
	source := `\usepackage{tikz, course} \input{chapter}` + "\n% " + tikzPicture("")[:19] + "\n" +
		tikzPicture(`\draw (0,0) rectangle (1,1);`) +
		`\begin{verbatim}` + loopAndEdge("x", "x") + `\end{verbatim}` +
		`\def\again{\again\again}` + tikzPicture(`\again`) +
		`\begin{figure}` + loopAndEdge(`\zero`, "b") + `\caption{One}\label{fig:one}\end{figure}`
	options := format.Options{Include: includeFrom(map[string]string{
		"course.sty":  `\newcommand\zero{0}`,
		"chapter.tex": "\n" + loopAndEdge("c", `\oops`) + `\input{chapter}`,
	})}
	docs := readTikZ(t, source, options)
	if len(docs) != 2 || docs[0].Picture != "3" || docs[1].Picture != "4" {
		t.Fatalf("got %d machines, and want pictures 3 and 4", len(docs))
	}
	for _, want := range []string{
		"picture 2: it is not read", "1 of 4 pictures is no automaton", "in a circle",
		`1: chapter.tex:3: picture 4: \oops`,
	} {
		if !strings.Contains(warningsOf(docs), want) {
			t.Errorf("%q is not among\n%s", want, warningsOf(docs))
		}
	}
	for _, options.Picture = range []string{"3", "fig:one"} {
		if got := outlineOf(readTikZ(t, source, options)[0]); got != ">p q*: p '0' p; p 'b' q" {
			t.Errorf("picture %s is %s", options.Picture, got)
		}
	}
	for picture, want := range map[string]string{
		"1": "is no automaton", "2": "limit", "0": "from 1 to 4", "5": "from 1 to 4", "fig:on": "fig:one",
	} {
		options.Picture = picture
		_, err := format.ReadAll(t.Context(), format.TikZ, []byte(source), options)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("picture %s: got %v, and want %q", picture, err, want)
		}
	}
}

func TestTikZLimits(t *testing.T) {
	options := format.Options{Include: includeFrom(map[string]string{"self.tex": `\input{self}\input{self}`})}
	for _, body := range []string{
		`\def\a{\a}\a`,
		`\def\a#1{\a{#1#1}}\a x`,
		`\def\a{ edge (p) \a}\path (p) \a;`,
		`\tikzset{a/.style={a, a}} \node[a] {};`,
		`\foreach \i in {1,...,99999} {}`,
		`\foreach \i in {1,...,999} \foreach \j in {1,...,999} \foreach \k in {1,...,999} {\relax}`,
		`\input{self}`,
		strings.Repeat("{", 1000) + strings.Repeat("}", 1000),
	} {
		_, err := format.ReadAll(t.Context(), format.TikZ, []byte(tikzPicture(twoStates+body)), options)
		if err == nil || !strings.Contains(err.Error(), "limit") {
			t.Errorf("%.40s: got %v, and want a limit", body, err)
		}
	}
}

func FuzzTikZ(f *testing.F) {
	for _, c := range tikzCases {
		f.Add(c.source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		options := format.Options{Include: includeFrom(map[string]string{"self.tex": source})}
		docs, err := format.ReadAll(t.Context(), format.TikZ, []byte(source), options)
		if err == nil && (len(docs) == 0 || docs[0].Automaton.NumStates() == 0) {
			t.Error("there is neither an error nor a machine")
		}
	})
}
