//go:build unix

package main

import (
	"fmt"
	"slices"
)

// rows lists the table, group by group.
func rows() []row {
	return slices.Concat(
		minimizingRows(),
		scalingRows(),
		machineRows(),
		thesisRows(),
		drawingRows(),
		corpusRows(),
	)
}

// foma runs some commands, and prints the number of states of their result.
func foma(commands string) peer {
	const countStates = ` -e 'print size' -e quit | sed -n 's/.* \([0-9]*\) states.*/\1/p' | tail -n 1`
	return peer{name: "foma", program: "foma", command: "foma -q " + commands + countStates}
}

// openFst minimizes a file, and prints the number of states.
func openFst(file string) peer {
	const minimize = " | fstrmepsilon | fstdeterminize | fstminimize"
	// fstinfo would otherwise test every property, which is no part of the work.
	const countStates = " | fstinfo --test_properties=false --fst_verify=false | sed -n 's/^# of states *//p'"
	command := "fstcompile --acceptor " + file + minimize + countStates
	return peer{name: "OpenFst", program: "fstcompile", command: command}
}

// startOnly is the least that any run of fsmfig costs.
var startOnly = peer{name: "`fsmfig --version`", program: "sh", command: "./fsmfig --version"}

func minimizing(name, stem string) row {
	return row{
		name: name,
		ours: fmt.Sprintf(`./fsmfig eval -i %s.mata 'states(minimize(M))'`, stem),
		peers: []peer{
			foma(fmt.Sprintf(`-e 'read att %s.foma' -e 'minimize net'`, stem)),
			openFst(stem + ".fst"),
		},
		agree: true,
	}
}

func minimizingRows() []row {
	all := []row{
		{
			name:  "minimize `(a\\|b)*a(a\\|b){19}`",
			ours:  `./fsmfig eval 'states(minimize(/(a|b)*a(a|b){19}/))'`,
			peers: []peer{foma(`-e 'regex [a|b]* a [a|b]^19;'`), openFst("suffix.fst")},
			agree: true,
		},
		minimizing("minimize the circulant NFA, 20 states", "circulant"),
	}
	for _, n := range randomSizes {
		all = append(all, minimizing(fmt.Sprintf("minimize a random NFA, %d states", n), fmt.Sprint("random", n)))
	}
	return all
}

func scaling(name, stem string) row {
	const command = `./fsmfig eval -i %s%d.mata 'states(collapse(M))'`
	return row{
		name:  "collapse, 10⁶ transitions, " + name,
		ours:  fmt.Sprintf(command, stem, manyTransitions),
		peers: []peer{{name: "10⁵ transitions", program: "sh", command: fmt.Sprintf(command, stem, fewTransitions)}},
	}
}

func scalingRows() []row {
	return []row{scaling("random", "random"), scaling("one chain", "chain")}
}

func drawingRows() []row {
	pdflatex := peer{name: "pdflatex", program: "pdflatex", command: "pdflatex -interaction=batchmode minimization.tex"}
	return []row{
		{
			name:  "draw the minimization figure as SVG",
			ours:  "./fsmfig minimization.fsm",
			peers: []peer{startOnly},
		},
		{
			name:  "draw it as PDF",
			ours:  "./fsmfig minimization.fsm -o own.pdf",
			peers: []peer{pdflatex},
		},
		{
			name:  "draw a de Bruijn automaton, 16 states",
			ours:  "echo 'M = minimize(/(a|b)*a(a|b){3}/)' | ./fsmfig -",
			peers: []peer{startOnly},
		},
		{
			name:  "draw a de Bruijn automaton, 64 states",
			ours:  "echo 'M = minimize(/(a|b)*a(a|b){5}/)' | ./fsmfig -",
			peers: []peer{startOnly},
		},
		{
			name:  "draw a de Bruijn automaton, 256 states",
			ours:  "echo 'M = minimize(/(a|b)*a(a|b){7}/)' | ./fsmfig -",
			peers: []peer{startOnly},
		},
	}
}

func corpusRows() []row {
	if *corpus == "" {
		return nil
	}
	openFstLoop := openFst(`"$f"`)
	openFstLoop.command = "for f in sizes/*.fst; do " + openFstLoop.command + "; done"
	dotLoop := peer{
		name:    "a loop over dot",
		program: "dot",
		command: `for f in layout/*.dot; do dot -Tsvg "$f" -o "$f.svg"; done`,
	}
	return []row{
		{
			name:  "minimize the corpus, forward and reversed",
			ours:  `for f in sizes/*.mata; do ./fsmfig eval -i "$f" 'states(minimize(M, sink=false))'; done`,
			peers: []peer{openFstLoop},
			agree: true,
		},
		{
			name:  "draw the layout set",
			ours:  "./fsmfig layout/*.jff",
			peers: []peer{dotLoop},
		},
	}
}
