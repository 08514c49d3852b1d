package phrase_test

import (
	"regexp"
	"testing"

	"fsmfig/dsl"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

func TestEveryOperationHasAPhrase(t *testing.T) {
	panels := regexp.MustCompile(`_table$|^(bisimulation|runs?|growth|definition|elimination|pumping)$`)
	for _, f := range dsl.Functions() {
		// In Spanish no phrase is spelt as its function is.
		said := phrase.In("es").Operation(f.Name, typeset.Text{}).String()
		if f.Stage && !panels.MatchString(f.Name) && said == f.Name {
			t.Errorf("operations.go has no phrase for %s", f.Name)
		}
	}
}
