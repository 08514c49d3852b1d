package paint

import (
	"fmt"
	"strconv"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// tikzWriter collects the body of a picture, and the definitions it uses.
type tikzWriter struct {
	scene       *scene.Scene
	body        strings.Builder
	definitions []string // of colours and glyphs
	styles      []string

	definedColors map[string]bool
	definedStyles map[string]bool
	glyphs        map[*typeset.Outline]string // the macro of each
	nodes         map[string]string           // by state ID
	takenNames    map[string]bool
	libraries     []tikzLibrary
	// radius is that of the current layer's usual state.
	radius float64
}

func newTikZWriter(s *scene.Scene) *tikzWriter {
	return &tikzWriter{
		scene:         s,
		definedColors: map[string]bool{},
		definedStyles: map[string]bool{},
		glyphs:        map[*typeset.Outline]string{},
		nodes:         map[string]string{},
		takenNames:    map[string]bool{},
		libraries:     []tikzLibrary{automataLibrary, arrowsLibrary, stadiumLibrary},
	}
}

// picture returns a tikzpicture, after the definitions that it needs.
func (w *tikzWriter) picture() string {
	s := w.scene
	w.background()
	for _, p := range s.Panels {
		fmt.Fprintf(&w.body, "  %% %s\n", heading(p))
		for _, l := range p.Layers {
			w.layer(l)
		}
	}
	w.layer(s.Between)

	options := strings.Join(append(w.baseStyles(), w.styles...), ",\n  ")
	text := "\\begin{tikzpicture}[\n  " + options + "]\n" + w.body.String() + "\\end{tikzpicture}"
	if s.Scale != 1 {
		text = "\\scalebox{" + number(s.Scale, 4) + "}{%\n" + text + "}"
	}
	return strings.Join(append(w.definitions, text), "%\n") + "%\n"
}

// heading names a panel in a comment. The kind of machine is for reading it back, as the picture may not show that.
func heading(p *scene.Panel) string {
	kind := strings.ReplaceAll(p.Kind, "_", " ")
	if p.Machine == "" {
		return kind
	}
	return kind + ": " + p.Machine
}

func isWhite(c scene.Color) bool { return c.Hex() == "#ffffff" }

func (w *tikzWriter) background() {
	corner := coordinate(w.scene.Size)
	fmt.Fprintf(&w.body, "  \\useasboundingbox (0,0) rectangle %s;\n", corner)
	// White is the page already, and a coloured slide should show through.
	if color := w.scene.Background; !color.None() && !isWhite(color) {
		fmt.Fprintf(&w.body, "  \\fill[%s] (0,0) rectangle %s;\n", w.color(color), corner)
	}
}

// command writes one line, as an overlay if it does not show in every frame.
func (w *tikzWriter) command(frames scene.Frames, format string, args ...any) {
	if frames.From >= w.scene.Frames {
		return // it would add an overlay
	}
	line := fmt.Sprintf(format, args...)
	if frames != (scene.Frames{}) {
		line = fmt.Sprintf(`\only<%s>{%s}`, overlays(frames), line)
	}
	w.body.WriteString("    " + line + "\n")
}

// overlays spells frames for beamer, which counts from 1 and includes both ends.
func overlays(frames scene.Frames) string {
	first := strconv.Itoa(frames.From + 1)
	if frames.Until == 0 {
		return first + "-"
	}
	return first + "-" + strconv.Itoa(frames.Until)
}

func (w *tikzWriter) layer(l *scene.Layer) {
	if l.Bounds().Empty() {
		return
	}
	fmt.Fprintf(&w.body, "  \\begin{scope}[shift={%s}]\n", coordinate(l.Offset))
	for _, s := range l.Shapes {
		w.shape(s)
	}
	w.automaton(l)
	for _, t := range l.Texts {
		w.text(t)
	}
	w.body.WriteString("  \\end{scope}\n")
}

var textAnchors = map[scene.Align]string{scene.Left: "base west", scene.Center: "base", scene.Right: "base east"}

func (w *tikzWriter) text(t scene.Text) {
	options := []string{"anchor=" + textAnchors[t.Align], "inner sep=0pt"}
	options = append(options, w.textColor(t.Color)...)
	if t.Size != scene.FontSize {
		options = append(options, w.font(t.Size))
	}
	options = append(options, alignment(t.Block)...)
	// A node of several lines has the baseline of its last.
	at := t.At.Add(geom.Pt(0, t.Drop))
	w.command(t.Frames, `\node%s at %s {%s};`, bracketed(options), coordinate(at), t.TeX(w.glyph))
}

// alignment returns the option without which a node cannot have several lines.
func alignment(b typeset.Block) []string {
	if b.Lines() > 1 {
		return []string{"align=center"}
	}
	return nil
}

func (w *tikzWriter) shape(s scene.Shape) {
	options := w.look(s.Look)
	if s.Arrow {
		options = append(options, "->")
	}
	w.command(s.Frames, `\draw%s %s;`, bracketed(options), shapePath(s))
}

func shapePath(s scene.Shape) string {
	box := geom.Bounds(s.Curve...)
	switch s.Form {
	case scene.Rectangle:
		return coordinate(box.Min) + " rectangle " + coordinate(box.Max)
	case scene.Circle:
		return coordinate(box.Center()) + " circle (" + points(box.Size().X/2) + ")"
	default:
		return curvePath(s.Curve)
	}
}

func bracketed(options []string) string {
	if len(options) == 0 {
		return ""
	}
	return "[" + strings.Join(options, ", ") + "]"
}
