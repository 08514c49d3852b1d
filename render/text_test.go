package render_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/color"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

const worded = `dfa W {
  start q0; final "q1'"
  q0 -> q0 : a; q0 -> "q1'" : b; "q1'" -> "{p,q2}" : b; "{p,q2}" -> "{p,q2}" : a, b
}
figure "AVATAR: Привет, office" [dpi=144, text=font] {
  W "From $q_0$ it reads $a^*b$ first", run(W, "aabb") "$\binom{n}{k} \hat x \vec y \textbf{b} \textcolor{red}{r}$"
}`

const worldly = `dfa W {
  start "התחלה"; final "نهاية"
  "התחלה" -> "स्थिति" : "א", "ב"
  "स्थिति" -> "نهاية" : "لا"
}
figure "האוטומט $A_1$ מקבל 12 מילים (DFA)." [dpi=144, text=font] {
  W "الآلة تقبل الكلمة abc في 3 خطوات، مَرْحَبًا\nयह $q_0$ से शुरू होता है।"
}`

func drawWorldly(t *testing.T) *render.Drawing {
	t.Helper()
	d := draw(t, worldly)
	if len(d.Warnings()) > 0 {
		testkit.Missing(t, "fonts-noto-core")
	}
	return d
}

func expectInPDF(t *testing.T, folder, name string, texts ...string) {
	t.Helper()
	found := testkit.Run(t, folder, "pdftotext", name, "-")
	for _, text := range texts {
		if !strings.Contains(found, text) {
			t.Errorf("%q is not in %s:\n%s", text, name, found)
		}
	}
}

var wordedTexts = []string{"AVATAR: Привет, office", "q1'", "{p,q2}", "a, b", "aabb is", "From q0 it reads a*b first"}

func TestAPDFCanBeSearched(t *testing.T) {
	testkit.Need(t, "pdftotext")
	folder := t.TempDir()
	d := draw(t, worded)
	testkit.Write(t, folder, "f.pdf", encode(d, render.PDF))
	expectInPDF(t, folder, "f.pdf", wordedTexts...)
	testkit.Run(t, folder, "pdftoppm", "-r", "144", "-png", "-singlefile", "f.pdf", "out")
	expectSamePicture(t, d, filepath.Join(folder, "out.png"), 0.001)

	embedded := regexp.MustCompile(`^[A-Z]{6}\+\S+ +CID (Type 0C|TrueType) +Identity-H +yes yes yes`)
	fonts := strings.Split(strings.TrimSpace(testkit.Run(t, folder, "pdffonts", "f.pdf")), "\n")[2:]
	if len(fonts) < 4 || slices.ContainsFunc(fonts, func(font string) bool { return !embedded.MatchString(font) }) {
		t.Errorf("the fonts are:\n%s", strings.Join(fonts, "\n"))
	}
}

func TestShapedTextInAPDF(t *testing.T) {
	testkit.Need(t, "pdftotext")
	folder := t.TempDir()
	d := drawWorldly(t)
	testkit.Write(t, folder, "f.pdf", encode(d, render.PDF))
	expectInPDF(t, folder, "f.pdf", "התחלה", "نهاية", "स्थिति")
	expectInPDF(t, folder, "f.pdf", "الآلة تقبل الكلمة", "مَرْحَبًا", "यह q0 से शुरू होता है।")
	testkit.Run(t, folder, "pdftoppm", "-r", "144", "-png", "-singlefile", "f.pdf", "out")
	expectSamePicture(t, d, filepath.Join(folder, "out.png"), 0.001)
}

func TestAnIncludedPDFKeepsItsText(t *testing.T) {
	testkit.NeedTeX(t)
	testkit.Need(t, "pdftotext")
	t.Parallel()
	folder := t.TempDir()
	testkit.Write(t, folder, "f.pdf", encode(draw(t, worded), render.PDF))
	log := pdflatex(t, folder, `\documentclass{standalone}\usepackage{graphicx}
		\begin{document}\includegraphics{f.pdf}\end{document}`)
	if strings.Contains(log, "pdfTeX warning") {
		t.Error(log)
	}
	expectInPDF(t, folder, "main.pdf", wordedTexts...)
}

func TestShapedTextInTikZ(t *testing.T) {
	testkit.NeedTeX(t)
	testkit.Need(t, "pdftoppm")
	t.Parallel()
	folder := t.TempDir()
	d := drawWorldly(t)
	pdflatex(t, folder, encode(d, render.TeX))
	testkit.Run(t, folder, "pdftoppm", "-r", "144", "-png", "-singlefile", "main.pdf", "out")
	expectSamePicture(t, d, filepath.Join(folder, "out.png"), 0.03)
}

// textElements returns what each text element of an SVG says.
func textElements(t *testing.T, svg []byte) (texts []string) {
	t.Helper()
	inText := false
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		}
		switch token := testkit.Must(token, err).(type) {
		case xml.StartElement:
			if token.Name.Local == "text" {
				inText = true
				texts = append(texts, "")
			}
		case xml.EndElement:
			inText = inText && token.Name.Local != "text"
		case xml.CharData:
			if inText {
				texts[len(texts)-1] += string(token)
			}
		}
	}
}

func TestEachLineIsOneTextElement(t *testing.T) {
	marked := strings.Replace(hostile, `{ H "50%`, `[text=font] { H "50%`, 1)
	for source, lines := range map[string][]string{
		worded:  {"q0", "{p,q2}", "AVATAR: Привет, office", "From q0 it reads a∗b first"},
		worldly: {"התחלה", "האוטומט A1 מקבל 12 מילים (DFA)."},
		marked:  {"<b>&", `</title> & \write18{x}`},
	} {
		texts := textElements(t, encode(draw(t, source), render.SVG))
		for _, line := range lines {
			if !slices.Contains(texts, line) {
				t.Errorf("%q is not among %q", line, texts)
			}
		}
	}
	if texts := textElements(t, encode(draw(t, hostile), render.SVG)); texts != nil {
		t.Errorf("without text=font there are %q", texts)
	}
}

// The browser shapes and orders the text by itself, so this checks our shaping too.
func TestABrowserShowsTextAsTheOutlines(t *testing.T) {
	browser := testkit.Need(t, "chromium", "chromium-browser", "google-chrome")
	t.Parallel()
	folder := t.TempDir()
	drawings := []*render.Drawing{draw(t, worded), drawWorldly(t)}
	// Without the installed families, an embedded font that is refused shows.
	installed := regexp.MustCompile(`(font-family="fsmfig-\w+)[^"]*`)
	page := `<!doctype html><meta charset="utf-8"><style>body{margin:0} svg{display:block} div{height:400px}</style>`
	for _, d := range drawings {
		page += "<div>" + installed.ReplaceAllString(string(encode(d, render.SVG)), "$1") + "</div>"
	}
	testkit.Write(t, folder, "page.html", page)
	testkit.Run(t, folder, browser, "--headless", "--no-sandbox", "--hide-scrollbars", "--user-data-dir=profile",
		"--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server", "--disable-component-update",
		"--force-device-scale-factor=1.5", "--window-size=1000,1000", "--screenshot=shot.png", "page.html")
	shot := decode(t, []byte(testkit.Read(t, folder, "shot.png")))
	for i, d := range drawings {
		theirs := shifted{Image: shot, down: 600 * i}
		if share := unmatchedInk(decode(t, encode(d, render.PNG)), theirs); !(share <= 0.001) {
			t.Errorf("%.1f%% of the ink of figure %d differs", 100*share, i)
		}
	}
}

// shifted is a picture without its top.
type shifted struct {
	image.Image
	down int
}

func (s shifted) At(x, y int) color.Color { return s.Image.At(x, y+s.down) }

func TestEmbeddedFontsAreTheSameEachTime(t *testing.T) {
	for _, source := range []string{worded, worldly} {
		for _, format := range []render.Format{render.PDF, render.SVG} {
			if !bytes.Equal(encode(draw(t, source), format), encode(draw(t, source), format)) {
				t.Errorf("the %s differs", format)
			}
		}
	}
}
