package fsm

import (
	"context"
	"errors"
	"slices"
)

// Subset decides whether b accepts every word that a accepts.
func Subset(ctx context.Context, a, b *Automaton) (Verdict, error) {
	return compare(newBudget(ctx), a, b, false)
}

// Equivalent decides whether a and b accept the same words.
func Equivalent(ctx context.Context, a, b *Automaton) (Verdict, error) {
	return compare(newBudget(ctx), a, b, true)
}

// IsUniversal decides whether a accepts every word over its alphabet.
func IsUniversal(ctx context.Context, a *Automaton) (Verdict, error) {
	all := draft{alphabet: a.alphabet, start: []State{0}, final: []bool{true}}
	for sym := range symbol(len(a.alphabet)) {
		all.add(0, sym, 0)
	}
	v, err := Subset(ctx, all.finish(numbered("", Origin{Kind: Numbered})), a)
	if err == nil && !v.Holds {
		v.Reason = "it rejects " + quoteWord(a.alphabet, v.Witness)
	}
	return v, err
}

func compare(b *budget, left, right *Automaton, bothWays bool) (Verdict, error) {
	x, err := matchDFA(b, left, right)
	if err != nil {
		return Verdict{}, err
	}
	y, err := matchDFA(b, right, left)
	if err != nil {
		return Verdict{}, err
	}
	j, err := join(b, x, y)
	if err != nil {
		return Verdict{}, err
	}
	// Merging bisimilar states across the two sides settles at once whatever
	// they have in common.
	merged := j.image(j.of, j.models)
	first, second := classesOf(j.of, j.start[0]), classesOf(j.of, j.start[1])
	search := newAntichainSearch(b, merged)
	search.require(first, second)
	if bothWays {
		search.require(second, first)
	}
	w, found, err := search.run()
	if err != nil || !found {
		return Verdict{Holds: err == nil}, err
	}
	side := 1
	if Accepts(left, w).Holds {
		side = 0
	}
	return no("the %s automaton accepts %s and the %s does not",
		ordinals[side], quoteWord(merged.alphabet, w), ordinals[1-side]).witnessedBy(w), nil
}

// largeDFA is the size from which pairing a DFA's states with each state of
// an NFA costs more than trying the NFA's subsets.
const largeDFA = 1024

// matchDFA determinizes a if other is a large DFA and that takes no more than
// a few times its states. Single states of a DFA never subsume one another, so
// antichains would gain nothing.
func matchDFA(b *budget, a, other *Automaton) (*Automaton, error) {
	if other.size() < largeDFA || !other.isDFA() {
		return a, nil
	}
	d, err := asDFA(b.atMost(4*other.NumStates()), a, other.isComplete())
	if _, over := errors.AsType[*LimitError](err); over {
		return a, nil
	}
	return d, err
}

// An obligation says that some member of set accepts each word that state does.
type obligation struct {
	state, set State
	subsumed   bool
}

// antichainSearch looks breadth-first for an obligation that fails (De Wulf
// and others, 2006). One with a smaller set is harder to meet, so it stands
// in for those with larger sets, unless their words are shorter.
type antichainSearch struct {
	a       *Automaton
	budget  *budget
	power   *powerset
	live    []bool
	seen    wordTable
	queue   []obligation
	words   wordTree              // in step with queue
	least   map[State][]chainLink // by state: obligations with minimal sets
	level   int32                 // where the longest words begin in queue
	failed  int32
	members []State
	err     error
}

type chainLink struct {
	index   int32
	summary uint64 // a bit for each member, modulo 64: most non-subsets fail on it
	members []State
}

// maxAntichain bounds the sets that a new one is compared with, so that the
// budget of states bounds the time too. Past it, only repeats are skipped.
const maxAntichain = 128

func newAntichainSearch(b *budget, a *Automaton) *antichainSearch {
	return &antichainSearch{a: a, budget: b, power: newPowerset(b, a), live: a.live(), least: map[State][]chainLink{}, failed: noParent}
}

func (s *antichainSearch) require(states, within []State) {
	set, err := s.power.subset(within)
	s.fail(err)
	for _, p := range states {
		s.add(p, set, noParent, epsilon)
	}
}

func (s *antichainSearch) fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *antichainSearch) run() (witness Word, found bool, err error) {
	empty, err := s.power.subset(nil)
	s.fail(err)
	for i := int32(0); int(i) < len(s.queue) && s.failed == noParent && s.err == nil; i++ {
		if i == s.level {
			s.level = int32(len(s.queue))
		}
		o := s.queue[i]
		if o.subsumed {
			continue
		}
		row, err := s.power.row(o.set)
		s.fail(err)
		for _, e := range s.a.out(o.state) {
			set := empty
			if moves := arcsOn(row, e.sym); len(moves) > 0 {
				set = moves[0].to
			}
			s.add(e.to, set, i, e.sym)
		}
	}
	if s.failed != noParent {
		return s.words.word(s.a, s.failed), true, nil
	}
	return nil, false, s.err
}

func (s *antichainSearch) add(p, set State, parent int32, sym symbol) {
	if !s.live[p] || s.failed != noParent || s.err != nil {
		return
	}
	if _, isNew := s.seen.intern(pairKey(p, set)); !isNew {
		return
	}
	s.fail(s.budget.spend(len(s.seen.keys), slotBytes+28))
	s.members = s.power.members(s.members[:0], set)
	if _, met := slices.BinarySearch(s.members, p); met || !s.admit(p) {
		return
	}
	s.queue = append(grown(s.queue, 1), obligation{state: p, set: set})
	if node := s.words.extend(parent, sym); s.a.final[p] && !s.power.final[set] {
		s.failed = node
	}
}

// admit reports whether no known set for p lies within s.members, and if so
// enters s.members in p's antichain.
func (s *antichainSearch) admit(p State) bool {
	link := chainLink{index: int32(len(s.queue)), members: s.members}
	for _, m := range s.members {
		link.summary |= 1 << (m % 64)
	}
	chain := s.least[p]
	s.fail(s.budget.work(len(chain) + len(s.members)))
	if slices.ContainsFunc(chain, func(old chainLink) bool { return old.within(link) }) {
		return false
	}
	chain = slices.DeleteFunc(chain, func(old chainLink) bool {
		larger := link.within(old)
		if larger && old.index >= s.level {
			s.queue[old.index].subsumed = true
		}
		return larger
	})
	if len(chain) < maxAntichain {
		link.members = slices.Clone(link.members)
		chain = append(chain, link)
		s.fail(s.budget.spend(len(s.seen.keys), 64+4*int64(len(link.members))))
	}
	s.least[p] = chain
	return true
}

func (l chainLink) within(other chainLink) bool {
	if l.summary&^other.summary != 0 || len(l.members) > len(other.members) {
		return false
	}
	rest := l.members
	for _, m := range other.members {
		if len(rest) > 0 && rest[0] == m {
			rest = rest[1:]
		}
	}
	return len(rest) == 0
}
