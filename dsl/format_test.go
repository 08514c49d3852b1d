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
	"fsmfig/fsm/format"
	"fsmfig/gallery"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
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

const messyFamily = `alphabet a .. c,0..1
symbols bit=0,1
NFA F( n,k )
{
start{S, 1};final q[ n ]
For i in -1 .. n-1,j in 0..k{
x=(i)*2;If(i+1) % 2 == 0 and not -i>0{q[i]->q[ 2*i + j ],(p,q):bit,[j] [bend=-10*j]}
Else If i==1 {
{S,1}->[i,j]:not a..b
} else { $x$->q[0]..q[n] : else }
}
state q[0][at=(n-1, -.5), label=q[n]]
}
K(n)=/Σ*a.{n-1}/
figure f ("a","b"){for n in 1..2{F(n,1)("c","d"),K(2^n) ("e","f")}}`

const tidyFamily = `alphabet a..c, 0..1
symbols bit = 0, 1
nfa F(n, k) {
  start {S, 1}; final q[n]
  for i in -1..n-1, j in 0..k {
    x = (i)*2; if (i+1) % 2 == 0 and not -i > 0 { q[i] -> q[2*i + j], (p,q) : bit, [j] [bend=-10*j] }
    else if i == 1 {
      {S,1} -> [i, j] : not a..b
    } else { $x$ -> q[0]..q[n] : else }
  }
  state q[0] [at=(n-1, -.5), label=q[n]]
}
K(n) = /Σ*a.{n-1}/
figure f ("a", "b") { for n in 1..2 { F(n, 1) ("c", "d"), K(2^n) ("e", "f") } }
`

const messyMachines = `mealy M { start p; p->q:a/0,b , c/1 0 }
pda P[accept=stack] { start p; Stack $; p->p:a,$ / A $,b,A->eps }
turing T { start p; blank ⊔; p->f:a / b,R, ⊔/L }
diagram D { idle->busy;busy->idle:("x","y");group idle,busy[label="g"];note("z")[at=(1,2)] }`

const tidyMachines = `mealy M { start p; p -> q : a/0, b, c/1 0 }
pda P [accept=stack] { start p; stack $; p -> p : a, $ / A $, b, A -> eps }
turing T { start p; blank ⊔; p -> f : a / b, R, ⊔/L }
diagram D { idle -> busy; busy -> idle : ("x", "y"); group idle, busy [label="g"]; note ("z") [at=(1, 2)] }
`

func TestFormat(t *testing.T) {
	for source, want := range map[string]string{messy: tidy, messyFamily: tidyFamily, messyMachines: tidyMachines} {
		if got, _, err := dsl.Format("x.fsm", []byte(source)); string(got) != want {
			t.Errorf("%v\n%s", err, got)
		}
	}
	run(t, messyFamily)
	run(t, messyMachines)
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
				fmt.Fprintln(&out, panel.Parts, machineOf(panel, f))
			}
		}
	}
	return out.String() + "."
}

// machineOf spells what a panel shows and its hints, or nothing for a text.
func machineOf(panel render.Panel, f *dsl.Figure) string {
	doc := &format.Document{Automaton: panel.Automaton, Machine: panel.Machine}
	if panel.Machine != nil {
		doc.Automaton = panel.Machine.Graph()
	}
	if doc.Automaton == nil {
		return ""
	}
	return fmt.Sprint(string(testkit.Must(format.Write(format.JSON, doc))), f.Hints[doc.Automaton])
}

var seeds = []string{
	messy,
	clean,
	"table V {\n δ;a;b\n -> p;q;\n * q;;p\n}",
	"table U { a b; -> p q p; * q q q }",
	"table W {\nA title\n| a\n--+--\n->* p {p}\nstate p [at=(1, -.5)]\n}; set dpi = 1.5e2",
	"assert not (1 < 2) or accepts(/a/, 0)",
	"table X {\n| | a | $b$ |\n|--|--|--|\n| -> p_{1} | (p,q), p_{1} | |\n| (p,q) | | |\nstate (p,q) [loop=left]\n}",
	messyFamily,
	messyMachines,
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
	spare := strings.Split(";|\n|{|}|#c\n|,|-|*|(|)|[|]|=| |state|table|not|\"\"|=>|:|.|?|$|_|/|^|else|->", "|")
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

var shuffles = flag.Int("shuffles", 2000, "how many shuffled sources to try")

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
