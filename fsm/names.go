package fsm

import (
	"strconv"
	"strings"
)

// NameForm says how a state's name is made. Later releases may add forms.
type NameForm int

const (
	// GivenName is the text that the author wrote.
	GivenName NameForm = iota
	// InventedName is a text that an operation made up, such as 3, q3 or begin.
	InventedName
	// SinkName is ∅: the empty subset, or an added dead state.
	SinkName
	// CopiedName is the name of the state's one source.
	CopiedName
	// SetName lists the names of the state's sources, as {p,q}.
	SetName
	// TupleName lists the names of the state's sources, as (p,q).
	TupleName
	// ClassName is the class of a word, as [ab].
	ClassName
	// ExpressionName is a regular expression.
	ExpressionName
)

// Naming is a state's name in parts. The names of its [Automaton.Sources]
// complete it.
type Naming struct {
	Form NameForm
	// Text spells a [GivenName], an [InventedName] or a [SinkName].
	Text string
	// Word is the word of a [ClassName].
	Word Word
	// Regex is the expression of an [ExpressionName].
	Regex *Regex
	// Primes follow the rest, and part names that would be equal: ' or '4, say.
	Primes string
}

// Sets of sets square the length of names. So a new name gives way to the
// state's number if it is longer than maxName, or than both shortName and its
// share of maxNames bytes.
const (
	shortName = 64
	maxName   = 4096
	maxNames  = 256 << 20
)

var sinkNaming = Naming{Form: SinkName, Text: "∅"}

func invented(text string) Naming { return Naming{Form: InventedName, Text: text} }

// byNumber calls state 3 q3.
func byNumber(s State) Naming { return invented("q" + strconv.Itoa(int(s))) }

// isNew reports whether the name is other than an operand's.
func (n Naming) isNew() bool { return n.Form != CopiedName || n.Primes != "" }

// Name returns the name of s. Names are unique within an automaton: a
// generated one that would repeat another takes a prime.
func (a *Automaton) Name(s State) string {
	a.named.Do(a.makeNames)
	return a.names[s]
}

// Naming returns the parts from which the name of s is made.
func (a *Automaton) Naming(s State) Naming {
	name := a.Name(s)
	if a.history.Kind == Written {
		return Naming{Form: GivenName, Text: name}
	}
	naming, proposed := a.proposeName(s)
	naming.Primes += name[len(proposed):]
	return naming
}

// Rename returns a with its states called q0, q1, … in order.
func Rename(a *Automaton) *Automaton {
	h := sameStates("rename", a)
	h.naming = byNumber
	return a.alias(h)
}

// makeNames names every state. Where two names clash, a new one gives way to
// an operand's.
func (a *Automaton) makeNames() {
	a.names = make([]string, a.size())
	uses := make(map[string]int, a.size())
	var yielding []State
	for s := range a.size() {
		naming, name := a.proposeName(s)
		a.names[s] = name
		if naming.isNew() || uses[name] > 0 {
			yielding = append(yielding, s)
		} else {
			uses[name] = 1
		}
	}
	for _, s := range yielding {
		base := a.names[s]
		for uses[a.names[s]] > 0 {
			a.names[s] = base + primes(uses[base])
			uses[base]++
		}
		uses[a.names[s]]++
	}
}

// proposeName returns the name that s has unless it clashes, in parts and spelt.
func (a *Automaton) proposeName(s State) (Naming, string) {
	naming := a.history.naming(s)
	name := a.spellName(s, naming) + naming.Primes
	longest := min(maxName, max(shortName, maxNames/a.NumStates()))
	if naming.isNew() && len(name) > longest {
		naming = byNumber(s)
		return naming, naming.Text
	}
	return naming, name
}

func (a *Automaton) spellName(s State, naming Naming) string {
	switch naming.Form {
	case CopiedName:
		return a.sourceName(a.Sources(s)[0])
	case SetName:
		return a.listSources(s, '{', '}')
	case TupleName:
		return a.listSources(s, '(', ')')
	case ClassName:
		return "[" + a.FormatWord(naming.Word) + "]"
	case ExpressionName:
		return naming.Regex.String()
	default:
		return naming.Text
	}
}

func (a *Automaton) sourceName(source Source) string {
	return a.history.operands[source.Operand].Name(source.State)
}

// listSources spells the sources of s in brackets. It stops once the name is too long to keep.
func (a *Automaton) listSources(s State, opening, closing byte) string {
	name := append(make([]byte, 0, shortName), opening)
	for i, source := range a.Sources(s) {
		if len(name) > maxName {
			break
		}
		if i > 0 {
			name = append(name, ',')
		}
		name = append(name, a.sourceName(source)...)
	}
	return string(append(name, closing))
}

// primes marks the k-th repeat of a name.
func primes(k int) string {
	const mostCountable = 3
	if k <= mostCountable {
		return strings.Repeat("'", k)
	}
	return "'" + strconv.Itoa(k)
}

// primesOfCopies primes all of an operand's names if any is taken, so that
// the copy reads as one automaton.
func primesOfCopies(operands []*Automaton) []string {
	marks := make([]string, len(operands))
	taken := map[string]bool{}
	repeats := 0
	for i, a := range operands {
		for s := range a.size() {
			if taken[a.Name(s)] {
				repeats++
				marks[i] = primes(repeats)
				break
			}
		}
		for s := range a.size() {
			taken[a.Name(s)+marks[i]] = true
		}
	}
	return marks
}
