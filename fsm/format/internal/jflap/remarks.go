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
	offsets                 []int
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
	advice := "choose with the option reads=auto|word|symbol (word is JFLAP's reading)"
	if r.unreadSet != "" {
		advice += fmt.Sprintf(", or with reads=set, which takes %.40q for a set of symbols", r.unreadSet)
	}
	source.Warnf(slices.Min(r.offsets), "%s; %s", strings.Join(clauses, "; "), advice)
}
