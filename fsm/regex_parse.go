package fsm

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// PlusSign says how to read a + that has an operand on both sides.
type PlusSign int

const (
	// PlusAmbiguous makes such a + an error that shows both readings.
	PlusAmbiguous PlusSign = iota
	// PlusUnion reads it as textbooks do: a+b is a|b.
	PlusUnion
	// PlusRepeat reads it as programmers do: a+b is aa*b.
	PlusRepeat
)

const (
	// maxRegexDepth keeps the recursive constructions off the end of the stack.
	maxRegexDepth = 1000
	// maxRepeat allows a chain of a million states, and no overflow.
	maxRepeat = 1_000_000
	// maxClassSymbols bounds the symbols of all ranges together, each of
	// which is a few bytes of text for up to a million symbols.
	maxClassSymbols = 1 << 20
)

// SyntaxError is a mistake in a regular expression.
type SyntaxError struct {
	Offset  int // in bytes
	Message string
	Hint    string
}

// Error returns the message and the offset, without the hint.
func (e *SyntaxError) Error() string { return fmt.Sprintf("%s (at byte %d)", e.Message, e.Offset) }

// ParseRegex reads a regular expression. It has | or ∪ for union, the
// repetitions * ? + {n} {m,n} {m,}, classes such as [a-c], ε, ∅, "quoted"
// symbols of several characters, and \ escapes. Spaces are ignored.
func ParseRegex(text string, plus PlusSign) (*Regex, error) {
	return RegexNotation{Plus: plus}.Parse(text)
}

const endOfText rune = -1

// regexParser descends recursively. After a mistake it sees the end of the text.
type regexParser struct {
	text     string
	at       int
	depth    int
	ranged   int // the symbols in ranges so far
	notation RegexNotation
	// declared is the alphabet of the notation, sorted.
	declared []string
	symbols  map[string]bool
	err      *SyntaxError
}

func (p *regexParser) fail(at int, message, hint string) {
	if p.err == nil {
		p.err = &SyntaxError{at, message, hint}
	}
	p.at = len(p.text)
}

// peek skips white space, and returns the character after it.
func (p *regexParser) peek() rune {
	p.at = len(p.text) - len(strings.TrimLeftFunc(p.text[p.at:], unicode.IsSpace))
	at := p.at
	r := p.next()
	p.at = min(at, p.at)
	if p.err != nil {
		p.at = len(p.text)
	}
	return r
}

func (p *regexParser) next() rune {
	r, size := utf8.DecodeRuneInString(p.text[p.at:])
	if r == utf8.RuneError && size == 1 {
		p.fail(p.at, "the text is not UTF-8", "")
	}
	if p.at >= len(p.text) {
		return endOfText
	}
	p.at += size
	return r
}

func startsOperand(r rune) bool { return r != endOfText && !strings.ContainsRune("|∪)*∗?+{", r) }

func group(kind termKind, parts []*term) *term {
	if len(parts) == 1 {
		return parts[0]
	}
	return &term{kind: kind, parts: parts}
}

func (p *regexParser) union() *term {
	parts := []*term{p.sequence()}
	// repetitions leaves a + unread only where it means union.
	for r := p.peek(); r == '|' || r == '∪' || r == '+'; r = p.peek() {
		p.next()
		parts = append(parts, p.sequence())
	}
	return group(alternatives, parts)
}

func (p *regexParser) sequence() *term {
	var parts []*term
	for startsOperand(p.peek()) {
		parts = append(parts, p.repetitions(p.atom()))
		if p.peek() == '·' {
			p.next()
			if !startsOperand(p.peek()) {
				p.fail(p.at, "an operand is missing after ·", "")
			}
		}
	}
	if len(parts) == 0 {
		switch r := p.peek(); r {
		case '*', '∗', '?', '+', '{':
			p.fail(p.at, fmt.Sprintf("%c has nothing to repeat", r), fmt.Sprintf(`write \%c for the symbol`, r))
		default:
			p.fail(p.at, "an operand is missing", "write ε for the empty word")
		}
	}
	return group(sequence, parts)
}

func (p *regexParser) deeper() {
	p.depth++
	if p.depth > maxRegexDepth {
		p.fail(p.at, fmt.Sprintf("the expression is nested more than %d deep", maxRegexDepth), "")
	}
}

func (p *regexParser) repetitions(t *term) *term {
	defer func(depth int) { p.depth = depth }(p.depth)
	for {
		switch p.peek() {
		case '*', '∗':
			p.next()
			t = repeat(t, 0, unbounded)
		case '?':
			p.next()
			t = repeat(t, 0, 1)
		case '{':
			t = p.counted(t)
		case '+':
			if p.plusIsUnion() {
				return t
			}
			t = repeat(t, 1, unbounded)
		default:
			return t
		}
		p.deeper()
	}
}

// plusIsUnion consumes the + unless it is a union.
func (p *regexParser) plusIsUnion() bool {
	at := p.at
	p.next()
	if !startsOperand(p.peek()) || p.notation.Plus == PlusRepeat {
		return false
	}
	if p.notation.Plus == PlusUnion {
		p.at = at
		return true
	}
	const longestQuoted = 120 // bytes of an expression that a hint can show twice
	before := p.text[:at]
	after := p.text[at+1:]
	if len(p.text) > longestQuoted {
		before = "…"
		after = "…"
	}
	p.fail(at, "this + could be union or repetition", fmt.Sprintf(
		"write /%s|%s/ for union or /%s{1,}%s/ for repetition, or say `set plus = union` or `set plus = repeat`",
		before, after, before, after))
	return false
}

func (p *regexParser) counted(t *term) *term {
	at := p.at
	inner, _, closed := strings.Cut(p.text[at+1:], "}")
	if !closed {
		p.failCount(at)
	}
	low, high, ranged := strings.Cut(inner, ",")
	least := p.count(at, at+len("{"), low)
	most := least
	if ranged && strings.TrimSpace(high) == "" {
		most = unbounded
	} else if ranged {
		most = p.count(at, at+len("{,")+len(low), high)
		if most < least {
			p.fail(at, fmt.Sprintf("the repeat count {%d,%d} runs backwards", least, most), "")
		}
	}
	if p.err == nil {
		p.at += len(inner) + len("{}")
	}
	return repeat(t, least, most)
}

func (p *regexParser) failCount(brace int) {
	p.fail(brace, "a repeat count looks like {3}, {2,5} or {2,}", `write \{ for the symbol`)
}

// count reads a text that begins at an offset, within the braces that open at another.
func (p *regexParser) count(brace, offset int, text string) int {
	digits := strings.TrimSpace(text)
	n, _ := strconv.Atoi(digits) // too many digits give the largest int
	isCount := isNumeral(digits)
	if !isCount && p.notation.Count != nil && p.err == nil {
		n, isCount = p.notation.Count(offset, offset+len(text))
	}
	if !isCount || n < 0 {
		p.failCount(brace)
	} else if n > maxRepeat {
		p.fail(brace, fmt.Sprintf("the repeat count is over the limit of %d", maxRepeat), "")
	}
	return n
}

func (p *regexParser) atom() *term {
	at := p.at
	r := p.next()
	if p.hasAlphabet() && (r == '.' || r == 'Σ' && !p.symbols["Σ"]) {
		return p.anyBut(at, nil)
	}
	switch r {
	case '(':
		return p.bracketed(at)
	case '[':
		return p.class(at)
	case '"', '“':
		return p.quoted(at)
	case 'ε', 'ϵ', 'λ':
		return &term{kind: justEpsilon}
	case '∅':
		return &term{kind: noWord}
	case '.':
		p.fail(at, "there is no wildcard, as no alphabet is declared",
			"declare one above, as in `alphabet a, b`; or list the symbols, as in [a-c]; or write \\. for a dot")
	case ']', '}', '^', '·':
		p.fail(at, fmt.Sprintf("%c has no meaning here", r), fmt.Sprintf(`write \%c for the symbol`, r))
	default:
		return p.anyOf(at, string(p.unescape(r)))
	}
	return &term{kind: noWord}
}

// bracketed reads what follows the ( at an offset.
func (p *regexParser) bracketed(at int) *term {
	if p.peek() == ')' {
		p.next()
		return &term{kind: justEpsilon}
	}
	p.deeper()
	t := p.union()
	p.depth--
	closing := p.next()
	if closing != ')' {
		p.fail(at, "this ( is never closed", "")
	}
	return t
}

func (p *regexParser) anyOf(at int, symbols ...string) *term {
	p.admit(at, symbols)
	return &term{kind: oneSymbol, symbols: sortAlphabet(symbols)}
}

// unescape reads the rest of an escape if r, just read, begins one.
func (p *regexParser) unescape(r rune) rune {
	if r != '\\' {
		return r
	}
	at := p.at - 1
	r = p.next()
	switch {
	case r == endOfText:
		p.fail(at, `\ has nothing to escape`, `write \\ for a backslash`)
	case r == 'n':
		return '\n'
	case r == 'r':
		return '\r'
	case r == 't':
		return '\t'
	case r == 'u' && strings.HasPrefix(p.text[p.at:], "{"):
		return p.codePoint(at)
	case strings.ContainsRune("dDwWsS", r):
		p.fail(at, fmt.Sprintf(`there is no class \%c`, r), "list the symbols, as in [0-9]")
	}
	return r
}

// codePoint reads the digits in braces of the \u at an offset.
func (p *regexParser) codePoint(at int) rune {
	const codeBits = 21
	digits, _, closed := strings.Cut(p.text[p.at+1:], "}")
	code, err := strconv.ParseUint(digits, 16, codeBits)
	if !closed || err != nil || !utf8.ValidRune(rune(code)) {
		p.fail(at, `a code point looks like \u{00E9}`, "")
		return utf8.RuneError
	}
	p.at += len(digits) + len("{}")
	return rune(code)
}

func (p *regexParser) quoted(at int) *term {
	var name []rune
	for r := p.next(); r != '"' && r != '”'; r = p.next() {
		if r == endOfText {
			p.fail(at, "this quote is never closed", `write \" for the symbol`)
			break
		}
		name = append(name, p.unescape(r))
	}
	if len(name) == 0 {
		return &term{kind: justEpsilon}
	}
	return p.anyOf(at, string(name))
}

func (p *regexParser) class(at int) *term {
	isNegated := p.peek() == '^'
	if isNegated && !p.hasAlphabet() {
		p.fail(p.at, "a class cannot be negated, as no alphabet is declared",
			"declare one above, as in `alphabet a, b`; or list the symbols; or write \\^")
	}
	if isNegated {
		p.next()
	}
	var symbols []string
	for r := p.peek(); r != ']' && r != endOfText; r = p.peek() {
		symbols = p.appendRange(symbols)
	}
	closing := p.next()
	if closing != ']' {
		p.fail(at, "this [ is never closed", `write \[ for the symbol`)
	}
	if len(symbols) == 0 {
		p.fail(at, "this class is empty", "write ∅ for the empty language")
	}
	if isNegated {
		return p.anyBut(at, symbols)
	}
	return p.anyOf(at, symbols...)
}

// appendRange reads a member of a class, such as a or a-c, and appends its symbols.
func (p *regexParser) appendRange(symbols []string) []string {
	at := p.at
	low := p.unescape(p.next())
	high := low
	if p.peek() == '-' {
		p.next()
		switch p.peek() {
		case ']':
			symbols = append(symbols, "-")
		case endOfText:
		default:
			high = p.unescape(p.next())
		}
	}
	p.ranged += int(high - low)
	if high < low {
		p.fail(at, fmt.Sprintf("the range %c-%c runs backwards", low, high), "")
	} else if p.ranged > maxClassSymbols {
		p.fail(at, fmt.Sprintf("the ranges hold more than the limit of %d symbols", maxClassSymbols), "")
	}
	for r := low; r <= high && p.err == nil; r++ {
		symbols = append(symbols, string(r))
	}
	return symbols
}
