package mata

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// This file reads @NFA-bits, in which a transition reads every vector of bits that satisfies its formula.

const (
	// maxVariables keeps a truth table at 8 KB. It holds a character of UTF-16.
	maxVariables = 16
	// Up to maxListedVariables, every vector is a symbol. Past it, vectors that are alike share one.
	maxListedVariables = 8
	// rowsPerTransition counts the work on a truth table against the limit of expansion.
	rowsPerTransition = 256
)

// bitVectors has the formulas of a file. A transition's symbol is its formula's text.
type bitVectors struct {
	formulas []line
	indexOf  map[string]int
}

func (r *reader) readBitTransition(l line) error {
	const leastParts = 3
	if len(l.tokens) < leastParts {
		return r.Errorf(l.offset, "a transition is \"from formula to\", and this line has %d parts", len(l.tokens))
	}
	last := len(l.tokens) - 1
	tokens := splitOperators(l.tokens[1:last], nil)
	// libmata holds "p a q" as "p a & q".
	if n := len(tokens); n > 1 && tokens[n-1].is("&") {
		tokens = tokens[:n-1]
	}
	if target := l.tokens[last]; !target.quoted && strings.ContainsAny(target.text, operators) {
		return r.Errorf(l.offset, "a transition ends with one state, and %.40q is a part of a formula", target.text)
	}
	text := strings.Join(textsOf(tokens), " ")
	if _, known := r.bits.indexOf[text]; !known {
		r.bits.indexOf[text] = len(r.bits.formulas)
		r.bits.formulas = append(r.bits.formulas, line{tokens, l.offset})
	}
	t := transition{from: l.tokens[0].text, to: l.tokens[last].text, symbol: token{text: text}, offset: l.offset}
	r.transitions = append(r.transitions, t)
	return nil
}

// variables returns the names in order, with a2 before a10.
func (b *bitVectors) variables() []string {
	isVariable := map[string]bool{}
	for _, f := range b.formulas {
		for _, t := range f.tokens {
			if t.isVariable() {
				isVariable[t.text] = true
			}
		}
	}
	return slices.SortedFunc(maps.Keys(isVariable), func(a, b string) int {
		return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
	})
}

func (r *reader) addBitTransitions() error {
	variables := r.bits.variables()
	if len(variables) > maxVariables {
		const message = "the formulas have %d variables, and the limit is %d"
		return r.Errorf(file.WholeFile, message, len(variables), maxVariables)
	}
	tables, err := r.truthTables(variables)
	if err != nil {
		return err
	}
	vectors := vectorsFor(tables, len(variables))
	symbols := make([]string, len(vectors))
	for i, vector := range vectors {
		symbols[i] = fmt.Sprintf("%0*b", len(variables), vector)
	}
	r.draft.Alphabet(symbols...)
	for _, t := range r.transitions {
		if err := cmp.Or(r.checkDeclared(t.offset, t.from, t.to), r.Expand(t.offset, len(vectors))); err != nil {
			return err
		}
		from := r.draft.State(t.from)
		to := r.draft.State(t.to)
		table := tables[r.bits.indexOf[t.symbol.text]]
		for i, vector := range vectors {
			if table.Bit(vector) == 1 {
				r.draft.Connect(from, symbols[i], to)
			}
		}
	}
	r.warnOfVectors(variables)
	return nil
}

func (r *reader) truthTables(variables []string) ([]*big.Int, error) {
	space := newSpace(variables)
	var tables []*big.Int
	for _, f := range r.bits.formulas {
		if err := r.Expand(f.offset, space.rows/rowsPerTransition+len(f.tokens)); err != nil {
			return nil, err
		}
		table, err := space.evaluate(f.tokens)
		if err != nil {
			return nil, r.Errorf(f.offset, "%v", err)
		}
		tables = append(tables, table)
	}
	return tables, nil
}

// vectorsFor returns all the vectors if they are few. Otherwise it returns the
// least of each minterm, which is a set of vectors that no formula tells apart.
func vectorsFor(tables []*big.Int, variables int) []int {
	minterm := make([]int, 1<<variables)
	if variables <= maxListedVariables {
		for vector := range minterm {
			minterm[vector] = vector
		}
		return minterm
	}
	least := []int{0}
	for _, table := range tables {
		// part numbers the halves of each minterm from 1, as they are met.
		part := make([]int, 2*len(least))
		least = least[:0]
		for vector, m := range minterm {
			half := 2*m + int(table.Bit(vector))
			if part[half] == 0 {
				least = append(least, vector)
				part[half] = len(least)
			}
			minterm[vector] = part[half] - 1
		}
	}
	return least
}

func (r *reader) warnOfVectors(variables []string) {
	if len(r.transitions) == 0 {
		return
	}
	message := "a symbol is the bits of %s, in that order"
	if len(variables) > maxListedVariables {
		message += "; it stands for all vectors that the formulas treat alike, so it may mean others in another file"
	}
	r.Warnf(r.transitions[0].offset, message, cmp.Or(strings.Join(variables, " "), "no variable"))
}
