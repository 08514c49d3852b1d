package sheet

import (
	"slices"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

const (
	startMarks = "→⟶⇒►▶➔➜➡⮕>↔⇄⇆⟷"
	finalMarks = "*∗★⋆⭐✓✔✅←⟵⇐↔⇄⇆⟷"
)

// markedName is the cell of a state.
type markedName struct {
	name         string
	start, final bool
}

func (m markedName) isMarked() bool { return m.start || m.final }

var (
	arrowsToSigns = strings.NewReplacer("<->", "↔", "<=>", "↔", "<-", "←", "\ufe0f", "")
	// A word in brackets after the name, as in "q0 (start)".
	remark = file.Pattern(`^(.+?) ?[(\[]([\pL ,/&+*-]+)[)\]]$`)
)

// isPartOfMark also takes the shaft of an arrow.
func isPartOfMark(r rune) bool { return strings.ContainsRune(" -–="+startMarks+finalMarks, r) }

// cutMarks removes the start and final marks from a state's cell.
func cutMarks(text string) markedName {
	if strings.ContainsAny(text, "<\ufe0f") {
		text = arrowsToSigns.Replace(text)
	}
	name := strings.TrimLeftFunc(text, isPartOfMark)
	marks := text[:len(text)-len(name)]
	if !strings.ContainsAny(marks, startMarks+finalMarks) {
		name = text
		marks = ""
	}
	if before, found := strings.CutSuffix(name, "->"); found {
		name = before + "→"
	}
	bare := strings.TrimRight(name, " →"+finalMarks)
	marks += name[len(bare):]
	m := markedName{bare, strings.ContainsAny(marks, startMarks), strings.ContainsAny(marks, finalMarks)}
	if !strings.HasSuffix(bare, ")") && !strings.HasSuffix(bare, "]") {
		return m
	}
	if match := remark().FindStringSubmatch(bare); match != nil {
		if said, ok := kindOf(match[2]); ok && said.isMarked() {
			return markedName{match[1], m.start || said.start, m.final || said.final}
		}
	}
	return m
}

var ordinaryWords = []file.Key{"state", "normal", "regular", "intermediate", "and", "dead", "trap", "sink", "reject"}

// kindOf reads a cell that says what kind of state its row has: marks, or words such as "start, final".
func kindOf(text string) (kind markedName, ok bool) {
	if text == "+" {
		return markedName{final: true}, true
	}
	isNegated := false
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,/&+", r) }) {
		key := file.KeyOf(word)
		bare := cutMarks(strings.TrimRight(word, ")]"))
		switch {
		case bare.isMarked() && bare.name == "":
			kind.start = kind.start || bare.start
			kind.final = kind.final || bare.final
		case key == "not" || key == "non":
			isNegated = true
		case key.IsStart():
			kind.start = kind.start || !isNegated
		case key.IsFinal():
			kind.final = kind.final || !isNegated
		case key == "both":
			kind = markedName{start: true, final: true}
		case word != "-" && !strings.HasPrefix(string(key), "non") && !slices.Contains(ordinaryWords, key):
			return markedName{}, false
		}
	}
	return kind, true
}

// kindByLetter reads S or I for a start state, F for a final one, or both together.
func kindByLetter(text string) (kind markedName, ok bool) {
	if text == "" || strings.Trim(text, "SIF,/") != "" {
		return markedName{}, false
	}
	return markedName{start: strings.ContainsAny(text, "SI"), final: strings.Contains(text, "F")}, true
}

var (
	onWords  = strings.Fields("1 true yes y t x * + ✓ ✔ ✅ si sí sim ja oui wahr да 是")
	offWords = strings.Fields("0 false no n - – — ✗ ✘ ❌ não nao nein non falsch нет 否")
)

// flagOf reads a cell that says yes or no.
func flagOf(text string) (isOn, isFlag bool) {
	text, _, _ = strings.Cut(strings.ReplaceAll(text, "\ufe0f", ""), " ") // as in "yes (trap)"
	text = strings.TrimSuffix(strings.ToLower(text), ".0")
	isOn = slices.Contains(onWords, text)
	return isOn, isOn || text == "" || slices.Contains(offWords, text)
}

// noMove are the cells that stand for no target.
var noMove = strings.Fields("- -- --- – — − ∅ Ø ø φ ϕ Φ ⌀ set() frozenset() NaN nan None NA N/A null NULL")

var pythonSet = file.Pattern(`^(?:frozen)?set\((.*)\)$`)

// membersOf reads a list of states, which may be in brackets and have its members in quotes.
func membersOf(text string) []string {
	if slices.Contains(noMove, text) {
		return nil
	}
	if strings.HasSuffix(text, ")") {
		text = pythonSet().ReplaceAllString(text, "$1")
	}
	if isBracketed(text) {
		text = text[1 : len(text)-1]
	}
	members := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("{},;| ", r) })
	for i, member := range members {
		quote := member[:1]
		isQuoted := strings.ContainsAny(quote, `'"`) && strings.HasSuffix(member, quote)
		if isQuoted && len(member) > len("''") {
			members[i] = member[1 : len(member)-1]
		}
	}
	return members
}

func isBracketed(text string) bool {
	return len(text) > 1 && slices.Contains([]string{"{}", "[]", "()"}, text[:1]+text[len(text)-1:])
}

func hasComma(text string) bool { return strings.ContainsAny(text, ",;|") }
