// Package testkit holds what the tests of several packages share.
package testkit

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

// Need returns the path of the first of these programs that is installed.
// Without one it skips the test, or fails it in CI.
func Need(t *testing.T, programs ...string) string {
	t.Helper()
	for _, program := range programs {
		if path, err := exec.LookPath(program); err == nil {
			return path
		}
	}
	Missing(t, programs[0])
	return ""
}

// Missing skips a test for want of something, or fails it in CI.
func Missing(t *testing.T, what string) {
	t.Helper()
	if os.Getenv("FSMFIG_REQUIRE_TOOLS") != "" {
		t.Fatalf("%s is not installed", what)
	}
	t.Skipf("%s is not installed", what)
}

// NeedTeX is Need for pdflatex with the packages that our output uses, and with any further files of TeX's.
func NeedTeX(t *testing.T, further ...string) {
	t.Helper()
	Need(t, "pdflatex")
	files := append([]string{"tikz.sty", "standalone.cls", "beamer.cls"}, further...)
	// It prints a path for each file that it finds, and fails if that is not all.
	found, _ := exec.Command("kpsewhich", files...).Output()
	for _, file := range files {
		if !bytes.Contains(found, []byte(file)) {
			Missing(t, file)
		}
	}
}

// shownOutput is how many of the last bytes of a failed program's output are shown.
const shownOutput = 2000

// Run returns the output of a program, which must succeed.
func Run(t *testing.T, folder, program string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir = folder
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, args, err, out[max(0, len(out)-shownOutput):])
	}
	return string(out)
}

// Write puts a file into a folder, and returns its path.
func Write[T string | []byte](t *testing.T, folder, name string, data T) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(data), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// Read returns the text of a file in a folder.
func Read(t *testing.T, folder, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(folder, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Golden compares a result with its file, or rewrites that if FSMFIG_UPDATE is set.
func Golden(t *testing.T, path string, got []byte) {
	t.Helper()
	if os.Getenv("FSMFIG_UPDATE") != "" {
		Write(t, "", path, got)
		return
	}
	if want, err := os.ReadFile(path); err != nil || !bytes.Equal(want, got) {
		t.Errorf("%s is stale; run FSMFIG_UPDATE=1 go test ./... and look at the change", path)
	}
}

// NeedPlainArithmetic skips a comparison of layouts where the compiler fuses
// multiplication and addition, as the search then takes other turns.
func NeedPlainArithmetic(t *testing.T) {
	t.Helper()
	if runtime.GOARCH != "amd64" || os.Getenv("GOAMD64") > "v2" {
		t.Skip("the golden pictures are those of amd64")
	}
}

// Must returns a value whose making cannot fail in a working program.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
