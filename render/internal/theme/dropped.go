package theme

import "fsmfig/render/internal/scene"

// AsDropped returns look as it is on something that an operation leaves out: grey and dashed.
func (t Theme) AsDropped(look scene.Look) scene.Look {
	// This much ink is still legible, and clearly lighter than the rest.
	const share = 0.52
	switch {
	case isEdge(look):
		look.Name = "dropped edge"
	case look.Fill == t.Paper:
		look.Name = "dropped state"
	default:
		look.Name = ""
	}
	look.Line = t.mixed("dropped", t.Ink, share)
	look.Text = look.Line
	look.Dash = scene.Dashed
	return look
}
