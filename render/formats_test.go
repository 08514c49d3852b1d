package render_test

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

const everything = `figure "Title $x^2$" [dpi=144] {
  M "Before" => minimize(M) "After", marking_table(M)
  A => star(A), run(N, "ab"), nerode_table(A)
  runs(N, "aab"), growth(A, 4), definition(A), bisimulation(A, /a*b/)
}`

const hostile = `nfa H {
  start "50%"; final "<b>&"
  "50%" -> "<b>&" -> "\input{x}" -> "Привет" : "#", "_", "\""
  "Привет" -> q : "~^", "}", "]]>", "\\N"
  state q [label="$\hat q_f \input{x} \def\x{1} %}$"]
}
figure "</title> & \write18{x}" { H "50% _ # \input{x} $\input{x}$ ^^M \\", transition_table(H) }`

func decode(t *testing.T, data []byte) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// unmatchedInk returns the share of dark pixels in either picture that have nothing near them in the other.
func unmatchedInk(a, b image.Image) float64 {
	const reach = 2
	grey := func(p image.Image, x, y int) uint8 { return color.GrayModel.Convert(p.At(x, y)).(color.Gray).Y }
	both := a.Bounds().Intersect(b.Bounds()).Inset(reach)
	ink, unmatched := 0.0, 0.0
	for _, pair := range [][2]image.Image{{a, b}, {b, a}} {
		for y := both.Min.Y; y < both.Max.Y; y++ {
			for x := both.Min.X; x < both.Max.X; x++ {
				if grey(pair[0], x, y) > 110 {
					continue
				}
				darkest := uint8(255)
				for i := range (2*reach + 1) * (2*reach + 1) {
					darkest = min(darkest, grey(pair[1], x+i%(2*reach+1)-reach, y+i/(2*reach+1)-reach))
				}
				if ink++; darkest > 190 {
					unmatched++
				}
			}
		}
	}
	return unmatched / ink
}

func expectSamePicture(t *testing.T, d *render.Drawing, path string, tolerance float64) {
	t.Helper()
	ours, theirs := decode(t, encode(d, render.PNG)), decode(t, testkit.Must(os.ReadFile(path)))
	size := ours.Bounds().Size().Sub(theirs.Bounds().Size())
	if share := unmatchedInk(ours, theirs); !(share <= tolerance) || !size.In(image.Rect(-3, -3, 4, 4)) {
		t.Errorf("%.1f%% of the ink differs, and the size by %v", 100*share, size)
	}
}

func TestSVGLooksLikeThePNG(t *testing.T) {
	testkit.Need(t, "rsvg-convert")
	d, folder := draw(t, everything), t.TempDir()
	svg := testkit.Write(t, folder, "f.svg", encode(d, render.SVG))
	testkit.Run(t, folder, "rsvg-convert", "-d", "144", "-p", "144", "-o", "out.png", svg)
	expectSamePicture(t, d, filepath.Join(folder, "out.png"), 0.001)
}

func TestPDFLooksLikeThePNG(t *testing.T) {
	testkit.Need(t, "pdftoppm")
	d, folder := draw(t, everything), t.TempDir()
	pdf := testkit.Write(t, folder, "f.pdf", encode(d, render.PDF))
	testkit.Run(t, folder, "pdftoppm", "-r", "144", "-png", "-singlefile", pdf, "out")
	expectSamePicture(t, d, filepath.Join(folder, "out.png"), 0.001)
}

func pdflatex[T string | []byte](t *testing.T, folder string, document T) (log string) {
	t.Helper()
	testkit.Write(t, folder, "main.tex", document)
	return testkit.Run(t, folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex")
}

func TestTikZLooksLikeThePNG(t *testing.T) {
	testkit.NeedTeX(t)
	testkit.Need(t, "pdftoppm")
	t.Parallel()
	d, folder := draw(t, everything), t.TempDir()
	pdflatex(t, folder, encode(d, render.TeX))
	testkit.Run(t, folder, "pdftoppm", "-r", "144", "-png", "-singlefile", "main.pdf", "out")
	expectSamePicture(t, d, filepath.Join(folder, "out.png"), 0.03)
}

func TestFiguresGoIntoDocuments(t *testing.T) {
	testkit.NeedTeX(t)
	t.Parallel()
	folder := t.TempDir()
	steps := draw(t, "figure [steps=true, width=10cm] { M => minimize(M), marking_table(M) }")
	testkit.Write(t, folder, "steps.tikz", encode(steps, render.TikZ))
	testkit.Write(t, folder, "steps.pdf", encode(steps, render.PDF))
	testkit.Write(t, folder, "hostile.tikz", encode(draw(t, hostile), render.TikZ))
	dark := draw(t, strings.Replace(everything, "dpi=144", "theme=dark, font=sans", 1))
	testkit.Write(t, folder, "dark.tikz", encode(dark, render.TikZ))
	testkit.Write(t, folder, "x.tex", `\errmessage{a label was run as TeX}`)
	log := pdflatex(t, folder, `\documentclass{beamer}\usepackage{tikz}\begin{document}
		\begin{frame}\input{steps.tikz}\end{frame}
		\begin{frame}\includegraphics[page=3]{steps.pdf}\input{hostile.tikz}\input{dark.tikz}\end{frame}\end{document}`)
	if !strings.Contains(log, "(4 pages") {
		t.Errorf("want three overlays and one slide:\n%s", log[len(log)-300:])
	}
	if log := pdflatex(t, folder, encode(steps, render.TeX)); !strings.Contains(log, "(3 pages") {
		t.Errorf("want a page for each frame:\n%s", log[len(log)-300:])
	}
}

func TestAFragmentLeavesItsDocumentAlone(t *testing.T) {
	testkit.NeedTeX(t)
	t.Parallel()
	folder := t.TempDir()
	testkit.Write(t, folder, "f.tikz", encode(draw(t, "figure [width=4in] { M => minimize(M) }"), render.TikZ))
	for _, libraries := range []string{"", "automata", "automata, arrows.meta, shapes.misc"} {
		log := pdflatex(t, folder, `\documentclass{article}\usepackage{tikz}
			\usetikzlibrary{`+libraries+`}\begin{document}
			\setbox0\hbox{\input{f.tikz}}\typeout{^^Jwidth \the\wd0}\begin{figure}\input{f.tikz}\end{figure}
			\setbox1\vbox{x \input{f.tikz}}\ifdim\ht1=\ht0 \typeout{^^Jparagraphs go on}\fi
			text\par\ifvmode\typeout{^^Jparagraphs end}\fi\end{document}`)
		// Four inches are 289 of TeX's points.
		if !strings.Contains(log, "width 289.") || strings.Count(log, "\nparagraphs") != 2 {
			t.Errorf("with %q: %q", libraries, regexp.MustCompile(`width.*|paragraphs.*`).FindAllString(log, -1))
		}
	}
}

func TestTextStaysText(t *testing.T) {
	d := draw(t, hostile)
	var svg struct {
		Title string `xml:"title"`
		Desc  string `xml:"desc"`
	}
	err := xml.Unmarshal(encode(d, render.SVG), &svg)
	if err != nil || svg.Title != `</title> & \write18{x}` || !strings.Contains(svg.Desc, "<b>&") {
		t.Errorf("%v: %+v", err, svg)
	}
	if found := regexp.MustCompile(`\\input|\\write|\\def\\x|\^\^`).Find(encode(d, render.TikZ)); found != nil {
		t.Errorf("%s reaches TeX", found)
	}
	if !strings.Contains(strings.Join(d.Warnings(), " "), `\input is not a command`) {
		t.Error(d.Warnings())
	}
	testkit.Need(t, "dot")
	folder := t.TempDir()
	drawn := testkit.Run(t, folder, "dot", "-Tsvg", testkit.Write(t, folder, "f.dot", encode(d, render.DOT)))
	for _, want := range []string{">50%<", ">&lt;b&gt;&amp;<", `>\input{x}<`, `>\N <`} {
		if !strings.Contains(drawn, want) {
			t.Errorf("Graphviz does not show %s", want)
		}
	}
}

func TestBackgroundAndResolution(t *testing.T) {
	for options, want := range map[string]color.NRGBA{
		"dpi=72":                         {255, 255, 255, 255},
		"dpi=72, background=transparent": {},
		"dpi=72, background=#102030":     {16, 32, 48, 255},
		"dpi=72, theme=dark":             {0x1c, 0x1e, 0x24, 255},
	} {
		d := draw(t, "figure ["+options+"] { A }")
		picture := decode(t, encode(d, render.PNG))
		if color.NRGBAModel.Convert(picture.At(0, 0)) != want || float64(picture.Bounds().Dx()) != measure(t, d).Width {
			t.Errorf("%s: %v in a picture of %v", options, picture.At(0, 0), picture.Bounds())
		}
	}
}

func TestPrintHasNoColour(t *testing.T) {
	svg := encode(draw(t, strings.Replace(everything, "dpi=144", "theme=print", 1)), render.SVG)
	for _, c := range regexp.MustCompile(`"#(..)(..)(..)"`).FindAllStringSubmatch(string(svg), -1) {
		if c[1] != c[2] || c[2] != c[3] {
			t.Fatal(c[0])
		}
	}
}
