package fsm

import (
	"context"

	"fsmfig/fsm/internal/budget"
)

// RefineAlone runs exact refinement with no help from fingerprints, which
// would otherwise settle every small case before it.
func RefineAlone(a *Automaton) ([]int32, error) {
	keys := make([]int32, a.size())
	for s := range a.size() {
		keys[s] = a.finality(s)
	}
	c, err := refine(budget.New(context.Background()), a, numberClasses(keys, 2))
	return c.of, err
}
