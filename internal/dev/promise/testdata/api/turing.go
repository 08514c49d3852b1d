// The released interface of fsmfig/fsm/turing. Declarations may be added, and never changed.
package turing

import (
	"context"
	"fsmfig/fsm"
	"iter"
)

const (
	Left  Direction = -1
	Right Direction = 1
	Stay  Direction = 0
)

func Accepts(ctx context.Context, m *Machine, w fsm.Word) (fsm.Verdict, error)
func IsDeterministic(m *Machine) fsm.Verdict
func New(states *fsm.Automaton, rules []Rule, blank string) (*Machine, error)
func Output(ctx context.Context, m *Machine, w fsm.Word) (fsm.Word, error)
func Trace(ctx context.Context, m *Machine, w fsm.Word) (*Run, error)
func Words(ctx context.Context, m *Machine, n int) ([]fsm.Word, error)

type Configuration struct {
	State fsm.State
	Tape  fsm.Word
	First int
	Head  int
	Rule  int
}

type Direction int8

func (Direction) String() string

type Machine struct {
	_ func() // private, and not comparable
}

func (*Machine) Kind() string
func (*Machine) Graph() *fsm.Automaton
func (*Machine) Rules() []Rule
func (*Machine) Blank() string
func (*Machine) TapeAlphabet() []string

type Rule struct {
	From  fsm.State
	Read  string
	Write string
	Move  Direction
	To    fsm.State
}

type Run struct {
	Verdict fsm.Verdict
	_       func() // private, and not comparable
}

func (*Run) Moves() int64
func (*Run) Configurations() iter.Seq[Configuration]
