package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/internal/table"
)

// graph gathers states from wherever cells name them.
type graph struct {
	picture.Graph
	index map[string]int
}

// state returns the name in a cell, and notes its marks.
func (g *graph) state(c table.Cell) string {
	marked := cutMarks(c.Text)
	state := g.add(marked.name, c.Offset)
	state.Start = state.Start || marked.start
	state.Final = state.Final || marked.final
	return marked.name
}

// add returns the state of a name, which may be new.
func (g *graph) add(name string, offset int) *picture.State {
	if g.index == nil {
		g.index = map[string]int{}
	}
	if _, known := g.index[name]; !known {
		g.index[name] = len(g.States)
		g.States = append(g.States, picture.State{Name: name, Label: name, Offset: offset})
	}
	return &g.States[g.index[name]]
}

func (g *graph) read(source *file.Source) (*file.Document, error) {
	doc, err := g.Read(source)
	if err != nil {
		return nil, err
	}
	doc.MayHideFinals = true
	return doc, nil
}

// edgeColumns are those of a list of edges.
type edgeColumns struct{ from, symbol, to int }

// findEdgeColumns reads a header. In "start, input, end" the first and last are an edge's ends.
func findEdgeColumns(header record) (columns edgeColumns, found bool) {
	find := func(test func(file.Key) bool) int {
		return slices.IndexFunc(header, func(c table.Cell) bool { return test(file.KeyOf(c.Text)) })
	}
	findEnd := func(test func(file.Key) bool) int {
		if i := find(func(k file.Key) bool { return test(k) && !k.IsMark() }); i >= 0 {
			return i
		}
		return find(test)
	}
	columns.from = findEnd(func(k file.Key) bool { return k.IsFrom() || k.IsState() && !isDelta(k) })
	columns.symbol = find(file.Key.IsSymbol)
	if columns.symbol < 0 {
		columns.symbol = find(isDelta)
	}
	columns.to = findEnd(file.Key.IsTo)
	if len(header) == 3 && header.text(2) == header.text(0)+"'" && file.KeyOf(header.text(0)).IsState() {
		return bareColumns[0], true
	}
	if len(header) == 3 {
		columns = columns.completed(header)
	}
	// A δ over the states heads a transition table, whose symbols may be called anything.
	isCorner := columns.symbol == 0 && isDelta(file.KeyOf(header.text(0)))
	return columns, min(columns.from, columns.symbol, columns.to) >= 0 && !isCorner
}

// completed finds the columns of a header of three by parts of their heads, and the last of them by elimination.
func (c edgeColumns) completed(header record) edgeColumns {
	places := []*int{&c.from, &c.to, &c.symbol}
	isFree := func(column int) bool { return column != c.from && column != c.symbol && column != c.to }
	for i, stems := range []file.Stems{file.FromStems, file.ToStems, file.ReadStems} {
		for column, head := range header {
			if *places[i] < 0 && isFree(column) && file.KeyOf(head.Text).Mentions(stems) {
				*places[i] = column
			}
		}
	}
	// Two heads that differ in one word, as "next on a" and "next on b", are those of symbols.
	if withoutCommonPhrase([]*table.Cell{&header[1], &header[2]}) != nil {
		return edgeColumns{-1, -1, -1}
	}
	isNextState := func(cell table.Cell) bool { return file.KeyOf(cell.Text).Mentions(file.StateStems) }
	if c.from == 0 && c.symbol == 1 && c.to < 0 && isNextState(header[2]) {
		c.to = 2
	}
	if c.from >= 0 && c.to >= 0 && c.symbol < 0 && !file.KeyOf(header.text(c.from)).IsState() {
		c.symbol = slices.IndexFunc([]int{0, 1, 2}, isFree)
	}
	return c
}

func isDelta(k file.Key) bool { return k == "δ" || k == "delta" }

// readEdgeList reads a header that names a source, a symbol and a target, in any order, and an edge in each row.
func readEdgeList(source *file.Source, records []record) (*file.Document, error) {
	for i, header := range records[:min(len(records), maxTitles)] {
		columns, found := findEdgeColumns(header)
		if !found {
			continue
		}
		list := edgeList{Source: source, header: header, columns: columns}
		if err := list.readRows(records[i+1:]); err != nil {
			return nil, err
		}
		list.readPreamble(records[:i])
		return list.read(source)
	}
	return nil, nil
}

type edgeList struct {
	*file.Source
	graph
	header  record
	columns edgeColumns
	// declarations wait until the edges have named all the states.
	declarations []declaration
}

// readPreamble takes the start and final states from the lines above the edges. A state alone on
// its line is the start, and those on the next line are final. Any other line that names states gets a warning.
func (l *edgeList) readPreamble(preamble []record) {
	followsStart := false
	isOther := func(c table.Cell) bool { return !l.isState(c) }
	for _, r := range preamble {
		d, declares := declarationOf(r)
		isMarked := func(c table.Cell) bool { return cutMarks(c.Text).isMarked() && l.isState(c) }
		isFinals := followsStart && !slices.ContainsFunc(r, isOther) && !slices.ContainsFunc(r, isMarked)
		followsStart = false
		switch {
		case declares:
			l.declarations = append(l.declarations, d)
		case isFinals:
			l.WarnOncef(r[0].Offset, "this row, below the start state, is read as the final states")
			d, _ = declarationOf(declare("final:", r, r[0].Offset))
			l.declarations = append(l.declarations, d)
		case len(r) == 1 && l.isState(r[0]) && !isMarked(r[0]):
			followsStart = true
			l.WarnOncef(r[0].Offset, "%.40q, alone above the edges, is read as a start state", r[0].Text)
			l.declarations = append(l.declarations, declaration{names: []string{r[0].Text}, offset: r[0].Offset})
		case slices.ContainsFunc(r, isMarked):
			for _, c := range r {
				l.state(c)
			}
		case slices.ContainsFunc(r, l.isState):
			l.WarnOncef(r[0].Offset, "this row is above the edges, so it is read as a title")
		}
	}
	for _, d := range l.declarations {
		l.declare(d)
	}
}

func (l *edgeList) isState(c table.Cell) bool {
	_, known := l.index[cutMarks(c.Text).name]
	return known
}

func (l *edgeList) readRows(rows []record) error {
	for i, r := range rows {
		d, declares := declarationOf(r)
		if declares && (d.isCertain || r.text(l.columns.to) == "") {
			l.declarations = append(l.declarations, d)
			continue
		}
		// A state's name may stand only in the first of its rows.
		if i > 0 && l.columns.from == 0 && r.text(0) == "" && r.text(l.columns.to) != "" {
			r[0].Text = rows[i-1].text(0)
		}
		if r.text(l.columns.from) == "" {
			return l.Errorf(r[0].Offset, "this row has nothing under %q", l.header.text(l.columns.from))
		}
		from := l.state(r[l.columns.from])
		symbol := r.cell(l.columns.symbol)
		targets := l.targetsOf(r.cell(l.columns.to))
		if len(targets) == 0 && r.text(l.columns.to) == "" {
			const message = "this row has nothing under %q, so it is read as a state and no edge"
			l.WarnOncef(r[0].Offset, message, l.header.text(l.columns.to))
		}
		for _, target := range targets {
			l.Edges = append(l.Edges, picture.Edge{From: from, To: target, Label: symbol.Text, Offset: symbol.Offset})
		}
		if err := l.readOtherColumns(r, from); err != nil {
			return err
		}
	}
	l.splitTargets()
	l.mergeGlossed()
	return nil
}

var remarkedName = file.Pattern(`^([\pL\pN_']+) \(\pL[^()]+\)$`)

// mergeGlossed takes "q0 (reset)" for the state q0, if the list has that too.
func (l *edgeList) mergeGlossed() {
	bareName := func(name string) string {
		if !strings.HasSuffix(name, ")") {
			return name
		}
		if match := remarkedName().FindStringSubmatch(name); match != nil && l.isState(table.Cell{Text: match[1]}) {
			return match[1]
		}
		return name
	}
	for i, e := range l.Edges {
		l.Edges[i].From = bareName(e.From)
		l.Edges[i].To = bareName(e.To)
	}
	var merged graph
	for _, s := range l.States {
		name := bareName(s.Name)
		if name != s.Name {
			l.WarnOncef(s.Offset, "%.40q is read as the state %s, with a remark", s.Name, name)
		}
		state := merged.add(name, s.Offset)
		state.Start = state.Start || s.Start
		state.Final = state.Final || s.Final
	}
	l.States = merged.States
	l.index = merged.index
}

func (l *edgeList) targetsOf(c table.Cell) []string {
	if c.Text == "" || slices.Contains(noMove, c.Text) && c.Text != "∅" {
		return nil
	}
	if len(membersOf(c.Text)) != 1 || membersOf(c.Text)[0] != c.Text && !cutMarks(c.Text).isMarked() {
		return []string{c.Text} // a set, which splitTargets settles once all sources are known
	}
	return []string{l.state(c)}
}

// splitTargets makes several edges of one whose target is a set, unless the set is itself a state.
func (g *graph) splitTargets() {
	var edges []picture.Edge
	for _, e := range g.Edges {
		targets := []string{e.To}
		if _, isState := g.index[cutMarks(e.To).name]; !isState {
			targets = membersOf(e.To)
		}
		if len(targets) > 1 && !isBracketed(e.To) && !hasComma(e.To) {
			targets = []string{e.To} // a name with spaces
		}
		for _, target := range targets {
			e.To = g.state(table.Cell{Text: target, Offset: e.Offset})
			edges = append(edges, e)
		}
	}
	g.Edges = edges
}

// readOtherColumns takes a flag as being about the row's source.
func (l *edgeList) readOtherColumns(r record, from string) error {
	for i, c := range r {
		if i == l.columns.from || i == l.columns.symbol || i == l.columns.to || c.Text == "" {
			continue
		}
		head := l.header.text(i)
		key := file.KeyOf(head)
		isOn, isFlag := flagOf(c.Text)
		state := &l.States[l.index[from]]
		switch {
		case key.OtherMachine() != "":
			return l.Refuse(c.Offset, key.OtherMachine(), "it has the column "+head)
		case isFlag && key.IsMark():
			l.WarnOncef(c.Offset, "the column %q is read as being about the state that the row's edge leaves", head)
			state.Start = state.Start || isOn && key.IsStart()
			state.Final = state.Final || isOn && key.IsFinal()
		case key.IsMark():
			d := declaration{final: key.IsFinal(), names: membersOf(c.Text), offset: c.Offset}
			l.declarations = append(l.declarations, d)
		case isNotes(key), i == 0 && slices.Contains(indexHeads, key), key == "id":
		default:
			l.WarnOncef(c.Offset, "the column %q is not understood, and is left out", head)
		}
	}
	return nil
}

func (l *edgeList) declare(d declaration) {
	for _, name := range d.names {
		if !l.isState(table.Cell{Text: name}) {
			l.WarnOncef(d.offset, "%.40q is on no edge, and is added as a state", name)
		}
		state := &l.States[l.index[l.state(table.Cell{Text: name, Offset: d.offset})]]
		state.Start = state.Start || !d.final
		state.Final = state.Final || d.final
	}
}
