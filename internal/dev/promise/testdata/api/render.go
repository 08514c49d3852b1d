// The released interface of fsmfig/render. Declarations may be added, and never changed.
package render

import (
	"context"
	"fsmfig/fsm"
)

const (
	Bisimulation    Kind   = "bisimulation"
	DOT             Format = "dot"
	Definition      Kind   = "definition"
	Diagram         Kind   = ""
	Elimination     Kind   = "elimination"
	Growth          Kind   = "growth"
	JSON            Format = "json"
	MarkingTable    Kind   = "marking_table"
	NerodeTable     Kind   = "nerode_table"
	PDF             Format = "pdf"
	PNG             Format = "png"
	PartitionTable  Kind   = "partition_table"
	Pumping         Kind   = "pumping"
	Run             Kind   = "run"
	Runs            Kind   = "runs"
	SVG             Format = "svg"
	SubsetTable     Kind   = "subset_table"
	SuffixTable     Kind   = "suffix_table"
	TeX             Format = "tex"
	Text            Kind   = "text"
	TikZ            Format = "tikz"
	TransitionTable Kind   = "transition_table"
)

func Draw(ctx context.Context, f Figure) (*Drawing, error)
func Formats() []Format
func Positions(ctx context.Context, a *fsm.Automaton, hints map[*fsm.Automaton]*Hints) (map[fsm.State][2]float64, error)

type Drawing struct {
	_ func() // private, and not comparable
}

func (*Drawing) Warnings() []string
func (*Drawing) Encode(f Format) ([][]byte, error)

type Figure struct {
	Name    string
	Title   string
	Rows    [][]Panel
	Options Options
	Hints   map[*fsm.Automaton]*Hints
	Macros  []string
}

type Format string

func (Format) IsBinary() bool
func (Format) Concatenates() bool

type Group struct {
	States  []fsm.State
	Options Options
}

type Hints struct {
	Name         string
	States       map[fsm.State]Options
	Edges        map[[2]fsm.State]Options
	Parallel     map[[2]fsm.State]map[string]Options
	Labels       map[[2]fsm.State][]Symbols
	Sets         map[string][]string
	Groups       []Group
	Notes        []Note
	Source       map[fsm.State][2]float64
	SourceStates map[fsm.State]Options
	SourceEdges  map[[2]fsm.State]Options
}

type Kind string

type Note struct {
	Text    string
	Options Options
}

type Options map[string]string

type Panel struct {
	Kind         Kind
	Automaton    *fsm.Automaton
	Other        *fsm.Automaton
	Machine      fsm.Machine
	OtherMachine fsm.Machine
	Word         fsm.Word
	Length       int
	OrderText    string
	Prefixes     []fsm.Word
	Suffixes     []fsm.Word
	Loop         fsm.Word
	Parts        []Part
	Name         string
	Caption      string
	Arrow        bool
	Operation    string
	Options      Options
}

type PanelError struct {
	Row    int
	Column int
	Err    error
}

func (*PanelError) Error() string
func (*PanelError) Unwrap() error

type Part struct {
	Text    string
	Regex   *fsm.Regex
	Words   []fsm.Word
	Verdict *fsm.Verdict
	Answer  bool
}

type Symbols struct {
	Symbol  string
	Through string
	Name    string
	Except  []Symbols
	Keeps   bool
}
