package typeset

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"fsmfig/internal/texmacro"
)

func tex(t Text) string {
	return new(Setter).Set(11, t).TeX(func(*Outline) string { return "?" })
}

func TestNamesAreMathematics(t *testing.T) {
	for name, want := range map[string]string{
		"q0": "$q_{0}$", "q_0": "$q_{0}$", "q12'": "$q_{12}'$", "a": "$a$", "even": "even", "007": "$007$",
		"{p,q1}": `$\{p,q_{1}\}$`, "50%": `50\%`, `$\hat x^2$`: `$\hat{x}^{2}$`, "∅": `$\emptyset$`,
		"0_L": "$0_{L}$", "q'_0": "$q_{0}'$", "p_{1b}": "$p_{1b}$", "p_1b": "$p_{1b}$", "q_{1,2}": "$q_{1,2}$",
		"q_{i-1}'": "$q_{i-1}'$", "q1^a": "$q_{1}^{a}$", "q_even": `$q_{\mathrm{even}}$`,
		"{q_{1,2}, 0_R}": `$\{q_{1,2},0_{R}\}$`, "even_{2}": `$\mathrm{even}_{2}$`,
		"send(x,y)": `$\mathrm{send}(x,y)$`, "send(x)": `$\mathrm{send}(x)$`,
		"(p0,⊥)":   `$(p_{0},\bot )$`,
		"wait_ack": `wait\_ack`, "q_0_1": `q\_0\_1`, "q_": `q\_`, "don't": "don't", "a b": "a b",
		"a^": `a\textasciicircum{}`, `q_{\x}`: `q\_\{\textbackslash{}x\}`,
	} {
		if got := Name(name); tex(got) != want || !strings.Contains(name, "$") && got.String() != name {
			t.Errorf("%s is set as %s and spelt %s, want %s", name, tex(got), got, want)
		}
	}
	if got := tex(Prose("$5 or $6, and $x$")); got != `\$5 or \$6, and $x$` {
		t.Error(got)
	}
}

func TestOnlyACommaOutsideBracketsMakesAList(t *testing.T) {
	for name, want := range map[string]bool{
		"a,b": true, ",": true, "f(x),y": true, "send(x,y)": false, "q_{1,2}": false, "x $a,b$": false, "a": false,
	} {
		if IsList(name) != want {
			t.Errorf("IsList(%q) is %v", name, !want)
		}
	}
}

func TestMathematics(t *testing.T) {
	for _, c := range []struct{ source, plain, tex string }{
		{`$\text{a{b}c}$`, "abc", "abc"},
		{`x $\hat\text{}$`, "x ", `x $\hat{}$`},
		{`$\text{if $x\}$ \& so}$`, "if x} & so", `$\mathrm{if}\mbox{ }x\}\mbox{ \& }\mathrm{so}$`},
		{`$\frac12$`, "1/2", `${\frac{1}{2}}$`},
		{`${n+1 \over 2}$`, "(n+1)/2", `${\frac{n+1}{2}}$`},
		{`$\texttt{a\_\#}$`, "a_#", `$\mbox{\texttt{a\_\#}}$`},
		{`$\mathtt{0,1}$`, "0,1", `$\mbox{\texttt{0}},\mbox{\texttt{1}}$`},
		{`$\textbf{go \emph{on}}$`, "go on", `$\mbox{\textbf{go }}\mbox{\textit{on}}$`},
		{`${\bf x}y$`, "xy", `$\mathbf{x}y$`},
		{`$\textcolor{red!50}{a}b$`, "ab", `${\textcolor[HTML]{FF8080}{a}}b$`},
		{`$1\pmod 3$`, "1 (mod 3)", `$1\mskip8mu (\mathrm{mod}\mskip5mu 3)$`},
		{`$a\not=b\not\in c$`, "a≠b∉c", `$a\neq b\notin c$`},
		{`$\Box\triangleright\leadsto\textvisiblespace$`, "□▷⇝␣",
			`$\mbox{?}\triangleright \mathrel{\mbox{?}}\mbox{\textvisiblespace{}}$`},
		{`$\smaller a\hspace{0.5em}b\hspace*{\fill}\vphantom{X}$`, "a b", `$a\mskip9mu b$`},
		{`$\sqrt2\sqrt{n+1}$`, "√2√(n+1)", `${\sqrt{2}}{\sqrt{n+1}}$`},
		{`$\sqrt[3]x$`, "^3√x", `${}^{3}\mskip-8mu {\sqrt{x}}$`},
		{`$\rule{.3em}{.075em}\rule{0pt}{2ex}$`, "_", `${\rule[0.000em]{0.300em}{0.075em}}$`},
		{`$\rule[-1em]{99cm}{9em}$`, "■", `${\rule[-1.000em]{10.000em}{9.000em}}$`},
		{`$a\phantom{bc}d$`, "a d", `$a{\hphantom{bc}}d$`},
		{`$\mathmakebox[\widthof{$x$}][c]{\cmdkl{a}}\sfrac12$`, "a1/2", `$a{\frac{1}{2}}$`},
		{`$\left.a\right|$`, "a|", `$a|$`},
		{`$\binom{0}{1}$`, "(0; 1)", ""},
		{`$\begin{bmatrix}0&x\\[2pt]1&y\\\end{bmatrix}$`, "[0 x; 1 y]", ""},
		{`$\left[\begin{array}{@{}c@{}}0\\1\end{array}\right]$`, "[0; 1]", ""},
		{`$\substack{a\\b}$`, "a; b", ""},
		// The language makes one backslash of two.
		{`$\begin{matrix}0\1 \ x\y\\bot\\end{matrix}$`, "0; 1; x; y; ⊥", ""},
		{`$\begin{matrix}a\ b \\ \#\\\top\end{matrix}$`, "a b; #; ⊤", ""},
	} {
		got := Prose(c.source)
		written := tex(got)
		if got.String() != c.plain || c.tex != "" && written != c.tex || got.problems != nil {
			t.Errorf("%s is %q and %s, with the problems %q", c.source, got, written, got.problems)
		}
	}
}

func TestWhatIsNotUnderstoodIsNamed(t *testing.T) {
	var macros texmacro.Set
	if err := macros.Read(`\def\ever{\ever}\def\evil{\input{x}}`); err != nil {
		t.Fatal(err)
	}
	for source, want := range map[string]string{
		`\textcolor{mauve}x`: `"mauve" is not a colour`, `\begin{tikzcd}a\end{tikzcd}`: "tikzcd is not an environment",
		`\begin{matrix}a`: `has no \end`, `\text{a`: "never closed", `\ever`: `\ever is nested`,
		`\evil`: `\input is not a command`, `\text{\foo}`: `\foo is not a command`,
	} {
		if problems := (Parser{Macros: &macros}).Math(source).problems; !strings.Contains(fmt.Sprint(problems), want) {
			t.Errorf("%s has the problems %q, want %s", source, problems, want)
		}
	}
}

func TestLinesKeepTheirBreaksAndStayApart(t *testing.T) {
	var s Setter
	text := Parser{}.Label("q1\nq2")
	if b := s.Set(10, s.Wrap(10, 100, text)...); b.Lines() != 2 || b.Plain != "q1\nq2" || b.Drop != 12 {
		t.Errorf("%d lines, %v apart: %q", b.Lines(), b.Drop, b.Plain)
	}
	if b := s.Set(10, text.OneLine()); b.Lines() != 1 || b.Plain != "q1 q2" {
		t.Errorf("%d lines: %q", b.Lines(), b.Plain)
	}
	vector := Math(`\begin{pmatrix}0\\1\end{pmatrix}`)
	if b := s.Set(10, vector, vector); b.Drop <= s.Set(10, vector).Ink.Size().Y || b.Plain != "(0; 1)\n(0; 1)" {
		t.Errorf("two vectors are %v apart: %q", b.Drop, b.Plain)
	}
}

func TestWrappedLinesFitAndLoseNothing(t *testing.T) {
	var s Setter
	text := Prose("Several words of a caption, and then $a,b,c$ in mathematics")
	whole := s.Set(11, text)
	wrapped := s.Set(11, s.Wrap(11, 100, text)...)
	inked := func(b Block) int { return len(slices.DeleteFunc(b.Glyphs, Glyph.Blank)) }
	isWhole := inked(wrapped) == inked(whole) && wrapped.Plain == whole.Plain
	if wrapped.Width > 100 || wrapped.Lines() < 3 || !isWhole {
		t.Errorf("%d lines, %.0f wide: %q", wrapped.Lines(), wrapped.Width, wrapped.Plain)
	}
}

var (
	command   = regexp.MustCompile(`\\([a-zA-Z]+|.)`)
	ownOutput = regexp.MustCompile(
		`^(text[a-z]+|math(rm|bf|cal|bin|rel|open|op)|mbox|scriptsize|mskip|prime|ensuremath|char|dots|` +
			`ss|ae|AE|oe|OE|nobreakspace|left|right|bigl|bigr|frac|limits|not|scriptstyle|hspace|kern|raise|hbox|` +
			`sqrt|rule|hphantom|.)$`)
	// Our own arrays, and the ampersands between their cells.
	arrayParts = regexp.MustCompile(`\\renewcommand\{\\arraystretch\}\{[0-9.]+\}\\begin\{array\}|\\end\{array\}`)
)

// FuzzMath looks for a panic, and for text that reaches TeX as a command or unbalances it.
func FuzzMath(f *testing.F) {
	for _, seed := range []string{
		`$q_{0}^{\alpha}'$`, `$\input{x}$ %`, `$\hat{\mathcal A}\text{a b}$`, `{p,q}`, `$}{$`, `$x^^M_$`, `\$ $\$`,
		`\left[\begin{array}{l}\frac1{2\atop3}&\not<\\\end{array}\right.`, `\texttt{\color{red}$a$\bf~}\overset ab`,
		`\sqrt[n]{\phantom x\rule[1pt]{1em}{2ex}}`,
		"q'_{1,a}^2(x)", `x $\hat\text{}$`, "שָׁ (1 $\\text{لا x}_2$ \u202e%",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		for _, text := range []Text{Name(source), Prose(source), Math(source), Name(source).Primed("'4")} {
			var s Setter
			if b := s.Set(11, s.Wrap(11, 50, text)...); math.IsNaN(b.Width + b.Ink.Size().Y) {
				t.Fatalf("%q has no size", source)
			}
			out := tex(text)
			if strings.ContainsFunc(out, func(r rune) bool { return unicode.IsControl(r) || r > unicode.MaxASCII }) {
				t.Fatalf("%q becomes %q", source, out)
			}
			if arrayParts.MatchString(out) {
				out = strings.NewReplacer("}&{", "}{", "}&\\", "}\\").Replace(arrayParts.ReplaceAllString(out, ""))
			}
			for _, match := range command.FindAllStringSubmatch(out, -1) {
				_, isSymbol := mathSymbols().byCommand[match[1]]
				if _, isAccent := accents[match[1]]; !isSymbol && !isAccent && !ownOutput.MatchString(match[1]) {
					t.Fatalf("%q lets %s through in %s", source, match[0], out)
				}
			}
			bare := command.ReplaceAllString(out, "x")
			balanced := strings.Count(bare, "{") == strings.Count(bare, "}") && strings.Count(bare, "$")%2 == 0
			if !balanced || strings.ContainsAny(bare, "%#&\n") || strings.Contains(bare, "^^") {
				t.Fatalf("%q becomes %s", source, out)
			}
		}
	})
}

func TestASetInProseStaysOnOneLine(t *testing.T) {
	var s Setter
	for width := 50.0; width < 200; width += 5 {
		for _, line := range s.Wrap(11, width, Prose("Both {a, c} and then (p, q) are the same as {b, d, e} is")) {
			depth := 0
			for _, a := range line.atoms {
				depth += a.nesting()
			}
			if depth != 0 {
				t.Errorf("at %v pt a line ends within brackets", width)
			}
		}
	}
}
