//go:build unix

package cli_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/internal/dev/testkit"
	"fsmfig/internal/option"
)

// A snippet's opening fence has its language, and perhaps the name of its file.
var snippet = regexp.MustCompile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```$")

// TestSnippets runs each page from top to bottom, in a folder of its own.
func TestSnippets(t *testing.T) {
	root := testkit.Must(filepath.Abs("../../.."))
	for _, page := range append(testkit.Must(filepath.Glob(filepath.Join(root, "docs", "*.md"))), filepath.Join(root, "README.md")) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text, folder := string(testkit.Must(os.ReadFile(page))), t.TempDir()
			for _, link := range regexp.MustCompile(`\]\(([^)#:]+)[)#]`).FindAllStringSubmatch(snippet.ReplaceAllString(text, ""), -1) {
				if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
					t.Error(err)
				}
			}
			if strings.Contains(text, "\ngo run .") || strings.Contains(text, "\ngo install .") {
				copyCheckout(t, root, folder)
			}
			for i, s := range snippet.FindAllStringSubmatch(text, -1) {
				if s[2] == "" {
					s[2] = fmt.Sprint("snippet", i, ".", s[1])
				}
				runSnippet(t, root, folder, s[1], testkit.Write(t, folder, s[2], s[3]), s[3])
			}
		})
	}
}

func copyCheckout(t *testing.T, root, folder string) {
	t.Helper()
	testkit.Run(t, root, "cp", "-R", "go.mod", "go.sum", "main.go", "dsl", "fsm", "gallery", "internal", "render", folder)
}

func runSnippet(t *testing.T, root, folder, language, path, text string) {
	t.Helper()
	switch language {
	case "fsm", "json", "csv":
		if out := testkit.Run(t, folder, "fsmfig", path, "-o", t.TempDir()); out != "" {
			t.Errorf("%s\n%s", text, out)
		}
	case "sh":
		for line := range strings.Lines(text) {
			runLine(t, folder, line)
		}
	case "console":
		for _, exchange := range strings.Split("\n"+text, "\n$ ")[1:] {
			command, want, _ := strings.Cut(exchange, "\n")
			if got := testkit.Run(t, folder, "bash", "-c", command+" || true"); strings.TrimSpace(got) != strings.TrimSpace(want) {
				t.Errorf("%s prints\n%s", command, got)
			}
		}
	case "latex":
		testkit.NeedTeX(t)
		testkit.Run(t, folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", path)
	case "make":
		testkit.Run(t, folder, testkit.Need(t, "make"), "-f", path)
	case "markdown":
		for _, link := range regexp.MustCompile(`\]\((.*)\)`).FindAllStringSubmatch(text, -1) {
			testkit.Run(t, folder, "test", "-s", link[1])
		}
	case "go":
		testkit.Write(t, folder, "go.mod", strings.Replace(string(testkit.Must(os.ReadFile(filepath.Join(root, "go.mod")))), "module fsmfig", "module example.com/lecture", 1)+
			fmt.Sprintf("\nrequire fsmfig v0.0.0\n\nreplace fsmfig => %q\n", root))
		testkit.Run(t, root, "cp", "go.sum", folder)
		testkit.Run(t, folder, "go", "run", path)
		testkit.Run(t, folder, "grep", "-q", `aria-label="determinize"`, "figure.svg")
	default:
		t.Errorf("nothing runs this snippet:\n%s", text)
	}
}

func runLine(t *testing.T, folder, line string) {
	t.Helper()
	switch {
	case strings.HasPrefix(line, "go test ./..."): // which is running now
	case strings.Contains(line, "--watch"), strings.HasPrefix(line, "fsmfig serve"):
		p := start(t, folder, "bash", "-c", "exec "+line)
		if p.await("^wrote|^http://127.0.0.1"); p.interrupt() != 0 {
			t.Errorf("%s does not stop cleanly", line)
		}
	default:
		testkit.Run(t, folder, "env", "GOBIN="+t.TempDir(), "bash", "-ec", line)
	}
}

func TestReferencePage(t *testing.T) {
	var page strings.Builder
	cell := strings.NewReplacer("|", `\|`, "*", `\*`).Replace
	page.WriteString("# Functions and options\n\n<!-- Generated from the tables in dsl and internal/option. -->\n\n" +
		"`A` and `B` are automata or regular expressions, `re` is a regular expression, `n` a number, and `word` and `path` are text in quotes. " +
		"Named arguments and `[B]` are optional, and a list's first value is the default. [The constructions](theory.md) defines the results, and [Figures](figures.md) the panels.\n\n| function | result |\n|---|---|\n")
	for _, f := range dsl.Functions() {
		fmt.Fprintf(&page, "| `%s` | %s |\n", strings.ReplaceAll(f.Signature, "|", `\|`), cell(f.Doc))
	}
	page.WriteString("\nOptions go in `set`, in `[…]` or in `--set`. The nearest to the panel wins, and `--set` beats `set`. " +
		"For `theme`, `font` and the options of panels, the first value is the default.\n\n| option | on | values | meaning |\n|---|---|---|---|\n")
	for _, o := range option.All {
		fmt.Fprintf(&page, "| `%s` | %s | %s | %s |\n", o.Name, o.Scope, cell(o.Values()), cell(o.Doc))
	}
	testkit.Golden(t, "../../../docs/reference.md", []byte(page.String()))
}
