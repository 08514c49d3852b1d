package textfile

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
)

var errReadOnly = errors.New("it is read-only")

// descriptorPath matches the paths that stand for a process's open files, to which /dev/stdout is a link.
var descriptorPath = regexp.MustCompile(`^(?:/dev|/proc/\d+(?:/task/\d+)?)/fd/(\d+)$`)

// descriptor returns the number of the open file that the path stands for, or "".
func (r Resolved) descriptor() string {
	for _, path := range append(r.Links, r.Path) {
		if match := descriptorPath.FindStringSubmatch(path); match != nil {
			return match[1]
		}
	}
	return ""
}

// IsStream reports whether a path is a device, a pipe or an open descriptor. Those are written to, not replaced.
func IsStream(path string) bool {
	info, err := os.Stat(path)
	if err != nil || info.IsDir() {
		return false
	}
	return !info.Mode().IsRegular() || Resolve(path).descriptor() != ""
}

// Write replaces a file in one step, so that a reader sees all of the old
// bytes or all of the new. It follows links, even to a file that is yet to be
// made, keeps a file's permissions, and refuses one that is read-only.
func Write(path string, data []byte) error {
	if IsStream(path) {
		return Cause(writeStream(path, data))
	}
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return Cause(err)
	case isReadOnly(path, old):
		return errReadOnly
	}
	return Cause(replace(Resolve(path).Path, data, old))
}

// isReadOnly asks both the mode, which the superuser should heed too, and the system.
// Renaming over the file would ask neither.
func isReadOnly(path string, info fs.FileInfo) bool {
	const anyoneMayWrite = 0o222
	if info.Mode().Perm()&anyoneMayWrite == 0 {
		return true
	}
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		_ = f.Close() // nothing was written
	}
	return errors.Is(err, fs.ErrPermission)
}

// writeStream adds to what a stream has had already.
func writeStream(path string, data []byte) error {
	// The standard streams are used as they are, so that the shell's next command goes on after our bytes.
	var err error
	switch Resolve(path).descriptor() {
	case "1":
		_, err = os.Stdout.Write(data)
	case "2":
		_, err = os.Stderr.Write(data)
	default:
		err = appendTo(path, data)
	}
	return err
}

func appendTo(path string, data []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	return cmp.Or(err, f.Close())
}

// replace writes a new file beside path, and renames it. old is nil if there is no file yet.
func replace(path string, data []byte, old fs.FileInfo) error {
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".fsmfig-%016x.tmp", rand.Uint64()))
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	if err == nil && old != nil {
		_ = f.Chmod(old.Mode().Perm()) // not every file system has modes
	}
	err = cmp.Or(err, f.Close())
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // the first error is the one to report
	}
	return err
}
