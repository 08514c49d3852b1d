package render_test

import (
	"fmt"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

// signs has each sign that some language makes active, in text and in mathematics.
const signs = `nfa S {
  start p; final q
  p -> q : "a;b", "?", "!", "<<", "\"a", "5%" [bend=left]
  q -> p : "$x:y;0.5<1|2!$", "$\binom01$"
  q -> q : "$\Box$"
  p -> waiting : "~n", "'a"
}
figure "Why? So: a; b!" { S, transition_table(A) }`

// surroundings are what documents do before they \input a figure.
var surroundings = []string{
	`\selectlanguage{french}`,
	`\selectlanguage{spanish}`,
	`\selectlanguage{ngerman}`,
	`\selectlanguage{russian}`,
	`\tikzset{->, >=stealth, thick, auto, node distance=3cm, shorten >=3pt, shorten <=2pt, bend angle=60, sloped,
		x=2cm, rounded corners, font=\tiny, inner sep=9pt, minimum size=1cm, text width=2cm, circle, looseness=2,
		every node/.style={draw, fill=red}, every edge/.style={draw, blue, <->}, every path/.style={dashed},
		every picture/.style={scale=2}, every scope/.style={rotate=5}, every loop/.style={looseness=20},
		state/.style={rectangle, draw}, accepting/.style={fill=green}, loop above/.style={loop left}}`,
	`\shorthandoff{:;}\usetikzlibrary{automata}\tikzset{initial text=go, initial where=above, initial distance=1cm,
		every state/.style={thick, fill=gray, minimum size=2cm}, every initial by arrow/.style={red, *->}}`,
}

// One run sets the figure plainly, and then once in each of the surroundings. All pages must be the same.
func TestAFragmentLooksTheSameInAnyDocument(t *testing.T) {
	testkit.NeedTeX(t, "french.ldf", "spanish.ldf", "ngerman.ldf", "russianb.ldf")
	testkit.Need(t, "pdftoppm")
	t.Parallel()
	folder := t.TempDir()
	testkit.Write(t, folder, "f.tikz", encode(draw(t, signs), render.TikZ))
	var document strings.Builder
	document.WriteString(`\documentclass{article}\usepackage[T2A,OT1]{fontenc}
		\usepackage[french,spanish,ngerman,russian,english]{babel}\usepackage{tikz}
		\hoffset-0.9in\voffset-0.9in\begin{document}`)
	for _, setting := range append([]string{""}, surroundings...) {
		fmt.Fprintf(&document, "{%s\\shipout\\hbox{\\input{f.tikz}}}\n", setting)
	}
	pdflatex(t, folder, document.String()+`\end{document}`)
	testkit.Run(t, folder, "pdftoppm", "-r", "100", "-H", "400", "-gray", "main.pdf", "page")

	plain := testkit.Read(t, folder, "page-1.pgm")
	if !strings.Contains(plain, "\x00") {
		t.Fatal("the plain page is blank")
	}
	for i, setting := range surroundings {
		if testkit.Read(t, folder, fmt.Sprintf("page-%d.pgm", i+2)) != plain {
			t.Errorf("the figure changes after %s", setting)
		}
	}
}
