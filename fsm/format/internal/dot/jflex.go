package dot

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

// JFlex labels a DFA's edge with the number of a class of characters, as [12].
// An NFA's has the characters, each quoted or by its code, as { ['a'-'z'][9] }.
const jflexCharacter = `('.'|\d{1,7})`

var (
	jflexClass = file.Pattern(`^\[\d+\]$`)
	jflexSpan  = file.Pattern(`\[` + jflexCharacter + `(?:-` + jflexCharacter + `)?\]`)
	jflexSet   = file.Pattern(`^\{ (\[` + jflexCharacter + `(-` + jflexCharacter + `)?\])+ \}$`)
)

// jflexLabels has the shape of the labels, by the graph's name.
var jflexLabels = map[string]func() *regexp.Regexp{"DFA": jflexClass, "NFA": jflexSet}

func isByJFlex(g *graph) bool {
	shape := jflexLabels[g.name]
	if shape == nil || g.byName["0"] == nil {
		return false
	}
	hasLabel := false
	for _, a := range g.arrows {
		if a.label != "" && !shape().MatchString(a.label) {
			return false
		}
		hasLabel = hasLabel || a.label != ""
	}
	return hasLabel
}

func readJFlex(d *drawing) (*file.Document, error) {
	var cuts []rune
	spans := make([][]label.Span, len(d.moves))
	for i, a := range d.moves {
		spans[i] = jflexSpans(a.label)
		for _, span := range spans[i] {
			cuts = append(cuts, span.Low, span.High+1)
		}
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	for i, a := range d.moves {
		e := &d.picture.Edges[i]
		if jflexClass().MatchString(a.label) {
			const message = "%.40q is JFlex's number for a class of characters, and is read as one symbol"
			d.WarnOncef(a.offset, message, a.label)
			e.Symbols = []string{a.label}
			continue
		}
		for _, span := range spans[i] {
			symbols := d.symbolsBetween(span, cuts, a.offset)
			if err := d.Expand(a.offset, len(symbols)); err != nil {
				return nil, err
			}
			e.Symbols = append(e.Symbols, symbols...)
		}
	}
	return d.exactly()
}

// maxListedRun holds ASCII. A negated class reaches the end of Unicode, which is too much to draw.
const maxListedRun = 128

// symbolsBetween lists a span's characters. A long run that no label cuts is one symbol.
func (d *drawing) symbolsBetween(span label.Span, cuts []rune, offset int) []string {
	var symbols []string
	first, _ := slices.BinarySearch(cuts, span.Low)
	for i := first; cuts[i] <= span.High; i++ {
		run := label.Span{Low: cuts[i], High: cuts[i+1] - 1}
		if run.High-run.Low < maxListedRun {
			symbols = append(symbols, run.Symbols()...)
			continue
		}
		name := fmt.Sprintf("[%d-%d]", run.Low, run.High)
		d.WarnOncef(offset, "the characters with the codes %s are read as one symbol, as no label parts them", name)
		symbols = append(symbols, name)
	}
	return symbols
}

func jflexSpans(text string) []label.Span {
	var spans []label.Span
	for _, match := range jflexSpan().FindAllStringSubmatch(text, -1) {
		span := label.Span{Low: jflexCode(match[1]), High: jflexCode(match[1])}
		if match[2] != "" {
			span.High = max(span.Low, jflexCode(match[2]))
		}
		spans = append(spans, span)
	}
	return spans
}

func jflexCode(text string) rune {
	if quoted, isQuoted := strings.CutPrefix(text, "'"); isQuoted {
		return []rune(quoted)[0]
	}
	code, _ := strconv.ParseInt(text, 10, 32) // the pattern has at most seven digits there
	return rune(code)
}
