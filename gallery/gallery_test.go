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
		t.Errorf("%d files, and %d in the course", len(files), len(examples))
	}
	for _, e := range examples {
		if !strings.Contains(e.Source, "\nassert ") {
			t.Errorf("%s asserts nothing", e.Name)
		}
		if strings.Count(e.Source, "\n") > maxLines {
			t.Errorf("%s has over %d lines", e.Name, maxLines)
		}
		if layoutHint.MatchString(e.Source) != (e.Name == "hints") {
			t.Errorf("%s: the example of hints has them, and no other does", e.Name)
		}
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

func TestTheGalleryPageIsCurrent(t *testing.T) {
	testkit.NeedPlainArithmetic(t)
	var page strings.Builder
	page.WriteString(pageHead)
	shown := 0
	for _, e := range gallery.Examples() {
		fmt.Fprintf(&page, "\n## %s\n\n```fsm\n%s```\n", e.Title, e.Source)
		frames := pictures(t, e)
		shown += len(frames)
		for i, frame := range frames {
			path := "gallery/" + e.Name + ".svg"
			if len(frames) > 1 {
				path = fmt.Sprintf("gallery/%s-%d.svg", e.Name, i+1)
			}
			testkit.Golden(t, "../docs/"+path, frame)
			fmt.Fprintf(&page, "\n![%s](%s)\n", e.Title, path)
		}
	}
	testkit.Golden(t, "../docs/gallery.md", []byte(page.String()))
	if files := testkit.Must(filepath.Glob("../docs/gallery/*")); len(files) != shown {
		t.Errorf("docs/gallery has %d files, and the page shows %d", len(files), shown)
	}
}
