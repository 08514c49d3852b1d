package render_test

import (
	"testing"

	"fsmfig/fsm/format"
	"fsmfig/render"
)

func TestAMachinesFigureKeepsItsKindInDOT(t *testing.T) {
	for row, want := range map[string]string{
		"Bu": "buchi", "Me": "mealy", "Mo": "moore", "P": "diagram", "T": "diagram", "D": "diagram",
		"Bu, A": "diagram", "A": "",
	} {
		text := encode(draw(t, machines+"figure { "+row+" }"), render.DOT)
		docs, err := format.ReadAll(t.Context(), format.DOT, text, format.Options{})
		if err != nil {
			t.Fatalf("%s: %v", row, err)
		}
		got := ""
		if docs[0].Machine != nil {
			got = docs[0].Machine.Kind()
		}
		if got != want {
			t.Errorf("%s reads back as %q, want %q:\n%s", row, got, want, text)
		}
	}
}
