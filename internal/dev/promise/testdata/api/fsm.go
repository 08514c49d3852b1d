// The released interface of fsmfig/fsm. Declarations may be added, and never changed.
package fsm

import (
	"context"
	"iter"
	"math/big"
)

const (
	And              Accept   = 0
	DefaultMaxMemory          = 536870912
	DefaultMaxStates          = 4000000
	DefaultSink      Sink     = 0
	Epsilon                   = ""
	Memory           Resource = "bytes"
	Or               Accept   = 1
	PlusAmbiguous    PlusSign = 0
	PlusRepeat       PlusSign = 2
	PlusUnion        PlusSign = 1
	States           Resource = "states"
	Steps            Resource = "steps"
	WithSink         Sink     = 1
	WithoutSink      Sink     = 2
	Xor              Accept   = 2
)

func Accepts(a *Automaton, w Word) Verdict
func Accessible(a *Automaton) *Automaton
func Bisimulation(ctx context.Context, a *Automaton, b *Automaton) ([]Block, Verdict, error)
func Collapse(ctx context.Context, a *Automaton) (*Automaton, error)
func Complement(ctx context.Context, a *Automaton) (*Automaton, error)
func Complete(ctx context.Context, a *Automaton) (*Automaton, error)
func Concat(ctx context.Context, operands ...*Automaton) (*Automaton, error)
func Count(ctx context.Context, a *Automaton, n int) (*big.Int, error)
func Determinize(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error)
func Difference(ctx context.Context, a *Automaton, b *Automaton) (*Automaton, error)
func Equivalent(ctx context.Context, a *Automaton, b *Automaton) (Verdict, error)
func FullPowerset(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error)
func Glushkov(ctx context.Context, r *Regex) (*Automaton, error)
func Intersect(ctx context.Context, a *Automaton, b *Automaton, more ...*Automaton) (*Automaton, error)
func IsComplete(a *Automaton) Verdict
func IsDeterministic(a *Automaton) Verdict
func IsEmpty(a *Automaton) Verdict
func IsFinite(a *Automaton) Verdict
func IsMinimal(ctx context.Context, a *Automaton) (Verdict, error)
func IsUniversal(ctx context.Context, a *Automaton) (Verdict, error)
func Isomorphic(ctx context.Context, a *Automaton, b *Automaton) (Verdict, error)
func Minimize(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error)
func Nerode(ctx context.Context, a *Automaton) (*Automaton, error)
func ParseRegex(text string, plus PlusSign) (*Regex, error)
func Plus(ctx context.Context, a *Automaton) (*Automaton, error)
func Power(ctx context.Context, a *Automaton, n int) (*Automaton, error)
func Product(ctx context.Context, a *Automaton, b *Automaton, accept Accept) (*Automaton, error)
func RemoveEpsilon(ctx context.Context, a *Automaton) (*Automaton, error)
func Rename(a *Automaton) *Automaton
func Reverse(a *Automaton) *Automaton
func Star(ctx context.Context, a *Automaton) (*Automaton, error)
func Subset(ctx context.Context, a *Automaton, b *Automaton) (Verdict, error)
func Thompson(ctx context.Context, r *Regex) (*Automaton, error)
func ToRegex(ctx context.Context, a *Automaton) (*Regex, error)
func Trim(a *Automaton) *Automaton
func Union(ctx context.Context, operands ...*Automaton) (*Automaton, error)
func WithLimits(ctx context.Context, limits Limits) context.Context
func Words(ctx context.Context, a *Automaton, n int) ([]Word, error)

type Accept int

type Automaton struct {
	_ func() // private, and not comparable
}

func (*Automaton) Closure(states ...State) []State
func (*Automaton) Run(w Word) [][]State
func (*Automaton) NumStates() int
func (*Automaton) NumTransitions() int
func (*Automaton) States() iter.Seq[State]
func (*Automaton) Alphabet() []string
func (*Automaton) Start() []State
func (*Automaton) IsStart(s State) bool
func (*Automaton) IsFinal(s State) bool
func (*Automaton) Transitions() iter.Seq[Transition]
func (*Automaton) Targets(s State, symbol string) []State
func (*Automaton) Name(s State) string
func (*Automaton) Operation() string
func (*Automaton) Operands() []*Automaton
func (*Automaton) Sources(s State) []Source
func (*Automaton) Added(t Transition) bool
func (*Automaton) ParseWord(text string) Word
func (*Automaton) FormatWord(w Word) string

type Block struct {
	Left  []State
	Right []State
}

type Builder struct {
	_ func() // private, and not comparable
}

func (*Builder) State(name string) State
func (*Builder) Alphabet(symbols ...string)
func (*Builder) Start(names ...string)
func (*Builder) Final(names ...string)
func (*Builder) Transition(from string, symbol string, to string)
func (*Builder) Build() *Automaton

type LimitError struct {
	Resource Resource
	Limit    int64
}

func (*LimitError) Error() string

type Limits struct {
	MaxStates int
	MaxMemory int64
	Progress  func(states int)
}

type PlusSign int

type Regex struct {
	_ func() // private, and not comparable
}

func (*Regex) String() string

type Resource string

type Sink int

type Source struct {
	Operand int
	State   State
}

type State int32

type SyntaxError struct {
	Offset  int
	Message string
	Hint    string
}

func (*SyntaxError) Error() string

type Transition struct {
	From   State
	Symbol string
	To     State
}

type Verdict struct {
	Holds   bool
	Reason  string
	Witness Word
	States  []State
}

type Word []string
