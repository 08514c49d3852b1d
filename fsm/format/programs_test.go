package format_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
)

// These tests give our exports to the real programs, have those work on them, and read what they write.

// exportable returns automata with ε-moves, the symbol 0, odd symbols, no words, and no or two start states.
func exportable() []*fsm.Automaton {
	var empty, stuck, twoStarts fsm.Builder
	empty.Final("p")
	stuck.Start("p")
	stuck.Transition("q", "a", "r")
	stuck.Final("r")
	twoStarts.Start("p", "q")
	twoStarts.Transition("p", "0", "r")
	twoStarts.Transition("q", "1", "r")
	twoStarts.Final("r")
	all := []*fsm.Automaton{empty.Build(), stuck.Build(), twoStarts.Build()}
	symbols := []string{fsm.Epsilon, "a", "0", "coin", "é", "?", "%", ","}
	for seed := range 5 {
		r := specimen.Seeded(seed)
		var b fsm.Builder
		b.Final("q0")
		b.State("alone")
		b.Start("q1")
		for range 10 {
			b.Transition(fmt.Sprint("q", r.IntN(4)), symbols[r.IntN(len(symbols))], fmt.Sprint("q", r.IntN(4)))
		}
		all = append(all, b.Build())
	}
	return all
}

func checkSameLanguage(t *testing.T, a *fsm.Automaton, f format.Format, path string) {
	t.Helper()
	data := testkit.Must(os.ReadFile(path))
	back := new(fsm.Builder).Build()
	// The programs write the empty language as an empty file.
	if strings.TrimSpace(string(data)) != "" {
		back = readOne(t, f, data).Automaton
	}
	if v := testkit.Must(fsm.Equivalent(t.Context(), a, back)); !v.Holds {
		t.Errorf("%s: %s\n%s\n%s", filepath.Base(path), v.Reason, summary(a), data)
	}
}

func export(t *testing.T, folder, name string, f format.Format, a *fsm.Automaton) {
	t.Helper()
	testkit.Write(t, folder, name, testkit.Must(format.Write(f, &format.Document{Automaton: a})))
}

func TestWithFoma(t *testing.T) {
	program := testkit.Need(t, "foma")
	folder := t.TempDir()
	var script strings.Builder
	for i, a := range exportable() {
		export(t, folder, fmt.Sprint(i, ".att"), format.Foma, a)
		const commands = "read att %d.att\nminimize net\nwrite att %[1]d.out\nprint dot > %[1]d.dot\npop stack\n"
		fmt.Fprintf(&script, commands, i)
	}
	testkit.Run(t, folder, program, "-q", "-f", testkit.Write(t, folder, "script", script.String()))
	for i, a := range exportable() {
		checkSameLanguage(t, a, format.Foma, filepath.Join(folder, fmt.Sprint(i, ".out")))
		checkSameLanguage(t, a, format.DOT, filepath.Join(folder, fmt.Sprint(i, ".dot")))
	}
}

func TestWithHFST(t *testing.T) {
	testkit.Need(t, "hfst-txt2fst")
	folder := t.TempDir()
	var all []byte
	for i, a := range exportable() {
		if i > 0 {
			all = append(all, "--\n"...)
		}
		all = append(all, testkit.Must(format.Write(format.Foma, &format.Document{Automaton: a}))...)
	}
	testkit.Write(t, folder, "all.att", all)
	testkit.Run(t, folder, "hfst-txt2fst", "-i", "all.att", "-o", "all.hfst")
	testkit.Run(t, folder, "hfst-minimize", "-i", "all.hfst", "-o", "minimal.hfst")
	results := strings.Split(testkit.Run(t, folder, "hfst-fst2txt", "minimal.hfst"), "--\n")
	if len(results) != len(exportable()) {
		t.Fatalf("HFST wrote %d automata: %q", len(results), results)
	}
	for i, a := range exportable() {
		if strings.Contains(results[i], "@0@") {
			t.Errorf("HFST did not take @0@ for ε:\n%s", results[i])
		}
		checkSameLanguage(t, a, format.Foma, testkit.Write(t, folder, fmt.Sprint(i, ".out"), results[i]))
	}
}

func TestWithOpenFst(t *testing.T) {
	testkit.Need(t, "fstcompile")
	folder := t.TempDir()
	for _, a := range exportable()[3:6] {
		export(t, folder, "in.att", format.ATT, a)
		table := "<eps> 0\n"
		for i, symbol := range a.Alphabet() {
			table += fmt.Sprintln(symbol, i+1)
		}
		testkit.Write(t, folder, "symbols", table)
		names := []string{"--isymbols=symbols", "--osymbols=symbols"}
		testkit.Run(t, folder, "fstcompile", append(names, "in.att", "in.fst")...)
		testkit.Run(t, folder, "fstrmepsilon", "in.fst", "out.fst")
		testkit.Run(t, folder, "fstprint", append(names, "out.fst", "out.att")...)
		testkit.Run(t, folder, "fstdraw", append(names, "in.fst", "out.dot")...)
		checkSameLanguage(t, a, format.Foma, filepath.Join(folder, "out.att"))
		checkSameLanguage(t, a, format.DOT, filepath.Join(folder, "out.dot"))
	}
}

// Graphviz writes a graph back with each attribute worked out, so it is a second reader of subgraphs and defaults.
func TestWithGraphviz(t *testing.T) {
	program := testkit.Need(t, "dot")
	folder := t.TempDir()
	var texts []string
	for _, a := range exportable() {
		texts = append(texts, string(testkit.Must(format.Write(format.DOT, &format.Document{Automaton: a}))))
	}
	for _, c := range drawnReadings {
		texts = append(texts, c.text)
	}
	arguments := []string{"-Tdot", "-O"}
	for i, text := range texts {
		arguments = append(arguments, testkit.Write(t, folder, fmt.Sprint(i), text))
	}
	testkit.Run(t, folder, program, arguments...)
	for i, text := range texts {
		ours := readOne(t, format.DOT, []byte(text)).Automaton
		data := testkit.Must(os.ReadFile(filepath.Join(folder, fmt.Sprint(i, ".dot"))))
		theirs := readOne(t, format.DOT, data).Automaton
		if v := testkit.Must(fsm.Isomorphic(t.Context(), ours, theirs)); !v.Holds {
			t.Errorf("%s: %s\n%s", text, v.Reason, data)
		}
	}
}

func TestGraphvizShowsOurText(t *testing.T) {
	program := testkit.Need(t, "dot")
	var b fsm.Builder
	b.Start(`\N`)
	b.Transition(`\N`, `\l`, "&amp;")
	b.Transition("&amp;", `"<`, `\N`)
	folder := t.TempDir()
	export(t, folder, "in.dot", format.DOT, b.Build())
	var shown []string
	for _, part := range strings.Split(testkit.Run(t, folder, program, "-Tsvg", "in.dot"), "</text>") {
		if strings.Contains(part, "<text") {
			shown = append(shown, part[strings.LastIndexByte(part, '>')+1:])
		}
	}
	slices.Sort(shown)
	if want := []string{"&amp;amp;", "&quot;&lt;", `\N`, `\l`}; !slices.Equal(shown, want) {
		t.Errorf("got %q, want %q", shown, want)
	}
}
