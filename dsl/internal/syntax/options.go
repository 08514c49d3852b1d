package syntax

import (
	"slices"
	"strings"
)

// Options is a list in brackets.
type Options struct {
	Open Token     `parser:"@'[':Sign"`
	List []*Option `parser:"(@@ (',' @@)* ','?)? ']'"`
}

// Named returns the last option of a name, or nil.
func (o *Options) Named(name string) *Option {
	for _, option := range slices.Backward(o.List) {
		if IsKeyword(option.Name, name) {
			return option
		}
	}
	return nil
}

// Option is `bend=left`.
type Option struct {
	Name   Token        `parser:"@Word '='"`
	Quoted *Quoted      `parser:"( @@"`
	Bare   []*bareValue `parser:"| Color | @@+ )"`
	// Tokens are all of the option's.
	Tokens []Token

	pieces []Piece
}

// bareValue is a part of a value without quotes. Its brackets pair up, and the option gives it its meaning.
type bareValue struct {
	Inner []*bareValue `parser:"Word | '-' | '+' | '.' | '*' | '%' | '^' | '(' (@@ | ',')* ')' | '[' (@@ | ',')+ ']'"`
}

func (o *Option) value() []Token { return o.Tokens[2:] }

// ValueSpan covers what follows the equals sign.
func (o *Option) ValueSpan() Span { return SpanOf(o.value()...) }

// Text returns the value as it is written.
func (o *Option) Text() string {
	if o.Quoted != nil {
		return o.Quoted.String()
	}
	return spellValue(o.value())
}

// spellValue joins tokens, with a space only after a comma and between two words.
func spellValue(tokens []Token) string {
	var text strings.Builder
	var previous Token
	for _, t := range tokens {
		if is(previous, ",") || IsWord(previous) && IsWord(t) {
			text.WriteByte(' ')
		}
		text.WriteString(Text(t))
		previous = t
	}
	return text.String()
}

// Piece is a part of an option's value. It may be computed if it has a Number or a Name.
type Piece struct {
	Text   string
	Number *Arithmetic
	// Name has an index.
	Name *Name
	// Words are the names and numerals in Number.
	Words []Token
}

// Pieces cuts a value without quotes at the commas of a pair and the dots of a range. Their texts make up its Text.
func (o *Option) Pieces() []Piece {
	if o.pieces != nil || o.Quoted != nil {
		return o.pieces
	}
	tokens := o.value()
	isPair := len(o.Bare) == 1 && is(tokens[0], "(") && hasSign(tokens, ",")
	if isPair {
		inner := piecesOf(tokens[1 : len(tokens)-1])
		o.pieces = slices.Concat([]Piece{{Text: "("}}, inner, []Piece{{Text: ")"}})
	} else {
		o.pieces = piecesOf(tokens)
	}
	return o.pieces
}

func piecesOf(tokens []Token) []Piece {
	var pieces []Piece
	start := 0
	depth := 0
	for i, t := range tokens {
		switch {
		case isOpener(t):
			depth++
		case isCloser(t):
			depth--
		case depth == 0 && is(t, ","):
			pieces = append(pieces, pieceOf(tokens[start:i]), Piece{Text: ", "})
			start = i + 1
		case depth == 0 && is(t, ".") && i > start && is(tokens[i-1], "."):
			pieces = append(pieces, pieceOf(tokens[start:i-1]), Piece{Text: ".."})
			start = i + 1
		}
	}
	return append(pieces, pieceOf(tokens[start:]))
}

func pieceOf(tokens []Token) Piece {
	piece := Piece{Text: spellValue(tokens)}
	s := &sentence{tokens: slices.Clone(tokens), hasNames: true}
	if hasSign(tokens, "[") {
		markBrackets(s)
		piece.Name, _ = nameRule.match(s)
		return piece
	}
	piece.Number, _ = arithmeticRule.match(s)
	for i, t := range tokens {
		isOperand := IsWord(t) && !IsKeyword(t, "div", "mod") && !is(s.at(i+1), "(")
		if isOperand {
			piece.Words = append(piece.Words, t)
		}
	}
	return piece
}

// Quoted is text in quotes, or several lines of it as in ("one", "two").
type Quoted struct {
	Parts []Token `parser:"@(String | Lines String (',' String)* ','? ')')"`
}

// String returns the lines, joined by newlines. Text that is left out is empty.
func (q *Quoted) String() string {
	if q == nil {
		return ""
	}
	var lines []string
	for line := range Names(q.Parts) {
		lines = append(lines, Text(line))
	}
	return strings.Join(lines, "\n")
}

// Span covers all of q.
func (q *Quoted) Span() Span { return SpanOf(q.Parts...) }
