package pushdown

import (
	"slices"

	"fsmfig/fsm"
)

// program is a machine whose rules are cut into steps that each pop or push
// one symbol. Its points are the machine's states, and after them the steps.
type program struct {
	states  point
	steps   []step    // by point, less states
	rulesOf [][]int32 // by state
	entry   []point   // by rule: its first step
	// start holds, for each start state, the first of the steps that fill the stack.
	start       []point
	longestRead int

	symbols map[string]stackSymbol
}

// point is a state, or a step within a rule.
type point int32

// stackSymbol numbers the symbols of the stack from 1.
type stackSymbol int32

// bottom is on top of the empty stack. No rule pops it.
const bottom stackSymbol = 0

type action uint8

const (
	pass action = iota
	pop
	push
)

type step struct {
	action action
	symbol stackSymbol
	next   point
	// rule is the rule that this step begins, or noRule.
	rule int32
}

const noRule = -1

func compile(m *Machine) program {
	p := program{
		states:  point(m.graph.NumStates()),
		rulesOf: make([][]int32, m.graph.NumStates()),
		symbols: map[string]stackSymbol{},
	}
	for _, s := range m.graph.Start() {
		p.start = append(p.start, p.addSteps(Rule{Push: m.stack, To: s}))
	}
	for i, r := range m.rules {
		entry := p.addSteps(r)
		p.steps[entry-p.states].rule = int32(i)
		p.entry = append(p.entry, entry)
		p.rulesOf[r.From] = append(p.rulesOf[r.From], int32(i))
		p.longestRead = max(p.longestRead, len(r.Read))
	}
	return p
}

// addSteps adds at least one step for a rule, and returns the first.
func (p *program) addSteps(r Rule) point {
	entry := p.end()
	for _, symbol := range r.Pop {
		p.addStep(pop, p.number(symbol))
	}
	for _, symbol := range slices.Backward(r.Push) {
		p.addStep(push, p.number(symbol))
	}
	if p.end() == entry {
		p.addStep(pass, bottom)
	}
	p.steps[len(p.steps)-1].next = point(r.To)
	return entry
}

func (p *program) addStep(a action, symbol stackSymbol) {
	p.steps = append(p.steps, step{action: a, symbol: symbol, next: p.end() + 1, rule: noRule})
}

// end returns the point that the next step will get.
func (p *program) end() point { return p.states + point(len(p.steps)) }

func (p *program) number(symbol string) stackSymbol {
	number, known := p.symbols[symbol]
	if !known {
		number = stackSymbol(len(p.symbols) + 1)
		p.symbols[symbol] = number
	}
	return number
}

// state returns the state that a point is, if it is one.
func (p *program) state(at point) (fsm.State, bool) { return fsm.State(at), at < p.states }

func (p *program) step(at point) step { return p.steps[at-p.states] }
