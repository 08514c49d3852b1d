// Package memo remembers recent results, so that a redraw repeats only what changed.
package memo

import (
	"crypto/sha256"
	"sync"
)

type digest = [sha256.Size]byte

// Table holds between size and twice size of the results last used.
type Table[T any] struct {
	size       int
	mu         sync.Mutex
	young, old map[digest]T
}

// New returns an empty table.
func New[T any](size int) *Table[T] { return &Table[T]{size: size} }

// Get returns the result for a key, computing it if need be. It keeps no error.
func (t *Table[T]) Get(key string, compute func() (T, error)) (T, error) {
	sum := sha256.Sum256([]byte(key))
	value, known := t.find(sum)
	if !known {
		var err error
		value, err = compute()
		if err != nil {
			return value, err
		}
	}
	t.keep(sum, value)
	return value, nil
}

func (t *Table[T]) find(sum digest) (T, bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if value, known := t.young[sum]; known {
		return value, true
	}
	value, known := t.old[sum]
	return value, known
}

// keep stores a result among the young. When those are full, they replace the old.
func (t *Table[T]) keep(sum digest, value T) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.young == nil || len(t.young) >= t.size {
		t.old = t.young
		t.young = map[digest]T{}
	}
	t.young[sum] = value
}
