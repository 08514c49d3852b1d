// Package subset cuts a font down to the glyphs of one figure.
package subset

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/go-text/typesetting/font/opentype"
	"github.com/tdewolff/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// trueTypeTables are those that a PDF needs of a TrueType font, in order.
var trueTypeTables = []string{"cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "prep"}

// Program is a font as a PDF holds it: bare CFF, or TrueType.
type Program struct {
	Data  []byte
	IsCFF bool
}

// ForPDF returns a font that has the given glyphs, numbered from 1. A glyph may be given twice.
func ForPDF(file []byte, glyphs []uint16) (Program, error) {
	_, part, err := cut(file, func(*font.SFNT) []uint16 { return append([]uint16{0}, glyphs...) })
	if err != nil {
		return Program{}, err
	}
	if part.IsCFF {
		return Program{Data: part.Tables["CFF "], IsCFF: true}, nil
	}
	// The subsetter's own writer would stamp the file with the time.
	var tables []opentype.Table
	for _, tag := range trueTypeTables {
		if content, present := part.Tables[tag]; present {
			tables = append(tables, opentype.Table{Tag: opentype.MustNewTag(tag), Content: padded(content)})
		}
	}
	return Program{Data: opentype.WriteTTF(tables)}, nil
}

// ForLetters returns a WOFF font that shows each character as the given glyph, and kerns pairs by so many ems.
func ForLetters(file []byte, glyphs map[rune]uint16, kerns map[[2]rune]float64) ([]byte, error) {
	letters := slices.Sorted(maps.Keys(glyphs))
	kept := []uint16{0}
	for _, r := range letters {
		kept = append(kept, glyphs[r])
	}
	whole, part, err := cut(file, func(*font.SFNT) []uint16 { return kept })
	if err != nil {
		return nil, err
	}
	part.Tables["cmap"] = characterMap(letters)
	if len(kerns) > 0 {
		part.Tables["GPOS"] = kerningTable(letters, kerns, float64(whole.UnitsPerEm()))
	}
	return webFont(part), nil
}

// ForShaping returns a WOFF font with which a browser can shape text into the given glyphs.
// The others are left empty, so that the font's rules keep their numbers.
func ForShaping(file []byte, glyphs []uint16) ([]byte, error) {
	whole, part, err := cut(file, func(whole *font.SFNT) []uint16 {
		kept := make([]uint16, whole.NumGlyphs())
		for _, g := range glyphs {
			kept[g] = g
		}
		return kept
	})
	if err != nil {
		return nil, err
	}
	for _, tag := range []string{"cmap", "GDEF", "GPOS", "GSUB"} {
		if table, present := whole.Tables[tag]; present {
			part.Tables[tag] = table
		}
	}
	return webFont(part), nil
}

// choice returns the glyphs to keep of a font, in their new order.
type choice func(whole *font.SFNT) []uint16

var errGarbled = errors.New("the subset is garbled")

// ballasts are further letters for a CFF font, which avoid two faults of the subsetter. If no glyph calls
// a subroutine it keeps them all, and at about one size in a thousand it miscounts an offset.
var ballasts = []string{"m", "mwgk", "mwgk&@Q8"}

// cut returns a font, and a part of it that maps no characters.
func cut(file []byte, choose choice) (whole, part *font.SFNT, err error) {
	for _, ballast := range ballasts {
		whole, part, err = cutWith(file, choose, ballast)
		if !errors.Is(err, errGarbled) {
			break
		}
	}
	return whole, part, err
}

func cutWith(file []byte, choose choice, ballast string) (whole, part *font.SFNT, err error) {
	defer func() {
		// The subsetter trusts a font's offsets, and the font may be any file of the machine.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the font is damaged: %v", cause)
		}
	}()
	// The subsetter writes to the bytes that it reads.
	whole, err = font.ParseSFNT(bytes.Clone(file), 0)
	if err != nil {
		return nil, nil, err
	}
	if forbidsSubsets(whole.Tables["OS/2"]) {
		return nil, nil, errors.New("the font's licence forbids embedding a part of it")
	}
	glyphs := choose(whole)
	tables := slices.Concat(trueTypeTables, []string{"CFF ", "OS/2", "name", "post"})
	kept := slices.Clone(glyphs)
	if whole.IsCFF {
		for _, r := range ballast {
			kept = append(kept, whole.GlyphIndex(r))
		}
	}
	part, err = whole.Subset(kept, font.SubsetOptions{Tables: tables})
	if err != nil {
		return nil, nil, err
	}
	part.Tables["cmap"] = characterMap(nil)
	if err := compare(file, part.Write(), glyphs); err != nil {
		return nil, nil, errors.Join(errGarbled, err)
	}
	return whole, part, nil
}

// forbidsSubsets reads the embedding rights in an OS/2 table.
func forbidsSubsets(table []byte) bool {
	const offset = 8
	const usage, restricted, noSubsetting, bitmapsOnly = 0x000f, 0x0002, 0x0100, 0x0200
	if len(table) < offset+2 {
		return false
	}
	rights := binary.BigEndian.Uint16(table[offset:])
	return rights&usage == restricted || rights&(noSubsetting|bitmapsOnly) != 0
}

// compare has another reader check every shape, as the subsetter garbles some kinds of font in silence.
func compare(wholeFile, partFile []byte, glyphs []uint16) error {
	collection, err := sfnt.ParseCollection(wholeFile)
	if err != nil {
		return err
	}
	whole, err := collection.Font(0)
	if err != nil {
		return err
	}
	part, err := sfnt.Parse(partFile)
	if err != nil {
		return err
	}
	size := fixed.I(int(whole.UnitsPerEm()))
	var wholeBuffer, partBuffer sfnt.Buffer
	for i, g := range glyphs {
		if g == 0 {
			continue
		}
		want, wholeErr := whole.LoadGlyph(&wholeBuffer, sfnt.GlyphIndex(g), size, nil)
		got, partErr := part.LoadGlyph(&partBuffer, sfnt.GlyphIndex(i), size, nil)
		if err := errors.Join(wholeErr, partErr); err != nil {
			return err
		}
		if !slices.Equal(got, want) {
			return fmt.Errorf("glyph %d changed its shape", g)
		}
	}
	return nil
}
