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

	mu     sync.Mutex
	faces  map[string]*Face // by path; nil for an unusable file
	orders map[taste][]string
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
	return &fontShelf{paths: append(plain, styled...), faces: map[string]*Face{}, orders: map[taste][]string{}}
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
	f := s.first(s.paths, func(f *Face) bool {
		o := f.outline(r)
		return o != nil && !o.Ink.Empty()
	})
	if f == nil {
		return nil
	}
	return f.outline(r)
}

// taste is what a font is wanted for.
type taste struct {
	script string
	sans   bool
}

// forScript returns a face that suits, or nil.
func (s *fontShelf) forScript(script string, sans bool, suits func(*Face) bool) *Face {
	s.mu.Lock()
	paths, known := s.orders[taste{script, sans}]
	if !known {
		paths = s.order(script, sans)
		s.orders[taste{script, sans}] = paths
	}
	s.mu.Unlock()
	return s.first(paths, suits)
}

// order puts the plain fonts that are named after a script first,
// as one that has all scripts seldom has the rules to shape them.
func (s *fontShelf) order(script string, sans bool) []string {
	script = strings.ToLower(strings.ReplaceAll(script, "_", ""))
	// Naskh is to Arabic what a serif face is to Latin.
	designs := []string{"serif", "naskh", "sans", ""}
	if sans {
		designs = []string{"sans", ""}
	}
	var preferred []string
	for _, design := range designs {
		for _, weight := range []string{"-regular", ""} {
			for _, path := range s.paths {
				name := strings.ToLower(filepath.Base(path))
				if strings.Contains(name, design+script+weight) && !isStyledFont(name) {
					preferred = append(preferred, path)
				}
			}
		}
	}
	return slices.Concat(preferred, s.paths)
}

func (s *fontShelf) first(paths []string, suits func(*Face) bool) *Face {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, path := range paths {
		f, known := s.faces[path]
		if !known {
			f = openFace(path)
			s.faces[path] = f
		}
		if f != nil && suits(f) {
			return f
		}
	}
	return nil
}

// openFace leaves the file open, as glyphs are read from it on demand.
func openFace(path string) *Face {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	font, err := firstFont(file)
	if err != nil {
		_ = file.Close() // nothing was written
		return nil
	}
	whole := sync.OnceValues(func() ([]byte, error) { return os.ReadFile(path) })
	return &Face{File: whole, Scale: systemScale, open: func() *sfnt.Font { return font }}
}

func firstFont(file *os.File) (*sfnt.Font, error) {
	collection, err := sfnt.ParseCollectionReaderAt(file)
	if err != nil {
		return nil, err
	}
	return collection.Font(0)
}
