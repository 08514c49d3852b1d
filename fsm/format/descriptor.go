package format

import (
	"path/filepath"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/att"
	"fsmfig/fsm/format/internal/dot"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/jflap"
	"fsmfig/fsm/format/internal/json"
	"fsmfig/fsm/format/internal/mata"
	"fsmfig/fsm/format/internal/sheet"
	"fsmfig/internal/textfile"
)

// descriptor is all that the package knows of a format.
type descriptor struct {
	name       Format
	title      string
	extensions []string
	// sniff reports whether a text that begins so is in the format.
	sniff func(head string) bool
	read  func(*file.Source) (*file.Document, error)
	// write is nil for a format that can only be read.
	write func(*file.Document) ([]byte, error)
}

// descriptors is in the order of listing, and of sniffing.
var descriptors = []descriptor{
	{
		name: JSON, title: "JSON", extensions: []string{".json"},
		sniff: json.Sniff, read: json.Read, write: json.Write,
	},
	{
		name: DOT, title: "Graphviz DOT", extensions: []string{".dot", ".gv"},
		sniff: dot.Sniff, read: dot.Read, write: dot.Write,
	},
	{
		name: JFLAP, title: "JFLAP", extensions: []string{".jff", ".jflap"},
		sniff: jflap.Sniff, read: jflap.Read, write: jflap.Write,
	},
	{
		name: ATT, title: "AT&T", extensions: []string{".att"},
		sniff: att.Sniff, read: att.Read, write: att.Write,
	},
	{
		name: Mata, title: "Mata", extensions: []string{".mata", ".vtf"},
		sniff: mata.Sniff, read: mata.Read, write: mata.Write,
	},
	{
		name: Table, title: "CSV", extensions: []string{".csv", ".tsv", ".tab"},
		sniff: sheet.Sniff, read: sheet.Read,
	},
}

func descriptorOf(f Format) (d descriptor, known bool) {
	i := slices.IndexFunc(descriptors, func(d descriptor) bool { return d.name == f })
	if i < 0 {
		return descriptor{}, false
	}
	return descriptors[i], true
}

// Info describes a format, for help and for lists of choices.
type Info struct {
	Name  Format
	Title string
	// Extensions, each with its dot, are those by which [Detect] knows the format.
	Extensions []string
	Writable   bool
}

// Formats lists every format.
func Formats() []Info {
	var infos []Info
	for _, d := range descriptors {
		infos = append(infos, Info{d.name, d.title, slices.Clone(d.extensions), d.write != nil})
	}
	return infos
}

// sniffedBytes is enough to see past a licence at the head of a file.
const sniffedBytes = 1 << 16

// Detect tells the format from a file's extension, or else from how it
// begins. It reports false for anything else, the fsmfig language included.
func Detect(name string, data []byte) (Format, bool) {
	extension := strings.ToLower(filepath.Ext(name))
	if extension == ".fsm" {
		return "", false
	}
	for _, d := range descriptors {
		if slices.Contains(d.extensions, extension) {
			return d.name, true
		}
	}
	text, _, _ := textfile.Decode(data) // a text that cannot be decoded matches nothing
	head := text[:min(len(text), sniffedBytes)]
	for _, d := range descriptors {
		if d.sniff(head) {
			return d.name, true
		}
	}
	return "", false
}
