// Package gvcache gives go-graphviz a safe place for its compiled code.
//
// That library compiles Graphviz while it initializes, caches the result in
// $TMPDIR/go-graphviz, and panics before main if the cache belongs to another
// user or is damaged. This package initializes first, points the temporary
// folder at a private and verified one, and puts it back in [Release].
//
// Of the packages whose imports are ready, Go initializes the first by import
// path, and "fsmfig" sorts before "github.com". This package has the imports of
// go-graphviz's runtime and no others, so it runs just before that. Package
// restore runs just after. No package of the importing program runs between
// them, so none sees the changed folder.
package gvcache

import (
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	// The last of the runtime's imports to be ready.
	_ "github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
)

const (
	sealSuffix = ".seal"
	// roomNeeded is more than the compiled code takes.
	roomNeeded = 8 << 20
)

var (
	variable = tempVariable()
	original string
	wasSet   bool
	folder   string
)

// tempVariable names the environment variable that os.TempDir reads.
func tempVariable() string {
	if runtime.GOOS == "windows" {
		return "TMP"
	}
	return "TMPDIR"
}

func init() {
	original, wasSet = os.LookupEnv(variable)
	candidates := []string{filepath.Join(os.TempDir(), "fsmfig-"+strconv.Itoa(os.Getuid()))}
	if cache, err := os.UserCacheDir(); err == nil {
		candidates = append([]string{filepath.Join(cache, "fsmfig")}, candidates...)
	}
	// Under a path that cannot be a folder, the library runs without a cache.
	folder = os.DevNull
	for _, candidate := range candidates {
		if prepare(candidate) {
			folder = candidate
			break
		}
	}
	_ = os.Setenv(variable, folder) // fails only on a NUL byte
}

// Release restores the environment and seals what the library has just
// written. Package restore calls it.
func Release() {
	if wasSet {
		_ = os.Setenv(variable, original)
	} else {
		_ = os.Unsetenv(variable)
	}
	for _, file := range entries(folder) {
		if _, err := os.Stat(file + sealSuffix); err != nil {
			// Without its seal a file is only compiled again.
			_ = os.WriteFile(file+sealSuffix, []byte(checksum(file)), 0o600)
		}
	}
}

func versions(root string) []string { return children(filepath.Join(root, "go-graphviz")) }

func children(dir string) []string {
	list, _ := os.ReadDir(dir) // an unreadable folder is caught when it is probed
	var paths []string
	for _, entry := range list {
		paths = append(paths, filepath.Join(dir, entry.Name()))
	}
	return paths
}

// entries lists the files of compiled code, but not those still being written.
func entries(root string) []string {
	var files []string
	for _, version := range versions(root) {
		for _, file := range children(version) {
			if !strings.Contains(filepath.Base(file), ".") {
				files = append(files, file)
			}
		}
	}
	return files
}

// prepare reports whether root is private, holds nothing damaged, and can
// take whatever the library may write.
func prepare(root string) bool {
	if err := os.MkdirAll(root, 0o700); err != nil {
		return false
	}
	if !isPrivate(root) {
		return false
	}
	room := roomNeeded
	for _, file := range entries(root) {
		if isIntact(file) {
			room = 1 // the library will only read
			continue
		}
		if err := discard(file); err != nil {
			return false
		}
	}
	for _, dir := range append(versions(root), root) {
		if !canWrite(dir, room) {
			return false
		}
		room = 1
	}
	return true
}

// isIntact reports whether a file of compiled code matches its seal.
func isIntact(file string) bool {
	seal, err := os.ReadFile(file + sealSuffix)
	return err == nil && len(seal) > 0 && string(seal) == checksum(file)
}

// discard removes a file of compiled code and its seal.
func discard(file string) error {
	if err := os.RemoveAll(file + sealSuffix); err != nil {
		return err
	}
	return os.RemoveAll(file)
}

func canWrite(dir string, size int) bool {
	probe, err := os.CreateTemp(dir, "probe.*")
	if err != nil {
		return false
	}
	_, writeErr := probe.Write(make([]byte, size))
	closeErr := probe.Close()
	removeErr := os.Remove(probe.Name())
	return writeErr == nil && closeErr == nil && removeErr == nil
}

// checksum returns "" for a file that cannot be read.
func checksum(path string) string {
	f, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = f.Close() }() // nothing was written
	sum := crc32.NewIEEE()
	size, err := io.Copy(sum, f)
	if err != nil {
		return ""
	}
	return strconv.FormatInt(size, 10) + " " + strconv.FormatUint(uint64(sum.Sum32()), 16)
}
