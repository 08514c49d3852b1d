package typeset

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
)

// shown spells each line of a block from left to right.
func shown(b Block) string {
	glyphs := slices.Clone(b.Glyphs)
	slices.SortStableFunc(glyphs, func(g, h Glyph) int {
		return cmp.Or(cmp.Compare(g.Line, h.Line), cmp.Compare(g.At.X, h.At.X))
	})
	lines := make([]string, b.Lines())
	for _, g := range glyphs {
		lines[g.Line] += g.Text
	}
	return toCapitals.Replace(strings.Join(lines, "\n"))
}

// In these tests the capitals A to F stand for Hebrew letters, so that an editor shows them in order.
var (
	toHebrew   = strings.NewReplacer("A", "א", "B", "ב", "C", "ג", "D", "ד", "E", "ה", "F", "ו")
	toCapitals = strings.NewReplacer("א", "A", "ב", "B", "ג", "C", "ד", "D", "ה", "E", "ו", "F")
)

func TestCaptionsAreInVisualOrder(t *testing.T) {
	for source, want := range map[string]string{
		"ABC DEF.":             ".FED CBA",
		"AB 12 CD":             "DC 12 BA",
		"AB xy z, CD!":         "!DC ,xy z BA",
		"xy AB 12 z":           "xy 12 BA z",
		"xy AB CD.":            "xy DC BA.",
		"AB $x+y$ CD $q_1$.":   ".q1 DC x+y BA",
		"$x$ $y$ AB":           "BA y x",
		`$x=\text{AB CD}+y$`:   "x=DC BA+y",
		`$q_{\text{AB}}$`:      "qBA",
		"\u200fxy, z.":         ".xy, z",
		"xy \u202eab\u202c z":  "xy ba z",
		"AB\nxy CD.":           "BA\nxy DC.",
		`AB $\frac{x}{y}$ 3.5`: "3.5 xy BA",
	} {
		var s Setter
		if got := shown(s.Set(11, Prose(toHebrew.Replace(source)))); got != want || s.Warnings != nil {
			t.Errorf("%q shows as %q, want %q; warnings: %q", source, got, want, s.Warnings)
		}
	}
}

func TestANameDoesNotTurnItsSentence(t *testing.T) {
	name := func(text string) Text { return Name(toHebrew.Replace(text)) }
	for want, text := range map[string]Text{
		"!DC BA is final.": Join(name("AB CD!"), Literal(" is final.")),
		"BA is final.":     Join(name("AB"), Literal(" is final.")),
		"{BA,DC}":          name("{AB,CD}"),
		"B A,D C":          List([]Text{name("A B"), name("C D")}),
		"1BA":              name("AB1"),
		"BAx":              name("AB_{x}"),
	} {
		if got := shown(new(Setter).Set(11, text)); got != want {
			t.Errorf("%q shows as %q, want %q", text, got, want)
		}
	}
}

func TestWrappedLinesKeepTheirParagraphsDirection(t *testing.T) {
	var s Setter
	lines := s.Wrap(11, 60, Prose(toHebrew.Replace("ABC DEF wxyz uvw.")))
	if got, want := shown(s.Set(11, lines...)), "FED CBA\n.wxyz uvw"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBracketsAreMirrored(t *testing.T) {
	for _, g := range new(Setter).Set(11, Prose(toHebrew.Replace("A (B"))).Glyphs {
		if (g.Text == "(") != (g.Index == wideSans.outline(')').Index) {
			t.Errorf("%q is glyph %d", g.Text, g.Index)
		}
	}
}

func TestShapingAgreesWithHarfBuzz(t *testing.T) {
	testkit.Need(t, "hb-shape")
	folder := t.TempDir()
	texts := []string{
		"لا تقبل الآلة", "مَرْحَبًا", "می\u200cخواهم", "שָׁלוֹם",
		"स्थिति क्षेत्र", "ক্ষেত্র", "கொடு",
	}
	for _, text := range texts {
		var s Setter
		const size = 1
		b := s.Set(size, Prose(text))
		if s.Warnings != nil {
			testkit.Missing(t, "fonts-noto-core")
		}
		face := b.Glyphs[0].Face
		file := testkit.Write(t, folder, "font.ttf", testkit.Must(face.File()))
		words := testkit.Write(t, folder, "words.txt", text)
		answer := testkit.Run(t, folder, "hb-shape", "-O", "json", "--no-glyph-names", "--text-file", words, file)
		var theirs []struct {
			G          uint16
			Dx, Dy, Ax float64
		}
		if err := json.Unmarshal([]byte(answer), &theirs); err != nil || len(theirs) != len(b.Glyphs) {
			t.Fatalf("%s has %d glyphs, and hb-shape says %s", text, len(b.Glyphs), answer)
		}
		unit := face.Scale / float64(face.open().UnitsPerEm())
		pen := 0.0
		for i, want := range theirs {
			g := b.Glyphs[i]
			if g.Index != want.G || math.Hypot(g.At.X-(pen+want.Dx)*unit, g.At.Y+want.Dy*unit) > 1e-6 {
				t.Errorf("%s: glyph %d is %d at %v, want %+v", text, i, g.Index, g.At, want)
			}
			pen += want.Ax
		}
	}
}

func TestAScriptWithoutAFontIsBoxes(t *testing.T) {
	useFonts(t, t.TempDir())
	var s Setter
	b := s.Set(11, Prose("a कि"))
	if got := shown(b); got != "a कि" || len(s.Warnings) != 2 {
		t.Errorf("it shows as %q, with the warnings %q", got, s.Warnings)
	}
}
