package cli_test

import (
	"archive/zip"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
)

const handout = `---
lang: de
fsmfig:
  epsilon: leer
---
# Titel

~~~ {.fsm #fig:one caption="Der *erste* & 5%" alt="Zwei <Zustände>"}
	# 100% "a comment" $(true)
dfa A { start größe; größe -> "50%" : "#" }
~~~

- In einer Liste

  ~~~ {.fsm steps=true}
  figure { run(load("ab.fsm"), "a") }
  ~~~

~~~ text
A = /left as it is/
~~~
`

// convert runs pandoc with the filter, and returns its folder.
func convert(t *testing.T, markdown string, flags ...string) (folder, messages string, err error) {
	t.Helper()
	pandoc := testkit.Need(t, "pandoc")
	folder = t.TempDir()
	testkit.Write(t, folder, "fsmfig.lua", testkit.Run(t, "", "fsmfig", "plugin", "pandoc"))
	testkit.Write(t, folder, "notes.md", markdown)
	testkit.Write(t, folder, "ab.fsm", "A = /ab/")
	command := exec.CommandContext(t.Context(), pandoc, append(flags, "--lua-filter", "fsmfig.lua", "notes.md")...)
	command.Dir = folder
	out, err := command.CombinedOutput()
	return folder, string(out), err
}

// contents returns a document's text. That of an archive is the name and the bytes of each member.
func contents(t *testing.T, path string) string {
	t.Helper()
	archive, err := zip.OpenReader(path)
	if err != nil {
		return testkit.Read(t, "", path)
	}
	defer func() { _ = archive.Close() }() // nothing was written
	var all strings.Builder
	for _, member := range archive.File {
		all.WriteString(member.Name + "\n")
		all.Write(testkit.Must(fs.ReadFile(archive, member.Name)))
	}
	return all.String()
}

func TestPandocGivesEachFormatItsPictures(t *testing.T) {
	t.Parallel()
	const alt = `Zwei &lt;Zustände&gt;`
	// Each pattern must match so many times.
	for format, counts := range map[string]map[string]int{
		"html": {
			`src="data:image/svg\+xml,%3Csvg`:         2,
			`data-name=%22(gr%C3%B6%C3%9Fe|50%25)%22`: 2,
			`alt="` + alt:                          1,
			`alt="Zustandsdiagramm`:                1,
			`id="fig:one"`:                         1,
			`<figcaption>\s*Der\s<em>erste</em>\s`: 1,
			`A = /left as it is/`:                  1,
		},
		"latex": {
			`\\includegraphics\[page=1\]\{fsmfig-figures/\w+\.pdf\}`: 1,
			`\\includegraphics\[page=2\]`:                            1,
			`\\caption\{Der \\emph\{erste\} \\& 5\\%\}\\label\{fig:`: 1,
		},
		"beamer": {
			`\\only<\+\|handout:0>\{\\includegraphics\[page=1\]`: 1,
			`\\only<\+->\{\\includegraphics\[page=2\]`:           1,
		},
		"docx": {
			`word/media/\w+\.png\n.PNG`: 2,
			`descr="` + alt:             1,
			`descr="Zustandsdiagramm`:   1,
			`"ImageCaption".*?>erste<`:  1,
		},
		"pptx": {
			`ppt/media/\w+\.png\n.PNG`: 3,
			`descr="` + alt:            1,
			`descr="Zustandsdiagramm`:  2,
			`<a:t>erste<`:              1,
		},
	} {
		t.Run(format, func(t *testing.T) {
			t.Parallel()
			folder, messages, err := convert(t, handout, "--to", format, "--output", "result")
			if err != nil || messages != "" {
				t.Fatal(err, messages)
			}
			text := contents(t, filepath.Join(folder, "result"))
			for pattern, want := range counts {
				if got := len(regexp.MustCompile(pattern).FindAllString(text, -1)); got != want {
					t.Errorf("%s matches %d times", pattern, got)
				}
			}
			files := testkit.Must(filepath.Glob(filepath.Join(folder, "fsmfig-figures", "*")))
			named := regexp.MustCompile(`\{(fsmfig-figures/.*?)\}`).FindAllStringSubmatch(text, -1)
			if (files == nil) != (named == nil) {
				t.Errorf("it names %q, and has written %q", named, files)
			}
			for _, match := range named {
				if !strings.HasPrefix(testkit.Read(t, folder, match[1]), "%PDF") {
					t.Errorf("%s is no PDF", match[1])
				}
			}
		})
	}
}

func TestAMistakeStopsPandoc(t *testing.T) {
	t.Parallel()
	markdown := strings.Replace(handout, "  figure {", "  assert is_empty(/a/)\n  figure {", 1)
	folder, messages, err := convert(t, markdown, "--output", "result.html")
	if err == nil || !strings.HasPrefix(messages, "notes.md:16:8: assertion failed") {
		t.Error(err, messages)
	}
	if _, err := os.Stat(filepath.Join(folder, "result.html")); err == nil {
		t.Error("the page was written")
	}
}
