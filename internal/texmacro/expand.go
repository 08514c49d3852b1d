package texmacro

import (
	"fmt"
	"slices"
)

const (
	// maxDepth is far more macros within macros than a paper has. One that calls itself reaches it at once.
	maxDepth = 50
	// The macros in a text may yield leastBudget tokens, and budgetPerByte more for each byte of it.
	leastBudget   = 2000
	budgetPerByte = 20
)

// pending is a token that is yet to be read, with the number of macros that it came out of.
type pending struct {
	token
	depth int
	final bool // it is not expanded, whatever it is defined as
}

// expander holds the unread tokens as a stack, the next one last.
type expander struct {
	stack  []pending
	budget int
}

// Expand replaces the macros in text by what they stand for. A % in it is no comment.
func (s *Set) Expand(text string) (string, error) {
	if s.Empty() {
		return text, nil
	}
	limit := leastBudget + budgetPerByte*len(text)
	e := expander{budget: limit}
	e.push(atDepth(tokenize(text), 0))
	var out []token
	for len(e.stack) > 0 {
		next := e.pop()
		m, defined := s.macros[next.token]
		if !defined || next.final {
			out = append(out, next.token)
			continue
		}
		if err := e.call(next, m); err != nil {
			return "", err
		}
		if e.budget < 0 {
			return "", fmt.Errorf("the macro %.40s expands past the limit of %d signs", next.token, limit)
		}
	}
	if e.budget == limit {
		return text, nil
	}
	return spell(out), nil
}

func atDepth(tokens []token, depth int) []pending {
	list := make([]pending, len(tokens))
	for i, t := range tokens {
		list[i] = pending{token: t, depth: depth}
	}
	return list
}

func (e *expander) push(tokens []pending) {
	for _, t := range slices.Backward(tokens) {
		e.stack = append(e.stack, t)
	}
}

func (e *expander) pop() pending {
	last := len(e.stack) - 1
	next := e.stack[last]
	e.stack = e.stack[:last]
	return next
}

// call reads a macro's arguments, and puts its body in their place.
func (e *expander) call(name pending, m macro) error {
	switch {
	case m.irregular:
		return fmt.Errorf(`the macro %.40s takes its arguments in a way that only TeX can follow`, name.token)
	case name.depth >= maxDepth:
		return fmt.Errorf("the macro %.40s is nested past the limit of %d; does it call itself?", name.token, maxDepth)
	}
	arguments, complete := e.arguments(m, name.depth+1)
	if !complete {
		return fmt.Errorf("the macro %.40s lacks an argument", name.token)
	}
	e.budget-- // even an empty body costs something
	var replacement []pending
	for i := 0; i < len(m.body) && e.budget >= 0; i++ {
		part := []pending{{token: m.body[i], depth: name.depth + 1, final: m.primitive}}
		if n := parameterAt(m.body, i); n >= 1 && n <= len(arguments) {
			part = arguments[n-1]
			i++
		}
		replacement = append(replacement, part...)
		e.budget -= max(1, len(part))
	}
	e.push(replacement)
	return nil
}

// parameterAt returns n if the body has #n at i, and otherwise 0.
func parameterAt(body []token, i int) int {
	if body[i] != "#" || i+1 == len(body) || len(body[i+1]) != 1 {
		return 0
	}
	return int(body[i+1][0]) - '0'
}

func (e *expander) arguments(m macro, depth int) (arguments [][]pending, complete bool) {
	for i := range m.parameters {
		var argument []pending
		if i == 0 && m.fallback != nil {
			argument, complete = e.optional(atDepth(m.fallback, depth))
		} else {
			argument, complete = e.argument()
		}
		if !complete {
			return nil, false
		}
		arguments = append(arguments, argument)
	}
	return arguments, true
}

// peek skips spaces, and returns the next token or "".
func (e *expander) peek() token {
	for len(e.stack) > 0 {
		if next := e.stack[len(e.stack)-1]; next.token != " " {
			return next.token
		}
		e.pop()
	}
	return ""
}

func (e *expander) optional(fallback []pending) (argument []pending, complete bool) {
	if e.peek() != "[" {
		e.budget -= len(fallback)
		return fallback, true
	}
	e.pop()
	return e.until("]")
}

func (e *expander) argument() (argument []pending, complete bool) {
	switch e.peek() {
	case "", "}":
		return nil, false
	case "{":
		e.pop()
		return e.until("}")
	}
	return []pending{e.pop()}, true
}

// until reads up to an end that is outside braces, and drops that.
func (e *expander) until(end token) (tokens []pending, found bool) {
	depth := 0
	for len(e.stack) > 0 {
		next := e.pop()
		if next.token == end && depth == 0 {
			return tokens, true
		}
		depth += nesting(next.token)
		tokens = append(tokens, next)
	}
	return nil, false
}
