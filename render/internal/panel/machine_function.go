package panel

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/turing"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/typeset"
)

// function is the transition function or the output function of a machine
// that is no finite automaton. Its tables and its definition are set from it.
type function struct {
	// name is mathematics, such as \delta.
	name string
	// columns lists the arguments that follow the state.
	columns [][]typeset.Text
	values  map[argument][]typeset.Text
	// single says that there is at most one value for each argument, which is shown without braces.
	single bool
}

type argument struct {
	state  fsm.State
	column int
}

// newFunction returns a transition function with no values yet.
func newFunction(single bool) function {
	f := function{name: `\Delta`, values: map[argument][]typeset.Text{}, single: single}
	if single {
		f.name = `\delta`
	}
	return f
}

func (f *function) addColumn(arguments ...typeset.Text) { f.columns = append(f.columns, arguments) }

func (f *function) add(s fsm.State, column int, value typeset.Text) {
	f.values[argument{s, column}] = append(f.values[argument{s, column}], value)
}

// at sets the value for a state and a column, and reports whether there is one.
func (f *function) at(s fsm.State, column int) (value typeset.Text, defined bool) {
	values := f.values[argument{s, column}]
	switch {
	case !f.single:
		return typeset.Set(values), len(values) > 0
	case len(values) == 0:
		return typeset.Literal("–"), false
	}
	return values[0], true
}

// equations lists the values that are defined.
func (f *function) equations(names depict.Names) []equation {
	var all []equation
	for s, name := range names.Texts {
		for column, arguments := range f.columns {
			if value, defined := f.at(fsm.State(s), column); defined {
				call := typeset.Tuple(slices.Concat([]typeset.Text{name}, arguments))
				all = append(all, equation{left: typeset.Join(typeset.Math(f.name), call), right: value})
			}
		}
	}
	return all
}

// transducerFunctions returns δ and λ.
func transducerFunctions(t depict.Transducer, n depict.Notation, names depict.Names) (next, output function) {
	a := t.Graph()
	next = newFunction(true)
	output = newFunction(true)
	output.name = `\lambda`
	for column, symbol := range a.Alphabet() {
		next.addColumn(n.Symbol(symbol))
		for s := range a.States() {
			for _, to := range a.Targets(s, symbol) {
				next.add(s, column, names.Texts[to])
				output.add(s, column, n.Sequence(t.MoveOutput(s, symbol)))
			}
		}
	}
	output.columns = next.columns
	if t.IsMoore() {
		output.columns = [][]typeset.Text{nil}
		clear(output.values)
		for s := range a.States() {
			output.add(s, 0, n.Sequence(t.StateOutput(s)))
		}
	}
	return next, output
}

// situation is what a rule of a pushdown automaton reads and pops.
type situation struct{ read, pop fsm.Word }

func compareSituations(x, y situation) int {
	if order := compareWords(x.read, y.read); order != 0 {
		return order
	}
	return compareWords(x.pop, y.pop)
}

// compareWords puts ε last, as a table has it.
func compareWords(x, y fsm.Word) int {
	if len(x) == 0 || len(y) == 0 {
		return len(y) - len(x)
	}
	return slices.Compare(x, y)
}

// situations lists those of m's rules, in order.
func situations(m *pushdown.Machine) []situation {
	var all []situation
	for _, r := range m.Rules() {
		all = append(all, situation{r.Read, r.Pop})
	}
	slices.SortFunc(all, compareSituations)
	return slices.CompactFunc(all, func(x, y situation) bool { return compareSituations(x, y) == 0 })
}

// pushdownFunction has a column for each situation that a rule names.
func pushdownFunction(m *pushdown.Machine, n depict.Notation, names depict.Names) function {
	f := newFunction(false)
	columns := situations(m)
	for _, c := range columns {
		f.addColumn(n.Sequence(c.read), n.Sequence(c.pop))
	}
	for _, r := range m.Rules() {
		column, _ := slices.BinarySearchFunc(columns, situation{r.Read, r.Pop}, compareSituations)
		f.add(r.From, column, typeset.Tuple([]typeset.Text{names.Texts[r.To], n.Sequence(r.Push)}))
	}
	return f
}

// turingFunction has a column for each symbol of the tape.
func turingFunction(m *turing.Machine, n depict.Notation, names depict.Names) function {
	f := newFunction(turing.IsDeterministic(m).Holds)
	symbols := m.TapeAlphabet()
	for _, symbol := range symbols {
		f.addColumn(n.TapeSymbol(m, symbol))
	}
	for _, r := range m.Rules() {
		action := []typeset.Text{names.Texts[r.To], n.TapeSymbol(m, r.Write), depict.Direction(r.Move)}
		f.add(r.From, slices.Index(symbols, r.Read), typeset.Tuple(action))
	}
	return f
}

// extent returns how many columns a machine's table has, and how many rules the machine.
func extent(subject depict.Subject) (columns, rules int) {
	switch m := subject.(type) {
	case depict.Pushdown:
		return len(situations(m.Machine)), len(m.Rules())
	case depict.Turing:
		return len(m.TapeAlphabet()), len(m.Rules())
	}
	return len(subject.Graph().Alphabet()), subject.Graph().NumTransitions()
}
