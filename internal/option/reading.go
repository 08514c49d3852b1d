package option

// ReadingOptions say how expressions and other tools' files are read.
type ReadingOptions struct {
	// PlusRepeats makes a + between operands mean "once or more", and not union.
	PlusRepeats bool
	Reads       Reads
}

var readingDefaults = ReadingOptions{Reads: AutoReads}

var readingRows = []Option{
	{
		Name: "plus", Scope: Reading, Doc: "the meaning of a + between operands",
		Domain: either(func(s *Set) *bool { return &s.Reading.PlusRepeats }, "union", "repeat"),
	},
	{
		Name: "reads", Scope: Reading, Doc: "the meaning of a long JFLAP or DOT label",
		Domain: oneOf(func(s *Set) *Reads { return &s.Reading.Reads }, AutoReads, WordReads, SymbolReads),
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
