package fsm

import "context"

// RefineAlone runs exact refinement with no help from fingerprints, which
// would otherwise settle every small case before it.
func RefineAlone(a *Automaton) ([]int32, error) {
	keys := make([]int32, a.size())
	for s, final := range a.final {
		if final {
			keys[s] = 1
		}
	}
	c, err := refine(newBudget(context.Background()), a, numberClasses(keys, 2))
	return c.of, err
}
