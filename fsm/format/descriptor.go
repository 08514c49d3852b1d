package format

import (
	"path/filepath"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/att"
	"fsmfig/fsm/format/internal/ba"
	"fsmfig/fsm/format/internal/dot"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/jflap"
	"fsmfig/fsm/format/internal/json"
	"fsmfig/fsm/format/internal/mata"
	"fsmfig/fsm/format/internal/sheet"
	"fsmfig/fsm/format/internal/tikz"
	"fsmfig/fsm/format/internal/timbuk"
	"fsmfig/internal/textfile"
)

// descriptor is all that the package knows of a format.
type descriptor struct {
	name       Format
	title      string
	extensions []string
	// sniff reports whether a text that begins so is in the format. It may be nil.
	sniff func(head string) bool
	read  reader
	// write is nil for a format that can only be read.
	write func(*file.Document) ([]byte, error)
	// holdsMachines says that write takes other kinds than finite automata.
	holdsMachines bool
	// refusal is set in place of read, for a format that is known only to be refused by name.
	refusal string
}

// reader returns each machine of a file, and at least one.
type reader func(*file.Source) ([]*file.Document, error)

// single is the reader of a format whose files hold one machine.
func single(read func(*file.Source) (*file.Document, error)) reader {
	return func(source *file.Source) ([]*file.Document, error) {
		doc, err := read(source)
		return []*file.Document{doc}, err
	}
}

// descriptors is in the order of listing, and of sniffing.
var descriptors = []descriptor{
	{
		name: JSON, title: "JSON", extensions: []string{".json"},
		sniff: json.Sniff, read: single(json.Read), write: json.Write, holdsMachines: true,
	},
	{
		name: DOT, title: "Graphviz DOT", extensions: []string{".dot", ".gv"},
		sniff: dot.Sniff, read: single(dot.Read), write: dot.Write, holdsMachines: true,
	},
	{
		name: JFLAP, title: "JFLAP", extensions: []string{".jff", ".jflap"},
		sniff: jflap.Sniff, read: single(jflap.Read), write: jflap.Write, holdsMachines: true,
	},
	{
		name: ATT, title: "AT&T", extensions: []string{".att"},
		sniff: att.Sniff, read: single(att.Read), write: att.Write,
	},
	{
		name: Foma, title: "foma's AT&T",
		read: single(att.ReadFoma), write: att.WriteFoma,
	},
	{
		name: Mata, title: "Mata", extensions: []string{".mata", ".vtf"},
		sniff: mata.Sniff, read: single(mata.Read), write: mata.Write,
	},
	{
		name: Timbuk, title: "Timbuk", extensions: []string{".tmb", ".timbuk"},
		sniff: timbuk.Sniff, read: single(timbuk.Read),
	},
	{
		name: BA, title: "BA", extensions: []string{".ba"},
		sniff: ba.Sniff, read: single(ba.Read),
	},
	{
		name: TikZ, title: "TikZ", extensions: []string{".tex", ".tikz", ".ltx"},
		sniff: tikz.Sniff, read: tikz.Read,
	},
	{
		name: Markdown, title: "Markdown", extensions: []string{".md", ".markdown"},
		sniff: sheet.SniffMarkdown, read: single(sheet.ReadMarkdown),
	},
	{
		name: Table, title: "CSV", extensions: []string{".csv", ".tsv", ".tab"},
		sniff: sheet.Sniff, read: single(sheet.Read),
	},
	{
		name: "hoa", title: "HOA", extensions: []string{".hoa", ".hoaf"}, sniff: matches(`^(\s|/\*(?s:.*?)\*/)*HOA:`),
		refusal: "HOA (Hanoi Omega-Automata) is not read, as its labels are conditions; " +
			"to draw one, convert it with Spot's autfilt --dot",
	},
	{
		name: "never", title: "Spin", extensions: []string{".never"}, sniff: matches(`^\s*never\s*(\w+\s*)?\{`),
		refusal: "Spin's never claims are not read, as their labels are conditions; " +
			"to draw one, convert it with Spot's autfilt --dot",
	},
	{
		name: "workbook", title: "workbook", extensions: []string{".xlsx", ".xls", ".ods", ".numbers"},
		refusal: "a spreadsheet's workbook is not read; save the sheet as CSV",
	},
}

func matches(expression string) func(string) bool {
	pattern := file.Pattern(expression)
	return func(head string) bool { return pattern().MatchString(head) }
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
	Name Format
	// Title is what messages call the format, such as "Graphviz DOT".
	Title string
	// Extensions, each with its dot, are those by which [Detect] knows the format.
	Extensions []string
	// Writable reports whether [Write] takes the format.
	Writable bool
}

// Formats lists every format that can be read.
func Formats() []Info {
	var infos []Info
	for _, d := range descriptors {
		if d.read != nil {
			infos = append(infos, Info{d.name, d.title, slices.Clone(d.extensions), d.write != nil})
		}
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
		return detectInFSM(data)
	}
	for _, d := range descriptors {
		if slices.Contains(d.extensions, extension) {
			return d.name, true
		}
	}
	text, _, _ := textfile.Decode(data) // a text that cannot be decoded matches nothing
	head := text[:min(len(text), sniffedBytes)]
	for _, d := range descriptors {
		if d.sniff != nil && d.sniff(head) {
			return d.name, true
		}
	}
	return "", false
}

// detectInFSM is for the extension that we share with AT&T's FSM library. No source of ours begins with an arc.
func detectInFSM(data []byte) (Format, bool) {
	head, _, _ := textfile.Decode(data[:min(len(data), sniffedBytes)]) // as in Detect
	if att.BeginsWithArc(head) {
		return ATT, true
	}
	return "", false
}
