package syntax

import (
	"iter"
	"strings"
)

// The tags of the tree's types are the grammar.

// Statement is one of *Binding, *Setting, *Assertion, *Block, *Figure and
// *Broken at the top level; *Declaration and *Edge in a block; and *Row in a figure.
type Statement interface{ statement() }

func (*Binding) statement()     {}
func (*Setting) statement()     {}
func (*Assertion) statement()   {}
func (*Block) statement()       {}
func (*Figure) statement()      {}
func (*Broken) statement()      {}
func (*Declaration) statement() {}
func (*Edge) statement()        {}
func (*Row) statement()         {}

// Body is the statements of a file or a block.
type Body []Statement

// All yields the statements in order, as often as it is asked. A statement may
// be valid only until the next, but its tokens may be copied.
func (b Body) All() iter.Seq[Statement] {
	return func(yield func(Statement) bool) {
		for _, s := range b {
			run, isRun := s.(*plainRun)
			if isRun && !run.each(yield) {
				return
			}
			if !isRun && !yield(s) {
				return
			}
		}
	}
}

// Binding is `D = determinize(N)`.
type Binding struct {
	Name  Token       `parser:"@Word '='"`
	Value *Expression `parser:"@@"`
}

// Setting is `set theme = print`.
type Setting struct {
	Options []*Option `parser:"'set' @@ (',' @@?)*"`
}

// Assertion is `assert states(D) >= 4`.
type Assertion struct {
	Claim *Expression `parser:"'assert' @@"`
}

// Broken is a statement with a mistake, which would have defined a name.
type Broken struct{ Name Token }

// Block is a machine that is written out.
type Block struct {
	BlockHead
	Body Body
	// Table holds the rows of a table, whose body has only its `state` lines.
	Table *Table
	// Close is the closing brace.
	Close Token
	// Headless says that the head has a mistake, and Flawed that a line with one was left out.
	Headless, Flawed bool
}

// BlockHead is `dfa M`, before its brace.
type BlockHead struct {
	Keyword Token `parser:"@Word"`
	Name    Token `parser:"@Word"`
}

// Declaration is `start p, q` or `state s [loop=below]`. Read its list with [Names].
type Declaration struct {
	Keyword Token    `parser:"@Word"`
	Names   []Token  `parser:"@((Word | String) (',' (Word | String))* ','?)?"`
	Options *Options `parser:"@@?"`
}

// Edge is `p -> q -> r : a, b [bend=left]`. Read its lists with [Names].
type Edge struct {
	States  []Token  `parser:"@((Word | String) '->' (Word | String) ('->' (Word | String))*)"`
	Symbols []Token  `parser:"':' @((Word | String) (',' (Word | String))* ','?)"`
	Options *Options `parser:"@@?"`
}

// Figure is rows of panels under a head.
type Figure struct {
	FigureHead
	Body Body
}

// FigureHead is `figure subsets "A title" [theme=print]`, before its brace.
type FigureHead struct {
	Keyword Token    `parser:"@'figure'"`
	Name    []Token  `parser:"@(Word ('-' Word)*)?"`
	Title   Token    `parser:"@String?"`
	Options *Options `parser:"@@?"`
}

// Span covers the keyword and the name.
func (h *FigureHead) Span() Span {
	if len(h.Name) == 0 {
		return SpanOf(h.Keyword)
	}
	return SpanOf(h.Keyword).Through(SpanOf(h.Name...))
}

// Row is `N "An NFA" => D, subset_table(N)`.
type Row struct {
	Arrow bool           `parser:"@'=>'?"`
	First *Panel         `parser:"@@"`
	Rest  []*JoinedPanel `parser:"@@* ','?"`
}

// Panels returns all the panels of r.
func (r *Row) Panels() []*JoinedPanel {
	first := &JoinedPanel{Arrow: r.Arrow, Panel: r.First}
	return append([]*JoinedPanel{first}, r.Rest...)
}

// JoinedPanel is a panel with the comma or arrow before it.
type JoinedPanel struct {
	Arrow bool   `parser:"(@'=>' | ',')"`
	Panel *Panel `parser:"@@"`
}

// Panel is `N "An NFA" [layout=line]`.
type Panel struct {
	Content *Operand `parser:"@@"`
	Caption Token    `parser:"@String?"`
	Options *Options `parser:"@@?"`
}

// Stages is the argument of --apply.
type Stages struct {
	Calls []*Operand `parser:"@@ (',' @@)* ','?"`
}

// Options is a list in brackets.
type Options struct {
	Open Token     `parser:"@'['"`
	List []*Option `parser:"(@@ (',' @@)* ','?)? ']'"`
}

// Option is `bend=left`.
type Option struct {
	Name  Token   `parser:"@Word '='"`
	Value []Token `parser:"@(String | Color | '(' (Word | '-' | '+' | '.' | ',')* ')' | (Word | '-' | '+' | '.')+)"`
}

// Text returns the value, with a space only after a comma and between two words.
func (o *Option) Text() string {
	var text strings.Builder
	var previous Token
	for _, t := range o.Value {
		if is(previous, ",") || IsWord(previous) && IsWord(t) {
			text.WriteByte(' ')
		}
		text.WriteString(Text(t))
		previous = t
	}
	return text.String()
}
