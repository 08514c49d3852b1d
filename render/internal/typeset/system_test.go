package typeset

import (
	"path/filepath"
	"strings"
	"testing"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/latin-modern/lmroman10regular"
	"codeberg.org/go-fonts/latin-modern/lmsans10regular"
	"golang.org/x/image/font/gofont/goregular"

	"fsmfig/internal/dev/testkit"
)

func TestTheShelfTakesTheFirstPlainFontThatHasACharacter(t *testing.T) {
	folder := t.TempDir()
	testkit.Write(t, folder, "0-damaged.ttf", "not a font")
	testkit.Write(t, folder, "0-LastResort.otf", lmsans10regular.TTF)
	testkit.Write(t, folder, "0-notes.txt", lmsans10regular.TTF)
	testkit.Write(t, folder, "1-Bold.ttf", dejavusans.TTF)
	testkit.Write(t, folder, "inner/Roman.OTF", lmroman10regular.TTF)
	shelf := newFontShelf([]string{filepath.Join(folder, "absent"), folder})

	for char, source := range map[rune]*Face{'a': romanFace, 'ש': wideSans} {
		want := source.outline(char).Advance / source.Scale * systemScale
		if o := shelf.outline(char); o == nil || o.Advance < want-1e-9 || o.Advance > want+1e-9 {
			t.Errorf("%c is %+v, want an advance of %v", char, o, want)
		}
	}
	if o := shelf.outline('漢'); o != nil {
		t.Errorf("no font has 漢, and yet it is %+v", o)
	}
}

// useFonts stands a folder in for the machine's fonts.
func useFonts(t *testing.T, folder string) {
	usual := machineFonts
	shelf := newFontShelf([]string{folder})
	machineFonts = func() *fontShelf { return shelf }
	t.Cleanup(func() { machineFonts = usual })
}

func TestACharacterComesFromTheMachineOrIsABox(t *testing.T) {
	// Of the fonts at hand, only Go's has a glyph here: its gopher.
	const private = "\uf800"
	useFonts(t, t.TempDir())
	var without Setter
	box := without.Set(11, Literal(private))
	if len(box.Glyphs) != 1 || !strings.Contains(strings.Join(without.Warnings, ""), "U+F800") {
		t.Errorf("%d glyphs, and the warnings %q", len(box.Glyphs), without.Warnings)
	}

	folder := t.TempDir()
	testkit.Write(t, folder, "Go.ttf", goregular.TTF)
	useFonts(t, folder)
	var with Setter
	if found := with.Set(11, Literal(private)); found.Ink == box.Ink || with.Warnings != nil {
		t.Errorf("the ink is %v, and the warnings are %q", found.Ink, with.Warnings)
	}
}
