package geom

import (
	"math"
	"math/rand/v2"
	"testing"
)

var shapes = map[string]Stadium{
	"circle":  {Radius: 10},
	"stadium": {Reach: 25, Radius: 10},
	"rounded": {Reach: 12, Rise: 20, Radius: 6},
	"box":     {Reach: 20, Rise: 9},
}

func TestTheBorderLiesOnTheRayAndOnTheOutline(t *testing.T) {
	for name, s := range shapes {
		s.Center = Pt(40, -7)
		outline := s.Outline()
		if outline[0].Dist(outline.End()) > tolerance {
			t.Errorf("the outline of a %s is open", name)
		}
		chain := outline.Flatten(20)
		for angle := 0.0; angle < 360; angle += 5 {
			p := s.Border(angle)
			offRay := p.Sub(s.Center).Unit().Dist(Polar(angle, 1))
			offOutline := chain.Gap(Rect{p, p}, 1)
			if offRay > tolerance || offOutline > 0.02 {
				t.Errorf("the border of a %s at %v° is %v", name, angle, p)
			}
		}
	}
}

func TestGapAgreesWithSampling(t *testing.T) {
	const samples, horizon = 500, 30
	random := rand.New(rand.NewPCG(1, 2))
	point := func() Point { return Pt(100*random.Float64(), 100*random.Float64()) }
	for range 300 {
		a, b := point(), point()
		box := Bounds(point(), point())
		sampled := float64(horizon)
		for i := range samples + 1 {
			p := a.Toward(b, float64(i)/samples)
			sampled = min(sampled, box.Gap(Rect{p, p}))
		}
		if gap := (Chain{a, b}).Gap(box, horizon); math.Abs(gap-sampled) > 0.15 {
			t.Errorf("from %v to %v, the gap to %v is %v, and by sampling %v", a, b, box, gap, sampled)
		}
	}
}
