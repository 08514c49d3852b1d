package dsl

import (
	"errors"
	"io"
	"iter"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// The grammar has a rule for each kind of statement. A file is cut into
// statements first, so that a mistake in one does not hide those in the next.

// names yields the names of a list, which the grammar captures with its separators.
func names(list []token) iter.Seq[token] {
	return func(yield func(token) bool) {
		for _, t := range list {
			if isName(t) && !yield(t) {
				return
			}
		}
	}
}

// binding is `D = determinize(N)`.
type binding struct {
	Name  token       `parser:"@Word '='"`
	Value *expression `parser:"@@"`
}

// setting is `set theme = print`.
type setting struct {
	Options []*pair `parser:"'set' @@ (',' @@?)*"`
}

// assertion is `assert states(D) >= 4`.
type assertion struct {
	Keyword token       `parser:"@'assert'"`
	Claim   *expression `parser:"@@"`
}

// automatonHead is `dfa M`, before its brace.
type automatonHead struct {
	Keyword token `parser:"@Word"`
	Name    token `parser:"@Word"`
}

// figureHead is `figure subsets "A title" [theme=print]`, before its brace.
type figureHead struct {
	Keyword token    `parser:"@'figure'"`
	Name    []token  `parser:"@(Word ('-' Word)*)?"`
	Title   token    `parser:"@String?"`
	Options *options `parser:"@@?"`
}

// declaration is `start p, q` or `state s [loop=below]`.
type declaration struct {
	Keyword token    `parser:"@Word"`
	Names   []token  `parser:"@((Word | String) (',' (Word | String))* ','?)?"`
	Options *options `parser:"@@?"`
}

// edge is `p -> q -> r : a, b [bend=left]`.
type edge struct {
	States  []token  `parser:"@((Word | String) '->' (Word | String) ('->' (Word | String))*)"`
	Symbols []token  `parser:"':' @((Word | String) (',' (Word | String))* ','?)"`
	Options *options `parser:"@@?"`
}

// tableRow is `-> p {p, q} -`.
type tableRow struct {
	Marks []token      `parser:"@(('->' | '*')+)?"`
	Cells []*tableCell `parser:"(@@ | '|' | ',')*"`
}

type tableCell struct {
	Pos     lexer.Position
	Name    token   `parser:"( @(Word | String | '-')"`
	Members []token `parser:"| @('{' ((Word | String) ','?)* '}') )"`
	Starred bool    `parser:"@'*'?"`
}

// figureRow is `N "An NFA" => D, subset_table(N)`.
type figureRow struct {
	Arrow bool          `parser:"@'=>'?"`
	First *panelSyntax  `parser:"@@"`
	Rest  []*laterPanel `parser:"@@* ','?"`
}

type laterPanel struct {
	Arrow bool         `parser:"(@'=>' | ',')"`
	Panel *panelSyntax `parser:"@@"`
}

type panelSyntax struct {
	Content *operand `parser:"@@"`
	Caption token    `parser:"@String?"`
	Options *options `parser:"@@?"`
}

// stages is the argument of --apply.
type stages struct {
	Calls []*operand `parser:"@@ (',' @@)* ','?"`
}

type options struct {
	Open  token   `parser:"@'['"`
	Pairs []*pair `parser:"(@@ (',' @@)* ','?)? ']'"`
}

type pair struct {
	Name  token   `parser:"@Word '='"`
	Value []token `parser:"@(String | Color | '(' (Word | '-' | '+' | '.' | ',')* ')' | (Word | '-' | '+' | '.')+)"`
}

type expression struct {
	Any []*conjunction `parser:"@@ ('or' @@)*"`
}

type conjunction struct {
	All []*comparison `parser:"@@ ('and' @@)*"`
}

type comparison struct {
	Nots     []token  `parser:"@('not'+)?"`
	Left     *operand `parser:"@@"`
	Relation token    `parser:"(@('==' | '!=' | '<=' | '>=' | '<' | '>')"`
	Right    *operand `parser:"@@)?"`
}

// operand is a literal, a name, a call, or an expression in parentheses.
type operand struct {
	Head      token       `parser:"( @(Regex | String)"`
	Open      token       `parser:"| @'('"`
	Group     *expression `parser:"  @@"`
	End       token       `parser:"  @')'"`
	Name      token       `parser:"| @Word"`
	Arguments []*argument `parser:"  ('(' (@@ (',' @@)* ','?)?"`
	Close     token       `parser:"  @')')? )"`
}

type argument struct {
	Name  token       `parser:"((?= Word '=') @Word '=')?"`
	Value *expression `parser:"@@"`
}

// vocabulary tells participle the kinds of token. The scanner supplies the tokens.
type vocabulary struct{}

func (vocabulary) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{"EOF": lexer.EOF, "Word": wordToken, "String": stringToken, "Regex": regexToken, "Color": colorToken}
}

func (vocabulary) Lex(string, io.Reader) (lexer.Lexer, error) { return nil, errors.ErrUnsupported }

// rule is a parser that is built on first use, as most runs need only some.
type rule[T any] func() *participle.Parser[T]

func newRule[T any]() rule[T] {
	return sync.OnceValue(func() *participle.Parser[T] {
		return participle.MustBuild[T](participle.Lexer(vocabulary{}), participle.CaseInsensitive("Word"))
	})
}

var (
	bindingRule       = newRule[binding]()
	settingRule       = newRule[setting]()
	assertionRule     = newRule[assertion]()
	automatonHeadRule = newRule[automatonHead]()
	figureHeadRule    = newRule[figureHead]()
	declarationRule   = newRule[declaration]()
	edgeRule          = newRule[edge]()
	tableRowRule      = newRule[tableRow]()
	figureRowRule     = newRule[figureRow]()
	stagesRule        = newRule[stages]()
	expressionRule    = newRule[expression]()
)

type replay struct {
	tokens []token
	end    int
}

func (r *replay) Next() (token, error) {
	if len(r.tokens) == 0 {
		return lexer.EOFToken(lexer.Position{Offset: r.end}), nil
	}
	t := r.tokens[0]
	r.tokens = r.tokens[1:]
	return t, nil
}

// match parses a statement. On failure it returns the offset where it stuck.
func (r rule[T]) match(tokens []token, end int) (tree *T, stuck int) {
	peeker, err := lexer.Upgrade(&replay{tokens, end})
	if err == nil {
		if tree, err = r().ParseFromLexer(peeker); err == nil {
			return tree, 0
		}
	}
	if at, ok := errors.AsType[participle.Error](err); ok {
		return nil, at.Position().Offset
	}
	return nil, end
}

// Generated files are little but plain edges and lists of states, and these
// two functions match them as the rules do, many times faster.

func plainEdge(tokens []token) (edge, bool) {
	if len(tokens) < 5 || !isName(tokens[0]) || !is(tokens[1], "->") || !isName(tokens[2]) || !is(tokens[3], ":") {
		return edge{}, false
	}
	return edge{States: tokens[:3], Symbols: tokens[4:]}, plainList(tokens[4:])
}

func plainList(tokens []token) bool {
	for i, t := range tokens {
		if i%2 == 0 && !isName(t) || i%2 == 1 && !is(t, ",") {
			return false
		}
	}
	return true
}
