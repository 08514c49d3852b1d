//go:build unix

package textfile_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/internal/textfile"
)

// maze makes folders with links between them, and goes there. Each folder has a file f that holds its name.
func maze(t *testing.T) {
	t.Helper()
	top := t.TempDir()
	for _, folder := range []string{".", "a", "a/a", "a/b", "b", "b/a"} {
		testkit.Write(t, top, folder+"/f", folder)
	}
	for link, target := range map[string]string{
		"l":     "a/b",
		"a/l":   "../b/a",
		"b/l":   filepath.Join(top, "a", "a"),
		"a/b/l": "../l/..",
	} {
		if err := os.Symlink(target, filepath.Join(top, link)); err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(filepath.Join(top, "l"))
}

func TestPathsLeadWhereTheSystemGoes(t *testing.T) {
	maze(t)
	random := rand.New(rand.NewPCG(1, 2))
	walk := func() string {
		steps := []string{"."}
		for range random.IntN(4) {
			steps = append(steps, []string{"a", "b", "l", "..", ".."}[random.IntN(5)])
		}
		return strings.Join(steps, "/")
	}
	found := 0
	for range 2000 {
		folder := walk()
		name := walk() + "/f"
		want, err := os.ReadFile(folder + "/" + name)
		if err != nil {
			continue
		}
		found++
		for how, path := range map[string]string{
			"Resolve": textfile.Resolve(folder + "/" + name).Path,
			"Join":    textfile.Join(folder, name),
			"Find":    textfile.Find(textfile.Folder(folder+"/source"), name),
		} {
			if got, err := os.ReadFile(path); string(got) != string(want) {
				t.Fatalf("%s of %s and %s is %s, in %q and not in %q: %v", how, folder, name, path, got, want, err)
			}
		}
	}
	if found < 200 {
		t.Errorf("only %d paths led to a file", found)
	}
}

func TestACircleOfLinksIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "self")
	if err := os.Symlink("self", path); err != nil {
		t.Fatal(err)
	}
	if got := filepath.Base(textfile.Resolve(path).Path); got != "self" {
		t.Errorf("it leads to %s", got)
	}
	if textfile.Write(path, nil) == nil {
		t.Error("it was written")
	}
}
