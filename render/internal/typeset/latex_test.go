package typeset

import (
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/internal/texsymbol"
)

// everySymbol returns a formula for each command that stands for a character or an accent.
func everySymbol() []string {
	var formulas []string
	for _, name := range slices.Sorted(maps.Keys(mathSymbols().byCommand)) {
		formulas = append(formulas, `a\`+name+` b_\`+name+` \texttt{\`+name+`}`)
	}
	for _, name := range slices.Sorted(maps.Keys(texsymbol.Text)) {
		formulas = append(formulas, `\`+name)
	}
	for _, name := range slices.Concat(slices.Sorted(maps.Keys(accents)), slices.Sorted(maps.Keys(mathAlphabets))) {
		formulas = append(formulas, `\`+name+"{Ab1}")
	}
	return formulas
}

func TestTheEmbeddedFontsHaveEverySymbol(t *testing.T) {
	useFonts(t, t.TempDir())
	for _, source := range everySymbol() {
		for _, sans := range []bool{false, true} {
			s := Setter{Sans: sans}
			if s.Set(11, Math(source)); s.Warnings != nil {
				t.Errorf("%s: %s", source, s.Warnings)
			}
		}
	}
}

var measuredFormulas = []string{
	`\frac{1}{2}`, `\frac{a+b}{c_1}`, `\binom{0}{1}`, `{a \atop b}`, `p\xrightarrow{ab}q`, `a\not\prec b`,
	`\begin{pmatrix}0\\1\end{pmatrix}`, `\begin{bmatrix}0&10\\1&x\\0&0\end{bmatrix}`,
	`\left[\begin{smallmatrix}0\\1\end{smallmatrix}\right]`, `\begin{cases}a&x>0\\b\end{cases}`,
	`\texttt{push(\#)}`, `\textbf{stop}`, `\textit{idle}`, `\mathsf{req}`, `n\equiv 1\pmod{3}`, `\sum_i x_i`,
	`\underset{k}{\max}\,\textcolor{red}{a}`, `\diamond\,\sharp`,
	`\sqrt{2}`, `\sqrt[3]{n+1}`, `\sqrt{\frac{a}{b}}`, `a\phantom{bc}d`, `\rule[-2pt]{2em}{1em}`, `x_{\rule{2em}{1pt}}`,
	`(a,\rightarrow)(b,\leftarrow)`, `(a+,b+)`,
}

// Plain LaTeX must take every symbol, and give a formula the room that the layout has left for it.
func TestLaTeXAgrees(t *testing.T) {
	testkit.NeedTeX(t)
	t.Parallel()
	var document strings.Builder
	document.WriteString(`\documentclass[11pt]{article}\usepackage{xcolor}\begin{document}` + "\n")
	for _, source := range everySymbol() {
		fmt.Fprintf(&document, "\\setbox0\\hbox{%s}\n", tex(Math(source)))
	}
	for _, source := range measuredFormulas {
		fmt.Fprintf(&document, `\setbox0\hbox{%s}\typeout{^^Jsize \the\wd0 \the\ht0 \the\dp0}`+"\n", tex(Math(source)))
	}
	document.WriteString(`\end{document}`)
	folder := t.TempDir()
	testkit.Write(t, folder, "main.tex", document.String())
	log := testkit.Run(t, folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex")

	sizes := regexp.MustCompile(`size (.*)pt(.*)pt(.*)pt`).FindAllStringSubmatch(log, -1)
	for i, source := range measuredFormulas {
		const tolerance = 2.5 // points, less than the gap between a label and its edge
		b := new(Setter).Set(11, Math(source))
		for k, ours := range []float64{b.Width, b.height(), b.depth()} {
			if theirs := testkit.Must(strconv.ParseFloat(sizes[i][k+1], 64)); math.Abs(theirs-ours) > tolerance {
				t.Errorf("%s has the %s; ours has %.1f in place of %.1f", source, sizes[i][0], ours, theirs)
			}
		}
	}
}
