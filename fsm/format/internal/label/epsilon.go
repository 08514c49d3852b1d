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

// IsEpsilon reports whether a text surely stands for ε: a name of it, also in TeX, in angle brackets or after @.
func IsEpsilon(text string) bool {
	bare := strings.Trim(text, `$\<>`)
	return spelling.IsEpsilon(bare) || text == "@epsilon" || bare == "varepsilon" && bare != text || text == "@0@"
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
var rareStandIn = file.Pattern(`(?i)^(\\[0el]|\x00|-1|[?\x{FFFD}]+)$|(^|[\W_])(eps|empty|lamb?da|[εϵλ])`)

// MayNameEpsilon is a wider [MayBeEpsilon], for a label in a place that suits only ε.
func MayNameEpsilon(text string) bool { return MayBeEpsilon(text) || rareStandIn().MatchString(text) }

// largestSymbol is libmata's number for ε, which it writes out as any other.
const largestSymbol = "4294967295"

// resemblesEpsilon also knows that number, and ε in quotes or brackets.
func resemblesEpsilon(text string) bool {
	return spelling.ResemblesEpsilon(strings.Trim(text, `'"()`)) || text == largestSymbol
}

func isEpsilonWord(text string) bool {
	return IsEpsilon(text) || resemblesEpsilon(text) || IsWordForNothing(text)
}

// WarnOfStandIn points out a symbol that an automaton uses as one would use ε. Beside ε-moves, it must stand out too.
// A symbol of a declared alphabet is beyond doubt if no state has a move on it, or every state has one.
func WarnOfStandIn(source *file.Source, a *fsm.Automaton, isDeclared bool) {
	alphabet := a.Alphabet()
	isClear := func(symbol string) bool { return !MayNameEpsilon(symbol) && symbol != "0" && symbol != "L" }
	suspects := slices.DeleteFunc(slices.Clone(alphabet), isClear)
	if len(suspects) == 0 {
		return
	}
	uses := usesOf(a)
	hasEpsilon := uses[fsm.Epsilon].states > 0
	for _, symbol := range suspects[:min(len(suspects), maxSuspects)] {
		use := uses[symbol]
		isPlain := isDeclared && (use.states == 0 || use.states == a.NumStates() && !use.forks)
		isUsedSo := use.forks && MayBeEpsilon(symbol)
		isOdd := isEpsilonWord(symbol) || standsOut(symbol, alphabet) || isAloneOfItsKind(symbol, alphabet)
		isSuspect := isUsedSo || isOdd
		if hasEpsilon {
			isSuspect = isUsedSo && standsOut(symbol, alphabet)
		}
		if !isPlain && isSuspect {
			source.Warnf(file.WholeFile, standInWarning, symbol)
			return
		}
	}
}

// maxSuspects is more than the signs for ε, and keeps the work linear.
const maxSuspects = 64

// use counts the states that have a move on a symbol, and says whether one has several.
type use struct {
	states int
	forks  bool
}

func usesOf(a *fsm.Automaton) map[string]use {
	uses := map[string]use{}
	previous := fsm.Transition{From: -1}
	for t := range a.Transitions() {
		u := uses[t.Symbol]
		if t.From == previous.From && t.Symbol == previous.Symbol {
			u.forks = true
		} else {
			u.states++
		}
		uses[t.Symbol] = u
		previous = t
	}
	return uses
}

// StandIn returns the one of a graph's labels that surely stands for ε, or "".
// The forks are the labels on which some state has a choice.
func StandIn(labels, forks []string) string {
	for _, sign := range labels {
		isOnlyFork := len(forks) == 1 && forks[0] == sign
		isRarelySymbol := slices.Contains([]string{"€", "∈", "~", "∼"}, sign)
		isWord := IsWordForNothing(sign)
		isSuspect := isOnlyFork || isRarelySymbol
		if isOnlyFork && isWord || isSuspect && standsOut(sign, labels) {
			return sign
		}
	}
	return ""
}

// IsWordForNothing reports whether a text is a word such as "void" or "empty".
func IsWordForNothing(text string) bool { return slices.Contains(standInWords, strings.ToLower(text)) }

// BesideTextbookSymbols returns the one label that is a sign or a word which no textbook has
// for a symbol, if all the others are 0, 1, 2, a, b and c. Otherwise it returns "".
func BesideTextbookSymbols(labels []string) string {
	isTextbooks := func(text string) bool { return strings.Trim(text, "012abc, ") == "" }
	others := slices.DeleteFunc(slices.Clone(labels), isTextbooks)
	if len(others) != 1 || len(labels) == 1 {
		return ""
	}
	isSign := slices.Contains([]string{"&", "_", "~", "€", "∈"}, strings.TrimSpace(others[0]))
	if !isSign && !IsWordForNothing(others[0]) {
		return ""
	}
	return others[0]
}

const standInWarning = "%q is read as a symbol, though some programs write it for ε; if ε is meant, write ε"

// WarnOfLookalike points out a symbol that is a name of ε, in a format that spells ε otherwise.
func WarnOfLookalike(source *file.Source, a *fsm.Automaton) {
	for _, symbol := range a.Alphabet() {
		if IsEpsilon(symbol) || resemblesEpsilon(symbol) {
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
		isUsual = spelling.IsAlphanumeric
	default:
		return false
	}
	isUnusual := func(symbol string) bool {
		letters := cmp.Or(strings.Join(ExpandRange(symbol), ""), symbol)
		return symbol != sign && strings.TrimFunc(letters, isUsual) != ""
	}
	return len(alphabet) > 1 && !slices.ContainsFunc(alphabet, isUnusual)
}

// isAloneOfItsKind reports whether a sign is the only capital, digit or punctuation, or is e beside x, y and z.
func isAloneOfItsKind(sign string, alphabet []string) bool {
	isAlike := func(r rune) bool { return unicode.IsPunct(r) || unicode.IsSymbol(r) }
	switch sign {
	case "*":
		return false // it has a warning of its own
	case "0":
		// Beside one other symbol it may be either.
		isAlike = func(r rune) bool { return !unicode.IsLetter(r) || len(alphabet) <= 2 }
	case "-1":
		isAlike = func(r rune) bool { return r == '-' }
	case "E", "L":
		// Beside a point, e and E are an exponent's.
		isAlike = func(r rune) bool { return unicode.IsUpper(r) || r == 'e' || r == '.' }
	case "e":
		isAlike = func(r rune) bool { return !unicode.IsDigit(r) && !strings.ContainsRune("abcxyz", r) }
	}
	hasLike := func(symbol string) bool {
		return symbol != sign && (strings.ContainsFunc(symbol, isAlike) || sign == "0" && IsLong(symbol))
	}
	return len(alphabet) > 1 && !slices.ContainsFunc(alphabet, hasLike)
}
