package dsl

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/option"
)

func (e *evaluator) regex(t syntax.Token) value {
	if t.Value == "//" {
		mistake, _ := syntax.Stray(t)
		e.src.report(mistake)
		return nil
	}
	start := t.Pos.Offset + len("/")
	faults := e.faults()
	var counts []int
	notation := fsm.RegexNotation{Plus: plusSign(e.reading.Plus)}
	notation.Count = func(from, to int) (int, bool) {
		count, isCount := e.repeatCount(syntax.Span{From: start + from, To: start + to})
		counts = append(counts, count)
		return count, isCount
	}
	if e.alphabet != nil {
		notation.Alphabet = append([]string{}, e.alphabet.symbols...)
	}
	wildcards := 1 + strings.Count(t.Value, "Σ") + strings.Count(t.Value, ".") + strings.Count(t.Value, "[")
	if !e.spendIfRepeated(stepsPerCall+len(t.Value)+wildcards*len(notation.Alphabet), syntax.SpanOf(t)) {
		return nil
	}
	r, err := notation.Parse(syntax.Inside(t))
	if e.faults() > faults {
		return nil
	}
	if mistake, failed := errors.AsType[*fsm.SyntaxError](err); failed {
		e.src.errorAt(syntax.At(start+mistake.Offset), mistake.Hint, "%s", mistake.Message)
		return nil
	}
	// The same expression gives the same automaton, so that a figure can link its uses.
	key := fmt.Sprintf("%s %p %d", t.Value, e.alphabet, counts)
	if _, known := e.results[key]; !known {
		v := regexValue{Regex: r, literal: true}
		e.results[key] = v
		e.warnOfSetIn(t)
		if e.alphabet == nil && hasBareSigma(t.Value) {
			e.machines.undeclared[identity(v)] = &undeclaredWord{word: "Σ"}
		}
	}
	return e.results[key]
}

// warnOfSetIn warns of an expression such as /digit+/, which reads five letters and not the set of that name.
func (e *evaluator) warnOfSetIn(t syntax.Token) {
	for _, word := range strings.FieldsFunc(t.Value, func(r rune) bool { return !unicode.IsLetter(r) && r != '_' }) {
		if _, isSet := e.sets[word]; isSet && word != "Σ" {
			e.src.warnAt(syntax.SpanOf(t), "in an expression, write a class such as [0-9]",
				"%s is taken as it is written, not for the set of that name", brief(word))
			return
		}
	}
}

// hasBareSigma reports whether an expression has a Σ with no backslash or quotation mark before it.
func hasBareSigma(text string) bool {
	return strings.Count(text, "Σ") > strings.Count(text, `\Σ`)+strings.Count(text, `"Σ`)
}

// repeatCount evaluates a count such as the n-1 of a{n-1}.
func (e *evaluator) repeatCount(at syntax.Span) (count int, isCount bool) {
	tree := syntax.ParseArithmetic(e.src.text, at)
	if tree == nil || !e.spendIfRepeated(stepsPerBlock, at) {
		return 0, false
	}
	n := e.number(tree)
	switch {
	case n == nil:
		return 0, false
	case n.Sign() < 0:
		e.src.errorAt(tree.Span(), "", "a repeat count cannot be negative, and this is %s", brief(n.String()))
		return 0, false
	case !n.IsInt64() || n.Int64() > math.MaxInt32:
		return math.MaxInt32, true // which the parser refuses
	}
	return int(n.Int64()), true
}

func plusSign(meaning option.Plus) fsm.PlusSign {
	switch meaning {
	case option.UnionPlus:
		return fsm.PlusUnion
	case option.RepeatPlus:
		return fsm.PlusRepeat
	}
	return fsm.PlusAmbiguous
}
