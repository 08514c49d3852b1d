package option

// LookOptions say how and when a state, an edge, a group or a note is painted.
type LookOptions struct {
	Color     Optional[Color]
	Style     Style
	Highlight Highlight
	// Appear is the first frame in which it shows, counted from 1, or else 0.
	Appear int
}

var lookRows = []Option{
	{
		Name: "color", Scope: State | Edge | Group | Note, Doc: "a state's fill, or the colour of anything else",
		Domain: parsed(func(s *Set) *Optional[Color] { return &s.Look.Color }, optional(parseColor), colorForm),
	},
	{
		Name: "style", Scope: State | Edge | Group, Doc: "the kind of line",
		Domain: oneOf(func(s *Set) *Style { return &s.Look.Style },
			SolidStyle, DashedStyle, DottedStyle, BoldStyle, WavyStyle),
	},
	{
		Name: "highlight", Scope: State | Edge | Group, Doc: "makes it stand out, always or in some steps",
		Domain: parsed(func(s *Set) *Highlight { return &s.Look.Highlight },
			parseHighlight, "frames up to 200, such as 2 or 2..3", "false", "true"),
	},
	{
		Name: "appear", Scope: State | Edge | Group | Note, Doc: "the first step in which it shows",
		Domain: parsed(func(s *Set) *int { return &s.Look.Appear }, parseFrame, "a frame from 1 to 200"),
	},
}
