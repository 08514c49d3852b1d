package typeset

import (
	"math"
	"regexp"
	"strings"
	"testing"
)

func tex(t Text) string {
	return new(Setter).Set(11, t).TeX(func(*Outline) string { return "?" })
}

func TestNamesAreMathematics(t *testing.T) {
	for name, want := range map[string]string{
		"q0": "$q_{0}$", "q_0": "$q_{0}$", "q12'": "$q_{12}'$", "a": "$a$", "even": "even", "007": "$007$",
		"{p,q1}": `$\{p,q_{1}\}$`, "50%": `50\%`, `$\hat x^2$`: `$\hat{x}^{2}$`, "∅": `$\emptyset$`,
	} {
		if got := tex(Name(name)); got != want {
			t.Errorf("%s is set as %s, want %s", name, got, want)
		}
	}
	if got := tex(Prose("$5 or $6, and $x$")); got != `\$5 or \$6, and $x$` {
		t.Error(got)
	}
}

func TestWrappedLinesFitAndLoseNothing(t *testing.T) {
	var s Setter
	text := Prose("Several words of a caption, and then $a,b,c$ in mathematics")
	whole := s.Set(11, text)
	wrapped := s.Set(11, s.Wrap(11, 100, text)...)
	isWhole := len(wrapped.Glyphs) == len(whole.Glyphs) && wrapped.Plain == whole.Plain
	if wrapped.Width > 100 || wrapped.Lines() < 3 || !isWhole {
		t.Errorf("%d lines, %.0f wide: %q", wrapped.Lines(), wrapped.Width, wrapped.Plain)
	}
}

var (
	command   = regexp.MustCompile(`\\([a-zA-Z]+|.)`)
	ownOutput = regexp.MustCompile(
		`^(text[a-z]+|math(rm|bf|cal)|mbox|scriptsize|mskip|prime|ensuremath|char|dots|ss|ae|AE|oe|OE|.)$`)
)

// FuzzMath looks for a panic, and for text that reaches TeX as a command or unbalances it.
func FuzzMath(f *testing.F) {
	for _, seed := range []string{
		`$q_{0}^{\alpha}'$`, `$\input{x}$ %`, `$\hat{\mathcal A}\text{a b}$`, `{p,q}`, `$}{$`, `$x^^M_$`, `\$ $\$`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		for _, text := range []Text{Name(source), Prose(source), Math(source), Name(source).Primed("'4")} {
			var s Setter
			if b := s.Set(11, s.Wrap(11, 50, text)...); math.IsNaN(b.Width + b.Ink.Size().Y) {
				t.Fatalf("%q has no size", source)
			}
			out := tex(text)
			for _, match := range command.FindAllStringSubmatch(out, -1) {
				_, isSymbol := mathSymbols().byCommand[match[1]]
				if _, isAccent := accents[match[1]]; !isSymbol && !isAccent && !ownOutput.MatchString(match[1]) {
					t.Fatalf("%q lets %s through in %s", source, match[0], out)
				}
			}
			bare := command.ReplaceAllString(out, "x")
			balanced := strings.Count(bare, "{") == strings.Count(bare, "}") && strings.Count(bare, "$")%2 == 0
			if !balanced || strings.ContainsAny(bare, "%#&\n") || strings.Contains(bare, "^^") {
				t.Fatalf("%q becomes %s", source, out)
			}
		}
	})
}
