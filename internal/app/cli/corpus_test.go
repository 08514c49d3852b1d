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

func TestCorpusDrawsOrIsRefusedByName(t *testing.T) {
	files, out := testkit.Must(filepath.Glob(filepath.Join(corpus(t), "*", "*"))), t.TempDir()
	messages, _ := exec.CommandContext(t.Context(), "fsmfig", append([]string{"-o", out}, files...)...).CombinedOutput() // some are refused
	for _, file := range files {
		name := filepath.Base(file)
		_, err := os.Stat(filepath.Join(out, strings.TrimSuffix(name, filepath.Ext(name))+".svg"))
		refused := regexp.MustCompile(regexp.QuoteMeta(file) + `:\d+:\d+: this is a (Mealy|Moore|Turing|pushdown|weighted)`).Match(messages)
		if other := regexp.MustCompile(`^(mealy|moore|pda|turing|infinity)`).MatchString(name); refused != other || (err == nil) == other {
			t.Errorf("%s: refused %t, drawn %t", name, refused, err == nil)
		}
	}
	if len(files) == 0 {
		t.Error("the corpus is empty")
	}
}

func TestCorpusSizes(t *testing.T) {
	folder := corpus(t)
	for _, line := range strings.Split(strings.TrimSpace(string(testkit.Must(os.ReadFile(filepath.Join(folder, "sizes.tsv"))))), "\n")[1:] {
		want := slices.DeleteFunc(strings.Fields(line), func(size string) bool { return size == "-" })
		args := []string{"eval", "-i", want[0], "states(collapse(M))", "states(minimize(M, sink=false))", "states(minimize(reverse(M), sink=false))"}
		if got := strings.Fields(testkit.Run(t, folder, "fsmfig", args[:2+len(want)]...)); !slices.Equal(got, want[1:]) {
			t.Errorf("%s: %v", line, got)
		}
	}
}
