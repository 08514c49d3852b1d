package jflap

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"math"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

const declaration = `<?xml version="1.0" encoding="UTF-8" standalone="no"?>`

// Write spells an automaton for JFLAP 7.
func Write(doc *file.Document) ([]byte, error) {
	a := doc.Automaton
	if n := len(a.Start()); n > 1 {
		return nil, fmt.Errorf("JFLAP has one start state, and the automaton has %d; determinize it first", n)
	}
	var out bytes.Buffer
	out.WriteString(declaration + "\n<structure>\n\t<type>fa</type>\n\t<automaton>\n")
	places := canvasPositions(a.NumStates(), doc.Positions)
	for s := range a.States() {
		fmt.Fprintf(&out, "\t\t<state id=\"%d\" name=\"%s\">\n", s, escape(a.Name(s)))
		writeField(&out, "x", fmt.Sprintf("%.1f", places[s].X))
		writeField(&out, "y", fmt.Sprintf("%.1f", places[s].Y))
		if a.IsStart(s) {
			writeField(&out, "initial", "")
		}
		if a.IsFinal(s) {
			writeField(&out, "final", "")
		}
		out.WriteString("\t\t</state>\n")
	}
	for t := range a.Transitions() {
		out.WriteString("\t\t<transition>\n")
		writeField(&out, "from", fmt.Sprint(t.From))
		writeField(&out, "to", fmt.Sprint(t.To))
		writeField(&out, "read", t.Symbol)
		out.WriteString("\t\t</transition>\n")
	}
	out.WriteString("\t</automaton>\n</structure>\n")
	return out.Bytes(), nil
}

// writeField writes a child of a state or a transition.
func writeField(out *bytes.Buffer, name, text string) {
	if text == "" {
		fmt.Fprintf(out, "\t\t\t<%s/>\n", name)
		return
	}
	fmt.Fprintf(out, "\t\t\t<%s>%s</%s>\n", name, escape(text), name)
}

func escape(text string) string {
	var out bytes.Buffer
	_ = xml.EscapeText(&out, []byte(text)) // a buffer never fails
	return out.String()
}

// In JFLAP's pixels, of which a state is 40 wide.
const (
	canvasMargin = 80
	gridStep     = 120
)

// canvasPositions moves the states onto JFLAP's canvas, which has y downward.
// Unless all have positions, they stand in a square grid.
func canvasPositions(count int, positions map[fsm.State]file.Point) []file.Point {
	places := make([]file.Point, count)
	columns := int(math.Ceil(math.Sqrt(float64(count))))
	left := math.Inf(1)
	top := math.Inf(-1)
	for s := range places {
		places[s] = positions[fsm.State(s)]
		if len(positions) < count {
			places[s] = file.Point{X: float64(s % columns * gridStep), Y: -float64(s / columns * gridStep)}
		}
		left = min(left, places[s].X)
		top = max(top, places[s].Y)
	}
	for s, at := range places {
		places[s] = file.Point{X: at.X - left + canvasMargin, Y: top - at.Y + canvasMargin}
	}
	return places
}
