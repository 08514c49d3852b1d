package dot

import (
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

const (
	idToken lexer.TokenType = iota + 1
	htmlToken
	keywordToken
	arrowToken
	markToken
)

// tokenNames names the token types for participle; a scanner does the scanning.
type tokenNames struct{}

func (tokenNames) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF":     lexer.EOF,
		"ID":      idToken,
		"HTML":    htmlToken,
		"Keyword": keywordToken,
		"Arrow":   arrowToken,
		"Mark":    markToken,
	}
}

func (tokenNames) Lex(string, io.Reader) (lexer.Lexer, error) { return nil, errors.ErrUnsupported }

var keywords = []string{"strict", "graph", "digraph", "subgraph", "node", "edge"}

type scanner struct {
	*file.Source
	at    int
	depth int // of braces
	// isPastGraph says that the last token closed the graph.
	isPastGraph bool
}

// Next implements lexer.Lexer.
func (s *scanner) Next() (lexer.Token, error) {
	err := s.skipSpace()
	rest := s.Text[s.at:]
	token := lexer.Token{Type: lexer.EOF, Pos: lexer.Position{Offset: s.at}}
	if err != nil || rest == "" {
		return token, err
	}
	if s.isPastGraph && isRemainder(rest) {
		s.Warnf(s.at, "this text follows the graph, and is left out")
		return token, nil
	}
	var size int
	token.Type, token.Value, size = scanToken(rest)
	if size == 0 {
		return token, s.Errorf(s.at, "this %c is never closed", rest[0])
	}
	switch rest[0] {
	case '{':
		s.depth++
	case '}':
		s.depth--
	}
	s.isPastGraph = rest[0] == '}' && s.depth == 0
	if s.depth > file.MaxDepth {
		return token, s.Errorf(s.at, "subgraphs are nested deeper than the limit of %d", file.MaxDepth)
	}
	s.at += size
	return token, nil
}

var graphPart = file.Pattern(`(?i)->|\b(di)?graph\b[^=\n]*\{|\[[^\]]*=`)

// isRemainder tells a note after the graph from a second graph, and from the rest of one that a stray brace closed.
func isRemainder(text string) bool { return !graphPart().MatchString(text) }

func (s *scanner) skipSpace() error {
	for {
		rest := strings.TrimLeftFunc(s.Text[s.at:], unicode.IsSpace)
		s.at = len(s.Text) - len(rest)
		switch {
		case strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "#"):
			line, _, _ := strings.Cut(rest, "\n")
			s.at += len(line)
		case strings.HasPrefix(rest, "/*"):
			comment, _, closed := strings.Cut(rest[len("/*"):], "*/")
			if !closed {
				return s.Errorf(s.at, "this comment is never closed")
			}
			s.at += len("/*") + len(comment) + len("*/")
		default:
			return s.Context().Err()
		}
	}
}

// scanToken returns the first token of a text. The size is 0 if it is never closed.
func scanToken(text string) (kind lexer.TokenType, value string, size int) {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case strings.HasPrefix(text, "->"), strings.HasPrefix(text, "--"):
		return arrowToken, text[:len("->")], len("->")
	case first == '"':
		value, size = scanString(text)
		return idToken, value, size
	case first == '<':
		value, size = scanHTML(text)
		return htmlToken, value, size
	case first == '-' || isLetter(first):
		size = len(text) - len(strings.TrimLeftFunc(text[size:], isLetter))
		if lower := strings.ToLower(text[:size]); slices.Contains(keywords, lower) {
			return keywordToken, lower, size
		}
		return idToken, text[:size], size
	}
	return markToken, text[:size], size
}

// isLetter leaves out curly quotes, which are a word processor's mistake for straight ones.
func isLetter(r rune) bool {
	if r >= utf8.RuneSelf {
		return !unicode.IsSpace(r) && r != '“' && r != '”'
	}
	return r == '_' || r == '.' || spelling.IsAlphanumeric(r)
}

// scanString undoes \" and line joins. Other escapes belong to labels.
func scanString(text string) (value string, size int) {
	var out []byte
	for i := 1; i < len(text); i++ {
		switch {
		case text[i] == '"':
			return string(out), i + 1
		case text[i] == '\\' && i+1 < len(text):
			i++
			if text[i] == '"' {
				out = append(out, '"')
			} else if text[i] != '\n' {
				out = append(out, '\\', text[i])
			}
		default:
			out = append(out, text[i])
		}
	}
	return "", 0
}

func scanHTML(text string) (value string, size int) {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '<':
			depth++
		case '>':
			depth--
		}
		if depth == 0 {
			return text[1:i], i + 1
		}
	}
	return "", 0
}
