package diagram

import "fsmfig/render/internal/scene"

// Phase is a run of frames in which something looks the same.
type Phase struct {
	Frames scene.Frames
	Look   scene.Look
}

// Looks says how a node or an edge is painted, in the order of the frames.
// It does not show in a frame that no phase has.
type Looks []Phase

// Always returns the looks of something that never changes.
func Always(look scene.Look) Looks { return Looks{{Look: look}} }

// Changing returns the looks of something in a number of frames. Where at
// returns the zero look, it does not show. Its last look stays while other panels go on.
func Changing(frames int, at func(frame int) scene.Look) Looks {
	var looks Looks
	for from := 0; from < frames; {
		look := at(from)
		until := from + 1
		for until < frames && at(until) == look {
			until++
		}
		phase := Phase{Frames: scene.Frames{From: from}, Look: look}
		if until < frames {
			phase.Frames.Until = until
		}
		if look != (scene.Look{}) {
			looks = append(looks, phase)
		}
		from = until
	}
	return looks
}

// Last returns the look of the last phase, or the zero look.
func (l Looks) Last() scene.Look {
	if len(l) == 0 {
		return scene.Look{}
	}
	return l[len(l)-1].Look
}

// In returns the look in a frame, or the zero look if nothing shows there.
func (l Looks) In(frame int) scene.Look {
	for _, phase := range l {
		if phase.Frames.Has(frame) {
			return phase.Look
		}
	}
	return scene.Look{}
}

// Settled returns the frame from which the look stays the same.
func (l Looks) Settled() int {
	if len(l) == 0 {
		return 0
	}
	last := l[len(l)-1].Frames
	return max(last.From, last.Until)
}
