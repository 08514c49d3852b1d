package promise_test

import (
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"path"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"

	"fsmfig/internal/dev/testkit"
)

// releasedPackages each have their declarations in testdata/api. A package comes after those that it imports.
var releasedPackages = []string{
	"fsmfig/fsm", "fsmfig/fsm/transducer", "fsmfig/fsm/pushdown", "fsmfig/fsm/turing", "fsmfig/fsm/buchi",
	"fsmfig/fsm/sketch", "fsmfig/fsm/format", "fsmfig/render", "fsmfig/dsl", "fsmfig/gallery",
}

// compiled returns an importer of today's packages. It reads what the running toolchain has just written.
func compiled(t *testing.T) types.Importer {
	t.Helper()
	args := append([]string{"list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}"}, releasedPackages...)
	files := map[string]string{}
	for line := range strings.Lines(testkit.Run(t, "", "go", args...)) {
		name, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		files[name] = file
	}
	return importer.ForCompiler(token.NewFileSet(), "gc", func(name string) (io.ReadCloser, error) {
		return os.Open(files[name])
	})
}

// storedImporter serves the stored packages that have been checked, and the standard library.
type storedImporter struct {
	checked  map[string]*types.Package
	standard types.Importer
}

func (s storedImporter) Import(name string) (*types.Package, error) {
	if p, found := s.checked[name]; found {
		return p, nil
	}
	return s.standard.Import(name)
}

// stored type-checks the stored declarations, after an edit.
func stored(t *testing.T, standard types.Importer, edit *strings.Replacer) *apidiff.Module {
	t.Helper()
	module := &apidiff.Module{Path: "fsmfig"}
	checked := map[string]*types.Package{}
	config := types.Config{IgnoreFuncBodies: true, Importer: storedImporter{checked, standard}}
	positions := token.NewFileSet()
	for _, name := range releasedPackages {
		fileName := path.Base(name) + ".go"
		source := edit.Replace(testkit.Read(t, "testdata/api", fileName))
		file := testkit.Must(parser.ParseFile(positions, fileName, source, 0))
		checked[name] = testkit.Must(config.Check(name, positions, []*ast.File{file}, nil))
		module.Packages = append(module.Packages, checked[name])
	}
	return module
}

func breaks(old, today *apidiff.Module) []string {
	var messages []string
	for _, change := range apidiff.ModuleChanges(old, today).Changes {
		if !change.Compatible {
			messages = append(messages, change.Message)
		}
	}
	return messages
}

func TestTheReleasedGoInterfaceStillHolds(t *testing.T) {
	t.Parallel()
	packages := compiled(t)
	today := &apidiff.Module{Path: "fsmfig"}
	for _, name := range releasedPackages {
		today.Packages = append(today.Packages, testkit.Must(packages.Import(name)))
	}
	for _, message := range breaks(stored(t, packages, strings.NewReplacer()), today) {
		t.Error(message)
	}

	// The comparison must notice each kind of break, so it is also given releases that never were.
	for kind, edit := range map[string]*strings.Replacer{
		"a lost function":      strings.NewReplacer("func Trim(", "func Prune("),
		"a changed parameter":  strings.NewReplacer("n int)", "n uint)"),
		"a changed constant":   strings.NewReplacer(`"jff"`, `"jflap"`),
		"a lost field":         strings.NewReplacer("Witness", "Proof"),
		"a lost comparability": strings.NewReplacer("_ func()", "_ int"),
	} {
		if breaks(stored(t, packages, edit), today) == nil {
			t.Errorf("%s goes unnoticed", kind)
		}
	}
}
