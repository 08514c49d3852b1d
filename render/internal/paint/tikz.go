package paint

import (
	"fmt"
	"math"
	"strings"

	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

const tikzLibraries = `\usetikzlibrary{automata, arrows.meta, shapes.misc}`

// A library loaded in a float or a frame ends with it, and yet TikZ would
// never load it again. So each that is missing is first marked as not loaded.
// The spaces and blank lines in its file must not reach the page.
const loadLibraries = `% With ` + tikzLibraries + ` in the preamble, the next five lines can go.
\ifcsname pgfk@/tikz/state/.@cmd\endcsname\else\expandafter\let\csname tikz@library@automata@loaded\endcsname\relax\fi
\ifcsname pgf@ar@code@Stealth\endcsname\else\expandafter\let\csname tikz@library@arrows.meta@loaded\endcsname\relax\fi
\ifcsname pgfk@/pgf/rounded rectangle arc length\endcsname\else\expandafter\let\csname tikz@library@shapes.misc@loaded\endcsname\relax
  \expandafter\let\csname pgf@library@shapes.misc@loaded\endcsname\relax\fi
\let\fsmpar\par\let\par\relax\nullfont` + tikzLibraries + `\selectfont\let\par\fsmpar
`

// TikZ writes a fragment for \input. Frames become beamer overlays.
func TikZ(s *scene.Scene) []byte {
	needs := `\usepackage{tikz}`
	if s.Frames > 1 {
		needs = "beamer and " + needs
	}
	return fmt.Appendf(nil, "%% Made by fsmfig. It needs %s.\n\\begingroup\n%s%s\\endgroup\n", needs, loadLibraries, picture(s))
}

// TeX writes a whole document, with a page for each frame.
func TeX(s *scene.Scene) []byte {
	size := s.Size.Times(s.Scale)
	paper := fmt.Sprintf("papersize={%sbp,%sbp}", number(size.X, 2), number(size.Y, 2))
	if s.Frames == 1 {
		return fmt.Appendf(nil, "\\documentclass[11pt]{standalone}\n\\usepackage{tikz}\n%s\n\\begin{document}\n%s\\end{document}\n", tikzLibraries, picture(s))
	}
	return fmt.Appendf(nil, `\documentclass{beamer}
\geometry{%s}
\setbeamersize{text margin left=0pt, text margin right=0pt}
\setbeamertemplate{navigation symbols}{}
\usefonttheme{professionalfonts}
\usepackage{tikz}
%s
\begin{document}
\begin{frame}[plain, t]
\nointerlineskip\vbox to 0pt{\hbox to \textwidth{%%
%s\hss}\vss}
\end{frame}
\end{document}
`, paper, tikzLibraries, picture(s))
}

// tikzWriter collects the body of a picture, and the definitions it uses.
type tikzWriter struct {
	scene       *scene.Scene
	body        strings.Builder
	definitions []string
	styles      []string
	defined     map[string]bool
	glyphs      map[*typeset.Outline]string
	nodes       map[string]string // by state ID
}

func picture(s *scene.Scene) string {
	w := &tikzWriter{scene: s, defined: map[string]bool{}, glyphs: map[*typeset.Outline]string{}, nodes: map[string]string{}}
	fmt.Fprintf(&w.body, "  \\useasboundingbox (0,0) rectangle %s;\n", coordinate(s.Size))
	// White is the page already, and a coloured slide should show through.
	if !s.Background.None() && s.Background.Hex() != "#ffffff" {
		fmt.Fprintf(&w.body, "  \\fill[%s] (0,0) rectangle %s;\n", w.color(s.Background), coordinate(s.Size))
	}
	for _, p := range s.Panels {
		fmt.Fprintf(&w.body, "  %% %s\n", strings.ReplaceAll(p.Kind, "_", " "))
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

func (w *tikzWriter) font(size float64) string {
	// LaTeX's 11-point type is 10.95 points, and has these sizes around it.
	points := map[float64]string{scene.FontSize: "10.95", 14: "14.4"}[size]
	if points == "" {
		points = number(size, 0)
	}
	family := `\rmfamily`
	if w.scene.Sans {
		family = `\sffamily`
	}
	return fmt.Sprintf(`font=%s\fontsize{%s}{%s}\selectfont`, family, points, number(size*typeset.Leading, 1))
}

func (w *tikzWriter) baseStyles() []string {
	ink := w.color(w.scene.Ink)
	return []string{
		fmt.Sprintf("draw=%s, text=%[1]s, line width=%vpt, %s", ink, scene.LineWidth, w.font(scene.FontSize)),
		fmt.Sprintf(">={Stealth[length=%spt 1.7, width=%spt 1.3]}", number(scene.TipLength-1.7*scene.LineWidth, 1), number(scene.TipWidth-1.3*scene.LineWidth, 1)),
		fmt.Sprintf("every node/.style={inner sep=%vpt, outer sep=0pt}", scene.LabelGap),
		"every state/.style={inner sep=0pt, text height=1.7ex, text depth=0.55ex}",
		// No style takes a parameter, as a # would break a beamer frame.
		"wide/.style={rounded rectangle}",
		fmt.Sprintf("accepting/.style={double distance=%spt, outer sep=%vpt}", number(scene.RingGap-scene.LineWidth, 2), scene.RingGap/2),
		fmt.Sprintf("every loop/.style={->, distance=%vpt}", scene.LoopReach),
		fmt.Sprintf("initial text=, initial distance=%vpt", scene.EntryLength),
	}
}

func centimetres(points float64) string { return number(points/geom.Millimetre/10, 2) }

func coordinate(p geom.Point) string { return "(" + centimetres(p.X) + "," + centimetres(-p.Y) + ")" }

func (w *tikzWriter) once(key string) bool {
	first := !w.defined[key]
	w.defined[key] = true
	return first
}

func (w *tikzWriter) color(c scene.Color) string {
	if c.None() {
		return "none"
	}
	if w.once("color " + c.Name) {
		w.definitions = append(w.definitions, fmt.Sprintf(`\definecolor{fsm%s}{HTML}{%s}`, c.Name, strings.ToUpper(c.Hex()[1:])))
	}
	return "fsm" + c.Name
}

// look returns the options for a look, as a named style if it has a name.
func (w *tikzWriter) look(look scene.Look) []string {
	var options []string
	if !look.Fill.None() {
		options = append(options, "fill="+w.color(look.Fill))
	}
	if look.Line != w.scene.Ink {
		options = append(options, "draw="+w.color(look.Line))
	}
	if look.Text != w.scene.Ink && !look.Text.None() {
		options = append(options, "text="+w.color(look.Text))
	}
	if look.Width != scene.LineWidth && !look.Line.None() {
		options = append(options, "line width="+number(look.Width, 2)+"pt")
	}
	if look.Dash != scene.Solid {
		options = append(options, []string{scene.Dashed: "densely dashed", scene.Dotted: "densely dotted", scene.DashDotted: "densely dash dot"}[look.Dash])
	}
	if look.Name == "" || options == nil {
		return options
	}
	if w.once("style " + look.Name) {
		w.styles = append(w.styles, fmt.Sprintf("%s/.style={%s}", look.Name, strings.Join(options, ", ")))
	}
	return []string{look.Name}
}

func bracketed(options []string) string {
	if len(options) == 0 {
		return ""
	}
	return "[" + strings.Join(options, ", ") + "]"
}

// command writes one line, as an overlay if it does not show in every frame.
func (w *tikzWriter) command(frames scene.Frames, format string, args ...any) {
	line := fmt.Sprintf(format, args...)
	if frames != (scene.Frames{}) {
		until := ""
		if frames.Until > 0 {
			until = fmt.Sprint(frames.Until)
		}
		line = fmt.Sprintf(`\only<%d-%s>{%s}`, frames.From+1, until, line)
	}
	w.body.WriteString("    " + line + "\n")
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
		anchor := map[scene.Align]string{scene.Left: "base west", scene.Center: "base", scene.Right: "base east"}[t.Align]
		options := append([]string{"anchor=" + anchor, "inner sep=0pt"}, w.look(scene.Look{Line: w.scene.Ink, Width: scene.LineWidth, Text: t.Color})...)
		if t.Size != scene.FontSize {
			options = append(options, w.font(t.Size))
		}
		// A node of several lines has the baseline of its last.
		at := t.At.Add(geom.Pt(0, float64(t.Lines()-1)*typeset.Leading*t.Size))
		w.command(t.Frames, `\node%s at %s {%s};`, bracketed(aligned(options, t.Block)), coordinate(at), t.TeX(w.glyph))
	}
	w.body.WriteString("  \\end{scope}\n")
}

func aligned(options []string, b typeset.Block) []string {
	if b.Lines() > 1 {
		return append(options, "align=center")
	}
	return options
}

func (w *tikzWriter) shape(s scene.Shape) {
	options, box := w.look(s.Look), geom.Bounds(s.Curve...)
	if s.Arrow {
		options = append(options, "->")
	}
	var outline string
	switch s.Form {
	case scene.Rectangle:
		outline = coordinate(box.Min) + " rectangle " + coordinate(box.Max)
	case scene.Circle:
		outline = coordinate(box.Center()) + " circle (" + number(box.Size().X/2, 1) + "pt)"
	case scene.Path:
		path := tikzPath{point: coordinate}
		trace(&path, s.Curve, 1, geom.Point{})
		outline = strings.TrimSpace(path.text)
	}
	w.command(s.Frames, `\draw%s %s;`, bracketed(options), outline)
}

// glyph defines a macro that draws a character which pdflatex has no font for.
func (w *tikzWriter) glyph(o *typeset.Outline) string {
	if o.Ink.Empty() {
		return "{}"
	}
	if w.glyphs[o] == "" {
		name := []byte(fmt.Sprint(len(w.glyphs)))
		for i := range name {
			name[i] += 'A' - '0'
		}
		w.glyphs[o] = `\fsmglyph` + string(name)
		path := tikzPath{point: func(p geom.Point) string { return "(" + number(p.X, 3) + "," + number(-p.Y, 3) + ")" }}
		traceGlyph(&path, typeset.Glyph{Outline: o, Size: 1}, geom.Point{}, 1)
		w.definitions = append(w.definitions, fmt.Sprintf(`\def%s{\tikz[baseline=0pt, x=1em, y=1em]{\useasboundingbox (0,%s) rectangle (%s,%s); \fill[color=., -, draw=none]%s;}}`,
			w.glyphs[o], number(-o.Ink.Max.Y, 3), number(math.Max(o.Advance, 0), 3), number(-o.Ink.Min.Y, 3), path.text))
	}
	return w.glyphs[o] + "{}"
}

type tikzPath struct {
	text  string
	point func(geom.Point) string
}

func (p *tikzPath) MoveTo(x, y float64) { p.text += " " + p.point(geom.Pt(x, y)) }
func (p *tikzPath) LineTo(x, y float64) { p.text += " -- " + p.point(geom.Pt(x, y)) }
func (p *tikzPath) ClosePath()          { p.text += " -- cycle" }

func (p *tikzPath) CubicTo(x1, y1, x2, y2, x3, y3 float64) {
	p.text += " .. controls " + p.point(geom.Pt(x1, y1)) + " and " + p.point(geom.Pt(x2, y2)) + " .. " + p.point(geom.Pt(x3, y3))
}
