package turing_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/turing"
	"fsmfig/internal/dev/specimen"
)

func random(seed int) *turing.Machine {
	r := specimen.Seeded(seed)
	var rules []string
	for range 3 + r.IntN(9) {
		rules = append(rules, fmt.Sprintf("%d %c %c %c %d",
			r.IntN(3), "ab_"[r.IntN(3)], "ab_"[r.IntN(3)], "LRRS"[r.IntN(4)], r.IntN(4)))
	}
	return specimen.Turing("0", "3", strings.Join(rules, ","))
}

// depth is how many moves the slow search follows, and so how much blank tape it needs at each end.
const depth = 10

type configuration struct {
	state fsm.State
	tape  string
	head  int
}

func first(w fsm.Word) configuration {
	margin := strings.Repeat("_", depth+1)
	return configuration{0, margin + strings.Join(w, "") + margin, len(margin)}
}

func (c configuration) after(r turing.Rule) (next configuration, applies bool) {
	tape := c.tape[:c.head] + r.Write + c.tape[c.head+1:]
	return configuration{r.To, tape, c.head + int(r.Move)}, r.From == c.state && r.Read == c.tape[c.head:c.head+1]
}

// search returns the length of the shortest accepting run, or else of the longest, unless that is past depth.
func search(m *turing.Machine, w fsm.Word) (moves int, accepts, halts bool) {
	level := map[configuration]bool{first(w): true}
	rules := m.Rules()
	for moves := range depth {
		next := map[configuration]bool{}
		for c := range level {
			if m.Graph().IsFinal(c.state) {
				return moves, true, true
			}
			for _, r := range rules {
				if after, applies := c.after(r); applies {
					next[after] = true
				}
			}
		}
		if len(next) == 0 {
			return moves, false, true
		}
		level = next
	}
	return 0, false, false
}

func TestRunsAgreeWithASlowSearch(t *testing.T) {
	ctx := fsm.WithLimits(t.Context(), fsm.Limits{MaxStates: 2000})
	for seed := range 400 {
		m := random(seed)
		for _, w := range specimen.AllWords([]string{"a", "b"}, 2) {
			moves, accepts, halts := search(m, w)
			if !halts {
				continue
			}
			run, err := turing.Trace(ctx, m, w)
			if err != nil || run.Verdict.Holds != accepts || run.Moves() != int64(moves) {
				t.Fatalf("seed %d, word %v: got %+v, %v; want %v in %d moves", seed, w, run, err, accepts, moves)
			}
			last := replay(t, m, w, run)
			output, err := turing.Output(ctx, m, w)
			mayLackOutput := !accepts && !turing.IsDeterministic(m).Holds
			if err != nil && !mayLackOutput || err == nil && strings.Join(output, "") != strings.Trim(last.tape, "_") {
				t.Fatalf("seed %d, word %v: got the output %v, %v; want %s", seed, w, output, err, last.tape)
			}
			if m.Graph().IsFinal(last.state) != accepts {
				t.Fatalf("seed %d, word %v: the run ends in %+v", seed, w, last)
			}
		}
	}
}

// replay checks each move of a run, and returns where it ends.
func replay(t *testing.T, m *turing.Machine, w fsm.Word, run *turing.Run) configuration {
	t.Helper()
	now := first(w)
	origin := now.head
	for c := range run.Configurations() {
		applies := true
		if c.Rule >= 0 {
			now, applies = now.after(m.Rules()[c.Rule])
		}
		sameTape := strings.HasPrefix(now.tape[origin+c.First:], strings.Join(c.Tape, ""))
		if !applies || !sameTape || now.state != c.State || now.head != origin+c.Head {
			t.Fatalf("on %v the run has %+v, and the rules give %+v", w, c, now)
		}
	}
	return now
}

func TestBusyBeaver(t *testing.T) {
	run, err := turing.Trace(t.Context(), specimen.BusyBeaver(), nil)
	if err != nil || !run.Verdict.Holds || run.Moves() != specimen.BeaverSteps {
		t.Fatalf("got %+v, %v", run, err)
	}
}

func TestAMachineThatDoesNotHaltIsAnError(t *testing.T) {
	ctx := fsm.WithLimits(t.Context(), fsm.Limits{MaxStates: 1000})
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, rules := range []string{
		"p _ _ S p", "p _ _ R p", "p _ a L p", "p _ _ R p, p _ _ L p", "p _ a R p, p _ b R p", "p _ _ R q, p _ _ S p",
	} {
		m := specimen.Turing("p", "f", rules)
		_, err := turing.Accepts(ctx, m, nil)
		if _, over := errors.AsType[*fsm.LimitError](err); !over {
			t.Errorf("%s: got %v, want the limit", rules, err)
		}
		if _, err := turing.Accepts(cancelled, m, nil); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v, want cancellation", rules, err)
		}
	}
}

func TestABranchThatLoopsHidesNoOther(t *testing.T) {
	m := specimen.Turing("p", "f", "p a a S p, p a a R p, p _ _ S f")
	verdict, err := turing.Accepts(t.Context(), m, specimen.Letters(strings.Repeat("a", 100)))
	if !verdict.Holds {
		t.Errorf("got %+v, %v", verdict, err)
	}
}

func TestManySymbolsStayApart(t *testing.T) {
	w := fsm.Word{"a"}
	for i := range 300 {
		w = append(w, strconv.Itoa(i))
	}
	output, err := turing.Output(t.Context(), specimen.Turing("p", "f", "p a _ R f"), w)
	if !slices.Equal(output, w[1:]) {
		t.Errorf("got %v, %v", output, err)
	}
}

func TestWords(t *testing.T) {
	m := specimen.Turing("p", "f", "p a a R p, p b b R q, q _ _ S f")
	words, err := turing.Words(t.Context(), m, 3)
	if got := fmt.Sprint(words); got != "[[b] [a b] [a a b]]" {
		t.Errorf("got %s, %v", got, err)
	}
}
