package cli_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
)

// corpus returns a folder of other people's files, which the repository does not hold.
func corpus(t *testing.T) string {
	t.Helper()
	folder := os.Getenv("FSMFIG_CORPUS")
	if folder == "" {
		t.Skip("FSMFIG_CORPUS names no folder of real files")
	}
	t.Parallel()
	return folder
}

const refusal = `:\d+:\d+: this is a weighted automaton`

func TestCorpusDrawsOrIsRefusedByName(t *testing.T) {
	files := testkit.Must(filepath.Glob(filepath.Join(corpus(t), "*", "*")))
	if len(files) == 0 {
		t.Fatal("the corpus is empty")
	}
	out := t.TempDir()
	command := exec.CommandContext(t.Context(), "fsmfig", append([]string{"-o", out}, files...)...)
	messages, _ := command.CombinedOutput() // some are refused
	for _, file := range files {
		name := filepath.Base(file)
		_, err := os.Stat(filepath.Join(out, strings.TrimSuffix(name, filepath.Ext(name))+".svg"))
		drawn := err == nil
		refused := regexp.MustCompile(regexp.QuoteMeta(file) + refusal).Match(messages)
		isWeighted := strings.HasPrefix(name, "infinity")
		if refused != isWeighted || drawn == isWeighted {
			t.Errorf("%s: refused %t, drawn %t", name, refused, drawn)
		}
	}
}

func TestCorpusSizes(t *testing.T) {
	folder := corpus(t)
	columns := []string{
		"states(collapse(M))",
		"states(minimize(M, sink=false))",
		"states(minimize(reverse(M), sink=false))",
	}
	lines := strings.Split(strings.TrimSpace(testkit.Read(t, folder, "sizes.tsv")), "\n")
	for _, line := range lines[1:] {
		fields := strings.Fields(line)
		// A dash in the last column marks a size that is not known.
		want := slices.DeleteFunc(fields[1:], func(size string) bool { return size == "-" })
		args := append([]string{"eval", "-i", fields[0]}, columns[:len(want)]...)
		got := strings.Fields(testkit.Run(t, folder, "fsmfig", args...))
		if !slices.Equal(got, want) {
			t.Errorf("%s: %v", line, got)
		}
	}
}
