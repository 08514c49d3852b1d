package texmacro

import (
	"fmt"
	"strings"
	"testing"
)

const paper = `\documentclass{article}
% \newcommand{\eps}{commented out}
\newcommand{\eps}{\varepsilon}
\newcommand*\st [1] {q_{#1}} % 50% of a comment
\newcommand{\move}[3][R]{#2/#3,%
   #1}
\providecommand{\eps}{e}\providecommand{\blank}{\Box}
\def\pair#1#2{\langle#1,#2\rangle}
\def\upto#1.{#1}
\DeclareMathOperator*{\rank}{rk}
\DeclarePairedDelimiter\abs{\lvert}{\rvert}
\NewDocumentCommand{\run}{O{0} m}{#2^{#1}}
\let\old\phi \let\phi=\varphi \let\varphi\old
\newcommand{\percent}{\%}
\knowledgenewrobustcmd\size[1]{\cmdkl{|#1|}}
\newenvironment{local}[1]{\def\eps{inner}}{}
\iffalse \ifx a b \fi \def\eps{hidden} \fi
\def\ever{\ever}\def\twice#1{#1#1}
\definecolor{brand}{RGB}{0, 102, 255}\colorlet{pale}{brand!50}
\begin{document}
\verb|\def\eps{| \begin{verbatim}\def\eps{shown\end{verbatim}
\renewcommand{\blank}{\sqcup}
\end{document}`

func read(t *testing.T, source string) *Set {
	t.Helper()
	var s Set
	if err := s.Read(source); err != nil {
		t.Fatal(err)
	}
	return &s
}

func TestMacrosExpandAsInTeX(t *testing.T) {
	for _, source := range []string{paper, strings.ReplaceAll(paper, "\n", "\r\n")} {
		s := read(t, source)
		for text, want := range map[string]string{
			`\eps x`:             `\varepsilon x`,
			`\epsilon  50%`:      `\epsilon  50%`,
			`\st0\st{\st {i+1}}`: `q_{0}q_{q_{i+1}}`,
			`\move a\blank`:      `a/\sqcup,R`,
			`\move[{]}]{a}{b}`:   `a/b,{]}`,
			`\pair a{\eps}`:      `\langle a,\varepsilon\rangle`,
			`\rank\abs{w}`:       `\operatorname{rk}\lvert w\rvert`,
			`\run r\run[1]{s}`:   `r^{0}s^{1}`,
			`\phi\varphi`:        `\varphi\phi`,
			`\size w`:            `\cmdkl{|w|}`,
			`\percent`:           `\%`,
		} {
			if got, err := s.Expand(text); got != want || err != nil {
				t.Errorf("%s is %s (%v), want %s", text, got, err, want)
			}
		}
	}
}

func TestFaultsNameTheMacro(t *testing.T) {
	s := read(t, paper)
	for text, want := range map[string]string{
		`\ever`:        `\ever is nested past the limit of 50`,
		`\twice\twice`: `\twice expands past the limit`,
		`{\st}`:        `\st lacks an argument`,
		`\pair{a}{b`:   `\pair lacks an argument`,
		`\upto 3.`:     `\upto takes its arguments in a way`,
		strings.Repeat(`\twice{`, 30) + "x" + strings.Repeat("}", 30): `\twice expands past the limit`,
	} {
		if _, err := s.Expand(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
	err := new(Set).Read("\\def\\a{}\n\\newcommand\n{\\b}{\\hat{b}\n")
	if err == nil || err.Error() != `the \newcommand on line 2 is never closed` {
		t.Error(err)
	}
}

func TestColoursAreXcolors(t *testing.T) {
	s := read(t, paper)
	for given, want := range map[[2]string]string{
		{"", "green"}: "00ff00", {"", "ForestGreen"}: "228b22", {"", "red!50!black"}: "800000", {"", "pale"}: "80b3ff",
		{"HTML", "12AB34"}: "12ab34", {"gray", "0.2"}: "333333", {"cmyk", "1,0,0,0.2"}: "00cccc",
		{"", "nothing"}: "", {"", "red!200"}: "", {"rgb", "1,NaN,0"}: "", {"rgb", "1,0"}: "", {"wave", "500"}: "",
	} {
		got := ""
		if c, known := s.Color(given[0], given[1]); known {
			got = fmt.Sprintf("%02x%02x%02x", c.R, c.G, c.B)
		}
		if got != want {
			t.Errorf("%q is %q, want %q", given, got, want)
		}
	}
}

// FuzzExpand looks for a panic, a hang, or a result past the budget.
func FuzzExpand(f *testing.F) {
	f.Add(paper, `\move[L]{\st1}\eps \twice{\pair ab}`)
	f.Add(`\def\a#1{\a{#1#1}}\newcommand\b[1][\b]{#1#2##}\let\c`, `\a x\b`)
	f.Fuzz(func(t *testing.T, source, text string) {
		var s Set
		_ = s.Read(source) // what came before a fault is still defined
		s.Color("", text)
		expanded, err := s.Expand(text)
		// Spelling may put a pair of braces after a token.
		most := 3 * (leastBudget + (budgetPerByte+1)*len(text))
		if n := len(tokenize(expanded)); err == nil && n > most {
			t.Errorf("%d bytes became %d tokens", len(text), n)
		}
	})
}
