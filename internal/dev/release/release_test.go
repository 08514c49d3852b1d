package main

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
)

func TestAnArchiveWorksAlone(t *testing.T) {
	if os.Getenv("FSMFIG_REQUIRE_TOOLS") == "" || runtime.GOOS == "windows" {
		t.Skip("it builds everything anew and fetches a licence, so only CI runs it")
	}
	t.Chdir("../../..")
	folder := t.TempDir()
	stem := "fsmfig-9.8.7-" + runtime.GOOS + "-" + runtime.GOARCH
	if err := release("9.8.7", folder, []string{runtime.GOOS + "/" + runtime.GOARCH, "windows/amd64"}); err != nil {
		t.Fatal(err)
	}
	testkit.Run(t, folder, "tar", "xzf", stem+".tar.gz")
	folder = filepath.Join(folder, stem)
	licences := map[string]string{
		"graphviz/EPL-1.0": "Eclipse Public License",
		"codeberg.org/go-fonts/latin-modern/LICENSE-GUST": "GUST",
		"codeberg.org/go-fonts/dejavu/LICENSE-DejaVu":     "Bitstream",
		"github.com/go-text/typesetting/harfbuzz/LICENSE": "MIT License",
		"github.com/tdewolff/font/LICENSE.md":             "Permission is hereby granted",
	}
	for name, want := range licences {
		text, err := os.ReadFile(filepath.Join(folder, "licenses", name))
		if !strings.Contains(string(text), want) {
			t.Errorf("%s: %v", name, err)
		}
	}
	if got := testkit.Run(t, folder, "./fsmfig", "--version"); got != "fsmfig 9.8.7\n" {
		t.Error(got)
	}
	figure := testkit.Run(t, folder, "env", "-i", "./fsmfig", "gallery/star.fsm", "-o", "-")
	if !strings.HasPrefix(figure, "<svg") {
		t.Errorf("%.200s", figure)
	}
}
