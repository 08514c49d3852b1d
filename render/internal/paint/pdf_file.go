package paint

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"strings"
	"unicode/utf16"
)

// pdfFile is the numbered objects of a PDF. It has no date, so its bytes are the same on every run.
type pdfFile struct {
	objects    [][]byte
	compressor *zlib.Writer
}

// pdfReference is the number of an object, from 1.
type pdfReference int

func (r pdfReference) String() string { return fmt.Sprintf("%d 0 R", int(r)) }

// reserve numbers an object that others refer to before it is set.
func (f *pdfFile) reserve() pdfReference {
	f.objects = append(f.objects, nil)
	return pdfReference(len(f.objects))
}

func (f *pdfFile) set(r pdfReference, format string, args ...any) {
	f.objects[r-1] = fmt.Appendf(nil, format, args...)
}

func (f *pdfFile) add(format string, args ...any) pdfReference {
	r := f.reserve()
	f.set(r, format, args...)
	return r
}

// addStream compresses data. The entries join those of its dictionary.
func (f *pdfFile) addStream(entries string, data []byte) pdfReference {
	var packed bytes.Buffer
	if f.compressor == nil {
		f.compressor = zlib.NewWriter(nil)
	}
	f.compressor.Reset(&packed)
	_, _ = f.compressor.Write(data) // a buffer never fails
	_ = f.compressor.Close()
	const stream = "<< /Filter /FlateDecode /Length %d %s>>\nstream\n%s\nendstream"
	return f.add(stream, packed.Len(), entries, packed.Bytes())
}

func (f *pdfFile) bytes(catalog, info pdfReference) []byte {
	// pdflatex includes versions up to 1.5 without a warning. The second line marks the file as binary.
	out := []byte("%PDF-1.5\n%\xe2\xe3\xcf\xd3\n")
	index := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(f.objects)+1)
	for i, object := range f.objects {
		index = fmt.Appendf(index, "%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	const end = "%strailer\n<< /Size %d /Root %s /Info %s >>\nstartxref\n%d\n%%%%EOF\n"
	return fmt.Appendf(out, end, index, len(f.objects)+1, catalog, info, len(out))
}

// pdfString spells any text in hexadecimal, so that none of it can pass for syntax.
func pdfString(text string) string { return "<FEFF" + utf16Hex(text) + ">" }

func utf16Hex(text string) string {
	var out strings.Builder
	for _, unit := range utf16.Encode([]rune(text)) {
		fmt.Fprintf(&out, "%04X", unit)
	}
	return out.String()
}
