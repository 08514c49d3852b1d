package render

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/dotsource"
	"fsmfig/internal/option"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/layout"
	"fsmfig/render/internal/route"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// The largest diagram. It takes a few seconds, and is long past legible.
const maxStates, maxEdges, maxTransitions = 3000, 20_000, 1_000_000

// view is an automaton measured and placed, but not yet coloured.
type view struct {
	automaton *fsm.Automaton
	states    []viewState
	index     map[fsm.State]int // into states, for those that are drawn
	edges     []viewEdge        // the start arrows, and then the transitions
	legend    []typeset.Text
	graph     layout.Graph
	*layout.Layout
}

type viewState struct {
	state   fsm.State
	label   typeset.Block
	options Options
}

type viewEdge struct {
	dotsource.Edge
	entry   bool
	label   typeset.Block
	options Options
}

type viewKey struct {
	automaton *fsm.Automaton
	options   string
}

func drawable(a *fsm.Automaton) error {
	const advice = "minimize it, or ask for its size with states(…)"
	err := cmp.Or(tooLarge("a diagram", a.NumStates(), maxStates, "states", advice), tooLarge("a diagram", a.NumTransitions(), maxTransitions, "transitions", advice))
	if err != nil || a.NumTransitions() <= maxEdges {
		return err
	}
	return tooLarge("a diagram", len(dotsource.Merge(a)), maxEdges, "edges", advice)
}

func (c *composer) view(a *fsm.Automaton, options Options) (*view, error) {
	key := viewKey{a, fmt.Sprint(options)}
	if v := c.views[key]; v != nil {
		return v, nil
	}
	v := &view{automaton: a, index: map[fsm.State]int{}}
	v.graph.Style, v.graph.Down = cmp.Or(options["layout"], "auto"), options["direction"] == "down"
	if err := c.measureStates(v, options); err != nil {
		return nil, err
	}
	if err := c.measureEdges(v, options); err != nil {
		return nil, err
	}
	c.views[key] = v
	return v, c.place(v)
}

// sinks marks the states that only lead to themselves, and accept nothing.
func sinks(a *fsm.Automaton) []bool {
	sink, leaves := make([]bool, a.NumStates()), make([]bool, a.NumStates())
	for t := range a.Transitions() {
		leaves[t.From] = leaves[t.From] || t.To != t.From
		sink[t.From] = !leaves[t.From] && !a.IsFinal(t.From) && !a.IsStart(t.From)
	}
	return sink
}

func (c *composer) measureStates(v *view, options Options) error {
	a, names := v.automaton, c.naming(v.automaton, options)
	sink := sinks(a)
	for s := range a.States() {
		if sink[s] && options["sink"] == "hide" {
			delete(names.legend, s)
			continue
		}
		own, err := checked(option.State, options, c.hints(a).States[s])
		if err != nil {
			return fmt.Errorf("state %s: %w", a.Name(s), err)
		}
		if options["names"] == "none" {
			names.names[s] = typeset.Text{}
		}
		v.index[s], v.states = len(v.states), append(v.states, viewState{s, c.setter.Set(scene.FontSize, names.names[s]), own})
		v.graph.Nodes = append(v.graph.Nodes, layout.Node{Final: a.IsFinal(s)})
	}
	v.legend = names.entries()
	v.size()
	return nil
}

// size gives the states one height. Names a little too wide for it enlarge
// all circles, and longer ones make stadiums.
func (v *view) size() {
	const usual, largest, bare = 13.5, 16.5, 9.5
	widest, circle := 0.0, make([]float64, len(v.states))
	for i, s := range v.states {
		if circle[i] = s.label.Width/2 + 3; v.graph.Nodes[i].Final {
			circle[i] += scene.RingGap
		}
		widest = max(widest, s.label.Width)
	}
	radius := usual
	if needed := slices.Max(append(circle, usual)); widest == 0 {
		radius = bare
	} else if needed <= largest {
		radius = math.Ceil(2*needed) / 2
	}
	v.graph.Radius = radius
	for i, s := range v.states {
		if width := s.label.Width; circle[i] > radius {
			if widest-width < 7 {
				width = widest // nearly equal sizes look like a mistake
			}
			v.graph.Nodes[i].Reach = math.Ceil(width/2 + 7 - radius)
		}
	}
}

var sideAngles = map[string]float64{"right": 0, "above": 90, "left": 180, "below": 270}

func (c *composer) measureEdges(v *view, options Options) error {
	a := v.automaton
	for _, s := range a.Start() {
		request := route.Edge{From: route.Entry, To: v.index[s]}
		request.Angle, request.Forced = sideAngles[v.states[request.To].options["arrow"]]
		v.edges, v.graph.Edges = append(v.edges, viewEdge{Edge: dotsource.Edge{To: s}, entry: true}), append(v.graph.Edges, request)
	}
	aliases := map[string]typeset.Block{}
	for _, e := range dotsource.Merge(a) {
		to, drawn := v.index[e.To]
		if !drawn {
			continue
		}
		own, err := checked(option.Edge, options, c.hints(a).Edges[[2]fsm.State{e.From, e.To}])
		if err != nil {
			return fmt.Errorf("the edge from %s to %s: %w", a.Name(e.From), a.Name(e.To), err)
		}
		label := c.edgeLabel(v, e.Symbols, aliases)
		request := route.Edge{From: v.index[e.From], To: to, Label: label.Ink.Size(), Side: map[string]float64{"left": 1, "right": -1}[own["side"]]}
		if bend := own["bend"]; e.From == e.To {
			request.Angle, request.Forced = sideAngles[v.states[to].options["loop"]]
		} else if request.Forced = bend != ""; request.Forced {
			// The option's check has let only numbers through.
			request.Angle, _ = strconv.ParseFloat(strings.NewReplacer("left", "30", "right", "-30").Replace(bend), 64)
		}
		v.edges, v.graph.Edges = append(v.edges, viewEdge{Edge: e, label: label, options: own}), append(v.graph.Edges, request)
	}
	return nil
}

// edgeLabel wraps a long list of symbols, and moves a very long one to the legend.
func (c *composer) edgeLabel(v *view, symbols []string, aliases map[string]typeset.Block) typeset.Block {
	const lineWidth, mostLines, mostWidth, mostItems, mostListed = 72, 4, 190, 24, 48
	key := fmt.Sprintf("%q", symbols)
	if label, known := aliases[key]; known {
		return label
	}
	items := c.symbols(symbols)
	var label typeset.Block
	if len(items) <= mostItems {
		label = c.setter.Set(scene.FontSize, c.setter.Wrap(scene.FontSize, lineWidth, typeset.List(items))...)
	}
	if len(items) > mostItems || label.Lines() > mostLines || label.Width > mostWidth {
		alias := typeset.Math(fmt.Sprintf(`\Sigma_{%d}`, len(v.legend)+1))
		v.legend, label = append(v.legend, typeset.Join(alias, typeset.Literal(": "), abridged(items, mostListed))), c.setter.Set(scene.FontSize, alias)
	}
	aliases[key] = label
	return label
}

// core returns the box of the states alone.
func (v *view) core() geom.Rect {
	r := geom.Nothing
	for _, n := range v.Nodes {
		r = r.Union(n.Bounds())
	}
	return r
}
