package dsl_test

import (
	"context"
	"flag"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/fsm"
	"fsmfig/gallery"
	"fsmfig/internal/dev/specimen"
)

const messy = `

SET epsilon="λ"   # how it prints
Automaton N
{
alphabet a,b,
    state p,q ;start p;;

  p→q:a,b[ bend = -30 ]   #one
  q->q : a # two

}
table T {
 a b
 -> p {p,q} p
 * q - ∅
}
D=determinize( N , # inner
  full=true, )
figure a-b [width=8.5cm] { N “x” =>
  D }`

const tidy = `set epsilon = "λ"  # how it prints
automaton N {
  alphabet a, b
  state p, q; start p

  p -> q : a, b [bend=-30]  #one
  q -> q : a                # two
}
table T {
        a       b
  -> p  {p, q}  p
   * q  -       ∅
}
# inner
D = determinize(N, full=true)
figure a-b [width=8.5cm] { N "x" => D }
`

func TestFormat(t *testing.T) {
	if got, _, err := dsl.Format("x.fsm", []byte(messy)); string(got) != tidy {
		t.Errorf("%v\n%s", err, got)
	}
	if got, _, err := dsl.Format("x.fsm", []byte("A = unknown(B)\nassert false\n")); err != nil {
		t.Errorf("mistakes of meaning are not fmt's to refuse: %s %v", got, err)
	}
	if got, _, err := dsl.Format("x.fsm", []byte("A = (")); err == nil {
		t.Errorf("broken syntax became %q", got)
	}
}

// meaning spells all that a source describes, or is empty if it has a mistake.
func meaning(ctx context.Context, source []byte) string {
	p, err := dsl.Run(fsm.WithLimits(ctx, fsm.Limits{MaxStates: 200, MaxMemory: 1 << 20}), "x.fsm", source, noFiles)
	if err != nil {
		return ""
	}
	var out strings.Builder
	for _, f := range p.Figures {
		fmt.Fprintln(&out, f.Name, f.Title, f.Options)
		for i, row := range f.Rows {
			for _, panel := range row {
				fmt.Fprintln(&out, i, panel.Kind, panel.Word, panel.Length, panel.Caption, panel.Arrow, panel.Options)
				fmt.Fprintln(&out, asJSON(panel.Automaton), f.Hints[panel.Automaton])
			}
		}
	}
	return out.String() + "."
}

var seeds = []string{
	messy,
	clean,
	"table V {\n δ;a;b\n -> p;q;\n * q;;p\n}",
	"table U { a b; -> p q p; * q q q }",
	"table W {\nA title\n| a\n--+--\n->* p {p}\nstate p [at=(1, -.5)]\n}; set dpi = 1.5e2",
	"assert not (1 < 2) or accepts(/a/, 0)",
}

// FuzzLanguage looks for a panic, and for a source that fmt changes in
// meaning, in comments, or a second time.
func FuzzLanguage(f *testing.F) {
	for _, source := range seeds {
		f.Add([]byte(source))
	}
	for _, example := range gallery.Examples() {
		f.Add([]byte(example.Source))
	}
	f.Fuzz(checkFormatting)
}

// TestShuffledSources makes the mistakes that a byte at a time seldom finds: whole signs and words, moved about.
func TestShuffledSources(t *testing.T) {
	pieces := regexp.MustCompile(`\w+|"[^"]*"|->|=>|/[^/]*/|(?s:.)`)
	spare := strings.Split(";|\n|{|}|#c\n|,|-|*|(|)|[|]|=| |state|table|not|\"\"|=>|:|.|?", "|")
	for seed := range *shuffles {
		r := specimen.Seeded(seed)
		parts := pieces.FindAllString(seeds[seed%len(seeds)], -1)
		for range 1 + r.IntN(3) {
			i := r.IntN(len(parts))
			stranger := spare[r.IntN(len(spare))]
			changes := []string{"", parts[r.IntN(len(parts))], parts[i] + stranger, stranger}
			parts[i] = changes[r.IntN(len(changes))]
		}
		checkFormatting(t, []byte(strings.Join(parts, "")))
	}
}

var shuffles = flag.Int("shuffles", 3000, "how many shuffled sources to try")

func checkFormatting(t *testing.T, source []byte) {
	before := meaning(t.Context(), source)
	once, _, err := dsl.Format("x.fsm", source)
	if err != nil {
		if before != "" {
			t.Fatalf("fmt refuses the sound source %q: %v", source, err)
		}
		return
	}
	if after := meaning(t.Context(), once); after != before {
		t.Fatalf("%q became %q\nbefore: %s\nafter: %s", source, once, before, after)
	}
	if twice, _, err := dsl.Format("x.fsm", once); string(twice) != string(once) {
		t.Fatalf("%q became %q and then %q, %v", source, once, twice, err)
	}
	mayBeWide := strings.Contains(string(source), "\x00") || len(source) > 0 && source[0] >= 0xfe
	if !mayBeWide && strings.Count(string(once), "#") != strings.Count(string(source), "#") {
		t.Fatalf("%q lost a comment in %q", source, once)
	}
}
