package syntax

import "iter"

// The tags of the tree's types are the grammar.

// Statement is a *Loop or a *Condition anywhere, and a *Row in a figure. In a
// block it is an *Edge, *Declaration, *SymbolSet, *Note, *Storage or *Binding.
// At the top level it is a *Binding, *Setting, *Assertion, *Block, *Figure,
// *Broken, *SymbolSet, or the *Declaration of an alphabet.
type Statement interface{ statement() }

func (*Loop) statement()        {}
func (*Condition) statement()   {}
func (*Row) statement()         {}
func (*Edge) statement()        {}
func (*Declaration) statement() {}
func (*SymbolSet) statement()   {}
func (*Note) statement()        {}
func (*Storage) statement()     {}
func (*Binding) statement()     {}
func (*Setting) statement()     {}
func (*Assertion) statement()   {}
func (*Block) statement()       {}
func (*Figure) statement()      {}
func (*Broken) statement()      {}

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

// Loop is `for i in 0..n-1, b in 0..1 { … }`.
type Loop struct {
	LoopHead
	Body Body
}

// LoopHead is a loop before its brace. The first range is the outermost.
type LoopHead struct {
	Keyword Token    `parser:"@'for'"`
	Ranges  []*Range `parser:"@@ (',' @@)*"`
}

// Range is `i in 0..n-1`.
type Range struct {
	Variable Token       `parser:"@Word 'in'"`
	From     *Arithmetic `parser:"@@ '.' '.'"`
	To       *Arithmetic `parser:"@@"`
}

// Condition is `if i == 0 { … } else { … }`. After `else if`, Else is one condition.
type Condition struct {
	ConditionHead
	Then, Else Body
	// Close is the brace after Then.
	Close Token
}

// ConditionHead is a condition before its brace.
type ConditionHead struct {
	Claim *Expression `parser:"'else'? 'if' @@"`
}

// Binding is `D = determinize(N)`, or a family such as `K(n) = power(A, n)`.
type Binding struct {
	Name       Token       `parser:"@Word"`
	Parameters []Token     `parser:"('(' @(Word (',' Word)*) ','? ')')?"`
	Value      *Expression `parser:"'=' @@"`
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

// BlockHead is `dfa M`, `nfa Circulant(n)` or `pda P [accept=stack]`, before its brace.
type BlockHead struct {
	Keyword    Token    `parser:"@Word"`
	Name       Token    `parser:"@Word"`
	Parameters []Token  `parser:"('(' @(Word (',' Word)*) ','? ')')?"`
	Options    *Options `parser:"@@?"`
}

// Declaration is `start p, q`, `alphabet a..z`, `state s [loop=below]` or `group p, q`.
type Declaration struct {
	Keyword Token    `parser:"@Word"`
	Items   []Item   `parser:"(@@ (',' @@)* ','?)?"`
	Options *Options `parser:"@@?"`

	// source is the text of the file, if the tree is of a plain line with options and is soon overwritten.
	source string
}

// SymbolSet is `symbols digit = 0..9`.
type SymbolSet struct {
	Name  Token  `parser:"'symbols' @(Word | Compound) '='"`
	Items []Item `parser:"@@ (',' @@)* ','?"`
}

// Note is `note "text" [at=(1, 2)]`.
type Note struct {
	Text    *Quoted  `parser:"'note' @@"`
	Options *Options `parser:"@@?"`
}

// Storage is `stack A Z` in a pushdown automaton, or `blank _` in a Turing machine.
type Storage struct {
	Keyword Token  `parser:"@Word"`
	Names   []Name `parser:"@@+"`
}

// Edge is `p, q -> r -> s : a, b [bend=left]`.
type Edge struct {
	// Stops has the states between the arrows.
	Stops []List
	// Rules is the label. It is one rule unless the block's labels have slashes, or none in a diagram.
	Rules []Rule
	// Lines is a diagram's label of several lines, in place of Rules.
	Lines   *Quoted
	Options *Options

	// arrows are those between the stops, or nil if all point one way.
	arrows []Token
}

// Rule is what an edge reads, and what a machine then does.
type Rule struct {
	// Not, if present, makes Reads the symbols that are left out.
	Not   Token
	Reads []Item
	// LaterReads follow the one of Reads, where a pushdown automaton reads a word in one move.
	LaterReads []Name
	// Pop is taken from a stack. Write is the output, what is pushed, or the
	// symbol for the tape, which is left as it is if there is none.
	Pop, Write []Name
	// Move is L, R, S or N, in any case.
	Move Token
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
	Title   *Quoted  `parser:"@@?"`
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
	Caption *Quoted  `parser:"@@?"`
	Options *Options `parser:"@@?"`
}

// Stages is the argument of --apply.
type Stages struct {
	Calls []*Operand `parser:"@@ (',' @@)* ','?"`
}
