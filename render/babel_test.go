package render_test

import (
	"fmt"
	"path/filepath"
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
  p -> waiting : "~n", "'a" [style=wavy]
  state waiting [output="0;1", note="a: b"]
}
figure "Why? So: a; b!" [dpi=100, start_text="go!"] { S, transition_table(A) }`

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
		every text node part/.style={red}, initial/.style={red},
		state/.style={rectangle, draw}, accepting/.style={fill=green}, loop above/.style={loop left}}`,
	`\shorthandoff{:;}\usetikzlibrary{automata}\tikzset{initial text=go, initial where=above, initial distance=1cm,
		every state/.style={thick, fill=gray, minimum size=2cm}, every initial by arrow/.style={red, *->}}`,
}

// One run sets the figure plainly, and then once in each of the surroundings. All pages must be the same,
// and look like the PNG.
func TestAFragmentLooksTheSameInAnyDocument(t *testing.T) {
	testkit.NeedTeX(t, "french.ldf", "spanish.ldf", "ngerman.ldf", "russianb.ldf")
	testkit.Need(t, "pdftoppm")
	t.Parallel()
	folder := t.TempDir()
	d := draw(t, signs)
	testkit.Write(t, folder, "f.tikz", encode(d, render.TikZ))
	var document strings.Builder
	document.WriteString(`\documentclass[11pt]{article}\usepackage[T2A,OT1]{fontenc}
		\usepackage[french,spanish,ngerman,russian,english]{babel}\usepackage{tikz}
		\hoffset-1in\voffset-1in\begin{document}`)
	for _, setting := range append([]string{""}, surroundings...) {
		fmt.Fprintf(&document, `{%s\setbox0\hbox{\input{f.tikz}}\pdfpagewidth\wd0\pdfpageheight\ht0\shipout\box0}`,
			setting)
	}
	pdflatex(t, folder, document.String()+`\end{document}`)
	testkit.Run(t, folder, "pdftoppm", "-r", "100", "-png", "main.pdf", "page")

	expectSamePicture(t, d, filepath.Join(folder, "page-1.png"), 0.05)
	plain := testkit.Read(t, folder, "page-1.png")
	for i, setting := range surroundings {
		if testkit.Read(t, folder, fmt.Sprintf("page-%d.png", i+2)) != plain {
			t.Errorf("the figure changes after %s", setting)
		}
	}
}
