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
	Growth          Kind   = "growth"
	JSON            Format = "json"
	MarkingTable    Kind   = "marking_table"
	NerodeTable     Kind   = "nerode_table"
	PDF             Format = "pdf"
	PNG             Format = "png"
	Run             Kind   = "run"
	Runs            Kind   = "runs"
	SVG             Format = "svg"
	SubsetTable     Kind   = "subset_table"
	TeX             Format = "tex"
	TikZ            Format = "tikz"
	TransitionTable Kind   = "transition_table"
)

func Draw(ctx context.Context, f Figure) (*Drawing, error)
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
}

type Format string

type Hints struct {
	Name   string
	States map[fsm.State]Options
	Edges  map[[2]fsm.State]Options
	Source map[fsm.State][2]float64
}

type Kind string

type Options map[string]string

type Panel struct {
	Kind      Kind
	Automaton *fsm.Automaton
	Other     *fsm.Automaton
	Word      fsm.Word
	Length    int
	Caption   string
	Arrow     bool
	Operation string
	Options   Options
}

type PanelError struct {
	Row    int
	Column int
	Err    error
}

func (*PanelError) Error() string
func (*PanelError) Unwrap() error
