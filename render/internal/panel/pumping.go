package panel

import (
	"cmp"
	"context"
	"slices"

	"fsmfig/fsm"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// pumping is a diagram over an accepting run, with the run's three parts in three colours.
type pumping struct {
	subject depict.Subject
	parts   [3][]fsm.Transition
}

// The parts of a pumped run, each of which has a frame.
const (
	partX = iota
	partY
	partZ
)

var partLetters = [...]string{partX: "x", partY: "y", partZ: "z"}

func preparePumping(ctx context.Context, r Request) (content, error) {
	const what, advice = "a run", "use a shorter word: one with as many symbols as there are states is enough"
	a := r.Subject.Graph()
	err := cmp.Or(
		drawable(a),
		tooLarge(what, len(r.Word), maxRunSymbols, "symbols", advice),
		tooLarge(what, a.NumStates(), maxRunStates, "states", smallerAdvice),
	)
	if err != nil {
		return nil, err
	}
	split, err := fsm.Pump(ctx, a, r.Word)
	if err != nil {
		return nil, err
	}
	const mostMoves = 2 * maxRunSymbols
	moves := len(split.X) + len(split.Y) + len(split.Z)
	p := pumping{subject: r.Subject, parts: [...][]fsm.Transition{split.X, split.Y, split.Z}}
	return p, tooLarge(what, moves, mostMoves, "moves", "use a shorter word, or remove_epsilon(…)")
}

func (p pumping) moves() []fsm.Transition { return slices.Concat(p.parts[:]...) }

// repeated is the state where the loop begins and ends.
func (p pumping) repeated() fsm.State { return p.parts[partY][0].From }

func (p pumping) build(ctx context.Context, k *kit) (*body.Body, error) {
	var film depict.Film
	if !k.Exercise {
		film = p.lighting(k.Style)
	}
	b, err := diagramBody(ctx, k, p.subject, film)
	if err != nil {
		return nil, err
	}
	names := k.names(p.subject.Graph())
	p.addRun(b, k, names)
	b.Narrate(p.story(k, names))
	b.Say(p.conclusion(k), k.From(partZ))
	return b, nil
}

// lighting colours the parts' edges. One that z shares with x or y keeps the earlier colour, unless z has a frame.
func (p pumping) lighting(style body.Style) depict.Film {
	frames := 1
	if style.Steps {
		frames = len(p.parts)
	}
	edge := func(frame int, e depict.Edge, usual scene.Look) scene.Look {
		order := []int{partY, partX, partZ}
		if style.Steps {
			order = []int{partZ, partY, partX}[partZ-frame:]
		}
		along := func(move fsm.Transition) bool { return !e.Entry && move.From == e.From && move.To == e.To }
		for _, part := range order {
			if slices.ContainsFunc(p.parts[part], along) {
				return style.Theme.Part(part)
			}
		}
		return usual
	}
	state := func(frame int, s fsm.State, usual scene.Look) scene.Look {
		if s != p.repeated() || style.Steps && frame < partY {
			return usual
		}
		look := style.Theme.Lit(usual)
		look.Name = ""
		look.Line = style.Theme.Part(partY).Line
		return look
	}
	return depict.Film{Frames: frames, State: state, Edge: edge}
}

// addRun writes the word over arrows between the states, and braces each part.
func (p pumping) addRun(b *body.Body, k *kit, names depict.Names) {
	const leading = 50 // leaves room for the braces
	c := newChain(b, k.Style)
	link := func(s fsm.State, part int) scene.Text {
		text := k.Text(names.Texts[s], geom.Point{}, scene.Left)
		text.Frames = k.From(part)
		return text
	}
	c.addLink(link(p.moves()[0].From, partX))
	braces := &scene.Layer{}
	for part, moves := range p.parts {
		look := k.Theme.Part(part)
		var spans []geom.Rect // of the part's arrows, on each line
		for _, move := range moves {
			target := link(move.To, part)
			line := c.at.Y
			c.addArrow(k.notation.Symbol(move.Symbol), target.Width)
			if c.at.Y != line {
				c.dropLine(leading - chainLeading)
			}
			spans = extended(spans, geom.Bounds(c.arrows.Shapes[len(c.arrows.Shapes)-1].Curve...))
			if !k.Exercise {
				c.recolorArrow(look, k.From(part))
			}
			c.addLink(target)
		}
		for _, span := range spans {
			addBrace(braces, k.Style, span, part)
		}
	}
	c.addTo(b)
	braces.Offset = c.arrows.Offset
	b.Add(braces, body.Answer)
}

// dropLine lowers the line that the last arrow has begun.
func (c *chain) dropLine(distance float64) {
	down := geom.Pt(0, distance)
	arrow := &c.arrows.Shapes[len(c.arrows.Shapes)-1]
	arrow.Curve = arrow.Curve.Map(down.Add)
	c.arrows.Texts[len(c.arrows.Texts)-1].At.Y += distance
	c.at.Y += distance
}

// recolorArrow gives the last arrow and its label the colour of a look. Before that they stay plain.
func (c *chain) recolorArrow(look scene.Look, when scene.Frames) {
	arrow := &c.arrows.Shapes[len(c.arrows.Shapes)-1]
	label := &c.arrows.Texts[len(c.arrows.Texts)-1]
	plainArrow := *arrow
	plainLabel := *label
	arrow.Line = look.Line
	arrow.Frames = when
	label.Color = look.Text
	label.Frames = when
	if when.From > 0 {
		addShape(&c.arrows, plainArrow, scene.Frames{Until: when.From})
		addText(&c.arrows, plainLabel, scene.Frames{Until: when.From})
	}
}

// extended adds an arrow to the last of the spans, or begins one if it is on a new line.
func extended(spans []geom.Rect, arrow geom.Rect) []geom.Rect {
	last := len(spans) - 1
	if last < 0 || spans[last].Min.Y != arrow.Min.Y {
		return append(spans, arrow)
	}
	spans[last] = spans[last].Union(arrow)
	return spans
}

// addBrace brackets a span of arrows from beneath, over the letter of its part.
func addBrace(l *scene.Layer, style body.Style, span geom.Rect, part int) {
	const drop, tick, letterDrop, overhang, width = 8, 3.5, 10, 1, 0.9
	look := style.Theme.Part(part)
	look.Name += " brace"
	look.Width = width
	box := geom.Box(span.Min.X-overhang, span.Max.Y+drop, span.Size().X+2*overhang, tick)
	brace := body.Stroke(look, box.Min, geom.Pt(box.Min.X, box.Max.Y), box.Max, geom.Pt(box.Max.X, box.Min.Y))
	addShape(l, brace, style.From(part))
	letter := style.Text(typeset.Math(partLetters[part]), geom.Pt(box.Center().X, box.Max.Y+letterDrop), scene.Center)
	letter.Color = look.Text
	addText(l, letter, style.From(part))
}

// equation sets a part as x = ab.
func (p pumping) equation(k *kit, part int) typeset.Text {
	var w fsm.Word
	for _, move := range p.parts[part] {
		if move.Symbol != fsm.Epsilon {
			w = append(w, move.Symbol)
		}
	}
	word := k.notation.Word(p.subject.Graph(), w)
	return typeset.Join(typeset.Math(partLetters[part]+"=").Spelt(partLetters[part]+" = "), word)
}

// story has a line for each part.
func (p pumping) story(k *kit, names depict.Names) []typeset.Text {
	moves := p.moves()
	repeated := names.Texts[p.repeated()]
	return []typeset.Text{
		k.Words.Say(phrase.LeadsToLoop, p.equation(k, partX), repeated),
		k.Words.Say(phrase.LeadsBack, p.equation(k, partY), repeated),
		k.Words.Say(phrase.LeadsToFinal, p.equation(k, partZ), names.Texts[moves[len(moves)-1].To]),
	}
}

func (p pumping) conclusion(k *kit) typeset.Text {
	return k.Words.Say(phrase.Pumps,
		p.equation(k, partX), p.equation(k, partY), p.equation(k, partZ),
		typeset.Math("xy^iz").Spelt("xyⁱz"), typeset.Math(`i\geq 0`).Spelt("i ≥ 0"))
}
