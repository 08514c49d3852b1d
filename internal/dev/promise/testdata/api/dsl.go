// The released interface of fsmfig/dsl. Declarations may be added, and never changed.
package dsl

import (
	"context"
	"fsmfig/fsm"
	"fsmfig/render"
)

func Format(name string, data []byte) (tidied []byte, warnings Diagnostics, err error)
func Functions() []Function
func Pin(data []byte, automaton string, positions map[string][2]float64) ([]byte, error)
func Run(ctx context.Context, name string, data []byte, config Config) (*Program, error)

type Config struct {
	Set      render.Options
	ReadFile func(path string) ([]byte, error)
}

type Diagnostic struct {
	File    string
	Line    int
	Column  int
	Message string
	Hint    string
	Warning bool
	_       int // private, and comparable
}

func (Diagnostic) String() string

type Diagnostics []Diagnostic

func (Diagnostics) Error() string

type Figure struct {
	render.Figure
	_ func() // private, and not comparable
}

func (*Figure) Draw(ctx context.Context) (*render.Drawing, Diagnostics, error)

type Function struct {
	Name      string
	Signature string
	Doc       string
	Stage     bool
}

type Program struct {
	Figures  []*Figure
	Warnings Diagnostics
	_        func() // private, and not comparable
}

func (*Program) Apply(ctx context.Context, operations string) (*Figure, error)
func (*Program) Eval(ctx context.Context, expression string, to string) (Result, error)
func (*Program) Machine(name string) fsm.Machine
func (*Program) Automaton(name string) *fsm.Automaton

type Result struct {
	Text     []byte
	Reason   string
	Warnings Diagnostics
}
