package transducer_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/transducer"
	"fsmfig/internal/dev/specimen"
)

// words is long enough to part any two states of machines with eight states between them.
var words = specimen.AllWords([]string{"a", "b"}, 8)

func random(seed int) *transducer.Machine {
	r := specimen.Seeded(seed)
	return specimen.RandomTransducer(r, []string{"mealy", "moore"}[seed%2], 1+r.IntN(4), 0.1*float64(r.IntN(2)))
}

// outputs returns what m writes from a state on each of the words, with "?" for no output.
func outputs(m *transducer.Machine, from fsm.State) []string {
	var all []string
	for _, w := range words {
		s := from
		written := strings.Join(m.StateOutput(s), "")
		for _, symbol := range w {
			targets := m.Graph().Targets(s, symbol)
			if targets == nil {
				written = "?"
				break
			}
			written += strings.Join(m.MoveOutput(s, symbol), "")
			s = targets[0]
		}
		all = append(all, written)
	}
	return all
}

func behaviour(m *transducer.Machine) []string { return outputs(m, m.Graph().Start()[0]) }

func TestOutputFollowsTheMoves(t *testing.T) {
	for seed := range 40 {
		m := random(seed)
		for i, want := range behaviour(m) {
			written, err := transducer.Output(m, words[i])
			if (err != nil) != (want == "?") || err == nil && strings.Join(written, "") != want {
				t.Fatalf("seed %d, word %v: got %v, %v; want %s", seed, words[i], written, err, want)
			}
		}
	}
}

func TestMinimizeMergesExactlyTheStatesWithEqualOutputs(t *testing.T) {
	for seed := range 150 {
		m := random(seed)
		minimal, err := transducer.Minimize(t.Context(), m)
		if err != nil {
			t.Fatal(err)
		}
		distinct := map[string]bool{}
		members := 0
		for s := range minimal.Graph().States() {
			own := outputs(minimal, s)
			distinct[fmt.Sprint(own)] = true
			for _, source := range minimal.Graph().Sources(s) {
				members++
				if !slices.Equal(own, outputs(m, source.State)) {
					t.Fatalf("seed %d: state %d differs from its member %d", seed, s, source.State)
				}
			}
		}
		if len(distinct) != minimal.Graph().NumStates() || members != fsm.Accessible(m.Graph()).NumStates() {
			t.Fatalf("seed %d: %d behaviours and %d members", seed, len(distinct), members)
		}
		if !slices.Equal(behaviour(m), behaviour(minimal)) || minimal.Kind() != m.Kind() {
			t.Fatalf("seed %d: the machine has changed", seed)
		}
		verdict, _ := transducer.IsMinimal(t.Context(), m)
		if verdict.Holds != (len(distinct) == m.Graph().NumStates()) {
			t.Fatalf("seed %d: IsMinimal gives %+v", seed, verdict)
		}
	}
}

func TestEquivalentGivesAShortestWitness(t *testing.T) {
	var machines []*transducer.Machine
	var behaviours [][]string
	for seed := range 120 {
		machines = append(machines, random(seed))
		behaviours = append(behaviours, behaviour(machines[seed]))
	}
	for i, m := range machines {
		for j, n := range machines {
			verdict, err := transducer.Equivalent(t.Context(), m, n)
			if err != nil || verdict.Holds != slices.Equal(behaviours[i], behaviours[j]) {
				t.Fatalf("seeds %d and %d: %+v, %v", i, j, verdict, err)
			}
			if verdict.Holds {
				continue
			}
			first := 0
			for behaviours[i][first] == behaviours[j][first] {
				first++
			}
			at := slices.IndexFunc(words, func(w fsm.Word) bool { return slices.Equal(w, verdict.Witness) })
			if len(verdict.Witness) != len(words[first]) || behaviours[i][at] == behaviours[j][at] {
				t.Fatalf("seeds %d and %d: got %v, and %v parts them", i, j, verdict.Witness, words[first])
			}
		}
	}
}

func TestConversionsKeepTheOutput(t *testing.T) {
	for seed := range 100 {
		m := random(seed)
		convert := transducer.Moore
		if m.Kind() == "moore" {
			convert = transducer.Mealy
		}
		converted, err := convert(t.Context(), m)
		if err != nil || converted.Kind() == m.Kind() {
			t.Fatalf("seed %d: %v", seed, err)
		}
		want := behaviour(m)
		for i := range want {
			want[i] = strings.TrimPrefix(want[i], strings.Join(m.StateOutput(0), ""))
		}
		if !slices.Equal(behaviour(converted), want) {
			t.Fatalf("seed %d: the output has changed", seed)
		}
	}
}

func TestMooreSplitsByTheOutputOnTheWayIn(t *testing.T) {
	graph := specimen.Parse("p", "", "p 0 p, p 1 q, q 1 p")
	m, _ := transducer.NewMealy(graph, func(t fsm.Transition) fsm.Word { return fsm.Word{t.Symbol} })
	n, _ := transducer.Moore(t.Context(), m)
	var got []string
	for s := range n.Graph().States() {
		got = append(got, fmt.Sprint(n.Graph().Name(s), n.StateOutput(s), n.Graph().Sources(s)[0].State))
	}
	want := []string{"p[] 0", "p'[0] 0", "p''[1] 0", "q[1] 1"}
	if !slices.Equal(got, want) || n.Graph().Origin().Kind != fsm.Split {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNewRefusesChoicesAndFinalStates(t *testing.T) {
	for want, graph := range map[string]*fsm.Automaton{
		`p has two moves on "a"`: specimen.Parse("p", "", "p a p, p a q"),
		"no final states":        specimen.Parse("p", "p", "p a p"),
	} {
		_, err := transducer.NewMoore(graph, func(fsm.State) fsm.Word { return nil })
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	m := specimen.RandomTransducer(specimen.Seeded(1), "mealy", 50, 0)
	if _, err := transducer.Minimize(ctx, m); !errors.Is(err, context.Canceled) {
		t.Errorf("Minimize: %v", err)
	}
	if _, err := transducer.Equivalent(ctx, m, m); !errors.Is(err, context.Canceled) {
		t.Errorf("Equivalent: %v", err)
	}
}
