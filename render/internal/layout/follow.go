package layout

// guide is what a copy keeps of its model besides the cells.
type guide struct {
	advice advice
	slim   bool
}

// Follow makes a graph whose Rigid nodes copy a layout look like it in all else: its direction, its spacing
// and, if the two have the same edges, the courses of those. twins has the model's node for each node, or -1.
func (g *Graph) Follow(model *Layout, twins []int) {
	g.Down = model.Down
	g.stretch = model.stretch
	followed := guide{advice: advice{}, slim: model.source.slim}
	for _, e := range g.Edges {
		if e.IsStub() {
			continue
		}
		ends := [2]int{twins[e.From], twins[e.To]}
		if !model.hasEdge[ends] {
			return
		}
		if advice, found := model.source.advice[ends]; found {
			followed.advice[[2]int{e.From, e.To}] = advice
		}
	}
	g.guide = followed
}

// edgeSet returns the ends of each edge.
func (g *Graph) edgeSet() map[[2]int]bool {
	set := make(map[[2]int]bool, len(g.Edges))
	for _, e := range g.Edges {
		set[[2]int{e.From, e.To}] = true
	}
	return set
}
