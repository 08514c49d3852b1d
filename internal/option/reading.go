package option

// ReadingOptions say how expressions and other tools' files are read.
type ReadingOptions struct {
	// Plus is empty unless it is given.
	Plus  Plus
	Reads Reads
	Zero  Zero
}

var readingDefaults = ReadingOptions{Reads: AutoReads, Zero: AutoZero}

var readingRows = []Option{
	{
		Name: "plus", Scope: Reading, Doc: "the meaning of a + between operands",
		Domain: oneOf(func(s *Set) *Plus { return &s.Reading.Plus }, UnionPlus, RepeatPlus),
	},
	{
		Name: "reads", Scope: Reading, Doc: "the meaning of a long label in another tool's file",
		Domain: oneOf(func(s *Set) *Reads { return &s.Reading.Reads }, AutoReads, WordReads, SymbolReads, SetReads),
	},
	{
		Name: "zero", Scope: Reading, Doc: "the meaning of the label 0 in AT&T text",
		Domain: oneOf(func(s *Set) *Zero { return &s.Reading.Zero }, AutoZero, EpsilonZero, SymbolZero),
	},
}

// Plus is the meaning of a + between the operands of a regular expression.
type Plus string

// The meanings.
const (
	UnionPlus  Plus = "union"
	RepeatPlus Plus = "repeat"
)

// Reads is the meaning of a label of several characters in an imported file.
type Reads string

// The meanings.
const (
	AutoReads   Reads = "auto"
	WordReads   Reads = "word"
	SymbolReads Reads = "symbol"
	SetReads    Reads = "set"
)

// Zero is the meaning of the label 0, which is ε to OpenFst and a symbol to foma and HFST.
type Zero string

// The meanings.
const (
	AutoZero    Zero = "auto"
	EpsilonZero Zero = "epsilon"
	SymbolZero  Zero = "symbol"
)
