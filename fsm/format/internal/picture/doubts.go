package picture

import (
	"slices"
	"strings"
	"unicode"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

// warnOfBareEdge points out an edge with no label, in a graph that writes ε on others.
func (g Graph) warnOfBareEdge(source *file.Source) {
	bare := slices.IndexFunc(g.Edges, func(e Edge) bool { return e.Label == "" && e.Symbols == nil })
	spelt := slices.IndexFunc(g.Edges, func(e Edge) bool { return e.Label != "" && label.IsEpsilon(e.Label) })
	if bare >= 0 && spelt >= 0 {
		const message = "this edge has no label and is read as an ε-move, though others have the label %q"
		source.Warnf(g.Edges[bare].Offset, message, g.Edges[spelt].Label)
	}
}

// warnOfDot points out a full stop that may stand for any symbol. Beside
// other punctuation or the decimal digits, it is plainly a character.
func (g Graph) warnOfDot(source *file.Source, alphabet []string) {
	isPunctuation := func(symbol string) bool {
		return symbol != "." && strings.IndexFunc(symbol, isAlphanumeric) < 0
	}
	dot := slices.IndexFunc(g.Edges, func(e Edge) bool { return e.Label == "." && e.Symbols == nil })
	if dot >= 0 && !slices.Contains(alphabet, "9") && !slices.ContainsFunc(alphabet, isPunctuation) {
		const message = `"." is read as a full stop, though it may stand for any symbol; ` +
			"set reads=symbol if that is right"
		source.Warnf(g.Edges[dot].Offset, message)
	}
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
