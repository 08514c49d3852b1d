// Package option is the one table of options. It serves set, […], --set,
// help, completion and the manual.
package option

import (
	"encoding/hex"
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"fsmfig/internal/spelling"
)

// Scope is a set of the things that options apply to.
type Scope uint8

// The scopes.
const (
	Figure Scope = 1 << iota
	Panel
	State
	Edge
	Reading

	Anywhere = Figure | Panel | State | Edge | Reading
)

func (s Scope) String() string {
	var names []string
	for i, name := range []string{"figure", "panel", "state", "edge", "reading"} {
		if s&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

// Option describes one option.
type Option struct {
	Name  string
	Scope Scope
	// Choices are its fixed values. Form describes the others, if any.
	Choices []string
	Form    string
	Doc     string
	valid   func(string) bool
}

var (
	truth = []string{"false", "true"}
	sides = []string{"above", "below", "left", "right"}
)

func parses[T any](parse func(string) (T, bool)) func(string) bool {
	return func(value string) bool {
		_, ok := parse(value)
		return ok
	}
}

func between(low, high float64) func(string) bool {
	return func(value string) bool {
		n, err := strconv.ParseFloat(value, 64)
		return err == nil && n >= low && n <= high
	}
}

func anyText(string) bool { return true }

const colorForm = "a colour name or #rrggbb"

// All lists the options.
var All = []Option{
	{"theme", Figure, []string{"color", "print", "dark"}, "", "the colours; print uses greys and dashes", nil},
	{"font", Figure, []string{"serif", "sans"}, "", "the typeface", nil},
	{"width", Figure, nil, "a length in cm, mm, in or pt, from 1cm to 500cm", "scales the figure to this width", parses(Length)},
	{"dpi", Figure, nil, "a number from 10 to 9600", "the resolution of a PNG; 200 by default", between(10, 9600)},
	{"background", Figure, []string{"transparent", "none"}, colorForm, "the colour behind the figure", parses(Color)},
	{"epsilon", Figure, nil, "text", "how the empty word prints", anyText},
	{"steps", Figure, truth, "", "makes a frame for each round, row or symbol", nil},
	{"exercise", Figure, truth, "", "leaves the answers blank", nil},
	{"layout", Panel, []string{"auto", "dot", "neato", "circle", "line", "grid", "source"}, "", "how states are placed", nil},
	{"direction", Panel, []string{"right", "down"}, "", "which way a diagram reads", nil},
	{"sink", Panel, []string{"show", "hide"}, "", "whether a dead sink is drawn", nil},
	{"names", Panel, []string{"auto", "full", "short", "none"}, "", "state names; short ones get a legend", nil},
	{"colors", Panel, []string{"origin", "none"}, "", "whether colours show where states came from", nil},
	{"witness", Panel, truth, "", "shows distinguishing words in a marking table", nil},
	{"label", State, nil, "text", "what a state shows in place of its name", anyText},
	{"at", State, nil, "(x, y) within ±1000", "pins a state, in grid steps with y upward", parses(Position)},
	{"loop", State, sides, "", "the side of a state's loop", nil},
	{"arrow", State, sides, "", "the side of a start arrow", nil},
	{"color", State | Edge, nil, colorForm, "a state's fill, or an edge's line", parses(Color)},
	{"highlight", State | Edge, truth, "", "makes a state or edge stand out", nil},
	{"bend", Edge, []string{"left", "right"}, "degrees to the left, within ±120", "curves an edge; 0 keeps it straight", between(-120, 120)},
	{"side", Edge, []string{"left", "right"}, "", "the side of an edge's label, looking along it", nil},
	{"plus", Reading, []string{"union", "repeat"}, "", "the meaning of a + between operands", nil},
	{"reads", Reading, []string{"auto", "word", "symbol"}, "", "the meaning of a long JFLAP or DOT label", nil},
}

// Values describes what o accepts.
func (o Option) Values() string {
	values := slices.Clone(o.Choices)
	if o.Form != "" {
		values = append(values, o.Form)
	}
	return spelling.List(values, "or")
}

// Error is a wrong name or value.
type Error struct {
	Message, Hint string
	InValue       bool
}

func (e *Error) Error() string { return strings.TrimSuffix(e.Message+"; "+e.Hint, "; ") }

// Check returns the name and value in their usual spelling, if the option
// exists, applies within scope, and takes the value.
func Check(scope Scope, name, value string) (string, string, *Error) {
	i := slices.IndexFunc(All, func(o Option) bool { return strings.EqualFold(o.Name, name) })
	if i < 0 {
		var names []string
		for _, o := range All {
			if o.Scope&scope != 0 {
				names = append(names, o.Name)
			}
		}
		return "", "", &Error{Message: "there is no option " + name, Hint: spelling.Suggest(name, names, "the options here are "+spelling.List(names, "and"))}
	}
	o := All[i]
	switch lower := strings.ToLower(strings.TrimSpace(value)); {
	case o.Scope&scope == 0, o.Name == "at" && scope != State:
		where := "put it on the " + strings.ReplaceAll(o.Scope.String(), ", ", " or ")
		if o.Scope == Reading {
			where = fmt.Sprintf("write `set %s = %s`", o.Name, value)
		}
		return "", "", &Error{Message: fmt.Sprintf("the option %s does not apply here", o.Name), Hint: where}
	case slices.Contains(o.Choices, lower):
		return o.Name, lower, nil
	case o.valid != nil && o.valid(value):
		return o.Name, value, nil
	}
	return "", "", &Error{fmt.Sprintf("%s cannot be %q", o.Name, value), spelling.Suggest(value, o.Choices, "it takes "+o.Values()), true}
}

// CheckAll is Check for several options. It reports the first fault by name.
func CheckAll(scope Scope, options map[string]string) (map[string]string, error) {
	checked := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(options)) {
		name, value, err := Check(scope, name, options[name])
		if err != nil {
			return nil, err
		}
		checked[name] = value
	}
	return checked, nil
}

// Length converts a length to points.
func Length(value string) (points float64, ok bool) {
	value = strings.ToLower(value)
	for unit, size := range map[string]float64{"cm": 72 / 2.54, "mm": 72 / 25.4, "in": 72, "pt": 1} {
		if number, found := strings.CutSuffix(value, unit); found {
			n, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
			return n * size, err == nil && n*size >= 28 && n*size <= 14200
		}
	}
	return 0, false
}

// Position reads "(x, y)".
func Position(value string) (at [2]float64, ok bool) {
	parts := strings.Split(strings.Trim(value, "() "), ",")
	if len(parts) != len(at) {
		return at, false
	}
	for i, part := range parts {
		n, err := strconv.ParseFloat(strings.TrimSpace(part), 64)
		if at[i] = n; err != nil || !(math.Abs(n) <= 1000) {
			return at, false
		}
	}
	return at, true
}

// Color reads a CSS colour name, #rgb or #rrggbb.
func Color(value string) (color.RGBA, bool) {
	digits, isHex := strings.CutPrefix(value, "#")
	if !isHex {
		c, known := colornames.Map[strings.ToLower(value)]
		return c, known
	}
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	rgb, err := hex.DecodeString(digits)
	if err != nil || len(rgb) != 3 {
		return color.RGBA{}, false
	}
	return color.RGBA{rgb[0], rgb[1], rgb[2], 255}, true
}
