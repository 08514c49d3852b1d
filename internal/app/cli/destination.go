package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fsmfig/internal/spelling"
	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// destination is what -o and -f say together. With none of its places set,
// figures go beside their sources.
type destination struct {
	// stream is - for standard output, or the path of a device, a pipe or an open descriptor.
	stream  string
	folder  string
	file    string
	formats []string
}

func (a *app) destination(inputs []string) (destination, error) {
	d := destination{formats: a.formats}
	readsStandardInput := slices.Equal(inputs, []string{standardStream})
	switch {
	case a.output == standardStream:
		d.stream = standardStream
	case a.output == "" && readsStandardInput:
		d.stream = standardStream
	case a.output == "":
	case namesFolder(a.output):
		d.folder = a.output
	case len(inputs) > 1 && !textfile.IsStream(a.output):
		return d, usagef("-o %s is one file, and there are %d inputs; name a folder", a.output, len(inputs))
	default:
		formats, err := formatsOfFile(a.output, a.formats)
		if err != nil {
			return d, err
		}
		d.formats = formats
		if textfile.IsStream(a.output) {
			d.stream = a.output
		} else {
			d.file = a.output
		}
	}
	if d.formats == nil {
		d.formats = []string{"svg"}
	}
	if d.stream != "" {
		return d, d.checkStream(len(inputs))
	}
	return d, nil
}

func extensionOf(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

func stemOf(path string) string {
	return strings.TrimSuffix(path, filepath.Ext(path))
}

// namesFolder reports whether a path is a folder, or looks like one that is yet to be made.
func namesFolder(path string) bool {
	if os.IsPathSeparator(path[len(path)-1]) {
		return true
	}
	info, err := os.Stat(path)
	if err != nil {
		return extensionOf(path) == ""
	}
	return info.IsDir()
}

// formatsOfFile reconciles the extension of -o with the formats of -f. It returns nil if neither names one.
func formatsOfFile(path string, asked []string) ([]string, error) {
	extension := extensionOf(path)
	isFormat := slices.Contains(figureFormats(), extension)
	// Many keep their TikZ fragments in .tex files.
	isFragmentInTeX := extension == "tex" && slices.Equal(asked, []string{"tikz"})
	switch {
	case asked == nil && isFormat:
		return []string{extension}, nil
	case asked == nil && extension != "":
		return nil, usagef("-o %s: the extension picks the format, which is %s; end a folder's name with /",
			path, spelling.List(figureFormats(), "or"))
	case isFormat && !slices.Contains(asked, extension) && !isFragmentInTeX:
		return nil, usagef("-o %s and -f %s disagree", path, strings.Join(asked, ","))
	}
	return asked, nil
}

func (d destination) streamName() string {
	if d.stream == standardStream {
		return "standard output"
	}
	return d.stream
}

func (d destination) checkStream(inputs int) error {
	format := render.Format(d.formats[0])
	switch {
	case d.stream == os.DevNull:
	case len(d.formats) > 1:
		return usagef("%s takes one format", d.streamName())
	case inputs > 1 && !d.concatenates():
		return usagef("%s takes one %s file, and there are %d inputs; name a folder with -o",
			d.streamName(), format, inputs)
	case format.IsBinary() && d.stream == standardStream && isTerminal(os.Stdout):
		return usagef("a terminal cannot show %s; name a file with -o", format)
	}
	return nil
}

// concatenates reports whether several figures in one stream still make sense.
func (d destination) concatenates() bool {
	return d.stream == os.DevNull || render.Format(d.formats[0]).Concatenates()
}

// path returns where a figure goes. The suffix tells it from the source's others.
func (d destination) path(input, suffix, format string) string {
	if input == standardStream {
		input = "stdin"
	}
	model := input
	extension := "." + format
	switch {
	case d.file != "" && len(d.formats) == 1:
		model = d.file
		extension = filepath.Ext(d.file)
	case d.file != "":
		model = d.file
	case d.folder != "":
		model = textfile.Join(d.folder, filepath.Base(input))
	}
	return stemOf(model) + suffix + extension
}

// frameSuffix numbers the frames from 1, with leading zeros so that they sort in order.
func frameSuffix(frame, frames int) string {
	if frames == 1 {
		return ""
	}
	digits := len(strconv.Itoa(frames))
	return fmt.Sprintf("-%0*d", digits, frame+1)
}
