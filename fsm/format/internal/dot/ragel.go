package dot

import (
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

func isByRagel(g *graph) bool {
	entry := g.byName["ENTRY"]
	return entry != nil && entry.word("shape") == "point"
}

// prepareRagel removes the points of other entries, of actions at the end of the input, and of errors.
func prepareRagel(g *graph) {
	entry := g.byName["ENTRY"]
	isExtra := func(n *node) bool { return n != entry && n.word("shape") == "point" }
	for _, a := range g.arrows {
		isStartAgain := len(entry.out) > 0 && a.to == entry.out[0].to
		switch {
		case a.from == entry:
			a.label = ""
		case isExtra(a.from) && !isStartAgain:
			g.WarnOncef(a.offset, "Ragel's entry point %.40q is not read as a start state", a.label)
		case isExtra(a.to):
			g.WarnOncef(a.offset, actionWarning, a.label)
		}
	}
	g.nodes = slices.DeleteFunc(g.nodes, isExtra)
	g.arrows = slices.DeleteFunc(g.arrows, func(a *arrow) bool { return isExtra(a.from) || isExtra(a.to) })
}

const actionWarning = "Ragel's actions, as in %.40q, are left out"

// A key is a number, a character in quotes, or SP.
const ragelKey = `(-?\d+|SP|'\\[a-z]'|'.')`

var ragelItem = file.Pattern(`^(?s:DEF|` + ragelKey + `(?:\.\.` + ragelKey + `)?)(?:, |$| / )`)

// Ragel's default alphabet is that of a signed byte.
const (
	minRagelKey = -128
	maxRagelKey = 127
	byteValues  = 256
)

// ragelLabel is the keys of an edge.
type ragelLabel struct {
	spans []label.Span
	// isDefault says that the edge takes every key that its state has no other edge for.
	isDefault bool
	hasQuotes bool
}

// readRagel takes keys as characters if any is quoted, as with ragel -p, and otherwise as numbers.
func readRagel(d *drawing) (*file.Document, error) {
	labels := make([]ragelLabel, len(d.moves))
	areCharacters := false
	for i, a := range d.moves {
		var ok bool
		labels[i], ok = d.parseRagelLabel(a)
		if !ok {
			return d.read()
		}
		areCharacters = areCharacters || labels[i].hasQuotes
	}
	isTaken := map[*node]map[string]bool{}
	for i, a := range d.moves {
		symbols, err := d.ragelSymbols(a, labels[i].spans, areCharacters)
		if err != nil {
			return nil, err
		}
		d.picture.Edges[i].Symbols = symbols
		if isTaken[a.from] == nil {
			isTaken[a.from] = map[string]bool{}
		}
		for _, symbol := range symbols {
			isTaken[a.from][symbol] = true
		}
	}
	for i, a := range d.moves {
		if !labels[i].isDefault {
			continue
		}
		all, err := d.ragelSymbols(a, []label.Span{{Low: minRagelKey, High: maxRagelKey}}, areCharacters)
		if err != nil {
			return nil, err
		}
		others := slices.DeleteFunc(all, func(symbol string) bool { return isTaken[a.from][symbol] })
		d.picture.Edges[i].Symbols = append(d.picture.Edges[i].Symbols, others...)
		d.WarnOncef(a.offset, "Ragel's DEF is read as every byte on which the state has no other transition")
	}
	return d.exactly()
}

func (d *drawing) parseRagelLabel(a *arrow) (parsed ragelLabel, ok bool) {
	rest := a.label
	for rest != "" {
		match := ragelItem().FindStringSubmatch(rest)
		if match == nil {
			return parsed, false
		}
		rest = rest[len(match[0]):]
		if strings.HasSuffix(match[0], " / ") {
			d.WarnOncef(a.offset, actionWarning, a.label)
			rest = skipActions(rest)
		}
		if match[1] == "" {
			parsed.isDefault = true
			continue
		}
		span := label.Span{Low: ragelCode(match[1]), High: ragelCode(match[1])}
		if match[2] != "" {
			span.High = ragelCode(match[2])
		}
		parsed.spans = append(parsed.spans, span)
		parsed.hasQuotes = parsed.hasQuotes || strings.ContainsAny(match[0], "'S")
	}
	return parsed, a.label != ""
}

// skipActions passes over a list of actions' names, up to the next key.
func skipActions(text string) string {
	for text != "" {
		_, text, _ = strings.Cut(text, ", ")
		if ragelItem().MatchString(text) {
			break
		}
	}
	return text
}

func ragelCode(key string) rune {
	if key == "SP" {
		return ' '
	}
	if quoted, isQuoted := strings.CutPrefix(key, "'"); isQuoted {
		inner := strings.TrimSuffix(quoted, "'")
		if c, _, _, err := strconv.UnquoteChar(inner, 0); err == nil {
			return c
		}
		return []rune(inner)[0]
	}
	code, _ := strconv.ParseInt(key, 10, 32) // a larger number becomes the largest
	return rune(code)
}

func (d *drawing) ragelSymbols(a *arrow, spans []label.Span, areCharacters bool) ([]string, error) {
	symbols := []string{}
	for _, span := range spans {
		if err := d.Expand(a.offset, max(0, int(span.High)-int(span.Low))); err != nil {
			return nil, err
		}
		for code := int(span.Low); code <= int(span.High); code++ {
			switch {
			case !areCharacters:
				symbols = append(symbols, strconv.Itoa(code))
			case code < 0:
				symbols = append(symbols, string(rune(code+byteValues)))
			default:
				symbols = append(symbols, string(rune(code)))
			}
		}
	}
	return symbols, nil
}
