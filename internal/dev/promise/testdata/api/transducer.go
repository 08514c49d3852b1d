// The released interface of fsmfig/fsm/transducer. Declarations may be added, and never changed.
package transducer

import (
	"context"
	"fsmfig/fsm"
)

func Equivalent(ctx context.Context, m *Machine, n *Machine) (fsm.Verdict, error)
func EquivalentStates(ctx context.Context, m *Machine, p fsm.State, n *Machine, q fsm.State) (fsm.Verdict, error)
func IsMinimal(ctx context.Context, m *Machine) (fsm.Verdict, error)
func Mealy(ctx context.Context, m *Machine) (*Machine, error)
func Minimize(ctx context.Context, m *Machine) (*Machine, error)
func Moore(ctx context.Context, m *Machine) (*Machine, error)
func NewMealy(graph *fsm.Automaton, output func(fsm.Transition) fsm.Word) (*Machine, error)
func NewMoore(graph *fsm.Automaton, output func(fsm.State) fsm.Word) (*Machine, error)
func Output(m *Machine, w fsm.Word) (fsm.Word, error)

type Machine struct {
	_ func() // private, and not comparable
}

func (*Machine) Kind() string
func (*Machine) Graph() *fsm.Automaton
func (*Machine) StateOutput(s fsm.State) fsm.Word
func (*Machine) MoveOutput(s fsm.State, symbol string) fsm.Word
func (*Machine) OutputAlphabet() []string
func (*Machine) Classes() []int32
