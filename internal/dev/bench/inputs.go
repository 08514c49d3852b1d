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

// inputs writes files into a folder, and keeps the errors.
type inputs struct {
	folder string
	err    error
}

func (in *inputs) write(name string, data []byte, err error) {
	path := filepath.Join(in.folder, name)
	in.err = errors.Join(in.err, err, os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, data, 0o666))
}

func (in *inputs) export(stem string, f format.Format, a *fsm.Automaton) {
	data, err := format.Write(f, &format.Document{Automaton: a})
	in.write(stem+"."+string(f), data, err)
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
	in.write(stem+".fst", fst.Bytes(), nil)
	in.write(stem+".foma", foma.Bytes(), nil)
}

func writeInputs(folder string) error {
	in := &inputs{folder: folder}
	in.write("minimization.fsm", []byte(gallery.Examples()[0].Source), nil)
	suffix := "0 a 0, 0 b 0, 0 a 1"
	for i := 1; i < 20; i++ {
		suffix += fmt.Sprintf(", %d a %d, %[1]d b %[2]d", i, i+1)
	}
	in.forAll("suffix", specimen.Parse("0", "20", suffix))
	in.forAll("circulant", specimen.Circulant(20, "a", "a"))
	for _, n := range randomSizes {
		in.forAll(fmt.Sprint("random", n), specimen.Random(specimen.Seeded(1), n, 5*n/2))
	}
	for _, m := range []int{100_000, 1_000_000} {
		in.export(fmt.Sprint("random", m), format.Mata, specimen.Random(specimen.Seeded(1), m/4, m))
		in.export(fmt.Sprint("chain", m), format.Mata, specimen.Chain(m))
	}
	if *corpus != "" {
		in.listed("sizes.tsv", func(stem string, a *fsm.Automaton, columns []string) {
			// A dash marks a reversal that OpenFst does not finish.
			if in.forAll("sizes/"+stem+"f", a); columns[len(columns)-1] != "-" {
				in.forAll("sizes/"+stem+"r", fsm.Reverse(a))
			}
		})
		in.listed("layout-set.txt", func(stem string, a *fsm.Automaton, _ []string) {
			in.export("layout/"+stem, format.JFLAP, a)
			in.export("layout/"+stem, format.DOT, a)
		})
	}
	return in.err
}

// listed visits the automata that a file of the corpus names in its first column.
func (in *inputs) listed(list string, visit func(stem string, a *fsm.Automaton, columns []string)) {
	text, err := os.ReadFile(filepath.Join(*corpus, list))
	in.err = errors.Join(in.err, err)
	for i, line := range strings.Split(strings.TrimSpace(string(text)), "\n") {
		columns := strings.Split(line, "\t")
		f, known := format.Detect(columns[0], nil)
		if !known {
			continue // a header
		}
		data, err := os.ReadFile(filepath.Join(*corpus, columns[0]))
		doc, readErr := format.Read(context.Background(), f, data, format.ReadsAuto)
		if in.err = errors.Join(in.err, err, readErr); readErr == nil {
			visit(fmt.Sprintf("%02d_", i), doc.Automaton, columns)
		}
	}
}
