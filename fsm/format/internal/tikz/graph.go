package tikz

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// graph is a drawing taken as states and edges.
type graph struct {
	drawing
	*doubts
	states []*state
	edges  []*edge
	// stateOf has the nodes that are states, and those that are a part of one, such as a second ring.
	stateOf map[*node]*state
	// used has the other nodes that have been accounted for.
	used map[*node]bool
	// notes are the texts that belong to nothing.
	notes []*node
}

type state struct {
	*node
	label, output    text
	isStart, isFinal bool
	hasOutput        bool
	arrowSide        string
	exit             text
	hasExit          bool
}

type edge struct {
	*stroke
	source, target *state
	label          text
	// isReversed says that it runs against the direction in which its stroke is written.
	isReversed   bool
	isFromLegend bool
}

func newGraph(p part, d *doubts) *graph {
	g := &graph{drawing: p.drawing, doubts: d, stateOf: map[*node]*state{}, used: map[*node]bool{}}
	g.joinStrokes()
	g.findStates()
	if len(g.states) == 0 {
		return g
	}
	g.fillStates()
	g.findArrows()
	g.guessMarks()
	g.collectNotes()
	g.unwrapFont()
	if g.isOurs {
		g.spellOutAliases(p.legend)
	}
	return g
}

func (g *graph) addState(n *node) {
	s := &state{node: n, isStart: n.isInitial, isFinal: n.isAccepting || n.isDouble, arrowSide: n.startSide}
	s.label = n.text
	if i := slices.IndexFunc(n.text, func(s sign) bool { return s.is(partBreak) }); i >= 0 {
		s.label = n.text[:i].trimmed()
		s.output = n.text[i+1:].trimmed()
		s.hasOutput = true
	}
	g.states = append(g.states, s)
	g.stateOf[n] = s
}

// smallestRing is the radius below which a circle that a path draws is a dot.
const smallestRing = 0.12

// findStates takes the nodes that are called states, the rings, and whatever else labelled arrows join.
func (g *graph) findStates() {
	uses := g.nodeUses()
	hasCalledStates := slices.ContainsFunc(g.nodes, func(n *node) bool { return n.isState })
	for _, n := range g.nodes {
		use := uses[n]
		isCalled := n.isState || n.isInitial || n.isAccepting
		isRing := n.shape == round && (n.isDrawn || n.isFilled) && !n.isBare
		isBareRing := n.shape == round && n.isBare && n.isDrawn && n.radius() >= smallestRing
		isPhantom := n.isState && !n.isInitial && !n.isAccepting && !n.isVisible()
		switch {
		case n.carrier != nil || n.fitted != nil || n.shape == pointShape && !isCalled:
		case g.isOurs && !n.isState:
		case isPhantom && !use.isLabelled && !g.isOurs:
		case use.isOnlyTail() && n.isStartMarker() && !n.isInitial && !g.isOurs:
		case isCalled, isBareRing:
			g.addState(n)
		case isRing && (use.ends > 0 || !hasCalledStates && n.radius() >= smallestRing):
			g.addState(n)
		case n.isVisible() && (use.isLabelled || use.isPassed() || n.isBoxedEnd(use)):
			g.addState(n)
		case use.isLabelled && (use.isPassed() || n.unknownStyles != nil):
			g.addState(n)
		}
	}
	g.mergeRings()
	g.findFittedRings()
}

// use is how strokes meet a node.
type use struct {
	ends, tails int
	isLabelled  bool
}

func (u use) isOnlyTail() bool { return u.ends > 0 && u.ends == u.tails && !u.isLabelled }

// isPassed reports whether lines both arrive and leave.
func (u use) isPassed() bool { return u.tails > 0 && u.ends > u.tails }

func (n *node) isBoxedEnd(u use) bool { return n.isDrawn && u.ends > 0 && len(n.text) > 0 }

func (g *graph) nodeUses() map[*node]use {
	uses := map[*node]use{}
	for _, line := range g.strokes {
		tail := line.from
		head := line.to
		if line.isBackward() {
			tail, head = head, tail
		}
		isLabelled := len(line.labels) > 0 && tail.isNode() && head.isNode() && !isStartWord(line.labels[0].text)
		for i, n := range []*node{tail.node, head.node} {
			u := uses[n]
			u.ends++
			if i == 0 {
				u.tails++
			}
			u.isLabelled = u.isLabelled || isLabelled
			uses[n] = u
		}
	}
	return uses
}

func (line *stroke) isBackward() bool { return line.heads == heads{atStart: true} }

var startWords = file.SetOf(strings.Fields(`start init initial begin in inicio início inizio début debut anfang
	начало старт 开始 開始 시작 početak`))

func isStartWord(t text) bool { return startWords[strings.ToLower(strings.Trim(t.plain(), " :."))] }

// isStartMarker reports whether the node looks like the tail of a start arrow: nothing, a word, or a dot.
func (n *node) isStartMarker() bool {
	const largestDot = 0.25
	isDot := n.isFilled && len(n.text) == 0 && !n.isState && n.radius() < largestDot
	isBareText := !n.isDrawn && !n.isFilled
	return !n.isVisible() || isDot || isBareText && isStartWord(n.text)
}

const ringWarning = "this ring round %s is read as marking it final"

// findFittedRings takes a solid circle that is fitted round one state for its second ring.
func (g *graph) findFittedRings() {
	for _, n := range g.nodes {
		isSolidCircle := n.shape == round && n.isDrawn && n.dash == ""
		if len(n.fitted) != 1 || !isSolidCircle || g.stateOf[n.fitted[0]] == nil {
			continue
		}
		s := g.stateOf[n.fitted[0]]
		s.isFinal = true
		g.stateOf[n] = s
		g.used[n] = true
		g.add(n.at, ringWarning, s.title())
	}
}

// mergeRings makes one state of those with one centre, and drops a ring that is drawn round other states.
func (g *graph) mergeRings() {
	var kept []*state
	for _, s := range g.states {
		i := slices.IndexFunc(kept, func(other *state) bool { return other.isConcentricWith(s) })
		if i < 0 || g.isOurs {
			kept = append(kept, s)
			continue
		}
		first := kept[i]
		isSecondRing := math.Abs(first.radius()-s.radius()) > hair && first.isDrawn && s.isDrawn
		if isSecondRing && first.isBare != s.isBare {
			g.add(s.at, ringWarning, first.title())
		}
		first.isFinal = first.isFinal || s.isFinal || isSecondRing
		first.isStart = first.isStart || s.isStart
		if len(first.label) == 0 {
			first.label = s.label
		}
		g.stateOf[s.node] = first
		if s.radius() > first.radius() {
			first.half = s.half
		}
	}
	g.states = nil
	for _, s := range kept {
		isAround := func(other *state) bool { return other != s && s.gapTo(other.centre) < -other.radius() }
		if s.isBare && slices.ContainsFunc(kept, isAround) {
			delete(g.stateOf, s.node)
		} else {
			g.states = append(g.states, s)
		}
	}
}

func (s *state) isConcentricWith(other *state) bool {
	const slack = 0.06
	isOneText := len(s.label) == 0 || len(other.label) == 0 || s.label.plain() == other.label.plain()
	return s.isPlaced && other.isPlaced && distance(s.centre, other.centre) < slack && isOneText
}

// freeTexts returns the nodes with text that nothing has claimed.
func (g *graph) freeTexts() []*node {
	return slices.DeleteFunc(slices.Clone(g.nodes), func(n *node) bool {
		isClaimed := n.carrier != nil || n.fitted != nil || g.stateOf[n] != nil || g.used[n]
		return len(n.text) == 0 || isClaimed
	})
}

// fillStates gives a state with no text of its own the text that is set within it.
func (g *graph) fillStates() {
	const leastDepth = 0.25 // in radii, as a text at the rim belongs to an edge
	for _, n := range g.freeTexts() {
		i := slices.IndexFunc(g.states, func(s *state) bool {
			return s.isPlaced && n.isPlaced && s.gapTo(n.centre) < -leastDepth*s.radius()
		})
		if i < 0 {
			continue
		}
		switch s := g.states[i]; {
		case len(s.label) == 0:
			s.label = n.text
		case s.label.plain() == n.text.plain():
		case len(s.text) == 0 && !s.hasOutput && g.isOurs:
			s.output = n.text
			s.hasOutput = true
		default:
			continue
		}
		g.stateOf[n] = g.states[i]
	}
}

// stateAt returns the state at which a line ends: the one that is named, or else one that it touches.
func (g *graph) stateAt(end spot, tip point, trim float64) *state {
	if s := g.stateOf[end.node]; s != nil || end.isNode() && end.node.isVisible() || !end.isKnown {
		return s
	}
	const leastReach = 0.2 // as ends that are placed by eye miss a little
	reach := leastReach + trim/2
	var nearest *state
	for _, s := range g.states {
		if gap := s.gapTo(tip); gap < reach && s.isPlaced {
			nearest = s
			reach = gap
		}
	}
	return nearest
}

var (
	finalStyle = file.Pattern(`(?i)^(?:.*[ _-])?(?:final|accept|acc$|acepta|aceita|endzustand)|(?:final|accept)\w*$`)
	startStyle = file.Pattern(`(?i)^(?:start|init|inicial)`)
	notStyle   = file.Pattern(`(?i)non|not|un|reject`)
)

// guessMarks goes by the names of styles, where nothing else marks the start or the final states.
func (g *graph) guessMarks() {
	hasStart := slices.ContainsFunc(g.states, func(s *state) bool { return s.isStart })
	hasFinal := slices.ContainsFunc(g.states, func(s *state) bool { return s.isFinal })
	for _, s := range g.states {
		for _, name := range s.ownStyles {
			isUnknown := slices.Contains(s.unknownStyles, name)
			switch {
			case (isUnknown || !hasFinal) && finalStyle().MatchString(name) && !notStyle().MatchString(name):
				s.isFinal = true
				g.addOnce(s.at, "the style %.40q is taken to mark final states, by its name", name)
			case (isUnknown || !hasStart) && startStyle().MatchString(name):
				s.isStart = true
				g.addOnce(s.at, "the style %.40q is taken to mark the start, by its name", name)
			case isUnknown:
				g.addOnce(s.at, "the style %.40q is not defined, and may mark start or final states; %s",
					name, macrosAdvice)
			}
		}
	}
}

// collectNotes keeps the texts that are left, and names the nodes that may have been meant as states.
func (g *graph) collectNotes() {
	for _, n := range g.nodes {
		isLeft := n.carrier == nil && n.fitted == nil && g.stateOf[n] == nil && !g.used[n]
		if !isLeft {
			continue
		}
		if len(n.text) > 0 {
			g.notes = append(g.notes, n)
		}
		if len(n.text) > 0 && len(g.notes) == mostNotes+1 {
			g.add(n.at, "the free texts from here on are left out, past the limit of %d", mostNotes)
		}
		switch {
		case g.isOurs:
		case n.text.isEllipsis():
			g.add(n.at, "these dots may stand for states or edges, and are read as a note")
		case !n.isBare && (n.isDrawn || n.unknownStyles != nil) && n.shape != pointShape:
			g.add(n.at, "the node %s has no arrows, and is not read as a state", n.title())
		case len(n.text) > 0 && g.isBesideEdge(n):
			g.add(n.at, "%s stands beside an edge, and is read as a note, not as its label", n.title())
		}
	}
}

// unwrapFont takes an undefined command for a choice of font, if every label begins with it.
func (g *graph) unwrapFont() {
	var first *edge
	font := ""
	for _, e := range g.edges {
		for _, item := range e.label.lines() {
			isBare := item[0].base == item[0].undefined
			hasArgument := item[0].argument != nil || isBare && len(item) > 1 && item[1].isAlphanumeric()
			switch {
			case item[0].is("εϵλ") || epsilonMacro().MatchString(item[0].undefined):
			case !hasArgument || first != nil && item[0].undefined != font:
				return
			case first == nil:
				first = e
				font = item[0].undefined
			}
		}
	}
	if first == nil {
		return
	}
	g.add(first.at, "%.40s is not defined, and is taken to choose the font of a symbol; %s", font, macrosAdvice)
	for _, e := range g.edges {
		var unwrapped text
		for _, s := range e.label {
			if s.undefined == font && s.scripts == "" {
				unwrapped = append(unwrapped, s.argument...)
			} else {
				unwrapped = append(unwrapped, s)
			}
		}
		e.label = unwrapped
	}
}

// isMachine reports whether the picture is one of an automaton, and not some other graph.
func (g *graph) isMachine() bool {
	var isCalled, hasStart, hasFinal, hasLoop, isRound bool
	for _, s := range g.states {
		isCalled = isCalled || s.isState
		hasStart = hasStart || s.isStart
		hasFinal = hasFinal || s.isFinal
		isRound = isRound || s.shape == round || s.unknownStyles != nil
		if s.isInitial || s.isState && s.isAccepting {
			return true
		}
	}
	labelled := 0
	isDirected := false
	for _, e := range g.edges {
		hasHead := e.heads != heads{} || e.unknownStyles != nil || g.unknownStyles != nil
		isDirected = isDirected || hasHead
		if len(e.label) > 0 && (hasHead || isCalled) {
			labelled++
			hasLoop = hasLoop || e.source == e.target
		}
	}
	if isCalled {
		return isDirected || hasLoop || hasStart || g.isOurs
	}
	isLabelled := labelled > 0 && 2*labelled >= len(g.edges)
	isSuggestive := isRound && (hasStart || hasLoop)
	return isLabelled && (hasFinal || isSuggestive)
}

// pieces returns the states in groups that edges join, in the order of their first states.
func (g *graph) pieces() [][]*state {
	leader := map[*state]*state{}
	find := func(s *state) *state {
		for leader[s] != nil {
			leader[s] = cmp.Or(leader[leader[s]], leader[s])
			s = leader[s]
		}
		return s
	}
	for _, e := range g.edges {
		from := find(e.source)
		if to := find(e.target); to != from {
			leader[to] = from
		}
	}
	var pieces [][]*state
	index := map[*state]int{}
	for _, s := range g.states {
		if _, seen := index[find(s)]; !seen {
			index[find(s)] = len(pieces)
			pieces = append(pieces, nil)
		}
		pieces[index[find(s)]] = append(pieces[index[find(s)]], s)
	}
	return pieces
}

// keepPiece leaves only the piece with a letter, or nothing if there is none.
func (g *graph) keepPiece(letter string) {
	var kept []*state
	for i, piece := range g.pieces() {
		if partLetters(i) == letter {
			kept = piece
		}
	}
	g.states = kept
	g.edges = slices.DeleteFunc(g.edges, func(e *edge) bool { return !slices.Contains(kept, e.source) })
	maps.DeleteFunc(g.stateOf, func(_ *node, s *state) bool { return !slices.Contains(kept, s) })
	g.notes = nil
}

// warnOfPieces points out states that no path joins to the others, as they may be another automaton.
func (g *graph) warnOfPieces(number int) {
	if pieces := g.pieces(); len(pieces) > 1 {
		const message = "it has %d parts that no edge joins, and they are read as one machine; " +
			`picture="%db" is the part that has %s`
		g.add(pieces[1][0].at, message, len(pieces), number, pieces[1][0].title())
	}
}

func (s *state) title() string {
	shown := *s.node
	shown.text = s.label
	return shown.title()
}
