package render_test

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

var spokenText = regexp.MustCompile(`aria-label="([^"]*)"|<(?:desc|title)[^>]*>([^<]*)<`)

// spoken returns the texts and descriptions of all frames.
func spoken(d *render.Drawing) string {
	var texts []string
	for _, frame := range testkit.Must(d.Encode(render.SVG)) {
		for _, match := range spokenText.FindAllSubmatch(frame, -1) {
			texts = append(texts, string(match[1])+string(match[2]))
		}
	}
	return strings.Join(texts, "|")
}

// wordyRows has every kind of panel, and makes each say all that it can.
const wordyRows = `{
	star(A) => remove_epsilon(star(A)), complete(A) [sink=hide], trim(/∅/), transition_table(A), definition(A)
	subset_table(star(A)), subset_table(N), marking_table(M), marking_table(A, B), marking_table(/ε/)
	bisimulation(A, B), nerode_table(A), growth(A, 2), run(A, "bab"), runs(N, "aab")
}`

func TestNoEnglishEscapesTheCatalogue(t *testing.T) {
	word := regexp.MustCompile(`\pL{3,}`)
	// These are names of states and words of the automata, or the same in Spanish.
	shared := regexp.MustCompile(`^([ab]+|begin|exit|Myhill|Nerode|[Ff]inal)$`)
	for _, options := range []string{"steps=true", "exercise=true"} {
		wordsIn := func(language string) map[string]bool {
			words := map[string]bool{}
			d := draw(t, fmt.Sprintf("figure [%s, language=%s] %s", options, language, wordyRows))
			for _, w := range word.FindAllString(spoken(d), -1) {
				words[w] = true
			}
			return words
		}
		english, spanish := wordsIn("en"), wordsIn("es")
		for w := range english {
			if spanish[w] && !shared.MatchString(w) {
				t.Errorf("with %s, %q is not translated", options, w)
			}
		}
	}
}

func TestSentencesAndArrows(t *testing.T) {
	for source, want := range map[string]string{
		`figure [language=de] { run(A, "ab") }`:                             "|ab wird akzeptiert.",
		`figure [language=fr] { complete(A) [sink=hide] }`:                  "|(puits omis)",
		`figure [language=pt] { M => minimize(reverse(M)) }`:                "|reverter, minimizar",
		`figure { bisimulation(A, union(A, B)) }`:                           "start state r of the second automaton",
		`figure { star(A) => remove_epsilon(star(A)) }`:                     "|remove ε",
		`figure [epsilon="λ"] { star(A) => remove_epsilon(star(A)) }`:       "|remove λ",
		`figure [language=de] { M => minimize(M) [via="merge $\approx$"] }`: "|merge ≈",
	} {
		if got := spoken(draw(t, source)); !strings.Contains(got, want) {
			t.Errorf("%s: no %q in %q", source, want, got)
		}
	}
	if got := spoken(draw(t, `figure { M => minimize(M) [via=""] }`)); strings.Contains(got, "minimize") {
		t.Errorf("an empty via leaves %q", got)
	}
}

func TestNarrateFalseLeavesOutOnlyTheSentences(t *testing.T) {
	g := measure(t, draw(t, `figure [steps=true, narrate=false] {
		run(A, "ab"), marking_table(A, B), nerode_table(A), run(A, "b") [narrate=true]
	}`))
	for _, p := range g.Panels[:3] {
		if strings.Contains(p.text(), ".") || p.Cells == nil {
			t.Errorf("%s says %q", p.Kind, p.text())
		}
	}
	if g.Frames < 3 || !strings.Contains(g.Panels[3].text(), "b is accepted.") {
		t.Errorf("%d frames, and %q", g.Frames, g.Panels[3].text())
	}
}

func TestGraphvizKeepsThePanelsInOrder(t *testing.T) {
	testkit.Need(t, "dot")
	d := draw(t, `figure { M "1" => minimize(M) "2"; marking_table(M) "3", A "4", B "5"; N "6" }`)
	folder := t.TempDir()
	laidOut := testkit.Run(t, folder, "dot", "-Tjson0", testkit.Write(t, folder, "f.dot", encode(d, render.DOT)))
	var graph struct {
		Objects []struct{ Name, Label, BB string }
	}
	if err := json.Unmarshal([]byte(laidOut), &graph); err != nil {
		t.Fatal(err)
	}
	// Graphviz's y runs upward.
	type corners struct{ left, bottom, right, top float64 }
	at := map[string]corners{}
	for _, o := range graph.Objects {
		if strings.HasPrefix(o.Name, "cluster") {
			var c corners
			testkit.Must(fmt.Sscanf(o.BB, "%f,%f,%f,%f", &c.left, &c.bottom, &c.right, &c.top))
			at[o.Label] = c
		}
	}
	inRows := at["1"].right < at["2"].left && at["3"].right < at["4"].left && at["4"].right < at["5"].left
	if !inRows || at["1"].bottom < at["3"].top || at["3"].bottom < at["6"].top {
		t.Errorf("%+v", at)
	}
}
