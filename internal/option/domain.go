package option

import (
	"slices"
	"strings"
)

// Domain is the values that an option takes, and the field that they go to.
type Domain struct {
	// Choices are its fixed values. Form describes the others, if any.
	Choices []string
	Form    string
	// store reports whether the value is one of the domain's.
	store func(s *Set, value string) bool
}

// usualSpelling lets a fixed value be written in any case.
func (d Domain) usualSpelling(value string) string {
	lower := strings.ToLower(strings.TrimSpace(value))
	if slices.Contains(d.Choices, lower) {
		return lower
	}
	return value
}

// parser reads a value, and reports whether it is well formed.
type parser[T any] func(value string) (T, bool)

// parsed is the domain of the values that parse accepts. It must accept the choices too.
func parsed[T any](field func(*Set) *T, parse parser[T], form string, choices ...string) Domain {
	store := func(s *Set, value string) bool {
		result, ok := parse(value)
		if ok {
			*field(s) = result
		}
		return ok
	}
	return Domain{Choices: choices, Form: form, store: store}
}

// oneOf is the domain of a few words.
func oneOf[T ~string](field func(*Set) *T, choices ...T) Domain {
	var words []string
	for _, choice := range choices {
		words = append(words, string(choice))
	}
	parse := func(value string) (T, bool) { return T(value), slices.Contains(words, value) }
	return parsed(field, parse, "", words...)
}

// either is the domain of two words, of which the second sets the field.
func either(field func(*Set) *bool, off, on string) Domain {
	parse := func(value string) (bool, bool) { return value == on, value == on || value == off }
	return parsed(field, parse, "", off, on)
}

// truth is the domain of false and true.
func truth(field func(*Set) *bool) Domain { return either(field, "false", "true") }

// text is the domain of all texts, the empty one included.
func text(field func(*Set) *Optional[string]) Domain {
	return parsed(field, optional(func(value string) (string, bool) { return value, true }), "text")
}

// optional makes a parser record that its value was given.
func optional[T comparable](parse parser[T]) parser[Optional[T]] {
	return func(value string) (Optional[T], bool) {
		result, ok := parse(value)
		return Optional[T]{Value: result, Given: true}, ok
	}
}
