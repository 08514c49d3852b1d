package paint

import (
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/subset"
	"fsmfig/render/internal/typeset"
)

// This file embeds the used part of each font in a PDF, with the text that each glyph stands for.

// pdfUnits is how many of a PDF font's units make an em.
const pdfUnits = 1000

// pdfCharacter is a shape with a meaning. One shape has two in a mirrored bracket.
type pdfCharacter struct {
	outline *typeset.Outline
	text    string
}

// keyboardForms has what one types, and so searches for, in place of the signs of mathematics.
var keyboardForms = map[string]string{"−": "-", "∗": "*", "′": "'", "∣": "|"}

func characterOf(g typeset.Glyph) pdfCharacter {
	if typed, differs := keyboardForms[g.Text]; differs {
		return pdfCharacter{g.Outline, typed}
	}
	return pdfCharacter{g.Outline, g.Text}
}

type pdfFont struct {
	resource string
	face     *typeset.Face
	// characters have the codes from 1 on.
	characters []pdfCharacter
	program    subset.Program
	// blank says that the glyphs are spaces, which carry the text of shapes that are painted as paths.
	blank bool
}

// pdfCode is a character's place in a font.
type pdfCode struct {
	font   *pdfFont
	number int
}

type pdfFonts struct {
	list  []*pdfFont
	codes map[pdfCharacter]pdfCode
}

func newPDFFonts(s *scene.Scene) *pdfFonts {
	all := &pdfFonts{codes: map[pdfCharacter]pdfCode{}}
	blank := &pdfFont{face: typeset.Space().Face, blank: true}
	for _, f := range usedFonts(s) {
		if f.face == nil || !all.embed(f) {
			blank.characters = append(blank.characters, f.characters...)
		}
	}
	if len(blank.characters) > 0 {
		all.embed(blank)
	}
	return all
}

// usedFonts lists the characters of all frames by their faces, in the order of their first use.
func usedFonts(s *scene.Scene) []*pdfFont {
	var fonts []*pdfFont
	seen := map[pdfCharacter]bool{}
	note := func(b typeset.Block) {
		for _, g := range b.Glyphs {
			c := characterOf(g)
			if c.text == "" || seen[c] {
				continue
			}
			seen[c] = true
			i := slices.IndexFunc(fonts, func(f *pdfFont) bool { return f.face == g.Face })
			if i < 0 {
				i = len(fonts)
				fonts = append(fonts, &pdfFont{face: g.Face})
			}
			fonts[i].characters = append(fonts[i].characters, c)
		}
	}
	for frame := range s.Frames {
		walk(s, frame, textCanvas(note))
	}
	return fonts
}

// embed reports whether the font could be cut down, and if so gives its characters their codes.
func (all *pdfFonts) embed(f *pdfFont) bool {
	var glyphs []uint16
	for _, c := range f.characters {
		glyphs = append(glyphs, f.shown(c).Index)
	}
	file, err := f.face.File()
	if err != nil {
		return false
	}
	f.program, err = subset.ForPDF(file, glyphs)
	if err != nil {
		return false
	}
	all.list = append(all.list, f)
	f.resource = fmt.Sprintf("/F%d", len(all.list))
	for i, c := range f.characters {
		all.codes[c] = pdfCode{font: f, number: i + 1}
	}
	return true
}

func (f *pdfFont) shown(c pdfCharacter) *typeset.Outline {
	if f.blank {
		return typeset.Space()
	}
	return c.outline
}

// width returns the advance of a character in the font's units.
func (f *pdfFont) width(c pdfCharacter) float64 {
	return math.Round(c.outline.Advance / f.face.Scale * pdfUnits)
}

// write adds the fonts to a file, and returns their entries in its resources.
func (all *pdfFonts) write(file *pdfFile) string {
	var entries strings.Builder
	for _, f := range all.list {
		fmt.Fprintf(&entries, "%s %s ", f.resource, f.write(file))
	}
	return entries.String()
}

// A viewer takes the height of a selection from these metrics, and needs the others only to replace a font.
const pdfDescriptor = "<< /Type /FontDescriptor /FontName /%s /Flags 4 /FontBBox [%s] " +
	"/Ascent 750 /Descent -250 /CapHeight 700 /ItalicAngle 0 /StemV 70 %s >>"

const pdfGlyphs = "<< /Type /Font %s /BaseFont /%s /FontDescriptor %s /W [1 [%s]] " +
	"/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>"

const pdfComposite = "<< /Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /Identity-H " +
	"/DescendantFonts [%s] /ToUnicode %s >>"

func (f *pdfFont) write(file *pdfFile) pdfReference {
	var kind, program string
	if data := f.program.Data; f.program.IsCFF {
		kind = "/Subtype /CIDFontType0"
		program = "/FontFile3 " + file.addStream("/Subtype /CIDFontType0C ", data).String()
	} else {
		kind = "/Subtype /CIDFontType2 /CIDToGIDMap /Identity"
		program = "/FontFile2 " + file.addStream(fmt.Sprintf("/Length1 %d ", len(data)), data).String()
	}
	var widths []float64
	ink := geom.Box(0, -1, 1, 1)
	for _, c := range f.characters {
		widths = append(widths, f.width(c))
		ink = ink.Union(c.outline.Ink)
	}
	unit := pdfUnits / f.face.Scale
	box := pdfNumbers(ink.Min.X*unit, -ink.Max.Y*unit, ink.Max.X*unit, -ink.Min.Y*unit)

	name := f.name()
	descriptor := file.add(pdfDescriptor, name, box, program)
	glyphs := file.add(pdfGlyphs, kind, name, descriptor, pdfNumbers(widths...))
	return file.add(pdfComposite, name, glyphs, file.addStream("", f.toUnicode()))
}

// name begins with the six capitals that mark a subset. They follow from its
// content, so that the fonts of two figures in one paper are not confused.
func (f *pdfFont) name() string {
	const tagLength, capitals = 6, 26
	var tag []byte
	for sum := crc32.ChecksumIEEE(f.program.Data); len(tag) < tagLength; sum /= capitals {
		tag = append(tag, 'A'+byte(sum%capitals))
	}
	return string(tag) + "+" + onlyPlain(f.shown(f.characters[0]).Style().PostScript, "-")
}

const toUnicodeStart = `/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
`

const toUnicodeEnd = "endcmap CMapName currentdict /CMap defineresource pop end end\n"

// toUnicode maps each code to its text.
func (f *pdfFont) toUnicode() []byte {
	const mostInSection = 100
	out := []byte(toUnicodeStart)
	code := 0
	for section := range slices.Chunk(f.characters, mostInSection) {
		out = fmt.Appendf(out, "%d beginbfchar\n", len(section))
		for _, c := range section {
			code++
			out = fmt.Appendf(out, "<%04X> <%s>\n", code, utf16Hex(c.text))
		}
		out = append(out, "endbfchar\n"...)
	}
	return append(out, toUnicodeEnd...)
}
