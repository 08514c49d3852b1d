package format

import (
	"html"
	"maps"
	"slices"
	"strings"
)

// dotAttributes holds the attributes that bear on an automaton.
type dotAttributes map[string]*dotID

// dotKeys bounds what each node and edge copies from the defaults.
var dotKeys = []string{"label", "xlabel", "headlabel", "taillabel", "shape", "style", "peripheries", "width", "pos", "root", "dir", "symbols"}

func (a dotAttributes) with(list []*dotAttribute) dotAttributes {
	if len(list) == 0 {
		return a
	}
	merged := dotAttributes{}
	maps.Copy(merged, a)
	for _, attribute := range list {
		if key := strings.ToLower(attribute.Key); slices.Contains(dotKeys, key) {
			if merged[key] = attribute.Value; attribute.Value == nil {
				merged[key] = &dotID{Text: "true"}
			}
		}
	}
	return merged
}

func (a dotAttributes) word(key string) string {
	if a[key] == nil {
		return ""
	}
	return strings.ToLower(strings.TrimSpace(a[key].Text))
}

func (a dotAttributes) invisible() bool { return strings.Contains(a.word("style"), "invis") }

// shown returns the text that Graphviz would show for a label of the named
// object, with lineBreak between its lines.
func (id *dotID) shown(name, lineBreak string) string {
	if id.HTML == nil {
		escapes := []string{`\\`, `\`, `\N`, name, `\n`, lineBreak, `\l`, lineBreak, `\r`, lineBreak}
		text := id.Text
		if strings.Contains(text, `\`) {
			text = strings.NewReplacer(escapes...).Replace(text)
		}
		if strings.Contains(text, ";") {
			text = html.UnescapeString(text)
		}
		return text
	}
	var out strings.Builder
	for rest := *id.HTML; rest != ""; {
		var text, tag string
		text, rest, _ = strings.Cut(rest, "<")
		tag, rest, _ = strings.Cut(rest, ">")
		if out.WriteString(html.UnescapeString(text)); strings.HasPrefix(strings.ToLower(tag), "br") {
			out.WriteString(lineBreak)
		}
	}
	return strings.TrimSpace(out.String())
}

type dotNode struct {
	dotAttributes
	name    string
	offset  int
	in, out []*dotEdge // visible ones
	marker  bool
}

type dotEdge struct {
	dotAttributes
	from, to *dotNode
	offset   int
}

// dotModel is a graph with its defaults applied and its subgraphs dissolved.
type dotModel struct {
	*reader
	nodes  []*dotNode
	byName map[string]*dotNode
	edges  []*dotEdge
}

// walk returns the nodes that a body mentions. Defaults hold from where they
// are set to the end of their subgraph, and only for what is new.
func (m *dotModel) walk(body *dotBody, nodeDefaults, edgeDefaults dotAttributes) ([]*dotNode, error) {
	var mentioned []*dotNode
	for _, s := range body.Statements {
		switch s.Defaults {
		case "node":
			nodeDefaults = nodeDefaults.with(s.Attributes)
		case "edge":
			edgeDefaults = edgeDefaults.with(s.Attributes)
		}
		if s.Assigned != nil {
			continue
		}
		var previous []*dotNode
		for _, end := range s.Ends {
			var nodes []*dotNode
			var err error
			if end.Subgraph != nil {
				nodes, err = m.walk(end.Subgraph, nodeDefaults, edgeDefaults)
			}
			for _, id := range end.Nodes {
				n := m.node(id.Name, nodeDefaults, s.Pos.Offset)
				if nodes = append(nodes, n); len(s.Ends) == 1 {
					n.dotAttributes = n.with(s.Attributes)
				}
			}
			if err == nil && previous != nil {
				err = m.connect(previous, nodes, edgeDefaults.with(s.Attributes), s.Pos.Offset)
			}
			if err != nil {
				return nil, err
			}
			previous, mentioned = nodes, append(mentioned, nodes...)
		}
	}
	return mentioned, nil
}

func (m *dotModel) node(id *dotID, defaults dotAttributes, offset int) *dotNode {
	name := strings.ReplaceAll(id.Text, `\\`, `\`)
	if id.HTML != nil {
		name = *id.HTML
	}
	if m.byName[name] == nil {
		m.byName[name] = &dotNode{dotAttributes: defaults, name: name, offset: offset}
		m.nodes = append(m.nodes, m.byName[name])
	}
	return m.byName[name]
}

func (m *dotModel) connect(tails, heads []*dotNode, attributes dotAttributes, offset int) error {
	if err := m.expand(offset, len(tails)*len(heads)); err != nil || attributes.invisible() {
		return err
	}
	direction := attributes.word("dir")
	if direction == "none" {
		return m.errorAt(offset, "this edge has dir=none, so it is not clear which way it leads")
	}
	add := func(from, to *dotNode) {
		e := &dotEdge{attributes, from, to, offset}
		m.edges, from.out, to.in = append(m.edges, e), append(from.out, e), append(to.in, e)
	}
	for _, tail := range tails {
		for _, head := range heads {
			if direction != "back" {
				add(tail, head)
			}
			if direction == "back" || direction == "both" {
				add(head, tail)
			}
		}
	}
	return nil
}
