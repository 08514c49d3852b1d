package plugin

import (
	"bytes"
	"cmp"
	"context"
	"crypto/md5"
	"fmt"
	"path"
	"strings"
	"unicode"

	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// A record is the file that LaTeX reads for a request. It begins with comments, which the package reads as text:
//
//	%needs HASH HASH PATH   a file that must still have one of these hashes
//	%warning N TEXT         a message about the Nth line after the request's own
//	%mistake N TEXT
//
// The pictures follow, each in an environment that takes its number of frames.
const (
	recordHead = "% Drawn by fsmfig. Keep this folder with the document, and it builds without fsmfig.\n"
	needsMark  = "%needs "
	// mistakeMark keeps a build failing until the mistake is mended, even where there is no fsmfig.
	mistakeMark = "%mistake "
	warningMark = "%warning "
	// noFile takes the place of the hash of a file that was not there.
	noFile = "none"
)

func (r *Request) recordPath() string {
	return path.Join(figureFolder, r.key+".tex")
}

// DrawForLaTeX returns the request's record, and any other files that this needs. folder is where LaTeX runs.
func (r *Request) DrawForLaTeX(ctx context.Context, folder string) Outcome {
	j := r.draw(ctx, folder)
	body, files, err := j.recordBody()
	if err != nil {
		j.fail(err)
	}
	var record bytes.Buffer
	record.WriteString(recordHead)
	for _, d := range j.dependencies {
		record.WriteString(d.line() + "\n")
	}
	for _, f := range files {
		record.WriteString(dependency{f.Path, f.Data, true}.line() + "\n")
	}
	for _, d := range j.diagnostics {
		mark := mistakeMark
		if d.Warning {
			mark = warningMark
		}
		text := strings.TrimSuffix(d.Message+"; "+d.Hint, "; ")
		fmt.Fprintf(&record, "%s%d %s\n", mark, d.Line-r.line, oneLine(text))
	}
	record.WriteString(body)
	return j.outcome(append(files, File{r.recordPath(), record.Bytes()}))
}

// oneLine keeps a text within its comment. TeX may end a line at any control character, or at one spelled ^^M.
func oneLine(text string) string {
	text = strings.ReplaceAll(text, "^^", "^ ^")
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

func (j *job) recordBody() (body string, files []File, err error) {
	var out strings.Builder
	for i, p := range j.pictures {
		format := cmp.Or(j.chosen.format, render.TikZ)
		encoded, err := p.Encode(format)
		if err != nil {
			return "", nil, err
		}
		// The package picks the frame, so that steps also work in a handout, and without beamer.
		code := strings.ReplaceAll(strings.TrimSpace(string(encoded[0])), `\only<`, `\fsmfigonly<`)
		if format == render.PDF {
			name := path.Join(figureFolder, fmt.Sprintf("%s-%d.pdf", j.key, i+1))
			files = append(files, File{name, encoded[0]})
			code = `\includegraphics[page=\fsmfigframe]{` + name + "}"
		}
		fmt.Fprintf(&out, "\\begin{fsmfig@picture}{%d}%%\n%s%%\n\\end{fsmfig@picture}%%\n", p.Frames, code)
	}
	return out.String(), files, nil
}

// texHash is the one hash that every TeX engine has.
func texHash(data []byte) string {
	return fmt.Sprintf("%X", md5.Sum(data))
}

// line spells a dependency for a record. Its second hash is that of the file
// with the other kind of line end, as git may give it to a co-author.
func (d dependency) line() string {
	if !d.found {
		return needsMark + noFile + " " + noFile + " " + oneLine(d.path)
	}
	other := bytes.ReplaceAll(d.data, []byte("\r\n"), []byte("\n"))
	if len(other) == len(d.data) {
		other = bytes.ReplaceAll(d.data, []byte("\n"), []byte("\r\n"))
	}
	return needsMark + texHash(d.data) + " " + texHash(other) + " " + oneLine(d.path)
}

// IsDrawn reports whether the request has a record that is free of mistakes and up to date.
func (r *Request) IsDrawn(folder string) bool {
	record, err := textfile.Read(textfile.Join(folder, r.recordPath()))
	if err != nil {
		return false
	}
	for line := range strings.Lines(string(record)) {
		line = strings.TrimSpace(line)
		needs, isDependency := strings.CutPrefix(line, needsMark)
		switch {
		case !strings.HasPrefix(line, "%"):
			return true
		case isDependency && !isUnchanged(folder, needs):
			return false
		}
	}
	return false // it has no picture
}

func isUnchanged(folder, needs string) bool {
	fields := strings.SplitN(needs, " ", 3)
	if len(fields) < 3 {
		return false
	}
	data, err := textfile.Read(textfile.Join(folder, fields[2]))
	return err == nil && (texHash(data) == fields[0] || texHash(data) == fields[1])
}
