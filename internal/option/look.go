package option

// LookOptions say how and when a state, an edge, a group or a note is painted.
type LookOptions struct {
	Color     Optional[Color]
	Style     Style
	Highlight Highlight
	// Appear has the frames in which it shows.
	Appear Stretch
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
			parseHighlight, "frames up to 200, such as 2, 2..3 or \"2, 4..6\"", "false", "true"),
	},
	{
		Name: "appear", Scope: State | Edge | Group | Note, Doc: "the first step in which it shows, or the only ones",
		Domain: parsed(func(s *Set) *Stretch { return &s.Look.Appear },
			parseStretch, "a frame from 1 to 200, or frames such as 2..3"),
	},
}
