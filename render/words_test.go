package render_test

import (
	"encoding/json"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/gallery"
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

// wordyRows makes panels say what the gallery's do not.
const wordyRows = `{
	star(A) => remove_epsilon(star(A)), complete(A) [sink=hide], trim(/∅/), transition_table(A), definition(A)
	subset_table(star(A)), subset_table(N), marking_table(M), marking_table(A, B), marking_table(/ε/)
	bisimulation(A, B), nerode_table(A), growth(A, 2), run(A, "bab"), runs(N, "aab")
}`

var word = regexp.MustCompile(`[\p{Lu}\p{Ll}]{3,}`)

// untranslated returns the words that a file's figures have in both English and Spanish.
func untranslated(t *testing.T, source, option string) []string {
	t.Helper()
	wordsIn := func(language string) []string {
		config := dsl.Config{Set: map[string]string{option: "true"}}
		var words []string
		for _, f := range testkit.Must(dsl.Run(t.Context(), "x.fsm", []byte(source), config)).Figures {
			// This also overrides a figure's own language.
			f.Options["language"] = language
			d := testkit.Must(render.Draw(t.Context(), f.Figure))
			words = append(words, word.FindAllString(html.UnescapeString(spoken(d)), -1)...)
		}
		slices.Sort(words)
		return slices.Compact(words)
	}
	// These are words of the automata, names of states, or the same in Spanish.
	shared := regexp.MustCompile(`^([a-cA-Z]+|begin|exit|[Ff]inal|Myhill|Nerode|Mealy|Moore|Turing|Büchi)$`)
	spanish := wordsIn("es")
	return slices.DeleteFunc(wordsIn("en"), func(w string) bool {
		return !slices.Contains(spanish, w) || shared.MatchString(w)
	})
}

func TestNoEnglishEscapesTheCatalogue(t *testing.T) {
	t.Parallel()
	comment := regexp.MustCompile(`(?m)^#.*`)
	for _, option := range []string{"steps", "exercise"} {
		if found := untranslated(t, automata+"figure "+wordyRows, option); len(found) > 0 {
			t.Errorf("with %s, %q are not translated", option, found)
		}
	}
	for _, example := range gallery.Examples() {
		for _, w := range untranslated(t, example.Source, "steps") {
			isAuthors := strings.Contains(comment.ReplaceAllString(example.Source, ""), w)
			if !isAuthors {
				t.Errorf("%s: %q is not translated", example.Name, w)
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
