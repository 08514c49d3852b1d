//go:build unix

package cli_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
)

var (
	root = testkit.Must(filepath.Abs("../../.."))

	// A snippet's opening fence has its language, and perhaps the name of its file.
	// One that holds a fence of its own is fenced by four backticks.
	shortFence = "^```(\\w*) ?(\\S*)\n(.*?)^```$"
	longFence  = "^````(\\w*) ?(\\S*)\n(.*?)^````$"
	fenced     = regexp.MustCompile("(?ms)" + shortFence + "|" + longFence)

	// localLink matches a Markdown link to a file.
	localLink = regexp.MustCompile(`\]\(([^)#:]+)[)#]`)
)

type snippet struct {
	language string
	file     string
	text     string
}

func snippetsOf(page string) []snippet {
	var snippets []snippet
	for i, match := range fenced.FindAllStringSubmatch(page, -1) {
		parts := match[1:4]
		if strings.HasPrefix(match[0], "````") {
			parts = match[4:7]
		}
		s := snippet{language: parts[0], file: parts[1], text: parts[2]}
		if s.file == "" {
			s.file = fmt.Sprint("snippet", i, ".", s.language)
		}
		snippets = append(snippets, s)
	}
	return snippets
}

// TestSnippets runs each page from top to bottom, in a folder of its own.
func TestSnippets(t *testing.T) {
	t.Parallel()
	pages := testkit.Must(filepath.Glob(filepath.Join(root, "docs", "*.md")))
	pages = append(pages, filepath.Join(root, "README.md"))
	for _, page := range pages {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text := testkit.Read(t, "", page)
			checkLinks(t, filepath.Dir(page), text)
			r := &reader{T: t, folder: t.TempDir()}
			for _, s := range snippetsOf(text) {
				r.follow(s)
			}
			r.drawSources()
		})
	}
}

func checkLinks(t *testing.T, folder, markdown string) {
	t.Helper()
	for _, link := range localLink.FindAllStringSubmatch(fenced.ReplaceAllString(markdown, ""), -1) {
		info, err := os.Stat(filepath.Join(folder, link[1]))
		if err != nil || info.Size() == 0 {
			t.Errorf("%s is missing or empty: %v", link[1], err)
		}
	}
}

// reader does what one page says.
type reader struct {
	*testing.T
	folder string
	// undrawn are the sources since the last snippet of another kind. One run draws them all.
	undrawn []string
}

func (r *reader) run(program string, args ...string) string {
	r.Helper()
	return testkit.Run(r.T, r.folder, program, args...)
}

func (r *reader) follow(s snippet) {
	r.Helper()
	isSource := s.language == "fsm" || s.language == "json" || s.language == "csv"
	_, err := os.Stat(filepath.Join(r.folder, s.file))
	replacesAFile := err == nil
	if !isSource || replacesAFile {
		r.drawSources()
	}
	path := testkit.Write(r.T, r.folder, s.file, s.text)
	if isSource {
		r.undrawn = append(r.undrawn, path)
		return
	}
	switch s.language {
	case "sh":
		for line := range strings.Lines(s.text) {
			r.runLine(line)
		}
	case "console":
		r.runExchanges(s.text)
	case "latex":
		testkit.NeedTeX(r.T, "ngerman.ldf")
		r.run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", path)
	case "make":
		r.run(testkit.Need(r.T, "make"), "-f", path)
	case "perl": // latexmk reads it
	case "markdown":
		checkLinks(r.T, r.folder, s.text)
	case "go":
		r.useCheckout("example.com/lecture")
		r.run("go", "run", path)
		r.run("grep", "-q", `aria-label="determinize"`, "figure.svg")
	default:
		r.Errorf("nothing runs this snippet:\n%s", s.text)
	}
}

// drawSources wants the sources to draw without a warning.
func (r *reader) drawSources() {
	r.Helper()
	if r.undrawn == nil {
		return
	}
	messages := r.run("fsmfig", append(r.undrawn, "-o", r.TempDir())...)
	if messages != "" {
		r.Error(messages)
	}
	r.undrawn = nil
}

func (r *reader) runExchanges(text string) {
	r.Helper()
	for _, exchange := range strings.Split("\n"+text, "\n$ ")[1:] {
		command, want, _ := strings.Cut(exchange, "\n")
		got := r.run("bash", "-c", command+" || true")
		if strings.TrimSpace(got) != strings.TrimSpace(want) {
			r.Errorf("%s prints\n%s", command, got)
		}
	}
}

func (r *reader) runLine(line string) {
	r.Helper()
	switch {
	case strings.HasPrefix(line, "go test ./..."): // which is running now
	case strings.HasPrefix(line, "go run ."), strings.HasPrefix(line, "go install ."):
		// A copy of the packages would be compiled anew, so only the main one is copied.
		// Its module's name lets it import the internal ones.
		r.useCheckout("fsmfig/fsmfig")
		r.run("cp", "-R", filepath.Join(root, "main.go"), filepath.Join(root, "gallery"), ".")
		r.run("env", "GOBIN="+r.TempDir(), "bash", "-ec", line)
	case strings.Contains(line, "--watch"), strings.HasPrefix(line, "fsmfig serve"):
		p := start(r.T, r.folder, "bash", "-c", "exec "+line)
		p.await("^wrote|^http://127.0.0.1")
		if status := p.interrupt(); status != 0 {
			r.Errorf("%s stops with status %d", line, status)
		}
	case strings.HasPrefix(line, "latexmk"), strings.HasPrefix(line, "pandoc"):
		testkit.NeedTeX(r.T)
		testkit.Need(r.T, "pdftotext")
		testkit.Need(r.T, strings.Fields(line)[0])
		r.run("bash", "-ec", line)
	default:
		r.run("bash", "-ec", line)
	}
}

// useCheckout makes the folder a Go module that uses this checkout. Through a
// workspace it shares the compiled packages, which a replace directive would not.
func (r *reader) useCheckout(module string) {
	r.Helper()
	if _, err := os.Stat(filepath.Join(r.folder, "go.work")); err == nil {
		return
	}
	r.run("go", "mod", "init", module)
	r.run("go", "work", "init", ".", root)
}
