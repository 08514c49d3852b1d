package dsl_test

import (
	"io/fs"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

var macroFiles = map[string]string{
	"paper/defs.tex":  `\newcommand{\st}[1]{q_{#1}} \def\go{\alpha} \definecolor{own}{HTML}{123456} \endinput`,
	"paper/more.sty":  `\DeclareMathOperator{\rank}{rk} \def\run{\input{x}}`,
	"paper/open.tex":  "\n\\newcommand{\\a}{",
	"paper/prose.tex": `\input{defs}`,
}

// withMacros runs a source beside the macro files, and lists those that it reads.
func withMacros(t *testing.T, source string, set render.Options) (p *dsl.Program, read []string, err error) {
	t.Helper()
	readFile := func(path string) ([]byte, error) {
		read = append(read, path)
		if text, exists := macroFiles[path]; exists {
			return []byte(text), nil
		}
		return nil, fs.ErrNotExist
	}
	p, err = dsl.Run(t.Context(), "paper/x.fsm", []byte(source), dsl.Config{Set: set, ReadFile: readFile})
	return p, read, err
}

func TestMacrosReachEveryText(t *testing.T) {
	p, read, err := withMacros(t, `set macros = ("defs.tex", "more.sty")
		dfa A { start "$\st0$"; "$\st0$" -> r : "$\go$"; state r [label="$\st1$", note="$\textcolor{own}{\st2}$"] }
		figure "$\rank A$" { A "$\st3\run$", transition_table(A) }
		figure { A }`, nil)
	if err != nil || len(read) != 2 {
		t.Fatalf("%v, after reading %q", err, read)
	}
	drawing, warnings, err := p.Figures[0].Draw(t.Context())
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0].Message, `\input is not a command`) {
		t.Fatal(err, warnings)
	}
	tikz := string(testkit.Must(drawing.Encode(render.TikZ))[0])
	for _, want := range []string{"q_{0}", "q_{1}", "{123456}{q_{2}}", "q_{3}", `\alpha`, `\mathrm{rk}`} {
		if !strings.Contains(tikz, want) {
			t.Errorf("%s is missing from\n%s", want, tikz)
		}
	}
	if strings.Contains(tikz, `\input`) {
		t.Error("a macro's command reaches TeX")
	}
}

func TestFaultsInMacroFiles(t *testing.T) {
	const automaton = "dfa A { start p }\n"
	for file, want := range map[string]string{
		"gone.tex":  "x.fsm:2:16: cannot read the macros in paper/gone.tex",
		"open.tex":  `paper/open.tex: the \newcommand on line 2 is never closed`,
		"prose.tex": "paper/prose.tex defines no macro",
	} {
		p, _, err := withMacros(t, automaton+`figure [macros="`+file+`"] { A }`, nil)
		if err == nil {
			err = p.Warnings
		}
		if !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", file, err, want)
		}
	}
	p, _, err := withMacros(t, automaton, render.Options{"macros": "defs.tex"})
	if err != nil || len(p.Figures[0].Macros) != 1 {
		t.Errorf("the run's own macros= is lost: %v", err)
	}
}
