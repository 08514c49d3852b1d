package cli

import (
	"context"
	"runtime"
	"slices"
	"sync"

	"fsmfig/dsl"
	"fsmfig/internal/app/pick"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

// maxAtOnce bounds the sources that are drawn at one time, as each may use a whole memory budget.
const maxAtOnce = 4

func (a *app) draw(ctx context.Context, inputs []string) error {
	inputs = distinct(inputs)
	d, err := a.destination(inputs)
	if err != nil {
		return err
	}
	if a.watch {
		return a.watchAndDraw(ctx, inputs, d)
	}
	return a.drawAll(ctx, inputs, d, func(string) {})
}

// job is one source, and all that drawing it gives.
type job struct {
	input    string
	files    []file
	loaded   []string
	warnings dsl.Diagnostics
	err      error
}

// inParallel does the work for each input, on a few cores. It passes the input's index too.
func (a *app) inParallel(inputs []string, work func(i int, j *job) error) []*job {
	stop := a.console.busy()
	defer stop()
	var jobs []*job
	slots := make(chan struct{}, min(runtime.GOMAXPROCS(0), maxAtOnce))
	var group sync.WaitGroup
	for i, input := range inputs {
		j := &job{input: input}
		jobs = append(jobs, j)
		slots <- struct{}{}
		group.Go(func() {
			j.err = shielded(func() error { return work(i, j) })
			<-slots
		})
	}
	group.Wait()
	return jobs
}

// drawAll writes nothing until it knows every file that is read. It tells loading of each loaded file.
func (a *app) drawAll(ctx context.Context, inputs []string, d destination, loading func(path string)) error {
	jobs := a.inParallel(inputs, func(_ int, j *job) error {
		program, err := a.open(ctx, j.input, func(path string) {
			j.loaded = append(j.loaded, path)
			loading(path)
		})
		if err != nil {
			return err
		}
		return a.encode(ctx, program, d, j)
	})
	if ctx.Err() != nil {
		return ctx.Err()
	}
	read := slices.Clone(inputs)
	for _, j := range jobs {
		read = append(read, j.loaded...)
	}
	g := newGuard(read)
	return each(ctx, a, jobs, func(j *job) error {
		a.warn(j.warnings)
		switch {
		case j.err != nil:
			return j.err
		case d.stream != "":
			return a.streamFiles(j, d)
		}
		return a.saveFiles(j, g)
	})
}

func (a *app) streamFiles(j *job, d destination) error {
	if len(j.files) > 1 && !d.concatenates() {
		return usagef("%s gives %d %s files, and %s takes one; pick a figure with --figure, or name a folder with -o",
			displayName(j.input), len(j.files), d.formats[0], d.streamName())
	}
	var data []byte
	for _, f := range j.files {
		data = append(data, f.data...)
	}
	if d.stream == standardStream {
		return a.print(data)
	}
	return a.saveFiles(&job{input: j.input, files: []file{{d.stream, data}}}, newGuard(nil))
}

func (a *app) saveFiles(j *job, g *guard) error {
	if err := g.admit(j.input, j.files); err != nil {
		return err
	}
	if err := a.save(j.files...); err != nil {
		return err
	}
	if a.console.terminal || a.watch {
		var paths []string
		for _, f := range j.files {
			paths = append(paths, f.path)
		}
		a.console.say("wrote " + spelling.List(paths, "and"))
	}
	return nil
}

// encode draws the figures of a program, and adds their files and warnings to its job.
func (a *app) encode(ctx context.Context, program *dsl.Program, d destination, j *job) error {
	j.warnings = program.Warnings
	choice := pick.Choice{Names: a.figures, Stages: joinStages(a.stages)}
	figures, err := choice.Figures(ctx, program, displayName(j.input))
	if err != nil {
		return err
	}
	// Under --figure a file keeps the name that it has among the others, unless -o gives it one.
	isOneOfSeveral := a.figures != nil && len(program.Figures) > 1 && d.file == ""
	for _, f := range figures {
		suffix := ""
		if len(figures) > 1 || isOneOfSeveral {
			suffix = "-" + f.Name
		}
		if err := j.encodeFigure(ctx, f, d, suffix); err != nil {
			return err
		}
	}
	return nil
}

func (j *job) encodeFigure(ctx context.Context, f *dsl.Figure, d destination, suffix string) error {
	drawing, warnings, err := f.Draw(ctx)
	j.warnings = append(j.warnings, warnings...)
	if err != nil {
		return err
	}
	for _, format := range d.formats {
		frames, err := drawing.Encode(render.Format(format))
		if err != nil {
			message := err.Error()
			if f.Name != "" {
				message = "figure " + f.Name + ": " + message
			}
			return fault(j.input, message, "")
		}
		for frame, data := range frames {
			path := d.path(j.input, suffix+frameSuffix(frame, len(frames)), format)
			j.files = append(j.files, file{path, data})
		}
	}
	return nil
}
