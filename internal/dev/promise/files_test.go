package promise_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

const storedFolder = "testdata/v1"

// A stored source asks for the value of an expression in a comment that begins with #?.
var question = regexp.MustCompile(`(?m)^#\? (.*?)\r?$`)

func storedFiles() []string {
	sources := testkit.Must(filepath.Glob(storedFolder + "/*.fsm"))
	return append(sources, testkit.Must(filepath.Glob(storedFolder+"/*.json"))...)
}

func open(t *testing.T, path string) (program *dsl.Program, text string) {
	t.Helper()
	text = testkit.Read(t, "", path)
	program, err := dsl.Run(t.Context(), path, []byte(text), dsl.Config{})
	if err != nil {
		t.Fatal(err)
	}
	return program, text
}

func TestStoredFilesKeepTheirMeanings(t *testing.T) {
	t.Parallel()
	for _, path := range storedFiles() {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			program, text := open(t, path)
			m := &meaning{T: t, program: program}
			if filepath.Ext(path) == ".json" {
				m.answer("M")
			}
			for _, match := range question.FindAllStringSubmatch(text, -1) {
				m.answer(match[1])
			}
			for _, f := range program.Figures {
				m.figure(f)
			}
			compare(t, path+".meaning", m.text.String())
		})
	}
}

// compare reports the first line that differs. FSMFIG_UPDATE writes a missing file, and never replaces one.
func compare(t *testing.T, path, got string) {
	t.Helper()
	_, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) && os.Getenv("FSMFIG_UPDATE") != "" {
		testkit.Write(t, "", path, got)
	}
	const end = "(the end)"
	gotLines := strings.Split(got+end, "\n")
	for i, want := range strings.Split(testkit.Read(t, "", path)+end, "\n") {
		if gotLines[i] != want {
			t.Fatalf("%s:%d:\nreleased: %s\ntoday:    %s", path, i+1, want, gotLines[i])
		}
	}
}

func TestStoredFilesUseEveryReleasedFunctionAndOption(t *testing.T) {
	var sources strings.Builder
	for _, path := range storedFiles() {
		sources.WriteString(testkit.Read(t, "", path))
	}
	for _, use := range strings.Fields(testkit.Read(t, storedFolder, "vocabulary.txt")) {
		if !regexp.MustCompile(`\b` + regexp.QuoteMeta(use)).MatchString(sources.String()) {
			t.Errorf("no stored file has %s", use)
		}
	}
}

// collectKeys notes the path and the type of every value in a JSON document.
func collectKeys(keys map[string]bool, path string, value any) {
	switch value := value.(type) {
	case map[string]any:
		for key, member := range value {
			collectKeys(keys, path+"."+key, member)
		}
	case []any:
		for _, element := range value {
			collectKeys(keys, path+"[]", element)
		}
	default:
		keys[fmt.Sprintf("%s %T", path, value)] = true
	}
}

func TestTheReleasedJSONKeysRemain(t *testing.T) {
	t.Parallel()
	keys := map[string]bool{}
	collect := func(name string, data []byte) {
		var document any
		if err := json.Unmarshal(data, &document); err != nil {
			t.Fatal(err)
		}
		collectKeys(keys, name, document)
	}
	program, _ := open(t, storedFolder+"/steps.fsm")
	collect("automaton", testkit.Must(program.Eval(t.Context(), "N", "json")).Text)
	for _, f := range program.Figures {
		collect("figure", encode(t, draw(t, f), render.JSON))
	}
	for line := range strings.Lines(testkit.Read(t, storedFolder, "keys.txt")) {
		if !keys[strings.TrimSpace(line)] {
			t.Errorf("%sis not among\n%s", line, strings.Join(slices.Sorted(maps.Keys(keys)), "\n"))
		}
	}
}

func draw(t *testing.T, f *dsl.Figure) *render.Drawing {
	t.Helper()
	drawing, _, err := f.Draw(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return drawing
}

// encode returns the first file of a drawing.
func encode(t *testing.T, drawing *render.Drawing, format render.Format) []byte {
	t.Helper()
	files, err := drawing.Encode(format)
	if err != nil {
		t.Fatal(err)
	}
	return files[0]
}
