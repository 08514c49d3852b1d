package paint

import (
	"fmt"
	"strings"

	"fsmfig/render/internal/scene"
)

// This file puts a picture into a fragment or a document.

const fragment = `%% Made by fsmfig. It needs %s.
\begingroup
%s%s%s%s\endgroup
`

// babelSigns are the signs that some language of babel makes active, or treats specially.
const babelSigns = "!\"',-.:;<=>?`|"

// languageResets stop Spanish from making 0.5 into 0,5 and 5% into 5 %, French from spacing a semicolon
// in LuaTeX, Greek from making Latin letters into its own, and English from widening a space after a full stop.
const languageResets = `\mathcode46 314 \chardef\%37 ` +
	`\csname FB@spacing@off\endcsname\expandafter\let\csname FB@spacing@on\endcsname\relax` +
	`\csname latintext\endcsname\frenchspacing` + "\n"

// plainCharacters gives each sign its plain meaning. It spells them as numbers, since they may be active as it is read.
func plainCharacters() string {
	const other, superscript, subscript = 12, 7, 8 // TeX's categories
	var out strings.Builder
	out.WriteString("% The document's language and its \\tikzset do not reach this figure.\n")
	for _, sign := range babelSigns {
		fmt.Fprintf(&out, `\catcode%d %d`, sign, other)
	}
	fmt.Fprintf(&out, `\catcode%d %d\catcode%d %d`+"\n", '^', superscript, '_', subscript)
	return out.String() + languageResets
}

// plainStyles restores TikZ's own values of what documents set for their other pictures.
const plainStyles = `\tikzset{every picture/.style={-, shorten <=0pt, shorten >=0pt, x=1cm, y=1cm, sharp corners,
    auto=false, sloped=false, bend angle=30, looseness=1, line to, shape=rectangle, anchor=center,
    minimum size=0pt, text width=, text height=, text depth=, node font=, label distance=0pt, initial where=left},
  every scope/.style=, every path/.style=, every edge/.style=draw, every to/.style=, every label/.style=,
  every circle node/.style=, every rectangle node/.style=, every initial by arrow/.style=,
  state/.style={circle, draw, every state}, state with output/.style={circle split, draw, every state},
  every text node part/.style=, every lower node part/.style=, initial/.style=initial by arrow,
  loop above/.style={out=105, in=75, loop}, loop below/.style={out=285, in=255, loop},
  loop left/.style={out=195, in=165, loop}, loop right/.style={out=15, in=-15, loop}}%
`

const standaloneDocument = `\documentclass[11pt]{standalone}
\usepackage{tikz}
%s
\begin{document}
%s\end{document}
`

const beamerDocument = `\documentclass{beamer}
\geometry{papersize={%sbp,%sbp}}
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
`

// TikZ writes a fragment for \input. Frames become beamer overlays.
func TikZ(s *scene.Scene) []byte {
	needs := `\usepackage{tikz}`
	if s.Frames > 1 {
		needs = "beamer and " + needs
	}
	w := newTikZWriter(s)
	picture := w.picture()
	return fmt.Appendf(nil, fragment, needs, plainCharacters(), loadLibraries(w.libraries), plainStyles, picture)
}

// TeX writes a whole document, with a page for each frame.
func TeX(s *scene.Scene) []byte {
	w := newTikZWriter(s)
	picture := w.picture()
	libraries := useLibraries(w.libraries)
	if s.Frames == 1 {
		return fmt.Appendf(nil, standaloneDocument, libraries, picture)
	}
	paper := s.Size.Times(s.Scale)
	return fmt.Appendf(nil, beamerDocument, number(paper.X, 2), number(paper.Y, 2), libraries, picture)
}
