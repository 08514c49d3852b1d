package format_test

import (
	"fmt"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/transducer"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
)

func readOne(t *testing.T, f format.Format, data []byte) *format.Document {
	t.Helper()
	docs, err := format.ReadAll(t.Context(), f, data, format.Options{})
	if err != nil {
		t.Fatalf("%v\n%s", err, data)
	}
	return docs[0]
}

// checkMachineReadsBack fails unless an export is refused, warns, or reads back the same. JSON must do the last.
func checkMachineReadsBack(t *testing.T, f format.Format, doc *format.Document) {
	t.Helper()
	data, warnings, err := format.Export(f, doc)
	if f != format.JSON && (err != nil || len(warnings) > 0) {
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	back := readOne(t, f, data)
	if got, want := describe(back), describe(doc); got != want {
		t.Errorf("%s:\n got %s\nwant %s\n%s", f, got, want, data)
	}
}

func TestMachinesReadBack(t *testing.T) {
	for f, cases := range readings {
		for _, c := range cases {
			docs, err := format.ReadAll(t.Context(), f, []byte(c.text), c.options)
			if err != nil || docs[0].Machine == nil {
				continue
			}
			checkMachineReadsBack(t, format.JSON, docs[0])
			_, err = format.Write(f, docs[0])
			if err != nil && f == format.JFLAP && docs[0].Machine.Kind() != "diagram" {
				t.Errorf("%s: %v", c.text, err)
			}
			if f == format.JFLAP || f == format.DOT {
				checkMachineReadsBack(t, f, docs[0])
			}
		}
	}
}

func TestTransducersReadBackFromDOT(t *testing.T) {
	odd := []string{"a", "b", "0", "on", "x y", "a/b", ",", "a,b", "|", "{", `"`, `\`, "ε", "eps", "0-9", "&lt;", ";"}
	for seed := range 300 {
		r := specimen.Seeded(seed)
		isPlain := seed%3 == 0
		pool := odd
		if isPlain {
			pool = odd[:4]
		}
		word := func() (w fsm.Word) {
			for range r.IntN(3) {
				w = append(w, pool[r.IntN(len(pool))])
			}
			return w
		}
		var b fsm.Builder
		b.Start("s0")
		for s := range 3 {
			b.Transition(fmt.Sprint("s", s), pool[r.IntN(len(pool))], fmt.Sprint("s", (s+1)%3))
		}
		outputs := []fsm.Word{word(), word(), word()}
		onMove := func(t fsm.Transition) fsm.Word { return outputs[t.From] }
		mealy := testkit.Must(transducer.NewMealy(b.Build(), onMove))
		moore := testkit.Must(transducer.NewMoore(b.Build(), func(s fsm.State) fsm.Word { return outputs[s] }))
		for _, m := range []fsm.Machine{mealy, moore} {
			doc := &format.Document{Machine: m}
			checkMachineReadsBack(t, format.JSON, doc)
			checkMachineReadsBack(t, format.DOT, doc)
			if _, err := format.Write(format.DOT, doc); err != nil && isPlain {
				t.Errorf("%s: %v", describe(doc), err)
			}
		}
	}
}

// JFLAP has its own first stack and only single characters, so the export differs, and must accept the same words.
func TestPushdownKeepsItsLanguageInJFLAP(t *testing.T) {
	for seed := range 150 {
		r := specimen.Seeded(seed)
		word := func(symbols ...string) (w fsm.Word) {
			for range r.IntN(3) {
				w = append(w, symbols[r.IntN(len(symbols))])
			}
			return w
		}
		stackSymbols := []string{"A", "Z", "Z0", "λ"}[r.IntN(2)*2:]
		var b fsm.Builder
		b.Start("p")
		b.Final("q")
		b.Alphabet("a", "b")
		var rules []pushdown.Rule
		for range 5 {
			rule := pushdown.Rule{From: fsm.State(r.IntN(2)), To: fsm.State(r.IntN(2)), Read: word("a", "b")}
			rule.Pop = word(stackSymbols...)
			rule.Push = word(stackSymbols...)
			rules = append(rules, rule)
		}
		m := testkit.Must(pushdown.New(b.Build(), rules, word(stackSymbols...), pushdown.Acceptance(r.IntN(2))))
		data := testkit.Must(format.Write(format.JFLAP, &format.Document{Machine: m}))
		back := readOne(t, format.JFLAP, data).Machine.(*pushdown.Machine)
		want := fmt.Sprint(testkit.Must(pushdown.Words(t.Context(), m, 3)))
		if got := fmt.Sprint(testkit.Must(pushdown.Words(t.Context(), back, 3))); got != want {
			t.Fatalf("seed %d: got %s, want %s\n%s", seed, got, want, data)
		}
	}
}

func TestExportMessages(t *testing.T) {
	for _, c := range []struct {
		format       format.Format
		symbol, want string
	}{
		{format.JFLAP, "a", "[] <nil>"},
		{format.JFLAP, "push", "a word of 4 letters"},
		{format.JFLAP, "[", "a range"},
		{format.ATT, "0", "0 means ε"},
		{format.Foma, "0", "[] <nil>"},
		{format.Foma, "a b", "white space"},
		{format.Foma, "@_IDENTITY_SYMBOL_@", "would not read back"},
	} {
		var b fsm.Builder
		b.Start("p")
		b.Final("p")
		b.Transition("p", c.symbol, "p")
		_, warnings, err := format.Export(c.format, &format.Document{Automaton: b.Build()})
		if got := fmt.Sprint(warnings, err); !strings.Contains(got, c.want) {
			t.Errorf("%s, %q: got %s, want %s", c.format, c.symbol, got, c.want)
		}
	}
}

func TestARefusedExportNamesTheSymbolThatIsLikeEpsilon(t *testing.T) {
	var b fsm.Builder
	b.Start("p")
	b.Transition("p", fsm.Epsilon, "q")
	b.Transition("p", "λ", "p")
	_, err := format.Write(format.JFLAP, &format.Document{Automaton: b.Build()})
	if err == nil || !strings.Contains(err.Error(), `"λ"`) {
		t.Errorf("got %v", err)
	}
}
