package dot

import (
	"cmp"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

type node struct {
	attributes
	name    string
	offset  int
	in, out []*edge // visible ones
}

func (n *node) label() string {
	if id := n.attributes["label"]; id != nil {
		return strings.TrimSpace(id.shown(n.name, " "))
	}
	return n.name
}

type edge struct {
	attributes
	from, to *node
	offset   int
}

// label returns the text of an edge, with \n between its lines.
func (e *edge) label() string {
	id := cmp.Or(e.attributes["label"], e.attributes["xlabel"], e.attributes["taillabel"], e.attributes["headlabel"])
	if id == nil {
		return ""
	}
	if text := id.shown(`\N`, "\n"); strings.TrimSpace(text) != "" {
		return text
	}
	// A label of nothing but a line break is the symbol for one.
	return id.shown("", id.Text)
}

// graph has its defaults applied and its subgraphs dissolved.
type graph struct {
	*file.Source
	strict bool
	nodes  []*node
	byName map[string]*node
	edges  []*edge
}

// defaults hold from where they are set to the end of their subgraph, and only for what is new.
type defaults struct{ node, edge attributes }

func newGraph(source *file.Source, tree *graphSyntax) (*graph, error) {
	g := &graph{Source: source, strict: tree.Strict, byName: map[string]*node{}}
	_, err := g.addBody(tree.Body, defaults{})
	return g, err
}

// addBody returns the nodes that a body mentions.
func (g *graph) addBody(body *bodySyntax, current defaults) ([]*node, error) {
	var mentioned []*node
	for _, s := range body.Statements {
		switch {
		case s.Defaults == "node":
			current.node = current.node.with(s.Attributes)
		case s.Defaults == "edge":
			current.edge = current.edge.with(s.Attributes)
		case s.Assigned == nil:
			nodes, err := g.addChain(s, current)
			if err != nil {
				return nil, err
			}
			mentioned = append(mentioned, nodes...)
		}
	}
	return mentioned, nil
}

// addChain adds a statement of nodes, or of edges between them, and returns the nodes.
func (g *graph) addChain(s *statementSyntax, current defaults) ([]*node, error) {
	var mentioned, tails []*node
	for _, end := range s.Ends {
		heads, err := g.addEnd(s, end, current)
		if err != nil {
			return nil, err
		}
		if tails != nil {
			if err := g.connect(tails, heads, current.edge.with(s.Attributes), s.Pos.Offset); err != nil {
				return nil, err
			}
		}
		tails = heads
		mentioned = append(mentioned, heads...)
	}
	return mentioned, nil
}

func (g *graph) addEnd(s *statementSyntax, end *endSyntax, current defaults) ([]*node, error) {
	if end.Subgraph != nil {
		return g.addBody(end.Subgraph, current)
	}
	var nodes []*node
	for _, id := range end.Nodes {
		n := g.node(id.Name, current.node, s.Pos.Offset)
		if len(s.Ends) == 1 {
			n.attributes = n.with(s.Attributes)
		}
		nodes = append(nodes, n)
	}
	return nodes, nil
}

func (g *graph) node(id *identifier, initial attributes, offset int) *node {
	name := strings.ReplaceAll(id.Text, `\\`, `\`)
	if id.HTML != nil {
		name = *id.HTML
	}
	if g.byName[name] == nil {
		g.byName[name] = &node{attributes: initial, name: name, offset: offset}
		g.nodes = append(g.nodes, g.byName[name])
	}
	return g.byName[name]
}

func (g *graph) connect(tails, heads []*node, a attributes, offset int) error {
	if err := g.Expand(offset, len(tails)*len(heads)); err != nil {
		return err
	}
	if a.isInvisible() {
		return nil
	}
	direction := a.word("dir")
	if direction == "none" {
		return g.Errorf(offset, "this edge has dir=none, so it is not clear which way it leads")
	}
	for _, tail := range tails {
		for _, head := range heads {
			if direction != "back" {
				g.addEdge(&edge{a, tail, head, offset})
			}
			if direction == "back" || direction == "both" {
				g.addEdge(&edge{a, head, tail, offset})
			}
		}
	}
	return nil
}

func (g *graph) addEdge(e *edge) {
	g.edges = append(g.edges, e)
	e.from.out = append(e.from.out, e)
	e.to.in = append(e.to.in, e)
}
