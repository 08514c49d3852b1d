// Package memo remembers recent results, so that a redraw repeats only what changed.
package memo

import (
	"crypto/sha256"
	"sync"
)

// Table holds between size and twice size of the results last used.
type Table[T any] struct {
	size       int
	mu         sync.Mutex
	young, old map[[sha256.Size]byte]T
}

// New returns an empty table.
func New[T any](size int) *Table[T] { return &Table[T]{size: size} }

// Get returns the result for a key, computing it if need be. It keeps no error.
func (t *Table[T]) Get(key string, compute func() (T, error)) (T, error) {
	sum := sha256.Sum256([]byte(key))
	t.mu.Lock()
	value, known := t.young[sum]
	if !known {
		value, known = t.old[sum]
	}
	t.mu.Unlock()
	if !known {
		var err error
		if value, err = compute(); err != nil {
			return value, err
		}
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.young == nil || len(t.young) >= t.size {
		t.young, t.old = map[[sha256.Size]byte]T{}, t.young
	}
	t.young[sum] = value
	return value, nil
}
