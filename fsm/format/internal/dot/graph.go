package dot

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

type node struct {
	attributes
	name    string
	label   string // as shown, on one line
	offset  int
	in, out []*arrow
	// isListedWithRings says that it has a statement of its own where new nodes are final.
	isListedWithRings bool
}

// edge is one as the file states it, which may be drawn backward, both ways or not at all.
type edge struct {
	attributes
	tail, head *node
	offset     int
}

// edgeKey is equal for the statements that Graphviz takes as one edge.
type edgeKey struct {
	tail, head *node
	key        string
}

// graph has its defaults applied and its subgraphs dissolved.
type graph struct {
	*file.Source
	attributes
	name     string
	strict   bool
	clusters int
	legends  []*scope
	nodes    []*node
	byName   map[string]*node
	edges    []*edge
	byKey    map[edgeKey]*edge
	arrows   []*arrow
}

// defaults hold from where they are set to the end of their subgraph, and only for what is new.
type defaults struct{ node, edge attributes }

// scope is the graph or a subgraph. One with a name keeps its defaults and members when it is opened again.
type scope struct {
	parent   *scope
	own      defaults
	members  []*node
	isMember map[*node]bool
	named    map[string]*scope
	isLegend bool
}

func newScope(parent *scope) *scope {
	return &scope{parent: parent, isMember: map[*node]bool{}, named: map[string]*scope{}}
}

// add makes a node a member of a subgraph, and of those around it.
func (s *scope) add(n *node) {
	for ; s.parent != nil && !s.isMember[n]; s = s.parent {
		s.isMember[n] = true
		s.members = append(s.members, n)
	}
}

func newGraph(source *file.Source, tree *graphSyntax) (*graph, error) {
	g := &graph{
		Source: source,
		name:   tree.Name,
		strict: tree.Strict,
		byName: map[string]*node{},
		byKey:  map[edgeKey]*edge{},
	}
	if err := g.addBody(tree.Body, newScope(nil), defaults{}); err != nil {
		return nil, err
	}
	return g, g.draw()
}

func (g *graph) addBody(body *bodySyntax, in *scope, outer defaults) error {
	current := defaults{outer.node.with(in.own.node), outer.edge.with(in.own.edge)}
	for _, s := range body.Statements {
		stated := attributesOf(s.Attributes)
		switch {
		case s.Defaults == "node":
			in.own.node = in.own.node.with(stated)
			current.node = current.node.with(stated)
		case s.Defaults == "edge":
			in.own.edge = in.own.edge.with(stated)
			current.edge = current.edge.with(stated)
		case s.Defaults == "graph" || s.Assigned != nil:
			if in.parent == nil {
				g.attributes = g.with(stated).with(assignment(s))
			}
		default:
			if err := g.addChain(s, stated, in, current); err != nil {
				return err
			}
		}
	}
	return nil
}

// assignment returns the attribute of a statement such as label="x".
func assignment(s *statementSyntax) attributes {
	if s.Assigned == nil || len(s.Ends) == 0 || len(s.Ends[0].Nodes) == 0 {
		return nil
	}
	return attributesOf([]*attributeSyntax{{Key: s.Ends[0].Nodes[0].Name.Text, Value: s.Assigned}})
}

// addChain adds a statement of nodes, or of edges between them.
func (g *graph) addChain(s *statementSyntax, stated attributes, in *scope, current defaults) error {
	var tails []*node
	for _, end := range s.Ends {
		heads, err := g.addEnd(end, in, current, s.Pos.Offset)
		if err != nil {
			return err
		}
		if len(s.Ends) == 1 && end.Subgraph == nil {
			for _, n := range heads {
				n.attributes = n.with(stated)
				n.isListedWithRings = (&node{attributes: current.node.with(stated)}).isFinal()
			}
		}
		if err := g.connect(tails, heads, current.edge, stated, s.Pos.Offset); err != nil {
			return err
		}
		tails = heads
	}
	return nil
}

// addEnd returns the nodes of a list, or the members of a subgraph.
func (g *graph) addEnd(end *endSyntax, in *scope, current defaults, offset int) ([]*node, error) {
	if end.Subgraph != nil {
		inner := g.open(end.Subgraph.Name, in)
		err := g.addBody(end.Subgraph.Body, inner, current)
		if !inner.isLegend && isCalledLegend(end.Subgraph.Name, end.Subgraph.Body) {
			inner.isLegend = true
			g.legends = append(g.legends, inner)
		}
		return slices.Clip(inner.members), err
	}
	var nodes []*node
	for _, id := range end.Nodes {
		n := g.node(id.Name, current.node, offset)
		in.add(n)
		nodes = append(nodes, n)
	}
	return nodes, nil
}

func (g *graph) open(name string, in *scope) *scope {
	if name == "" {
		return newScope(in)
	}
	if in.named[name] == nil {
		in.named[name] = newScope(in)
		if strings.HasPrefix(name, "cluster") {
			g.clusters++
		}
	}
	return in.named[name]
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

func (g *graph) connect(tails, heads []*node, inherited, stated attributes, offset int) error {
	if err := g.Expand(offset, len(tails)*len(heads)); err != nil || len(tails) == 0 {
		return err
	}
	all := inherited.with(stated)
	for _, tail := range tails {
		for _, head := range heads {
			key := edgeKey{tail: tail, head: head}
			if !g.strict {
				key.key = stated.text("key")
			}
			if earlier := g.byKey[key]; earlier != nil {
				g.restate(earlier, stated, offset)
				continue
			}
			e := &edge{all, tail, head, offset}
			g.edges = append(g.edges, e)
			if g.strict || key.key != "" {
				g.byKey[key] = e
			}
		}
	}
	return nil
}

// restate changes an edge, as a second statement of it does in a strict graph or under the same key.
func (g *graph) restate(e *edge, stated attributes, offset int) {
	isRelabelled := e.attributes["label"] != nil && stated["label"] != nil
	if isRelabelled && e.attributes["label"].Text != stated["label"].Text {
		const message = "this restates an edge, so its label %.40q replaces %.40q, as Graphviz draws it; " +
			"to keep both, remove strict or the key"
		g.WarnOncef(offset, message, stated["label"].Text, e.attributes["label"].Text)
	}
	e.attributes = e.with(stated)
}
