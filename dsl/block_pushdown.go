package dsl

import (
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/fsm/pushdown"
)

func buildPushdown(b *block) machine {
	acceptance := acceptanceOf(b)
	var stack fsm.Word
	if b.storage != nil {
		stack = b.storage.symbols
	}
	checkLaterReads(b)
	if b.hasMistake() {
		return nil
	}
	warnOfAcceptance(b, acceptance)
	warnOfStackSlips(b, stack)

	states := b.stateBuilder().Build()
	numbered := b.statesIn(states)
	var rules []pushdown.Rule
	for _, m := range b.moves {
		a := b.actionAt(m)
		read := slices.Concat(fsm.Word{b.symbols.texts[m.symbol]}, a.laterReads)
		rules = append(rules, pushdown.Rule{
			From: numbered[m.from], Read: read, Pop: a.pop, Push: a.write, To: numbered[m.to],
		})
	}
	return b.made(pushdown.New(states, rules, stack, acceptance))
}

// acceptanceOf reads the options in the block's head.
func acceptanceOf(b *block) pushdown.Acceptance {
	const hint = "it takes accept=final, which is the default, or accept=stack"
	acceptance := pushdown.ByFinalState
	if b.tree.Options == nil {
		return acceptance
	}
	for i, o := range b.tree.Options.List {
		way := strings.ToLower(o.Text())
		switch {
		case !syntax.IsKeyword(o.Name, "accept"):
			b.src.errorAt(syntax.SpanOf(o.Name), hint+"; other options go on its panel in a figure",
				"a pda block has no option %s", brief(o.Name.Value))
		case b.tree.Options.Named("accept") != b.tree.Options.List[i]:
			b.src.errorAt(syntax.SpanOf(o.Name), "keep one", "the option accept is given twice")
		case way == "stack":
			acceptance = pushdown.ByEmptyStack
		case way != "final":
			b.src.errorAt(o.ValueSpan(), hint, "accept cannot be %s", brief(o.Text()))
		}
	}
	return acceptance
}

// checkLaterReads holds the symbols that a rule reads after its first to the alphabet.
func checkLaterReads(b *block) {
	if b.declared == nil {
		return
	}
	for _, m := range b.moves {
		for _, symbol := range b.actionAt(m).laterReads {
			if !b.declared.has[symbol] {
				b.refuseSymbol(symbol, b.tokenAt(m.offset))
				return
			}
		}
	}
}

func warnOfAcceptance(b *block, acceptance pushdown.Acceptance) {
	final := b.firstFinal()
	switch {
	case acceptance == pushdown.ByEmptyStack && final >= 0:
		b.warn(b.states.first[final], "leave out the `final` line, or accept=stack",
			"%s accepts by empty stack, so it does not matter that %s is final",
			b.tree.Name.Value, brief(b.states.texts[final]))
	case acceptance == pushdown.ByFinalState && final < 0:
		b.warn(syntax.SpanOf(b.tree.Name), "add a line such as `final f`, or write [accept=stack] after the name",
			"%s has no final state, so it accepts nothing", b.tree.Name.Value)
	}
}

// warnOfStackSlips finds symbols that were run together, as in AZ, or else one that is never on the stack.
func warnOfStackSlips(b *block, stack fsm.Word) {
	held := map[string]bool{}
	popped := map[string]bool{}
	for _, symbol := range stack {
		held[symbol] = true
	}
	for _, m := range b.moves {
		for _, symbol := range b.actionAt(m).write {
			held[symbol] = true
		}
		for _, symbol := range b.actionAt(m).pop {
			popped[symbol] = true
		}
	}
	for _, m := range b.moves {
		a := b.actionAt(m)
		for _, symbol := range a.write {
			if parts := splitInto(symbol, popped); len(parts) > 1 && !popped[symbol] {
				b.warn(a.writeAt, "for several symbols, write "+brief(quoteWord(parts)),
					"%s is one symbol, which no rule pops", brief(symbol))
				return
			}
		}
	}
	for _, m := range b.moves {
		for _, symbol := range b.actionAt(m).pop {
			if !held[symbol] {
				hint := "if it is there at first, add the line `stack " + brief(quoteSymbol(symbol)) + "`"
				b.warn(b.tokenAt(m.offset), hint, "this rule pops %s, which is never on the stack", brief(symbol))
				return
			}
		}
	}
}

// splitInto cuts a text into known symbols, the longest first. It is nil if that fails.
func splitInto(text string, known map[string]bool) fsm.Word {
	// A longer text is no slip of the hand.
	const longest = 32
	if len(text) > longest {
		return nil
	}
	var parts fsm.Word
	for text != "" {
		end := len(text)
		for end > 0 && !known[text[:end]] {
			end--
		}
		if end == 0 {
			return nil
		}
		parts = append(parts, text[:end])
		text = text[end:]
	}
	return parts
}
