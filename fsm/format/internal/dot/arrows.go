package dot

import (
	"cmp"
	"strings"
)

// arrow is an edge as Graphviz draws it, from its tail to its arrowhead.
type arrow struct {
	attributes
	from, to *node
	label    string // with \n between its lines
	offset   int
}

// bytesPerTransition counts a long label against the limit of expansion, as many nodes or edges may share it.
const bytesPerTransition = 8

// draw works out the labels, and the arrows that can be seen.
func (g *graph) draw() error {
	for _, n := range g.nodes {
		n.label = n.shownLabel()
		if err := g.Expand(n.offset, len(n.label)/bytesPerTransition); err != nil {
			return err
		}
	}
	for _, e := range g.edges {
		if err := g.drawEdge(e); err != nil {
			return err
		}
	}
	return nil
}

func (n *node) shownLabel() string {
	text := n.name
	if id := n.attributes["label"]; id != nil {
		text = strings.TrimSpace(id.shown(n.name, " "))
	}
	if id := n.attributes["xlabel"]; id != nil && text == "" && n.word("shape") != "point" {
		return strings.TrimSpace(id.shown(n.name, " "))
	}
	return text
}

// inSymbolFont has the letters that PostScript's Greek font shows as names of the empty word.
var inSymbolFont = map[string]string{"e": "ε", "l": "λ"}

func (g *graph) drawEdge(e *edge) error {
	if e.hasStyle("invis") {
		return nil
	}
	text := g.labelOf(e)
	if e.word("fontname") == "symbol" {
		text = cmp.Or(inSymbolFont[text], text)
	}
	if err := g.Expand(e.offset, len(text)/bytesPerTransition); err != nil {
		return err
	}
	// A line of no width still has its arrowhead.
	if e.isBlank("color") && text == "" {
		return nil
	}
	direction := cmp.Or(e.word("dir"), "forward")
	atHead := direction != "back" && direction != "none" && e.word("arrowhead") != "none"
	atTail := (direction == "back" || direction == "both") && isArrowShape(e.word("arrowtail"))
	if !atHead && !atTail {
		g.WarnOncef(e.offset, "this edge has no arrowhead, and is read as it is written")
		atHead = true
	}
	if atHead {
		g.addArrow(&arrow{e.attributes, e.tail, e.head, text, e.offset})
	}
	if atTail {
		g.addArrow(&arrow{e.attributes, e.head, e.tail, text, e.offset})
	}
	return nil
}

// isArrowShape reports whether the mark at an edge's tail points, as a dot or a bar does not.
func isArrowShape(shape string) bool {
	for _, ornament := range []string{"none", "dot", "box", "diamond", "tee"} {
		if strings.HasSuffix(shape, ornament) {
			return false
		}
	}
	return true
}

func (g *graph) addArrow(a *arrow) {
	g.arrows = append(g.arrows, a)
	a.from.out = append(a.from.out, a)
	a.to.in = append(a.to.in, a)
}

// labelKeys are in the order in which they are taken for an edge's symbols. The first is dot2tex's.
var labelKeys = []string{"texlbl", "label", "xlabel", "taillabel", "headlabel"}

// labelOf returns the first text that an edge shows, and warns of any other.
func (g *graph) labelOf(e *edge) string {
	var shown []string
	for _, key := range labelKeys {
		text := e.text(key)
		if key == "texlbl" {
			text = strings.Trim(text, "$")
		}
		isReplaced := key == "label" && len(shown) > 0
		if strings.TrimSpace(text) != "" && !isReplaced {
			shown = append(shown, text)
		}
	}
	if len(shown) > 1 {
		g.WarnOncef(e.offset, "this edge is read by its label %.40q, and %.40q is left out", shown[0], shown[1])
	}
	if len(shown) > 0 {
		return shown[0]
	}
	// A label of nothing but a line break is the symbol for one.
	if id := e.attributes["label"]; id != nil {
		return id.shown("", id.Text)
	}
	// Programs that keep an automaton's data in a graph may draw no label.
	return cmp.Or(e.text("symbol"), e.text("input"))
}
