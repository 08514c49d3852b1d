package format

import (
	"errors"
	"io"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// The DOT grammar as Graphviz implements it, lists of nodes and joined
// strings included. It keeps positions, which messages need.

type dotGraph struct {
	Strict bool     `parser:"@'strict':Keyword?"`
	Kind   string   `parser:"@('digraph':Keyword | 'graph':Keyword) (ID | HTML)?"`
	Body   *dotBody `parser:"@@"`
}

type dotBody struct {
	Statements []*dotStatement `parser:"'{':Mark (@@ | ';':Mark)* '}':Mark"`
}

type dotStatement struct {
	Pos        lexer.Position
	Defaults   string          `parser:"( @('graph':Keyword | 'node':Keyword | 'edge':Keyword)"`
	Ends       []*dotEnd       `parser:"| @@ (Arrow @@)* )"`
	Assigned   *dotID          `parser:"('=':Mark @@)?"`
	Attributes []*dotAttribute `parser:"('[':Mark (@@ | ';':Mark | ',':Mark)* ']':Mark)*"`
}

type dotEnd struct {
	Nodes    []*dotNodeID `parser:"@@ (',':Mark @@)*"`
	Subgraph *dotBody     `parser:"| ('subgraph':Keyword (ID | HTML)?)? @@"`
}

type dotNodeID struct {
	Name *dotID `parser:"@@ (':':Mark ID)*"`
}

type dotAttribute struct {
	Key   string `parser:"@ID"`
	Value *dotID `parser:"('=':Mark @@)?"`
}

type dotID struct {
	Text string  `parser:"@ID ('+':Mark @ID)*"`
	HTML *string `parser:"| @HTML"`
}

const (
	dotText lexer.TokenType = iota + 1
	dotHTML
	dotKeyword
	dotArrow
	dotMark
)

// dotTokens names the token types for participle; scanDOT does the scanning.
type dotTokens struct{}

func (dotTokens) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{"EOF": lexer.EOF, "ID": dotText, "HTML": dotHTML, "Keyword": dotKeyword, "Arrow": dotArrow, "Mark": dotMark}
}

func (dotTokens) Lex(string, io.Reader) (lexer.Lexer, error) { return nil, errors.ErrUnsupported }

var dotParser = sync.OnceValue(func() *participle.Parser[dotGraph] {
	return participle.MustBuild[dotGraph](participle.Lexer(dotTokens{}), participle.UseLookahead(0))
})

// maxDOTSize is lower than the limit for line formats, as a parse tree takes
// some fifty times the room of its text.
const maxDOTSize = 16 << 20

func (r *reader) parseDOT() (*dotGraph, error) {
	if len(r.text) > maxDOTSize {
		return nil, r.errorAt(0, "the file is larger than the limit of %d MB for DOT", maxDOTSize>>20)
	}
	tokens, err := lexer.Upgrade(&dotScanner{reader: r})
	if err != nil {
		return nil, err
	}
	graph, err := dotParser().ParseFromLexer(tokens)
	if mistake, ok := errors.AsType[participle.Error](err); ok {
		at := mistake.Position().Offset
		token, _ := (&dotScanner{reader: r, at: at}).Next()
		switch {
		case token.EOF():
			return nil, r.errorAt(at, "the DOT text ends before its graph does")
		case token.Type == dotKeyword && strings.HasSuffix(token.Value, "digraph"):
			return nil, r.errorAt(at, "a second graph begins here; a file holds one")
		}
		return nil, r.errorAt(at, "this is not valid DOT: %.40q does not belong here", token.Value)
	}
	return graph, err
}

type dotScanner struct {
	*reader
	at, depth int
}

func (s *dotScanner) skipSpace() error {
	for {
		rest := strings.TrimLeftFunc(s.text[s.at:], unicode.IsSpace)
		s.at = len(s.text) - len(rest)
		switch {
		case strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "#"):
			line, _, _ := strings.Cut(rest, "\n")
			s.at += len(line)
		case strings.HasPrefix(rest, "/*"):
			end := strings.Index(rest[2:], "*/")
			if end < 0 {
				return s.errorAt(s.at, "this comment is never closed")
			}
			s.at += end + 4
		default:
			return s.ctx.Err()
		}
	}
}

func isDOTLetter(r rune) bool {
	return r == '_' || r == '.' || unicode.IsLetter(r) || unicode.IsDigit(r) || r >= utf8.RuneSelf && !unicode.IsSpace(r) && r != '“' && r != '”'
}

// Next implements lexer.Lexer.
func (s *dotScanner) Next() (lexer.Token, error) {
	err := s.skipSpace()
	rest := s.text[s.at:]
	token := lexer.Token{Type: lexer.EOF, Pos: lexer.Position{Offset: s.at}}
	if err != nil || rest == "" {
		return token, err
	}
	first, size := utf8.DecodeRuneInString(rest)
	switch {
	case strings.HasPrefix(rest, "->"), strings.HasPrefix(rest, "--"):
		token.Type, token.Value, size = dotArrow, rest[:2], 2
	case first == '"':
		token.Type = dotText
		token.Value, size = scanDOTString(rest)
	case first == '<':
		if size = htmlLength(rest); size > 0 {
			token.Type, token.Value = dotHTML, rest[1:size-1]
		}
	case first == '-' || isDOTLetter(first):
		size = len(rest) - len(strings.TrimLeftFunc(rest[size:], isDOTLetter))
		token.Type, token.Value = dotText, rest[:size]
		switch lower := strings.ToLower(token.Value); lower {
		case "strict", "graph", "digraph", "subgraph", "node", "edge":
			token.Type, token.Value = dotKeyword, lower
		}
	default:
		token.Type, token.Value = dotMark, rest[:size]
		if s.depth += strings.Count(token.Value, "{") - strings.Count(token.Value, "}"); s.depth > maxDepth {
			return token, s.errorAt(s.at, "subgraphs are nested deeper than the limit of %d", maxDepth)
		}
	}
	if size == 0 {
		return token, s.errorAt(s.at, "this %c is never closed", first)
	}
	s.at += size
	return token, nil
}

// scanDOTString undoes \" and line joins. Other escapes belong to labels.
func scanDOTString(text string) (value string, size int) {
	var out []byte
	for i := 1; i < len(text); i++ {
		switch {
		case text[i] == '"':
			return string(out), i + 1
		case text[i] == '\\' && i+1 < len(text):
			if i++; text[i] == '"' {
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

func htmlLength(text string) int {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}
