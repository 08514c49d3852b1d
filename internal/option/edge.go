package option

// EdgeOptions are those of one edge, apart from its [LookOptions].
type EdgeOptions struct {
	// Bend is in degrees to the left.
	Bend Optional[float64]
	// Side is that of the label, looking along the edge.
	Side Side
	// Pos is how far along the edge its label stands, from 0 to 1.
	Pos Optional[float64]
}

var edgeRows = []Option{
	{
		Name: "bend", Scope: Edge, Doc: "curves an edge; 0 keeps it straight",
		Domain: parsed(func(s *Set) *Optional[float64] { return &s.Edge.Bend },
			optional(parseBend), "degrees to the left, within ±120", "left", "right"),
	},
	{
		Name: "side", Scope: Edge, Doc: "the side of an edge's label, looking along it",
		Domain: oneOf(func(s *Set) *Side { return &s.Edge.Side }, Left, Right),
	},
	{
		Name: "pos", Scope: Edge, Doc: "how far along an edge its label stands",
		Domain: parsed(func(s *Set) *Optional[float64] { return &s.Edge.Pos },
			optional(between(0, 1)), "a number from 0 to 1"),
	},
}

const (
	usualBend    = 30 // TikZ's, for bend left
	sharpestBend = 120
)

func parseBend(value string) (degrees float64, ok bool) {
	switch Side(value) {
	case Left:
		return usualBend, true
	case Right:
		return -usualBend, true
	}
	return between(-sharpestBend, sharpestBend)(value)
}
