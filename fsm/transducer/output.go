package transducer

import (
	"errors"
	"fmt"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/kind"
)

// Output returns what m writes as it reads w. It is an error if a move is missing.
func Output(m *Machine, w fsm.Word) (fsm.Word, error) {
	start := m.graph.Start()
	if len(start) == 0 {
		return nil, errors.New("there is no start state")
	}
	return m.outputFrom(start[0], w)
}

func (m *Machine) outputFrom(s fsm.State, w fsm.Word) (fsm.Word, error) {
	written := append(fsm.Word{}, m.outputs.words[m.onState[s]]...)
	for i, symbol := range w {
		if _, known := m.symbols[symbol]; !known {
			return nil, fmt.Errorf("symbol %d, %q, is not in the alphabet", i+1, symbol)
		}
		next, found := m.move(s, symbol)
		if !found {
			return nil, fmt.Errorf("%s has no move on symbol %d, %q", m.graph.Name(s), i+1, symbol)
		}
		written = append(written, m.outputs.words[next.writes]...)
		s = next.to
	}
	return written, nil
}

// output is the number of a word in an outputTable.
type output int32

// silent is the number of the empty word.
const silent output = 0

// outputTable numbers the distinct words that a machine writes.
type outputTable struct {
	words []fsm.Word
	// prefixes numbers the nodes of a trie from 1, and numbers gives the word that ends at a node.
	prefixes map[prefix]int32
	numbers  map[int32]output
}

type prefix struct {
	parent int32
	last   string
}

func newOutputTable() outputTable {
	return outputTable{
		words:    []fsm.Word{silent: nil},
		prefixes: map[prefix]int32{},
		numbers:  map[int32]output{0: silent},
	}
}

func (t *outputTable) number(w fsm.Word) output {
	var node int32
	for _, symbol := range w {
		if symbol == fsm.Epsilon {
			continue
		}
		child, known := t.prefixes[prefix{node, symbol}]
		if !known {
			child = int32(len(t.prefixes) + 1)
			t.prefixes[prefix{node, symbol}] = child
		}
		node = child
	}
	number, known := t.numbers[node]
	if !known {
		number = output(len(t.words))
		t.numbers[node] = number
		t.words = append(t.words, kind.Symbols(w))
	}
	return number
}
