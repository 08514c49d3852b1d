package depict

import (
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/diagram"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/typeset"
)

// Picture is the diagram of a machine before it has looks, which [Palette.Dress] gives it.
type Picture struct {
	Automaton *fsm.Automaton

	subject Subject
	diagram *diagram.Diagram
	// nodes and edges say what those of the diagram stand for.
	nodes  []pictureNode
	edges  []pictureEdge
	groups []option.LookOptions
	notes  []option.LookOptions
	nodeOf map[fsm.State]int
}

type pictureNode struct {
	state fsm.State
	// elided has the states of an ellipsis, of which state is the first.
	elided []fsm.State
	hints  option.LookOptions
}

type pictureEdge struct {
	Edge
	// joined has the further edges that an arrow at an ellipsis stands for. Widened says that they add symbols.
	joined  []Edge
	widened bool
	hints   option.LookOptions
}

// Node returns the index of the node that shows s, if one does.
func (p *Picture) Node(s fsm.State) (index int, drawn bool) {
	index, drawn = p.nodeOf[s]
	return index, drawn
}

// Omitted counts the sinks that are not drawn.
func (p *Picture) Omitted() int { return p.Automaton.NumStates() - len(p.nodeOf) }

// Depicter makes the pictures of one figure, each only once.
type Depicter struct {
	cast     Cast
	lineage  *Lineage
	namer    *Namer
	notation Notation
	setter   *typeset.Setter
	words    phrase.Book

	pictures map[pictureKey]*Picture
	warnings []string
}

type pictureKey struct {
	subject Subject
	options option.Set
}

// NewDepicter returns a depicter that measures text as the namer does.
func NewDepicter(lineage *Lineage, namer *Namer, words phrase.Book) *Depicter {
	return &Depicter{
		cast:     lineage.cast,
		lineage:  lineage,
		namer:    namer,
		notation: namer.notation,
		setter:   namer.setter,
		words:    words,
		pictures: map[pictureKey]*Picture{},
	}
}

// Warnings lists what could not be depicted as asked.
func (d *Depicter) Warnings() []string { return slices.Clone(d.warnings) }

func (d *Depicter) warn(message string) {
	if !slices.Contains(d.warnings, message) {
		d.warnings = append(d.warnings, message)
	}
}

// Picture depicts a machine under a panel's options.
func (d *Depicter) Picture(subject Subject, options option.Set) (*Picture, error) {
	key := pictureKey{subject: subject, options: options}
	if known := d.pictures[key]; known != nil {
		return known, nil
	}
	a := subject.Graph()
	hints := d.cast.Hints(a).under(options.Panel.Layout)
	p := &Picture{Automaton: a, subject: subject, diagram: &diagram.Diagram{}, nodeOf: map[fsm.State]int{}}
	if a.Origin().Kind == fsm.Written {
		p.diagram.Name = hints.Name
	}
	if err := d.addNodes(p, hints, options); err != nil {
		return nil, err
	}
	if err := d.addEdges(p, subject.Edges(d.notation, options.Panel), hints, options); err != nil {
		return nil, err
	}
	if err := d.addGroups(p, hints.Groups); err != nil {
		return nil, err
	}
	if err := d.addNotes(p, hints.Notes); err != nil {
		return nil, err
	}
	if err := d.plan(p, options.Panel); err != nil {
		return nil, err
	}
	d.pictures[key] = p
	return p, nil
}
