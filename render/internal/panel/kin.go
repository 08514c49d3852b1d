package panel

import (
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/plot"
)

// Connect numbers the drawings of the finished panels. It then tells each
// state its origins and images, for the preview to light up.
func (b *Builder) Connect(panels []Built) {
	var pictured []Drawing
	count := 0
	for _, p := range panels {
		for _, d := range p.Drawings {
			count++
			d.Identify(count)
			if d.Picture != nil {
				pictured = append(pictured, d)
			}
		}
	}
	if b.style.Exercise {
		return
	}
	for _, young := range pictured {
		ancestry := b.lineage.Ancestry(young.Picture.Automaton)
		for _, old := range pictured {
			link(young, old, ancestry)
		}
	}
}

func link(young, old Drawing, ancestry depict.Ancestry) {
	for s := range young.Picture.Automaton.States() {
		for _, origin := range ancestry.Origins(s, old.Picture.Automaton) {
			node, drawn := young.Picture.Node(s)
			originNode, originDrawn := old.Picture.Node(origin)
			if drawn && originDrawn {
				plot.Link(young.Drawing, node, old.Drawing, originNode)
			}
		}
	}
}
