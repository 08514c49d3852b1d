package cli

import (
	"bytes"
	"context"

	"fsmfig/dsl"
	"fsmfig/fsm/format"
)

func (a *app) tidy(ctx context.Context, paths []string) error {
	return a.each(ctx, paths, func(i int) error {
		path := paths[i]
		data, err := readInput(path)
		if err != nil {
			return err
		}
		if _, isImport := format.Detect(path, data); isImport {
			return fault(path, "fmt tidies only .fsm sources", "convert it with: fsmfig eval -i FILE M")
		}
		tidied, warnings, err := dsl.Format(displayName(path), data)
		switch a.warn(warnings); {
		case err != nil:
			return err
		case !a.write || path == "-":
			return a.print(tidied)
		case bytes.Equal(tidied, data):
			return nil
		}
		return a.save([]file{{path, tidied}})
	})
}
