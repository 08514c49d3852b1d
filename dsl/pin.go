package dsl

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
)

// Pin returns a source in which states of a written automaton have the
// option at=(x, y). It changes nothing else.
func Pin(data []byte, automaton string, positions map[string][2]float64) ([]byte, error) {
	src := &source{name: "source"}
	var items []item
	if src.decode(data) {
		items = newParser(context.Background(), src).file()
	}
	if err := src.failure(); err != nil {
		return nil, err
	}
	i := slices.IndexFunc(items, func(it item) bool { return it.automaton != nil && textOf(it.automaton.name) == automaton })
	if i < 0 {
		return nil, fmt.Errorf("%s is not written out in this source, so its states cannot be pinned", brief(automaton))
	}
	type edit struct {
		extent
		text string
	}
	var edits []edit
	b, added := items[i].automaton, ""
	for s := range b.automaton.States() {
		name := b.automaton.Name(s)
		at, moved := positions[name]
		if !moved {
			continue
		}
		// Adding zero turns −0 into 0.
		place, detail := fmt.Sprintf("(%.5g, %.5g)", at[0]+0, at[1]+0), stateDetail{}
		if n, written := b.states.numbers[name]; written {
			detail = b.details[n]
		}
		switch {
		case detail.pin != extent{}:
			edits = append(edits, edit{detail.pin, place})
		case detail.bracket > 0:
			edits = append(edits, edit{extent{detail.bracket + 1, detail.bracket + 1}, "at=" + place + ", "})
		default:
			added += fmt.Sprintf("  state %s [at=%s]\n", quoteName(name), place)
		}
	}
	if brace := b.brace.Pos.Offset; added != "" {
		end := len(strings.TrimRightFunc(src.text[:brace], isBlank))
		if src.text[end-1] != '\n' {
			added = "\n" + added
		}
		edits = append(edits, edit{extent{end, brace}, added})
	}
	slices.SortFunc(edits, func(a, b edit) int { return cmp.Compare(a.from, b.from) })
	var out []byte
	done := 0
	for _, e := range edits {
		out, done = append(append(out, src.text[done:e.from]...), e.text...), e.to
	}
	return append(out, src.text[done:]...), nil
}
