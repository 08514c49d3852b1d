package dsl_test

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
	"fsmfig/render"
)

func runAmong(t *testing.T, name string, files map[string]string) (*dsl.Program, error) {
	t.Helper()
	read := func(path string) ([]byte, error) {
		if text, found := files[path]; found {
			return []byte(text), nil
		}
		return nil, fs.ErrNotExist
	}
	return dsl.Run(t.Context(), name, []byte(files[name]), dsl.Config{ReadFile: read})
}

func encodeFirst(t *testing.T, program *dsl.Program, f render.Format) string {
	t.Helper()
	drawing, _, err := program.Figures[0].Draw(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	frames, err := drawing.Encode(f)
	if err != nil {
		t.Fatal(err)
	}
	return string(frames[0])
}

// throughTikZ draws a source's first figure, and reads that back.
func throughTikZ(t *testing.T, source string, f render.Format) (original, back *dsl.Program) {
	t.Helper()
	original, err := runAmong(t, "a.fsm", map[string]string{"a.fsm": source})
	if err != nil {
		t.Fatalf("%v in\n%s", err, source)
	}
	back, err = runAmong(t, "a.tex", map[string]string{"a.tex": encodeFirst(t, original, f)})
	if err != nil {
		t.Fatalf("%v in the TikZ of\n%s", err, source)
	}
	return original, back
}

func oneOf(r *rand.Rand, choices ...string) string { return choices[r.IntN(len(choices))] }

// decoratedAutomaton writes a random automaton with hints that change how its TikZ is spelt.
func decoratedAutomaton(r *rand.Rand) string {
	names := []string{"p", "q0", `"{p,q}"`, "even", `"$\hat q$"`, `"a_b & c%"`, `"жук"`}[:2+r.IntN(6)]
	symbols := []string{
		"a", "b", "0", "eps", `"#"`, `"_"`, `"%"`, `"{"`, `"("`, `")"`, `","`, `"a,b"`, "α", "ж", "é", "x_1", "go",
		"a..f", `"$"`, `"/"`, `"&"`, `"\\"`, `"~"`, `"<"`, `"-"`, `"|"`,
	}
	var out strings.Builder
	fmt.Fprintf(&out, "nfa M {\nstart p, %s; final %s\n", oneOf(r, names...), oneOf(r, names...))
	for _, name := range names {
		look := oneOf(r, "shape=circle", "shape=box", "shape=dot", "shape=none", "color=red", "style=dashed",
			"style=wavy", `note="n"`, "appear=2", "highlight=2", `output="1"`)
		fmt.Fprintf(&out, "state %s [%s]\n", name, look)
	}
	for _, from := range names {
		for _, to := range names {
			if r.IntN(len(names)) < 2 {
				look := oneOf(r, "style=solid", "style=solid", "style=wavy", "style=bold", "color=blue", "appear=2")
				label := oneOf(r, symbols...) + ", " + oneOf(r, symbols...)
				fmt.Fprintf(&out, "%s -> %s : %s [%s]\n", from, to, label, look)
			}
		}
	}
	out.WriteString(oneOf(r, "", `group p, q0 [label="$M_1$"]`, `note "free text"`) + "\n}\n")
	options := oneOf(r, "theme=print", "theme=dark", "font=sans", "steps=true", "finals=arrow", "stack=true",
		"direction=down", `start_text="go"`, "width=5cm", "layout=circle")
	return out.String() + "figure [" + options + "] { M }"
}

func checkIsomorphic(t *testing.T, source string, original, back *dsl.Program) {
	t.Helper()
	if back.Automaton("M") == nil {
		t.Errorf("%s\nreads back as no finite automaton: %v", source, back.Warnings)
		return
	}
	verdict, err := fsm.Isomorphic(t.Context(), original.Automaton("M"), back.Automaton("M"))
	if err != nil || verdict.Reason != "" {
		t.Errorf("%s\nreads back otherwise: %v %v\n%v", source, verdict.Reason, err, back.Warnings)
	}
}

func TestOwnTikZReadsBackIsomorphic(t *testing.T) {
	for seed := range 60 {
		source := decoratedAutomaton(specimen.Seeded(seed))
		original, back := throughTikZ(t, source, []render.Format{render.TikZ, render.TeX}[seed%2])
		checkIsomorphic(t, source, original, back)
	}
}

func TestOwnShorthandsReadBack(t *testing.T) {
	var scattered []string
	for i := range 40 {
		scattered = append(scattered, fmt.Sprint("s_", 3*i))
	}
	for _, source := range []string{
		`nfa M { alphabet a, b, c; start p; final q; p -> p : Σ; p -> q : not a, b; q -> q : c; q -> p : else }`,
		`nfa M { start p; final q; p -> q : ` + strings.Join(scattered, ", ") + ` }`,
		`nfa M { start p; final q; p -> q : "eps", "a-z", eps }`,
		`M = thompson(/(a|b)*c/)`,
		`M = determinize(thompson(/(a|b)*abb/))`,
		`M = minimize(/abcab/); figure [steps=true] { run(M, "abc") }`,
	} {
		original, back := throughTikZ(t, source, render.TikZ)
		checkIsomorphic(t, source, original, back)
	}
}

func TestOwnMachinesReadBack(t *testing.T) {
	for _, source := range []string{
		`mealy M { start p; p -> q : a/0, b/1; q -> p : a/eps }`,
		`moore M { start p; state p [output=0]; state q [output=1]; p -> q -> p : a }`,
		`pda M { start p; final f; stack Z; p -> p : a, Z / A Z; p -> p : a, A / A A; p -> f : b, A / eps }`,
		`turing M { start p; final f; blank _; p -> f : a / b, R; p -> p : _ / a, L }`,
		`buchi M { start p; final q; p -> p : a, b; p -> q -> q : a }`,
		`diagram M { start p; p -> q : "$x\geq 2$"; q -> p : go }`,
	} {
		original, back := throughTikZ(t, source, render.TeX)
		var texts []string
		for _, program := range []*dsl.Program{original, back} {
			result, err := program.Eval(t.Context(), "M", "json")
			if err != nil {
				t.Fatal(err)
			}
			texts = append(texts, string(result.Text))
		}
		if texts[0] != texts[1] {
			t.Errorf("%s reads back as\n%s\nand not\n%s", source, texts[1], texts[0])
		}
	}
}

const pictureOfOneMove = `\begin{tikzpicture}[->]
	\node[state, initial] (p) {$p$}; \node[state, accepting] (q) at (0,-3) {$q$};
	\path (p) edge[bend left=50] node {%s} (q);
\end{tikzpicture}`

func TestLoadingPictures(t *testing.T) {
	files := map[string]string{
		"book/notes.tex": fmt.Sprintf(pictureOfOneMove, "a") + `\begin{tikzpicture}\end{tikzpicture}` +
			`\begin{figure}` + fmt.Sprintf(pictureOfOneMove, `\bee`) + `\label{fig:b}\end{figure}`,
		"main.tex": `\newcommand\bee{b}`,
		"one.fsm": `assert equivalent(load("book/notes.tex", picture=1), /a/)
			assert equivalent(load("book/notes.tex", picture=3, macros="main.tex"), /b/)
			set macros="main.tex"
			assert equivalent(load("book/notes.tex", picture="fig:b"), /b/)`,
		"all.fsm":   `A = load("book/notes.tex")`,
		"wrong.fsm": `A = load("one.fsm", picture=1)`,
	}
	if _, err := runAmong(t, "one.fsm", files); err != nil {
		t.Error(err)
	}
	for name, want := range map[string]string{"all.fsm": "picture=1", "wrong.fsm": "is none"} {
		if _, err := runAmong(t, name, files); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, and want %q", name, err, want)
		}
	}
	program, err := runAmong(t, "book/notes.tex", files)
	if err != nil || len(program.Figures) != 2 || program.Figures[1].Name != "3" || program.Automaton("M3") == nil {
		t.Errorf("want the figures 1 and 3, and got %v, %v", program, err)
	}
}

func TestBendsHoldOnlyWithTheirPositions(t *testing.T) {
	for layout, isBent := range map[string]bool{"source": true, "auto": false} {
		program, err := runAmong(t, "a.fsm", map[string]string{
			"a.fsm": `figure [layout=` + layout + `] { load("a.tex") }`,
			"a.tex": fmt.Sprintf(pictureOfOneMove, "a"),
		})
		if err != nil {
			t.Fatal(err)
		}
		if strings.Contains(encodeFirst(t, program, render.TikZ), "bend left=50") != isBent {
			t.Errorf("with layout=%s, the bend should be kept: %v", layout, isBent)
		}
	}
}
