package plugin

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/xml"
	"fmt"
	"path"
	"strconv"

	"fsmfig/render"
)

// answer is a list of names and values, each after its length as Lua's string.unpack(">s4") reads it.
type answer []byte

func (a *answer) add(name, value string) {
	for _, text := range []string{name, value} {
		*a = binary.BigEndian.AppendUint32(*a, uint32(len(text)))
		*a = append(*a, text...)
	}
}

// DrawForPandoc returns the answer for the filter. For each figure that is its
// width, frames and description, and then the path and data of each of its files.
func (r *Request) DrawForPandoc(ctx context.Context) (Outcome, []byte) {
	j := r.draw(ctx, ".")
	var a answer
	var files []File
	for _, p := range j.pictures {
		made, err := p.describe(&a, render.Format(r.format))
		if err != nil {
			j.fail(err)
			return j.outcome(nil), nil
		}
		if r.keep {
			files = append(files, made...)
		}
	}
	return j.outcome(files), a
}

// describe adds a picture to an answer, and returns its files.
func (p picture) describe(a *answer, format render.Format) ([]File, error) {
	description, err := p.description()
	if err != nil {
		return nil, err
	}
	encoded, err := p.Encode(format)
	if err != nil {
		return nil, err
	}
	a.add("width", points(p.Width))
	a.add("frames", strconv.Itoa(p.Frames))
	a.add("description", description)
	var files []File
	for _, data := range encoded {
		hash := sha256.Sum256(data)
		f := File{path.Join(figureFolder, fmt.Sprintf("%x.%s", hash[:8], format)), data}
		a.add("path", f.Path)
		a.add("data", string(data))
		files = append(files, f)
	}
	return files, nil
}

// description returns what the SVG tells a screen reader.
func (p picture) description() (string, error) {
	frames, err := p.Encode(render.SVG)
	if err != nil {
		return "", err
	}
	var svg struct {
		Description string `xml:"desc"`
	}
	err = xml.Unmarshal(frames[len(frames)-1], &svg)
	return svg.Description, err
}
