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

func TestEveryFileIsAShortExampleWithAClaim(t *testing.T) {
	examples := gallery.Examples()
	if files := testkit.Must(filepath.Glob("*.fsm")); len(files) != len(examples) {
		t.Errorf("%d files, and %d in the course", len(files), len(examples))
	}
	hint := regexp.MustCompile(`\b(at|bend|loop|arrow|side|layout|direction)=`)
	for _, e := range examples {
		if !strings.Contains(e.Source, "\nassert ") || strings.Count(e.Source, "\n") > 40 || hint.MatchString(e.Source) != (e.Name == "hints") {
			t.Errorf("%s asserts nothing, is long, or has a hint", e.Name)
		}
	}
}

func TestTheGalleryPageIsCurrent(t *testing.T) {
	testkit.NeedPlainArithmetic(t)
	var page strings.Builder
	page.WriteString("# The gallery\n\n<!-- Generated from gallery/*.fsm. -->\n\n`fsmfig gallery` writes these sources and figures to a folder. Each source asserts what its figure claims.\n")
	pictures := 0
	for _, e := range gallery.Examples() {
		program, err := dsl.Run(t.Context(), e.Name+".fsm", []byte(e.Source), dsl.Config{})
		if err != nil || program.Warnings != nil {
			t.Fatal(err, program)
		}
		fmt.Fprintf(&page, "\n## %s\n\n```fsm\n%s```\n", e.Title, e.Source)
		var frames [][]byte
		for _, f := range program.Figures {
			drawing, warnings, err := f.Draw(t.Context())
			if err != nil || warnings != nil {
				t.Fatal(err, warnings)
			}
			frames = append(frames, testkit.Must(drawing.Encode(render.SVG))...)
		}
		for i, frame := range frames {
			path := "gallery/" + e.Name + ".svg"
			if pictures++; len(frames) > 1 {
				path = fmt.Sprintf("gallery/%s-%d.svg", e.Name, i+1)
			}
			testkit.Golden(t, "../docs/"+path, frame)
			fmt.Fprintf(&page, "\n![%s](%s)\n", e.Title, path)
		}
	}
	testkit.Golden(t, "../docs/gallery.md", []byte(page.String()))
	if files := testkit.Must(filepath.Glob("../docs/gallery/*")); len(files) != pictures {
		t.Errorf("docs/gallery has %d files, and the page shows %d", len(files), pictures)
	}
}
