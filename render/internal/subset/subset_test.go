package subset

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/latin-modern/lmmath"
	"codeberg.org/go-fonts/latin-modern/lmmono10regular"
	"codeberg.org/go-fonts/latin-modern/lmroman10regular"
	"codeberg.org/go-fonts/latin-modern/lmroman8regular"
	"codeberg.org/go-fonts/latin-modern/lmsans10regular"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"

	"fsmfig/internal/dev/testkit"
)

func parse(file []byte) *font.Face { return testkit.Must(font.ParseTTF(bytes.NewReader(file))) }

func glyphOf(f *font.Face, r rune) uint16 {
	g, _ := f.NominalGlyph(r)
	return uint16(g)
}

// shape returns the outline and the advance of each glyph of text.
func shape(f *font.Face, text string) (outlines [][]font.Segment, advances []int32, glyphs []uint16) {
	b := harfbuzz.NewBuffer()
	b.AddRunes([]rune(text), 0, -1)
	b.GuessSegmentProperties()
	b.Shape(harfbuzz.NewFont(f), nil)
	for i, info := range b.Info {
		outline, _ := f.GlyphDataOutline(info.Glyph)
		outlines = append(outlines, outline.Segments)
		advances = append(advances, b.Pos[i].XAdvance)
		glyphs = append(glyphs, uint16(info.Glyph))
	}
	return outlines, advances, glyphs
}

func TestAFontOfOneSpaceIsSmall(t *testing.T) {
	files := [][]byte{
		lmroman10regular.TTF, lmroman8regular.TTF, lmsans10regular.TTF, lmmono10regular.TTF, lmmath.TTF, dejavusans.TTF,
	}
	for i, file := range files {
		if size := len(testkit.Must(ForPDF(file, []uint16{glyphOf(parse(file), ' ')})).Data); size > 3000 {
			t.Errorf("font %d takes %d bytes", i, size)
		}
	}
}

func TestSizesThatTheSubsetterMiscounts(t *testing.T) {
	whole := parse(lmmath.TTF)
	for _, text := range []string{"f#rTc6", "?!_=~-38"} {
		var glyphs []uint16
		for _, r := range text {
			glyphs = append(glyphs, glyphOf(whole, r))
		}
		if _, err := ForPDF(lmmath.TTF, glyphs); err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestLettersShowTheGivenGlyphsAndKern(t *testing.T) {
	whole := parse(lmmath.TTF)
	letters := map[rune]uint16{'q': glyphOf(whole, '𝑞'), 'a': glyphOf(whole, '𝑎')}
	part := parse(testkit.Must(ForLetters(lmmath.TTF, letters, map[[2]rune]float64{{'q', 'a'}: -0.1})))
	want, usual, _ := shape(whole, "𝑞𝑎")
	got, kerned, _ := shape(part, "qa")
	if !slices.EqualFunc(got, want, slices.Equal) {
		t.Error("the shapes differ")
	}
	if by := kerned[0] + kerned[1] - usual[0] - usual[1]; by != -100 {
		t.Errorf("the pair is kerned by %d", by)
	}
}

func TestAShapingFontShapesAsTheWholeDoes(t *testing.T) {
	const text = "لا مَرْحَبًا"
	want, wantAdvances, glyphs := shape(parse(dejavusans.TTF), text)
	part := parse(testkit.Must(ForShaping(dejavusans.TTF, glyphs)))
	got, advances, _ := shape(part, text)
	if !slices.EqualFunc(got, want, slices.Equal) || !slices.Equal(advances, wantAdvances) {
		t.Errorf("the shapes differ, or the advances: %v, want %v", advances, wantAdvances)
	}
	if unused, _, _ := shape(part, "x"); len(unused[0]) > 0 {
		t.Error("an unused glyph was kept")
	}
}

func TestDamagedAndRestrictedFontsAreRefused(t *testing.T) {
	restricted := bytes.Clone(dejavusans.TTF)
	table := binary.BigEndian.Uint32(restricted[bytes.Index(restricted, []byte("OS/2"))+8:])
	restricted[table+9] = 2
	for name, file := range map[string][]byte{"empty": nil, "cut": dejavusans.TTF[:5000], "restricted": restricted} {
		if _, err := ForPDF(file, []uint16{40}); err == nil {
			t.Errorf("the %s font was taken", name)
		}
	}
	if _, err := ForShaping(dejavusans.TTF, []uint16{65000}); err == nil {
		t.Error("a glyph that the font lacks was taken")
	}
}
