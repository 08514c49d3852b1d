package panel

import (
	"context"

	"fsmfig/fsm"
	"fsmfig/fsm/pushdown"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// pushdownRun is a pushdown automaton's diagram over its stack: one stack beside
// the input that changes from frame to frame, or without steps a stack for each configuration.
type pushdownRun struct {
	machine        depict.Pushdown
	word           fsm.Word
	accepted       bool
	configurations []pushdown.Configuration
	path           path
	// height is that of the highest stack.
	height int
}

func preparePushdownRun(ctx context.Context, m depict.Pushdown, r Request) (content, error) {
	if err := followable(r, 0); err != nil {
		return nil, err
	}
	trace, err := pushdown.Trace(ctx, m.Machine, r.Word)
	if err != nil {
		return nil, err
	}
	if err := followable(r, trace.Moves()); err != nil {
		return nil, err
	}
	run := pushdownRun{machine: m, word: r.Word, accepted: trace.Verdict.Holds}
	cells := 0
	for c := range trace.Configurations() {
		cells += len(c.Stack)
		run.configurations = append(run.configurations, c)
		run.path = append(run.path, c.State)
		run.height = max(run.height, len(c.Stack))
	}
	if len(run.path) == 0 {
		return nil, errNoStart
	}
	return run, tooLarge("a run", cells, maxRunCells, "symbols on its stacks", acceptsAdvice)
}

// symbol returns what configuration i has at a level of its stack, counted from the bottom, or else ε.
func (r pushdownRun) symbol(i, level int) string {
	stack := r.configurations[i].Stack
	if level >= len(stack) {
		return fsm.Epsilon
	}
	return stack[len(stack)-1-level]
}

func (r pushdownRun) build(ctx context.Context, k *kit) (*body.Body, error) {
	b, err := r.path.body(ctx, k, r.machine)
	if err != nil {
		return nil, err
	}
	s := stackSetter{pushdownRun: r, kit: k, names: k.names(r.machine.Graph())}
	s.setter = newCellSetter(k.Style, s.texts(r.machine.StackAlphabet()))
	if k.Steps {
		s.setChangingStack(s.setInput())
	} else {
		s.setAllStacks(b.TextWidth(stacksWidth))
	}
	s.parts.addTo(b, k.Style, s.plainCells())
	end := b.Below(0)
	// The arrows between the stacks spell the word only if the run reads all of it.
	if r.configurations[r.path.last()].Read < len(r.word) && !k.Steps {
		addRemark(b, k, k.Words.Say(phrase.InputIs, k.notation.Sequence(r.word)))
	}
	b.Narrate(s.story())
	conclude(b, k.From(r.path.last()), s.conclusion()...)
	askAbout(b, k, k.notation.Sequence(r.word), end)
	return b, nil
}

// stacksWidth is the room in points for a row of stacks: about ten, and the width of a page's text.
const stacksWidth = 410

// stackSetter draws the stacks of a run.
type stackSetter struct {
	pushdownRun
	kit    *kit
	names  depict.Names
	setter cellSetter
	parts  parts
}

func (s *stackSetter) texts(symbols []string) []typeset.Text {
	var texts []typeset.Text
	for _, symbol := range symbols {
		texts = append(texts, s.kit.notation.Symbol(symbol))
	}
	return texts
}

// level returns a cell of the stack whose floor begins at a point.
func (s *stackSetter) level(floor geom.Point, level int) geom.Rect {
	return s.setter.box(floor, 0, -1-level)
}

// setWell draws the floor and the walls of a stack with room for so many symbols.
func (s *stackSetter) setWell(l *scene.Layer, floor geom.Point, height int) {
	const rim = 4
	up := geom.Pt(0, -cellHeight*float64(height)-rim)
	right := floor.Add(geom.Pt(s.setter.width, 0))
	addShape(l, body.Stroke(s.kit.Theme.Line(), floor.Add(up), floor, right, right.Add(up)), always)
}

func (s *stackSetter) setSymbol(l *scene.Layer, symbol string, box geom.Rect, when scene.Frames) {
	s.setter.outline(l, box, when)
	s.setter.write(l, s.kit.notation.Symbol(symbol), box, when)
}

// setInput draws the word with the head under its next symbol, and returns the lower right corner of its room.
func (s *stackSetter) setInput() geom.Point {
	var corner geom.Point
	symbols := s.texts(s.word)
	tape := newCellSetter(s.kit.Style, symbols)
	for column, symbol := range symbols {
		tape.outline(&s.parts.given, tape.box(corner, column, 0), always)
		tape.write(&s.parts.given, symbol, tape.box(corner, column, 0), always)
	}
	read := scene.Look{Name: "read", Fill: s.kit.Theme.Faint}
	for frame, c := range s.configurations {
		box := tape.box(corner, c.Read, 0)
		when := body.Only(frame, len(s.path))
		tape.head(&s.parts.answer, geom.Pt(box.Center().X, box.Max.Y), s.names.Texts[c.State], when)
		if c.Read > 0 {
			done := geom.Rect{Min: corner, Max: geom.Pt(box.Min.X, box.Max.Y)}
			addShape(&s.parts.lights, body.Rectangle(read, done), when)
		}
	}
	room := s.parts.given.Bounds().Union(s.parts.answer.Bounds())
	return room.Max
}

// setChangingStack draws one stack right of a point, and lights what each move has pushed.
func (s *stackSetter) setChangingStack(beside geom.Point) {
	const gap = 24
	height := max(1, s.height)
	// A high stack is centred on the input.
	floor := geom.Pt(beside.X+gap, max(beside.Y, (beside.Y+cellHeight*float64(height))/2))
	s.setWell(&s.parts.given, floor, height)
	for level := range s.height {
		symbolAt := func(frame int) string { return s.symbol(frame, level) }
		spans(len(s.path), symbolAt, func(symbol string, when scene.Frames) {
			if symbol != fsm.Epsilon {
				s.setSymbol(&s.parts.answer, symbol, s.level(floor, level), when)
			}
		})
	}
	rules := s.machine.Rules()
	fresh := scene.Look{Name: "fresh", Fill: s.kit.Theme.ActiveFill}
	for i, c := range s.configurations[1:] {
		for level := len(c.Stack) - len(rules[c.Rule].Push); level < len(c.Stack); level++ {
			addShape(&s.parts.lights, body.Rectangle(fresh, s.level(floor, level)), body.Only(i+1, len(s.path)))
		}
	}
}

// setAllStacks draws each stack over its state, with arrows for what is read between them. It wraps at a width.
func (s *stackSetter) setAllStacks(width float64) {
	const shortestArrow, labelOverhang, arrowGap, rowGap = 18, 8, 2, 32
	var reads []typeset.Text
	for i := 1; i < len(s.path); i++ {
		reads = append(reads, s.kit.notation.Sequence(s.word[s.configurations[i-1].Read:s.configurations[i].Read]))
	}
	columnWidth := max(s.setter.width, widest(s.kit.Style, s.names.Of(s.path)))
	arrowLength := max(shortestArrow, widest(s.kit.Style, reads)+labelOverhang)
	pitch := columnWidth + arrowLength + 2*arrowGap
	fitting := max(1, int(width/pitch))
	rows := (len(s.path) + fitting - 1) / fitting
	perRow := (len(s.path) + rows - 1) / rows

	var floorY float64
	for first := 0; first < len(s.path); first += perRow {
		row := s.configurations[first:min(first+perRow, len(s.path))]
		height := 1
		for _, c := range row {
			height = max(height, len(c.Stack))
		}
		floorY += cellHeight*float64(height) + rowGap
		for column := range row {
			middle := geom.Pt(float64(column)*pitch, floorY)
			s.setConfiguration(first+column, middle, height)
			if first+column > 0 {
				tip := middle.Add(geom.Pt(-columnWidth/2-arrowGap, stateDrop-baselineDrop))
				s.setArrow(reads[first+column-1], tip, arrowLength)
			}
		}
	}
}

// stateDrop is how far in points the baseline of a state's name lies under the floor of its stack.
const stateDrop = 15

// setConfiguration draws stack i and its state, from the middle of its floor.
func (s *stackSetter) setConfiguration(i int, middle geom.Point, height int) {
	_, l := s.parts.ink(i)
	floor := middle.Sub(geom.Pt(s.setter.width/2, 0))
	stack := s.configurations[i].Stack
	s.setWell(l, floor, len(stack))
	for level := range stack {
		s.setSymbol(l, s.symbol(i, level), s.level(floor, level), always)
	}
	name := middle.Add(geom.Pt(0, stateDrop))
	addText(l, s.kit.Text(s.names.Texts[s.path[i]], name, scene.Center), always)
	if i > 0 {
		s.setWell(&s.parts.sheet, floor, height)
		s.parts.blank(s.kit.Style, name, s.setter.width)
	}
}

func (s *stackSetter) setArrow(label typeset.Text, tip geom.Point, length float64) {
	const labelRise, labelShift = 4.7, 1.5
	arrow := body.Stroke(s.kit.Theme.Line(), tip.Sub(geom.Pt(length, 0)), tip)
	arrow.Arrow = true
	addShape(&s.parts.given, arrow, always)
	// What each move reads would give the run away.
	addText(&s.parts.answer, s.kit.Text(label, tip.Sub(geom.Pt(length/2+labelShift, labelRise)), scene.Center), always)
}

// plainCells has a row for each configuration: the state, the rest of the word, and the stack.
func (s *stackSetter) plainCells() [][]string {
	var rows [][]string
	for _, c := range s.configurations {
		rest := s.kit.notation.Sequence(s.word[c.Read:])
		stack := s.kit.notation.Sequence(c.Stack)
		rows = append(rows, []string{s.names.Texts[c.State].String(), rest.String(), stack.String()})
	}
	return rows
}

func (s *stackSetter) story() []typeset.Text {
	n := s.kit.notation
	rules := s.machine.Rules()
	story := []typeset.Text{s.kit.Words.Say(phrase.StartIn, s.names.Texts[s.path[0]])}
	for _, c := range s.configurations[1:] {
		r := rules[c.Rule]
		line := s.kit.Words.Say(phrase.ReadPopPushAndGo,
			n.Sequence(r.Read), n.Sequence(r.Pop), n.Sequence(r.Push), s.names.Texts[r.To])
		story = append(story, line)
	}
	return story
}

func (s *stackSetter) conclusion() []typeset.Text {
	words := s.kit.Words
	word := s.kit.notation.Sequence(s.word)
	switch {
	case s.accepted:
		return []typeset.Text{words.Say(phrase.Accepted, word)}
	case s.configurations[s.path.last()].Read < len(s.word):
		return []typeset.Text{words.Say(phrase.Rejected, word), words.Say(phrase.NoRunReads)}
	case s.machine.Acceptance() == pushdown.ByEmptyStack:
		return []typeset.Text{words.Say(phrase.Rejected, word), words.Say(phrase.NoRunEmptiesStack)}
	}
	return []typeset.Text{words.Say(phrase.Rejected, word), words.Say(phrase.NoRunEndsInFinal)}
}
