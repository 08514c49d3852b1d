package option

import "strings"

// FigureOptions are those of a whole figure.
type FigureOptions struct {
	Theme Theme
	Sans  bool
	Width Length
	Fit   Room
	// Size is that of the type.
	Size       Length
	Language   Language
	DPI        Optional[float64]
	Background Background
	Epsilon    Optional[string]
	// Macros has the paths of LaTeX files, one to a line.
	Macros Optional[string]
	// RealText gives an SVG text elements in place of outlines.
	RealText bool
	Steps    bool
	Exercise bool
}

var figureDefaults = FigureOptions{Theme: ColorTheme, Language: English}

// The range of a figure's side in points, which is about 1cm to 500cm.
const shortestSide, longestSide = 28, 14200

var figureRows = []Option{
	{
		Name: "theme", Scope: Figure, Doc: "the colours; print uses greys and dashes",
		Domain: oneOf(func(s *Set) *Theme { return &s.Figure.Theme }, ColorTheme, PrintTheme, DarkTheme),
	},
	{
		Name: "font", Scope: Figure, Doc: "the typeface",
		Domain: either(func(s *Set) *bool { return &s.Figure.Sans }, "serif", "sans"),
	},
	{
		Name: "text", Scope: Figure, Doc: "how an SVG holds its text; font can be edited",
		Domain: either(func(s *Set) *bool { return &s.Figure.RealText }, "outline", "font"),
	},
	{
		Name: "width", Scope: Figure, Doc: "scales the figure to this width",
		Domain: parsed(func(s *Set) *Length { return &s.Figure.Width },
			lengthBetween(shortestSide, longestSide), "a length in cm, mm, in or pt, from 1cm to 500cm"),
	},
	{
		Name: "fit", Scope: Figure, Doc: "rearranges the figure to fit, and only then shrinks it",
		Domain: parsed(func(s *Set) *Room { return &s.Figure.Fit },
			parseRoom, "a width such as 8.5cm, or (width, height), each from 1cm to 500cm"),
	},
	{
		Name: "size", Scope: Figure, Doc: "the size of the type; 11pt by default",
		Domain: parsed(func(s *Set) *Length { return &s.Figure.Size }, parseTypeSize, "a length from 4pt to 72pt"),
	},
	{
		Name: "language", Scope: Figure, Doc: "the language of the figure's own words",
		Domain: oneOf(func(s *Set) *Language { return &s.Figure.Language }, Languages...),
	},
	{
		Name: "dpi", Scope: Figure, Doc: "the resolution of a PNG; 200 by default",
		Domain: parsed(func(s *Set) *Optional[float64] { return &s.Figure.DPI },
			optional(between(10, 9600)), "a number from 10 to 9600"),
	},
	{
		Name: "background", Scope: Figure, Doc: "the colour behind the figure",
		Domain: parsed(func(s *Set) *Background { return &s.Figure.Background },
			parseBackground, colorForm, "transparent", "none"),
	},
	{
		Name: "epsilon", Scope: Figure, Doc: "how the empty word prints",
		Domain: text(func(s *Set) *Optional[string] { return &s.Figure.Epsilon }),
	},
	{
		Name: "macros", Scope: Figure, Doc: "a LaTeX file whose macros the mathematics may use",
		Domain: text(func(s *Set) *Optional[string] { return &s.Figure.Macros }),
	},
	{
		Name: "steps", Scope: Figure, Doc: "makes a frame for each round, row or symbol",
		Domain: truth(func(s *Set) *bool { return &s.Figure.Steps }),
	},
	{
		Name: "exercise", Scope: Figure, Doc: "leaves the answers blank",
		Domain: truth(func(s *Set) *bool { return &s.Figure.Exercise }),
	},
}

// Theme names a set of colours.
type Theme string

// The themes.
const (
	ColorTheme Theme = "color"
	PrintTheme Theme = "print"
	DarkTheme  Theme = "dark"
)

// Background is what lies behind a figure. The zero value is the theme's paper.
type Background struct {
	Transparent bool
	Color       Optional[Color]
}

func parseBackground(value string) (Background, bool) {
	if value == "transparent" || value == "none" {
		return Background{Transparent: true}, true
	}
	color, ok := optional(parseColor)(value)
	return Background{Color: color}, ok
}

// Language is the code of a language, as in BCP 47.
type Language string

// English is the default language.
const English Language = "en"

// Languages lists those that the catalogue of phrases has.
var Languages = []Language{English, "de", "fr", "es", "pt"}

// Room is what a figure must fit into, in points. A side that is 0 has no limit.
type Room struct {
	Width, Height float64
	// Text is the author's spelling, for messages.
	Text string
}

func parseRoom(value string) (Room, bool) {
	parseSide := lengthBetween(shortestSide, longestSide)
	across, down, hasHeight := strings.Cut(strings.Trim(value, "() "), ",")
	width, ok := parseSide(strings.TrimSpace(across))
	room := Room{Width: width.Points, Text: value}
	if !ok || !hasHeight {
		return room, ok
	}
	height, ok := parseSide(strings.TrimSpace(down))
	room.Height = height.Points
	return room, ok
}

// parseTypeSize takes a bare number for points.
func parseTypeSize(value string) (Length, bool) {
	const smallest, largest = 4, 72
	if points, ok := between(smallest, largest)(value); ok {
		return Length{Points: points, Text: value}, true
	}
	return lengthBetween(smallest, largest)(value)
}
