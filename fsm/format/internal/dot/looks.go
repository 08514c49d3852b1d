package dot

import (
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/dotsource"
)

// This file guesses the start and final states of a graph that marks them by colour, by line or in words.

// isOurs reports whether a graph is our export, the only one with exact symbols or roles. Its colours mark nothing.
func (g *graph) isOurs() bool {
	saysItIsState := func(n *node) bool { return n.word("role") == dotsource.StateRole }
	return slices.ContainsFunc(g.nodes, saysItIsState) ||
		slices.ContainsFunc(g.arrows, func(a *arrow) bool { return a.attributes["symbols"] != nil })
}

// highlight is some of the states, but not all, that share the value of an attribute.
type highlight struct {
	key, value string
	states     []*node
}

var plainValue = file.Pattern(`^(|black|white|#000000|#ffffff|.*gr[ae]y\d*|filled|solid|1|1\.0|` +
	`circle|ellipse|oval|double.*)$`)

func (d *drawing) highlights() []highlight {
	var found []highlight
	for _, key := range []string{"color", "fillcolor", "penwidth", "style", "shape"} {
		place := map[string]int{}
		for _, n := range d.states {
			value := n.word(key)
			if _, known := place[value]; !known {
				place[value] = len(found)
				found = append(found, highlight{key: key, value: value})
			}
			found[place[value]].states = append(found[place[value]].states, n)
		}
	}
	return slices.DeleteFunc(found, func(h highlight) bool {
		return len(h.states) == len(d.states) || plainValue().MatchString(h.value)
	})
}

func (h highlight) isGreen() bool { return strings.Contains(h.value, "green") }

// marksTraps reports whether the states are red or dashed, and only loop.
func (h highlight) marksTraps() bool {
	isTrap := func(n *node) bool {
		return len(n.out) > 0 && !slices.ContainsFunc(n.out, func(a *arrow) bool { return a.to != n })
	}
	isAlarming := strings.Contains(h.value, "red") || strings.Contains(h.value, "dashed")
	return isAlarming && !slices.ContainsFunc(h.states, func(n *node) bool { return !isTrap(n) })
}

func (h highlight) guess() *file.Guess {
	return guessOf(h.states, fmt.Sprintf("no other state has %s=%s", h.key, h.value))
}

func guessOf(states []*node, reason string) *file.Guess {
	guess := &file.Guess{Reason: reason, Offset: states[0].offset}
	for _, n := range states {
		guess.Names = append(guess.Names, n.name)
	}
	return guess
}

func (d *drawing) guessFromLooks(doc *file.Document) {
	if len(d.moves) == 0 {
		return
	}
	highlights := d.highlights()
	isStart := func(n *node) bool { return d.picture.States[d.index[n]].Start }
	onlySource := d.onlyState(func(n *node) bool { return len(n.in) == 0 })
	onlyFinal := d.onlyState((*node).isFinal)
	marksStart := func(h highlight) bool {
		n := h.states[0]
		return len(h.states) == 1 && n != onlyFinal && (n == onlySource || d.mayBeginWith(h))
	}
	if i := slices.IndexFunc(highlights, marksStart); i >= 0 && !d.hasStart() {
		start := highlights[i].states[0]
		doc.LikelyStart = highlights[i].guess()
		isStart = func(n *node) bool { return n == start }
	}
	if doc.LikelyStart == nil && !d.hasStart() {
		doc.LikelyStart = d.onlyEllipse()
	}
	highlights = slices.DeleteFunc(highlights, func(h highlight) bool {
		return h.marksTraps() || len(h.states) == 1 && isStart(h.states[0])
	})
	doc.LikelyFinal = d.likelyFinals(highlights)
	d.noteLateRings(doc)
}

// onlyEllipse returns the one state that is given that shape, among circles, or nil.
func (d *drawing) onlyEllipse() *file.Guess {
	n := d.onlyState(func(n *node) bool { return !n.isCircle() })
	if n == nil || n.word("shape") != "ellipse" {
		return nil
	}
	return highlight{key: "shape", value: "ellipse", states: []*node{n}}.guess()
}

// noteLateRings is for states that are listed as final after their first use, when a default no longer applies.
func (d *drawing) noteLateRings(doc *file.Document) {
	isNotLate := func(n *node) bool { return !n.isListedWithRings || n.isFinal() }
	late := slices.DeleteFunc(slices.Clone(d.states), isNotLate)
	switch {
	case len(late) == 0:
	case d.hasFinal():
		const message = "%.40q is not final: it is used before the default of two rings, so Graphviz gives it one"
		d.Warnf(late[0].offset, message, late[0].name)
	default:
		doc.LikelyFinal = guessOf(late, "they are listed as final, though too late for Graphviz to draw them so")
	}
}

// mayBeginWith reports whether a highlight's first state has the first edge, or is green and no other leads to it.
func (d *drawing) mayBeginWith(h highlight) bool {
	n := h.states[0]
	isEntered := slices.ContainsFunc(n.in, func(a *arrow) bool { return a.from != n })
	return n == d.moves[0].from || h.isGreen() && !isEntered
}

var calledFinal = file.Pattern(`(?i)(^|[\s(\[,:])(accept(ing|ed)?|final)($|[\s)\],:])|^(→|->)? ?\*.`)

// likelyFinals returns nil unless labels tell the final states, or one set of states stands out.
func (d *drawing) likelyFinals(highlights []highlight) *file.Guess {
	isNotCalled := func(n *node) bool { return !calledFinal().MatchString(n.label + " " + n.text("xlabel")) }
	if called := slices.DeleteFunc(slices.Clone(d.states), isNotCalled); len(called) > 0 {
		return guessOf(called, "the labels say so")
	}
	if slices.ContainsFunc(highlights, highlight.isGreen) {
		highlights = slices.DeleteFunc(highlights, func(h highlight) bool { return !h.isGreen() })
	}
	differs := func(h highlight) bool { return !slices.Equal(h.states, highlights[0].states) }
	if len(highlights) == 0 || slices.ContainsFunc(highlights, differs) {
		return nil
	}
	return highlights[0].guess()
}
