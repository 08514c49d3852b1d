package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fsmfig/internal/spelling"
	"fsmfig/internal/textfile"
)

// file is an output that is ready to be written.
type file struct {
	path string
	data []byte
}

// destination is what -o and -f say together. With none of its places set,
// figures go beside their sources.
type destination struct {
	stdout       bool
	folder, file string
	formats      []string
}

func (a *app) destination(inputs []string) (destination, error) {
	d, path := destination{formats: a.formats}, a.output
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	info, err := os.Stat(path)
	exists, known := err == nil, slices.Contains(figureFormats, extension)
	switch {
	case path == "-", path == "" && slices.Equal(inputs, []string{"-"}):
		d.stdout = true
	case path == "":
	case exists && info.IsDir(), os.IsPathSeparator(path[len(path)-1]), !exists && extension == "":
		d.folder = path
	case len(inputs) > 1:
		return d, usagef("-o %s is one file, and there are %d inputs; name a folder", path, len(inputs))
	case known && d.formats == nil:
		d.file, d.formats = path, []string{extension}
	case known && !slices.Contains(d.formats, extension) && (extension != "tex" || !slices.Equal(d.formats, []string{"tikz"})):
		return d, usagef("-o %s and -f %s disagree", path, strings.Join(d.formats, ","))
	case extension != "" && d.formats == nil:
		return d, usagef("-o %s: the extension picks the format, which is %s; end a folder's name with /", path, spelling.List(figureFormats, "or"))
	default:
		d.file = path
	}
	if d.formats == nil {
		d.formats = []string{"svg"}
	}
	switch {
	case !d.stdout:
	case len(d.formats) > 1:
		return d, usagef("standard output takes one format")
	case len(inputs) > 1 && !d.concatenates():
		return d, usagef("standard output takes one %s file, and there are %d inputs; name a folder with -o", d.formats[0], len(inputs))
	case (d.formats[0] == "png" || d.formats[0] == "pdf") && isTerminal(os.Stdout):
		return d, usagef("a terminal cannot show %s; name a file with -o", d.formats[0])
	}
	return d, nil
}

// concatenates reports whether several figures in one stream still make sense.
func (d destination) concatenates() bool {
	return slices.Contains([]string{"json", "tikz", "dot"}, d.formats[0])
}

// path returns where a figure goes. The suffix tells it from the source's others.
func (d destination) path(input, suffix, format string) string {
	stem := func(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }
	if input == "-" {
		input = "stdin"
	}
	switch {
	case d.file != "" && len(d.formats) == 1:
		return stem(d.file) + suffix + filepath.Ext(d.file)
	case d.folder != "":
		input = filepath.Join(d.folder, filepath.Base(input))
	}
	return stem(cmp.Or(d.file, input)) + suffix + "." + format
}

// frameSuffix numbers the frames from 1, so that they sort in order.
func frameSuffix(frame, frames int) string {
	if frames == 1 {
		return ""
	}
	return fmt.Sprintf("-%0*d", len(fmt.Sprint(frames)), frame+1)
}

// guard keeps outputs off the inputs, and off each other.
type guard struct {
	inputs map[int64][]os.FileInfo // by size, to keep a long list quick
	taken  map[string]string
}

func newGuard(inputs []string) *guard {
	g := &guard{inputs: map[int64][]os.FileInfo{}, taken: map[string]string{}}
	for _, path := range inputs {
		info, err := os.Stat(path)
		if path == "-" {
			info, err = os.Stdin.Stat()
		}
		if err == nil && info.Mode().IsRegular() {
			g.inputs[info.Size()] = append(g.inputs[info.Size()], info)
		}
	}
	return g
}

func (g *guard) admit(input string, files []file) error {
	for _, f := range files {
		info, err := os.Stat(f.path)
		if err == nil && slices.ContainsFunc(g.inputs[info.Size()], func(other os.FileInfo) bool { return os.SameFile(info, other) }) {
			return fault(input, "the output "+f.path+" would overwrite an input", "name another file or folder with -o")
		}
		if err == nil && info.IsDir() {
			return fault(input, "the output "+f.path+" is a folder", "name another file or folder with -o")
		}
		if other, taken := g.taken[filepath.Clean(f.path)]; taken {
			return fault(input, "the output "+f.path+" would overwrite a figure of "+displayName(other), "rename one of them")
		}
		g.taken[filepath.Clean(f.path)] = input
	}
	return nil
}

func (a *app) save(files []file) error {
	a.writing.Lock()
	defer a.writing.Unlock()
	for _, f := range files {
		err := os.MkdirAll(filepath.Dir(f.path), 0o777)
		if err == nil {
			err = textfile.Write(f.path, f.data)
		}
		if err != nil {
			return fault(f.path, "cannot be written: "+textfile.Cause(err).Error(), "")
		}
	}
	return nil
}
