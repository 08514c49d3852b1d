package plugin

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"fsmfig/dsl"
)

// Request asks for the figures of one environment, command or code block.
type Request struct {
	// Document and line say where it stands. The line is 0 if that is not known.
	Document string
	line     int

	// key names the drawn file. The asker makes it of all that is below.
	key string
	// source begins on that line, perhaps with options in brackets. It is empty if input names a file.
	source string
	input  string
	// optionLists are as the author wrote them, and options are single KEY=VALUE pairs. The later win.
	optionLists []string
	options     []string
	// lengths gives those of TeX's lengths that the options name, in points.
	lengths map[string]float64

	// The document's own habits, which hold where the author asks for nothing else.
	width, height float64
	size          float64
	font          string
	language      string

	// format is that of the pictures, and keep asks for them as files. Both are for pandoc.
	format string
	keep   bool
}

// keyForm is that of a hash, so a key is safe as the name of a file.
var keyForm = regexp.MustCompile(`^[0-9A-Fa-f]{32,64}$`)

// IsKey reports whether a text has the form of a request's key.
func IsKey(text string) bool {
	return keyForm.MatchString(text)
}

// maxLine is more lines than a document has. It bounds the padding of a source.
const maxLine = 10_000_000

// ParseRequests reads a list of requests. Each is a line "figure KEY", then
// lines "FIELD VALUE" and the source's lines after a |, and then "end".
func ParseRequests(name string, data []byte) ([]*Request, error) {
	var requests []*Request
	var open *Request
	var source strings.Builder
	number := 0
	for line := range strings.Lines(string(data)) {
		number++
		line = strings.TrimRight(line, "\r\n")
		field, value, _ := strings.Cut(line, " ")
		var err error
		switch {
		case line == "":
		case open == nil && field == "figure" && IsKey(value):
			open = &Request{key: value, lengths: map[string]float64{}}
		case open == nil:
			err = errors.New("expected the beginning of a figure")
		case strings.HasPrefix(line, "|"):
			source.WriteString(line[1:] + "\n")
		case line == "end":
			open.source = source.String()
			source.Reset()
			requests = append(requests, open)
			open = nil
		default:
			err = open.set(field, strings.TrimSpace(value))
		}
		if err != nil {
			return nil, damaged(name, number, err.Error())
		}
	}
	if open != nil {
		return nil, damaged(name, number, "it ends within a figure")
	}
	return requests, nil
}

func damaged(name string, line int, cause string) error {
	return dsl.Diagnostics{{
		File:    name,
		Line:    line,
		Column:  1,
		Message: "this is no list of figures that this fsmfig knows: " + cause,
		Hint:    "build the document again; if that does not help, print the plugin anew with fsmfig plugin",
	}}
}

func (r *Request) set(field, value string) (err error) {
	switch field {
	case "document":
		r.Document = value
	case "line":
		r.line, err = strconv.Atoi(value)
		if r.line < 0 || r.line > maxLine {
			err = fmt.Errorf("there is no line %s", value)
		}
	case "input":
		r.input = value
	case "options":
		r.optionLists = append(r.optionLists, value)
	case "option":
		r.options = append(r.options, value)
	case "length":
		name, points, _ := strings.Cut(value, " ")
		r.lengths[name], err = strconv.ParseFloat(points, 64)
	case "width":
		r.width, err = strconv.ParseFloat(value, 64)
	case "height":
		r.height, err = strconv.ParseFloat(value, 64)
	case "size":
		r.size, err = strconv.ParseFloat(value, 64)
	case "font":
		r.font = value
	case "language":
		r.language = value
	case "format":
		r.format = value
	case "keep":
		r.keep = true
	case "found":
		// It only makes the list change when a loaded file does, for latexmk to see.
	default:
		err = fmt.Errorf("it has a field %.40q", field)
	}
	return err
}
