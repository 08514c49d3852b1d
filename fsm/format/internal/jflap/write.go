package jflap

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
)

const declaration = `<?xml version="1.0" encoding="UTF-8" standalone="no"?>`

// outline is a file before it is spelt. States are referred to by their places in the list.
type outline struct {
	kind   string
	states []outlineState
	rules  []outlineRule
}

type outlineState struct {
	name         string
	start, final bool
	fields       []field
}

type outlineRule struct {
	from, to fsm.State
	fields   []field
}

type field struct{ name, text string }

// Write spells a machine for JFLAP 7.
func Write(doc *file.Document) ([]byte, error) {
	a := doc.Automaton
	if n := len(a.Start()); n > 1 {
		return nil, fmt.Errorf("JFLAP has one start state, and the automaton has %d; determinize it first", n)
	}
	o := outline{kind: "fa"}
	for s := range a.States() {
		o.states = append(o.states, outlineState{name: a.Name(s), start: a.IsStart(s), final: a.IsFinal(s)})
	}
	if doc.Machine != nil {
		if err := o.addMachine(doc); err != nil {
			return nil, err
		}
		return o.spell(doc.Positions), nil
	}
	for t := range a.Transitions() {
		o.rules = append(o.rules, outlineRule{t.From, t.To, []field{{"read", t.Symbol}}})
	}
	warnOfSymbols(doc)
	return o.spell(doc.Positions), nil
}

// warnOfSymbols names the first input symbol of each kind that JFLAP reads otherwise.
func warnOfSymbols(doc *file.Document) {
	var long, bracket string
	for t := range doc.Automaton.Transitions() {
		if strings.Contains(t.Symbol, "[") {
			bracket = cmp.Or(bracket, t.Symbol)
		} else if label.IsLong(t.Symbol) {
			long = cmp.Or(long, t.Symbol)
		}
	}
	if long != "" {
		const message = "JFLAP reads the symbol %.40q as a word of %d letters; to run it there, use one character"
		doc.Warnf(message, long, utf8.RuneCountInString(long))
	}
	if bracket != "" {
		doc.Warnf("JFLAP takes the [ of the symbol %.40q for the start of a range; rename it to run it there", bracket)
	}
}

func (o outline) spell(positions map[fsm.State]file.Point) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, "%s\n<structure>\n\t<type>%s</type>\n\t<automaton>\n", declaration, o.kind)
	places := canvasPositions(len(o.states), positions)
	for s, state := range o.states {
		fmt.Fprintf(&out, "\t\t<state id=\"%d\" name=\"%s\">\n", s, escape(state.name))
		writeField(&out, "x", fmt.Sprintf("%.1f", places[s].X))
		writeField(&out, "y", fmt.Sprintf("%.1f", places[s].Y))
		if state.start {
			writeField(&out, "initial", "")
		}
		if state.final {
			writeField(&out, "final", "")
		}
		for _, f := range state.fields {
			writeField(&out, f.name, f.text)
		}
		out.WriteString("\t\t</state>\n")
	}
	for _, rule := range o.rules {
		out.WriteString("\t\t<transition>\n")
		writeField(&out, "from", fmt.Sprint(rule.from))
		writeField(&out, "to", fmt.Sprint(rule.to))
		for _, f := range rule.fields {
			writeField(&out, f.name, f.text)
		}
		out.WriteString("\t\t</transition>\n")
	}
	out.WriteString("\t</automaton>\n</structure>\n")
	return out.Bytes()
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
