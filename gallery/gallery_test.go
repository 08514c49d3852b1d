package gallery_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/gallery"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

// maxLines keeps an example on one screen.
const maxLines = 40

var layoutHint = regexp.MustCompile(`\b(at|bend|loop|arrow|side|layout|direction)=`)

func TestEveryFileIsAShortExampleWithAClaim(t *testing.T) {
	examples := gallery.Examples()
	if files := testkit.Must(filepath.Glob("*.fsm")); len(files) != len(examples) {
		t.Errorf("%d files, and %d whose last line gives a topic and a rank", len(files), len(examples))
	}
	for _, e := range examples {
		if !strings.Contains(e.Source, "\nassert ") {
			t.Errorf("%s asserts nothing", e.Name)
		}
		if strings.Count(e.Source, "\n") > maxLines {
			t.Errorf("%s has over %d lines", e.Name, maxLines)
		}
	}
}

func TestOnlyTheLastTopicHasHints(t *testing.T) {
	topics := gallery.Topics()
	for _, topic := range topics[:len(topics)-1] {
		for _, e := range topic.Examples {
			if layoutHint.MatchString(e.Source) {
				t.Errorf("%s has a hint, and should show the automatic layout", e.Name)
			}
		}
	}
}

func TestTheCourseOpensWithMinimization(t *testing.T) {
	first := gallery.Examples()[0]
	if first.Name != "minimization" || !strings.HasSuffix(first.Source, "}\n") {
		t.Errorf("the first example is %s:\n%s", first.Name, first.Source)
	}
}

// pictures returns every frame of an example as SVG. The example must give no warning.
func pictures(t *testing.T, e gallery.Example) [][]byte {
	t.Helper()
	program, err := dsl.Run(t.Context(), e.Name+".fsm", []byte(e.Source), dsl.Config{})
	if err != nil || program.Warnings != nil {
		t.Fatal(err, program)
	}
	var frames [][]byte
	for _, f := range program.Figures {
		drawing, warnings, err := f.Draw(t.Context())
		if err != nil || warnings != nil {
			t.Fatal(err, warnings)
		}
		frames = append(frames, testkit.Must(drawing.Encode(render.SVG))...)
	}
	return frames
}

const pageHead = "# The gallery\n\n<!-- Generated from gallery/*.fsm. -->\n\n" +
	"`fsmfig gallery` writes these sources and figures to a folder. Each source asserts what its figure claims.\n"

// writeExample adds an example to the page, checks its pictures, and returns their number.
func writeExample(t *testing.T, page *strings.Builder, e gallery.Example) int {
	t.Helper()
	fmt.Fprintf(page, "\n### %s\n\n```fsm\n%s```\n", e.Title, e.Source)
	frames := pictures(t, e)
	for i, frame := range frames {
		path := "gallery/" + e.Name + ".svg"
		if len(frames) > 1 {
			path = fmt.Sprintf("gallery/%s-%d.svg", e.Name, i+1)
		}
		testkit.Golden(t, "../docs/"+path, frame)
		fmt.Fprintf(page, "\n![%s](%s)\n", e.Title, path)
	}
	return len(frames)
}

func TestTheGalleryPageIsCurrent(t *testing.T) {
	testkit.NeedPlainArithmetic(t)
	var page strings.Builder
	page.WriteString(pageHead + "\n")
	anchors := strings.NewReplacer(" ", "-", ",", "")
	for i, topic := range gallery.Topics() {
		fmt.Fprintf(&page, "%d. [%s](#%s)\n", i+1, topic.Title, anchors.Replace(strings.ToLower(topic.Title)))
	}
	shown := 0
	for _, topic := range gallery.Topics() {
		fmt.Fprintf(&page, "\n## %s\n", topic.Title)
		for _, e := range topic.Examples {
			shown += writeExample(t, &page, e)
		}
	}
	testkit.Golden(t, "../docs/gallery.md", []byte(page.String()))
	if files := testkit.Must(filepath.Glob("../docs/gallery/*")); len(files) != shown {
		t.Errorf("docs/gallery has %d files, and the page shows %d", len(files), shown)
	}
}
