package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/table"
)

var (
	alphabetHeading = file.Pattern(`^((input)?(alphabet|symbols)|alfabeto|sigma|σ|simbolos)$`)
	statesHeading   = file.Pattern(`^(states|estados|etats|zustande|q)$`)
	movesHeading    = file.Pattern(`^(transi[a-z]*|delta|δ|matri[xz]|table|tabla|tabela|rules)$`)
)

// sections are the parts of a file that lists the five of the definition, each under or beside its name.
type sections struct {
	alphabet record
	// marks are declarations of one cell each.
	marks []record
	moves []record
}

func headingOf(r record) file.Key { return file.KeyOf(r.text(0)) }

func isListHeading(key file.Key) bool {
	return key.IsMark() || alphabetHeading().MatchString(string(key)) ||
		statesHeading().MatchString(string(key))
}

func cutSections(records []record) sections {
	var s sections
	for i := 0; i < len(records); i++ {
		r := records[i]
		key := headingOf(r)
		if !isListHeading(key) {
			if len(r) > 1 || !movesHeading().MatchString(string(key)) {
				s.moves = append(s.moves, r)
			}
			continue
		}
		items := r[1:]
		if len(items) == 0 && i+1 < len(records) && !isListHeading(headingOf(records[i+1])) {
			i++
			items = records[i]
		}
		switch {
		case alphabetHeading().MatchString(string(key)):
			s.alphabet = items
		case key.IsStart():
			s.marks = append(s.marks, declare("start:", items, r[0].Offset))
		case key.IsFinal():
			s.marks = append(s.marks, declare("final:", items, r[0].Offset))
		}
	}
	return s
}

func declare(word string, names record, offset int) record {
	texts := []string{word}
	for _, name := range names {
		texts = append(texts, name.Text)
	}
	return record{{Text: strings.Join(texts, " "), Offset: offset}}
}

// readSections reads a file that lists its alphabet and its start, and has its transitions as edges or as rows.
func readSections(source *file.Source, records []record) (*file.Document, error) {
	s := cutSections(records)
	if len(s.alphabet) == 0 || len(s.marks) == 0 || len(s.moves) == 0 {
		return nil, nil
	}
	isSymbol := map[string]bool{}
	for _, c := range s.alphabet {
		isSymbol[c.Text] = true
	}
	isSource := map[string]bool{}
	isOneRowEach := true
	for _, r := range s.moves {
		isOneRowEach = isOneRowEach && !isSource[r.text(0)] && len(r) <= len(s.alphabet)+1
		isSource[r.text(0)] = true
	}
	hasOtherCell := func(r record) bool {
		return slices.ContainsFunc(r[1:], func(c table.Cell) bool { return isSymbol[c.Text] && !isSource[c.Text] })
	}
	if isOneRowEach && !slices.ContainsFunc(s.moves, hasOtherCell) {
		header := append(record{{Offset: s.alphabet[0].Offset}}, s.alphabet...)
		return readTable(source, slices.Concat(s.marks, []record{header}, s.moves))
	}
	for _, columns := range bareColumns {
		isEdge := func(r record) bool {
			return len(r) == 3 && (isSymbol[r.text(columns.symbol)] || readsNothing(r, columns))
		}
		if !slices.ContainsFunc(s.moves, func(r record) bool { return !isEdge(r) }) {
			return readEdges(source, s.marks, s.moves, columns)
		}
	}
	return nil, nil
}
