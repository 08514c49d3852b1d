package sheet

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
	"fsmfig/internal/table"
)

// This file matches the names of the rows with those in the cells, where an author spells them differently.

func namesOf(rows []table.Row) map[string]bool {
	hasRow := map[string]bool{}
	for _, row := range rows {
		hasRow[row.Cells[0].Text] = true
	}
	return hasRow
}

func targetsOf(rows []table.Row) map[string]bool {
	isTarget := map[string]bool{}
	for _, row := range rows {
		for _, c := range row.Cells[1:] {
			isTarget[c.Text] = true
			for _, member := range c.Members {
				isTarget[member] = true
			}
		}
	}
	return isTarget
}

// A name may be followed by what it stands for, as in "q0 (even)" and "A = {0, 1}".
var glossedName = file.Pattern(`^([\pL\pN_']+) ?([(（=:{\[≡].+|[-–—] .+)$`)

// cutGlosses leaves the rows their bare names, if cells use those.
func cutGlosses(rows []table.Row) {
	hasRow := namesOf(rows)
	isTarget := targetsOf(rows)
	glossed := map[int][]string{}
	isUsed := false
	for i, row := range rows {
		match := glossedName().FindStringSubmatch(row.Cells[0].Text)
		if match != nil && !hasRow[match[1]] {
			glossed[i] = match
			isUsed = isUsed || isTarget[match[1]]
		}
	}
	if !isUsed {
		return
	}
	for i, match := range glossed {
		said, isLetter := kindByLetter(strings.Trim(match[2], "()[]"))
		if !isLetter {
			said = marksSaidIn(match[2])
		}
		rows[i].Cells[0].Text = match[1]
		rows[i].Start = rows[i].Start || said.start
		rows[i].Final = rows[i].Final || said.final
	}
}

// takeOddMark reads a sign of the author's own, such as @q or (q), that cells leave out. It is taken for final.
// It returns the sign, or "".
func takeOddMark(source *file.Source, rows []table.Row) (sign string) {
	hasRow := namesOf(rows)
	isTarget := targetsOf(rows)
	bareNames := map[int]string{}
	signs := map[string]bool{}
	isUsed := false
	for i, row := range rows {
		text := row.Cells[0].Text
		name := strings.Trim(text, "@#&!$°()◎⊙ ")
		if name != text && name != "" && !hasRow[name] && !isTarget[text] {
			bareNames[i] = name
			sign = strings.Replace(text, name, "", 1)
			signs[sign] = true
			isUsed = isUsed || isTarget[name]
		}
	}
	if !isUsed || len(signs) != 1 {
		return ""
	}
	for i := range rows {
		if name, isMarked := bareNames[i]; isMarked {
			state := &rows[i].Cells[0]
			source.WarnOncef(state.Offset, "the sign in %.40q is read as marking a final state", state.Text)
			state.Text = name
			rows[i].Final = true
		}
	}
	return sign
}

// folded is equal for q0, Q0, q_0 and q₀.
func folded(name string) string {
	return strings.ToLower(strings.ReplaceAll(norm.NFKC.String(name), "_", ""))
}

// spellings finds a row by another spelling of its name.
type spellings struct {
	hasRow map[string]bool
	// byFolded has "" where several rows fold alike.
	byFolded map[string]string
	longest  int
}

func newSpellings(hasRow map[string]bool) spellings {
	s := spellings{hasRow: hasRow, byFolded: map[string]string{}}
	for name := range hasRow {
		_, isTaken := s.byFolded[folded(name)]
		s.byFolded[folded(name)] = name
		if isTaken {
			s.byFolded[folded(name)] = ""
		}
		s.longest = max(s.longest, min(len(name), maxJoinedName))
	}
	return s
}

// maxJoinedName keeps the cutting of joined names linear.
const maxJoinedName = 8

// find returns "" if no row has the name. A single letter keeps its case, as A and a often differ.
func (s spellings) find(name string) string {
	name = strings.TrimSuffix(name, ".0")
	switch {
	case s.hasRow[name]:
		return name
	case len(name) > 1:
		return s.byFolded[folded(name)]
	}
	return ""
}

// cutJoined reads q0q1 as two states. It returns nil unless each is a letter and a number.
func (s spellings) cutJoined(text string) []string {
	var names []string
	for text != "" {
		size := min(len(text), s.longest)
		for size > 0 && (!s.hasRow[text[:size]] || !numberedName().MatchString(text[:size])) {
			size--
		}
		if size == 0 {
			return nil
		}
		names = append(names, text[:size])
		text = text[size:]
	}
	return names
}

var numberedName = file.Pattern(`^\pL_?\pN+$`)

// These words stand between targets, for none, or for the row's own state.
var (
	stayingWords = []string{"stay", "self", "loop", "same"}
	joiningWords = []string{"or", "and", "∪"}
	nowhereWords = []string{"nowhere", "none", "empty", "undefined", "n/a", "nil", "phi", "-1", "✗", "❌", "×"}
)

// respell gives a cell's members the names of their rows.
func (s spellings) respell(c *table.Cell) {
	if name := s.find(cutMarks(c.Text).name); name != "" && len(c.Members) > 0 {
		c.Members = []string{name}
		return
	}
	var members []string
	for _, member := range c.Members {
		isWord := slices.Contains(joiningWords, member) || slices.Contains(nowhereWords, strings.ToLower(member))
		name := s.find(cutMarks(member).name)
		switch {
		case s.hasRow[member]:
			members = append(members, member)
		case name != "":
			members = append(members, name)
		case s.cutJoined(member) != nil:
			members = append(members, s.cutJoined(member)...)
		case !isWord:
			members = append(members, member)
		}
	}
	c.Members = members
}

var trapName = file.Pattern(`(?i)^q?_?(dead|trap|sink|err(or)?|erro|reject|fail|muerto|morto|poubelle|puits)$`)

var acceptName = file.Pattern(`(?i)^(accept(ed)?|acc|aceptar|aceita(r|do)?|acepta(do)?)$`)

// addMissingRows gives a row to each target that has none, if they are few, and each is like the others,
// is called dead or accept, or is in many cells. A table with a start mark was typed, and there a like name is a slip.
func addMissingRows(source *file.Source, t *table.Table) {
	hasRow := namesOf(t.Rows)
	stem := func(name string) string { return strings.TrimRightFunc(name, unicode.IsDigit) }
	isStem := map[string]bool{}
	isTyped := false
	areNumbered := true
	for _, row := range t.Rows {
		name := row.Cells[0].Text
		isStem[stem(name)] = isStem[stem(name)] || stem(name) != name
		isTyped = isTyped || row.Start
		areNumbered = areNumbered && stem(name) != name
	}
	mentions := map[string]int{}
	for _, row := range t.Rows {
		for _, c := range row.Cells[1:] {
			mentions[c.Text]++
		}
	}
	isTrap := func(name string) bool {
		isCross := name == "X" && areNumbered
		return trapName().MatchString(name) || mentions[name] > len(t.Rows) || isCross
	}
	var missing []string
	var added []table.Row
	for _, row := range t.Rows {
		for _, c := range row.Cells[1:] {
			for _, name := range c.Members {
				isLike := !isTyped && stem(name) != name && isStem[stem(name)]
				if !hasRow[c.Text] && !hasRow[name] && (isLike || isTrap(name) || acceptName().MatchString(name)) {
					hasRow[name] = true
					missing = append(missing, name)
					cells := []table.Cell{{Text: name, Offset: c.Offset}}
					added = append(added, table.Row{Final: acceptName().MatchString(name), Cells: cells})
				}
			}
		}
	}
	if len(added) == 0 || 2*len(added) > len(t.Rows) {
		return
	}
	const message = "there is no row for %s, which is read as having no transitions"
	source.Warnf(added[0].Cells[0].Offset, message, spelling.List(missing, "or"))
	t.Rows = append(slices.Clip(t.Rows), added...)
}
