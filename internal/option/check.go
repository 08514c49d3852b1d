package option

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"fsmfig/internal/spelling"
)

// Error is a wrong name or value.
type Error struct {
	Message, Hint string
	InValue       bool
}

func (e *Error) Error() string { return strings.TrimSuffix(e.Message+"; "+e.Hint, "; ") }

// With returns s overlaid with the given options, which must apply within
// scope. It reports the first fault by name.
func (s Set) With(scope Scope, given map[string]string) (Set, error) {
	if len(given) == 0 {
		return s, nil
	}
	changed := s
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if _, _, err := changed.assign(scope, name, given[name]); err != nil {
			return Set{}, err
		}
	}
	return changed, nil
}

// Check returns the name and value in their usual spelling, if the option
// exists, applies within scope, and takes the value.
func Check(scope Scope, name, value string) (string, string, *Error) {
	var scratch Set
	return scratch.assign(scope, name, value)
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

// assign stores one value, and returns it and its name in their usual spelling.
func (s *Set) assign(scope Scope, name, value string) (string, string, *Error) {
	i := slices.IndexFunc(All, func(o Option) bool { return strings.EqualFold(o.Name, name) })
	if i < 0 {
		return "", "", unknownName(scope, name)
	}
	o := All[i]
	if !o.appliesWithin(scope) {
		return "", "", o.misplaced(value)
	}
	usual := o.usualSpelling(value)
	if !o.store(s, usual) {
		return "", "", &Error{
			Message: fmt.Sprintf("%s cannot be %q", o.Name, value),
			Hint:    spelling.Suggest(value, o.Choices, "it takes "+o.Values()),
			InValue: true,
		}
	}
	return o.Name, usual, nil
}

func (o Option) appliesWithin(scope Scope) bool {
	if o.individual {
		return scope&^o.Scope == 0
	}
	return o.Scope&scope != 0
}

func unknownName(scope Scope, name string) *Error {
	var names []string
	for _, o := range All {
		if o.Scope&scope != 0 {
			names = append(names, o.Name)
		}
	}
	return &Error{
		Message: "there is no option " + name,
		Hint:    spelling.Suggest(name, names, "the options here are "+spelling.List(names, "and")),
	}
}

func (o Option) misplaced(value string) *Error {
	hint := "put it on the " + strings.ReplaceAll(o.Scope.String(), ", ", " or ")
	if o.Scope == Reading {
		hint = fmt.Sprintf("write `set %s = %s`", o.Name, value)
	}
	return &Error{Message: fmt.Sprintf("the option %s does not apply here", o.Name), Hint: hint}
}
