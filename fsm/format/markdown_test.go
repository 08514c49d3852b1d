package format_test

import (
	"slices"
	"strings"
	"testing"

	"fsmfig/fsm/format"
	"fsmfig/internal/dev/testkit"
)

func TestATableThatIsPassedOverIsCounted(t *testing.T) {
	const (
		marked   = "| state | a |\n|---|---|\n| →p | q |\n| *q | p |\n\n"
		unmarked = "| state | a |\n|---|---|\n| r | s |\n| s | r |\n\n"
		broken   = "| state | a |\n|---|---|\n| →r | s |\n| s | nowhere |\n\n"
	)
	for page, want := range map[string]string{
		unmarked + marked: "number 2 of 2",
		marked + unmarked: "number 1 of 2",
		marked + broken:   "number 1 of 2",
	} {
		doc := testkit.Must(format.Read(t.Context(), format.Markdown, []byte(page), format.ReadsAuto))
		counts := func(warning format.Note) bool { return strings.Contains(warning.Message, want) }
		if doc.Automaton.Name(0) != "p" || !slices.ContainsFunc(doc.Warnings, counts) {
			t.Errorf("%s: no %q in %v", page, want, doc.Warnings)
		}
	}
}
