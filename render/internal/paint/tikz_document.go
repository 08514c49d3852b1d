package paint

import (
	"fmt"

	"fsmfig/render/internal/scene"
)

// This file puts a picture into a fragment or a document.

const tikzLibraries = `\usetikzlibrary{automata, arrows.meta, shapes.misc}`

// A library loaded in a float or a frame ends with it, and yet TikZ would
// never load it again. So each that is missing is first marked as not loaded.
// The spaces and blank lines in its file must not reach the page.
const loadLibraries = `% With ` + tikzLibraries + ` in the preamble, the next five lines can go.
\ifcsname pgfk@/tikz/state/.@cmd\endcsname` +
	`\else\expandafter\let\csname tikz@library@automata@loaded\endcsname\relax\fi
\ifcsname pgf@ar@code@Stealth\endcsname` +
	`\else\expandafter\let\csname tikz@library@arrows.meta@loaded\endcsname\relax\fi
\ifcsname pgfk@/pgf/rounded rectangle arc length\endcsname` +
	`\else\expandafter\let\csname tikz@library@shapes.misc@loaded\endcsname\relax
  \expandafter\let\csname pgf@library@shapes.misc@loaded\endcsname\relax\fi
\let\fsmpar\par\let\par\relax\nullfont` + tikzLibraries + `\selectfont\let\par\fsmpar
`

const fragment = `%% Made by fsmfig. It needs %s.
\begingroup
%s%s\endgroup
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
	return fmt.Appendf(nil, fragment, needs, loadLibraries, picture(s))
}

// TeX writes a whole document, with a page for each frame.
func TeX(s *scene.Scene) []byte {
	if s.Frames == 1 {
		return fmt.Appendf(nil, standaloneDocument, tikzLibraries, picture(s))
	}
	paper := s.Size.Times(s.Scale)
	return fmt.Appendf(nil, beamerDocument, number(paper.X, 2), number(paper.Y, 2), tikzLibraries, picture(s))
}
