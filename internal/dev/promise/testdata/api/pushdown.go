// The released interface of fsmfig/fsm/pushdown. Declarations may be added, and never changed.
package pushdown

import (
	"context"
	"fsmfig/fsm"
	"iter"
)

const (
	ByEmptyStack Acceptance = 1
	ByFinalState Acceptance = 0
)

func Accepts(ctx context.Context, m *Machine, w fsm.Word) (fsm.Verdict, error)
func Intersect(ctx context.Context, m *Machine, a *fsm.Automaton) (*Machine, error)
func IsDeterministic(ctx context.Context, m *Machine) (fsm.Verdict, error)
func IsEmpty(ctx context.Context, m *Machine) (fsm.Verdict, error)
func New(states *fsm.Automaton, rules []Rule, stack fsm.Word, acceptance Acceptance) (*Machine, error)
func Trace(ctx context.Context, m *Machine, w fsm.Word) (*Run, error)
func Words(ctx context.Context, m *Machine, n int) ([]fsm.Word, error)

type Acceptance int

type Configuration struct {
	State fsm.State
	Read  int
	Stack fsm.Word
	Rule  int
}

type Machine struct {
	_ func() // private, and not comparable
}

func (*Machine) Kind() string
func (*Machine) Graph() *fsm.Automaton
func (*Machine) Rules() []Rule
func (*Machine) Stack() fsm.Word
func (*Machine) Acceptance() Acceptance
func (*Machine) StackAlphabet() []string

type Rule struct {
	From fsm.State
	Read fsm.Word
	Pop  fsm.Word
	Push fsm.Word
	To   fsm.State
}

type Run struct {
	Verdict fsm.Verdict
	_       func() // private, and not comparable
}

func (*Run) Moves() int
func (*Run) Configurations() iter.Seq[Configuration]
