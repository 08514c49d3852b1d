package typeset

import (
	"slices"
	"testing"
)

func TestALineBreaksWithinBracketsOnlyIfItMust(t *testing.T) {
	pair := Set([]Text{Name("a"), Name("b")})
	text := Join(Literal("marks "), Tuple(slices.Repeat([]Text{pair}, 7)))
	var s Setter
	for width := 40.0; width < 200; width += 7 {
		lines := s.Wrap(11, width, text)
		for _, line := range lines[:len(lines)-1] {
			if beforeComma := line.atoms[len(line.atoms)-2]; beforeComma.char == 'a' {
				t.Errorf("at %v pt a line ends within a pair", width)
			}
		}
	}
	if lines := s.Wrap(11, 15, pair); len(lines) != 2 {
		t.Errorf("a pair that is too wide has %d lines", len(lines))
	}
}
