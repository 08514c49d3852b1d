package texmacro

import (
	"strings"
	"unicode/utf8"
)

// token is a command with its backslash, or one character.
type token string

// IsLetter reports whether b may be part of a command's name. It counts @ too, as packages do.
func IsLetter(b byte) bool {
	isLatin := b >= 'a' && b <= 'z' || b >= 'A' && b <= 'Z'
	return isLatin || b == '@'
}

func (t token) isCommand() bool { return len(t) > 1 && t[0] == '\\' }

// isWord reports whether t is a command of letters, which swallows the spaces after it.
func (t token) isWord() bool { return t.isCommand() && IsLetter(t[1]) }

const blanks = " \t\r\n"

// cutToken parts the first token from text, which must not be empty. A run of white space is one space.
func cutToken(text string) (first token, rest string) {
	if trimmed := strings.TrimLeft(text, blanks); trimmed != text {
		return " ", trimmed
	}
	if text[0] != '\\' || len(text) == 1 {
		_, size := utf8.DecodeRuneInString(text)
		return token(text[:size]), text[size:]
	}
	end := 1
	for end < len(text) && IsLetter(text[end]) {
		end++
	}
	if end > 1 {
		return token(text[:end]), strings.TrimLeft(text[end:], blanks)
	}
	_, size := utf8.DecodeRuneInString(text[1:])
	return token(text[:1+size]), text[1+size:]
}

func tokenize(text string) []token {
	var tokens []token
	for text != "" {
		var t token
		t, text = cutToken(text)
		tokens = append(tokens, t)
	}
	return tokens
}

// spell writes tokens as text that reads back as the same tokens.
func spell(tokens []token) string {
	var text strings.Builder
	var previous token
	for _, t := range tokens {
		if previous.isWord() && IsLetter(t[0]) {
			text.WriteByte(' ')
		}
		// A space that came from a macro would be swallowed without the braces.
		if previous.isWord() && t == " " {
			text.WriteString("{}")
		}
		text.WriteString(string(t))
		previous = t
	}
	return text.String()
}

// nesting is what a token adds to the depth of braces.
func nesting(t token) int {
	switch t {
	case "{":
		return 1
	case "}":
		return -1
	}
	return 0
}
