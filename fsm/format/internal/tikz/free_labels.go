package tikz

import (
	"cmp"
	"slices"
)

// This file finds the edges of labels that are written apart from their paths.

// labelReach is how far from its line the nearest side of a free label may be.
const labelReach = 0.45

// gapBetween returns how far a text is from an edge.
func gapBetween(n *node, e *edge) float64 {
	return min(e.curve.distanceTo(n.anchor), max(0, e.curve.distanceTo(n.centre)-imag(n.half)))
}

func (g *graph) isBesideEdge(n *node) bool {
	return slices.ContainsFunc(g.edges, func(e *edge) bool { return gapBetween(n, e) < labelReach })
}

// attachLabels gives free texts to the edges that have no label: to the one written just before, or else the nearest.
func (g *graph) attachLabels() {
	bare := slices.DeleteFunc(slices.Clone(g.edges), func(e *edge) bool { return len(e.label) > 0 })
	if len(bare) == 0 {
		return
	}
	texts := g.freeTexts()
	isInOrder := g.isOurs || len(g.tips) > 0 || alternate(bare, texts)
	for _, n := range texts {
		e := precedingEdge(n, bare, isInOrder)
		if !g.isOurs {
			e = cmp.Or(e, nearestEdge(n, bare))
		}
		if e != nil {
			g.attach(n, e)
		}
	}
	g.shareLabels(bare)
}

func (g *graph) attach(n *node, e *edge) {
	if !g.isOurs {
		g.addOnce(n.at, "its labels are not on their paths, so each is given to the edge beside it")
	}
	g.used[n] = true
	e.labels = append(slices.Clip(e.labels), n)
	e.label = joinedLabels(e.labels)
}

// alternate reports whether a text follows each edge directly, as in what programs write.
func alternate(edges []*edge, texts []*node) bool {
	isText := map[int]bool{} // by statement
	for _, n := range texts {
		isText[n.statement] = true
	}
	return len(edges) > 1 && !slices.ContainsFunc(edges, func(e *edge) bool { return !isText[e.statement+1] })
}

// precedingEdge returns the one with no label yet that is written just before a text, if the text is near enough.
func precedingEdge(n *node, bare []*edge, isInOrder bool) *edge {
	// A triangle for an arrowhead may come between a line and its label.
	const mostBetween = 2
	for _, e := range slices.Backward(bare) {
		since := n.statement - e.statement
		if since < 0 || since > mostBetween || len(e.label) > 0 || !n.isPlaced {
			continue
		}
		reach := hair
		if isInOrder || since == 0 {
			reach = 2 * labelReach
		}
		if gapBetween(n, e) < reach {
			return e
		}
	}
	return nil
}

func nearestEdge(n *node, bare []*edge) *edge {
	var nearest *edge
	var least float64
	for _, e := range bare {
		gap := gapBetween(n, e)
		if gap >= labelReach || !n.isPlaced {
			continue
		}
		// Edges crowd at their ends, and a label stands near the middle.
		const weightOfMiddle = 0.1
		middle, _ := e.curve.at(halfway)
		if score := gap + weightOfMiddle*distance(middle, n.centre); nearest == nil || score < least {
			nearest = e
			least = score
		}
	}
	return nearest
}

// shareLabels gives a label that stands midway between two opposite edges to both.
func (g *graph) shareLabels(bare []*edge) {
	const slack = 0.1
	single := map[[2]*state]*edge{}
	for _, e := range bare {
		if len(e.labels) == 1 {
			single[[2]*state{e.source, e.target}] = e
		}
	}
	for _, e := range bare {
		opposite := single[[2]*state{e.target, e.source}]
		if len(e.label) > 0 || opposite == nil || e.source == e.target {
			continue
		}
		if n := opposite.labels[0]; gapBetween(n, e) < gapBetween(n, opposite)+slack {
			g.add(n.at, "%s stands between two edges, and is read as the label of both", n.title())
			g.attach(n, e)
		}
	}
}
