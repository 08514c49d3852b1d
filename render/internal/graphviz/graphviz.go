// Package graphviz asks Graphviz for positions. It is the only package that
// touches the library, and no user's text reaches it: nodes are numbers with sizes.
package graphviz

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"sync"

	gv "github.com/goccy/go-graphviz"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/memo"
)

// Engine is one of Graphviz's layout programs.
type Engine string

// The engines.
const (
	Dot   Engine = "dot"
	Neato Engine = "neato"
	Sfdp  Engine = "sfdp"
)

// Node is a state to place.
type Node struct {
	Size  geom.Point
	First bool // keep it in the first rank
}

// Edge joins two different nodes.
type Edge struct {
	From, To int
	Label    geom.Point // room to leave
	Straight bool       // keep it short and level before others
}

// Graph is what is laid out.
type Graph struct {
	Nodes []Node
	Edges []Edge
}

var (
	// All of the library's state is global, so calls take turns.
	turn     sync.Mutex
	instance = sync.OnceValues(func() (*gv.Graphviz, error) {
		return gv.NewWithPlugins(context.Background())
	})
	// The library leaks on each call, so a redraw must not repeat one.
	answers = memo.New[[]geom.Point](256)
)

// Run returns the centre of each node, which callers must not change. It
// takes no context, as a cancelled one breaks the library for all later calls.
func Run(engine Engine, g Graph) ([]geom.Point, error) {
	source := g.source(engine)
	return answers.Get(string(engine)+source, func() ([]geom.Point, error) {
		plain, err := render(engine, source)
		if err != nil {
			return nil, fmt.Errorf("the Graphviz engine %s failed: %w", engine, err)
		}
		return parsePlain(plain, len(g.Nodes))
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
	closeErr := graph.Close()
	return out.String(), errors.Join(err, closeErr)
}
