package theme

import "fsmfig/render/internal/scene"

// AsDropped returns look as it is on something that an operation leaves out: grey and dashed.
func (t Theme) AsDropped(look scene.Look) scene.Look {
	// This much ink is still legible, and clearly lighter than the rest.
	const share = 0.52
	look.Line = t.mixed("dropped", t.Ink, share)
	look.Dash = scene.Dashed
	switch {
	case isEdge(look):
		look.Name = "dropped edge"
		look.Text = look.Line
	case look.Fill == t.Paper:
		look.Name = "dropped state"
		look.Text = look.Line
	default:
		// A grey name could not be read on a tint.
		look.Name = ""
	}
	return look
}
