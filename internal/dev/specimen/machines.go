package specimen

import (
	"math/rand/v2"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/transducer"
	"fsmfig/fsm/turing"
)

// must is for the errors that only a mistake in a specimen can cause.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Letters returns the word of a text's characters. The text ε is the empty word.
func Letters(text string) fsm.Word { return strings.Split(strings.TrimPrefix(text, "ε"), "") }

// AllWords lists the words up to a length, in shortlex order.
func AllWords(alphabet []string, longest int) []fsm.Word {
	words := []fsm.Word{{}}
	for i := 0; i < len(words) && len(words[i]) < longest; i++ {
		for _, symbol := range alphabet {
			words = append(words, slices.Concat(words[i], fsm.Word{symbol}))
		}
	}
	return words
}

// RandomWord returns up to longest of the letters.
func RandomWord(r *rand.Rand, letters string, longest int) fsm.Word {
	var w fsm.Word
	for range r.IntN(longest + 1) {
		w = append(w, string(letters[r.IntN(len(letters))]))
	}
	return w
}

// RandomTransducer returns a Mealy or Moore machine over {a,b} with n states,
// which lacks a share of its moves. Each output has up to two symbols.
func RandomTransducer(r *rand.Rand, kind string, n int, missing float64) *transducer.Machine {
	b := withStates(n)
	b.Start(name(0))
	for i := range n {
		for _, symbol := range []string{"a", "b"} {
			if r.Float64() >= missing {
				b.Transition(name(i), symbol, name(r.IntN(n)))
			}
		}
	}
	// One output is common, so that states merge.
	outputs := []fsm.Word{{"0"}, {"0"}, {"0"}, {"0"}, {"0"}, {"1"}, {"0", "1"}, nil}
	if kind == "moore" {
		return must(transducer.NewMoore(b.Build(), func(fsm.State) fsm.Word { return outputs[r.IntN(len(outputs))] }))
	}
	return must(transducer.NewMealy(b.Build(), func(fsm.Transition) fsm.Word { return outputs[r.IntN(len(outputs))] }))
}

// ruleFields declares the start and final states, and returns the fields of each rule in a list.
func ruleFields(b *fsm.Builder, start, final, rules string) [][]string {
	b.Start(strings.Fields(start)...)
	b.Final(strings.Fields(final)...)
	var all [][]string
	for rule := range strings.SplitSeq(rules, ",") {
		all = append(all, strings.Fields(rule))
	}
	return all
}

// Pushdown builds a machine from rules such as "p a Z AZ q, q ε A ε q", which
// read, pop and push letters. With no final state it accepts by empty stack.
func Pushdown(start, final, stack, rules string) *pushdown.Machine {
	var b fsm.Builder
	var all []pushdown.Rule
	for _, f := range ruleFields(&b, start, final, rules) {
		all = append(all, pushdown.Rule{
			From: b.State(f[0]), Read: Letters(f[1]), Pop: Letters(f[2]), Push: Letters(f[3]), To: b.State(f[4]),
		})
	}
	acceptance := pushdown.ByFinalState
	if final == "" {
		acceptance = pushdown.ByEmptyStack
	}
	return must(pushdown.New(b.Build(), all, Letters(stack), acceptance))
}

// Balanced accepts aⁿbⁿ.
func Balanced() *pushdown.Machine {
	return Pushdown("p", "f", "Z", "p a ε A p, p ε ε ε q, q b A ε q, q ε Z Z f")
}

// Palindromes accepts those over {a,b}.
func Palindromes() *pushdown.Machine {
	return Pushdown("p", "f", "Z",
		"p a ε a p, p b ε b p, p ε ε ε q, p a ε ε q, p b ε ε q, q a a ε q, q b b ε q, q ε Z Z f")
}

// Ambiguous parses by S → SS | a top-down, so its ε-moves can push for ever.
func Ambiguous() *pushdown.Machine { return Pushdown("p", "", "S", "p ε S SS p, p a S ε p") }

// Turing builds a machine with the blank _ from rules such as "p a b R q".
func Turing(start, final, rules string) *turing.Machine {
	moves := map[string]turing.Direction{"L": turing.Left, "S": turing.Stay, "R": turing.Right}
	var b fsm.Builder
	var all []turing.Rule
	for _, f := range ruleFields(&b, start, final, rules) {
		all = append(all, turing.Rule{
			From: b.State(f[0]), Read: f[1], Write: f[2], Move: moves[f[3]], To: b.State(f[4]),
		})
	}
	return must(turing.New(b.Build(), all, "_"))
}

// BeaverSteps is how long [BusyBeaver] runs on the empty tape.
const BeaverSteps = 47_176_870

// BusyBeaver is Marxen and Buntrock's machine with five states. It leaves 4098 ones.
func BusyBeaver() *turing.Machine {
	return Turing("A", "H", "A _ 1 R B, A 1 1 L C, B _ 1 R C, B 1 1 R B, C _ 1 R D, C 1 _ L E,"+
		"D _ 1 L A, D 1 1 L D, E _ 1 R H, E 1 _ L A")
}
