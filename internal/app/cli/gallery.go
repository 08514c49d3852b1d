package cli

import (
	"bytes"
	"cmp"
	"context"
	_ "embed"
	"fmt"
	"html/template"
	"os"
	"path/filepath"
	"slices"

	"fsmfig/dsl"
	"fsmfig/gallery"
)

//go:embed gallery.html
var galleryPage string

// exhibit is an example on the index page, with the names of its files.
type exhibit struct {
	gallery.Example
	Pictures []string
	Others   []string
}

// chapter is a topic on the index page.
type chapter struct {
	Title    string
	Exhibits []exhibit
}

// chapters groups the exhibits of all examples by topic.
func chapters(exhibits []exhibit) []chapter {
	var all []chapter
	for _, topic := range gallery.Topics() {
		count := len(topic.Examples)
		all = append(all, chapter{Title: topic.Title, Exhibits: exhibits[:count]})
		exhibits = exhibits[count:]
	}
	return all
}

func newExhibit(example gallery.Example, files []file, pictureFormat string) exhibit {
	e := exhibit{Example: example}
	for _, f := range files {
		name := filepath.Base(f.path)
		if filepath.Ext(name) == "."+pictureFormat {
			e.Pictures = append(e.Pictures, name)
		} else {
			e.Others = append(e.Others, name)
		}
	}
	return e
}

// pictureFormat returns the format that the index page shows.
func pictureFormat(asked []string) string {
	if slices.Contains(asked, "png") && !slices.Contains(asked, "svg") {
		return "png"
	}
	return "svg"
}

func (a *app) gallery(ctx context.Context, _ []string) error {
	if a.output == standardStream {
		return usagef("fsmfig gallery writes a folder, not standard output")
	}
	shown := pictureFormat(a.formats)
	d := destination{
		folder:  cmp.Or(a.output, "fsmfig-gallery"),
		formats: distinct(append(a.formats, shown)),
	}
	examples := gallery.Examples()
	var files []file
	var exhibits []exhibit
	for i, j := range a.drawExamples(ctx, examples, d) {
		a.warn(j.warnings)
		if j.err != nil {
			return j.err
		}
		source := file{filepath.Join(d.folder, j.input), []byte(examples[i].Source)}
		if old, err := os.ReadFile(source.path); err == nil && !bytes.Equal(old, source.data) {
			return fault(source.path, "differs from the built-in example, and would be lost",
				"move it away, or name another folder with -o")
		}
		files = append(files, source)
		files = append(files, j.files...)
		exhibits = append(exhibits, newExhibit(examples[i], j.files, shown))
	}
	index, err := indexPage(d.folder, exhibits)
	if err != nil {
		return err
	}
	if err := a.save(append(files, index)...); err != nil {
		return err
	}
	if a.console.terminal {
		a.console.say("wrote " + index.path)
	}
	return nil
}

func (a *app) drawExamples(ctx context.Context, examples []gallery.Example, d destination) []*job {
	var names []string
	for _, example := range examples {
		names = append(names, example.Name+".fsm")
	}
	return a.inParallel(names, func(i int, j *job) error {
		program, err := dsl.Run(ctx, j.input, []byte(examples[i].Source), dsl.Config{Set: a.options})
		if err != nil {
			return err
		}
		return a.encode(ctx, program, d, j)
	})
}

func indexPage(folder string, exhibits []exhibit) (file, error) {
	path := filepath.Join(folder, "index.html")
	layout := template.Must(template.New("").Parse(galleryPage))
	var page bytes.Buffer
	if err := layout.Execute(&page, chapters(exhibits)); err != nil {
		return file{}, fmt.Errorf("cannot make %s: %w", path, err)
	}
	return file{path, page.Bytes()}, nil
}
