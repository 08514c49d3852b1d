package fsm

import (
	"slices"

	"fsmfig/fsm/internal/budget"
)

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
	budget  *budget.Meter
	power   *powerset
	live    []bool
	seen    wordTable
	queue   []obligation
	words   wordTree              // in step with queue
	least   map[State][]chainLink // by state: obligations with minimal sets
	level   int32                 // where the longest words begin in queue
	failed  int32                 // the obligation that does not hold, or noParent
	members []State               // scratch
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

// What the search stores, in bytes.
const (
	obligationBytes = keyBytes + 20
	chainLinkBytes  = 64
)

func newAntichainSearch(b *budget.Meter, a *Automaton) *antichainSearch {
	return &antichainSearch{
		a:      a,
		budget: b,
		power:  newPowerset(b, a),
		live:   a.live(),
		least:  map[State][]chainLink{},
		failed: noParent,
	}
}

// require adds the obligations that within accept each word that one of states does.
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

func (s *antichainSearch) isOver() bool { return s.failed != noParent || s.err != nil }

func (s *antichainSearch) run() (witness Word, found bool, err error) {
	empty, err := s.power.subset(nil)
	s.fail(err)
	for i := int32(0); int(i) < len(s.queue) && !s.isOver(); i++ {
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
	if !s.live[p] || s.isOver() {
		return
	}
	_, isNew := s.seen.intern(pairKey(p, set))
	if !isNew {
		return
	}
	s.fail(s.budget.Spend(len(s.seen.keys), obligationBytes))
	s.members = s.power.members(s.members[:0], set)
	if _, met := slices.BinarySearch(s.members, p); met {
		return
	}
	admitted := s.admit(p)
	if !admitted {
		return
	}
	s.queue = append(grown(s.queue, 1), obligation{state: p, set: set})
	node := s.words.extend(parent, sym)
	if s.a.final[p] && !s.power.final[set] {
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
	s.fail(s.budget.Work(len(chain) + len(s.members)))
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
		s.fail(s.budget.Spend(len(s.seen.keys), chainLinkBytes+memberBytes*int64(len(link.members))))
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
