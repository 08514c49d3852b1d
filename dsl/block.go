package dsl

import (
	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/option"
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
	finite := blockKind{build: (*block).finite}
	return map[string]blockKind{
		"automaton": finite,
		"nfa":       finite,
		"dfa": {
			build:           (*block).finite,
			determinism:     "a dfa",
			determinismHint: "write `automaton` in place of `dfa` to allow that",
		},
		"table":   {build: (*block).table},
		"mealy":   {build: (*block).mealy, determinism: string(mealyKind), determinismHint: choiceHint},
		"moore":   {build: (*block).moore, determinism: string(mooreKind), determinismHint: choiceHint},
		"pda":     {build: (*block).pushdown, takesOptions: true},
		"turing":  {build: (*block).turing, readsAnySymbol: true},
		"buchi":   {build: (*block).buchi},
		"diagram": {build: (*block).diagram, isText: true},
	}
}

// block gathers a written machine from its lines, in a compact form.
type block struct {
	*evaluator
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
	// outerSets are the named sets of the top level.
	outerSets symbolSets
	symbols   interned
	moves     []move
	terms     []term
	rules     []rule
	// storage is the `stack` or `blank` line, if any.
	storage *storage

	edgeOptions map[[2]int32]render.Options
	// labels has the label of each edge as it is written, unless that is one symbol.
	labels map[[2]int32][]render.Symbols
	groups []group
	notes  []render.Note
	// stops is room for the states on both sides of an arrow.
	stops [2][]int32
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
	*syntax.Declaration
	earlier *optionLine
}

// optionNamed returns the latest option of a name among the lines, and its line. They are nil if there is none.
func (l *optionLine) optionNamed(name string) (*syntax.Option, *syntax.Declaration) {
	for ; l != nil; l = l.earlier {
		if o := l.Options.Named(name); o != nil {
			return o, l.Declaration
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
	b := &block{evaluator: e, tree: tree, kind: kind, earlierFaults: e.faults(), outerSets: e.sets}
	defer func() { e.sets = b.outerSets }()
	if tree.Options != nil && !kind.takesOptions {
		e.src.errorAt(syntax.SpanOf(tree.Options.Open), "put them on its panel in a figure, or write `set`",
			"this kind of block takes no options")
	}
	e.spendIfRepeated(stepsPerBlock, syntax.SpanOf(tree.Name))
	e.nested(tree.Body, b.line)
	if tree.Headless && tree.Table == nil || e.mustStop() || e.ctx.Err() != nil {
		return nil
	}
	b.flawed = b.hasMistake()
	b.resolve()
	b.check()
	m := kind.build(b)
	if m == nil || tree.Headless {
		return nil
	}
	b.warnOfNoStart(m.graph())
	e.machines.hints[m.graph()] = b.collectHints(m.graph())
	if b.hasMistake() {
		return nil
	}
	b.remember(m)
	return m
}

func (b *block) hasMistake() bool { return b.tree.Flawed || b.faults() > b.earlierFaults }

// remember keeps what later statements, and [Pin], need to know of the block.
func (b *block) remember(m machine) {
	if word, found := b.undeclaredWord(); found {
		b.machines.undeclared[identity(m)] = &undeclaredWord{word: word}
	}
	if b.machines.written != nil {
		b.machines.written[m.graph()] = writtenMachine{b, b.scope}
	}
}

func (b *block) line(statement syntax.Statement) {
	switch line := statement.(type) {
	case *syntax.Edge:
		b.edge(line)
	case *syntax.Declaration:
		b.declare(line)
	case *syntax.SymbolSet:
		b.nameSet(line)
	case *syntax.Note:
		b.note(line)
	case *syntax.Storage:
		b.store(line)
	case *syntax.Binding:
		b.define(line.Name, b.expression(line.Value))
	}
}

// state counts a mention of a state, and returns its number.
func (b *block) state(name string, at syntax.Span) int32 {
	s := b.states.number(name, at)
	if int(s) == len(b.details) {
		b.details = append(b.details, stateDetail{})
		b.spendIfRepeated(stepsPerState, at)
	}
	b.details[s].mentions++
	return s
}

// appendStates appends the states that an item names.
func (b *block) appendStates(states []int32, item *syntax.Item) []int32 {
	first := len(states)
	if item.IsRange() {
		for _, name := range b.names().rangeMembers(item) {
			states = append(states, b.state(name, item.Span()))
		}
	} else if name, sound := b.names().nameText(&item.First); sound {
		states = append(states, b.state(name, item.First.Span()))
	}
	if !item.IsPlain() {
		for _, s := range states[first:] {
			b.details[s].computed = true
		}
	}
	return states
}

// order fixes the places of states in the order, unless they have them.
func (b *block) order(states []int32) {
	for _, s := range states {
		if !b.details[s].ordered {
			b.details[s].ordered = true
			b.mentioned = append(b.mentioned, s)
		}
	}
}

func (b *block) declare(line *syntax.Declaration) {
	switch syntax.Keyword(line.Keyword) {
	case "alphabet":
		b.declared = b.declared.including(b.names().alphabetOf(line))
	case "group":
		b.group(line)
	default:
		b.declareStates(line)
	}
}

func (b *block) declareStates(line *syntax.Declaration) {
	isStart := syntax.IsKeyword(line.Keyword, "start", "initial")
	isFinal := syntax.IsKeyword(line.Keyword, "final", "finals", "accept", "accepting")
	given := b.options(line.Options, option.State)
	b.spendIfRepeated(len(line.Items), syntax.SpanOf(line.Keyword))
	for i := range line.Items {
		item := &line.Items[i]
		b.stops[0] = b.appendStates(b.stops[0][:0], item)
		states := b.stops[0]
		if !isFinal {
			b.order(states)
		}
		if !isStart && !isFinal && line.Options == nil {
			b.listed = append(b.listed, states...)
		}
		if line.Options != nil && item.IsRange() && !b.spend(stepsPerOption*len(states), item.Span()) {
			return
		}
		for _, s := range states {
			d := &b.details[s]
			d.final = d.final || isFinal
			if isStart {
				d.start = true
				d.startAt = int32(item.Span().From)
			}
			if line.Options != nil {
				d.takeOptions(line, given)
			}
		}
	}
}

func (d *stateDetail) takeOptions(line *syntax.Declaration, given render.Options) {
	d.options = overlaid(d.options, given)
	if d.lines == nil || d.lines.Declaration != line {
		d.lines = &optionLine{line, d.lines}
	}
}

// nameSet defines a set, whose name must not have been read as a symbol.
func (b *block) nameSet(line *syntax.SymbolSet) {
	name := syntax.Text(line.Name)
	at, isUsed := b.firstUse(name)
	if isUsed && b.src.spelling(at) == line.Name.Value {
		b.src.errorAt(at, "move its `symbols` line up", "the set %s is used before its definition on line %d",
			brief(name), b.src.lineAt(line.Name.Pos.Offset))
	}
	b.defineSet(line, b.outerSets)
}

// firstUse finds a symbol on an edge.
func (b *block) firstUse(symbol string) (at syntax.Span, isUsed bool) {
	n, isUsed := b.symbols.numbers[symbol]
	if !isUsed {
		return syntax.Span{}, false
	}
	return b.symbols.first[n], true
}

func (b *block) store(line *syntax.Storage) {
	at := syntax.SpanOf(line.Keyword).Through(line.Names[len(line.Names)-1].Span())
	if b.storage != nil {
		b.src.errorAt(at, "keep one", "the block has a second `%s` line", syntax.Keyword(line.Keyword))
	}
	b.storage = &storage{b.word(line.Names), at}
}
