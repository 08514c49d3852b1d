package kind

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/fsm/internal/budget"
)

// Sorted returns the distinct symbols in the order of an alphabet, without ε.
func Sorted(symbols []string) []string {
	var b fsm.Builder
	b.Alphabet(symbols...)
	return b.Build().Alphabet()
}

// Quote spells a word for a message, with spaces if a symbol has several characters.
func Quote(w fsm.Word) string {
	if len(w) == 0 {
		return "the empty word ε"
	}
	isLong := func(symbol string) bool { return utf8.RuneCountInString(symbol) != 1 }
	if slices.ContainsFunc(w, isLong) {
		return `"` + strings.Join(w, " ") + `"`
	}
	return `"` + strings.Join(w, "") + `"`
}

// Symbols returns a copy of w without ε, and nil for the empty word.
func Symbols(w fsm.Word) fsm.Word {
	var symbols fsm.Word
	for _, symbol := range w {
		if symbol != fsm.Epsilon {
			symbols = append(symbols, symbol)
		}
	}
	return symbols
}

// Trial is what a machine made of one word.
type Trial struct {
	Accepted bool
	// Hopeless is set if no longer word that begins with this one is accepted.
	Hopeless bool
}

// The bytes that a word takes, and each of its symbols.
const (
	wordBytes   = 24
	symbolBytes = 16
)

// Words tries the words of length at most n in shortlex order, and returns the accepted ones.
func Words(meter *budget.Meter, alphabet []string, n int, try func(fsm.Word) (Trial, error)) ([]fsm.Word, error) {
	if n < 0 {
		return nil, fmt.Errorf("the length %d is negative", n)
	}
	var accepted []fsm.Word
	queue := []fsm.Word{{}}
	for i := 0; i < len(queue); i++ {
		w := queue[i]
		trial, err := try(w)
		if err != nil {
			return nil, err
		}
		if trial.Accepted {
			accepted = append(accepted, w)
		}
		if trial.Hopeless || len(w) == n {
			continue
		}
		bytes := int64(len(alphabet)) * int64(wordBytes+symbolBytes*(len(w)+1))
		if err := meter.Spend(len(queue)+len(alphabet), bytes); err != nil {
			return nil, err
		}
		for _, symbol := range alphabet {
			queue = append(queue, slices.Concat(w, fsm.Word{symbol}))
		}
	}
	return accepted, nil
}
