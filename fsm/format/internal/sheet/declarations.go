package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/table"
)

// declaration is a line such as "start, q0" or "Final states: q1, q2".
type declaration struct {
	final  bool
	names  []string
	offset int
	// isCertain says that the line cannot be the row of a state called start or final.
	isCertain bool
}

func declarationOf(r record) (d declaration, ok bool) {
	word := r[0].Text
	listed := ""
	if i := strings.IndexAny(word, ":="); i >= 0 {
		listed = word[i+1:]
		word = word[:i]
		d.isCertain = true
	}
	key := file.KeyOf(word)
	d.final = key.IsFinal() || key == "f" && d.isCertain
	d.offset = r[0].Offset
	d.isCertain = d.isCertain || strings.Contains(strings.TrimSpace(word), " ")
	if !d.final && !key.IsStart() {
		return d, false
	}
	d.names = membersOf(listed)
	for _, c := range r[1:] {
		d.names = append(d.names, membersOf(c.Text)...)
	}
	return d, len(d.names) > 0
}

// cutDeclarations takes out the lines that name start and final states, above the header or below the table.
func cutDeclarations(records []record) (rest []record, declarations []declaration) {
	hasRow := map[string]bool{}
	for _, r := range records {
		column, _ := firstName(r)
		hasRow[cutMarks(r.text(column)).name] = true
	}
	header := slices.IndexFunc(records, func(r record) bool {
		return len(r) > 1 && (r.text(0) == "" || file.KeyOf(r.text(0)).IsState() && len(r.text(0)) > 1)
	})
	for i, r := range records {
		d, declares := declarationOf(r)
		namesRows := !slices.ContainsFunc(d.names, func(name string) bool { return !hasRow[name] })
		if declares && namesRows && (d.isCertain || i < header) {
			declarations = append(declarations, d)
		} else {
			rest = append(rest, r)
		}
	}
	return rest, declarations
}

func applyDeclarations(rows []table.Row, declarations []declaration) {
	isStart := map[string]bool{}
	isFinal := map[string]bool{}
	for _, d := range declarations {
		for _, name := range d.names {
			isStart[name] = isStart[name] || !d.final
			isFinal[name] = isFinal[name] || d.final
		}
	}
	for i, row := range rows {
		rows[i].Start = row.Start || isStart[row.Cells[0].Text]
		rows[i].Final = row.Final || isFinal[row.Cells[0].Text]
	}
}
