package fsm_test

import (
	"errors"
	"regexp"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
	"fsmfig/internal/dev/testkit"
)

func TestWildcardsMatchAsTheStandardLibraryDoes(t *testing.T) {
	notation := fsm.RegexNotation{Alphabet: []string{"c", "a", "b"}}
	atoms := []string{"a", "b", ".", "Σ", "[^a]", "[^b-c]", "[^abc]", "(a|.b)"}
	repeats := []string{"", "", "*", "?", "{2}"}
	words := []string{""}
	for i := 0; len(words[i]) < 4; i++ {
		words = append(words, words[i]+"a", words[i]+"b", words[i]+"c")
	}
	for seed := range 100 {
		r := specimen.Seeded(seed)
		var text string
		for range 3 {
			text += atoms[r.IntN(len(atoms))] + repeats[r.IntN(len(repeats))]
		}
		oracle := regexp.MustCompile("^" + strings.ReplaceAll(text, "Σ", ".") + "$")
		parsed := testkit.Must(notation.Parse(text))
		// Its spelling must read back without the alphabet.
		for _, re := range []*fsm.Regex{parsed, testkit.Must(fsm.ParseRegex(parsed.String(), fsm.PlusAmbiguous))} {
			a := testkit.Must(fsm.Glushkov(t.Context(), re))
			for _, w := range words {
				if fsm.Accepts(a, strings.Split(w, "")).Holds != oracle.MatchString(w) {
					t.Fatalf("%s, spelt %s, is wrong on %q", text, re, w)
				}
			}
		}
	}
}

func TestWildcardsAreSpeltInFullButSetAsWritten(t *testing.T) {
	r := testkit.Must(fsm.RegexNotation{Alphabet: []string{"go", "a", "b"}}.Parse(".*[^a]"))
	var set strings.Builder
	for _, token := range r.Tokens() {
		set.WriteString(token.Text)
	}
	if r.String() != `(a|b|"go")*(b|"go")` || set.String() != "Σ*[^a]" {
		t.Error(r, set.String())
	}
	_, err := fsm.RegexNotation{Alphabet: []string{"a"}}.Parse("aab")
	if mistake, isMistake := errors.AsType[*fsm.SyntaxError](err); !isMistake || mistake.Offset != 2 {
		t.Error(err)
	}
}
