package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io/fs"
	"path"
	"testing/fstest"
	"time"
)

// tree puts the files in a folder. Their fixed date makes an archive reproducible.
func tree(folder string, files map[string][]byte) fs.FS {
	date := time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)
	all := fstest.MapFS{}
	for name, data := range files {
		file := &fstest.MapFile{Data: data, Mode: 0o644, ModTime: date}
		if name == "fsmfig" {
			file.Mode = 0o755
		}
		all[folder+"/"+name] = file
		for parent := path.Dir(folder + "/" + name); parent != "."; parent = path.Dir(parent) {
			all[parent] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: date}
		}
	}
	return all
}

func tarball(folder string, files map[string][]byte) ([]byte, error) {
	var out bytes.Buffer
	compressed := gzip.NewWriter(&out)
	w := tar.NewWriter(compressed)
	if err := w.AddFS(tree(folder, files)); err != nil {
		return nil, err
	}
	if err := w.Close(); err != nil {
		return nil, err
	}
	err := compressed.Close()
	return out.Bytes(), err
}

func zipFile(folder string, files map[string][]byte) ([]byte, error) {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	if err := w.AddFS(tree(folder, files)); err != nil {
		return nil, err
	}
	err := w.Close()
	return out.Bytes(), err
}
