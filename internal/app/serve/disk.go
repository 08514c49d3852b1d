package serve

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"fsmfig/gallery"
	"fsmfig/internal/textfile"
)

var errChanged = errors.New("the file has changed on disk, so it was not saved")

// read opens a path within the file's folder, and follows no link out of it.
func (s *Server) read(path string) ([]byte, error) {
	if filepath.IsAbs(path) {
		if relative, err := filepath.Rel(s.folder.Name(), path); err == nil {
			path = relative
		}
	}
	if !filepath.IsLocal(path) {
		return nil, errors.New("the preview reads only within the file's folder")
	}
	// Opening a pipe would block.
	if info, err := s.folder.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("it is not a plain file")
	}
	f, err := s.folder.Open(path)
	if err != nil {
		return nil, textfile.Cause(err)
	}
	defer func() { _ = f.Close() }() // nothing was written
	return textfile.ReadAll(f)
}

// diskFile is the file as it is on disk.
type diskFile struct {
	Name   string `json:"name"`
	Source string `json:"source"`
	// Version stands for its bytes. It is empty if there is no file yet.
	Version string `json:"version"`
	// Loaded changes when a file that the source loads does.
	Loaded string `json:"loaded"`

	crlf bool
}

func versionOf(data []byte) string {
	return fmt.Sprintf("%x", sha256.Sum256(data))
}

// onDisk reads the file. One that does not exist yet starts as the first example.
func (s *Server) onDisk() (diskFile, error) {
	f := diskFile{Name: filepath.Base(s.path)}
	data, err := s.read(f.Name)
	if errors.Is(err, fs.ErrNotExist) {
		f.Source = gallery.Examples()[0].Source
		return f, nil
	}
	if err == nil {
		f.Source, _, err = textfile.Decode(data)
	}
	if err != nil {
		return f, fmt.Errorf("cannot read %s: %w", f.Name, err)
	}
	f.Version = versionOf(data)
	f.crlf = bytes.Contains(data, []byte("\r\n"))
	return f, nil
}

func (s *Server) file(context.Context, request) (diskFile, error) {
	f, err := s.onDisk()
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, path := range s.loaded {
		if info, err := s.folder.Stat(path); err == nil {
			f.Loaded += fmt.Sprintln(info.Size(), info.ModTime().UnixNano())
		}
	}
	return f, err
}

// save writes the text if the file is still the version that the page has seen. It returns the new one.
func (s *Server) save(_ context.Context, r request) (string, error) {
	s.saving.Lock()
	defer s.saving.Unlock()
	old, err := s.onDisk()
	if err != nil {
		return "", err
	}
	if old.Version != r.Version {
		return "", errChanged
	}
	if old.crlf {
		r.Source = strings.ReplaceAll(r.Source, "\n", "\r\n")
	}
	if err := textfile.Write(s.path, []byte(r.Source)); err != nil {
		return "", fmt.Errorf("cannot write %s: %w", old.Name, err)
	}
	return versionOf([]byte(r.Source)), nil
}
