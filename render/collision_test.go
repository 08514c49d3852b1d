package render_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

// The checks here work on the JSON alone, by sampling, and share nothing with the router.

type (
	point [2]float64
	box   [4]float64
)

type geometry struct {
	Width, Height float64
	FontSize      float64 `json:"font_size"`
	Frames        int
	Panels        []panelGeometry
}

type panelGeometry struct {
	Kind, Caption string
	Box           box
	States        []stateGeometry
	Edges         []edgeGeometry
	Cells         [][]string
	Texts         []labelGeometry
	Groups        []groupGeometry
}

type stateGeometry struct {
	Name, Label, Fill    string
	Box                  box
	Final                bool
	Shape, Style, Output string
	Exit                 []point
	Elided               []string
}

type groupGeometry struct {
	Box          box
	States       []string
	Label, Style string
	LabelBox     *box `json:"label_box"`
}

type edgeGeometry struct {
	From             *string
	To, Color, Style string
	Path             []point
	Label            *labelGeometry
}

type labelGeometry struct {
	Text  string
	Box   box
	State *string
}

func (b box) center() point { return point{b[0] + b[2]/2, b[1] + b[3]/2} }

func (b box) gap(c box) float64 {
	return math.Hypot(max(0, b[0]-c[0]-c[2], c[0]-b[0]-b[2]), max(0, b[1]-c[1]-c[3], c[1]-b[1]-b[3]))
}

func (p point) box() box { return box{p[0], p[1]} }

// roundestCorner is the radius of a box's corners, unless they are sharp.
const roundestCorner = 6

func (s stateGeometry) isBox() bool { return s.Shape == "box" || s.Shape == "none" && s.Elided == nil }

// isPlain reports whether s has one line in a circle or a stadium.
func (s stateGeometry) isPlain() bool {
	return s.Shape == "" && s.Output == "" && !strings.Contains(s.Label, "\n")
}

// gap returns how far c is outside the state's outline.
func (s stateGeometry) gap(c box) float64 {
	r := s.Box[3] / 2
	if s.isBox() {
		r = roundestCorner
	}
	return box{s.Box[0] + r, s.Box[1] + r, s.Box[2] - 2*r, s.Box[3] - 2*r}.gap(c) - r
}

func (p panelGeometry) state(name string) stateGeometry {
	return p.States[slices.IndexFunc(p.States, func(s stateGeometry) bool { return s.Name == name })]
}

// nearest returns the least distance of the edge's points, a point apart, by some measure.
func (e edgeGeometry) nearest(gap func(box) float64) float64 {
	least := math.Inf(1)
	for i := 0; i+3 < len(e.Path); i += 3 {
		p := e.Path[i : i+4]
		steps := math.Ceil(p[0].box().gap(p[1].box()) + p[1].box().gap(p[2].box()) + p[2].box().gap(p[3].box()))
		for step := 0.0; step <= steps; step++ {
			t, u, at := step/steps, 1-step/steps, point{}
			for k := range at {
				at[k] = u*u*u*p[0][k] + 3*u*u*t*p[1][k] + 3*u*t*t*p[2][k] + t*t*t*p[3][k]
			}
			least = min(least, gap(at.box()))
		}
	}
	return least
}

func (p panelGeometry) collisions() (found []string) {
	report := func(collides bool, format string, args ...any) {
		if collides {
			found = append(found, fmt.Sprintf(format, args...))
		}
	}
	for i, s := range p.States {
		for _, other := range p.States[:i] {
			report(s.gap(other.Box) < 0 && other.gap(s.Box) < 0, "%s overlaps %s", s.Name, other.Name)
			report(s.isPlain() && other.isPlain() && s.Box[3] != other.Box[3], "%s has its own height", s.Name)
		}
	}
	for i, e := range p.Edges {
		tipGap := p.state(e.To).gap(e.Path[len(e.Path)-1].box())
		atSharpCorner := p.state(e.To).isBox() && tipGap > 0 && tipGap < roundestCorner/2
		report(math.Abs(tipGap) > 0.1 && !atSharpCorner, "edge %d misses the outline of %s", i, e.To)
		for _, s := range p.States {
			isEnd := s.Name == e.To || e.From != nil && s.Name == *e.From
			report(!isEnd && e.nearest(s.gap) < 0, "edge %d runs through %s", i, s.Name)
			report(e.Label != nil && s.gap(e.Label.Box) < 0, "the label of edge %d is on %s", i, s.Name)
		}
		if e.Label == nil {
			continue
		}
		own := e.nearest(e.Label.Box.gap)
		report(own == 0 || own > 8, "the label of edge %d is %.1f from it", i, own)
		for j, other := range p.Edges {
			isNearer := other.nearest(e.Label.Box.gap) < max(0.01, own-0.5)
			report(j != i && isNearer, "the label of edge %d is nearer to edge %d", i, j)
			touches := other.Label != nil && other.Label.Box.gap(e.Label.Box) == 0
			report(j < i && touches, "the labels of edges %d and %d touch", i, j)
		}
	}
	return found
}

func measure(t *testing.T, d *render.Drawing) (g geometry) {
	t.Helper()
	if err := json.Unmarshal(testkit.Must(d.Encode(render.JSON))[0], &g); err != nil {
		t.Fatal(err)
	}
	return g
}

func panelsOf(t *testing.T, f render.Figure) []panelGeometry {
	t.Helper()
	return measure(t, testkit.Must(render.Draw(t.Context(), f))).Panels
}

var samples = flag.Int("samples", 12, "how many automata of each family to draw")

func TestNothingCollides(t *testing.T) {
	ctx := t.Context()
	regex := func(r *rand.Rand, operands int) *fsm.Regex {
		return testkit.Must(fsm.ParseRegex(specimen.Regex(r, operands), fsm.PlusRepeat))
	}
	families := map[string]func(r *rand.Rand) *fsm.Automaton{
		"nfa": func(r *rand.Rand) *fsm.Automaton {
			n := 3 + r.IntN(23)
			return specimen.Random(r, n, n+r.IntN(n))
		},
		"dfa": func(r *rand.Rand) *fsm.Automaton { return specimen.RandomDFA(r, 3+r.IntN(18)) },
		"thompson": func(r *rand.Rand) *fsm.Automaton {
			return testkit.Must(fsm.Thompson(ctx, regex(r, 2+r.IntN(6))))
		},
		"subsets": func(r *rand.Rand) *fsm.Automaton {
			return testkit.Must(fsm.Determinize(ctx, specimen.Random(r, 4, 8), fsm.WithSink))
		},
		"product": func(r *rand.Rand) *fsm.Automaton {
			left := specimen.RandomDFA(r, 2+r.IntN(3))
			right := specimen.RandomDFA(r, 2+r.IntN(3))
			return testkit.Must(fsm.Intersect(ctx, left, right))
		},
		"star": func(r *rand.Rand) *fsm.Automaton {
			joined := testkit.Must(fsm.Concat(ctx, specimen.RandomDFA(r, 2+r.IntN(3)), specimen.Random(r, 4, 5)))
			return testkit.Must(fsm.Star(ctx, joined))
		},
		"events": func(r *rand.Rand) *fsm.Automaton {
			var b fsm.Builder
			words := []string{"idle", "go", "timeout", "button_pressed", "x", "reset", "acknowledged", "on"}
			b.Start(words[0])
			for range 4 + r.IntN(10) {
				b.Transition(words[r.IntN(6)], words[r.IntN(8)], words[r.IntN(6)])
			}
			return b.Build()
		},
	}
	for name, family := range families {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for seed := range *samples {
				a := family(specimen.Seeded(seed))
				options := render.Options{"direction": []string{"right", "right", "right", "down"}[seed%4]}
				p := panelsOf(t, render.Figure{Rows: [][]render.Panel{{{Automaton: a}}}, Options: options})[0]
				if found := p.collisions(); found != nil || len(p.States) != a.NumStates() {
					t.Errorf("seed %d, %d of %d states: %q", seed, len(p.States), a.NumStates(), found)
				}
			}
		})
	}
}

func TestAnyPositionsKeepStatesApart(t *testing.T) {
	for seed := range 10 * *samples {
		r := specimen.Seeded(seed)
		a := specimen.Random(r, 2+r.IntN(6), 8)
		hints := &render.Hints{States: map[fsm.State]render.Options{}, Source: map[fsm.State][2]float64{}}
		scale := []float64{0.1, 0.5, 1, 30}[r.IntN(4)]
		for i, cell := range r.Perm(16)[:a.NumStates()] {
			if r.IntN(3) > 0 {
				hints.Source[fsm.State(i)] = [2]float64{float64(r.IntN(3)) * scale, float64(r.IntN(3))}
			}
			if r.IntN(2) == 0 {
				at := fmt.Sprintf("(%v, %v)", float64(cell%4)*scale, float64(cell/4)*scale)
				hints.States[fsm.State(i)] = render.Options{"at": at}
			}
		}
		options := render.Options{"layout": []string{"auto", "auto", "source", "source", "circle", "line"}[seed%6]}
		star := testkit.Must(fsm.Star(t.Context(), a))
		rows := [][]render.Panel{{{Automaton: a}, {Automaton: fsm.Reverse(a)}, {Automaton: star}}}
		f := render.Figure{Rows: rows, Options: options, Hints: map[*fsm.Automaton]*render.Hints{a: hints}}
		for _, p := range panelsOf(t, f) {
			found := fmt.Sprint(p.collisions())
			if strings.Contains(found, "overlaps") || strings.Contains(found, "misses") {
				t.Errorf("seed %d: %s", seed, found)
			}
		}
	}
}
