package format_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fsmfig/fsm/format"
)

// plan is a small automaton, whose names and symbols may be alike, as both are often numbers.
type plan struct {
	states, symbols []string
	start           string
	final           []string
	moves           [][3]string
	// isDeterministic has a target written alone, and not in a list.
	isDeterministic bool
	// hasBareNumbers leaves numbers unquoted in JSON.
	hasBareNumbers bool
}

func randomPlan(random *rand.Rand) plan {
	pick := func(texts ...string) string { return texts[random.IntN(len(texts))] }
	names := strings.Fields(pick("q0 q1 q2 q3", "0 1 2 3", "1 2 3 4", "A B C D", "S F Q I", "s p f q", "a b c d"))
	p := plan{
		states:          names[:2+random.IntN(3)],
		symbols:         strings.Fields(pick("a b", "0 1", "0 1 2", "a b c", "x")),
		isDeterministic: random.IntN(2) == 0,
		hasBareNumbers:  random.IntN(2) == 0,
	}
	p.start = p.states[0]
	p.final = []string{p.states[len(p.states)-1]}
	if random.IntN(2) == 0 {
		p.final = slices.Insert(p.final, 0, p.start)
	}
	for i, from := range p.states {
		// A ring reaches every state.
		p.moves = append(p.moves, [3]string{from, p.symbols[0], p.states[(i+1)%len(p.states)]})
		for _, symbol := range p.symbols[1:] {
			for k, to := range random.Perm(len(p.states))[:random.IntN(3)] {
				if k == 0 || !p.isDeterministic {
					p.moves = append(p.moves, [3]string{from, symbol, p.states[to]})
				}
			}
		}
	}
	return p
}

func (p plan) targets(from, symbol string) []string {
	var targets []string
	for _, m := range p.moves {
		if m[0] == from && m[1] == symbol {
			targets = append(targets, m[2])
		}
	}
	return targets
}

// joinEach spells the items, and leaves out those that are spelt as nothing.
func joinEach[T any](items []T, separator string, spell func(T) string) string {
	var texts []string
	for _, item := range items {
		if text := spell(item); text != "" {
			texts = append(texts, text)
		}
	}
	return strings.Join(texts, separator)
}

func (p plan) scalar(text string) string {
	if _, err := strconv.Atoi(text); err == nil && p.hasBareNumbers {
		return text
	}
	return strconv.Quote(text)
}

func (p plan) list(texts []string) string { return "[" + joinEach(texts, ",", p.scalar) + "]" }

// cell is a member with the targets of a state on a symbol, or "" if there is none.
func (p plan) cell(key, from, symbol string) string {
	targets := p.targets(from, symbol)
	switch {
	case targets == nil:
		return ""
	case p.isDeterministic:
		return fmt.Sprintf("%q:%s", key, p.scalar(targets[0]))
	}
	return fmt.Sprintf("%q:%s", key, p.list(targets))
}

func (p plan) row(from string) string {
	return "{" + joinEach(p.symbols, ",", func(symbol string) string { return p.cell(symbol, from, symbol) }) + "}"
}

func (p plan) eachMove(separator, layout string, spell func(string) string) string {
	return joinEach(p.moves, separator, func(m [3]string) string {
		return fmt.Sprintf(layout, spell(m[0]), spell(m[1]), spell(m[2]))
	})
}

func (p plan) eachState(separator string, spell func(string) string) string {
	return joinEach(p.states, separator, spell)
}

// asJSON has the plan in the common shapes, with and without its lists of states and symbols.
func (p plan) asJSON() []string {
	marks := fmt.Sprintf(`"initial":%s,"accepting":%s`, p.scalar(p.start), p.list(p.final))
	lists := fmt.Sprintf(`"states":%s,"symbols":%s,`, p.list(p.states), p.list(p.symbols))
	var texts []string
	for _, moves := range []string{
		"{" + p.eachState(",", func(s string) string { return fmt.Sprintf("%q:%s", s, p.row(s)) }) + "}",
		"{" + p.eachState(",", func(s string) string {
			return joinEach(p.symbols, ",", func(symbol string) string { return p.cell(s+","+symbol, s, symbol) })
		}) + "}",
		"[" + p.eachMove(",", "[%s,%s,%s]", p.scalar) + "]",
		"[" + p.eachMove(",", "[%[1]s,%[3]s,%[2]s]", p.scalar) + "]",
		"[" + p.eachMove(",", `{"from":%s,"input":%s,"to":%s}`, p.scalar) + "]",
		"[" + p.eachMove(",", "[[%s,%s],%s]", p.scalar) + "]",
		"[" + p.eachMove(",", `"(%s, %s, %s)"`, strings.TrimSpace) + "]",
		`"` + p.eachMove(";", "%s,%s,%s", strings.TrimSpace) + `"`,
		"[" + p.eachState(",", func(s string) string { return "[" + p.scalar(s) + "," + p.row(s) + "]" }) + "]",
		"{" + p.eachState(",", func(s string) string {
			return joinEach(p.symbols, ",", func(symbol string) string { return p.cell(s+"->"+symbol, s, symbol) })
		}) + "}",
	} {
		texts = append(texts, `{`+marks+`,"delta":`+moves+`}`, `{`+lists+marks+`,"delta":`+moves+`}`)
	}
	rows := p.eachState(",", func(s string) string {
		targets := func(symbol string) string { return p.list(p.targets(s, symbol)) }
		return "[" + p.scalar(s) + "," + joinEach(p.symbols, ",", targets) + "]"
	})
	texts = append(texts, `{`+lists+marks+`,"delta":[`+rows+`]}`)
	isFinal := func(s string) bool { return slices.Contains(p.final, s) }
	objects := p.eachState(",", func(s string) string {
		return fmt.Sprintf(`{"name":%q,"start":%v,"final":%v,"on":%s}`, s, s == p.start, isFinal(s), p.row(s))
	})
	members := p.eachState(",", func(s string) string {
		return fmt.Sprintf(`%q:{"isFinal":%v,%s`, s, isFinal(s), p.row(s)[1:])
	})
	return append(texts, `{"states":[`+objects+`]}`, fmt.Sprintf(`{"startState":%q,%s}`, p.start, members))
}

func (p plan) marked(state string) string {
	if slices.Contains(p.final, state) {
		state = "*" + state
	}
	if strings.TrimPrefix(state, "*") == p.start {
		state = "->" + state
	}
	return state
}

func (p plan) asTables() []string {
	cells := func(from string) string {
		cell := func(symbol string) string { return ";" + strings.Join(p.targets(from, symbol), ",") }
		return joinEach(p.symbols, "", cell)
	}
	header := ";" + strings.Join(p.symbols, ";")
	rows := p.eachState("", func(s string) string { return "\n" + p.marked(s) + cells(s) })
	flagged := p.eachState("", func(s string) string {
		return fmt.Sprintf("\n%s%s;%v;%v", s, cells(s), s == p.start, slices.Contains(p.final, s))
	})
	edges := joinEach(p.moves, "", func(m [3]string) string { return "\n" + p.marked(m[0]) + ";" + m[1] + ";" + m[2] })
	return []string{
		header + rows, "state" + header + rows, header[1:] + rows, "state" + header + ";initial;final" + flagged,
		"from;symbol;to" + edges, edges,
	}
}

// outline is [summary] in one order.
func outline(summary string) string {
	states, moves, _ := strings.Cut(summary, " | ")
	return fmt.Sprint(slices.Sorted(strings.FieldsSeq(states)), slices.Sorted(strings.SplitSeq(moves, ", ")))
}

func TestNoShapeIsMisreadInSilence(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 3))
	right := 0
	all := 0
	for range 150 {
		p := randomPlan(random)
		states := strings.ReplaceAll(p.eachState(" ", p.marked), "->", ">")
		want := outline(states + " | " + p.eachMove(", ", "%s '%s' %s", strings.TrimSpace))
		for f, texts := range map[format.Format][]string{format.JSON: p.asJSON(), format.Table: p.asTables()} {
			for _, text := range texts {
				all++
				doc, err := format.Read(t.Context(), f, []byte(text), format.ReadsAuto)
				switch {
				case err != nil:
				case outline(summary(doc.Automaton)) == want:
					right++
				case len(doc.Warnings) == 0:
					t.Errorf("%q:\n got %s\nwant %s", text, outline(summary(doc.Automaton)), want)
				}
			}
		}
	}
	// Refusing or doubting everything would pass the rest.
	if 10*right < 9*all {
		t.Errorf("only %d of %d are read rightly", right, all)
	}
}
