package dsl

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/fsm/turing"
)

// usualBlank is the blank of a block that names none.
const usualBlank = "_"

// directions has N, for no move, as many books write it for S.
var directions = map[string]turing.Direction{"L": turing.Left, "S": turing.Stay, "N": turing.Stay, "R": turing.Right}

func buildTuring(b *block) machine {
	blank := blankOf(b)
	checkTapeSymbols(b, blank)
	if b.hasMistake() {
		return nil
	}
	warnOfOtherBlank(b)
	if b.declared != nil && b.declared.has[blank] {
		// The author has listed the tape's alphabet, and the rest of it serves as the input's.
		b.declared = &alphabet{symbols: b.alphabetWithout(map[string]bool{blank: true})}
	}

	states := b.stateBuilder().Build()
	numbered := b.statesIn(states)
	var rules []turing.Rule
	for _, m := range b.moves {
		a := b.actionAt(m)
		read := b.symbols.texts[m.symbol]
		r := turing.Rule{From: numbered[m.from], Read: read, Write: read, Move: directions[a.head], To: numbered[m.to]}
		if !a.keeps {
			r.Write = a.write[0]
		}
		rules = append(rules, r)
	}
	return b.made(turing.New(states, rules, blank))
}

func blankOf(b *block) string {
	if b.storage == nil {
		return usualBlank
	}
	if len(b.storage.symbols) != 1 {
		b.src.errorAt(b.storage.at, "as in `blank _`", "the blank is one symbol")
		return usualBlank
	}
	return b.storage.symbols[0]
}

// tapeAlphabet returns the declared symbols, the blank, and all that the block reads or its moves write.
func tapeAlphabet(b *block, moves []move) []string {
	symbols := slices.Concat(b.declared.symbols, b.symbols.texts)
	for _, m := range moves {
		symbols = append(symbols, b.actionAt(m).write...)
	}
	if b.storage == nil {
		symbols = append(symbols, usualBlank)
	} else {
		symbols = append(symbols, b.storage.symbols...)
	}
	return slices.DeleteFunc(distinct(symbols), func(symbol string) bool { return symbol == fsm.Epsilon })
}

// checkTapeSymbols reports the first rule that reads or writes ε.
func checkTapeSymbols(b *block, blank string) {
	hint := "for an empty cell write the blank, " + brief(quoteSymbol(blank))
	for _, m := range b.moves {
		a := b.actionAt(m)
		switch {
		case b.readsNothing(m):
			b.errorAtMove(m, hint, "a Turing machine reads a symbol on every move")
			return
		case !a.keeps && len(a.write) == 0:
			b.src.errorAt(a.writeAt, hint, "a Turing machine writes a symbol on every move")
			return
		}
	}
}

// warnOfOtherBlank finds a sign that books use for the blank, in a block that never names its own.
func warnOfOtherBlank(b *block) {
	if b.storage != nil || slices.Contains(b.symbols.texts, usualBlank) {
		return
	}
	for _, sign := range []string{"□", "⊔", "␣", "B", "#", "blank", `$\Box$`, `$\sqcup$`} {
		at, isRead := b.firstUse(sign)
		isInput := b.declared != nil && b.declared.has[sign]
		if isRead && !isInput {
			b.warn(at, "if it is the blank, add the line `blank "+quoteSymbol(sign)+"`; if not, `blank _`",
				"%s is an ordinary symbol here, as the blank is %s", sign, usualBlank)
			return
		}
	}
}
