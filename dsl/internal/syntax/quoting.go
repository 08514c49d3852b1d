package syntax

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

var (
	// Other backslashes stay, so that TeX needs no doubling.
	escapes     = regexp.MustCompile(`\\(["\\]|u\{[[:xdigit:]]{1,6}\})`)
	apostrophes = strings.NewReplacer("’", "'", "′", "'")
)

// Inside returns a string or a regular expression without its delimiters.
func Inside(t Token) string {
	_, first := utf8.DecodeRuneInString(t.Value)
	_, last := utf8.DecodeLastRuneInString(t.Value)
	return t.Value[first : len(t.Value)-last]
}

// Text returns the name or text that a token stands for.
func Text(t Token) string {
	switch {
	case t.Type == stringToken && strings.Contains(t.Value, `\`):
		return escapes.ReplaceAllStringFunc(Inside(t), unescape)
	case t.Type == stringToken:
		return Inside(t)
	case t.Type == compoundToken:
		return compoundText(t.Value)
	case hasCurlyApostrophe(t.Value):
		return apostrophes.Replace(t.Value)
	}
	return t.Value
}

func hasCurlyApostrophe(text string) bool {
	// Both begin with this byte, and looking for it first keeps huge files quick.
	const lead = 0xE2
	return strings.IndexByte(text, lead) >= 0 && strings.ContainsAny(text, "’′")
}

func unescape(escape string) string {
	code, err := strconv.ParseInt(strings.Trim(escape, `\u{}`), 16, 32)
	if err != nil {
		return escape[1:]
	}
	return string(rune(code))
}

// Unquoted returns a piece of a source without any quotation marks at its ends.
func Unquoted(text string) string { return strings.Trim(text, quotationMarks) }

// QuoteText spells text as a string that reads back the same.
func QuoteText(text string) string {
	// Reading composes accents, so a text that is not composed must hide them.
	composed := norm.NFC.IsNormalString(`"` + text)
	var out strings.Builder
	out.WriteByte('"')
	for i, r := range text {
		switch {
		case r == '"', r == '\\' && wouldEscape(text[i+1:]):
			out.WriteString(`\` + string(r))
		case unicode.IsControl(r), r > unicode.MaxASCII && !composed:
			fmt.Fprintf(&out, `\u{%X}`, r)
		default:
			out.WriteRune(r)
		}
	}
	out.WriteByte('"')
	return out.String()
}

// wouldEscape reports whether a backslash might begin an escape once the rest is spelt after it.
func wouldEscape(rest string) bool {
	if rest == "" || strings.HasPrefix(rest, "u{") {
		return true
	}
	next := rest[0]
	return next == '"' || next == '\\' || next < ' ' || next > '~'
}

// QuoteName spells a name, in quotes only if it needs them.
func QuoteName(name string) string {
	isWord := name != "" && wordLength(name) == len(name)
	if isWord && !hasCurlyApostrophe(name) && norm.NFC.IsNormalString(" "+name) {
		return name
	}
	return QuoteText(name)
}

// ShortestName is [QuoteName], but leaves a name such as {S,1} without its quotes too.
func ShortestName(name string) string {
	isCompound := name != "" && compoundLength(name, allNames) == len(name) && compoundText(name) == name
	if isCompound && QuoteText(name) == `"`+name+`"` && norm.NFC.IsNormalString(" "+name) {
		return name
	}
	return QuoteName(name)
}
