package theme

import (
	"image/color"
	"testing"

	"fsmfig/internal/option"
)

func TestAnAuthorsColourSuitsTheTheme(t *testing.T) {
	blue := color.RGBA{B: 255, A: 255}
	if got := Of(option.ColorTheme).Tone(blue); got != blue {
		t.Errorf("on white paper blue is %v", got)
	}
	if got := Of(option.PrintTheme).Tone(blue); got.R != got.G || got.G != got.B {
		t.Errorf("in print blue is %v", got)
	}
	if got := Of(option.DarkTheme).Tone(blue); got.G < 128 || got.B < got.G+64 {
		t.Errorf("on dark paper blue is %v", got)
	}
}
