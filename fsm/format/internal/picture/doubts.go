package picture

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/spelling"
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

// jokers are the signs that programs write for any symbol, with their names.
var jokers = map[string]string{".": "a full stop", "*": "an asterisk"}

// warnOfJoker points out a sign that may stand for any symbol. Beside
// other punctuation or the decimal digits, it is plainly a character.
func (g Graph) warnOfJoker(source *file.Source, alphabet []string) {
	i := slices.IndexFunc(g.Edges, func(e Edge) bool { return jokers[e.Label] != "" && e.Symbols == nil })
	if i < 0 {
		return
	}
	sign := g.Edges[i].Label
	isPunctuation := func(symbol string) bool {
		return symbol != sign && !strings.ContainsFunc(symbol, spelling.IsAlphanumeric)
	}
	isPlain := slices.Contains(alphabet, "9") || slices.ContainsFunc(alphabet, isPunctuation)
	if slices.Contains(alphabet, sign) && !isPlain {
		const message = "%q is read as %s, though it may stand for any symbol; set reads=symbol if that is right"
		source.Warnf(g.Edges[i].Offset, message, sign, jokers[sign])
	}
}
