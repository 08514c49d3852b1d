package syntax

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// signSpellings gives the ASCII form of the signs that are not one ASCII
// character, the longest first. Word processors and keyboards make the variants.
var signSpellings = []struct{ written, ascii string }{
	{"->", "->"}, {"-->", "->"}, {"–>", "->"}, {"—>", "->"}, {"−>", "->"}, {"→", "->"}, {"⟶", "->"},
	{"<->", "<->"},
	{"=>", "=>"}, {"⇒", "=>"}, {"⟹", "=>"},
	{"==", "=="}, {"!=", "!="}, {"<=", "<="}, {">=", ">="}, {"≠", "!="}, {"≤", "<="}, {"≥", ">="},
	{"–", "-"}, {"—", "-"}, {"−", "-"}, {"∗", "*"},
}

const (
	plainSigns     = "{}()[],:;=<>-+.*|%^/"
	quotationMarks = "\"“”„"
)

var hexColor = regexp.MustCompile(`^#([[:xdigit:]]{3}){1,2}\b`)

func isWordByte(c byte) bool {
	isLetter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
	isDigit := '0' <= c && c <= '9'
	return isLetter || isDigit || c == '_' || c == '\''
}

func isWordRune(r rune) bool {
	if r < utf8.RuneSelf {
		return isWordByte(byte(r))
	}
	return unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) || strings.ContainsRune("’′∅", r)
}

// IsBlank reports whether r is a space of any kind within a line.
func IsBlank(r rune) bool {
	isInvisible := r == '\u200b' || r == '\ufeff' || r == '\u2060'
	return r != '\n' && (unicode.IsSpace(r) || isInvisible)
}

// prefixLength returns the length of the longest prefix whose characters pass the test.
func prefixLength(text string, test func(rune) bool) int {
	for i, r := range text {
		if !test(r) {
			return i
		}
	}
	return len(text)
}

// wordLength measures the word that begins text. ASCII takes a shortcut.
func wordLength(text string) int {
	n := 0
	for n < len(text) && isWordByte(text[n]) {
		n++
	}
	if n < len(text) && text[n] < utf8.RuneSelf {
		return n
	}
	return n + prefixLength(text[n:], isWordRune)
}

// blankLength measures the blanks that begin text. Plain spaces take a shortcut.
func blankLength(text string) int {
	n := 0
	for n < len(text) && text[n] == ' ' {
		n++
	}
	if n < len(text) && text[n] > ' ' && text[n] < utf8.RuneSelf {
		return n
	}
	return n + prefixLength(text[n:], IsBlank)
}

// LineLength returns the number of bytes before the first newline.
func LineLength(text string) int {
	line, _, _ := strings.Cut(text, "\n")
	return len(line)
}

// scanner cuts a text into tokens. It is written by hand, as a file may have a million lines.
type scanner struct {
	text   string
	offset int
	// afterEquals lets a # begin a colour and not a comment.
	afterEquals bool
	// names says what may be a name next, and noRegex makes a slash a sign.
	names   nameContext
	noRegex bool
}

// TokenAt returns the token of a state or symbol that begins at an offset of text.
func TokenAt(text string, offset int) Token {
	s := scanner{text: text, offset: offset, names: allNames}
	return s.next()
}

func (s *scanner) next() Token {
	s.offset += blankLength(s.text[s.offset:])
	rest := s.text[s.offset:]
	position := lexer.Position{Offset: s.offset}
	if rest == "" {
		return lexer.EOFToken(position)
	}
	kind, length := s.measure(rest)
	value := rest[:length]
	if kind == signToken {
		kind, value, length = readSign(rest)
	}
	s.offset += length
	s.afterEquals = kind == signToken && value == "="
	return Token{Type: kind, Value: value, Pos: position}
}

// measure returns the kind and length of the token that begins rest. Signs are left to readSign.
func (s *scanner) measure(rest string) (lexer.TokenType, int) {
	// These are half the tokens of a generated file.
	switch {
	case rest[0] == '\n':
		return newlineToken, 1
	case rest[0] == ':', rest[0] == ',', strings.HasPrefix(rest, "->"):
		return signToken, 1
	}
	word := wordLength(rest)
	if word > 0 && (word == len(rest) || !mayContinueName(rest[word])) {
		return wordToken, word
	}
	if s.names != noNames && !s.isSubtraction(rest) {
		if length := compoundLength(rest, s.names); length > 0 {
			return compoundToken, length
		}
	}
	first, size := utf8.DecodeRuneInString(rest)
	switch {
	case word > 0:
		return wordToken, word
	case first == '#' && s.afterEquals && hexColor.MatchString(rest):
		return colorToken, len(hexColor.FindString(rest))
	case first == '#':
		return commentToken, LineLength(rest)
	case first == '/' && (!s.noRegex || strings.HasPrefix(rest, "//")):
		return delimited(rest, regexToken, "/")
	case first == '"':
		kind, length := delimited(rest, stringToken, `"`)
		if kind == strayToken {
			return delimited(rest, stringToken, "”")
		}
		return kind, length
	case first >= utf8.RuneSelf && strings.ContainsRune(quotationMarks, first):
		return delimited(rest, stringToken, quotationMarks)
	}
	return signToken, size
}

// mayContinueName is false for what usually ends a word, and so spares most words a closer look.
func mayContinueName(c byte) bool { return c != ' ' && c != '\n' && c != ',' }

// isSubtraction reports whether rest begins with a minus or plus that follows an operand, as in 0-9 or 0..n -1.
func (s *scanner) isSubtraction(rest string) bool {
	if rest[0] != '-' && rest[0] != '+' {
		return false
	}
	previous, _ := utf8.DecodeLastRuneInString(s.text[:s.offset])
	if s.names == boundNames {
		return !strings.HasSuffix(strings.TrimRightFunc(s.text[:s.offset], IsBlank), ".")
	}
	return isWordRune(previous) || previous == ']' || previous == ')'
}

// readSign returns the sign that begins text in its ASCII form, or else a stray character.
func readSign(text string) (kind lexer.TokenType, value string, length int) {
	if text[0] == ',' || text[0] == ':' { // the commonest, and no longer sign begins so
		return signToken, text[:1], 1
	}
	for _, sign := range signSpellings {
		if strings.HasPrefix(text, sign.written) {
			return signToken, sign.ascii, len(sign.written)
		}
	}
	_, size := utf8.DecodeRuneInString(text)
	if strings.Contains(plainSigns, text[:size]) {
		return signToken, text[:size], size
	}
	return strayToken, text[:size], size
}

// delimited measures a token that ends at one of closers on the same line.
func delimited(text string, kind lexer.TokenType, closers string) (lexer.TokenType, int) {
	escaped := true // the opener closes nothing
	for i, r := range text {
		switch {
		case r == '\n':
			return strayToken, i
		case escaped:
			escaped = false
		case r == '\\':
			escaped = true
		case strings.ContainsRune(closers, r):
			return kind, i + utf8.RuneLen(r)
		}
	}
	return strayToken, len(text)
}

// skipLayout returns the next token that is neither a newline nor a comment.
func (s *scanner) skipLayout() Token {
	for {
		t := s.next()
		if t.Type != newlineToken && t.Type != commentToken {
			return t
		}
	}
}

// lookahead returns a scanner for what comes next, which takes brackets as signs.
func (s *scanner) lookahead() scanner { return scanner{text: s.text, offset: s.offset} }
