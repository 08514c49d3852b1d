package option

// LookOptions say how a state or an edge is painted.
type LookOptions struct {
	Color     Optional[Color]
	Highlight bool
}

var lookRows = []Option{
	{
		Name: "color", Scope: State | Edge, Doc: "a state's fill, or an edge's line",
		Domain: parsed(func(s *Set) *Optional[Color] { return &s.Look.Color }, optional(parseColor), colorForm),
	},
	{
		Name: "highlight", Scope: State | Edge, Doc: "makes a state or edge stand out",
		Domain: truth(func(s *Set) *bool { return &s.Look.Highlight }),
	},
}
