package cli

import (
	"bytes"
	"context"

	"fsmfig/dsl"
	"fsmfig/fsm/format"
)

func (a *app) tidy(ctx context.Context, paths []string) error {
	return each(ctx, a, paths, a.tidyFile)
}

func (a *app) tidyFile(path string) error {
	data, err := readInput(path)
	if err != nil {
		return err
	}
	if _, isImport := format.Detect(path, data); isImport {
		return fault(path, "fmt tidies only .fsm sources", "convert it with: fsmfig eval -i FILE M")
	}
	tidied, warnings, err := dsl.Format(displayName(path), data)
	a.warn(warnings)
	switch {
	case err != nil:
		return err
	case !a.write || path == standardStream:
		return a.print(tidied)
	case bytes.Equal(tidied, data):
		return nil
	}
	return a.save(file{path, tidied})
}
