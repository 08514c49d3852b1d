package sheet

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
	"fsmfig/internal/table"
)

var notesKey = file.Pattern(`^(notes?|comments?|remarks?|descriptions?|meaning|explanation|interpretation|info|` +
	`bemerkung(en)?|bedeutung|notas?|comentarios?|descri(pci|ca)on?|significado|remarques?)$`)

func isNotes(key file.Key) bool { return notesKey().MatchString(string(key)) }

// column is the cells under one head, which has none in a row that ends before it.
type column struct {
	head  table.Cell
	cells []cellOfRow
}

type cellOfRow struct {
	table.Cell
	row *table.Row
}

func columnsOf(t *table.Table) []column {
	columns := make([]column, len(t.Symbols))
	for i, head := range t.Symbols {
		columns[i].head = head
	}
	for i := range t.Rows {
		row := &t.Rows[i]
		for k, c := range row.Cells[1:] {
			if k == len(columns) {
				columns = append(columns, column{})
			}
			columns[k].cells = append(columns[k].cells, cellOfRow{c, row})
		}
	}
	return columns
}

func (c column) all(test func(cellOfRow) bool) bool {
	return !slices.ContainsFunc(c.cells, func(cell cellOfRow) bool { return !test(cell) })
}

func (c column) holdsMoves(hasRow map[string]bool) bool {
	return c.all(func(cell cellOfRow) bool {
		return hasRow[cell.Text] || !slices.ContainsFunc(cell.Members, func(m string) bool { return !hasRow[m] })
	})
}

// namesRow reports whether some cell begins with a state.
func (c column) namesRow(hasRow map[string]bool) bool {
	return !c.all(func(cell cellOfRow) bool {
		return !hasRow[cell.Text] && (len(cell.Members) == 0 || !hasRow[cell.Members[0]])
	})
}

func (c column) holdsOutputs() bool {
	return c.all(func(cell cellOfRow) bool { return len(cell.Members) == 0 || strings.Contains(cell.Text, "/") })
}

// isWord tells a heading from a symbol of a letter or two.
func isWord(head table.Cell) bool {
	const maxSymbolLength = 2
	return hasLetter(head) && utf8.RuneCountInString(head.Text) > maxSymbolLength && !wordyHead().MatchString(head.Text)
}

// A column of the subset construction may have states in its cells, though it has no moves.
var listsMembers = file.Pattern(`closure|clausura|cerradura|fecho|fermeture|subset|^(nfa|dfa)states?$`)

// takeOtherColumns removes the columns that hold no moves, and marks the rows as those say.
func takeOtherColumns(source *file.Source, t *table.Table) error {
	hasRow := namesOf(t.Rows)
	isTaken := map[int]bool{}
	var leftOut []table.Cell
	columns := columnsOf(t)
	hasMoves := slices.ContainsFunc(columns, func(c column) bool { return c.holdsMoves(hasRow) && c.namesRow(hasRow) })
	isCapital := func(c table.Cell) bool {
		return len(c.Text) == 1 && c.Text != "F" && unicode.IsUpper(rune(c.Text[0]))
	}
	hasCapitals := slices.ContainsFunc(t.Symbols, isCapital)
	for i, c := range columns {
		holdsMoves := c.holdsMoves(hasRow)
		key := file.KeyOf(c.head.Text)
		if key == "out" && !holdsMoves {
			key = "output"
		}
		isClass := key == "blank" && isScannersHeader(t.Symbols)
		if key == "output" || key.OtherMachine() != "" && !holdsMoves && !isClass {
			machine := key.OtherMachine()
			if key == "output" {
				machine = "a Moore machine"
			}
			return source.Refuse(c.head.Offset, machine, "it has the column "+c.head.Text)
		}
		describesStates := isNotes(key) || key == "name" || key == "statename" || key == "token"
		isProse := describesStates && !holdsMoves
		isTaken[i] = c.takeFlags(source, holdsMoves, hasCapitals) || c.takeKinds(holdsMoves) || isProse ||
			c.isFiller()
		isBesideMoves := hasMoves && !holdsMoves
		isRemark := isBesideMoves && !c.namesRow(hasRow) && isWord(c.head) && !c.holdsOutputs()
		if !isTaken[i] && i == len(t.Symbols) && i > 0 && c.isConstant(len(t.Rows)) {
			const message = "the last column has no symbol at its head, and is left out"
			source.Warnf(c.cells[0].Offset, message)
			isTaken[i] = true
		}
		isClosure := listsMembers().MatchString(string(key)) || c.head.Text == "ε*" || c.head.Text == "λ*"
		if !isTaken[i] && (isRemark || isClosure) {
			leftOut = append(leftOut, c.head)
			isTaken[i] = true
		}
	}
	t.Symbols = withoutColumns(t.Symbols, isTaken)
	for i, row := range t.Rows {
		t.Rows[i].Cells = slices.Concat(row.Cells[:1], withoutColumns(row.Cells[1:], isTaken))
	}
	warnOfLeftOut(source, leftOut)
	warnOfFlags(source, t)
	return nil
}

func warnOfLeftOut(source *file.Source, heads []table.Cell) {
	var texts []string
	for _, head := range heads {
		texts = append(texts, fmt.Sprintf("%.40q", head.Text))
	}
	if texts != nil {
		const message = "what stands under %s is not read as a symbol's moves, and is left out"
		source.Warnf(heads[0].Offset, message, spelling.List(texts, "and"))
	}
}

// warnOfFlags points out the one column that has a word at its head, if its cells could be yes and no.
func warnOfFlags(source *file.Source, t *table.Table) {
	wordy := slices.DeleteFunc(columnsOf(t), func(c column) bool { return !isWord(c.head) || c.head.Epsilon })
	isBit := func(cell cellOfRow) bool { return cell.Text == "0" || cell.Text == "1" }
	if len(wordy) == 1 && len(t.Symbols) > 1 && len(wordy[0].cells) > 0 && wordy[0].all(isBit) {
		const message = "the column %.40q is read as a symbol's; if it marks the final states, call it \"final\""
		source.Warnf(wordy[0].head.Offset, message, wordy[0].head.Text)
	}
}

func withoutColumns(cells []table.Cell, isTaken map[int]bool) []table.Cell {
	var kept []table.Cell
	for i, c := range cells {
		if !isTaken[i] {
			kept = append(kept, c)
		}
	}
	return kept
}

// isConstant reports whether several rows all have one text here, as under an unwritten "any other symbol".
func (c column) isConstant(rows int) bool {
	return rows > 2 && len(c.cells) == rows && c.all(func(cell cellOfRow) bool { return cell.Text == c.cells[0].Text })
}

// isFiller reports whether a column is empty, and is no symbol's.
func (c column) isFiller() bool {
	isEmpty := c.all(func(cell cellOfRow) bool { return cell.Text == "" })
	return isEmpty && (c.head.Text == "" || isNotes(file.KeyOf(c.head.Text)))
}

// These abbreviate "initial state" and "final state" in several languages.
var (
	startInitials = []file.Key{"i", "ei", "is", "si", "ini"}
	finalInitials = []file.Key{"ef", "fs", "sf", "ea"}
)

// takeFlags reads a column such as "accepting", of yes and no.
func (c column) takeFlags(source *file.Source, holdsMoves, hasCapitals bool) bool {
	key := file.KeyOf(c.head.Text)
	// Beside T or E, an F is a symbol.
	isSetF := c.head.Text == "F" && !hasCapitals || key == "f" && !holdsMoves
	isAbbreviated := key == "acc" || !holdsMoves && slices.Contains(finalInitials, key)
	isHinted := isSetF || isAbbreviated || key.Mentions(file.FinalStems)
	isFinal := key.IsFinal() || isHinted
	isStart := key.IsStart() || !holdsMoves && (slices.Contains(startInitials, key) || key.Mentions(file.StartStems))
	areFlags := c.all(func(cell cellOfRow) bool {
		_, isFlag := flagOf(cell.Text)
		return isFlag
	})
	isBlank := c.all(func(cell cellOfRow) bool { return len(cell.Members) == 0 })
	isMereHint := isBlank && isHinted && !key.IsFinal()
	if !isFinal && !isStart || !areFlags || isMereHint {
		return false
	}
	for _, cell := range c.cells {
		isOn, _ := flagOf(cell.Text)
		cell.row.Start = cell.row.Start || isOn && !isFinal
		cell.row.Final = cell.row.Final || isOn && isFinal
	}
	// These words are common as the names of events too.
	isEventName := slices.Contains([]file.Key{"start", "begin", "end", "finish", "init"}, key)
	if holdsMoves && (isEventName || isFinal && !key.IsFinal()) {
		source.Warnf(c.head.Offset, "the column %q is read as saying yes or no, and not as a symbol's", c.head.Text)
	}
	return true
}

var kindHead = file.Pattern(`^(state)?(type|kind|status|role|mark|tipo|typ)$`)

// takeKinds reads a column of marks, or of words such as "start" and "final".
func (c column) takeKinds(holdsMoves bool) bool {
	// Under a symbol, a letter is a state that lacks its row.
	takesLetters := kindHead().MatchString(string(file.KeyOf(c.head.Text)))
	kindIn := func(text string) (markedName, bool) {
		if kind, isLetter := kindByLetter(text); isLetter && takesLetters {
			return kind, true
		}
		return kindOf(text)
	}
	areKinds := c.all(func(cell cellOfRow) bool {
		_, ok := kindIn(cell.Text)
		return ok
	})
	if holdsMoves || !areKinds {
		return false
	}
	anyMarked := false
	for _, cell := range c.cells {
		kind, _ := kindIn(cell.Text)
		cell.row.Start = cell.row.Start || kind.start
		cell.row.Final = cell.row.Final || kind.final
		anyMarked = anyMarked || kind.isMarked()
	}
	return anyMarked
}
