package fsm

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"fsmfig/fsm/internal/budget"
)

// Nerode returns the minimal complete DFA with each state named by the
// shortlex-least word of its Myhill–Nerode class, as [ε], [a], [ab], and
// numbered in that order.
func Nerode(ctx context.Context, a *Automaton) (*Automaton, error) {
	m, err := Minimize(ctx, a, WithSink)
	if err != nil {
		return nil, err
	}
	order := []State{m.start[0]}
	number := slices.Repeat([]int32{dropped}, m.NumStates())
	number[order[0]] = 0
	words := wordTree{{parent: noParent, sym: epsilon}}
	lengths := []int32{0}
	for i := 0; i < len(order); i++ {
		for _, e := range m.out(order[i]) {
			if number[e.to] == dropped {
				number[e.to] = int32(len(order))
				order = append(order, e.to)
				words.extend(int32(i), e.sym)
				lengths = append(lengths, lengths[i]+1)
			}
		}
	}
	result := m.image(number, order)
	result.history = copiedStates("nerode", m, func(s State) State { return order[s] })
	result.history.naming = func(s State) Naming {
		// A chain of n states has words of n² symbols in all, so a word too long for a name is not spelt out.
		if lengths[s] > maxName {
			return byNumber(s)
		}
		return Naming{Form: ClassName, Word: words.word(m, int32(s))}
	}
	return result, nil
}

var errNotCompleteDFA = errors.New("the automaton is not a complete DFA")

// LeastWords returns, for each state of a complete DFA, the words that reach
// it in shortlex order: as many as there are, up to count.
func LeastWords(ctx context.Context, d *Automaton, count int) ([][]Word, error) {
	if !d.isCompleteDFA() {
		return nil, errNotCompleteDFA
	}
	b := budget.New(ctx)
	words := make([][]Word, d.size())
	if count <= 0 {
		return words, nil
	}
	type visit struct {
		state State
		word  Word
	}
	words[d.start[0]] = []Word{{}}
	queue := []visit{{state: d.start[0]}}
	for i := 0; i < len(queue); i++ {
		for _, e := range d.out(queue[i].state) {
			if len(words[e.to]) == count {
				continue
			}
			word := slices.Concat(queue[i].word, Word{d.alphabet[e.sym]})
			if err := b.Spend(0, wordBytes(len(word))); err != nil {
				return nil, err
			}
			words[e.to] = append(words[e.to], word)
			queue = append(queue, visit{e.to, word})
		}
	}
	return words, nil
}

// SeparatingWords returns a few short words, ε first, that tell apart any two
// states of a complete DFA that some word does.
func SeparatingWords(ctx context.Context, d *Automaton) ([]Word, error) {
	if !d.isCompleteDFA() {
		return nil, errNotCompleteDFA
	}
	marking, err := Mark(ctx, d, d)
	if err != nil {
		return nil, err
	}
	words := []Word{{}}
	// Two states have the same answers exactly if the words so far do not part them.
	answers := slices.Repeat([]string{""}, d.NumStates())
	for round := 1; round < marking.rounds; round++ {
		for p := range d.size() {
			for q := range p {
				if marking.Round(p, q) != round || answers[p] != answers[q] {
					continue
				}
				word := marking.leastWitness(p, q)
				words = append(words, word)
				d.recordAnswers(answers, word)
			}
		}
	}
	slices.SortFunc(words, func(v, w Word) int { return cmp.Or(cmp.Compare(len(v), len(w)), slices.Compare(v, w)) })
	return words, nil
}

// recordAnswers adds to each state's answers whether it accepts w.
func (a *Automaton) recordAnswers(answers []string, w Word) {
	for s := range a.size() {
		if a.AcceptsFrom(s, w) {
			answers[s] += "1"
		} else {
			answers[s] += "0"
		}
	}
}
