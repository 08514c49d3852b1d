package dsl

import (
	"maps"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

// block gathers a written automaton as its lines are read, in a compact form.
type block struct {
	src     *source
	keyword string
	name    token
	brace   token // the closing one
	// flawed blocks have a mistake, so a warning about what they lack would mislead.
	flawed, syntaxOnly bool

	states, symbols interned
	details         []stateDetail
	// listed holds the states of bare `state` lines, which come first.
	listed, mentioned []int32
	alphabet          map[string]bool // nil if not declared
	moves             []move
	edgeOptions       map[[2]int32]render.Options

	automaton *fsm.Automaton
	hints     *render.Hints
}

type stateDetail struct {
	mentions                        int
	start, final, entered, inCourse bool
	startAt                         int
	options                         render.Options
	// pin is where its at= value stands, and bracket the [ of a line of its own.
	pin     extent
	bracket int
}

type move struct{ from, symbol, to, offset int32 }

// interned numbers texts, and remembers where each first stood.
type interned struct {
	numbers map[string]int32
	texts   []string
	first   []extent
}

func (in *interned) number(text string, t token) int32 {
	n, known := in.numbers[text]
	if !known {
		n = int32(len(in.texts))
		in.numbers[text], in.texts, in.first = n, append(in.texts, text), append(in.first, extentOf(t))
	}
	return n
}

func newBlock(src *source, keyword string) *block {
	return &block{src: src, keyword: keyword, states: interned{numbers: map[string]int32{}}, symbols: interned{numbers: map[string]int32{}}, edgeOptions: map[[2]int32]render.Options{}}
}

// state counts a mention. One in a `final` line does not fix the state's place in the order.
func (b *block) state(t token, ordering bool) int32 {
	s := b.states.number(textOf(t), t)
	if int(s) == len(b.details) {
		b.details = append(b.details, stateDetail{})
	}
	d := &b.details[s]
	if d.mentions++; ordering && !d.inCourse {
		d.inCourse, b.mentioned = true, append(b.mentioned, s)
	}
	return s
}

func (b *block) symbol(t token) string {
	text := textOf(t)
	if t.Type == wordToken && spelling.IsEpsilon(text) {
		return fsm.Epsilon
	}
	if text == "" {
		b.src.errorAt(extentOf(t), "write eps for the empty word", "a symbol cannot be empty")
	}
	return text
}

func (b *block) edge(e *edge) {
	if b.syntaxOnly {
		return
	}
	given := b.src.options(e.Options, option.Edge)
	from := b.state(e.States[0], true)
	for t := range names(e.States[1:]) {
		to := b.state(t, true)
		b.details[to].entered = b.details[to].entered || to != from
		if len(b.moves)+len(e.Symbols) > maxWrittenMoves {
			b.src.errorAt(extentOf(t), "", "the automaton has more than the limit of %d transitions", maxWrittenMoves)
			return
		}
		for symbol := range names(e.Symbols) {
			b.moves = append(b.moves, move{from, b.symbols.number(b.symbol(symbol), symbol), to, int32(symbol.Pos.Offset)})
		}
		if given != nil {
			b.edgeOptions[[2]int32{from, to}] = overlaid(b.edgeOptions[[2]int32{from, to}], given)
		}
		from = to
	}
}

// maxWrittenMoves keeps a long chain with many symbols from filling the memory.
const maxWrittenMoves = 16_000_000

func overlaid(under, over render.Options) render.Options {
	all := render.Options{}
	maps.Copy(all, under)
	maps.Copy(all, over)
	return all
}

func (b *block) declare(d *declaration) {
	if b.syntaxOnly {
		return
	}
	keyword := strings.ToLower(d.Keyword.Value)
	if keyword == "alphabet" {
		b.declareAlphabet(d)
		return
	}
	given := b.src.options(d.Options, option.State)
	final := keyword == "final" || keyword == "accept"
	for t := range names(d.Names) {
		s := b.state(t, !final)
		detail := &b.details[s]
		if detail.final = detail.final || final; keyword == "start" || keyword == "initial" {
			detail.start, detail.startAt = true, t.Pos.Offset
		}
		if d.Options == nil {
			if keyword == "state" {
				b.listed = append(b.listed, s)
			}
			continue
		}
		if detail.options = overlaid(detail.options, given); len(d.Names) == 1 && len(d.Options.Pairs) > 0 {
			detail.bracket = d.Options.Open.Pos.Offset
		}
		for _, p := range d.Options.Pairs {
			if isKeyword(p.Name, "at") {
				detail.pin = extentOf(p.Value...)
			}
		}
	}
}

func (b *block) declareAlphabet(d *declaration) {
	if d.Options != nil {
		b.src.errorAt(extentOf(d.Options.Open), "", "an alphabet takes no options")
	}
	if b.alphabet == nil {
		b.alphabet = map[string]bool{}
	}
	for t := range names(d.Names) {
		symbol := b.symbol(t)
		if b.alphabet[symbol] = true; symbol == fsm.Epsilon && t.Type == wordToken {
			b.src.errorAt(extentOf(t), `ε-moves need no declaration; for a symbol of this name, write "`+t.Value+`"`, "%s is the empty word, and no symbol of an alphabet", t.Value)
		}
	}
}

// finish checks the block and builds its automaton, unless a table has done so.
func (b *block) finish() {
	if b.keyword != "table" {
		b.checkAlphabet()
		if b.keyword == "dfa" {
			b.checkDeterminism()
		}
		b.warnOfSlips()
		b.build()
	}
	if b.automaton == nil {
		return
	}
	if len(b.automaton.Start()) == 0 && !b.flawed {
		b.src.warnAt(extentOf(b.name), map[bool]string{true: "mark a row with ->", false: "add a line such as `start p`"}[b.keyword == "table"],
			"%s has no start state, so it accepts nothing", b.name.Value)
	}
	b.collectHints()
}

func (b *block) build() {
	var builder fsm.Builder
	builder.Alphabet(slices.Sorted(maps.Keys(b.alphabet))...)
	names := b.states.texts
	for _, s := range slices.Concat(b.listed, b.mentioned) {
		builder.State(names[s])
	}
	for s, d := range b.details {
		if d.start {
			builder.Start(names[s])
		}
		if d.final {
			builder.Final(names[s])
		}
	}
	for _, m := range b.moves {
		builder.Transition(names[m.from], b.symbols.texts[m.symbol], names[m.to])
	}
	b.automaton, b.moves = builder.Build(), nil
}

func (b *block) collectHints() {
	b.hints = &render.Hints{States: map[fsm.State]render.Options{}, Edges: map[[2]fsm.State]render.Options{}}
	if len(b.edgeOptions) == 0 && !slices.ContainsFunc(b.details, func(d stateDetail) bool { return d.options != nil }) {
		return
	}
	final, pins := slices.Repeat([]fsm.State{-1}, len(b.details)), map[[2]float64]string{}
	for s := range b.automaton.States() {
		n, written := b.states.numbers[b.automaton.Name(s)]
		if !written {
			continue
		}
		if final[n] = s; b.details[n].options != nil {
			b.hints.States[s] = b.details[n].options
		}
		if at, pinned := option.Position(b.details[n].options["at"]); pinned {
			if other, taken := pins[at]; taken {
				b.src.errorAt(b.details[n].pin, "move one of them", "states %s and %s are at the same place", brief(other), brief(b.automaton.Name(s)))
			}
			pins[at] = b.automaton.Name(s)
		}
	}
	for n, s := range final {
		if s < 0 {
			b.src.errorAt(b.states.first[n], "", "the table has no row for %s", brief(b.states.texts[n]))
		}
	}
	for ends, given := range b.edgeOptions {
		b.hints.Edges[[2]fsm.State{final[ends[0]], final[ends[1]]}] = given
	}
}
