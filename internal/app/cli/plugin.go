package cli

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fsmfig/internal/app/plugin"
	"fsmfig/internal/textfile"
)

// pluginTopics are what users give to fsmfig plugin. The plugins themselves call for-latex and for-pandoc.
var pluginTopics = []string{"latex", "pandoc", "draw"}

const (
	// LaTeX lists a document's pending figures in a file with this extension.
	listExtension = ".fsmfig"
	// latexmk watches a file with this one.
	stampExtension = ".fsmdone"
)

func (a *app) plugin(ctx context.Context, operands []string) error {
	topic := operands[0]
	rest := operands[1:]
	switch {
	case topic == "draw" && len(rest) == 0:
		return usagef("the document is missing; the call is `fsmfig plugin draw DOCUMENT...`")
	case topic == "draw":
		return each(ctx, a, rest, func(document string) error { return a.drawPending(ctx, document) })
	case topic == "for-latex" && len(rest) == 1 && plugin.IsKey(rest[0]):
		return a.drawDuringRun(ctx, "fsmfig-"+rest[0]+".request")
	case len(rest) > 0 && slices.Contains(pluginTopics, topic):
		return usagef("fsmfig plugin %s does not take %q", topic, rest[0])
	case topic == "for-pandoc":
		return a.answerPandoc(ctx)
	case topic == "latex":
		return a.print([]byte(plugin.LaTeXPackage))
	case topic == "pandoc":
		return a.print([]byte(plugin.PandocFilter))
	}
	return checkChoice("the plugin", topic, pluginTopics)
}

func readRequests(path string) ([]*plugin.Request, error) {
	data, err := readInput(path)
	if err != nil {
		return nil, err
	}
	return plugin.ParseRequests(displayName(path), data)
}

// drawPending draws the figures that the last run of LaTeX has listed.
func (a *app) drawPending(ctx context.Context, document string) error {
	stem := strings.TrimSuffix(strings.TrimSuffix(document, ".tex"), listExtension)
	list := stem + listExtension
	if _, err := os.Stat(list); errors.Is(err, fs.ErrNotExist) {
		return fault(list, "there is no such list of figures",
			`run LaTeX first, on a document that has \usepackage{fsmfig}; with an output folder, name the file there`)
	}
	requests, err := readRequests(list)
	if err != nil {
		return err
	}
	// LaTeX ran in the document's folder, or else here with an output folder.
	folder := "."
	if _, err := os.Stat(stem + ".tex"); err == nil && !areHere(requests) {
		folder = textfile.Folder(list)
	}
	if err := a.drawForLaTeX(ctx, folder, requests); err != nil {
		return err
	}
	return a.stamp(stem + stampExtension)
}

// stamp writes the file that a rule of latexmk's must make. latexmk skips the rule if that is
// as new as the list, to the second, so the file is dated long ago.
func (a *app) stamp(path string) error {
	if err := a.save(file{path, []byte("% Written by fsmfig plugin draw, for latexmk.\n")}); err != nil {
		return err
	}
	longAgo := time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)
	return os.Chtimes(path, longAgo, longAgo)
}

// areHere reports whether the requests' documents are found from the current folder.
func areHere(requests []*plugin.Request) bool {
	return !slices.ContainsFunc(requests, func(r *plugin.Request) bool {
		_, err := os.Stat(r.Document)
		return err != nil
	})
}

// drawDuringRun answers LaTeX under -shell-escape.
func (a *app) drawDuringRun(ctx context.Context, name string) error {
	path, found := findRequest(name)
	if !found {
		return fault(name, "LaTeX has written this file where fsmfig cannot find it",
			"set TEXMF_OUTPUT_DIRECTORY to LaTeX's output folder")
	}
	requests, err := readRequests(path)
	if err != nil {
		return err
	}
	_ = os.Remove(path) // if it stays, the next request replaces it
	return a.drawForLaTeX(ctx, ".", requests)
}

// findRequest looks for a file that LaTeX has just written. That is in its output
// folder, which only newer versions of TeX and latexmk put into the environment.
func findRequest(name string) (path string, found bool) {
	folders := append(filepath.SplitList(os.Getenv("TEXINPUTS")), ".", os.Getenv("TEXMF_OUTPUT_DIRECTORY"))
	var candidates []string
	for _, folder := range folders {
		candidates = append(candidates, filepath.Join(folder, name))
	}
	if path, found := newest(candidates); found {
		return path, true
	}
	near, _ := filepath.Glob(filepath.Join("*", name)) // the pattern is sound
	deeper, _ := filepath.Glob(filepath.Join("*", "*", name))
	return newest(append(near, deeper...))
}

func newest(paths []string) (path string, found bool) {
	var latest time.Time
	for _, candidate := range paths {
		info, err := os.Stat(candidate)
		if err == nil && info.ModTime().After(latest) {
			latest = info.ModTime()
			path = candidate
		}
	}
	return path, path != ""
}

func (a *app) drawForLaTeX(ctx context.Context, folder string, requests []*plugin.Request) error {
	var documents []string
	for _, r := range requests {
		documents = append(documents, r.Document)
	}
	jobs := a.inParallel(documents, func(i int, j *job) error {
		if requests[i].IsDrawn(folder) {
			return nil
		}
		return j.take(requests[i].DrawForLaTeX(ctx, folder), folder)
	})
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return each(ctx, a, jobs, a.finish)
}

func (a *app) answerPandoc(ctx context.Context) error {
	requests, err := readRequests(standardStream)
	if err != nil {
		return err
	}
	return each(ctx, a, requests, func(r *plugin.Request) error {
		outcome, answer := r.DrawForPandoc(ctx)
		j := &job{}
		j.err = j.take(outcome, ".")
		if err := a.finish(j); err != nil {
			return err
		}
		return a.print(answer)
	})
}

// take adds a plugin's files and messages to a job, and returns its mistakes.
func (j *job) take(outcome plugin.Outcome, folder string) error {
	for _, f := range outcome.Files {
		j.files = append(j.files, file{textfile.Join(folder, f.Path), f.Data})
	}
	if outcome.Failed {
		return outcome.Diagnostics
	}
	j.warnings = outcome.Diagnostics
	return nil
}

// finish writes a job's files even after a mistake, as LaTeX learns of it from them.
func (a *app) finish(j *job) error {
	a.warn(j.warnings)
	if err := a.save(j.files...); err != nil {
		return err
	}
	return j.err
}
