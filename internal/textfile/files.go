package textfile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// MaxSize leaves room for a few million transitions in any line format.
const MaxSize = 64 << 20

var errTooLarge = fmt.Errorf("the file is larger than the limit of %d MB", MaxSize>>20)

// Read returns a file's bytes. Its errors do not repeat the path.
func Read(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, Cause(err)
	}
	defer func() { _ = f.Close() }() // nothing was written
	return ReadAll(f)
}

// ReadAll reads up to MaxSize bytes.
func ReadAll(r io.Reader) ([]byte, error) {
	var data bytes.Buffer
	if f, ok := r.(fs.File); ok {
		if info, err := f.Stat(); err == nil {
			if info.Size() > MaxSize {
				return nil, errTooLarge
			}
			data.Grow(int(info.Size()) + bytes.MinRead)
		}
	}
	if _, err := data.ReadFrom(io.LimitReader(r, MaxSize+1)); err != nil {
		return nil, Cause(err)
	}
	if data.Len() > MaxSize {
		return nil, errTooLarge
	}
	return data.Bytes(), nil
}

// Cause strips the system call and path from a file error.
func Cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}

// Write replaces a file in one step, so that a reader sees all of the old
// bytes or all of the new. It follows links and keeps the file's permissions.
func Write(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		// A device or a pipe must be written to, not replaced.
		return Cause(os.WriteFile(path, data, 0o666))
	}
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".fsmfig-%016x.tmp", rand.Uint64()))
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return Cause(err)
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
	return Cause(err)
}
