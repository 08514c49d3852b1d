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

// systemScale evens out the usual desktop fonts, which are drawn larger than Latin Modern.
const systemScale = 0.92

// machineFonts is the last resort for a character that no embedded font has.
var machineFonts = sync.OnceValue(func() *fontShelf { return newFontShelf(fontFolders()) })

func fontFolders() []string {
	folders := []string{"/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts", "/Library/Fonts"}
	if windows := os.Getenv("WINDIR"); windows != "" {
		folders = []string{filepath.Join(windows, "Fonts")}
	}
	if home, err := os.UserHomeDir(); err == nil {
		for _, folder := range []string{".fonts", ".local/share/fonts", "Library/Fonts"} {
			folders = append(folders, filepath.Join(home, folder))
		}
	}
	return folders
}

// fontShelf is font files in a fixed order, each opened when a search first reaches it.
type fontShelf struct {
	paths []string

	mu    sync.Mutex
	faces []*face // of the first paths; nil for an unusable file
}

// newFontShelf lists the fonts under the folders, plain weights first.
func newFontShelf(folders []string) *fontShelf {
	var plain, styled []string
	visit := func(path string, _ fs.DirEntry, _ error) error {
		name := strings.ToLower(filepath.Base(path))
		if !isFontFile(name) {
			return nil
		}
		if isStyledFont(name) {
			styled = append(styled, path)
		} else {
			plain = append(plain, path)
		}
		return nil
	}
	for _, folder := range folders {
		_ = filepath.WalkDir(folder, visit) // a folder that cannot be read has no fonts to offer
	}
	return &fontShelf{paths: append(plain, styled...)}
}

// isFontFile leaves out Apple's LastResort, which has a placeholder for every character.
func isFontFile(name string) bool {
	isFont := slices.Contains([]string{".ttf", ".otf", ".ttc"}, filepath.Ext(name))
	return isFont && !strings.Contains(name, "lastresort")
}

func isStyledFont(name string) bool {
	return strings.Contains(name, "bold") || strings.Contains(name, "italic") || strings.Contains(name, "oblique")
}

// outline returns r from the first font that has it, or nil.
func (s *fontShelf) outline(r rune) *Outline {
	s.mu.Lock()
	defer s.mu.Unlock()
	for i, path := range s.paths {
		if i == len(s.faces) {
			s.faces = append(s.faces, openFace(path))
		}
		if s.faces[i] == nil {
			continue
		}
		if o := s.faces[i].outline(r); o != nil && !o.Ink.Empty() {
			return o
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
	font, err := firstFont(file)
	if err != nil {
		_ = file.Close() // nothing was written
		return nil
	}
	return &face{scale: systemScale, open: func() *sfnt.Font { return font }}
}

func firstFont(file *os.File) (*sfnt.Font, error) {
	collection, err := sfnt.ParseCollectionReaderAt(file)
	if err != nil {
		return nil, err
	}
	return collection.Font(0)
}
