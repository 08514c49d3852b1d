package pushdown

// frameSet is a set of frames, as bits. It holds only the words between its
// least and its greatest member, which lie close together on most machines.
type frameSet struct {
	// first is the number of words[0] in a set that began at frame 0.
	first int32
	words []uint64
}

const (
	wordBits  = 64
	wordBytes = 8
)

func (s *frameSet) has(frame int32) bool {
	i := uint(frame/wordBits - s.first)
	return i < uint(len(s.words)) && s.words[i]>>(uint(frame)%wordBits)&1 == 1
}

// add returns the bytes by which the set has grown.
func (s *frameSet) add(frame int32) (grown int) {
	word := frame / wordBits
	size := len(s.words)
	switch {
	case size == 0:
		s.first = word
		s.words = make([]uint64, 1)
	case word < s.first:
		// Doubling keeps a set that grows downward from being copied for each word.
		first := max(0, min(word, s.first-int32(size)))
		s.words = append(make([]uint64, s.first-first, int(s.first-first)+size), s.words...)
		s.first = first
	case int(word-s.first) >= size:
		s.words = append(s.words, make([]uint64, int(word-s.first)-size+1)...)
	}
	s.words[word-s.first] |= 1 << (uint(frame) % wordBits)
	return wordBytes * (len(s.words) - size)
}
