package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/table"
)

// readWithShortNames reads a table whose cells have 2 for the row q2, or BC for the rows B and C.
func readWithShortNames(source *file.Source, records []record) (*file.Document, error) {
	if len(records) < 2 {
		return nil, nil
	}
	names := newShortNames(records[1:])
	isRewritten := false
	for _, r := range records[1:] {
		for i := 1; i < len(r); i++ {
			meant := names.expand(r[i].Text)
			if meant == "" || file.KeyOf(records[0].text(i)).IsMark() {
				continue
			}
			source.WarnOncef(r[i].Offset, "no row is called %.40q, so it is read as %.40s", r[i].Text, meant)
			r[i].Text = meant
			isRewritten = true
		}
	}
	// Beside cells that spell a name in full, a bare number is something else, such as an output.
	if !isRewritten || len(names.byNumber) > 0 && names.isUsedInFull {
		return nil, nil
	}
	return readTable(source, records)
}

// shortNames finds the rows that a cell names in brief.
type shortNames struct {
	hasRow map[string]bool
	// byNumber is empty unless all the rows are one stem and a number, as q1 and q2 are.
	byNumber     map[string]string
	areLetters   bool
	isUsedInFull bool
}

func newShortNames(rows []record) shortNames {
	s := shortNames{hasRow: map[string]bool{}, byNumber: map[string]string{}, areLetters: true}
	stems := map[string]bool{}
	for _, r := range rows {
		name := cutMarks(r.text(0)).name
		s.hasRow[name] = true
		s.areLetters = s.areLetters && len(name) == 1 && hasLetter(table.Cell{Text: name})
		stem := strings.TrimRight(name, "0123456789")
		stems[stem] = true
		s.byNumber[name[len(stem):]] = name
	}
	if len(stems) > 1 || stems[""] || s.byNumber[""] != "" {
		s.byNumber = nil
	}
	namesRow := func(c table.Cell) bool { return s.hasRow[c.Text] }
	for _, r := range rows {
		s.isUsedInFull = s.isUsedInFull || slices.ContainsFunc(r[1:], namesRow)
	}
	return s
}

// expand returns the rows of a cell in full, or "" unless it names them all in brief.
func (s shortNames) expand(text string) string {
	members := membersOf(text)
	if len(members) == 0 || s.hasRow[text] {
		return ""
	}
	if s.areLetters && len(members) == 1 {
		members = strings.Split(members[0], "")
		// A set of letters has them in order, unlike a word.
		if len(members) == 1 || !slices.IsSorted(members) || slices.ContainsFunc(members, s.lacksRow) {
			return ""
		}
		return "{" + strings.Join(members, ",") + "}"
	}
	for i, number := range members {
		members[i] = s.byNumber[number]
	}
	if slices.Contains(members, "") {
		return ""
	}
	return strings.Join(members, ",")
}

func (s shortNames) lacksRow(name string) bool { return !s.hasRow[name] }
