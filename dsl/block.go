package dsl

import (
	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

const (
	// maxWrittenMoves keeps a long chain with many symbols from filling the memory.
	maxWrittenMoves = 16_000_000
	// pollEvery is how many lines pass between looks at the context.
	pollEvery = 1024
)

// block gathers a written machine from its lines, in a compact form.
type block struct {
	*evaluator
	tree *syntax.Block
	// flawed blocks have a mistake in a line, so a warning about what they lack would mislead.
	flawed bool

	states, symbols interned
	details         []stateDetail
	// listed holds the states of bare `state` lines, which come first, and mentioned those that come next.
	listed, mentioned []int32
	// alphabet is nil if none is declared.
	alphabet    map[string]bool
	moves       []move
	edgeOptions map[[2]int32]render.Options

	// machine is the result. It is nil if the block has a mistake.
	machine machine
}

// stateDetail is what a block says of one state.
type stateDetail struct {
	mentions     int
	start, final bool
	// entered says that a transition leads here from another state.
	entered bool
	// ordered says that the state is among the block's mentioned ones.
	ordered bool
	startAt int
	options render.Options
	// pin is where its at= value stands.
	pin syntax.Span
	// bracket is the offset of the [ before options that are its alone, or 0.
	bracket int
}

// move is a transition, and the offset of its symbol.
type move struct{ from, symbol, to, offset int32 }

// interned numbers texts, and remembers where each first stood.
type interned struct {
	numbers map[string]int32
	texts   []string
	first   []syntax.Span
}

func (in *interned) number(text string, at syntax.Span) int32 {
	if n, known := in.numbers[text]; known {
		return n
	}
	if in.numbers == nil {
		in.numbers = map[string]int32{}
	}
	n := int32(len(in.texts))
	in.numbers[text] = n
	in.texts = append(in.texts, text)
	in.first = append(in.first, at)
	return n
}

// block evaluates a written machine, and records its hints.
func (e *evaluator) block(tree *syntax.Block) *block {
	b := &block{evaluator: e, tree: tree, edgeOptions: map[[2]int32]render.Options{}}
	earlier := e.src.mistakes
	isFlawed := func() bool { return tree.Flawed || e.src.mistakes > earlier }
	b.lines(tree.Body)
	var a *fsm.Automaton
	if tree.Table != nil {
		a = e.table(tree.Table, isFlawed())
	}
	if tree.Headless || e.ctx.Err() != nil {
		return b
	}
	b.flawed = isFlawed()
	if tree.Table == nil {
		b.check()
		a = b.build()
	}
	if a == nil {
		return b
	}
	b.warnOfNoStart(a)
	e.hints[a] = b.collectHints(a)
	if !isFlawed() {
		b.machine = automatonValue{a}
	}
	return b
}

func (b *block) lines(body syntax.Body) {
	count := 0
	for line := range body.All() {
		count++
		if b.src.hasTooManyMistakes() || count%pollEvery == 0 && b.ctx.Err() != nil {
			return
		}
		switch line := line.(type) {
		case *syntax.Edge:
			b.edge(line)
		case *syntax.Declaration:
			b.declare(line)
		}
	}
}

// state counts a mention of a state, and returns its number.
func (b *block) state(t syntax.Token) int32 {
	s := b.states.number(syntax.Text(t), syntax.SpanOf(t))
	if int(s) == len(b.details) {
		b.details = append(b.details, stateDetail{})
	}
	b.details[s].mentions++
	return s
}

// orderedState is state for a mention that fixes the state's place in the order.
func (b *block) orderedState(t syntax.Token) int32 {
	s := b.state(t)
	if !b.details[s].ordered {
		b.details[s].ordered = true
		b.mentioned = append(b.mentioned, s)
	}
	return s
}

func (b *block) symbol(t syntax.Token) string {
	text := syntax.Text(t)
	if syntax.IsWord(t) && spelling.IsEpsilon(text) {
		return fsm.Epsilon
	}
	if text == "" {
		b.src.errorAt(syntax.SpanOf(t), "write eps for the empty word", "a symbol cannot be empty")
	}
	return text
}

func (b *block) edge(line *syntax.Edge) {
	given := b.options(line.Options, option.Edge)
	from := b.orderedState(line.States[0])
	for target := range syntax.Names(line.States[1:]) {
		to := b.orderedState(target)
		if to != from {
			b.details[to].entered = true
		}
		if len(b.moves)+len(line.Symbols) > maxWrittenMoves {
			b.src.errorAt(syntax.SpanOf(target), "",
				"the automaton has more than the limit of %d transitions", maxWrittenMoves)
			return
		}
		for t := range syntax.Names(line.Symbols) {
			symbol := b.symbols.number(b.symbol(t), syntax.SpanOf(t))
			b.moves = append(b.moves, move{from, symbol, to, int32(t.Pos.Offset)})
		}
		if given != nil {
			ends := [2]int32{from, to}
			b.edgeOptions[ends] = overlaid(b.edgeOptions[ends], given)
		}
		from = to
	}
}

func (b *block) declare(line *syntax.Declaration) {
	keyword := syntax.Keyword(line.Keyword)
	if keyword == "alphabet" {
		b.declareAlphabet(line)
		return
	}
	given := b.options(line.Options, option.State)
	for t := range syntax.Names(line.Names) {
		var s int32
		switch keyword {
		case "final", "accept":
			s = b.state(t)
			b.details[s].final = true
		case "start", "initial":
			s = b.orderedState(t)
			b.details[s].start = true
			b.details[s].startAt = t.Pos.Offset
		default:
			s = b.orderedState(t)
		}
		if line.Options != nil {
			b.details[s].takeOptions(line, given)
		} else if keyword == "state" {
			b.listed = append(b.listed, s)
		}
	}
}

// takeOptions adds the options of a line, and notes where [Pin] could put a position.
func (d *stateDetail) takeOptions(line *syntax.Declaration, given render.Options) {
	d.options = overlaid(d.options, given)
	if len(line.Names) == 1 && len(line.Options.List) > 0 {
		d.bracket = line.Options.Open.Pos.Offset
	}
	for _, o := range line.Options.List {
		if syntax.IsKeyword(o.Name, "at") {
			d.pin = syntax.SpanOf(o.Value...)
		}
	}
}

func (b *block) declareAlphabet(line *syntax.Declaration) {
	if line.Options != nil {
		b.src.errorAt(syntax.SpanOf(line.Options.Open), "", "an alphabet takes no options")
	}
	if b.alphabet == nil {
		b.alphabet = map[string]bool{}
	}
	for t := range syntax.Names(line.Names) {
		symbol := b.symbol(t)
		b.alphabet[symbol] = true
		if symbol == fsm.Epsilon && syntax.IsWord(t) {
			hint := `ε-moves need no declaration; for a symbol of this name, write "` + t.Value + `"`
			b.src.errorAt(syntax.SpanOf(t), hint, "%s is the empty word, and no symbol of an alphabet", t.Value)
		}
	}
}
