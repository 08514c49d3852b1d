package plot

import (
	"slices"

	"fsmfig/render/internal/scene"
)

// maxKin is more states than a reader could follow lighting up.
const maxKin = 64

// Link makes two nodes light each other up in the preview. Both drawings must have been identified.
func Link(d *Drawing, node int, other *Drawing, otherNode int) {
	if d == other && node == otherNode {
		return
	}
	addKin(d.States[node], other.state(otherNode))
	addKin(other.States[otherNode], d.state(node))
}

func addKin(states []*scene.State, kin *scene.State) {
	for _, s := range states {
		if kin != nil && len(s.Kin) < maxKin && !slices.Contains(s.Kin, kin.ID) {
			s.Kin = append(s.Kin, kin.ID)
		}
	}
}
