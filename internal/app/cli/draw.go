package cli

import (
	"context"
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"

	"fsmfig/dsl"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

func (a *app) draw(ctx context.Context, inputs []string) error {
	var distinct []string
	for _, input := range inputs {
		if !slices.Contains(distinct, input) {
			distinct = append(distinct, input)
		}
	}
	d, err := a.destination(distinct)
	if err != nil {
		return err
	}
	if err := checkStages(a.apply); err != nil {
		return err
	}
	if a.watch {
		return a.watchAndDraw(ctx, distinct, d)
	}
	return a.drawAll(ctx, distinct, d, func(string) {})
}

var stageArguments = regexp.MustCompile(`\(.*\)`)

// checkStages refuses an unknown operation once, and not for every file.
func checkStages(stages string) error {
	var names []string
	for _, f := range dsl.Functions() {
		if f.Stage {
			names = append(names, f.Name)
		}
	}
	for stage := range strings.SplitSeq(stageArguments.ReplaceAllString(stages, "()"), ",") {
		if stage = strings.ToLower(strings.TrimSpace(stage)); stage == "" || strings.Contains(stage, "(") || slices.Contains(names, stage) {
			continue
		}
		hint := spelling.Suggest(stage, names, "it takes "+strings.Join(names, ", "))
		if i := slices.IndexFunc(dsl.Functions(), func(f dsl.Function) bool { return f.Name == stage && strings.Contains(f.Signature, "(A, ") }); i >= 0 {
			hint = "give it the other arguments of " + dsl.Functions()[i].Signature + ", as in power(2) or concat(M)"
		}
		return usagef("--apply cannot do %s; %s", stage, hint)
	}
	return nil
}

// outcome is all that one source gives.
type outcome struct {
	files    []file
	loaded   []string
	warnings dsl.Diagnostics
	err      error
}

// inParallel calls work for each number below count, on a few cores.
func (a *app) inParallel(count int, work func(i int, o *outcome) error) []outcome {
	defer a.console.busy()()
	outcomes := make([]outcome, count)
	// Each call may use a whole memory budget.
	slots := make(chan struct{}, min(runtime.GOMAXPROCS(0), 4))
	var group sync.WaitGroup
	for i := range count {
		slots <- struct{}{}
		group.Go(func() {
			outcomes[i].err = shielded(func() error { return work(i, &outcomes[i]) })
			<-slots
		})
	}
	group.Wait()
	return outcomes
}

// drawAll writes nothing until it knows every file that is read.
func (a *app) drawAll(ctx context.Context, inputs []string, d destination, loading func(path string)) error {
	outcomes := a.inParallel(len(inputs), func(i int, o *outcome) error {
		program, err := a.open(ctx, inputs[i], func(path string) {
			o.loaded = append(o.loaded, path)
			loading(path)
		})
		if err != nil {
			return err
		}
		return a.encode(ctx, program, inputs[i], d, o)
	})
	if ctx.Err() != nil {
		return ctx.Err()
	}
	read := slices.Clone(inputs)
	for _, o := range outcomes {
		read = append(read, o.loaded...)
	}
	g := newGuard(read)
	return a.each(ctx, inputs, func(i int) error {
		if a.warn(outcomes[i].warnings); outcomes[i].err != nil {
			return outcomes[i].err
		}
		return a.deliver(inputs[i], outcomes[i].files, d, g)
	})
}

func (a *app) deliver(input string, files []file, d destination, g *guard) error {
	if d.stdout {
		if len(files) > 1 && !d.concatenates() {
			return usagef("%s gives %d %s files, and standard output takes one; pick a figure with --figure, or name a folder with -o", displayName(input), len(files), d.formats[0])
		}
		for _, f := range files {
			if err := a.print(f.data); err != nil {
				return err
			}
		}
		return nil
	}
	if err := g.admit(input, files); err != nil {
		return err
	}
	if err := a.save(files); err != nil {
		return err
	}
	if a.console.terminal || a.watch {
		var paths []string
		for _, f := range files {
			paths = append(paths, f.path)
		}
		a.console.say("wrote " + spelling.List(paths, "and"))
	}
	return nil
}

func (a *app) figures(ctx context.Context, program *dsl.Program, input string) ([]*dsl.Figure, error) {
	var names []string
	for _, f := range program.Figures {
		if f.Name != "" {
			names = append(names, f.Name)
		}
	}
	switch i := slices.Index(names, a.figure); {
	case len(program.Figures) == 0:
		return nil, fault(input, "there is nothing to draw", "write an automaton, such as A = /a*b/")
	case a.apply != "":
		f, err := program.Apply(ctx, a.apply)
		return []*dsl.Figure{f}, err
	case a.figure == "":
		return program.Figures, nil
	case i >= 0:
		return program.Figures[i : i+1], nil
	case names == nil:
		return nil, fault(input, "there is no figure "+a.figure, "the file has no figure block")
	}
	return nil, fault(input, "there is no figure "+a.figure, spelling.Suggest(a.figure, names, "its figures are "+spelling.List(names, "and")))
}

func (a *app) encode(ctx context.Context, program *dsl.Program, input string, d destination, o *outcome) error {
	o.warnings = program.Warnings
	figures, err := a.figures(ctx, program, input)
	if err != nil {
		return err
	}
	for _, f := range figures {
		drawing, warnings, err := f.Draw(ctx)
		if o.warnings = append(o.warnings, warnings...); err != nil {
			return err
		}
		suffix := ""
		// A figure keeps its file's name under --figure, unless -o gives it one.
		if len(figures) > 1 || len(program.Figures) > 1 && a.figure != "" && d.file == "" {
			suffix = "-" + f.Name
		}
		for _, format := range d.formats {
			frames, err := drawing.Encode(render.Format(format))
			if err != nil {
				return fault(input, strings.TrimPrefix(fmt.Sprintf("figure %s: %v", f.Name, err), "figure : "), "")
			}
			for frame, data := range frames {
				o.files = append(o.files, file{d.path(input, suffix+frameSuffix(frame, len(frames)), format), data})
			}
		}
	}
	return nil
}
