package dot

import (
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

var (
	// re2c labels the node of a rule with its file and line.
	ruleLabel = file.Pattern(`.:\d+$`)
	// It writes a code with two, four or eight digits.
	re2cCode = file.Pattern(`^0x((?:[[:xdigit:]]{2}){1,4})`)
)

// readRe2c reads labels such as [a][b-d][0x00-0x1F], in which each bracket holds one character or one range.
func readRe2c(d *drawing) (*file.Document, error) {
	for i, a := range d.moves {
		spans := re2cSpans(a.label)
		if spans == nil {
			continue
		}
		var err error
		d.picture.Edges[i].Symbols, err = label.Expand(d.Source, a.offset, spans)
		if err != nil {
			return nil, err
		}
	}
	for i, n := range d.states {
		if ruleLabel().MatchString(n.label) {
			d.picture.States[i].Final = true
			const message = "re2c's rules, such as %.40q, are read as final states, and its bare edges as ε-moves; " +
				"the last symbol before a rule may be one that the scanner only looks at"
			d.WarnOncef(n.offset, message, n.label)
		}
	}
	return d.exactly()
}

// re2cSpans returns nil for a label of another form.
func re2cSpans(text string) []label.Span {
	var spans []label.Span
	for text != "" {
		rest, opened := strings.CutPrefix(text, "[")
		low, rest, ok := cutRe2cCharacter(rest)
		high := low
		if end, isRange := strings.CutPrefix(rest, "-"); isRange && ok {
			high, rest, ok = cutRe2cCharacter(end)
		}
		rest, closed := strings.CutPrefix(rest, "]")
		if !opened || !ok || !closed || high < low {
			return nil
		}
		spans = append(spans, label.Span{Low: low, High: high})
		text = rest
	}
	return spans
}

func cutRe2cCharacter(text string) (c rune, rest string, ok bool) {
	if match := re2cCode().FindStringSubmatch(text); match != nil {
		code, err := strconv.ParseInt(match[1], 16, 32)
		return rune(code), text[len(match[0]):], err == nil
	}
	// A backslash stands for itself, unless a letter follows.
	if strings.HasPrefix(text, `\]`) || strings.HasPrefix(text, `\-`) {
		return '\\', text[1:], true
	}
	return label.CutCharacter(text)
}
