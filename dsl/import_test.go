package dsl_test

import (
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"fsmfig/dsl"
)

var importable = map[string]string{
	"bare.dot":   `digraph { 0 -> 1 [label=a]; 1 -> 2 [label=b] }`,
	"zero.att":   "0 1 0\n1\n",
	"own.fsm":    "nfa N { start p; final q; p -> q : a; q -> r : b }",
	"mealy.dot":  `digraph { p -> q [label="a/0"]; q -> p [label="a/1"] }`,
	"guards.dot": `digraph { p -> q [label="x & !y"] }`,
	"pda.jff": `<structure><type>pda</type><state id="0" name="p"><initial/></state><state id="1"><final/></state>
		<transition><from>0</from><to>1</to><read>a</read><pop>Z</pop><push/></transition></structure>`,
}

func readImportable(path string) ([]byte, error) {
	text, exists := importable[filepath.Base(path)]
	if !exists {
		return nil, fs.ErrNotExist
	}
	return []byte(text), nil
}

func TestImportsAndExports(t *testing.T) {
	for _, c := range []struct{ setting, expression, to, want, message string }{
		{"", `states(load("bare.dot"))`, "fsm", "3", `load(…, start="0", final="2")`},
		{"", `words(load("bare.dot", start=0, final="1 2"), 3)`, "json", `["a","ab"]`, ""},
		{"", `words(load("own.fsm", final="r"), 3)`, "json", `["ab"]`, ""},
		{"", `load("bare.dot", start="7")`, "fsm", "", `start= names "7"`},
		{"", `load("own.fsm", start="s")`, "fsm", "", `start= names "s"`},
		{"", `words(load("zero.att"), 1)`, "json", `[""]`, "zero=symbol"},
		{"set zero=epsilon", `words(load("zero.att"), 1)`, "json", `[""]`, ""},
		{"set zero=symbol", `words(load("zero.att"), 1)`, "json", `["0"]`, ""},
		{"set zero=epsilon", `words(load("zero.att", zero=symbol), 1)`, "json", `["0"]`, ""},
		{"", `output(load("mealy.dot", start="p"), "aaa")`, "json", `"010"`, ""},
		{"", `load("mealy.dot", start="q")`, "dot", `q -> p [label="a/1"]`, ""},
		{"", `load("mealy.dot", start="q")`, "att", "", "only finite automata"},
		{"", `load("guards.dot")`, "json", `"kind":"diagram"`, "as a diagram"},
		{"", `accepts(load("pda.jff"), "a")`, "fsm", "true", ""},
		{"", `load("pda.jff")`, "jff", "<pop>Z</pop>", ""},
		{"", `/"coin"/`, "jff", "<read>coin</read>", "a word of 4 letters"},
		{"", `thompson(/a|0/)`, "foma", "@0@\t@0@", ""},
	} {
		program, err := dsl.Run(t.Context(), "main.fsm", []byte(c.setting), dsl.Config{ReadFile: readImportable})
		if err != nil {
			t.Fatal(err)
		}
		result, err := program.Eval(t.Context(), c.expression, c.to)
		messages := ""
		if err != nil || len(result.Warnings) > 0 {
			messages = fmt.Sprint(err, result.Warnings)
		}
		isAsTold := strings.Contains(messages, c.message) && (c.message != "" || messages == "")
		if !strings.Contains(string(result.Text), c.want) || !isAsTold {
			t.Errorf("%s:\n got %s %s\nwant %s %s", c.expression, result.Text, messages, c.want, c.message)
		}
	}
}
