// Package graphviz asks Graphviz for positions. It is the only package that
// touches the library, and no user's text reaches it: nodes are numbers with sizes.
package graphviz

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"sync"

	gv "github.com/goccy/go-graphviz"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/gvcache"
	"fsmfig/render/internal/memo"
)

func init() { gvcache.Release() }

// Engine is one of Graphviz's layout programs.
type Engine string

// The engines. Fixed keeps the given positions and only routes the edges.
const (
	Dot   Engine = "dot"
	Neato Engine = "neato"
	Circo Engine = "circo"
	Sfdp  Engine = "sfdp"
	Fixed Engine = "nop"
)

// Node is a state's size and, for Fixed, its position.
type Node struct {
	Size, At geom.Point
	First    bool // keep it in the first rank
}

// Edge joins two different nodes.
type Edge struct {
	From, To int
	Label    geom.Point // room to leave
}

// Graph is what is laid out.
type Graph struct {
	Nodes []Node
	Edges []Edge
}

// Layout is Graphviz's answer. Callers must not change it.
type Layout struct {
	Centers []geom.Point
	Splines map[[2]int]geom.Curve // for Fixed
}

func (g Graph) source(engine Engine) string {
	var out strings.Builder
	fmt.Fprintf(&out, "digraph{rankdir=LR;nodesep=0.35;ranksep=0.35;splines=%t;overlap=true;start=1;node[fixedsize=true,label=\" \"];edge[arrowhead=none];\n",
		engine == Fixed)
	if engine == Fixed {
		out.WriteString("esep=\"+7\";sep=\"+8\";\n")
	}
	var first []string
	for i, n := range g.Nodes {
		fmt.Fprintf(&out, "%d[width=%.2f,height=%.2f", i, n.Size.X/72, n.Size.Y/72)
		if engine == Fixed {
			fmt.Fprintf(&out, `,pos="%.1f,%.1f"`, n.At.X, -n.At.Y)
		}
		if out.WriteString("];"); n.First {
			first = append(first, strconv.Itoa(i))
		}
	}
	for _, e := range g.Edges {
		if fmt.Fprintf(&out, "\n%d->%d", e.From, e.To); e.Label.X > 0 {
			// Graphviz takes an x to be about 7 points wide.
			fmt.Fprintf(&out, `[label="%s"]`, strings.Repeat("x", 1+int(min(e.Label.X, 700))/7))
		}
	}
	if engine == Dot && len(first) == 1 {
		out.WriteString("{rank=min;" + first[0] + "}")
	}
	return out.String() + "}"
}

var (
	// All of the library's state is global, so calls take turns.
	turn     sync.Mutex
	instance = sync.OnceValues(func() (*gv.Graphviz, error) { return gv.NewWithPlugins(context.Background()) })
	// The library leaks on each call, so a redraw must not repeat one.
	answers = memo.New[Layout](256)
)

// Run lays a graph out. It takes no context, as a cancelled one breaks the
// library for all later calls.
func Run(engine Engine, g Graph) (Layout, error) {
	source := g.source(engine)
	return answers.Get(string(engine)+source, func() (Layout, error) {
		plain, err := render(engine, source)
		if err != nil {
			return Layout{}, fmt.Errorf("the Graphviz engine %s failed: %w", engine, err)
		}
		return parsePlain(plain, g, engine == Fixed)
	})
}

func render(engine Engine, source string) (plain string, err error) {
	turn.Lock()
	defer turn.Unlock()
	if engine == Sfdp {
		// It draws random numbers before it seeds them. This leaves them in a known state.
		if _, err := call(engine, "digraph{0->1}"); err != nil {
			return "", err
		}
	}
	return call(engine, source)
}

func call(engine Engine, source string) (plain string, err error) {
	library, err := instance()
	if err != nil {
		return "", err
	}
	graph, err := gv.ParseBytes([]byte(source))
	if err != nil || graph == nil {
		return "", errors.Join(errors.New("it could not read the graph"), err)
	}
	var out bytes.Buffer
	err = library.SetLayout(gv.Layout(engine)).Render(context.Background(), graph, "plain", &out)
	return out.String(), errors.Join(err, graph.Close())
}

func parsePlain(plain string, g Graph, splines bool) (Layout, error) {
	l := Layout{Centers: make([]geom.Point, len(g.Nodes)), Splines: map[[2]int]geom.Curve{}}
	placed := 0
	for line := range strings.Lines(strings.ReplaceAll(plain, "\\\n", "")) {
		words := strings.Fields(line)
		var v []float64
		for _, word := range words[min(1, len(words)):] {
			x, err := strconv.ParseFloat(word, 64)
			if err != nil || x-x != 0 {
				break
			}
			v = append(v, x)
		}
		point := func(i int) geom.Point { return geom.Pt(72*v[i], -72*v[i+1]) }
		switch {
		case len(v) >= 3 && words[0] == "node" && int(v[0]) < len(l.Centers):
			l.Centers[int(v[0])] = point(1)
			placed++
		case splines && len(v) >= 3 && words[0] == "edge" && len(v) >= 3+2*int(v[2]) && int(v[2])%3 == 1:
			// Graphviz moves the drawing to the origin; this moves it back.
			shift := g.Nodes[0].At.Sub(l.Centers[0])
			ends := [2]int{int(v[0]), int(v[1])}
			for i := range int(v[2]) {
				l.Splines[ends] = append(l.Splines[ends], point(3+2*i).Add(shift))
			}
		}
	}
	if placed != len(g.Nodes) {
		return Layout{}, fmt.Errorf("only %d of %d states came back from Graphviz", placed, len(g.Nodes))
	}
	return l, nil
}
