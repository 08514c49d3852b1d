package option

// ReadingOptions say how expressions and other tools' files are read.
type ReadingOptions struct {
	// PlusRepeats makes a + between operands mean "once or more", and not union.
	PlusRepeats bool
	Reads       Reads
	Zero        Zero
}

var readingDefaults = ReadingOptions{Reads: AutoReads, Zero: AutoZero}

var readingRows = []Option{
	{
		Name: "plus", Scope: Reading, Doc: "the meaning of a + between operands",
		Domain: either(func(s *Set) *bool { return &s.Reading.PlusRepeats }, "union", "repeat"),
	},
	{
		Name: "reads", Scope: Reading, Doc: "the meaning of a long label in another tool's file",
		Domain: oneOf(func(s *Set) *Reads { return &s.Reading.Reads }, AutoReads, WordReads, SymbolReads),
	},
	{
		Name: "zero", Scope: Reading, Doc: "the meaning of the label 0 in AT&T text",
		Domain: oneOf(func(s *Set) *Zero { return &s.Reading.Zero }, AutoZero, EpsilonZero, SymbolZero),
	},
}

// Reads is the meaning of a label of several characters in an imported file.
type Reads string

// The meanings.
const (
	AutoReads   Reads = "auto"
	WordReads   Reads = "word"
	SymbolReads Reads = "symbol"
)

// Zero is the meaning of the label 0, which is ε to OpenFst and a symbol to foma and HFST.
type Zero string

// The meanings.
const (
	AutoZero    Zero = "auto"
	EpsilonZero Zero = "epsilon"
	SymbolZero  Zero = "symbol"
)
