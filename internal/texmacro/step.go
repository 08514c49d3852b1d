package texmacro

import (
	"fmt"
	"maps"
	"slices"
)

// This file serves a reader that walks a document itself, and takes one definition or one call at a time.

// Len counts the definitions.
func (s *Set) Len() int { return len(s.macros) + len(s.colors) }

// Clone returns a set whose later definitions do not reach s.
func (s *Set) Clone() *Set { return &Set{macros: maps.Clone(s.macros), colors: maps.Clone(s.colors)} }

func (s *Set) prepare() {
	if s.macros == nil {
		s.macros = map[token]macro{}
		s.colors = map[string]rgb{}
	}
}

// Take reads the definition that text begins with, or the command that hides what follows it, such as \verb.
// It returns what is left, which is all of a text that begins with anything else.
func (s *Set) Take(text string) (rest string, err error) {
	s.prepare()
	in := &scanner{rest: text}
	t := in.next()
	afterCommand := len(in.rest)
	s.command(t, in)
	switch {
	case in.unclosed:
		return text, fmt.Errorf("this %s is never closed", t)
	case len(in.rest) == afterCommand:
		return text, nil
	}
	return in.rest, nil
}

// Assign defines a macro with no parameters. Its name is given without the backslash.
func (s *Set) Assign(name, body string) {
	s.prepare()
	s.define(token(`\`+name), macro{body: tokenize(body)})
}

// Forget removes a macro, whose name is given without the backslash.
func (s *Set) Forget(name string) { delete(s.macros, token(`\`+name)) }

// Call expands the macro that text begins with, once. It fails if that gives more than limit tokens.
func (s *Set) Call(text string, limit int) (replacement, rest string, err error) {
	in := &scanner{rest: text}
	name := in.next()
	m, defined := s.macros[name]
	if !defined || m.irregular {
		return "", text, fmt.Errorf(`the macro %.40s takes its arguments in a way that only TeX can follow`, name)
	}
	arguments := m.readArguments(in)
	if in.unclosed {
		return "", text, fmt.Errorf("the macro %.40s lacks an argument", name)
	}
	var tokens []token
	for i := 0; i < len(m.body); i++ {
		part := m.body[i : i+1]
		n := parameterAt(m.body, i)
		switch {
		case n >= 1 && n <= len(arguments):
			part = arguments[n-1]
			i++
		case slices.Equal(m.body[i:min(i+2, len(m.body))], []token{"#", "#"}):
			i++
		}
		tokens = append(tokens, part...)
		if len(tokens) > limit {
			return "", text, fmt.Errorf("the macro %.40s expands past the limit of %d signs", name, limit)
		}
	}
	replacement = spell(tokens)
	if len(tokens) > 0 && tokens[len(tokens)-1].isWord() {
		replacement += " " // the command must not run into the letters that follow
	}
	return replacement, in.rest, nil
}

func (m macro) readArguments(in *scanner) [][]token {
	arguments := make([][]token, m.parameters)
	for i := range arguments {
		if i > 0 || m.fallback == nil {
			arguments[i] = in.argument()
			continue
		}
		arguments[i] = in.optional()
		if arguments[i] == nil {
			arguments[i] = m.fallback
		}
	}
	return arguments
}

// IsVerbatim reports whether an environment's contents are not read as TeX.
func IsVerbatim(environment string) bool { return slices.Contains(verbatimEnvironments, environment) }
