//go:build unix

package cli_test

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
)

// author has a folder with the LaTeX package, and notes each call of fsmfig that LaTeX makes.
type author struct {
	*testing.T
	folder string
	// shims is first on LaTeX's PATH.
	shims string
}

func newAuthor(t *testing.T, further ...string) author {
	t.Helper()
	testkit.NeedTeX(t, append(further, "luaotfload.sty")...)
	testkit.Need(t, "lualatex")
	testkit.Need(t, "pdftotext")
	t.Parallel()
	a := author{T: t, folder: t.TempDir(), shims: t.TempDir()}
	a.write("fsmfig.sty", testkit.Run(t, "", "fsmfig", "plugin", "latex"))
	a.shim(fmt.Sprintf(`exec %q "$@"`, testkit.Must(exec.LookPath("fsmfig"))))
	return a
}

func (a author) shim(command string) {
	path := testkit.Write(a.T, a.shims, "fsmfig", fmt.Sprintf("#!/bin/sh\necho \"$*\" >> %q\n%s\n", a.calls(), command))
	if err := os.Chmod(path, 0o755); err != nil {
		a.Fatal(err)
	}
}

func (a author) calls() string {
	return filepath.Join(a.shims, "calls")
}

func (a author) write(name, text string) {
	testkit.Write(a.T, a.folder, name, text)
}

func (a author) edit(name, old, text string) {
	a.write(name, strings.Replace(testkit.Read(a.T, a.folder, name), old, text, 1))
}

// build is what one run of LaTeX gives.
type build struct {
	*testing.T
	failed bool
	log    string
	// calls has a line for each call of fsmfig.
	calls string
	pages []string
}

// compile runs an engine on main.tex. The PDF is main.pdf in the folder out.
func (a author) compile(out, engine string, flags ...string) build {
	a.Helper()
	testkit.Write(a.T, "", a.calls(), "")
	command := exec.CommandContext(a.Context(), engine, append(flags, "-interaction=nonstopmode", "main")...)
	command.Dir = a.folder
	command.Env = append(os.Environ(), "PATH="+a.shims+":"+os.Getenv("PATH"), "max_print_line=1000")
	log, err := command.Output()
	if _, statErr := os.Stat(filepath.Join(a.folder, out, "main.pdf")); statErr != nil {
		a.Fatalf("%v\n%s", err, log)
	}
	text := testkit.Run(a.T, filepath.Join(a.folder, out), "pdftotext", "main.pdf", "-")
	return build{
		T:      a.T,
		failed: err != nil,
		log:    string(log),
		calls:  testkit.Read(a.T, "", a.calls()),
		pages:  strings.Split(strings.TrimSuffix(text, "\f"), "\f"),
	}
}

const notice = "This figure is missing"

// want checks how often fsmfig ran, and how many figures are missing. All else must be in order.
func (b build) want(calls, missing int) {
	b.Helper()
	onlyHashes := regexp.MustCompile(fmt.Sprintf(`^(plugin for-latex [0-9A-F]{32}\n){%d}$`, calls))
	if !onlyHashes.MatchString(b.calls) {
		b.Errorf("in place of %d calls, there were\n%s", calls, b.calls)
	}
	shown := strings.Count(strings.Join(b.pages, ""), notice)
	logged := strings.Count(b.log, "this figure is missing or out of date")
	if b.failed || shown != missing || logged != missing || strings.Contains(b.log, `Overfull \hbox`) {
		b.Fatalf("%d figures show as missing, and %d should:\n%s", shown, missing, b.log)
	}
}

func (b build) shows(texts ...string) {
	b.Helper()
	for _, text := range texts {
		if all := strings.Join(b.pages, ""); !strings.Contains(all, text) {
			b.Errorf("%s is not in\n%s", text, all)
		}
	}
}

func (b build) failsWith(messages ...string) {
	b.Helper()
	for _, message := range messages {
		if !b.failed || !strings.Contains(b.log, "! Package fsmfig Error: "+message) {
			b.Errorf("it does not fail with %s:\n%s", message, b.log)
		}
	}
}

// widthsOf returns those of each occurrence of a word in main.pdf.
func (a author) widthsOf(word string) []float64 {
	boxes := testkit.Run(a.T, a.folder, "pdftotext", "-bbox", "main.pdf", "-")
	pattern := regexp.MustCompile(`xMin="([\d.]+)".*xMax="([\d.]+)".*>` + word + `<`)
	var widths []float64
	for _, match := range pattern.FindAllStringSubmatch(boxes, -1) {
		left := testkit.Must(strconv.ParseFloat(match[1], 64))
		right := testkit.Must(strconv.ParseFloat(match[2], 64))
		widths = append(widths, right-left)
	}
	return widths
}

const paper = `\documentclass[twocolumn]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern, fsmfig}
\begin{document}
measure
\begin{fsmfig}
	# 100% of this is a comment { $(touch injected) ^^M
	dfa A { start measure;	measure -> größe : "50%"; größe -> größe : "#" }
\end{fsmfig}
\begin{figure}
  \begin{fsmfig}[steps, epsilon=old] % The row is three columns wide.
    N = load("données.fsm")
    figure { N => reverse(N) => reverse(reverse(N)); run(N, "") }
  \end{fsmfig}
  \caption{A float}
\end{figure}

\fsmfiginput[format=pdf, apply={reverse, trim}]{données}
SMALL
\end{document}
`

func TestAPaperInTwoColumns(t *testing.T) {
	a := newAuthor(t, "lmodern.sty")
	var small strings.Builder
	for i := range 27 {
		fmt.Fprintf(&small, "\\begin{fsmfig}[theme=print] dfa A { start n%dx } \\end{fsmfig}\n", i)
	}
	a.write("main.tex", strings.Replace(paper, "SMALL", small.String(), 1))
	a.write("données.fsm", `nfa N { start p; final r; p -> q -> r : first }`)
	a.compile(".", "pdflatex").want(0, 30)

	// What one engine lists and one command draws, another engine takes as it is.
	testkit.Run(t, a.folder, "fsmfig", "plugin", "draw", "main.tex")
	b := a.compile(".", "lualatex", "-shell-escape")
	b.want(0, 0)
	b.shows("größe", "50%", "#", "first", "old is rejected", "n26x")
	if widths := a.widthsOf("measure"); len(widths) != 2 || math.Abs(widths[0]/widths[1]-1) > 0.02 {
		t.Errorf("the text's type and the figure's differ: %v", widths)
	}

	// A source, an option and a file that two figures need.
	a.edit("main.tex", "n26x", "n99x")
	a.edit("main.tex", "[theme=print]", "[theme=color]")
	a.edit("données.fsm", "first", "second")
	b = a.compile(".", "pdflatex", "-shell-escape")
	b.want(4, 0)
	b.shows("größe", "50%", "#", "second", "n99x")

	// A co-author has no fsmfig, and never sees an old picture.
	a.shim("exit 127")
	a.edit("données.fsm", "second", "third")
	b = a.compile(".", "pdflatex", "-shell-escape")
	b.want(2, 2)
	b.shows("größe", "n99x")
	if strings.Contains(strings.Join(b.pages, ""), "second") {
		t.Error("an old picture shows")
	}
}

func TestMistakesStopAnArticle(t *testing.T) {
	a := newAuthor(t)
	a.write("main.tex", `\documentclass{article}
\usepackage[language=fr]{fsmfig}
\begin{document}
\begin{fsmfig}
	figure { run(/é/, "é") } # 5%
\end{fsmfig}
\input{parts/one}
\fsmfiginput{lost.fsm}
\end{document}`)
	a.write("parts/one.tex", "\n\\begin{fsmfig}\nA = /a*/\nassert is_finite(A)\n\\end{fsmfig}\n")
	a.write("out/keep", "")
	mistakes := []string{"parts/one.tex:4: assertion failed", "main.tex:8: lost.fsm: cannot be read"}
	b := a.compile("out", "lualatex", "-shell-escape", "-output-directory=out")
	b.failsWith(mistakes...)
	b.shows("est accepté")

	// They stop it without fsmfig too, wherever the figure has moved.
	a.edit("parts/one.tex", "\n", "\n\n\n")
	a.compile(".", "pdflatex").failsWith("parts/one.tex:6: assertion failed", mistakes[1])
}

const lecture = `\documentclass{beamer}
\usepackage[ngerman]{babel}
\usepackage{fsmfig}
\begin{document}
\begin{frame}[fragile]{Schritte}
Vorher \pause
\begin{fsmfig}[steps=true]
	nfa N { start p; final q; p -> p : a, "%"; p -> q : a } # "a
	figure { N => determinize(N); subset_table(N) }
\end{fsmfig}
\pause Nachher
\end{frame}
\end{document}`

func TestStepsAreOverlays(t *testing.T) {
	a := newAuthor(t, "ngerman.ldf")
	a.write("main.tex", lecture)
	b := a.compile(".", "lualatex", "-shell-escape")
	b.want(1, 0)
	// A hidden part is on its slide too, but off the page.
	var rows []string
	for _, page := range b.pages {
		rows = append(rows, strings.Join(regexp.MustCompile(`Zeile \d|Nachher`).FindAllString(page, -1), " "))
	}
	if got := strings.Join(rows, "; "); got != "; Zeile 1; Zeile 2; Zeile 2 Nachher" {
		t.Errorf("the slides have %s", got)
	}

	// A handout has the last step, from the same drawing. Mistakes have their lines, though beamer copies a frame.
	a.edit("main.tex", `{beamer}`, `[handout]{beamer}`)
	a.edit("main.tex", `\end{document}`, `\begin{frame}[fragile]{Fehler}

\begin{fsmfig}
A = B
\end{fsmfig}
\end{frame}
\begin{frame}\begin{fsmfig}[steps] A = /a/ \end{fsmfig}\end{frame}
\end{document}`)
	b = a.compile(".", "pdflatex", "-shell-escape")
	b.failsWith("main.tex:16: B is not defined", "main.tex:19: the environment fsmfig cannot stand in an argument")
	isLastStep := strings.Contains(b.pages[0], "Zeile 2") && !strings.Contains(b.pages[0], "Zeile 1")
	if len(b.pages) != 3 || !isLastStep || strings.Count(b.calls, "\n") != 1 {
		t.Errorf("after the calls %q the handout has %q", b.calls, b.pages)
	}
}
