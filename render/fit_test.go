package render_test

import (
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/gallery"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

const centimetre = 72 / 2.54

// lines spells the arrangement of the panels by their captions, with a / where a line ends.
func (g geometry) lines() string {
	var spelt strings.Builder
	for i, p := range g.Panels {
		if i > 0 && p.Box[1] >= g.Panels[i-1].Box[1]+g.Panels[i-1].Box[3] {
			spelt.WriteString("/")
		}
		spelt.WriteString(p.Caption)
	}
	return spelt.String()
}

func TestFitWrapsBeforeItShrinks(t *testing.T) {
	for _, c := range []struct{ fit, rows, want string }{
		{"50cm", `A "1" => reverse(A) "2", B "3"`, "123"},
		{"13cm", `A "1" => reverse(A) "2", A "3" => complement(A) "4"`, "12/34"},
		{"13cm", `A "1", A "2" => concat(A, A) "3"`, "12/3"},
		{"13cm", `A "1" => reverse(A) "2" => trim(reverse(A)) "3"`, "1/2/3"},
		{"(13cm, 6cm)", `A "1" => reverse(A) "2" => trim(reverse(A)) "3"`, "12/3"},
		{"(16cm, 3cm)", `A "1"; A "2"; A "3"`, "123"},
		{"5cm", `A "1", A "2"`, "1/2"},
	} {
		d := draw(t, fmt.Sprintf("figure [fit=%s] { %s }", c.fit, c.rows))
		if g := measure(t, d); g.lines() != c.want || g.FontSize < 10.5 || d.Warnings() != nil {
			t.Errorf("%s in %s: %s at %v pt, want %s; %q", c.rows, c.fit, g.lines(), g.FontSize, c.want, d.Warnings())
		}
	}
}

func TestFitLeavesAFigureThatFits(t *testing.T) {
	const rows = `{ M => minimize(M); marking_table(M) }`
	fitted, plain := draw(t, "figure [fit=40cm] "+rows), draw(t, "figure "+rows)
	if !bytes.Equal(encode(fitted, render.SVG), encode(plain, render.SVG)) {
		t.Error("fit changed it")
	}
}

func TestFitShrinksLastAndWarns(t *testing.T) {
	d := draw(t, `figure "A title that is long" [fit=(2cm, 2cm)] { M => minimize(M), runs(N, "aab") }`)
	g := measure(t, d)
	if max(g.Width, g.Height) > 2*centimetre+0.01 || !strings.Contains(fmt.Sprint(d.Warnings()), "under the 8 pt") {
		t.Errorf("%v by %v: %q", g.Width, g.Height, d.Warnings())
	}
	if small := draw(t, "figure [size=6pt, fit=8cm] { A }"); small.Warnings() != nil {
		t.Errorf("the author asked for small type: %q", small.Warnings())
	}
}

func TestSizeHoldsInEveryFormat(t *testing.T) {
	usual, double := draw(t, "figure [dpi=72] { A }"), draw(t, "figure [dpi=72, size=22pt] { A }")
	width := 2 * measure(t, usual).Width
	if g := measure(t, double); g.FontSize != 22 || g.Width != width {
		t.Errorf("type of %v pt in a width of %v", g.FontSize, g.Width)
	}
	if got := decode(t, encode(double, render.PNG)).Bounds().Dx(); float64(got) != width {
		t.Errorf("the PNG is %d wide", got)
	}
	for format, want := range map[render.Format]string{
		render.SVG:  fmt.Sprintf(`width="%vpt"`, width),
		render.PDF:  fmt.Sprintf("/MediaBox [0 0 %v", width),
		render.TikZ: `\scalebox{2}`,
		render.TeX:  `\scalebox{2}`,
		render.DOT:  "node [fontsize=22]",
	} {
		if !bytes.Contains(encode(double, format), []byte(want)) {
			t.Errorf("%s lacks %s", format, want)
		}
	}
}

func TestTheGalleryFitsAColumn(t *testing.T) {
	t.Parallel()
	const column = 8.5 * centimetre
	var figures int
	var illegible []string
	for _, example := range gallery.Examples() {
		config := dsl.Config{Set: map[string]string{"fit": "8.5cm"}}
		for _, f := range testkit.Must(dsl.Run(t.Context(), example.Name, []byte(example.Source), config)).Figures {
			d := testkit.Must(render.Draw(t.Context(), f.Figure))
			g := measure(t, d)
			figures++
			warned := strings.Contains(fmt.Sprint(d.Warnings()), "under the 8 pt")
			if warned {
				illegible = append(illegible, example.Name)
			}
			if g.Width > column+0.01 || g.FontSize > 11 || warned != (g.FontSize < 8) {
				t.Errorf("%s is %v pt wide with type of %v pt: %q", example.Name, g.Width, g.FontSize, d.Warnings())
			}
			for i, p := range g.Panels {
				for _, earlier := range g.Panels[:i] {
					if p.Box.gap(earlier.Box) == 0 {
						t.Errorf("%s: panel %d touches an earlier one", example.Name, i+1)
					}
				}
			}
		}
	}
	t.Logf("%d of %d figures are under 8 pt: %v", len(illegible), figures, illegible)
	if float64(len(illegible)) > math.Floor(0.1*float64(figures)) {
		t.Errorf("%d of %d figures are under 8 pt: %v", len(illegible), figures, illegible)
	}
}
