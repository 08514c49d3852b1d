package depict

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

// This file has what an author adds to a diagram: the marks on states, groups and free notes.

// Group is a box round some states.
type Group struct {
	States  []fsm.State
	Options map[string]string
}

// Note is free text in a diagram.
type Note struct {
	Text    string
	Options map[string]string
}

// mostMarks is far more groups, or notes, than a diagram has room for.
const mostMarks = 200

// noteWidth is where a note's lines wrap, in points.
const noteWidth = 200

// members returns the states of g that a has, each once and in order.
func (g Group) members(a *fsm.Automaton) []fsm.State {
	isForeign := func(s fsm.State) bool { return s < 0 || int(s) >= a.NumStates() }
	return slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(g.States))), isForeign)
}

// remark sets an author's text on a diagram.
func (d *Depicter) remark(text string) typeset.Block {
	return d.setter.Set(scene.FontSize, d.setter.Wrap(scene.FontSize, noteWidth, d.notation.Remark(text))...)
}

// noteTag returns nil for a blank text.
func (d *Depicter) noteTag(text string) *diagram.Tag {
	label := d.remark(text)
	if label.Blank() {
		return nil
	}
	return &diagram.Tag{Label: label}
}

// mark gives a state's node its shape, and the texts in and beside it.
func (d *Depicter) mark(node *diagram.Node, options option.Set) {
	state := options.State
	node.Shape = state.Shape
	// A Moore machine has its outputs already.
	if state.Output.Given && !node.IsSplit() {
		node.Output = d.remark(state.Output.Value)
	}
	note := state.Note.Value
	if state.Shape == option.DotShape {
		// A dot has no room inside, so what the author gave it to show stands beside it.
		texts := []string{state.Label.Value, cmp.Or(state.Output.Value, node.Output.Plain), note}
		note = strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), "\n")
		node.Label = d.remark("")
		node.Output = typeset.Block{}
	}
	node.Note = d.noteTag(note)
	hasOutline := state.Shape != option.DotShape && state.Shape != option.NoShape
	node.Ringless = options.Panel.FinalArrows || !hasOutline
	if state.Exit.Given || node.Final && node.Ringless {
		node.Exit = &diagram.Tag{Label: d.remark(state.Exit.Value)}
	}
}

// addGroups gives a picture its groups, but for those with no state that is drawn.
func (d *Depicter) addGroups(p *Picture, groups []Group) error {
	if len(groups) > mostMarks {
		return fmt.Errorf("a diagram has more than the limit of %d groups", mostMarks)
	}
	a := p.Automaton
	for i, group := range groups {
		options, err := option.Set{}.With(option.Group, group.Options)
		if err != nil {
			return fmt.Errorf("group %d: %w", i+1, err)
		}
		members := group.members(a)
		for _, earlier := range groups[:i] {
			if s, crosses := crossing(members, earlier.members(a)); crosses {
				return fmt.Errorf("two groups share the state %s, and neither holds the other; nest or part them",
					Clip(a.Name(s)))
			}
		}
		if nodes := p.nodesOf(members); nodes != nil {
			label := d.remark(options.State.Label.Value)
			p.groups = append(p.groups, options.Look)
			p.diagram.Groups = append(p.diagram.Groups, diagram.Group{Nodes: nodes, Label: label})
		}
	}
	return nil
}

// crossing returns a state that two sorted sets share, if they overlap without one holding the other.
func crossing(these, those []fsm.State) (shared fsm.State, crosses bool) {
	count := 0
	for _, s := range these {
		if _, found := slices.BinarySearch(those, s); found {
			shared = s
			count++
		}
	}
	return shared, count > 0 && count < min(len(these), len(those))
}

// nodesOf returns the nodes that show some states, each once.
func (p *Picture) nodesOf(states []fsm.State) []int {
	var nodes []int
	for _, s := range states {
		if node, drawn := p.Node(s); drawn {
			nodes = append(nodes, node)
		}
	}
	slices.Sort(nodes)
	return slices.Compact(nodes)
}

func (d *Depicter) addNotes(p *Picture, notes []Note) error {
	if len(notes) > mostMarks {
		return fmt.Errorf("a diagram has more than the limit of %d notes", mostMarks)
	}
	for i, note := range notes {
		options, err := option.Set{}.With(option.Note, note.Options)
		if err != nil {
			return fmt.Errorf("note %d: %w", i+1, err)
		}
		if text := d.remark(note.Text); !text.Blank() {
			pin := downward(options.State.At.Value, options.State.At.Given)
			p.notes = append(p.notes, options.Look)
			p.diagram.Notes = append(p.diagram.Notes, diagram.Note{Text: text, Pin: pin})
		}
	}
	return nil
}
