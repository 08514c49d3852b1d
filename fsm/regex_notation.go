package fsm

import (
	"fmt"
	"maps"
	"slices"
)

// RegexNotation says how to read regular expressions. Its zero value reads as [ParseRegex] does.
type RegexNotation struct {
	Plus PlusSign
	// Alphabet, unless it is nil, is that of the expression, which may use no
	// other symbol. Then . and Σ are any symbol, and [^ab] is any but those.
	// Σ stays a symbol if the alphabet lists it.
	Alphabet []string
	// Count, if set, gives the value of a repeat count that is no numeral, such
	// as the n-1 of a{n-1}. It gets the count's range of bytes in the text.
	Count func(from, to int) (count int, isCount bool)
}

// Parse reads a regular expression. A mistake is a [*SyntaxError].
func (n RegexNotation) Parse(text string) (*Regex, error) {
	p := regexParser{text: text, notation: n, symbols: map[string]bool{}}
	for _, symbol := range n.Alphabet {
		if symbol != Epsilon {
			p.symbols[symbol] = true
		}
	}
	p.declared = sortAlphabet(slices.Collect(maps.Keys(p.symbols)))
	root := p.union()
	if p.peek() != endOfText {
		p.fail(p.at, "this ) closes nothing", `write \) for the symbol`)
	}
	if p.err != nil {
		return nil, p.err
	}
	return &Regex{root: root, alphabet: sortAlphabet(slices.Collect(maps.Keys(p.symbols)))}, nil
}

func (p *regexParser) hasAlphabet() bool { return p.notation.Alphabet != nil }

// admit adds the symbols that stand at an offset to the alphabet, or checks that it has them.
func (p *regexParser) admit(at int, symbols []string) {
	for _, symbol := range symbols {
		if p.hasAlphabet() && !p.symbols[symbol] {
			p.fail(at, fmt.Sprintf("symbol %s is not in the alphabet", escapeSymbol(symbol, "")),
				`add it to the alphabet; a symbol of several characters is written in quotes, as "go"`)
			return
		}
		p.symbols[symbol] = true
	}
}

// anyBut returns the term for every symbol of the alphabet but some, which stands at an offset.
func (p *regexParser) anyBut(at int, omitted []string) *term {
	p.admit(at, omitted)
	p.ranged += len(p.declared)
	if p.ranged > maxClassSymbols {
		p.fail(at, fmt.Sprintf("the classes hold more than the limit of %d symbols", maxClassSymbols), "")
	}
	omitted = sortAlphabet(omitted)
	symbols := slices.DeleteFunc(slices.Clone(p.declared), func(symbol string) bool {
		_, isOmitted := indexIn(omitted, symbol)
		return isOmitted
	})
	if len(symbols) == 0 {
		return &term{kind: noWord}
	}
	return &term{kind: oneSymbol, symbols: symbols, isRest: !p.symbols["Σ"], omitted: omitted}
}
