package jflap

import (
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

// remarks gathers what is to be said of a file's reads, for one warning.
type remarks struct {
	// departures has the first departure from JFLAP's reading of each kind.
	departures    []string
	departedKinds []string
	// doubtfulWord is the first word that may be meant otherwise, and unreadSet the first read that may be a set.
	doubtfulWord, unreadSet string
	// joker is a sign that may stand for any symbol.
	joker   string
	offsets []int
}

func (r *remarks) depart(offset int, read, kind string) {
	if !slices.Contains(r.departedKinds, kind) {
		r.departedKinds = append(r.departedKinds, kind)
		r.departures = append(r.departures, fmt.Sprintf("%.40q as %s", read, kind))
		r.offsets = append(r.offsets, offset)
	}
}

func (r *remarks) doubt(offset int, word string) {
	if r.doubtfulWord == "" {
		r.doubtfulWord = word
		r.offsets = append(r.offsets, offset)
	}
}

// noteJoker looks for a state whose one loop reads * or a full stop, as the body of a string may. A state
// that the same sign leads to is left alone, as it is the one before the end of a comment.
func (r *remarks) noteJoker(transitions []transition) {
	loops := map[string]int{}
	isEnteredOn := map[[2]string]bool{}
	for _, t := range transitions {
		if t.from == t.to {
			loops[t.from]++
		} else {
			isEnteredOn[[2]string{t.to, t.read}] = true
		}
	}
	for _, t := range transitions {
		isOnlyLoop := t.from == t.to && loops[t.from] == 1
		if (t.read == "*" || t.read == ".") && isOnlyLoop && !isEnteredOn[[2]string{t.to, t.read}] {
			r.joker = t.read
			r.offsets = append(r.offsets, t.offset)
			return
		}
	}
}

func (r *remarks) warn(source *file.Source) {
	if r.offsets == nil {
		return
	}
	var clauses []string
	if r.departures != nil {
		clauses = append(clauses, "unlike JFLAP, fsmfig reads "+spelling.List(r.departures, "and"))
	}
	if r.doubtfulWord != "" {
		const doubt = "%.40q is read as a word, though it may be a name or a set"
		clauses = append(clauses, fmt.Sprintf(doubt, r.doubtfulWord))
	}
	if r.joker != "" {
		clauses = append(clauses, fmt.Sprintf("%q is read as that character, though it may stand for any", r.joker))
	}
	advice := "choose with the option reads=auto|word|symbol (word is JFLAP's reading)"
	if r.unreadSet != "" {
		advice += fmt.Sprintf(", or with reads=set, which takes %.40q for a set of symbols", r.unreadSet)
	}
	source.Warnf(slices.Min(r.offsets), "%s; %s", strings.Join(clauses, "; "), advice)
}
