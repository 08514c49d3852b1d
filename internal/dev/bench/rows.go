//go:build unix

package main

import "fmt"

const (
	fomaStates = ` -e 'print size' -e quit | sed -n 's/.* \([0-9]*\) states.*/\1/p' | tail -n 1`
	// fstinfo would otherwise test every property, which is no part of the work.
	openFstChain = `fstcompile --acceptor %s | fstrmepsilon | fstdeterminize | fstminimize | fstinfo --test_properties=false --fst_verify=false | sed -n 's/^# of states *//p'`
)

func openFst(file string) peer { return peer{"OpenFst", "fstcompile", fmt.Sprintf(openFstChain, file)} }

func minimizing(name, stem string) row {
	return row{name, fmt.Sprintf(`./fsmfig eval -i %s.mata 'states(minimize(M))'`, stem), []peer{
		{"foma", "foma", fmt.Sprintf(`foma -q -e 'read att %s.foma' -e 'minimize net'`, stem) + fomaStates}, openFst(stem + ".fst"),
	}, true}
}

func scaling(name, stem string) row {
	const command = `./fsmfig eval -i %s%d.mata 'states(collapse(M))'`
	return row{name: "collapse, 10⁶ transitions, " + name, ours: fmt.Sprintf(command, stem, 1_000_000), peers: []peer{{"10⁵ transitions", "sh", fmt.Sprintf(command, stem, 100_000)}}}
}

func rows() []row {
	version := peer{"`fsmfig --version`", "sh", "./fsmfig --version"}
	all := []row{
		{"minimize `(a\\|b)*a(a\\|b){19}`", `./fsmfig eval 'states(minimize(/(a|b)*a(a|b){19}/))'`, []peer{
			{"foma", "foma", `foma -q -e 'regex [a|b]* a [a|b]^19;'` + fomaStates}, openFst("suffix.fst"),
		}, true},
		minimizing("minimize the circulant NFA, 20 states", "circulant"),
	}
	for _, n := range randomSizes {
		all = append(all, minimizing(fmt.Sprintf("minimize a random NFA, %d states", n), fmt.Sprint("random", n)))
	}
	all = append(all,
		scaling("random", "random"), scaling("one chain", "chain"),
		row{name: "draw the minimization figure as SVG", ours: "./fsmfig minimization.fsm", peers: []peer{version}},
		row{name: "draw it as PDF", ours: "./fsmfig minimization.fsm -o own.pdf", peers: []peer{{"pdflatex", "pdflatex", "pdflatex -interaction=batchmode minimization.tex"}}},
		row{name: "draw a de Bruijn automaton, 64 states", ours: "echo 'M = minimize(/(a|b)*a(a|b){5}/)' | ./fsmfig -", peers: []peer{version}},
		row{name: "draw a de Bruijn automaton, 256 states", ours: "echo 'M = minimize(/(a|b)*a(a|b){7}/)' | ./fsmfig -", peers: []peer{version}},
	)
	if *corpus == "" {
		return all
	}
	peers := openFst(`"$f"`)
	peers.command = "for f in sizes/*.fst; do " + peers.command + "; done"
	return append(all,
		row{"minimize the corpus, forward and reversed", `for f in sizes/*.mata; do ./fsmfig eval -i "$f" 'states(minimize(M, sink=false))'; done`, []peer{peers}, true},
		row{name: "draw the layout set", ours: "./fsmfig layout/*.jff", peers: []peer{{"a loop over dot", "dot", `for f in layout/*.dot; do dot -Tsvg "$f" -o "$f.svg"; done`}}},
	)
}
