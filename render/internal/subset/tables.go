package subset

import (
	"encoding/binary"
	"maps"
	"math"
	"slices"
)

// This file writes the two OpenType tables that the subsetter cannot make.

func appendShorts(table []byte, values ...int) []byte {
	for _, v := range values {
		table = binary.BigEndian.AppendUint16(table, uint16(v))
	}
	return table
}

func appendLongs(table []byte, values ...int) []byte {
	for _, v := range values {
		table = binary.BigEndian.AppendUint32(table, uint32(v))
	}
	return table
}

// characterMap returns a cmap table that gives sorted letters the glyphs from 1 on.
func characterMap(letters []rune) []byte {
	const windows, fullUnicode, format = 3, 10, 12
	const tableHeader, subtableHeader, perGroup = 12, 16, 12 // in bytes
	table := appendShorts(nil, 0, 1, windows, fullUnicode)   // version 0, with one subtable
	table = appendLongs(table, tableHeader)
	table = appendShorts(table, format, 0)
	table = appendLongs(table, subtableHeader+perGroup*len(letters), 0, len(letters))
	for i, r := range letters {
		table = appendLongs(table, int(r), int(r), i+1)
	}
	return table
}

// kerningTable returns a GPOS table for the glyphs of [characterMap]. Browsers ignore the simpler kern table.
func kerningTable(letters []rune, kerns map[[2]rune]float64, unitsPerEm float64) []byte {
	// Each list has one entry, and its offsets, in bytes, point just past themselves.
	const none, pairAdjustment = 0xffff, 2
	scripts := append(appendShorts(nil, 1), "DFLT"...)
	scripts = appendShorts(scripts, 8, 4, 0)       // the script, which has only a default language
	scripts = appendShorts(scripts, 0, none, 1, 0) // that language has feature 0
	features := append(appendShorts(nil, 1), "kern"...)
	features = appendShorts(features, 8, 0, 1, 0) // the feature has lookup 0
	lookups := appendShorts(nil, 1, 4, pairAdjustment, 0, 1, 8)

	const headerSize = 10
	header := appendShorts(nil, 1, 0, headerSize, headerSize+len(scripts), headerSize+len(scripts)+len(features))
	return slices.Concat(header, scripts, features, lookups, pairTable(letters, kerns, unitsPerEm))
}

// pairTable returns a subtable that lists, for each left glyph, the right ones and their kerns.
func pairTable(letters []rune, kerns map[[2]rune]float64, unitsPerEm float64) []byte {
	// More pairs than this could overflow an offset.
	const mostPairs = 6000
	glyphOf := func(r rune) int { return slices.Index(letters, r) + 1 }
	pairs := slices.SortedFunc(maps.Keys(kerns), func(a, b [2]rune) int { return slices.Compare(a[:], b[:]) })
	records := map[int][]int{}
	for _, pair := range pairs[:min(len(pairs), mostPairs)] {
		left := glyphOf(pair[0])
		records[left] = append(records[left], glyphOf(pair[1]), int(math.Round(kerns[pair]*unitsPerEm)))
	}
	lefts := slices.Sorted(maps.Keys(records))

	const format, changesAdvance, headerSize, perOffset = 1, 4, 10, 2
	start := headerSize + perOffset*len(lefts)
	var offsets, sets []byte
	for _, left := range lefts {
		offsets = appendShorts(offsets, start+len(sets))
		sets = appendShorts(sets, len(records[left])/2)
		sets = appendShorts(sets, records[left]...)
	}
	coverage := appendShorts(appendShorts(nil, format, len(lefts)), lefts...)
	header := appendShorts(nil, format, start+len(sets), changesAdvance, 0, len(lefts))
	return slices.Concat(header, offsets, sets, coverage)
}
