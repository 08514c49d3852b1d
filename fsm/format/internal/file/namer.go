package file

import "strconv"

// Namer hands out state names that differ from all others. Its zero value is ready to use.
type Namer struct {
	taken map[string]bool
	count int
}

// Reserve keeps a name from being handed out.
func (n *Namer) Reserve(name string) {
	if n.taken == nil {
		n.taken = map[string]bool{}
	}
	n.taken[name] = true
}

// Unique returns base, with a prime and perhaps a number if it is taken.
func (n *Namer) Unique(base string) string {
	name := base
	if n.taken[name] {
		name += "'"
	}
	for n.taken[name] {
		n.count++
		name = base + "'" + strconv.Itoa(n.count)
	}
	n.Reserve(name)
	return name
}
