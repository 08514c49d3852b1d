package typeset

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/image/font/sfnt"
)

// systemFonts lists the machine's font files in a fixed order, plain weights first.
var systemFonts = sync.OnceValue(func() []string {
	folders := []string{"/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts", "/Library/Fonts"}
	if windows := os.Getenv("WINDIR"); windows != "" {
		folders = []string{filepath.Join(windows, "Fonts")}
	}
	if home, err := os.UserHomeDir(); err == nil {
		folders = append(folders, filepath.Join(home, ".fonts"), filepath.Join(home, ".local/share/fonts"), filepath.Join(home, "Library/Fonts"))
	}
	var plain, styled []string
	for _, folder := range folders {
		// A folder that cannot be read has no fonts to offer.
		_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
			name := strings.ToLower(filepath.Base(path))
			switch {
			case !slices.Contains([]string{".ttf", ".otf", ".ttc"}, filepath.Ext(name)), strings.Contains(name, "lastresort"):
			case strings.Contains(name, "bold"), strings.Contains(name, "italic"), strings.Contains(name, "oblique"):
				styled = append(styled, path)
			default:
				plain = append(plain, path)
			}
			return nil
		})
	}
	return append(plain, styled...)
})

var system struct {
	sync.Mutex
	faces []*face // of the first files in systemFonts; nil for an unusable one
}

// systemOutline returns r from the first of the machine's fonts that has it.
func systemOutline(r rune) *Outline {
	system.Lock()
	defer system.Unlock()
	for i, path := range systemFonts() {
		if i == len(system.faces) {
			system.faces = append(system.faces, openFace(path))
		}
		if f := system.faces[i]; f != nil {
			if o := f.outline(r); o != nil && !o.Ink.Empty() {
				return o
			}
		}
	}
	return nil
}

// openFace leaves the file open, as glyphs are read from it on demand.
func openFace(path string) *face {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	if collection, err := sfnt.ParseCollectionReaderAt(file); err == nil {
		if f, err := collection.Font(0); err == nil {
			return &face{scale: 0.92, open: func() *sfnt.Font { return f }}
		}
	}
	_ = file.Close() // nothing was written
	return nil
}
