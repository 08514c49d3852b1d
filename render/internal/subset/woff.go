package subset

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"maps"
	"slices"

	"github.com/tdewolff/font"
)

// webFont packs a font as WOFF. The subsetter writes only WOFF2, and browsers refuse that for some fonts.
func webFont(f *font.SFNT) []byte {
	const woffHeader, woffEntry, plainHeader, plainEntry = 44, 20, 12, 16 // in bytes
	tags := slices.Sorted(maps.Keys(f.Tables))
	start := woffHeader + woffEntry*len(tags)
	plainSize := plainHeader + plainEntry*len(tags)
	var directory, contents []byte
	compressor := zlib.NewWriter(nil)
	for _, tag := range tags {
		table := f.Tables[tag]
		stored := compressed(compressor, table)
		directory = append(directory, tag...)
		directory = appendLongs(directory, start+len(contents), len(stored), len(table))
		directory = binary.BigEndian.AppendUint32(directory, checksum(table))
		contents = append(contents, padded(stored)...)
		plainSize += len(padded(table))
	}

	flavor := "\x00\x01\x00\x00"
	if f.IsCFF {
		flavor = "OTTO"
	}
	header := appendLongs([]byte("wOFF"+flavor), start+len(contents))
	header = appendShorts(header, len(tags), 0)
	header = appendLongs(header, plainSize)
	// The rest of the header is for a version and for metadata.
	return slices.Concat(header, make([]byte, woffHeader-len(header)), directory, contents)
}

// compressed returns the table itself if that is no longer, as WOFF demands.
func compressed(compressor *zlib.Writer, table []byte) []byte {
	var packed bytes.Buffer
	compressor.Reset(&packed)
	_, _ = compressor.Write(table) // a buffer never fails
	_ = compressor.Close()
	if packed.Len() >= len(table) {
		return table
	}
	return packed.Bytes()
}

// wordSize is that of the words that tables are aligned to, and summed by.
const wordSize = 4

func padded(table []byte) []byte {
	return slices.Concat(table, make([]byte, (wordSize-len(table)%wordSize)%wordSize))
}

func checksum(table []byte) uint32 {
	var sum uint32
	for word := range slices.Chunk(padded(table), wordSize) {
		sum += binary.BigEndian.Uint32(word)
	}
	return sum
}
