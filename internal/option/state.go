package option

// StateOptions are those of one state, apart from its [LookOptions].
type StateOptions struct {
	Label Optional[string]
	// At is in grid steps, with y upward.
	At    Optional[[2]float64]
	Loop  Side
	Arrow Side
	Shape Shape
	// Note stands beside the state, Exit at an arrow out of it, and Output in its lower half.
	Note, Exit, Output Optional[string]
	Elide              bool
}

var stateRows = []Option{
	{
		Name: "label", Scope: State | Edge | Group, Doc: "the text that it shows, in place of a name or symbols",
		Domain: text(func(s *Set) *Optional[string] { return &s.State.Label }),
	},
	{
		Name: "at", Scope: State | Note, individual: true, Doc: "pins it, in grid steps with y upward",
		Domain: parsed(func(s *Set) *Optional[[2]float64] { return &s.State.At },
			optional(Position), "(x, y) within ±1000"),
	},
	{
		Name: "loop", Scope: State, Doc: "the side of a state's loop",
		Domain: oneOf(func(s *Set) *Side { return &s.State.Loop }, Above, Below, Left, Right),
	},
	{
		Name: "arrow", Scope: State, Doc: "the side of a start arrow",
		Domain: oneOf(func(s *Set) *Side { return &s.State.Arrow }, Above, Below, Left, Right),
	},
	{
		Name: "shape", Scope: State, Doc: "a state's outline",
		Domain: oneOf(func(s *Set) *Shape { return &s.State.Shape }, CircleShape, BoxShape, DotShape, NoShape),
	},
	{
		Name: "note", Scope: State, Doc: "stands beside a state",
		Domain: text(func(s *Set) *Optional[string] { return &s.State.Note }),
	},
	{
		Name: "exit", Scope: State, Doc: "labels an arrow out of a state",
		Domain: text(func(s *Set) *Optional[string] { return &s.State.Exit }),
	},
	{
		Name: "output", Scope: State, Doc: "splits a state, and stands in its lower half",
		Domain: text(func(s *Set) *Optional[string] { return &s.State.Output }),
	},
	{
		Name: "elide", Scope: State, Doc: "draws each connected run of such states as one ellipsis",
		Domain: truth(func(s *Set) *bool { return &s.State.Elide }),
	},
}
