package theme

import (
	"math"
	"testing"

	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
)

// visions are Machado, Oliveira and Fernandes's matrices on linear RGB.
var visions = map[string][3][3]float64{
	"normal": {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
	"protan": {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
	"deutan": {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}},
	"tritan": {{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}},
}

// lab returns a colour in CIELAB, as it is seen.
func lab(c scene.Color, vision [3][3]float64) [3]float64 {
	times := func(m [3][3]float64, v [3]float64) (product [3]float64) {
		for i, row := range m {
			product[i] = max(0, row[0]*v[0]+row[1]*v[1]+row[2]*v[2])
		}
		return product
	}
	linear := func(x uint8) float64 { return math.Pow((float64(x)/255+0.055)/1.055, 2.4) }
	toXYZ := [3][3]float64{{0.434, 0.376, 0.190}, {0.213, 0.715, 0.072}, {0.018, 0.109, 0.873}}
	xyz := times(toXYZ, times(vision, [3]float64{linear(c.R), linear(c.G), linear(c.B)}))
	x, y, z := math.Cbrt(xyz[0]), math.Cbrt(xyz[1]), math.Cbrt(xyz[2])
	return [3]float64{116*y - 16, 500 * (x - y), 200 * (y - z)}
}

func TestTintsStayApartForColourBlindReaders(t *testing.T) {
	for _, name := range []option.Theme{option.ColorTheme, option.DarkTheme} {
		fills := []scene.Color{themes[name].Paper}
		for i := range hues {
			fills = append(fills, themes[name].Tint(i).Fill)
		}
		for kind, vision := range visions {
			for i, a := range fills {
				for _, b := range fills[:i] {
					// About 2 is just noticeable.
					p, q := lab(a, vision), lab(b, vision)
					if math.Hypot(p[0]-q[0], math.Hypot(p[1]-q[1], p[2]-q[2])) < 10 {
						t.Errorf("%s: %s and %s look alike in %s vision", name, a.Name, b.Name, kind)
					}
				}
			}
		}
	}
}

func TestNoTwoClassesLookTheSame(t *testing.T) {
	for name, theme := range themes {
		seen := map[[2]string]int{}
		for i := range 40 {
			look := theme.Tint(i)
			key := [2]string{look.Fill.Hex(), string(rune('0' + look.Dash))}
			if earlier, found := seen[key]; found {
				t.Errorf("%s: classes %d and %d", name, earlier, i)
			}
			seen[key] = i
		}
	}
}
