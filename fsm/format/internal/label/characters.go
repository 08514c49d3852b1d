package label

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fsmfig/fsm/format/internal/file"
)

var codeEscape = file.Pattern(`^\\(?:u([[:xdigit:]]{4})|x([[:xdigit:]]{2})|[ux]\{([[:xdigit:]]{1,6})\})`)

var controlEscapes = map[rune]rune{'n': '\n', 't': '\t', 'r': '\r', 'f': '\f', 'v': '\v', '0': 0}

// escapable are the signs that a backslash makes literal.
const escapable = `\[]()-^.*+?|{}$/"', `

// CutCharacter reads the first character of a text, which may be an escape such as \u0020 or \n.
func CutCharacter(text string) (c rune, rest string, ok bool) {
	c, size := utf8.DecodeRuneInString(text)
	if c != '\\' || len(text) == 1 {
		return c, text[size:], text != ""
	}
	if match := codeEscape().FindStringSubmatch(text); match != nil {
		code, err := strconv.ParseInt(strings.Join(match[1:], ""), 16, 32)
		return rune(code), text[len(match[0]):], err == nil && code <= utf8.MaxRune
	}
	c, size = utf8.DecodeRuneInString(text[1:])
	rest = text[1+size:]
	if control, known := controlEscapes[c]; known {
		return control, rest, true
	}
	return c, rest, strings.ContainsRune(escapable, c)
}

// quotes open and close.
var quotes = [][2]string{{"'", "'"}, {`"`, `"`}, {"‘", "’"}, {"“", "”"}}

// cutQuoted reads a character in single or double quotes.
func cutQuoted(text string) (c rune, rest string, ok bool) {
	for _, pair := range quotes {
		quote := pair[1]
		inner, opened := strings.CutPrefix(text, pair[0])
		if !opened {
			continue
		}
		if inner == `\`+quote {
			return '\\', "", true
		}
		c, rest, ok = CutCharacter(inner)
		rest, closed := strings.CutPrefix(rest, quote)
		return c, rest, ok && closed
	}
	return 0, "", false
}

// cutSpelt reads a character that is quoted or escaped, and so is surely meant as one.
func cutSpelt(text string) (c rune, rest string, ok bool) {
	if strings.HasPrefix(text, `\`) {
		return CutCharacter(text)
	}
	return cutQuoted(text)
}

// Span is the characters from Low to High.
type Span struct{ Low, High rune }

// Symbols lists the characters. Halves of surrogate pairs are none.
func (s Span) Symbols() []string {
	var symbols []string
	for r := s.Low; r <= s.High; r++ {
		if utf8.ValidRune(r) {
			symbols = append(symbols, string(r))
		}
	}
	return symbols
}

// Cutter reads the first character of a text, in some spelling.
type Cutter func(text string) (c rune, rest string, ok bool)

// CutSpan reads a character, or a range of them.
func CutSpan(text string, cut Cutter) (span Span, rest string, ok bool) {
	low, rest, ok := cut(text)
	if !ok {
		return Span{}, "", false
	}
	for _, sign := range []string{"-", ".."} {
		end, isRange := strings.CutPrefix(rest, sign)
		if !isRange || end == "]" || strings.HasPrefix(end, "][") {
			continue
		}
		if high, after, ok := cut(end); ok && low <= high {
			return Span{low, high}, after, true
		}
	}
	return Span{low, low}, rest, true
}

// ParseClasses reads [a-c_] or [a][x-z], and fails on a negated class.
func ParseClasses(text string) (spans []Span, ok bool) {
	for text != "" {
		rest, opened := strings.CutPrefix(text, "[")
		if !opened || strings.HasPrefix(rest, "^") && !strings.HasPrefix(rest, "^]") {
			return nil, false
		}
		for {
			var span Span
			span, rest, ok = CutSpan(rest, CutCharacter)
			if !ok {
				return nil, false
			}
			spans = append(spans, span)
			if strings.HasPrefix(rest, "]") {
				break
			}
		}
		text = rest[1:]
	}
	return spans, spans != nil
}

// Expand lists the symbols of some spans, within the file's limit.
func Expand(source *file.Source, offset int, spans []Span) ([]string, error) {
	for _, span := range spans {
		if err := source.Expand(offset, int(span.High-span.Low)); err != nil {
			return nil, err
		}
	}
	var symbols []string
	for _, span := range spans {
		symbols = append(symbols, span.Symbols()...)
	}
	return symbols, nil
}

// hasRun reports whether a label spells out the digits or the letters, outside brackets.
func hasRun(text string) bool {
	const shortestRun = len("123456789")
	if len(text) < shortestRun || text[0] == '[' {
		return false
	}
	return strings.Contains(text, "123456789") || strings.Contains(strings.ToLower(text), "abcdefghi")
}

var nameOrList = file.Pattern(`^(\pL[\pL_ ]*|[^,]( ?, ?[^,])+|\[.+\]|.*\w-\w.*|\\.)$`)

// isRunOfCharacters takes +-* for three symbols, in a file that spells out its digits or letters so.
func (r *Reader) isRunOfCharacters(text string) bool {
	if !r.hasRuns || !IsLong(text) {
		return false
	}
	characters := []rune(text)
	isInOrder := slices.IsSorted(characters) && text[0] != '\\'
	isOneLetter := areCases(string(characters[:1]), string(characters[1:]))
	return hasRun(text) || !nameOrList().MatchString(text) || isInOrder || isOneLetter
}
