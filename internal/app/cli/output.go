package cli

import (
	"os"
	"path/filepath"
	"slices"

	"fsmfig/internal/textfile"
)

// file is an output that is ready to be written.
type file struct {
	path string
	data []byte
}

// guard keeps outputs off the inputs, and off each other.
type guard struct {
	// inputs are kept by size, so that a long list is quick to search.
	inputs map[int64][]os.FileInfo
	// sources maps the path of each output, past any links, to the input that it comes from.
	sources map[string]string
}

func newGuard(inputs []string) *guard {
	g := &guard{
		inputs:  map[int64][]os.FileInfo{},
		sources: map[string]string{},
	}
	for _, path := range inputs {
		info, err := statInput(path)
		if err == nil && info.Mode().IsRegular() {
			g.inputs[info.Size()] = append(g.inputs[info.Size()], info)
		}
	}
	return g
}

func statInput(path string) (os.FileInfo, error) {
	if path == standardStream {
		return os.Stdin.Stat()
	}
	return os.Stat(path)
}

func (g *guard) isInput(info os.FileInfo) bool {
	return slices.ContainsFunc(g.inputs[info.Size()], func(input os.FileInfo) bool {
		return os.SameFile(info, input)
	})
}

// admit refuses the files of an input if one of them would cost another file.
func (g *guard) admit(input string, files []file) error {
	const elsewhere = "name another file or folder with -o"
	for _, f := range files {
		info, err := os.Stat(f.path)
		exists := err == nil
		target := textfile.Resolve(f.path).Path
		other, taken := g.sources[target]
		switch {
		case exists && g.isInput(info):
			return fault(input, "the output "+f.path+" would overwrite an input", elsewhere)
		case exists && info.IsDir():
			return fault(input, "the output "+f.path+" is a folder", elsewhere)
		case taken:
			message := "the output " + f.path + " would overwrite a figure of " + displayName(other)
			return fault(input, message, "rename one of them")
		}
		g.sources[target] = input
	}
	return nil
}

// save writes files, and makes their folders if need be.
func (a *app) save(files ...file) error {
	a.writing.Lock()
	defer a.writing.Unlock()
	for _, f := range files {
		if err := f.write(); err != nil {
			return fault(f.path, "cannot be written: "+textfile.Cause(err).Error(), "")
		}
	}
	return nil
}

func (f file) write() error {
	folder := filepath.Dir(textfile.Resolve(f.path).Path)
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	return textfile.Write(f.path, f.data)
}
