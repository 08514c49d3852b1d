// Package textfile reads text as people save it, and writes files whole or not at all.
package textfile

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// Note is an error or a warning about a place in a text. Lines and columns
// count from 1, columns in characters. Line 0 stands for the whole text.
type Note struct {
	Line, Column int
	Message      string
}

func (n *Note) Error() string {
	if n.Line == 0 {
		return n.Message
	}
	return fmt.Sprintf("%d:%d: %s", n.Line, n.Column, n.Message)
}

// NoteAt returns a note about the byte at offset in text.
func NoteAt(text string, offset int, message string) *Note {
	before := text[:max(0, min(offset, len(text)))]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return &Note{strings.Count(before, "\n") + 1, utf8.RuneCountInString(line) + 1, message}
}

// Decode returns data as composed UTF-8 with \n line ends. It warns if it had
// to guess a code page.
func Decode(data []byte) (text string, warning *Note, err error) {
	if len(data) > MaxSize {
		return "", nil, &Note{Message: errTooLarge.Error()}
	}
	if wide, unit := wideEncoding(data); wide != nil {
		if len(data)%unit != 0 {
			return "", nil, &Note{Message: "the file ends in the middle of a character, so it may be cut short"}
		}
		data, err = wide.NewDecoder().Bytes(data)
		if err != nil {
			return "", nil, &Note{Message: err.Error()}
		}
	}
	text = strings.TrimLeft(string(data), "\ufeff")
	// Ctrl-Z ends a file that a DOS program wrote.
	text = strings.TrimSuffix(text, "\x1a")
	text = withPlainLineEnds(text)
	if i := strings.IndexByte(text, 0); i >= 0 {
		return "", nil, NoteAt(text, i, "this is not a text file: it holds a NUL byte")
	}
	if !utf8.ValidString(text) {
		text, warning, err = fromCodePage(text)
		if err != nil {
			return "", nil, err
		}
	}
	return norm.NFC.String(text), warning, nil
}

// withPlainLineEnds keeps a lone CR in a file that has LFs: DOT labels hold them.
func withPlainLineEnds(text string) string {
	if !strings.Contains(text, "\n") {
		return strings.ReplaceAll(text, "\r", "\n")
	}
	text = strings.ReplaceAll(text, "\r\r\n", "\n")
	return strings.ReplaceAll(text, "\r\n", "\n")
}

// wideEncoding returns UTF-16 or UTF-32 and the bytes of its unit, or nil.
func wideEncoding(data []byte) (wide encoding.Encoding, unit int) {
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe, 0, 0}):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), 4
	case bytes.HasPrefix(data, []byte{0, 0, 0xfe, 0xff}):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM), 4
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), hasZeroHalves(data, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), 2
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), hasZeroHalves(data, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), 2
	}
	return nil, 0
}

// sampledBytes is a few lines, enough to tell UTF-16 by.
const sampledBytes = 512

// hasZeroHalves reports whether the first (0) or second (1) byte of most pairs
// is zero, and the other seldom. That gives away ASCII in UTF-16 with no byte-order mark.
func hasZeroHalves(data []byte, half int) bool {
	head := data[:min(len(data), sampledBytes)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	inMostPairs := 4*zeros[half] > len(head)
	seldomInOtherHalf := 8*zeros[1-half] < zeros[half]
	return inMostPairs && seldomInOtherHalf
}

// pastCyrillic is the first code point after the letters of modern Latin, Greek and Cyrillic.
const pastCyrillic = 0x460

// GBK's ε and → would be ¦Å and ¡ú in Windows-1252, which no one writes.
const (
	gbkEpsilon = "\xa6\xc5"
	gbkArrow   = "\xa1\xfa"
)

// isGB2312 reports whether the bytes past ASCII all come in the pairs of that part of GBK.
func isGB2312(raw string) bool {
	const lowest, highestLead, highestTrail = 0xa1, 0xf7, 0xfe
	for i := 0; i < len(raw); i++ {
		if raw[i] < utf8.RuneSelf {
			continue
		}
		isLead := lowest <= raw[i] && raw[i] <= highestLead
		i++
		if !isLead || i == len(raw) || raw[i] < lowest || raw[i] > highestTrail {
			return false
		}
	}
	return true
}

// fromCodePage decodes a text that is not valid UTF-8.
func fromCodePage(raw string) (text string, warning *Note, err error) {
	firstInvalid := -1
	hasUTF8 := false
	for i := 0; i < len(raw); {
		r, size := utf8.DecodeRuneInString(raw[i:])
		if r == utf8.RuneError && size == 1 && firstInvalid < 0 {
			firstInvalid = i
		}
		// Windows-1252 has chance pairs that are valid UTF-8, as in ß”, but
		// hardly ones that spell Latin, Greek or Cyrillic letters, or symbols.
		if size > 2 || size == 2 && r < pastCyrillic {
			hasUTF8 = true
		}
		i += size
	}
	// Many of GBK's pairs are valid UTF-8 by chance.
	hasChineseSign := strings.Contains(raw, gbkEpsilon) || strings.Contains(raw, gbkArrow)
	if (hasUTF8 || hasChineseSign) && isGB2312(raw) {
		text, err = simplifiedchinese.GBK.NewDecoder().String(raw)
		const message = "the file is not UTF-8, so it is read as Chinese (GBK); if that is wrong, save it as UTF-8"
		return text, NoteAt(raw, firstInvalid, message), err
	}
	if hasUTF8 {
		const message = "byte 0x%02X is not UTF-8, as other parts of the file are; save the file as UTF-8"
		return "", nil, NoteAt(raw, firstInvalid, fmt.Sprintf(message, raw[firstInvalid]))
	}
	text, err = charmap.Windows1252.NewDecoder().String(raw)
	if err != nil {
		return "", nil, NoteAt(raw, firstInvalid, err.Error())
	}
	const message = "the file is not UTF-8, so it is read as Windows-1252, in which this is %q; " +
		"if that is wrong, save it as UTF-8"
	guessed := charmap.Windows1252.DecodeByte(raw[firstInvalid])
	return text, NoteAt(raw, firstInvalid, fmt.Sprintf(message, guessed)), nil
}
