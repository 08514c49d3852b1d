package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/table"
)

// This file guesses the start and final states from the words in a table and around it.

const (
	startWords = `start(?:ing)?|initial|inicial|inicio|startzustand|начальное|初态|初始状态`
	finalWords = `accept(?:ing|ed|ance)?|final(?:es|s)?|finais|finaux|aceptaci[oó]n|aceita[cç][aã]o|` +
		`endzust[aä]nde?|конечн\pL+|допускающ\pL+|终态|接受状态`
	wordEdge = `(?:^|$|[^\pL])`
)

var (
	saysStart = file.Pattern(`(?i)` + wordEdge + `(?:` + startWords + `)` + wordEdge)
	saysFinal = file.Pattern(`(?i)` + wordEdge + `(?:` + finalWords + `)` + wordEdge)
	denial    = file.Pattern(`(?i)\b(?:non|not|no|não|never)[- ](?:an? |yet )?\pL+|starts? with|starting with`)
)

func marksSaidIn(text string) markedName {
	text = denial().ReplaceAllString(text, "")
	return markedName{start: saysStart().MatchString(text), final: saysFinal().MatchString(text)}
}

// guessFromNotes reads a column that describes the states. Either result may be nil.
func guessFromNotes(t *table.Table) (start, final *file.Guess) {
	hasRow := namesOf(t.Rows)
	add := func(guess *file.Guess, cell cellOfRow) *file.Guess {
		guess = cmp.Or(guess, &file.Guess{Reason: "the table's notes say so", Offset: cell.Offset})
		guess.Names = append(guess.Names, cell.row.Cells[0].Text)
		return guess
	}
	for _, c := range columnsOf(t) {
		if c.holdsMoves(hasRow) {
			continue
		}
		for _, cell := range c.cells {
			said := marksSaidIn(cell.Text)
			if said.start && start == nil {
				start = add(start, cell)
			}
			if said.final {
				final = add(final, cell)
			}
		}
	}
	return start, cmp.Or(final, guessFromTokens(t))
}

// guessFromNames returns the states that are called as ((q)) and q_accept_1 are, or nil.
func guessFromNames(rows []table.Row) *file.Guess {
	var guess *file.Guess
	for _, row := range rows {
		if state := row.Cells[0]; finalName().MatchString(state.Text) {
			guess = cmp.Or(guess, &file.Guess{Reason: "the name says so", Offset: state.Offset})
			guess.Names = append(guess.Names, state.Text)
		}
	}
	return guess
}

var finalName = file.Pattern(`^\(\(\w+\)\)$|^(?i:q_?(accept|final)(_\w+|\d*))$`)

// Each pattern has one group, which begins with the names.
const afterWord = `(?: states?)?(?: ?\([^()]*\))? ?(?:[:=|]|is\b|are\b|es\b|son\b|é|est\b|sont\b)[ :]*(.*)`

var (
	startPhrases = []func() *regexp.Regexp{
		file.Pattern(`(?i)(?:` + startWords + `)\)?` + afterWord),
		file.Pattern(`(?i)(?:^|[ ,])(?:q_?0|q₀|s) ?= ?(.*)`),
		file.Pattern(`\([^()]*, ?δ[^,]*,(?: ?[^,{}]*Σ,)?([^,{}]+), ?(?:\{[^{}]*\}|F) ?\)`),
		file.Pattern(`(?i)(\S+) (?:is (?:the )?|= ?|= ?estado |\()(?:` + startWords + `)`),
		file.Pattern(`(?i)(?:(?:start|initial) state|estado inicial|état initial)(?: of)? (\S+)`),
	}
	finalPhrases = []func() *regexp.Regexp{
		file.Pattern(`(?i)(?:` + finalWords + `)\)?` + afterWord),
		file.Pattern(`(?:^|[ ,])F ?[=:] ?(.*)`),
		file.Pattern(`\([^()]*, ?δ[^{}]*\{([^{}]*)\} ?\)`),
		file.Pattern(`(?i)((?:\S+, )*(?:\S+ and )?\S+) (?:is|are) (?:the |an? )?(?:only )?(?:` + finalWords + `)`),
	}
)

// page is the text around a table.
type page struct {
	lines []line
	names spellings
}

type line struct {
	text   string
	offset int
}

// nearLines is how far from a table its description is looked for.
const nearLines = 60

// newPage keeps the lines near the table that runs from one offset to another, and none of the table's own.
func newPage(text string, from, to int, a *fsm.Automaton) (before, after page) {
	hasRow := map[string]bool{}
	for s := range a.States() {
		hasRow[a.Name(s)] = true
	}
	before.names = newSpellings(hasRow)
	after.names = before.names
	offset := 0
	for raw := range strings.Lines(text) {
		isBlank := strings.Trim(raw, " \n") == "" || strings.HasPrefix(strings.TrimSpace(raw), "```")
		switch {
		case isBlank:
		case offset+len(raw) <= from:
			before.lines = append(before.lines, line{raw, offset})
		case offset > to && len(after.lines) < nearLines:
			after.lines = append(after.lines, line{raw, offset})
		}
		offset += len(raw)
	}
	before.lines = before.lines[max(0, len(before.lines)-nearLines):]
	for _, lines := range [][]line{before.lines, after.lines} {
		for i, l := range lines {
			lines[i].text = tidy(strings.ReplaceAll(plainText(l.text), "*", ""))
		}
	}
	return before, after
}

// guessFromPage takes the nearest line on either side of a table that names its start, and its final states.
func guessFromPage(text string, records []record, doc *file.Document) {
	before, after := newPage(text, records[0][0].Offset, records[len(records)-1][0].Offset, doc.Automaton)
	nearest := func(phrases []func() *regexp.Regexp) *file.Guess {
		for distance := range nearLines {
			guess := cmp.Or(before.guessAt(len(before.lines)-1-distance, phrases), after.guessAt(distance, phrases))
			if guess != nil {
				return guess
			}
		}
		return nil
	}
	start, final := before.guessFromGlossary()
	doc.LikelyStart = cmp.Or(doc.LikelyStart, nearest(startPhrases), start, doc.StartByName())
	doc.LikelyFinal = cmp.Or(doc.LikelyFinal, nearest(finalPhrases), final, before.guessFromFacts(text))
}

var finalFact = file.Pattern(`(?i)\b(?:final|accept(?:ing)?)(?:_?state)?\((\w+)\)`)

// guessFromFacts reads a Prolog program's final_state(q2), anywhere on the page. It may return nil.
func (p page) guessFromFacts(text string) *file.Guess {
	var guess *file.Guess
	for _, place := range finalFact().FindAllStringSubmatchIndex(text, -1) {
		name := p.names.find(text[place[2]:place[3]])
		if name == "" {
			continue
		}
		guess = cmp.Or(guess, &file.Guess{Reason: "the program here says so", Offset: place[0]})
		guess.Names = append(guess.Names, name)
	}
	if guess != nil {
		guess.Names = slices.Compact(slices.Sorted(slices.Values(guess.Names)))
	}
	return guess
}

var glossaryLine = file.Pattern(`^[-+ ]*(?:(?i:state) )?([^ :(]+) ?([:(=→]|[-–—] )(.+)`)

// guessFromGlossary reads the last list that describes the states, in lines such as "q2: ends in ab (final)".
func (p page) guessFromGlossary() (start, final *file.Guess) {
	const reason = "the list of states here says so"
	isListed := map[string]bool{}
	for _, l := range slices.Backward(p.lines) {
		match := glossaryLine().FindStringSubmatch(l.text)
		if match == nil || p.names.find(match[1]) == "" {
			continue
		}
		name := p.names.find(match[1])
		if isListed[name] {
			break
		}
		isListed[name] = true
		said := marksSaidIn(match[3])
		// Other states' lines may speak of going back to the start, and its own comes first.
		if said.start {
			start = &file.Guess{Names: []string{name}, Reason: reason, Offset: l.offset}
		}
		if said.final {
			final = cmp.Or(final, &file.Guess{Reason: reason, Offset: l.offset})
			final.Names = slices.Insert(final.Names, 0, name)
		}
	}
	return start, final
}

func (p page) guessAt(i int, phrases []func() *regexp.Regexp) *file.Guess {
	if i < 0 || i >= len(p.lines) {
		return nil
	}
	text := denial().ReplaceAllString(p.lines[i].text, "")
	for _, phrase := range phrases {
		match := phrase().FindStringSubmatch(text)
		if match == nil {
			continue
		}
		names, _ := p.leadingNames(match[1])
		if match[1] == "" {
			names = p.namesBelow(i)
		}
		if names != nil {
			return &file.Guess{Names: names, Reason: "the text here says so", Offset: p.lines[i].offset}
		}
	}
	return nil
}

// namesBelow returns the states that follow a line, on lines of their own.
func (p page) namesBelow(i int) []string {
	var names []string
	for _, l := range p.lines[i+1:] {
		listed, isWhole := p.leadingNames(l.text)
		if !isWhole || listed == nil {
			break
		}
		names = append(names, listed...)
	}
	return names
}

var listingWords = []string{"and", "or", "y", "e", "et", "und", "и", "-"}

// leadingNames returns the states with which a text begins, and whether it has nothing else.
func (p page) leadingNames(text string) (names []string, isWhole bool) {
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,{}[](|\"", r) }) {
		bare := strings.TrimRight(word, ".;:)")
		name := p.names.find(bare)
		if name != "" {
			names = append(names, name)
		}
		if name == "" && !slices.Contains(listingWords, word) || bare != word {
			return names, false
		}
	}
	return names, true
}
