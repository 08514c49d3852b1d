package dot

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/label"
	"fsmfig/internal/spelling"
)

// otherMachines are known by the marks in their labels.
var otherMachines = []struct {
	marks   []string
	machine string
}{
	{[]string{"->", "→", ";"}, "a pushdown automaton or a Turing machine"},
	{[]string{"/"}, "a Mealy machine, a pushdown automaton or a weighted automaton"},
	{[]string{":"}, "a transducer"},
}

// refuseOutputs refuses a graph that has such a mark in every label, and warns of one that has it in some.
func (g *graph) refuseOutputs(edges []*edge) error {
	edges = slices.DeleteFunc(slices.Clone(edges), func(e *edge) bool {
		isEpsilon := !label.IsLong(e.label()) && symbolOf(e.label()) == fsm.Epsilon
		return e.attributes["symbols"] != nil || isEpsilon
	})
	if g.Options.LabelsAreSymbols || len(edges) == 0 {
		return nil
	}
	for _, kind := range otherMachines {
		marked := slices.DeleteFunc(slices.Clone(edges), func(e *edge) bool { return !hasMark(e.label(), kind.marks) })
		if len(marked) == 0 {
			continue
		}
		first := marked[0]
		if len(marked) == len(edges) {
			evidence := fmt.Sprintf("its labels look like %.40q; if those are symbols, set reads=symbol", first.label())
			return g.Refuse(first.offset, kind.machine, evidence)
		}
		const message = "%.40q is read as plain symbols, though it looks like a label of %s"
		g.Warnf(first.offset, message, first.label(), kind.machine)
	}
	return nil
}

// hasMark reports whether one of the marks stands between two texts, and is no item of a list.
func hasMark(text string, marks []string) bool {
	return slices.ContainsFunc(marks, func(mark string) bool {
		before, after, _ := strings.Cut(text, mark)
		isBetween := strings.Trim(before, ", ") != "" && strings.Trim(after, ", ") != ""
		return isBetween && !slices.Contains(label.SplitList(text), mark)
	})
}

func symbolOf(item string) string {
	if spelling.IsEpsilon(strings.Trim(item, `$\<>`)) || item == `$\varepsilon$` {
		return fsm.Epsilon
	}
	return item
}

// bytesPerTransition counts a long label against the limit of expansion, as many edges may share it.
const bytesPerTransition = 4

func (g *graph) addTransitions(draft *file.Draft, edges []*edge) error {
	labels := map[[2]*node]string{}
	for _, e := range edges {
		text := e.label()
		ends := [2]*node{e.from, e.to}
		if old, repeated := labels[ends]; g.strict && repeated && old != text {
			g.WarnOncef(e.offset, "in a strict graph this edge replaces an earlier one, but fsmfig keeps both")
		}
		labels[ends] = text
		symbols, err := g.symbolsOf(e)
		if err != nil {
			return err
		}
		if err := g.Expand(e.offset, len(symbols)+len(text)/bytesPerTransition); err != nil {
			return err
		}
		for _, symbol := range symbols {
			draft.Transition(e.from.name, symbol, e.to.name)
		}
	}
	return nil
}

func (g *graph) symbolsOf(e *edge) ([]string, error) {
	text := e.label()
	var symbols []string
	switch exact := e.attributes["symbols"]; {
	case exact != nil:
		list := strings.ReplaceAll(exact.Text, `\\`, `\`)
		if err := json.Unmarshal([]byte(list), &symbols); err != nil {
			return nil, g.Errorf(e.offset, "the symbols attribute is not a JSON list of strings")
		}
		return symbols, nil
	case text == "":
		return []string{fsm.Epsilon}, nil
	case strings.TrimSpace(text) == "":
		g.WarnOncef(e.offset, "the label %q is read as a symbol; ε is no label at all", text)
		return []string{text}, nil
	case g.Options.LabelsAreSymbols:
		return []string{symbolOf(strings.TrimSpace(text))}, nil
	}
	for line := range strings.Lines(text) {
		for _, item := range label.SplitList(line) {
			if expanded := label.ExpandRange(item); expanded != nil {
				symbols = append(symbols, expanded...)
				g.WarnOncef(e.offset, "%q is read as a range; set reads=symbol to take labels whole", item)
			} else {
				symbols = append(symbols, symbolOf(item))
			}
		}
	}
	return symbols, nil
}
