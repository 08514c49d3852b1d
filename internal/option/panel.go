package option

// PanelOptions are those of one diagram or table.
type PanelOptions struct {
	Layout    Layout
	Direction Direction
	StartText Optional[string]
	// FinalArrows marks final states by an arrow out, and not by a ring.
	FinalArrows bool
	Stack       bool
	HideSink    bool
	Names       Names
	// Uncolored turns off the colours that show where states came from.
	Uncolored bool
	Witness   bool
	// Via replaces the text on the arrow that leads to the panel.
	Via Optional[string]
	// Silent leaves out the sentences under the panel.
	Silent bool
	Rules  Rules
}

var panelDefaults = PanelOptions{Layout: AutoLayout, Direction: Rightward, Names: AutoNames, Rules: SlashRules}

var panelRows = []Option{
	{
		Name: "layout", Scope: Panel, Doc: "how states are placed",
		Domain: oneOf(func(s *Set) *Layout { return &s.Panel.Layout },
			AutoLayout, DotLayout, NeatoLayout, CircleLayout, LineLayout, GridLayout, SourceLayout),
	},
	{
		Name: "direction", Scope: Panel, Doc: "which way a diagram reads",
		Domain: oneOf(func(s *Set) *Direction { return &s.Panel.Direction },
			Rightward, Downward, Leftward, Upward),
	},
	{
		Name: "start_text", Scope: Panel, Doc: "stands at the tail of each start arrow",
		Domain: text(func(s *Set) *Optional[string] { return &s.Panel.StartText }),
	},
	{
		Name: "finals", Scope: Panel, Doc: "how final states are marked",
		Domain: either(func(s *Set) *bool { return &s.Panel.FinalArrows }, "ring", "arrow"),
	},
	{
		Name: "stack", Scope: Panel, Doc: "gives each symbol of an edge a line",
		Domain: truth(func(s *Set) *bool { return &s.Panel.Stack }),
	},
	{
		Name: "sink", Scope: Panel, Doc: "whether a dead sink is drawn",
		Domain: either(func(s *Set) *bool { return &s.Panel.HideSink }, "show", "hide"),
	},
	{
		Name: "names", Scope: Panel, Doc: "state names; short ones get a legend",
		Domain: oneOf(func(s *Set) *Names { return &s.Panel.Names }, AutoNames, FullNames, ShortNames, NoNames),
	},
	{
		Name: "colors", Scope: Panel, Doc: "whether colours show where states came from",
		Domain: either(func(s *Set) *bool { return &s.Panel.Uncolored }, "origin", "none"),
	},
	{
		Name: "witness", Scope: Panel, Doc: "shows distinguishing words in a marking table",
		Domain: truth(func(s *Set) *bool { return &s.Panel.Witness }),
	},
	{
		Name: "via", Scope: Panel, Doc: "the text on the arrow that leads to the panel",
		Domain: text(func(s *Set) *Optional[string] { return &s.Panel.Via }),
	},
	{
		Name: "narrate", Scope: Panel, Doc: "whether sentences under the panel say what happens",
		Domain: either(func(s *Set) *bool { return &s.Panel.Silent }, "true", "false"),
	},
	{
		Name: "rules", Scope: Panel, Doc: "whether a machine's rule reads a/0 or a → 0",
		Domain: oneOf(func(s *Set) *Rules { return &s.Panel.Rules }, SlashRules, ArrowRules),
	},
}

// Rules names the sign between what a machine's rule needs and what it does.
type Rules string

// The signs of a rule.
const (
	SlashRules Rules = "slash"
	ArrowRules Rules = "arrow"
)

// Layout names a way to place states.
type Layout string

// The layouts.
const (
	AutoLayout   Layout = "auto"
	DotLayout    Layout = "dot"
	NeatoLayout  Layout = "neato"
	CircleLayout Layout = "circle"
	LineLayout   Layout = "line"
	GridLayout   Layout = "grid"
	SourceLayout Layout = "source"
)

// Direction is the way that a diagram reads.
type Direction string

// The directions.
const (
	Rightward Direction = "right"
	Downward  Direction = "down"
	Leftward  Direction = "left"
	Upward    Direction = "up"
)

// IsUpright reports whether d is down or up.
func (d Direction) IsUpright() bool { return d == Downward || d == Upward }

// IsBackward reports whether d is left or up.
func (d Direction) IsBackward() bool { return d == Leftward || d == Upward }

// Names says what states are called in a panel.
type Names string

// The ways to name states.
const (
	AutoNames  Names = "auto"
	FullNames  Names = "full"
	ShortNames Names = "short"
	NoNames    Names = "none"
)
