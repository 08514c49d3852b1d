package dot

import (
	"errors"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"fsmfig/fsm/format/internal/file"
)

// The DOT grammar as Graphviz implements it, lists of nodes and joined
// strings included. It keeps positions, which messages need.

type graphSyntax struct {
	Strict bool        `parser:"@'strict':Keyword?"`
	Kind   string      `parser:"@('digraph':Keyword | 'graph':Keyword)"`
	Name   string      `parser:"@(ID | HTML)?"`
	Body   *bodySyntax `parser:"@@"`
}

type bodySyntax struct {
	Statements []*statementSyntax `parser:"'{':Mark (@@ | ';':Mark)* '}':Mark"`
}

type statementSyntax struct {
	Pos        lexer.Position
	Defaults   string             `parser:"( @('graph':Keyword | 'node':Keyword | 'edge':Keyword)"`
	Ends       []*endSyntax       `parser:"| @@ (Arrow @@)* )"`
	Assigned   *identifier        `parser:"('=':Mark @@)?"`
	Attributes []*attributeSyntax `parser:"('[':Mark (@@ | ';':Mark | ',':Mark)* ']':Mark)*"`
}

type endSyntax struct {
	Nodes    []*nodeSyntax   `parser:"@@ (',':Mark @@)*"`
	Subgraph *subgraphSyntax `parser:"| @@"`
}

type subgraphSyntax struct {
	Name string      `parser:"('subgraph':Keyword @(ID | HTML)?)?"`
	Body *bodySyntax `parser:"@@"`
}

type nodeSyntax struct {
	Name *identifier `parser:"@@ (':':Mark ID)*"`
}

type attributeSyntax struct {
	Key   string      `parser:"@ID"`
	Value *identifier `parser:"('=':Mark @@)?"`
}

type identifier struct {
	Text string  `parser:"@ID ('+':Mark @ID)*"`
	HTML *string `parser:"| @HTML"`
}

var parser = sync.OnceValue(func() *participle.Parser[graphSyntax] {
	return participle.MustBuild[graphSyntax](participle.Lexer(tokenNames{}), participle.UseLookahead(0))
})

// maxSize is lower than the limit for line formats, as a parse tree takes
// some fifty times the room of its text.
const maxSize = 16 << 20

func parse(source *file.Source) (*graphSyntax, error) {
	if len(source.Text) > maxSize {
		return nil, source.Errorf(0, "the file is larger than the limit of %d MB for DOT", maxSize>>20)
	}
	tokens, err := lexer.Upgrade(&scanner{Source: source})
	if err != nil {
		return nil, err
	}
	tree, err := parser().ParseFromLexer(tokens)
	if mistake, ok := errors.AsType[participle.Error](err); ok {
		return nil, unexpected(source, mistake.Position().Offset)
	}
	return tree, err
}

// unexpected describes the token at which the grammar stopped.
func unexpected(source *file.Source, at int) error {
	token, _ := (&scanner{Source: source, at: at}).Next() // it has been scanned once without error
	switch {
	case token.EOF():
		return source.Errorf(at, "the DOT text ends before its graph does")
	case token.Type == keywordToken && strings.HasSuffix(token.Value, "digraph"):
		return source.Errorf(at, "a second graph begins here; a file holds one")
	}
	return source.Errorf(at, "this is not valid DOT: %.40q does not belong here", token.Value)
}
