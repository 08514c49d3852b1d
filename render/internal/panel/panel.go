// Package panel has the kinds of panel. Each is a file, and a row of the table
// in kinds.go. A panel is first prepared from its request alone. It is built
// once the figure's colours are known, perhaps more than once.
package panel

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/body"
	"fsmfig/render/internal/depict"
)

// Request is what an author asked a panel to show.
type Request struct {
	Kind string
	// Other is nil unless the panel compares two machines.
	Subject, Other depict.Subject
	// Loop follows Word for ever in the run of a Büchi automaton.
	Word, Loop fsm.Word
	Length     int
	// OrderText lists the states to eliminate first.
	OrderText          string
	Prefixes, Suffixes []fsm.Word
	Parts              []TextPart
	// Name is what the request calls its subject, if it says.
	Name string
	// Arrow says that an arrow leads to the panel.
	Arrow bool
	// Options include the figure's.
	Options option.Set
}

// Subjects returns the machines of the request.
func (r Request) Subjects() []depict.Subject {
	var subjects []depict.Subject
	for _, subject := range []depict.Subject{r.Subject, r.Other} {
		if subject != nil {
			subjects = append(subjects, subject)
		}
	}
	return subjects
}

// Automata returns the graphs of the request's machines.
func (r Request) Automata() []*fsm.Automaton {
	var automata []*fsm.Automaton
	for _, subject := range r.Subjects() {
		automata = append(automata, subject.Graph())
	}
	return automata
}

// IsDiagram reports whether the panel is a machine's diagram and nothing else.
func (r Request) IsDiagram() bool { return r.Kind == diagramKind }

// content is a panel's theory, worked out and ready to be set.
type content interface {
	// build must leave the content unchanged.
	build(ctx context.Context, k *kit) (*body.Body, error)
}

// relater is content that finds states alike, so that they share a colour throughout the figure.
type relater interface {
	relate(ctx context.Context, families *depict.Families)
}

// director is content whose steps the figure's diagrams follow.
type director interface {
	// film returns how the diagram of a changes, or a film of no frames if it does not.
	film(a *fsm.Automaton, palette depict.Palette) depict.Film
}

// Panel is a request that has been prepared.
type Panel struct {
	Request
	kind    kind
	content content
}

// Prepare checks a request, and works out what the panel will show.
func Prepare(ctx context.Context, r Request) (*Panel, error) {
	i := slices.IndexFunc(kinds, func(k kind) bool { return k.name == r.Kind })
	if i < 0 {
		return nil, fmt.Errorf("there is no kind of panel called %q", r.Kind)
	}
	if r.Subject == nil && !kinds[i].needsNone || kinds[i].needsTwo && r.Other == nil {
		return nil, errors.New("it has no automaton")
	}
	prepare := kinds[i].prepare
	if r.hasOtherKind() {
		prepare = kinds[i].others
	}
	if prepare == nil {
		return nil, errOtherKind
	}
	content, err := prepare(ctx, r)
	if err != nil {
		return nil, err
	}
	return &Panel{Request: r, kind: kinds[i], content: content}, nil
}
