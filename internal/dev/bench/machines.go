//go:build unix

package main

import (
	"bytes"
	"fmt"
	"strings"

	"fsmfig/internal/dev/specimen"
)

// textbookMachines has three pushdown automata, and the busy beaver with five states.
const textbookMachines = `
pda Balanced {
  start p; final f; stack Z
  p -> p : a, eps / A
  p -> q : eps, eps / eps
  q -> q : b, A / eps
  q -> f : eps, Z / Z
}
pda Palindromes {
  start p; final f; stack Z
  p -> p : a, eps / a, b, eps / b
  p -> q : eps, eps / eps, a, eps / eps, b, eps / eps
  q -> q : a, a / eps, b, b / eps
  q -> f : eps, Z / Z
}
pda Ambiguous [accept=stack] {
  start p; stack S
  p -> p : eps, S / S S, a, S / eps
}
turing Beaver {
  start A; final H
  A -> B : _ / 1, R; A -> C : 1 / 1, L
  B -> C : _ / 1, R; B -> B : 1 / 1, R
  C -> D : _ / 1, R; C -> E : 1 / _, L
  D -> A : _ / 1, L; D -> D : 1 / 1, L
  E -> H : _ / 1, R; E -> A : 1 / _, L
}
`

func machineRows() []row {
	const half = 100
	a := strings.Repeat("a", half)
	b := strings.Repeat("b", half)
	return []row{
		accepting("a pushdown automaton for aⁿbⁿ, 200 symbols", "Balanced", a+b),
		accepting("a pushdown automaton for palindromes, 200 symbols", "Palindromes", a+a),
		accepting("a pushdown automaton for S → SS \\| a, 200 symbols", "Ambiguous", a+a),
		accepting(fmt.Sprintf("a Turing machine, %d steps", specimen.BeaverSteps), "Beaver", ""),
		mealyScaling("random", "mealy-random"),
		mealyScaling("one chain", "mealy-chain"),
	}
}

func accepting(name, machine, word string) row {
	command := fmt.Sprintf(`./fsmfig eval -i machines.fsm 'accepts(%s, "%s")' | grep true`, machine, word)
	return row{name: "run " + name, ours: command, peers: []peer{startOnly}}
}

func mealyScaling(name, stem string) row {
	const command = `./fsmfig eval -i %s%d.fsm 'states(minimize(M))'`
	return row{
		name:  "minimize a Mealy machine, 10⁶ transitions, " + name,
		ours:  fmt.Sprintf(command, stem, manyTransitions),
		peers: []peer{{name: "10⁵ transitions", program: "sh", command: fmt.Sprintf(command, stem, fewTransitions)}},
	}
}

func (in *inputs) writeMachines() {
	in.write("machines.fsm", []byte(textbookMachines))
	for _, transitions := range []int{fewTransitions, manyTransitions} {
		in.write(fmt.Sprintf("mealy-random%d.fsm", transitions), randomMealy(transitions))
		in.write(fmt.Sprintf("mealy-chain%d.fsm", transitions), chainMealy(transitions))
	}
}

func randomMealy(transitions int) []byte {
	r := specimen.Seeded(1)
	states := transitions / 2
	out := bytes.NewBufferString("mealy M {\nstart 0\n")
	for s := range states {
		fmt.Fprintf(out, "%d -> %d : a / %d\n", s, r.IntN(states), r.IntN(2))
		fmt.Fprintf(out, "%d -> %d : b / %d\n", s, r.IntN(states), r.IntN(2))
	}
	return append(out.Bytes(), "}\n"...)
}

// chainMealy writes 1 only on its last move, so refinement by rounds would take a round for each state.
func chainMealy(transitions int) []byte {
	out := bytes.NewBufferString("mealy M {\nstart 0\n")
	last := transitions - 1
	for s := range last {
		fmt.Fprintf(out, "%d -> %d : a / 0\n", s, s+1)
	}
	fmt.Fprintf(out, "%d -> %[1]d : a / 1\n}\n", last)
	return out.Bytes()
}
