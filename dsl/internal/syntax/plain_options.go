package syntax

// valueStart counts the bracket or comma before an option, its name and the equals sign.
const valueStart = 3

// plainOptionLength counts the tokens of the first option, with the sign before it. It is 0
// unless the value is one token, or a pair of numbers such as (-1, 0.5).
func plainOptionLength(tokens []Token) int {
	if len(tokens) <= valueStart || !IsWord(tokens[1]) || !is(tokens[2], "=") {
		return 0
	}
	first := tokens[valueStart]
	if IsWord(first) || IsQuoted(first) || first.Type == colorToken {
		return valueStart + 1
	}
	if !is(first, "(") {
		return 0
	}
	end := valueStart + 1
	for end < len(tokens) && (IsWord(tokens[end]) || isOneOf(tokens[end], "-", ".", ",")) {
		end++
	}
	if end == len(tokens) || !is(tokens[end], ")") {
		return 0
	}
	return end + 1
}

// arePlainOptions reports whether tokens are plain options in brackets.
func arePlainOptions(tokens []Token) bool {
	before := "["
	for {
		length := plainOptionLength(tokens)
		if length == 0 || !is(tokens[0], before) {
			return false
		}
		tokens = tokens[length:]
		if len(tokens) == 1 {
			return is(tokens[0], "]")
		}
		before = ","
	}
}

// plainOptionsOf takes tokens that are plain options, or none.
func plainOptionsOf(tokens []Token) *Options {
	if len(tokens) == 0 {
		return nil
	}
	options := &Options{Open: tokens[0]}
	for len(tokens) > 1 {
		length := plainOptionLength(tokens)
		options.List = append(options.List, plainOption(tokens[1:length]))
		tokens = tokens[length:]
	}
	return options
}

func plainOption(tokens []Token) *Option {
	o := &Option{Name: tokens[0], Tokens: tokens}
	value := o.value()
	switch {
	case IsQuoted(value[0]):
		o.Quoted = &Quoted{Parts: value}
	case IsWord(value[0]):
		o.Bare = []*bareValue{{}}
	case is(value[0], "("):
		pair := &bareValue{}
		for _, t := range value[1 : len(value)-1] {
			if !is(t, ",") {
				pair.Inner = append(pair.Inner, &bareValue{})
			}
		}
		o.Bare = []*bareValue{pair}
	}
	return o
}

// KeptLine is a declaration with options that stays valid after its turn in [Body.All].
// A plain one stays text until its tree is asked for.
type KeptLine struct {
	tree   *Declaration
	source string
	// Offset is that of the keyword.
	Offset int
}

// Keep returns d in a form that stays valid.
func (d *Declaration) Keep() KeptLine {
	kept := KeptLine{source: d.source, Offset: d.Keyword.Pos.Offset}
	if d.source == "" {
		kept.tree = d
	}
	return kept
}

// Tree returns the declaration.
func (l KeptLine) Tree() *Declaration {
	if l.tree != nil {
		return l.tree
	}
	lines := splitter{scanner: scanner{text: l.source, offset: l.Offset}, place: inMachine}
	tree := plainOptionLine(lines.sentence().tokens)
	return &tree
}
