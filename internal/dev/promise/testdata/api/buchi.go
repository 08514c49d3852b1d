// The released interface of fsmfig/fsm/buchi. Declarations may be added, and never changed.
package buchi

import (
	"context"
	"fsmfig/fsm"
)

func Accepts(ctx context.Context, m *Machine, stem fsm.Word, loop fsm.Word) (fsm.Verdict, error)
func Collapse(ctx context.Context, m *Machine) (*Machine, error)
func Intersect(ctx context.Context, m *Machine, n *Machine) (*Machine, error)
func IsEmpty(ctx context.Context, m *Machine) (*Lasso, fsm.Verdict, error)
func New(graph *fsm.Automaton) (*Machine, error)
func Trace(ctx context.Context, m *Machine, stem fsm.Word, loop fsm.Word) (*Lasso, fsm.Verdict, error)

type Lasso struct {
	Stem []fsm.Transition
	Loop []fsm.Transition
}

type Machine struct {
	_ int // private, and comparable
}

func (*Machine) Kind() string
func (*Machine) Graph() *fsm.Automaton
