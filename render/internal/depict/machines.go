package depict

import (
	"fmt"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/buchi"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/sketch"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
	"fsmfig/internal/option"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

// SubjectOf returns a machine of another kind than a finite automaton as a [Subject].
func SubjectOf(m fsm.Machine) (Subject, error) {
	switch m := m.(type) {
	case *transducer.Machine:
		return Transducer{m}, nil
	case *pushdown.Machine:
		return Pushdown{m}, nil
	case *turing.Machine:
		return Turing{m}, nil
	case *buchi.Machine:
		return Buchi{m}, nil
	case *sketch.Diagram:
		return Sketch{m}, nil
	}
	return nil, fmt.Errorf("there is no way to draw a machine of the type %T", m)
}

// Transducer is a Mealy or a Moore machine as a [Subject].
type Transducer struct{ *transducer.Machine }

// IsMoore reports whether the outputs belong to the states.
func (t Transducer) IsMoore() bool { return t.Kind() == "moore" }

// Edges has a line for each of a Mealy machine's moves.
func (t Transducer) Edges(n Notation, options option.PanelOptions) []Edge {
	if t.IsMoore() {
		return Finite{t.Graph()}.Edges(n, options)
	}
	var edges ruleEdges
	for move := range t.Graph().Transitions() {
		rest := Yields(typeset.Text{}, n.Sequence(t.MoveOutput(move.From, move.Symbol)), options.Rules)
		line := typeset.Join(n.Symbol(move.Symbol), rest)
		edges.addRule(move.From, move.To, line, Rule{Symbol: move.Symbol, Rest: rest})
	}
	return edges.all
}

// Describe lists the states, and the moves and outputs if they are few.
func (t Transducer) Describe(words Speech) string {
	if !t.IsMoore() {
		return describeRules(words, phrase.MealyMachine, t)
	}
	a := t.Graph()
	var outputs []string
	for s := range a.States() {
		outputs = append(outputs, words.Name(s)+"/"+plainNotation.Sequence(t.StateOutput(s)).String())
	}
	return words.Plain(phrase.MooreMachine, Finite{a}.Describe(words), words.List(outputs))
}

// Pushdown is a pushdown automaton as a [Subject].
type Pushdown struct{ *pushdown.Machine }

// Edges has a line for each rule.
func (p Pushdown) Edges(n Notation, options option.PanelOptions) []Edge {
	var edges ruleEdges
	for _, r := range p.Rules() {
		rule := Rule{Rest: Fields(typeset.Text{}, Yields(n.Sequence(r.Pop), n.Sequence(r.Push), options.Rules))}
		if len(r.Read) == 1 {
			rule.Symbol = r.Read[0]
		}
		edges.addRule(r.From, r.To, typeset.Join(n.Sequence(r.Read), rule.Rest), rule)
	}
	return edges.all
}

// Describe lists the states, and the rules if they are few.
func (p Pushdown) Describe(words Speech) string {
	return describeRules(words, phrase.PushdownAutomaton, p)
}

// Turing is a Turing machine as a [Subject].
type Turing struct{ *turing.Machine }

// Edges has a line for each rule. Rules that leave their symbols as they are can share one, as in a..z/R.
func (t Turing) Edges(n Notation, options option.PanelOptions) []Edge {
	effect := func(r turing.Rule) turing.Rule {
		r.Read = ""
		return r
	}
	alike := map[turing.Rule]int{}
	for _, r := range t.Rules() {
		alike[effect(r)]++
	}
	var edges ruleEdges
	for _, r := range t.Rules() {
		rest := Yields(typeset.Text{}, Fields(n.TapeSymbol(t.Machine, r.Write), Direction(r.Move)), options.Rules)
		line := typeset.Join(n.TapeSymbol(t.Machine, r.Read), rest)
		rule := Rule{Symbol: r.Read, Rest: rest}
		if r.Read == r.Write {
			rule.Short = new(Yields(n.TapeSymbol(t.Machine, r.Read), Direction(r.Move), options.Rules))
		}
		if r.Read == r.Write && alike[effect(r)] == 1 {
			rule.Rest = Yields(typeset.Text{}, Direction(r.Move), options.Rules)
		}
		edges.addRule(r.From, r.To, line, rule)
	}
	return edges.all
}

// Describe lists the states, and the rules if they are few.
func (t Turing) Describe(words Speech) string {
	return describeRules(words, phrase.TuringMachine, t)
}

// Buchi is a Büchi automaton as a [Subject].
type Buchi struct{ *buchi.Machine }

// Edges joins parallel transitions.
func (b Buchi) Edges(n Notation, options option.PanelOptions) []Edge {
	return Finite{b.Graph()}.Edges(n, options)
}

// Describe lists the states, and the transitions if they are few.
func (b Buchi) Describe(words Speech) string {
	return words.Plain(phrase.BuchiAutomaton, Finite{b.Graph()}.Describe(words))
}

// Sketch is a diagram that is only drawn, as a [Subject].
type Sketch struct{ *sketch.Diagram }

// Edges has one arrow for two states, with a line for each label between them.
func (s Sketch) Edges(n Notation, _ option.PanelOptions) []Edge {
	var edges ruleEdges
	for _, e := range s.Diagram.Edges() {
		edges.add(e.From, e.To, n.sketchLabel(e.Label)...)
	}
	return edges.all
}

// Describe lists the states, and the edges if they are few.
func (s Sketch) Describe(words Speech) string { return describeEdges(words, s) }

// ruleEdges gathers the rules between two states as the lines of one edge.
type ruleEdges struct {
	all     []Edge
	between map[[2]fsm.State]int
}

func (r *ruleEdges) addRule(from, to fsm.State, line typeset.Text, rule Rule) {
	e := r.add(from, to, line)
	e.Rules = append(e.Rules, rule)
}

// add returns the edge that has got the lines.
func (r *ruleEdges) add(from, to fsm.State, lines ...typeset.Text) *Edge {
	if r.between == nil {
		r.between = map[[2]fsm.State]int{}
	}
	i, known := r.between[[2]fsm.State{from, to}]
	if !known {
		i = len(r.all)
		r.between[[2]fsm.State{from, to}] = i
		r.all = append(r.all, Edge{From: from, To: to})
	}
	r.all[i].Lines = append(r.all[i].Lines, lines...)
	return &r.all[i]
}

// plainNotation spells rules for screen readers.
var plainNotation = NewNotation(option.FigureOptions{}, typeset.Parser{})

func describeRules(words Speech, kind phrase.Phrase, subject Subject) string {
	return words.Plain(kind, describeEdges(words, subject))
}

func describeEdges(words Speech, subject Subject) string {
	const mostMoves = 40
	a := subject.Graph()
	var moves []string
	for _, e := range subject.Edges(plainNotation, option.PanelOptions{}) {
		from := words.Name(e.From)
		to := words.Name(e.To)
		if len(e.Lines) == 0 {
			moves = append(moves, words.Plain(phrase.BareMove, from, to))
		}
		for _, line := range e.Lines {
			moves = append(moves, words.Plain(phrase.Move, from, line.String(), to))
		}
	}
	text := DescribeStates(words, a) + " " + words.PlainCount(phrase.Transitions, len(moves))
	if len(moves) == 0 || len(moves) > mostMoves {
		return text + "."
	}
	return text + ": " + strings.Join(moves, "; ") + "."
}
