// The released interface of fsmfig/fsm/sketch. Declarations may be added, and never changed.
package sketch

import (
	"fsmfig/fsm"
)

func New(states *fsm.Automaton, edges []Edge) (*Diagram, error)

type Diagram struct {
	_ func() // private, and not comparable
}

func (*Diagram) Kind() string
func (*Diagram) Graph() *fsm.Automaton
func (*Diagram) Edges() []Edge

type Edge struct {
	From  fsm.State
	To    fsm.State
	Label string
}
