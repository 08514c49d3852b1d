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

// exhibit is an example on the index page.
type exhibit struct {
	gallery.Example
	Pictures, Others []string
}

func (a *app) gallery(ctx context.Context, _ []string) error {
	if a.output == "-" {
		return usagef("fsmfig gallery writes a folder, not standard output")
	}
	d := destination{folder: cmp.Or(a.output, "fsmfig-gallery"), formats: a.formats}
	// The page needs pictures that a browser shows.
	shown := "svg"
	if slices.Contains(d.formats, "png") && !slices.Contains(d.formats, shown) {
		shown = "png"
	} else if !slices.Contains(d.formats, shown) {
		d.formats = append(d.formats, shown)
	}
	examples := gallery.Examples()
	outcomes := a.inParallel(len(examples), func(i int, o *outcome) error {
		name := examples[i].Name + ".fsm"
		program, err := dsl.Run(ctx, name, []byte(examples[i].Source), dsl.Config{Set: a.options})
		if err != nil {
			return err
		}
		return a.encode(ctx, program, name, d, o)
	})
	var files []file
	var exhibits []exhibit
	for i, o := range outcomes {
		if a.warn(o.warnings); o.err != nil {
			return o.err
		}
		e, source := exhibit{Example: examples[i]}, file{filepath.Join(d.folder, examples[i].Name+".fsm"), []byte(examples[i].Source)}
		if old, err := os.ReadFile(source.path); err == nil && !bytes.Equal(old, source.data) {
			return fault(source.path, "differs from the built-in example, and would be lost", "move it away, or name another folder with -o")
		}
		for _, f := range o.files {
			if name := filepath.Base(f.path); filepath.Ext(name) == "."+shown {
				e.Pictures = append(e.Pictures, name)
			} else {
				e.Others = append(e.Others, name)
			}
		}
		files, exhibits = append(append(files, source), o.files...), append(exhibits, e)
	}
	var page bytes.Buffer
	index := filepath.Join(d.folder, "index.html")
	if err := template.Must(template.New("").Parse(galleryPage)).Execute(&page, exhibits); err != nil {
		return fmt.Errorf("cannot make %s: %w", index, err)
	}
	if err := a.save(append(files, file{index, page.Bytes()})); err != nil {
		return err
	}
	if a.console.terminal {
		a.console.say("wrote " + index)
	}
	return nil
}
