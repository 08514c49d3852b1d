package serve

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"fsmfig/dsl"
	"fsmfig/internal/dev/testkit"
	"fsmfig/internal/option"
)

// offered returns what fits a text at its ‸.
func (b tab) offered(text string) []string {
	before, after, _ := strings.Cut(text, "‸")
	const script = `(([before, after]) => {
		const place = outline(before + after, before.length);
		const typed = before.slice(place?.word?.from ?? before.length);
		return place ? matching(candidatesAt(place), typed).map(c => c.insert) : [];
	})(%s)`
	return evaluate[[]string](b, fmt.Sprintf(script, testkit.Must(json.Marshal([]string{before, after}))))
}

func checkCandidates(b tab) {
	for text, want := range map[string]string{
		// Functions, and the names that are defined so far.
		"A = /a/\nB = determ‸":                  "determinize( is_deterministic(",
		"assert not IS_FIN‸":                    "is_finite(",
		"Zed = /a/\nfigure {\n  Z‸\n}\nZoo = 1": "Zed",
		"nfa Zip(n) { }\nA = star(\n  Z‸":       "Zip(",
		"A = minimize(reverse(B), sin‸)":        "sink=",
		"A = product(B, C, accept=‸)":           "and or xor",
		"determ‸":                               "",
		"A = B # determ‸":                       "",
		"A = /determ‸":                          "",
		`figure { A "determ‸" }`:                "",
		// Options, where they apply.
		"set the‸":                                      "theme=",
		"set font=sans, theme = d‸":                     "dark",
		"set at‸":                                       "",
		"figure f [the‸] { }":                           "theme=",
		"figure { A [the‸] }":                           "",
		"figure { A [fit=(1cm, 2cm), lay‸] }":           "layout=",
		"dfa A { p -> q : a [ben‸] }":                   "bend=",
		"dfa A { state p [ben‸] }":                      "",
		"dfa A\n{\n  state p [color=#fed, loop=b‸]\n}":  "below",
		"nfa A(n) { for i in 0..n { q[lab‸] -> p : a }": "",
		// The states of this block alone, from before and after the caret.
		"dfa A { start qa }\ndfa B { start q0; q‸\n final q1 }":       "q0 q1",
		"dfa A { start stop; stop -> st‸ }":                           "stop",
		`dfa A { "two words" -> p : twelve; p -> tw‸ }`:               `"two words"`,
		`dfa A { "two words" -> p : twelve; p -> p : tw‸ }`:           "twelve",
		"nfa A { {S,1} -> (p,q) : a; final ‸ }":                       "{S,1} (p,q)",
		"mealy A { odd -> even : a/0; even -> o‸ : a/1 }":             "odd",
		"nfa A(n) { if n > 1 { start größe }\n final g‸ }":            "größe",
		"table T {\n one two\n -> odd {odd, even} odd\n state o‸ \n}": "odd",
	} {
		if got := strings.Join(b.offered(text), " "); got != want {
			b.Errorf("%q offers %q", text, got)
		}
	}
	functions := b.offered("A = ‸")
	for _, f := range dsl.Functions() {
		if !slices.Contains(functions, f.Name+"(") {
			b.Errorf("%s is never offered", f.Name)
		}
	}
	options := b.offered("set ‸")
	for _, statement := range []string{"state p", "p -> q : a", "group p, q", `note "text"`} {
		options = append(options, b.offered("dfa A { "+statement+" [‸")...)
	}
	for _, o := range option.All {
		if !slices.Contains(options, o.Name+"=") {
			b.Errorf("%s is never offered", o.Name)
		}
	}
}

func (b tab) types(keys, wantedEnd string) {
	b.Helper()
	b.do(chromedp.KeyEvent(keys))
	if text := evaluate[string](b, "source.value"); !strings.HasSuffix(text, wantedEnd) {
		b.Fatalf("after %q the text is %q", keys, text)
	}
}

func checkTyping(b tab) {
	// Enter takes a function, and the signature follows the argument.
	b.typeAtEnd("D = det")
	b.await(`!offerList.hidden && $('#offers [aria-selected=true] code').textContent == 'determinize'`)
	b.shoot("functions")
	b.types(kb.Enter, "D = determinize(")
	b.await(`offerList.hidden && !signatureTip.hidden && $('#signature b').textContent == 'A'`)
	b.types("N, sin"+kb.Tab, "(N, sink=")
	b.await(`$('#signature b').textContent == 'sink=true|false' && offerList.children.length == 2`)
	b.shoot("signature")
	b.types(kb.ArrowDown+kb.Enter+")"+kb.Enter, "sink=false)\n")
	b.await(`signatureTip.hidden && $('[data-name="{q0}"]')`)

	// Enter leaves a state that may be new, and Tab completes it.
	b.types("dfa B { start even; final e"+kb.Enter, "final e\n")
	b.types("e -> ev"+kb.Tab+" : a [", "e -> even : a [")
	b.shoot("options")
	b.types("ben"+kb.Escape+kb.Enter, "[ben\n")
	b.types(kb.Backspace, "[ben")
	b.do(chromedp.KeyEvent(" ", chromedp.KeyModifiers(kb.ModifierCtrl)))
	b.click("#offers li")
	b.types("r"+kb.Enter+"] }", "[bend=right] }")
	b.await(`$('[data-name="even"]') && !$('.mistake')`)
}

func checkSplitter(b tab) {
	const width = "Math.round($('#left').clientWidth / 10)"
	b.await(width + " == 56")
	b.drag("#splitter", 137)
	b.await(width + " == 70 && splitter.ariaValueNow == 50")
	b.shoot("splitter")
	b.do(chromedp.KeyEvent(kb.ArrowLeft))
	b.await(width + " == 63")
	b.do(chromedp.KeyEvent(kb.End + kb.ArrowRight))
	b.await(`splitter.ariaValueNow == 85 && pane.clientWidth > 100`)
	b.do(chromedp.KeyEvent(kb.Enter))
	b.await(width + " == 56")
}

func TestThePageHelpsWithTyping(t *testing.T) {
	t.Parallel()
	b := open(t, serving(t, "nfa N {\n  start q0; final q1\n  q0 -> q0 : a, b\n  q0 -> q1 : a\n}\n").URL())
	b.await(`vocabulary.functions.length && $('[data-name="q0"]')`)
	checkCandidates(b)
	checkTyping(b)
	checkSplitter(b)
}
