package theme

import "fsmfig/render/internal/scene"

// Part returns the look of an edge in one of three parts of a run: 0 before a
// loop, 1 in it, and 2 after it. In grey they differ by their patterns.
func (t Theme) Part(i int) scene.Look {
	const halfLight = 128
	green := named("third", 0x007a59)
	if t.Paper.G < halfLight {
		green = named("third", 0x5fd6a8)
	}
	look := t.Lit(t.Line())
	look.Name = [...]string{"before loop", "in loop", "after loop"}[i]
	if t.grey {
		look.Dash = [...]scene.Dash{scene.Dotted, scene.Solid, scene.Dashed}[i]
		return look
	}
	look.Line = [...]scene.Color{t.Active, t.Added, green}[i]
	look.Text = look.Line
	return look
}
