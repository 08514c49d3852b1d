// Package option is the one table of options. A row drives the checking of a
// value, the typed field that receives it, help, completion and the manual.
//
// Each scope has a file with its struct and its rows.
package option

import (
	"slices"
	"strings"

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
	Group
	Note

	Anywhere = Figure | Panel | State | Edge | Reading
)

func (s Scope) String() string {
	var names []string
	for i, name := range []string{"figure", "panel", "state", "edge", "reading", "group", "note"} {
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
	Doc   string
	Domain
	// individual keeps the option from being a default for all states or edges.
	individual bool
}

// All lists the options.
var All = slices.Concat(figureRows, panelRows, stateRows, lookRows, edgeRows, readingRows)

// Values describes what o accepts.
func (o Option) Values() string {
	values := slices.Clone(o.Choices)
	if o.Form != "" {
		values = append(values, o.Form)
	}
	return spelling.List(values, "or")
}

// Set holds a value for every option. It can be compared with ==.
type Set struct {
	Figure  FigureOptions
	Panel   PanelOptions
	State   StateOptions
	Look    LookOptions
	Edge    EdgeOptions
	Reading ReadingOptions
}

// Defaults returns the values of options that nobody has given.
func Defaults() Set {
	return Set{Figure: figureDefaults, Panel: panelDefaults, Reading: readingDefaults}
}

// Optional is a value that may not have been given.
type Optional[T comparable] struct {
	Value T
	Given bool
}

// Or returns the value if it was given, and otherwise the fallback.
func (o Optional[T]) Or(fallback T) T {
	if o.Given {
		return o.Value
	}
	return fallback
}
