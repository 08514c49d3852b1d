package option

import "testing"

func TestEachChoiceHasAValueOfItsOwn(t *testing.T) {
	for _, o := range All {
		values := map[Set]bool{}
		for _, choice := range o.Choices {
			set, err := Defaults().With(o.Scope, map[string]string{o.Name: choice})
			if err != nil {
				t.Errorf("%s=%s: %v", o.Name, choice, err)
			}
			values[set] = true
		}
		// The choices of background are two spellings of one value.
		if len(values) != len(o.Choices) && o.Name != "background" {
			t.Errorf("%s has %d choices and %d values", o.Name, len(o.Choices), len(values))
		}
	}
}

func TestValuesReachTheirFields(t *testing.T) {
	figure, err := Defaults().With(Anywhere, map[string]string{"Theme": " DARK", "width": "1in", "color": "red"})
	if err != nil {
		t.Fatal(err)
	}
	got, err := figure.With(Edge, map[string]string{"bend": "right", "color": "#08f"})
	if err != nil {
		t.Fatal(err)
	}
	want := Defaults()
	want.Figure.Theme = DarkTheme
	want.Figure.Width = Length{Points: 72, Text: "1in"}
	want.Edge.Bend = Optional[float64]{Value: -30, Given: true}
	want.Look.Color = Optional[Color]{Value: Color{G: 0x88, B: 0xff}, Given: true}
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestFaultsNameTheirCause(t *testing.T) {
	for _, c := range []struct {
		scope             Scope
		name, value, want string
	}{
		{Anywhere, "them", "dark", "there is no option them; did you mean theme?"},
		{Anywhere, "theme", "drak", `theme cannot be "drak"; did you mean dark?`},
		{Anywhere, "at", "(0, 0)", "the option at does not apply here; put it on the state or note"},
		{State, "at", "(NaN, 0)", `at cannot be "(NaN, 0)"; it takes (x, y) within ±1000`},
		{Panel, "plus", "union", "the option plus does not apply here; write `set plus = union`"},
	} {
		_, err := Defaults().With(c.scope, map[string]string{c.name: c.value})
		if err == nil || err.Error() != c.want {
			t.Errorf("%s=%s: got %v, want %s", c.name, c.value, err, c.want)
		}
	}
}
