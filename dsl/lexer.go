package dsl

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"
)

// token keeps the source's own spelling, except that a sign has its ASCII form.
type token = lexer.Token

const (
	wordToken lexer.TokenType = iota + 1
	stringToken
	regexToken
	colorToken
	signToken
	newlineToken
	commentToken
	// strayToken is a character of no use, or a string or regular expression left open.
	strayToken
)

func is(t token, sign string) bool { return t.Type == signToken && t.Value == sign }

func isName(t token) bool { return t.Type == wordToken || t.Type == stringToken }

func isKeyword(t token, keywords ...string) bool {
	for _, keyword := range keywords {
		if t.Type == wordToken && strings.EqualFold(t.Value, keyword) {
			return true
		}
	}
	return false
}

// signs maps each spelling to its ASCII form, the longest first. Word
// processors and keyboards make the others.
var signs = [][2]string{
	{"-->", "->"}, {"->", "->"}, {"–>", "->"}, {"—>", "->"}, {"−>", "->"}, {"→", "->"}, {"⟶", "->"}, {"=>", "=>"}, {"⇒", "=>"}, {"⟹", "=>"},
	{"==", "=="}, {"!=", "!="}, {"<=", "<="}, {">=", ">="}, {"≠", "!="}, {"≤", "<="}, {"≥", ">="}, {"–", "-"}, {"—", "-"}, {"−", "-"}, {"∗", "*"},
}

const (
	plainSigns = "{}()[],:;=<>-+.*|"
	openQuotes = "\"“”„"
)

func isWordRune(r rune) bool {
	if r < utf8.RuneSelf {
		return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' || r >= '0' && r <= '9' || r == '_' || r == '\''
	}
	return unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) || strings.ContainsRune("’′∅", r)
}

func isBlank(r rune) bool {
	return r != '\n' && (unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' || r == '\u2060')
}

// span returns the length of the longest prefix whose characters pass the test.
func span(text string, test func(rune) bool) int {
	for i, r := range text {
		if !test(r) {
			return i
		}
	}
	return len(text)
}

// scanner cuts a text into tokens. It is written by hand, as a file may have a million lines.
type scanner struct {
	text        string
	offset      int
	afterEquals bool
}

var hexColor = regexp.MustCompile(`^#([[:xdigit:]]{3}){1,2}\b`)

func (s *scanner) next() token {
	s.offset += span(s.text[s.offset:], isBlank)
	rest := s.text[s.offset:]
	t := token{Type: lexer.EOF, Pos: lexer.Position{Offset: s.offset}}
	if rest == "" {
		return t
	}
	r, length := utf8.DecodeRuneInString(rest)
	switch {
	case isWordRune(r):
		t.Type, length = wordToken, span(rest, isWordRune)
	case r == '\n':
		t.Type = newlineToken
	case r == '#' && s.afterEquals && hexColor.MatchString(rest):
		t.Type, length = colorToken, len(hexColor.FindString(rest))
	case r == '#':
		t.Type, length = commentToken, lineLength(rest)
	case r == '/':
		t.Type, length = delimited(rest, regexToken, "/")
	case r == '"':
		if t.Type, length = delimited(rest, stringToken, `"`); t.Type == strayToken {
			t.Type, length = delimited(rest, stringToken, "”")
		}
	case strings.ContainsRune(openQuotes, r):
		t.Type, length = delimited(rest, stringToken, openQuotes)
	default:
		t.Type, t.Value, length = sign(rest, length)
	}
	if t.Value == "" {
		t.Value = rest[:length]
	}
	s.offset, s.afterEquals = s.offset+length, is(t, "=")
	return t
}

func lineLength(text string) int { return span(text, func(r rune) bool { return r != '\n' }) }

func sign(text string, size int) (kind lexer.TokenType, ascii string, length int) {
	if c := text[0]; c == ',' || c == ':' {
		return signToken, "", 1
	}
	for _, s := range signs {
		if strings.HasPrefix(text, s[0]) {
			return signToken, s[1], len(s[0])
		}
	}
	if strings.Contains(plainSigns, text[:size]) {
		return signToken, "", size
	}
	return strayToken, "", size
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

var (
	// Other backslashes stay, so that TeX needs no doubling.
	escapes     = regexp.MustCompile(`\\(["\\]|u\{[[:xdigit:]]{1,6}\})`)
	apostrophes = strings.NewReplacer("’", "'", "′", "'")
)

// inside returns a token without its delimiters.
func inside(t token) string {
	_, first := utf8.DecodeRuneInString(t.Value)
	_, last := utf8.DecodeLastRuneInString(t.Value)
	return t.Value[first : len(t.Value)-last]
}

// textOf returns the name or text that a token stands for.
func textOf(t token) string {
	switch {
	case t.Type == stringToken && strings.Contains(t.Value, `\`):
		return escapes.ReplaceAllStringFunc(inside(t), unescape)
	case t.Type == stringToken:
		return inside(t)
	case strings.Contains(t.Value, "’") || strings.Contains(t.Value, "′"):
		return apostrophes.Replace(t.Value)
	}
	return t.Value
}

func unescape(escape string) string {
	if code, err := strconv.ParseInt(strings.Trim(escape, `\u{}`), 16, 32); err == nil {
		return string(rune(code))
	}
	return escape[1:]
}

// describeToken names a token in a message.
func describeToken(t token) string {
	switch t.Type {
	case lexer.EOF:
		return "the end of the statement"
	case stringToken:
		return "the text " + brief(t.Value)
	case regexToken:
		return "a regular expression"
	}
	if r, _ := utf8.DecodeRuneInString(t.Value); !unicode.IsGraphic(r) {
		return fmt.Sprintf("the character U+%04X", r)
	}
	return "`" + brief(t.Value) + "`"
}
