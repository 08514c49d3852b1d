// Package table reads a textbook transition table. The language's table block
// and spreadsheet files both come here once cut into cells.
package table

// Cell is one entry of a table.
type Cell struct {
	// Text is the whole entry. A row of exactly this name is its target.
	Text string
	// Members are the targets otherwise: none for a dash, several for a set.
	Members []string
	Quoted  bool
	// Epsilon says that the entry, as the head of a column, stands for ε.
	Epsilon bool
	Offset  int // in the source
}

// Row is a line of a table. Its first cell is the state.
type Row struct {
	Start, Final bool
	Cells        []Cell
}

func (r Row) marked() bool { return r.Start || r.Final }

// Table is a header and the rows of the states.
type Table struct {
	Symbols []Cell
	Rows    []Row
	// Titles counts the rows above the header.
	Titles int
	// Ragged allows a row to leave out its last cells, as spreadsheets do.
	Ragged bool
}
