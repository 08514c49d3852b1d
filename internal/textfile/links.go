package textfile

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// maxLinks ends a circle of links. Systems refuse a path long before it.
const maxLinks = 255

// Resolved is where a path leads.
type Resolved struct {
	// Path is absolute, and has no symbolic link in it.
	Path string
	// Links are those that were followed on the way, each under its own resolved folder.
	Links []string
}

// Resolve follows a path as the system does, where .. after a link is the parent
// of the link's target. Neither the path nor a link's target need exist.
func Resolve(path string) Resolved {
	var r Resolved
	var rest []string
	r.Path, rest = split(absolute(path))
	for len(rest) > 0 {
		next := filepath.Join(r.Path, rest[0])
		rest = rest[1:]
		target, err := os.Readlink(next)
		if err != nil || len(r.Links) == maxLinks {
			r.Path = next
			continue
		}
		r.Links = append(r.Links, next)
		root, names := split(target)
		if filepath.IsAbs(target) {
			r.Path = root
		}
		rest = append(names, rest...)
	}
	return r
}

// absolute is filepath.Abs, but keeps each .. where that has a meaning of its own.
func absolute(path string) string {
	if runtime.GOOS == "windows" {
		if full, err := filepath.Abs(path); err == nil {
			return full
		}
	}
	folder, err := os.Getwd()
	if err != nil || filepath.IsAbs(path) {
		return path
	}
	return folder + string(filepath.Separator) + path
}

// split returns the root of an absolute path, or "." for a relative one, and the names after it.
func split(path string) (root string, names []string) {
	volume := filepath.VolumeName(path)
	names = strings.Split(filepath.ToSlash(path[len(volume):]), "/")
	if filepath.IsAbs(path) {
		return volume + string(filepath.Separator), names
	}
	return ".", names
}

// Join returns the path that name has when it is read from folder. That is
// filepath.Join, unless a .. climbs out of a link and so leads elsewhere.
func Join(folder, name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	plain := filepath.Join(folder, name)
	whole := cmp.Or(folder, ".") + string(filepath.Separator) + name
	if _, names := split(whole); !slices.Contains(names, "..") {
		return plain
	}
	// The last name stays, as a link has an extension and a folder of its own.
	parent, last := filepath.Split(whole)
	realParent := Resolve(parent).Path
	if realParent == Resolve(filepath.Dir(plain)).Path {
		return plain
	}
	return filepath.Join(realParent, last)
}

// Folder is filepath.Dir, but keeps the meaning of each .. in the path.
func Folder(path string) string {
	folder, _ := filepath.Split(path)
	return cmp.Or(folder, ".")
}

// Find returns the path of a file that a source in folder names. It is that of
// [Join], unless there is no such file and filepath.Join leads to one.
func Find(folder, name string) string {
	path := Join(folder, name)
	spelled := filepath.Join(folder, name)
	if !filepath.IsAbs(name) && path != spelled && !exists(path) && exists(spelled) {
		return spelled
	}
	return path
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
