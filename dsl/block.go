package dsl

import (
	"slices"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/fsm"
	"fsmfig/render"
)

// blockKind says how the lines of one kind of block become a machine.
type blockKind struct {
	// build returns the machine, or nil after reporting a mistake. The moves are resolved and checked by then.
	build func(*block) machine
	// determinism, if set, names what may have only one move on a symbol, as in "a dfa". The hint says what to do.
	determinism, determinismHint string
	// readsAnySymbol lets edges read symbols outside the alphabet, as they do on a tape.
	readsAnySymbol bool
	// isText makes each edge one move, whose symbol is the text of its label or empty. It needs no start state.
	isText bool
	// takesOptions says that build reads the options in the block's head.
	takesOptions bool
}

// blockKinds is the table of the kinds of block, by their keywords.
func blockKinds() map[string]blockKind {
	finite := blockKind{build: buildFinite}
	return map[string]blockKind{
		"automaton": finite,
		"nfa":       finite,
		"dfa": {
			build:           buildFinite,
			determinism:     "a dfa",
			determinismHint: "write `automaton` in place of `dfa` to allow that",
		},
		"table":   {build: buildTable},
		"mealy":   {build: buildMealy, determinism: string(mealyKind), determinismHint: choiceHint},
		"moore":   {build: buildMoore, determinism: string(mooreKind), determinismHint: choiceHint},
		"pda":     {build: buildPushdown, takesOptions: true},
		"turing":  {build: buildTuring, readsAnySymbol: true},
		"buchi":   {build: buildBuchi},
		"diagram": {build: buildDiagram, isText: true},
	}
}

// block is a written machine in a compact form. A [blockReader] fills it, and its kind builds the machine.
type block struct {
	*environment
	tree *syntax.Block
	kind blockKind
	// earlierFaults is the count before the block, and flawed says that a line has added to it.
	// A warning about what a flawed block lacks would mislead.
	earlierFaults int
	flawed        bool

	states  interned
	details []stateDetail
	// listed holds the states of bare `state` lines, which come first, and mentioned those that come next.
	listed, mentioned []int32

	// declared is the alphabet, or nil if there is none.
	declared *alphabet
	symbols  interned
	moves    []move
	terms    []term
	rules    []rule
	// storage is the `stack` or `blank` line, if any.
	storage *storage

	edgeOptions map[[2]int32]render.Options
	// labelOptions has those of a diagram's edges again, by label.
	labelOptions map[[2]int32]map[string]render.Options
	// labels has the label of each edge as it is written, unless that is one symbol.
	labels map[[2]int32][]render.Symbols
	groups []group
	notes  []render.Note
}

// stateDetail is what a block says of one state.
type stateDetail struct {
	mentions     int32
	startAt      int32
	start, final bool
	// entered says that a transition leads here from another state.
	entered bool
	// ordered says that the state is among the block's mentioned ones.
	ordered bool
	// computed says that an index or a range names it, so that it is no slip of the hand.
	computed bool
	options  render.Options
	// lines are those that give it options.
	lines *optionLine
}

// optionLine is a line that gives a state options, and those before it.
type optionLine struct {
	syntax.KeptLine
	earlier *optionLine
}

// optionNamed returns the latest option of a name among the lines, and its line. They are nil if there is none.
func (l *optionLine) optionNamed(name string) (*syntax.Option, *syntax.Declaration) {
	for ; l != nil; l = l.earlier {
		line := l.Tree()
		if o := line.Options.Named(name); o != nil {
			return o, line
		}
	}
	return nil, nil
}

// storage is what a stack holds at first, or a tape's blank.
type storage struct {
	symbols []string
	at      syntax.Span
}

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

// block evaluates a written machine, and records its hints. A mistake gives nil.
func (e *evaluator) block(tree *syntax.Block) value {
	kind := blockKinds()[syntax.Keyword(tree.Keyword)]
	b := &block{environment: &e.environment, tree: tree, kind: kind, earlierFaults: e.faults()}
	reader := &blockReader{block: b, evaluator: e, names: e.names(), outerSets: e.sets}
	defer func() { e.sets = reader.outerSets }()
	if tree.Options != nil && !kind.takesOptions {
		e.src.errorAt(syntax.SpanOf(tree.Options.Open), "put them on its panel in a figure, or write `set`",
			"this kind of block takes no options")
	}
	e.spendIfRepeated(stepsPerBlock, syntax.SpanOf(tree.Name))
	e.nested(tree.Body, reader.line)
	if tree.Headless && tree.Table == nil || e.mustStop() || e.ctx.Err() != nil {
		return nil
	}
	b.flawed = b.hasMistake()
	resolveTerms(b)
	checkBlock(b)
	m := kind.build(b)
	if m == nil || tree.Headless {
		return nil
	}
	warnOfNoStart(b, m.graph())
	e.machines.hints[m.graph()] = collectHints(b, m.graph())
	if b.hasMistake() {
		return nil
	}
	e.machines.remember(m, b)
	return m
}

func (b *block) hasMistake() bool { return b.tree.Flawed || b.faults() > b.earlierFaults }

// firstUse finds a symbol on an edge.
func (b *block) firstUse(symbol string) (at syntax.Span, isUsed bool) {
	n, isUsed := b.symbols.numbers[symbol]
	if !isUsed {
		return syntax.Span{}, false
	}
	return b.symbols.first[n], true
}

// detailOf returns what the block says of a state, which in a table may be nothing.
func (b *block) detailOf(name string) stateDetail {
	if n, written := b.states.numbers[name]; written {
		return b.details[n]
	}
	return stateDetail{}
}

// firstFinal returns the number of a final state, or -1.
func (b *block) firstFinal() int {
	return slices.IndexFunc(b.details, func(d stateDetail) bool { return d.final })
}

func (b *block) actionAt(m move) *action { return b.rules[m.rule].action }

func (b *block) readsNothing(m move) bool { return b.symbols.texts[m.symbol] == fsm.Epsilon }

func (b *block) alphabetWithout(omitted map[string]bool) []string {
	return slices.DeleteFunc(slices.Clone(b.declared.symbols), func(symbol string) bool { return omitted[symbol] })
}

// hasRoom reports whether there may be more moves, and explains if not.
func (b *block) hasRoom(moves, more int, at syntax.Span) bool {
	if moves+more > maxWrittenMoves {
		b.src.errorAt(at, "", "the automaton has more than the limit of %d transitions", maxWrittenMoves)
		return false
	}
	return true
}

// tokenAt returns the span of the token at an offset.
func (b *block) tokenAt(offset int32) syntax.Span {
	return syntax.SpanOf(syntax.TokenAt(b.src.text, int(offset)))
}

// errorAtMove reports a mistake at a move's symbol, with the variables that it was written under.
func (b *block) errorAtMove(m move, hint, format string, args ...any) {
	b.inScope(b.rules[m.rule].scope, func() { b.src.errorAt(b.tokenAt(m.offset), hint, format, args...) })
}

func (b *block) refuseSymbol(symbol string, at syntax.Span) {
	hint := b.declared.suggest(symbol)
	if isListOf(symbol, func(member string) bool { return b.declared.has[member] }) {
		hint = "for several symbols, leave out the braces"
	}
	b.src.errorAt(at, hint, "symbol %s is not in the alphabet", brief(quoteSymbol(symbol)))
}

// warn reports what is odd in a block that has no mistake.
func (b *block) warn(at syntax.Span, hint, format string, args ...any) {
	if !b.hasMistake() {
		b.src.warnAt(at, hint, format, args...)
	}
}
