package paint

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

var (
	black = scene.Color{Name: "ink"}
	white = scene.Color{Name: "paper", R: 255, G: 255, B: 255}
	red   = scene.Color{Name: "red", R: 255}

	plainLine  = scene.Look{Line: black, Text: black, Width: scene.LineWidth}
	plainState = scene.Look{Fill: white, Line: black, Text: black, Width: scene.LineWidth}
)

func set(name string) typeset.Block {
	return new(typeset.Setter).Set(scene.FontSize, typeset.Name(name))
}

func stateAt(name string, x, y float64) *scene.State {
	circle := geom.Stadium{Center: geom.Pt(x, y), Radius: 14}
	return &scene.State{Look: plainState, Stadium: circle, ID: "s" + name, Name: name, Label: set(name)}
}

// straightEdge joins two states of one row from left to right, with its label above.
func straightEdge(from, to *scene.State, symbol string) scene.Edge {
	label := set(symbol)
	curve := geom.Polyline(from.Border(0), to.Border(180))
	middle, _ := curve.At(0.5)
	size := label.Ink.Size()
	box := geom.Around(middle.Sub(geom.Pt(0, size.Y/2+scene.LabelGap)), size)
	route := scene.Route{Curve: curve, Box: box, Along: 0.5, Side: geom.Pt(0, -1)}
	return scene.Edge{Look: plainLine, Route: route, From: from, To: to, Label: label}
}

func startArrow(to *scene.State) scene.Edge {
	tip := to.Border(180)
	curve := geom.Polyline(tip.Sub(geom.Pt(scene.EntryLength, 0)), tip)
	return scene.Edge{Look: plainLine, Route: scene.Route{Course: scene.Entry, Angle: 180, Curve: curve}, To: to}
}

func sceneOf(l *scene.Layer) *scene.Scene {
	size := geom.Pt(160, 80)
	panel := &scene.Panel{Kind: "diagram", Box: geom.Rect{Max: size}, Layers: []*scene.Layer{l}}
	return &scene.Scene{
		Title: "p < q", Size: size, Scale: 1, Frames: 1, Background: white, Ink: black,
		Panels: []*scene.Panel{panel}, Between: &scene.Layer{},
	}
}

// twoStates has p at (40, 40) on the page, and a red final state q at (120, 40).
func twoStates() *scene.Scene {
	p := stateAt("p", 0, 0)
	q := stateAt("q", 80, 0)
	q.Final = true
	q.Fill = red
	return sceneOf(&scene.Layer{
		Offset: geom.Pt(40, 40),
		States: []*scene.State{p, q},
		Edges:  []scene.Edge{startArrow(p), straightEdge(p, q, "a")},
	})
}

// twoFrames is twoStates with the edge only in its second frame.
func twoFrames() *scene.Scene {
	s := twoStates()
	s.Frames = 2
	s.Panels[0].Layers[0].Edges[1].Frames = scene.Frames{From: 1}
	return s
}

// zoom is the number of pixels to a point in a rastered scene.
const zoom = 10

func raster(t *testing.T, s *scene.Scene, frame int) image.Image {
	t.Helper()
	file := testkit.Must(PNG(s, frame, zoom*pointsPerInch))
	return testkit.Must(png.Decode(bytes.NewReader(file)))
}

func expectColor(t *testing.T, picture image.Image, what string, at geom.Point, want scene.Color) {
	t.Helper()
	got := color.RGBAModel.Convert(picture.At(int(at.X*zoom), int(at.Y*zoom)))
	if got != uniform(want).C {
		t.Errorf("%s is %v, want %s", what, got, want.Hex())
	}
}

func expectParts(t *testing.T, output []byte, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !bytes.Contains(output, []byte(part)) {
			t.Errorf("%s is missing from\n%s", part, output)
		}
	}
}

func TestPNGPutsEachThingInItsPlace(t *testing.T) {
	picture := raster(t, twoStates(), 0)
	expectColor(t, picture, "the page", geom.Pt(1, 1), white)
	expectColor(t, picture, "p's outline", geom.Pt(40, 26), black)
	expectColor(t, picture, "the place of a ring in p", geom.Pt(40, 26+scene.RingGap), white)
	expectColor(t, picture, "q's ring", geom.Pt(120, 26+scene.RingGap), black)
	expectColor(t, picture, "q's fill", geom.Pt(112, 40), red)
	expectColor(t, picture, "the edge", geom.Pt(70, 40), black)
	expectColor(t, picture, "the wing of its head", geom.Pt(102.2, 41), black)
	expectColor(t, picture, "the side of its tail", geom.Pt(57.8, 41), white)
}

func TestAFrameShowsOnlyWhatIsInIt(t *testing.T) {
	s := twoFrames()
	expectColor(t, raster(t, s, 0), "the edge in the first frame", geom.Pt(70, 40), white)
	expectColor(t, raster(t, s, 1), "the edge in the second frame", geom.Pt(70, 40), black)
	expectParts(t, TikZ(s), `\only<2->{\path[->] (p) edge`)
	expectParts(t, PDF(s), "/Count 2", "/MediaBox [0 0 160.00 80.00]")
}

func TestPNGStatesItsResolution(t *testing.T) {
	// 254 dots an inch are 10000, or 0x2710, a metre.
	expectParts(t, testkit.Must(PNG(twoStates(), 0, 254)), "pHYs\x00\x00\x27\x10\x00\x00\x27\x10\x01")
}

func TestAnAuthorsColourReachesEveryFormat(t *testing.T) {
	s := twoStates()
	block := new(typeset.Setter).Set(scene.FontSize, typeset.Math(`\textcolor{blue}{\blacksquare}`))
	text := scene.Text{Block: block, At: geom.Pt(80, 70), Color: black}
	s.Between.Texts = []scene.Text{text}
	blue := scene.Color{Name: "blue", B: 255}
	expectColor(t, raster(t, s, 0), "the square", block.Ink.Moved(text.Origin()).Center(), blue)
	expectParts(t, SVG(s, 0), `fill="#0000ff"/>`)
	expectParts(t, TikZ(s), `\textcolor[HTML]{0000FF}`)
}

func TestDashesFollowTheirPatternRoundCorners(t *testing.T) {
	got := dashes(geom.Chain{geom.Pt(0, 0), geom.Pt(6, 0), geom.Pt(6, 5)}, []float64{3, 2})
	want := []geom.Chain{
		{geom.Pt(0, 0), geom.Pt(3, 0)},
		{geom.Pt(5, 0), geom.Pt(6, 0), geom.Pt(6, 2)},
		{geom.Pt(6, 4), geom.Pt(6, 5)},
	}
	near := func(p, q geom.Point) bool { return p.Dist(q) < 1e-9 }
	if !slices.EqualFunc(got, want, func(a, b geom.Chain) bool { return slices.EqualFunc(a, b, near) }) {
		t.Errorf("got %v", got)
	}
}

func TestSVGIsWellFormedAndDefinesEachGlyphOnce(t *testing.T) {
	s := twoStates()
	s.Scale = 2
	s.Between.Texts = []scene.Text{{Block: set("p"), At: geom.Pt(80, 70), Color: black}}
	svg := SVG(s, 0)
	var parsed struct {
		Title  string     `xml:"title"`
		Glyphs []struct{} `xml:"defs>path"`
	}
	if err := xml.Unmarshal(svg, &parsed); err != nil || parsed.Title != s.Title || len(parsed.Glyphs) != 3 {
		t.Errorf("%v: %+v", err, parsed)
	}
	expectParts(t, svg, `width="320pt" height="160pt" viewBox="0 0 160 80"`, `data-name="q"`, `fill="#ff0000"`)
	expectParts(t, svg, ") scale(0.011)")
}

func TestJSONGivesScaledPlacesOnThePage(t *testing.T) {
	s := twoStates()
	s.Scale = 0.5
	var figure jsonFigure
	if err := json.Unmarshal(testkit.Must(JSON(s)), &figure); err != nil {
		t.Fatal(err)
	}
	panel := figure.Panels[0]
	if q := panel.States[1]; q.Box != [4]float64{53, 13, 14, 14} || !q.Final || q.Fill != "#ff0000" {
		t.Errorf("q is %+v", q)
	}
	if start := panel.Edges[0]; start.From != nil || start.Label != nil {
		t.Errorf("the start arrow is %+v", start)
	}
	if e := panel.Edges[1]; *e.From != "p" || e.Label.Text != "a" || e.Path[3] != [2]float64{53, 20} {
		t.Errorf("the edge is %+v", e)
	}
}

func TestTikZUsesTheWordsOfTheAutomataLibrary(t *testing.T) {
	s := twoStates()
	l := s.Panels[0].Layers[0]
	bent := l.Edges[1]
	bent.Angle = -30
	bent.Along = 0.25
	bent.Side = geom.Pt(1, 1)
	loop := l.Edges[1]
	loop.To = loop.From
	loop.Course = scene.Loop
	loop.Angle = 90
	loop.Spread = scene.LoopSpread
	loop.Reach = scene.LoopReach
	l.Edges = append(l.Edges, bent, loop)
	expectParts(t, TikZ(s),
		`\definecolor{fsmred}{HTML}{FF0000}`,
		`\node[state, initial, fill=fsmpaper] (p) at (0,0) {$p$};`,
		`\node[state, accepting, double=fsmred, fill=fsmred] (q) at (2.82,0) {$q$};`,
		`(p) edge[bend right] node[below right, pos=0.25] {$a$} (q);`,
		`(p) edge[loop above] node[above] {$a$} (p);`,
	)
}

func TestTikZKeepsNodesOfLikeNamesApart(t *testing.T) {
	w := newTikZWriter(twoStates())
	seen := map[string]bool{}
	for i, name := range []string{"q0", "q_0", "{q,0}", "∅", "", "d0", strings.Repeat("q", 40)} {
		node := w.node(&scene.State{ID: "d" + number(float64(i), 0), Name: name})
		if seen[node] || strings.ContainsAny(node, "_{,∅") || node == "()" {
			t.Errorf("%q is the node %s", name, node)
		}
		seen[node] = true
	}
}

func TestNumbersAreShort(t *testing.T) {
	for want, x := range map[string]float64{"100": 100, "1.5": 1.5, "0": -0.001, "3.14": math.Pi} {
		if got := number(x, 2); got != want {
			t.Errorf("%v is spelt %s", x, got)
		}
	}
}
