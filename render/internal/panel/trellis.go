package panel

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/route"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// trellis shows all runs on a word, as states against positions.
type trellis struct {
	reading
}

func prepareTrellis(_ context.Context, r Request) (content, error) {
	a := r.Subject.Graph()
	err := cmp.Or(
		tooLarge("a trellis", a.NumStates(), maxRows, "states", smallerAdvice),
		tooLarge("a trellis", len(r.Word), maxRunSymbols, "symbols", acceptsAdvice),
	)
	if err != nil {
		return nil, err
	}
	return trellis{newReading(a, r.Word)}, nil
}

// Sizes of a trellis, in points.
const (
	trellisRow    = 8 * geom.Millimetre
	trellisColumn = 12 * geom.Millimetre
	reachedRadius = 3
	placeRadius   = 1.1
)

// lattice is the places of a trellis. Its value is the distance between positions.
type lattice float64

func (l lattice) dot(at int, s fsm.State, radius float64) geom.Stadium {
	return geom.Stadium{Center: geom.Pt(float64(at)*float64(l), float64(s)*trellisRow), Radius: radius}
}

func (t trellis) build(_ context.Context, k *kit) (*body.Body, error) {
	names := k.tableNames(t.automaton)
	places := t.lattice(k, names)
	b := k.NewBody(k.Words.Plain(phrase.Trellis))
	b.Add(t.frame(k, places, names), body.Given)
	b.Add(t.paths(k.Style, places), body.Answer)
	b.CenterAxis()
	b.Cells = t.cells(names, k.Exercise)
	b.Legend(names.Entries(), body.Given)
	b.Narrate(t.story(k, names))
	conclusion := t.verdict(k)
	if whole, accepting, ok := t.trace.Count(); ok {
		conclusion = typeset.Join(conclusion, typeset.Literal(" "), runCounts(k.Words, whole, accepting))
	}
	b.Say(conclusion, k.From(t.end()))
	return b, nil
}

// lattice spaces the positions by the widest symbol. They move closer than usual to fit the room.
func (t trellis) lattice(k *kit, names depict.Names) lattice {
	const symbolRoom, narrowest = 10, 6 * geom.Millimetre
	step := trellisColumn
	if k.Room > 0 && t.end() > 0 {
		margin := -t.frame(k, 0, names).Bounds().Min.X + reachedRadius + 1
		step = max(narrowest, min(step, (k.Room-margin)/float64(t.end())))
	}
	for _, symbol := range t.word {
		step = max(step, k.Setter.Set(scene.FontSize, k.notation.Symbol(symbol)).Width+symbolRoom)
	}
	return lattice(step)
}

// runCounts says how many runs read the whole word, and how many of them accept.
func runCounts(words phrase.Book, whole, accepting *big.Int) typeset.Text {
	isOne := func(n *big.Int) bool { return n.BitLen() == 1 }
	all := typeset.Literal(whole.String())
	switch {
	case whole.Sign() == 0:
		return words.Say(phrase.NoRunReads)
	case isOne(whole):
		return words.Say(phrase.OneRunReads)
	case accepting.Sign() == 0:
		return words.Say(phrase.NoRunAccepts, all)
	case isOne(accepting):
		return words.Say(phrase.OneRunAccepts, all)
	}
	return words.Say(phrase.RunsAccept, all, typeset.Literal(accepting.String()))
}

// frame draws the names, the word and a faint dot for every place.
func (t trellis) frame(k *kit, places lattice, names depict.Names) *scene.Layer {
	const wordRise = 12
	l := &scene.Layer{}
	for i, symbol := range t.word {
		at := geom.Pt((float64(i)+0.5)*float64(places), -wordRise)
		l.Texts = append(l.Texts, k.Text(k.notation.Symbol(symbol), at, scene.Center))
	}
	look := scene.Look{Name: "place", Fill: k.Theme.Faint}
	for s := range t.automaton.States() {
		t.addName(l, k, s, names.Texts[s], places.dot(0, s, 0).Center)
		for at := range t.trace.Active {
			l.Shapes = append(l.Shapes, body.Disc(look, places.dot(at, s, placeRadius)))
		}
	}
	return l
}

// addName sets a state's name, with its tint and mark, left of its first place.
func (t trellis) addName(l *scene.Layer, k *kit, s fsm.State, name typeset.Text, first geom.Point) {
	const gap, baselineDrop, markGap = 14, 3, 4
	const tintPad, tintRise, tintHeight = 3, 11, 16
	text := k.Text(name, first.Add(geom.Pt(-gap, baselineDrop)), scene.Right)
	if fill := k.palette.Fill(t.automaton, s); !fill.None() {
		box := geom.Box(text.At.X-text.Width-tintPad, text.At.Y-tintRise, text.Width+2*tintPad, tintHeight)
		l.Shapes = append(l.Shapes, body.Rectangle(scene.Look{Fill: fill}, box))
	}
	l.Texts = append(l.Texts, text)
	if mark := markOf(t.automaton, s); mark != (body.Mark{}) {
		l.Texts = append(l.Texts, k.Text(mark.Text(), text.At.Sub(geom.Pt(text.Width+markGap, 0)), scene.Right))
	}
}

// trails collects the shapes of runs. Those of accepting runs stand out once the word is read.
type trails struct {
	style           body.Style
	end             int
	usual, accented []scene.Shape
}

// add adds a shape that shows from a position on. If it is on an accepting run, it takes the look won at the end.
func (t *trails) add(shape scene.Shape, at int, wins bool, won scene.Look) {
	shape.Frames = t.style.From(at)
	if !wins {
		t.usual = append(t.usual, shape)
		return
	}
	if t.style.Steps && at < t.end {
		shape.Until = t.end
		t.usual = append(t.usual, shape)
	}
	shape.Frames = t.style.From(t.end)
	shape.Look = won
	t.accented = append(t.accented, shape)
}

// paths draws every move that some run makes, and every state that it reaches.
func (t trellis) paths(style body.Style, places lattice) *scene.Layer {
	colors := style.Theme
	reached := scene.Look{Name: "reached", Fill: colors.Paper, Line: colors.Muted, Width: scene.LineWidth}
	onTheWay := scene.Look{Name: "on the way", Fill: colors.Active, Line: colors.Active, Width: scene.LineWidth}
	all := &trails{style: style, end: t.end()}
	for at, moves := range t.trace.Moves {
		for _, m := range moves {
			t.addMove(all, places, at, m)
		}
		for _, s := range t.trace.Active[at] {
			all.add(body.Disc(reached, places.dot(at, s, reachedRadius)), at, t.trace.Wins(at, s), onTheWay)
		}
	}
	return &scene.Layer{Shapes: slices.Concat(all.usual, all.accented)}
}

// addMove draws a move that arrives at a position. One on ε is a dashed arc within the position.
func (t trellis) addMove(all *trails, places lattice, at int, m fsm.Transition) {
	const usualWidth, acceptingWidth, silentBend, clearance = 0.5, 1.3, 30, reachedRadius + 1
	look := scene.Look{Name: "move", Line: all.style.Theme.Muted, Width: usualWidth}
	won := scene.Look{Name: "accepting move", Line: all.style.Theme.Active, Width: acceptingWidth}
	to := places.dot(at, m.To, clearance)
	var curve geom.Curve
	switch {
	case m.Symbol != fsm.Epsilon:
		curve = route.Arc(places.dot(at-1, m.From, clearance), to, 0).Curve
	case m.From == m.To:
		return
	default:
		curve = route.Arc(places.dot(at, m.From, clearance), to, silentBend).Curve
		look.Name = "silent move"
		look.Dash = scene.Dashed
		won.Name = "accepting silent move"
		won.Dash = scene.Dashed
	}
	all.add(scene.Shape{Look: look, Curve: curve, Arrow: true}, at, t.trace.Wins(at, m.To), won)
}

// cells has ● where an accepting run passes, and ○ where only others do.
func (t trellis) cells(names depict.Names, blank bool) [][]string {
	cells := [][]string{append([]string{"", ""}, t.word...)}
	for s := range t.automaton.States() {
		row := []string{names.Texts[s].String()}
		for at, active := range t.trace.Active {
			switch {
			case blank || !slices.Contains(active, s):
				row = append(row, "")
			case t.trace.Wins(at, s):
				row = append(row, "●")
			default:
				row = append(row, "○")
			}
		}
		cells = append(cells, row)
	}
	return cells
}
