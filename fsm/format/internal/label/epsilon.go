package label

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

// IsEpsilon reports whether a text surely stands for ε: a name of it, also in TeX or in angle brackets.
func IsEpsilon(text string) bool {
	bare := strings.Trim(text, `$\<>`)
	return spelling.IsEpsilon(bare) || bare == "varepsilon" && bare != text || text == "@0@"
}

// Programs without Unicode use one of these for ε, and others use them as symbols.
var (
	standInWords = []string{"empty", "null", "nil", "none", "void", "vacio", "vacío", "vazio", "ep", `""`, "''"}
	standInSigns = strings.Fields("e E & # $ _ - ~ ∼ ^ @ % ! ? * ∈ € £")
)

// MayBeEpsilon reports whether some programs write a text for ε.
func MayBeEpsilon(text string) bool {
	return isEpsilonWord(text) || slices.Contains(standInSigns, text)
}

// rareStandIn is an escape, a longer name, or what a wrong encoding leaves of ε.
var rareStandIn = file.Pattern(`(?i)^\\[0el]$|eps|empty|^-1$|^[?\x{FFFD}]+$`)

// MayNameEpsilon is a wider [MayBeEpsilon], for a label in a place that suits only ε.
func MayNameEpsilon(text string) bool { return MayBeEpsilon(text) || rareStandIn().MatchString(text) }

func isEpsilonWord(text string) bool {
	return IsEpsilon(text) || spelling.ResemblesEpsilon(text) || slices.Contains(standInWords, strings.ToLower(text))
}

// WarnOfStandIn points out a symbol that an automaton with no ε-move uses as one would use ε.
func WarnOfStandIn(source *file.Source, a *fsm.Automaton) {
	alphabet := a.Alphabet()
	if !slices.ContainsFunc(alphabet, MayBeEpsilon) {
		return
	}
	branches := map[string]bool{}
	var previous fsm.Transition
	for t := range a.Transitions() {
		if t.Symbol == fsm.Epsilon {
			return
		}
		if t.From == previous.From && t.Symbol == previous.Symbol {
			branches[t.Symbol] = true
		}
		previous = t
	}
	for _, symbol := range alphabet {
		if !MayBeEpsilon(symbol) {
			continue
		}
		if isEpsilonWord(symbol) || branches[symbol] || standsOut(symbol, alphabet) || isAloneOfItsKind(symbol, alphabet) {
			source.Warnf(file.WholeFile, standInWarning, symbol)
			return
		}
	}
}

// StandIn returns the one of a graph's labels that surely stands for ε, or "".
// The forks are the labels on which some state has a choice.
func StandIn(labels, forks []string) string {
	for _, sign := range labels {
		isOnlyFork := len(forks) == 1 && forks[0] == sign
		isRarelySymbol := slices.Contains([]string{"€", "∈", "~", "∼"}, sign)
		isWord := slices.Contains(standInWords, strings.ToLower(sign))
		isSuspect := isOnlyFork || isRarelySymbol
		if isOnlyFork && isWord || isSuspect && standsOut(sign, labels) {
			return sign
		}
	}
	return ""
}

const standInWarning = "%q is read as a symbol, though some programs write it for ε; if ε is meant, write ε"

// WarnOfLookalike points out a symbol that is a name of ε, in a format that spells ε otherwise.
func WarnOfLookalike(source *file.Source, a *fsm.Automaton) {
	for _, symbol := range a.Alphabet() {
		if IsEpsilon(symbol) || spelling.ResemblesEpsilon(symbol) {
			source.Warnf(file.WholeFile, standInWarning, symbol)
			return
		}
	}
}

// standsOut reports whether a sign is unlike the rest of the alphabet, as e is beside a and b, or & among letters.
func standsOut(sign string, alphabet []string) bool {
	var isUsual func(rune) bool
	switch sign {
	case "e", "E":
		isUsual = func(r rune) bool { return strings.ContainsRune("01abc", r) }
	case "&", "-", "_", "^", "#", "$", "@", "~", "∼", "∈", "€", "£":
		isUsual = func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	default:
		return false
	}
	isUnusual := func(symbol string) bool {
		letters := cmp.Or(strings.Join(ExpandRange(symbol), ""), symbol)
		return symbol != sign && strings.TrimFunc(letters, isUsual) != ""
	}
	return len(alphabet) > 1 && !slices.ContainsFunc(alphabet, isUnusual)
}

// isAloneOfItsKind reports whether a sign is the only capital or the only punctuation, or is e beside x, y and z.
func isAloneOfItsKind(sign string, alphabet []string) bool {
	isAlike := func(r rune) bool { return unicode.IsPunct(r) || unicode.IsSymbol(r) }
	switch sign {
	case "*":
		return false // it has a warning of its own
	case "E":
		// Beside a point, e and E are an exponent's.
		isAlike = func(r rune) bool { return unicode.IsUpper(r) || r == 'e' || r == '.' }
	case "e":
		isAlike = func(r rune) bool { return !unicode.IsDigit(r) && !strings.ContainsRune("abcxyz", r) }
	}
	hasLike := func(symbol string) bool { return symbol != sign && strings.ContainsFunc(symbol, isAlike) }
	return len(alphabet) > 1 && !slices.ContainsFunc(alphabet, hasLike)
}
