package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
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
