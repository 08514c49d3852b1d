//go:build unix

package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/gallery"
	"fsmfig/internal/dev/specimen"
)

// randomSizes are past one machine word. Their power automata have 10⁵ states or so.
var randomSizes = []int{120, 130}

const (
	// exponent is such that the suffix and circulant NFAs have power automata of about a million states.
	exponent = 20

	// The numbers of transitions between which collapse must scale.
	fewTransitions  = 100_000
	manyTransitions = 1_000_000
)

// inputs writes files into a folder, and keeps the errors.
type inputs struct {
	folder string
	err    error
}

func (in *inputs) keep(err error) {
	in.err = errors.Join(in.err, err)
}

func (in *inputs) write(name string, data []byte) {
	path := filepath.Join(in.folder, name)
	in.keep(os.MkdirAll(filepath.Dir(path), 0o777))
	in.keep(os.WriteFile(path, data, 0o666))
}

func (in *inputs) export(stem string, f format.Format, a *fsm.Automaton) {
	data, err := format.Write(f, &format.Document{Automaton: a})
	in.keep(err)
	in.write(stem+"."+string(f), data)
}

// forAll writes a for each program. The peers allow one start state, so theirs has ε-moves to ours.
func (in *inputs) forAll(stem string, a *fsm.Automaton) {
	in.export(stem, format.Mata, a)
	var fst, foma bytes.Buffer
	number := map[string]int{}
	for i, symbol := range a.Alphabet() {
		number[symbol] = i + 1
	}
	for _, s := range a.Start() {
		fmt.Fprintf(&fst, "0\t%d\t0\n", s+1)
		fmt.Fprintf(&foma, "0\t%d\t@0@\t@0@\n", s+1)
	}
	for t := range a.Transitions() {
		fmt.Fprintf(&fst, "%d\t%d\t%d\n", t.From+1, t.To+1, number[t.Symbol])
		fmt.Fprintf(&foma, "%d\t%d\t%s\t%[3]s\n", t.From+1, t.To+1, t.Symbol)
	}
	for s := range a.States() {
		if a.IsFinal(s) {
			fmt.Fprintln(&fst, s+1)
			fmt.Fprintln(&foma, s+1)
		}
	}
	in.write(stem+".fst", fst.Bytes())
	in.write(stem+".foma", foma.Bytes())
}

// suffixNFA accepts the words whose nth symbol from the end is a.
func suffixNFA(n int) *fsm.Automaton {
	transitions := "0 a 0, 0 b 0, 0 a 1"
	for i := 1; i < n; i++ {
		transitions += fmt.Sprintf(", %d a %d, %[1]d b %[2]d", i, i+1)
	}
	return specimen.Parse("0", fmt.Sprint(n), transitions)
}

func writeInputs(folder string) error {
	in := &inputs{folder: folder}
	in.write("minimization.fsm", []byte(gallery.Examples()[0].Source))
	in.forAll("suffix", suffixNFA(exponent))
	in.forAll("circulant", specimen.Circulant(exponent, "a", "a"))
	for _, states := range randomSizes {
		// That is 1.25 moves for each state and each of the two symbols.
		transitions := 5 * states / 2
		in.forAll(fmt.Sprint("random", states), specimen.Random(specimen.Seeded(1), states, transitions))
	}
	for _, transitions := range []int{fewTransitions, manyTransitions} {
		random := specimen.Random(specimen.Seeded(1), transitions/4, transitions)
		in.export(fmt.Sprint("random", transitions), format.Mata, random)
		in.export(fmt.Sprint("chain", transitions), format.Mata, specimen.Chain(transitions))
	}
	in.writeMachines()
	in.write("thesis.tex", thesis())
	if *corpus != "" {
		in.writeCorpus()
	}
	return in.err
}

func (in *inputs) writeCorpus() {
	in.listed("sizes.tsv", func(stem string, a *fsm.Automaton, columns []string) {
		in.forAll("sizes/"+stem+"f", a)
		// A dash marks a reversal that OpenFst does not finish.
		if columns[len(columns)-1] != "-" {
			in.forAll("sizes/"+stem+"r", fsm.Reverse(a))
		}
	})
	in.listed("layout-set.txt", func(stem string, a *fsm.Automaton, _ []string) {
		in.export("layout/"+stem, format.JFLAP, a)
		in.export("layout/"+stem, format.DOT, a)
	})
}

// listed visits the automata that a file of the corpus names in its first column.
func (in *inputs) listed(list string, visit func(stem string, a *fsm.Automaton, columns []string)) {
	text, err := os.ReadFile(filepath.Join(*corpus, list))
	in.keep(err)
	for i, line := range strings.Split(strings.TrimSpace(string(text)), "\n") {
		columns := strings.Split(line, "\t")
		f, known := format.Detect(columns[0], nil)
		if !known {
			continue // a header
		}
		doc, err := readAutomaton(filepath.Join(*corpus, columns[0]), f)
		in.keep(err)
		if err == nil {
			visit(fmt.Sprintf("%02d_", i), doc.Automaton, columns)
		}
	}
}

func readAutomaton(path string, f format.Format) (*format.Document, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return format.Read(context.Background(), f, data, format.ReadsAuto)
}
