package render_test

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fsmfig/internal/dev/specimen"
	"fsmfig/render"
)

func (p panelGeometry) labels() []string {
	var labels []string
	for _, s := range p.States {
		labels = append(labels, s.Label)
	}
	slices.Sort(labels)
	return labels
}

func TestLabelsSpeakOfWhatIsSeen(t *testing.T) {
	for rows, want := range map[string]string{
		"minimize(/ab/)":                                        "q0 q1 q2",
		"complete(minimize(/ab/))":                              "q0 q1 q2 ∅",
		"determinize(star(A))":                                  "q0 q1 q2",
		"growth(/ab/, 2), determinize(/ab/)":                    "q0 q1 q2 ∅",
		"/ab/ => determinize(/ab/)":                             "{0} {1} {2} ∅",
		"determinize(A)":                                        "{p} {q} ∅",
		"concat(A, /c/)":                                        "p q q0 q1",
		"minimize(/a/) => intersect(minimize(/a/), A)":          "(q0,p) (q1,p)",
		"A [names=short] => intersect(A, B)":                    "(A,r) (A,s) (A,t)",
		"intersect(minimize(/a/), A)":                           "q0 q1",
		"X, Y => union(X, Y)":                                   "p0 p1 q0 q1",
		"X => concat(X, X)":                                     "q0 q0' q1 q1'",
		"X => intersect(X, /a/)":                                "p0 p1",
		"determinize(M) => minimize(determinize(M))":            "{A,D} {B,E} {C,F}",
		"minimize(determinize(M))":                              "q0 q1 q2",
		"S => minimize(S)":                                      "q0",
		"minimize(/ab/) [names=short]":                          "A B C",
		"minimize(determinize(/a|a/), sink=false) [names=full]": "{0} {1,2}",
	} {
		all := panels(t, `X = minimize(/a/); Y = minimize(/b/)
			dfa S { start "{1}"; final "{1}", "{2}"; "{1}" -> "{2}" -> "{1}" : a }
			figure { `+rows+" }")
		last := all[len(all)-1]
		if got := strings.Join(last.labels(), " "); got != want || strings.Contains(last.text(), "=") {
			t.Errorf("%s: got %s and %q, want %s and no legend", rows, got, last.text(), want)
		}
	}
}

func TestNumbersFollowTheReadingOrderAndNamesStay(t *testing.T) {
	p := panels(t, "figure { minimize(/(a|b)*abb/), minimize(/a|bcd/) }")
	slices.SortFunc(p[0].States, func(a, b stateGeometry) int { return cmp.Compare(a.Label, b.Label) })
	if p[0].States[0].Name != "{{0},{2}}" || p[0].States[3].Name != "{2,5}" {
		t.Errorf("%+v", p[0].States)
	}
	// The final state is one step from the start, and yet it comes last.
	if got := p[1].edge(p[1].States[0].Name, p[1].States[1].Name); p[1].state(got.To).Label != "q3" {
		t.Errorf("%+v", p[1].States)
	}
}

func TestAScreenReaderHearsTheLabels(t *testing.T) {
	const want = "3 states: q0, q1 and q2. Start: q0. Final: q2. 2 transitions: q0 on a to q1; q1 on b to q2."
	if got := spoken(draw(t, "figure { minimize(/ab/) }")); !strings.Contains(got, want) {
		t.Errorf("no %q in %q", want, got)
	}
}

func TestATableLettersItsSubsetsAsTheDiagramDoes(t *testing.T) {
	p := panels(t, "figure { determinize(M) => minimize(determinize(M)); subset_table(M) }")
	if !strings.Contains(p[0].text(), "B = {b}") || !strings.Contains(p[2].table(), "* B = {b}|B|C") {
		t.Errorf("%q and %q", p[0].text(), p[2].table())
	}
}

func TestTheMinimalDFAOfAShownNFALettersItsSubsets(t *testing.T) {
	p := panels(t, "figure { /(a|b)*abb/ => minimize(/(a|b)*abb/) }")[1]
	if got := strings.Join(p.labels(), " "); got != "C D E {A,B}" {
		t.Errorf("the labels are %s", got)
	}
	for _, entry := range []string{"A = {0}", "B = {2}", "C = {1,3}", "D = {2,4}", "E = {2,5}"} {
		if !strings.Contains(p.text(), entry) {
			t.Errorf("no %q in %q", entry, p.text())
		}
	}
}

// randomDerivation returns the stages of a few operations, of which it leaves some out.
func randomDerivation(r *rand.Rand) []string {
	steps := []string{
		"determinize(%s)", "determinize(%s)", "minimize(%s)", "collapse(%s)", "reverse(%s)", "complement(%s)",
		"star(%s)", "union(%s, A)", "intersect(%s, /(a|b)*a/)", "intersect(%s, determinize(A))", "union(%s, %[1]s)",
	}
	stage := []string{"A", "B", "/ab|a*/"}[r.IntN(3)]
	var stages []string
	for range 3 {
		if r.IntN(3) > 0 {
			stages = append(stages, stage)
		}
		stage = fmt.Sprintf(steps[r.IntN(len(steps))], stage)
	}
	return append(stages, stage)
}

func TestNoLabelNestsRepeatsOrSpeaksOfTheUnseen(t *testing.T) {
	nested := regexp.MustCompile(`\{[^}]*\{`)
	atom := regexp.MustCompile(`[^{}(),' =|]+`)
	for seed := range 150 {
		stages := randomDerivation(specimen.Seeded(seed))
		// Tables name states as diagrams do, and need no layout.
		rows := "transition_table(" + strings.Join(stages, "), transition_table(") + ")"
		seen := map[string]bool{"p": true, "q": true, "r": true, "s": true, "t": true, "∅": true}
		for _, p := range panels(t, "figure { "+rows+" }") {
			var labels []string
			for _, row := range p.Cells[1:] {
				labels = append(labels, strings.TrimLeft(row[0], "→* "))
			}
			sayings := slices.Clone(labels)
			for _, text := range p.Texts {
				if letter, meaning, isLegend := strings.Cut(text.Text, " = "); isLegend {
					seen[letter] = true
					sayings = append(sayings, meaning)
				}
			}
			for _, saying := range sayings {
				isCompound := strings.ContainsAny(saying, "{(")
				unseen := slices.ContainsFunc(atom.FindAllString(saying, -1), func(a string) bool { return !seen[a] })
				if nested.MatchString(saying) || isCompound && unseen {
					t.Errorf("%q: the label %s", stages, saying)
				}
			}
			for _, name := range atom.FindAllString(strings.Join(labels, " "), -1) {
				seen[name] = true
			}
			if slices.Sort(labels); len(slices.Compact(labels)) != len(p.Cells)-1 {
				t.Errorf("%q: a label repeats in %q", stages, p.table())
			}
		}
	}
}

const lossy = `dfa L { start p; final q; p -> q : a; p -> d -> d : b; u -> q : a }
`

func TestDroppedStatesAreSeenToBeDropped(t *testing.T) {
	for rows, want := range map[string]string{
		"L => trim(L)":                   "u is dropped: it is unreachable.|d is dropped: it is dead.",
		"L => minimize(L)":               "u is dropped: it is unreachable.|d is dropped: it is dead.",
		"L => determinize(L)":            "u is dropped: it is unreachable.",
		"transition_table(L) => trim(L)": "d is dropped: it is dead.",
		"L => reverse(L)":                "",
		"L => intersect(L, A)":           "",
		"L, growth(trim(L), 2)":          "",
		"L [colors=none] => trim(L)":     "",
	} {
		got := panels(t, lossy+"figure { "+rows+" }")[0].text()
		if !strings.HasSuffix(got, want) || (want == "") != (got == "") {
			t.Errorf("%s: got %q, want %q", rows, got, want)
		}
	}
	p := panels(t, lossy+"figure { L => trim(L); L => complete(L) }")
	isGrey := func(p panelGeometry, from, to string) bool { return p.edge(from, to).Color != "#000000" }
	if !isGrey(p[0], "u", "q") || !isGrey(p[0], "p", "d") || isGrey(p[0], "p", "q") || isGrey(p[2], "u", "q") {
		t.Errorf("%+v and %+v", p[0].Edges, p[2].Edges)
	}
}

func TestAnExerciseHidesWhatIsDropped(t *testing.T) {
	sheet := draw(t, lossy+"figure [exercise=true] { L => trim(L) }")
	solution := draw(t, lossy+"figure { L => trim(L) }")
	for _, format := range []render.Format{render.SVG, render.TikZ, render.JSON} {
		if strings.Contains(string(encode(sheet, format)), "dropped") {
			t.Errorf("%s gives it away", format)
		}
	}
	if measure(t, sheet).Height != measure(t, solution).Height {
		t.Error("the sheet and the solution differ in size")
	}
}

func TestColoursBelongToTheirArrow(t *testing.T) {
	const fork = "nfa F { start s; final t; s -> p : a; s -> q : a; p -> t : b; q -> t : c }\n"
	for _, rows := range []string{
		"F => collapse(F); F => minimize(F)", "F => collapse(F), F => minimize(F)", "F, collapse(F); F, minimize(F)",
	} {
		p := panels(t, fork+"figure { "+rows+" }")
		if len(p[0].families())+len(p[1].families()) > 0 || p[2].families()[p[3].state("{p,q}").Fill] != "pq" {
			t.Errorf("%s: %v, %v, %v, %v", rows, p[0].families(), p[1].families(), p[2].families(), p[3].families())
		}
	}
	// A table beneath still shares the colours of the derivation above it.
	d := draw(t, "figure { M => reverse(M); M => minimize(M); transition_table(M) }")
	p := measure(t, d).Panels
	svg := string(encode(d, render.SVG))
	if fill := p[2].state("a").Fill; len(p[0].families()) > 0 || strings.Count(svg, fill) < 5 {
		t.Errorf("%v, and %s occurs %d times", p[0].families(), fill, strings.Count(svg, fill))
	}
}

func TestAnArrowsSourceIsNotTintedForALaterMerge(t *testing.T) {
	const fork = "nfa F { start s; final t, u; s -> p : a; s -> q : a; s -> r : b; p -> t : b; q -> u : c\n" +
		"r -> t : b, c }\n"
	// determinize merges p and q. Only minimize then merges them with r, and t with u.
	p := panels(t, fork+"figure { F => determinize(F) => minimize(determinize(F)) }")
	if got := slices.Collect(maps.Values(p[0].families())); !slices.Equal(got, []string{"pq"}) {
		t.Errorf("the NFA has the families %v", got)
	}
	if len(p[1].families()) != 2 || len(p[2].families()) != 2 {
		t.Errorf("%v, then %v", p[1].families(), p[2].families())
	}
}

func TestAResultUsesTheFiguresPowerAutomaton(t *testing.T) {
	const source = "E = /(a|b)*abb/\nfigure { E => determinize(E) => minimize(%s) }"
	direct, stepwise := panels(t, fmt.Sprintf(source, "E")), panels(t, fmt.Sprintf(source, "determinize(E)"))
	for i := range direct {
		if fmt.Sprint(direct[i].States) != fmt.Sprint(stepwise[i].States) {
			t.Errorf("panel %d: %v and %v", i, direct[i].States, stepwise[i].States)
		}
	}
	if !slices.Contains(direct[2].labels(), "{A,C}") {
		t.Error(direct[2].labels())
	}
}
