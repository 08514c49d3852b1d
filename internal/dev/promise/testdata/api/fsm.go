// The released interface of fsmfig/fsm. Declarations may be added, and never changed.
package fsm

import (
	"context"
	"iter"
	"math/big"
)

const (
	And              Accept     = 0
	ClassName        NameForm   = 6
	Copied           OriginKind = 2
	CopiedName       NameForm   = 3
	DefaultMaxMemory            = 536870912
	DefaultMaxStates            = 4000000
	DefaultSink      Sink       = 0
	Epsilon                     = ""
	ExpressionName   NameForm   = 7
	Expressions      OriginKind = 10
	GivenName        NameForm   = 0
	InventedName     NameForm   = 1
	Joined           OriginKind = 3
	Memory           Resource   = "bytes"
	Merged           OriginKind = 4
	Numbered         OriginKind = 1
	Or               Accept     = 1
	Parts            OriginKind = 8
	PlusAmbiguous    PlusSign   = 0
	PlusRepeat       PlusSign   = 2
	PlusUnion        PlusSign   = 1
	Positions        OriginKind = 9
	SetName          NameForm   = 4
	SinkName         NameForm   = 2
	Split            OriginKind = 5
	States           Resource   = "states"
	Steps            Resource   = "steps"
	Subsets          OriginKind = 6
	TupleName        NameForm   = 5
	Tuples           OriginKind = 7
	Unmarked                    = -1
	WithSink         Sink       = 1
	WithoutSink      Sink       = 2
	Written          OriginKind = 0
	Xor              Accept     = 2
)

func Accepts(a *Automaton, w Word) Verdict
func Accessible(a *Automaton) *Automaton
func Bisimulation(ctx context.Context, a *Automaton, b *Automaton) ([]Block, Verdict, error)
func Collapse(ctx context.Context, a *Automaton) (*Automaton, error)
func Complement(ctx context.Context, a *Automaton) (*Automaton, error)
func Complete(ctx context.Context, a *Automaton) (*Automaton, error)
func Concat(ctx context.Context, operands ...*Automaton) (*Automaton, error)
func Count(ctx context.Context, a *Automaton, n int) (*big.Int, error)
func Derivatives(ctx context.Context, r *Regex) (*Automaton, error)
func Determinize(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error)
func Difference(ctx context.Context, a *Automaton, b *Automaton) (*Automaton, error)
func Eliminate(ctx context.Context, a *Automaton, first []State) (*Elimination, error)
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
func LeastWords(ctx context.Context, d *Automaton, count int) ([][]Word, error)
func LeftQuotient(ctx context.Context, a *Automaton, b *Automaton) (*Automaton, error)
func Mark(ctx context.Context, left *Automaton, right *Automaton) (*Marking, error)
func MarkBy(ctx context.Context, left *Automaton, right *Automaton, differ func(p State, q State) bool) (*Marking, error)
func Minimize(ctx context.Context, a *Automaton, sink Sink) (*Automaton, error)
func MinimizeBy(ctx context.Context, a *Automaton, classes []int32) (*Automaton, error)
func Nerode(ctx context.Context, a *Automaton) (*Automaton, error)
func ParseRegex(text string, plus PlusSign) (*Regex, error)
func Plus(ctx context.Context, a *Automaton) (*Automaton, error)
func Power(ctx context.Context, a *Automaton, n int) (*Automaton, error)
func Preimage(ctx context.Context, a *Automaton, h Homomorphism) (*Automaton, error)
func Product(ctx context.Context, a *Automaton, b *Automaton, accept Accept) (*Automaton, error)
func ProductBy(ctx context.Context, operation string, rule TupleRule) (*Automaton, error)
func Pump(ctx context.Context, a *Automaton, w Word) (*Pumping, error)
func RefineInRounds(ctx context.Context, a *Automaton, first []int32) ([]Round, error)
func RemoveEpsilon(ctx context.Context, a *Automaton) (*Automaton, error)
func Rename(a *Automaton) *Automaton
func Reverse(a *Automaton) *Automaton
func RightQuotient(ctx context.Context, a *Automaton, b *Automaton) (*Automaton, error)
func SeparatingWords(ctx context.Context, d *Automaton) ([]Word, error)
func SplitBy(ctx context.Context, operation string, a *Automaton, tag func(Transition) int32) (*Automaton, []int32, error)
func Star(ctx context.Context, a *Automaton) (*Automaton, error)
func Subset(ctx context.Context, a *Automaton, b *Automaton) (Verdict, error)
func Substitute(ctx context.Context, a *Automaton, h Homomorphism) (*Automaton, error)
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
func (*Automaton) AcceptsFrom(s State, w Word) bool
func (*Automaton) NumStates() int
func (*Automaton) NumTransitions() int
func (*Automaton) States() iter.Seq[State]
func (*Automaton) Alphabet() []string
func (*Automaton) Start() []State
func (*Automaton) IsStart(s State) bool
func (*Automaton) IsFinal(s State) bool
func (*Automaton) Transitions() iter.Seq[Transition]
func (*Automaton) Targets(s State, symbol string) []State
func (*Automaton) Edges() []Edge
func (*Automaton) Name(s State) string
func (*Automaton) Naming(s State) Naming
func (*Automaton) Origin() Origin
func (*Automaton) Operation() string
func (*Automaton) Operands() []*Automaton
func (*Automaton) Sources(s State) []Source
func (*Automaton) Added(t Transition) bool
func (*Automaton) Trace(w Word) *Trace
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
func (*Builder) Connect(from State, symbol string, to State)
func (*Builder) Build() *Automaton

type Edge struct {
	From    State
	To      State
	Symbols []string
}

type Elimination struct {
	Begin  State
	End    State
	Order  []State
	Stages [][]RegexEdge
	Result *Regex
}

type Homomorphism map[string]Word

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

type Machine interface {
	Graph() *Automaton
	Kind() string
}

type Marking struct {
	_ func() // private, and not comparable
}

func (*Marking) Round(p State, q State) int
func (*Marking) Rounds() int
func (*Marking) Bisimilar() bool
func (*Marking) Witness(ctx context.Context, p State, q State) (w Word, found bool, err error)

type NameForm int

type Naming struct {
	Form   NameForm
	Text   string
	Word   Word
	Regex  *Regex
	Primes string
}

type Origin struct {
	Kind     OriginKind
	Mirrored bool
	Amended  bool
	Regex    *Regex
}

type OriginKind int

type PlusSign int

type Pumping struct {
	X []Transition
	Y []Transition
	Z []Transition
}

type Regex struct {
	_ func() // private, and not comparable
}

func (*Regex) String() string
func (*Regex) Tokens() []RegexToken

type RegexEdge struct {
	From  State
	To    State
	Regex *Regex
}

type RegexNotation struct {
	Plus     PlusSign
	Alphabet []string
	Count    func(from int, to int) (count int, isCount bool)
}

func (RegexNotation) Parse(text string) (*Regex, error)

type RegexToken struct {
	Text   string
	Symbol string
}

type Resource string

type Round []RoundBlock

type RoundBlock struct {
	States  []State
	SplitBy []string
}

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

type Trace struct {
	Active [][]State
	Moves  [][]Transition
	_      func() // private, and not comparable
}

func (*Trace) Wins(at int, s State) bool
func (*Trace) Accepted() bool
func (*Trace) Count() (whole *big.Int, accepting *big.Int, ok bool)

type Transition struct {
	From   State
	Symbol string
	To     State
}

type TupleRule struct {
	Operands []*Automaton
	Start    [][]State
	Moves    func(from []State, add func(symbol string, to ...State))
	Final    func(tuple []State) bool
}

type Verdict struct {
	Holds   bool
	Reason  string
	Witness Word
	States  []State
	Operand int
}

type Word []string
