package depict

import (
	"fsmfig/fsm"
	"fsmfig/render/internal/typeset"
)

// Label returns a state's full name, as names=full shows it. A generated one
// is set from its parts, so that it shows their labels.
func (n *Namer) Label(a *fsm.Automaton, s fsm.State) typeset.Text {
	text, known := n.labels[StateOf{a, s}]
	if !known {
		text = n.newLabel(a, s)
		n.labels[StateOf{a, s}] = text
	}
	return text
}

func (n *Namer) newLabel(a *fsm.Automaton, s fsm.State) typeset.Text {
	if given := n.cast.Hints(a).own(s).Label; given.Given {
		return n.writtenTerm(given.Value).text
	}
	name := a.Name(s)
	if len(name) > maxLabel {
		return n.notation.Name(name)
	}
	naming := a.Naming(s)
	switch {
	case naming.Form == fsm.ClassName:
		return primed(Class(n.notation.Word(a, naming.Word)), naming.Primes)
	case naming.Form == fsm.ExpressionName:
		return primed(n.notation.Regex(naming.Regex), naming.Primes)
	case !isComposite(naming.Form):
		return n.simpleName(a, s)
	}
	operands := a.Operands()
	var parts []typeset.Text
	for _, source := range a.Sources(s) {
		parts = append(parts, n.Label(operands[source.Operand], source.State))
	}
	return primed(composite(naming.Form, parts), naming.Primes)
}

// isComposite reports whether a name is made of the names of other states.
func isComposite(form fsm.NameForm) bool {
	return form == fsm.CopiedName || form == fsm.SetName || form == fsm.TupleName
}

func composite(form fsm.NameForm, parts []typeset.Text) typeset.Text {
	switch form {
	case fsm.SetName:
		return typeset.Set(parts)
	case fsm.TupleName:
		return typeset.Tuple(parts)
	}
	return parts[0]
}

func primed(text typeset.Text, primes string) typeset.Text {
	if primes == "" {
		return text
	}
	return text.Primed(primes)
}
