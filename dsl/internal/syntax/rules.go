package syntax

import (
	"errors"
	"io"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// form is how a kind of statement is explained to someone who got it wrong.
type form struct {
	// item is what a comma or an opening leads to, and next what may follow an item.
	item, next, example string
}

// rule parses one kind of statement.
type rule[T any] struct {
	*form
	// parser is built on first use, as most runs need only some rules.
	parser func() *participle.Parser[T]
}

func newRule[T any](item, next, example string) rule[T] {
	build := func() *participle.Parser[T] {
		return participle.MustBuild[T](participle.Lexer(vocabulary{}), participle.CaseInsensitive("Word"))
	}
	return rule[T]{&form{item, next, example}, sync.OnceValue(build)}
}

var (
	bindingRule   = newRule[Binding]("an expression", "the end of the statement", "D = determinize(N)")
	settingRule   = newRule[Setting]("an option", "`=`", "set theme = print")
	assertionRule = newRule[Assertion]("an expression", "a comparison or the end of the statement",
		"assert states(D) == 4")

	blockHeadRule   = newRule[BlockHead]("a name", "`{`", "automaton N {")
	declarationRule = newRule[Declaration]("a name", "`,`", "final p, q")
	edgeRule        = newRule[writtenEdge]("a symbol", "`,`", "p -> q : a, b")
	symbolSetRule   = newRule[SymbolSet]("a symbol", "`=` or `,`", "symbols digit = 0..9")
	noteRule        = newRule[Note]("text in quotes", "options", `note "any text" [at=(1, 2)]`)
	storageRule     = newRule[Storage]("a symbol", "a symbol", "stack A Z, or blank _")
	nameRule        = newRule[Name]("a name", "the end of the name", "q[i]")
	tableRowRule    = newRule[TableRow]("a state", "a state, a set of states or `-`", "-> p  {p, q}  -")

	figureHeadRule = newRule[FigureHead]("a name", "a title in quotes, options or `{`", `figure subsets "A title" {`)
	rowRule        = newRule[Row]("a panel", "`,`, `=>`, a caption in quotes or options",
		`N "An NFA" => D, subset_table(N)`)

	loopRule      = newRule[LoopHead]("a variable", "`in`, `..`, `,` or `{`", "for i in 0..n-1 {")
	conditionRule = newRule[ConditionHead]("an expression", "a comparison or `{`", "if i == 0 {")

	arithmeticRule = newRule[Arithmetic]("a number", "an operator", "2*n + 1")
	expressionRule = newRule[Expression]("an expression", "the end of the expression", "states(minimize(/a*b/))")
	stagesRule     = newRule[Stages]("an operation", "`,`", "reverse,determinize")
)

// maxNesting is far past any expression a person writes, and keeps recursion shallow.
const maxNesting = 200

// parse returns the tree of a sentence, or explains why there is none and returns nil.
func (r rule[T]) parse(found *mistakes, s *sentence) *T {
	if len(s.tokens) > maxParsedTokens {
		found.tooLong(s)
		return nil
	}
	depth := 0
	for _, t := range s.tokens {
		if isOpener(t) {
			depth++
		} else if isCloser(t) {
			depth--
		}
		if depth > maxNesting {
			found.add(SpanOf(t), "give the inner parts names", "the nesting is deeper than the limit of %d", maxNesting)
			return nil
		}
	}
	tree, stuck := r.match(s)
	if tree == nil {
		*found = append(*found, explain(r.form, s, stuck))
	}
	return tree
}

// match returns the tree of a sentence, or nil and the offset where the rule stuck.
func (r rule[T]) match(s *sentence) (tree *T, stuck int) {
	tokens, err := lexer.Upgrade(&replay{s.tokens, s.end()})
	if err != nil {
		return nil, s.end()
	}
	tree, err = r.parser().ParseFromLexer(tokens)
	if err == nil {
		return tree, 0
	}
	if placed, ok := errors.AsType[participle.Error](err); ok {
		return nil, placed.Position().Offset
	}
	return nil, s.end()
}

// vocabulary tells participle the kinds of token. The scanner supplies the tokens.
type vocabulary struct{}

func (vocabulary) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF":       lexer.EOF,
		"Word":      wordToken,
		"String":    stringToken,
		"Regex":     regexToken,
		"Color":     colorToken,
		"Compound":  compoundToken,
		"Sign":      signToken,
		"Subscript": subscriptToken,
		"Computed":  computedToken,
		"Lines":     linesToken,
	}
}

func (vocabulary) Lex(string, io.Reader) (lexer.Lexer, error) { return nil, errors.ErrUnsupported }

// replay hands participle the tokens of one sentence.
type replay struct {
	tokens []Token
	end    int
}

func (r *replay) Next() (Token, error) {
	if len(r.tokens) == 0 {
		return lexer.EOFToken(lexer.Position{Offset: r.end}), nil
	}
	t := r.tokens[0]
	r.tokens = r.tokens[1:]
	return t, nil
}
