package option

// StateOptions are those of one state, apart from its [LookOptions].
type StateOptions struct {
	Label Optional[string]
	// At is in grid steps, with y upward.
	At    Optional[[2]float64]
	Loop  Side
	Arrow Side
}

var stateRows = []Option{
	{
		Name: "label", Scope: State, Doc: "what a state shows in place of its name",
		Domain: text(func(s *Set) *Optional[string] { return &s.State.Label }),
	},
	{
		Name: "at", Scope: State, individual: true, Doc: "pins a state, in grid steps with y upward",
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
}
