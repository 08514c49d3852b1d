package page

import (
	"slices"

	"fsmfig/render/internal/body"
)

// Wrapping says how a row that is too wide is broken.
//
// A row is made of derivations: some operands, and then each result after its
// arrow, as in A, B ⟹ C ⟹ D. It breaks between derivations before it breaks within one.
type Wrapping uint8

// The wrappings, from the tallest to the flattest.
const (
	// Columns sets the stages of a derivation that is too wide one under another.
	Columns Wrapping = iota
	// RunOn keeps as many stages on a line as fit. The next line begins with an arrow.
	RunOn
	// Filled is RunOn, and also sets the author's rows side by side where they fit.
	Filled
)

// wrapper fills lines with panels.
type wrapper struct {
	style    body.Style
	wrapping Wrapping
	rows     []*row
	// line is the row that is still open.
	line []Panel
	// turned says that the last arrow points down.
	turned bool
}

func wrap(style body.Style, rows [][]Panel, wrapping Wrapping) []*row {
	w := wrapper{style: style, wrapping: wrapping}
	for _, panels := range rows {
		if wrapping != Filled || !w.fits(panels) {
			w.endLine()
		}
		for _, derivation := range derivations(panels) {
			w.addDerivation(derivation)
		}
	}
	w.endLine()
	return w.rows
}

// derivations cuts a row at each comma that follows a result.
func derivations(panels []Panel) [][]Panel {
	var all [][]Panel
	from := 0
	for i := 1; i < len(panels); i++ {
		if panels[i-1].Arrow && !panels[i].Arrow {
			all = append(all, panels[from:i])
			from = i
		}
	}
	return append(all, panels[from:])
}

// fits reports whether the open line has room for more panels.
func (w *wrapper) fits(more []Panel) bool {
	return w.style.Room == 0 || w.style.Fits(newRow(w.style, slices.Concat(w.line, more)).box.Size().X)
}

func (w *wrapper) endLine() {
	if len(w.line) > 0 {
		w.rows = append(w.rows, newRow(w.style, w.line))
		w.line = nil
	}
}

func (w *wrapper) addDerivation(panels []Panel) {
	if !w.fits(panels) {
		w.endLine()
	}
	continuesColumn := panels[0].Arrow && w.turned && w.wrapping == Columns
	if w.fits(panels) && !continuesColumn {
		w.line = append(w.line, panels...)
		w.turned = false
		return
	}
	for _, p := range panels {
		if p.Arrow {
			w.addResult(p)
		} else {
			w.addOperand(p)
		}
	}
}

func (w *wrapper) addOperand(p Panel) {
	if !w.fits([]Panel{p}) {
		w.endLine()
	}
	w.line = append(w.line, p)
	w.turned = false
}

func (w *wrapper) addResult(p Panel) {
	if w.wrapping != Columns {
		if !w.fits([]Panel{p}) {
			w.endLine()
		}
		if w.fits([]Panel{p}) {
			w.line = append(w.line, p)
			return
		}
	}
	// The result has a line to itself, so that the arrow points at nothing else.
	w.endLine()
	w.rows = append(w.rows, newDownArrow(w.style, p))
	p.Arrow = false
	result := newRow(w.style, []Panel{p})
	result.underArrow = true
	w.rows = append(w.rows, result)
	w.turned = true
}
