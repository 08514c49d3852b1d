package render

// Format names a kind of output, by its usual extension.
type Format string

// The formats. TikZ is a fragment for \input, and TeX a whole document.
const (
	SVG  Format = "svg"
	PNG  Format = "png"
	PDF  Format = "pdf"
	TikZ Format = "tikz"
	TeX  Format = "tex"
	DOT  Format = "dot"
	JSON Format = "json"
)

// formatDescriptor is all that the program knows of a format.
type formatDescriptor struct {
	format Format
	// encode writes one frame if filePerFrame is set, and otherwise the whole figure.
	encode       func(d *Drawing, frame int) ([]byte, error)
	filePerFrame bool
	binary       bool
	concatenates bool
}

var formatTable = []formatDescriptor{
	{format: SVG, encode: encodeSVG, filePerFrame: true},
	{format: PNG, encode: encodePNG, filePerFrame: true, binary: true},
	{format: PDF, encode: encodePDF, binary: true},
	{format: TikZ, encode: encodeTikZ, concatenates: true},
	{format: TeX, encode: encodeTeX},
	{format: DOT, encode: encodeDOT, concatenates: true},
	{format: JSON, encode: encodeJSON, concatenates: true},
}

// Formats lists the formats.
func Formats() []Format {
	var formats []Format
	for _, d := range formatTable {
		formats = append(formats, d.format)
	}
	return formats
}

// IsBinary reports whether files of this format are not text.
func (f Format) IsBinary() bool {
	d, _ := f.descriptor()
	return d.binary
}

// Concatenates reports whether several figures of this format make sense in one stream.
func (f Format) Concatenates() bool {
	d, _ := f.descriptor()
	return d.concatenates
}

func (f Format) descriptor() (d formatDescriptor, known bool) {
	for _, d := range formatTable {
		if d.format == f {
			return d, true
		}
	}
	return formatDescriptor{}, false
}
