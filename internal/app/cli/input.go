package cli

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"fsmfig/dsl"
	"fsmfig/internal/spelling"
	"fsmfig/internal/textfile"
)

// standardStream is the path that stands for standard input or output.
const standardStream = "-"

// standardInput is read once, however often it is named.
var standardInput = sync.OnceValues(func() ([]byte, error) {
	return textfile.ReadAll(os.Stdin)
})

func displayName(path string) string {
	if path == standardStream {
		return "<stdin>"
	}
	return path
}

// fault is an error about a whole file.
func fault(path, message, hint string) error {
	return dsl.Diagnostics{{File: displayName(path), Message: message, Hint: hint}}
}

func readInput(path string) (data []byte, err error) {
	if path == standardStream {
		data, err = standardInput()
	} else {
		data, err = textfile.Read(path)
	}
	if err == nil {
		return data, nil
	}
	hint := ""
	mayBeACommand := errors.Is(err, fs.ErrNotExist) && filepath.Ext(path) == ""
	if mayBeACommand {
		hint = spelling.Suggest(path, commandNames(), "")
	}
	return nil, fault(path, "cannot be read: "+err.Error(), hint)
}

// open evaluates a file. It tells loading, if given, of each file that this loads.
func (a *app) open(ctx context.Context, path string, loading func(path string)) (*dsl.Program, error) {
	data, err := readInput(path)
	if err != nil {
		return nil, err
	}
	readFile := func(path string) ([]byte, error) {
		if loading != nil {
			loading(path)
		}
		return textfile.Read(path)
	}
	return dsl.Run(ctx, displayName(path), data, dsl.Config{Set: a.options, ReadFile: readFile})
}
