// The released interface of fsmfig/fsm/format. Declarations may be added, and never changed.
package format

import (
	"context"
	"fsmfig/fsm"
)

const (
	ATT         Format = "att"
	DOT         Format = "dot"
	JFLAP       Format = "jff"
	JSON        Format = "json"
	Mata        Format = "mata"
	ReadsAuto   Reads  = 0
	ReadsSymbol Reads  = 2
	ReadsWord   Reads  = 1
	Table       Format = "csv"
)

func Detect(name string, data []byte) (Format, bool)
func Read(ctx context.Context, f Format, data []byte, reads Reads) (*Document, error)
func Write(f Format, doc *Document) ([]byte, error)

type Document struct {
	Automaton *fsm.Automaton
	Labels    map[fsm.State]string
	Positions map[fsm.State]Point
	Warnings  []Note
}

type Format string

type Note struct {
	Line    int
	Column  int
	Message string
}

func (*Note) Error() string

type Point struct {
	X float64
	Y float64
}

type Reads int
