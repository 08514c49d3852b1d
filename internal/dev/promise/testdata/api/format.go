// The released interface of fsmfig/fsm/format. Declarations may be added, and never changed.
package format

import (
	"context"
	"fsmfig/fsm"
)

const (
	ATT         Format = "att"
	BA          Format = "ba"
	DOT         Format = "dot"
	Foma        Format = "foma"
	JFLAP       Format = "jff"
	JSON        Format = "json"
	Markdown    Format = "md"
	Mata        Format = "mata"
	ReadsAuto   Reads  = 0
	ReadsSet    Reads  = 3
	ReadsSymbol Reads  = 2
	ReadsWord   Reads  = 1
	Table       Format = "csv"
	TikZ        Format = "tikz"
	Timbuk      Format = "timbuk"
	ZeroAuto    Zero   = 0
	ZeroEpsilon Zero   = 1
	ZeroSymbol  Zero   = 2
)

func Detect(name string, data []byte) (Format, bool)
func Export(f Format, doc *Document) (data []byte, warnings []Note, err error)
func Formats() []Info
func Read(ctx context.Context, f Format, data []byte, reads Reads) (*Document, error)
func ReadAll(ctx context.Context, f Format, data []byte, options Options) ([]*Document, error)
func Write(f Format, doc *Document) ([]byte, error)

type Document struct {
	Automaton *fsm.Automaton
	Labels    map[fsm.State]string
	Positions map[fsm.State]Point
	Warnings  []Note
	Machine   fsm.Machine
	Picture   string
	Drawing   Drawing
}

type Drawing struct {
	States       map[fsm.State]map[string]string
	Edges        map[[2]fsm.State]map[string]string
	SourceStates map[fsm.State]map[string]string
	SourceEdges  map[[2]fsm.State]map[string]string
	Groups       []Group
	Notes        []string
}

type Format string

type Group struct {
	States  []fsm.State
	Options map[string]string
}

type Info struct {
	Name       Format
	Title      string
	Extensions []string
	Writable   bool
}

type Note struct {
	Line    int
	Column  int
	Message string
}

func (*Note) Error() string

type Options struct {
	Reads   Reads
	Zero    Zero
	Start   []string
	Final   []string
	Picture string
	Include func(name string) ([]byte, error)
	Macros  []string
}

type Point struct {
	X float64
	Y float64
}

type Reads int

type Zero int
