//go:build unix

package main

import (
	"bytes"
	"fmt"
	"strings"
)

const thesisBytes = 1 << 20

// thesis returns a LaTeX file with an automaton of ten states after each page of prose.
func thesis() []byte {
	const states, sentencesPerPage = 10, 40
	const sentence = `Let $\mathcal{A}$ be \emph{any} automaton, and let $w \in \Sigma^*$ be a word. % a remark` + "\n"
	var out bytes.Buffer
	out.WriteString(`\documentclass{report}\usepackage{tikz}\usetikzlibrary{automata, positioning}
\newcommand{\sym}[1]{\texttt{#1}}\tikzset{every picture/.style={->, auto}}
\begin{document}
`)
	for out.Len() < thesisBytes {
		out.WriteString(strings.Repeat(sentence, sentencesPerPage))
		out.WriteString("\n\\begin{tikzpicture}\n\\node[state, initial, accepting] (q0) {$q_0$};\n")
		for i := 1; i < states; i++ {
			fmt.Fprintf(&out, `\node[state, right=of q%d] (q%d) {$q_%[2]d$};`+"\n", i-1, i)
			fmt.Fprintf(&out, `\path (q%d) edge node {\sym a} (q%d) edge[loop above] node {\sym b} ();`+"\n", i-1, i)
		}
		out.WriteString("\\end{tikzpicture}\n\n")
	}
	out.WriteString("\\end{document}\n")
	return out.Bytes()
}

func thesisRows() []row {
	return []row{{
		name:  "read the automata of a 1 MB thesis",
		ours:  "./fsmfig check thesis.tex",
		peers: []peer{startOnly},
	}}
}
