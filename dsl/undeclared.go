package dsl

import (
	"fsmfig/dsl/internal/syntax"
	"fsmfig/render"
)

// undeclaredWord is a Σ, any or else that is an ordinary symbol for want of an
// alphabet. That is harmless in a picture, and misleads in a computation.
type undeclaredWord struct {
	word   string
	warned bool
}

// traceUndeclared warns once of a call that computes with such a word. A result inherits it.
func (c *catalogue) traceUndeclared(
	f function, arguments map[*parameter][]argument, result value, src *source, at syntax.Span,
) {
	if len(c.undeclared) == 0 {
		return
	}
	for _, p := range f.parameters {
		for _, a := range arguments[p] {
			found := c.undeclared[identity(a.value)]
			if found == nil {
				continue
			}
			if _, isMachine := result.(machine); isMachine {
				c.undeclared[identity(result)] = found
			}
			if a.value.kind() != regexKind && !found.warned && !onlyShows(result) {
				found.warned = true
				hint := "declare one, as in `alphabet a, b`; for a symbol of this name, write \"" + found.word + `"`
				src.warnAt(at, hint, "%s is an ordinary symbol here, as no alphabet is declared", found.word)
			}
		}
	}
}

// onlyShows reports whether a value is a panel that restates its machine.
func onlyShows(v value) bool {
	p, isPanel := v.(panelValue)
	return isPanel && (p.Kind == render.TransitionTable || p.Kind == render.Definition)
}
