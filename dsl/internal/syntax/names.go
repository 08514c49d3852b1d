package syntax

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"fsmfig/internal/spelling"
)

// Where states and symbols stand, a name may be more than a word: {S,1}, (p,q),
// p_{1b}, send(x,y), $\hat q$, ⊔, wait-ack, !msg or -0.5. Each is one compound token.
// A sign that might be meant as a range, a union or a wildcard needs quotes.

// nameContext says which compound names the scanner reads.
type nameContext int

const (
	noNames nameContext = iota
	allNames
	// cellNames leaves braces to the sets of a table.
	cellNames
	// boundNames leaves ^ and parentheses to the arithmetic at the end of a range.
	boundNames
	// firstNames is for the start of a line, where a keyword may touch a parenthesis.
	firstNames
)

// compoundLength measures the name that begins text. It is 0 if there is none, or only a word.
func compoundLength(text string, context nameContext) int {
	word := wordLength(text)
	length := word
	if word == 0 {
		length = openingLength(text, context)
	} else if context == firstNames && isLineKeyword(text[:word]) && hyphenatedLength(text[:word], text[word:]) == 0 {
		return 0
	}
	for length > 0 {
		more := continuationLength(text[:length], text[length:], context)
		if more == 0 {
			break
		}
		length += more
	}
	if length == word {
		return 0
	}
	return length
}

func isLineKeyword(word string) bool {
	t := Token{Type: wordToken, Value: word}
	return IsKeyword(t, lineKeywords...) || IsKeyword(t, controlKeywords...)
}

// openingLength measures the first part of a name that does not begin as a word does.
func openingLength(text string, context nameContext) int {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case first == '$':
		return max(mathLength(text), size)
	case first == '{' && context != cellNames, first == '(' && context != boundNames:
		return bracketedLength(text)
	case first == '<' || first == '⟨':
		return angledLength(text)
	case isPictograph(text):
		return size
	case (first == '!' || first == '?') && wordLength(text[size:]) > 0:
		return size
	case (first == '-' || first == '+') && context != cellNames && beginsWithDigit(text[size:]):
		return size
	}
	return 0
}

func beginsWithDigit(text string) bool { return text != "" && '0' <= text[0] && text[0] <= '9' }

func isLetters(text string) bool {
	return text != "" && prefixLength(text, unicode.IsLetter) == len(text)
}

// IsInteger reports whether a name is digits, perhaps after a minus.
func IsInteger(name string) bool {
	digits := strings.TrimPrefix(name, "-")
	return beginsWithDigit(digits) && spelling.OnlyDigits(digits)
}

// maxBracketed is more bytes than a label shows, and maxNameDepth more brackets
// than a reader can count. They keep the search for a closing bracket short.
const maxBracketed, maxNameDepth = 1000, 20

// angledLength measures a tuple such as <p,q>.
func angledLength(text string) int {
	opener, size := utf8.DecodeRuneInString(text)
	closer := ">"
	if opener == '⟨' {
		closer = "⟩"
	}
	isInside := func(r rune) bool { return isWordRune(r) || r == ',' || r == ' ' }
	end := size + prefixLength(text[size:], isInside)
	if end == size || !strings.HasPrefix(text[end:], closer) {
		return 0
	}
	return end + len(closer)
}

// continuationLength measures the part at the start of rest that goes on a name.
func continuationLength(name, rest string, context nameContext) int {
	switch {
	case rest == "", name == "$":
		return 0
	case rest[0] == '{' && strings.HasSuffix(name, "_"):
		return bracketedLength(rest)
	case context == boundNames && strings.ContainsAny(rest[:1], "(^-"):
		return 0
	case rest[0] == '-':
		return hyphenatedLength(name, rest)
	case rest[0] == '.' && beginsWithDigit(rest[1:]) && IsInteger(name):
		return len(".")
	case (rest[0] == '!' || rest[0] == '?') && len(name) > 1 && isLetters(name):
		return 1
	case rest[0] == '(':
		return bracketedLength(rest)
	case rest[0] == '^':
		return superscriptLength(rest)
	}
	if next, size := utf8.DecodeRuneInString(rest); next >= utf8.RuneSelf && unicode.Is(unicode.Sc, next) {
		return size // as in 10¢
	}
	return wordLength(rest)
}

// hyphenatedLength measures the -ack of wait-ack. It is 0 for what looks like a range or a difference.
func hyphenatedLength(name, rest string) int {
	if !strings.HasPrefix(rest, "-") {
		return 0
	}
	word := rest[1 : 1+wordLength(rest[1:])]
	last, size := utf8.DecodeLastRuneInString(name)
	isLetterToLetter := size == len(name) && utf8.RuneCountInString(word) == 1
	if !unicode.IsLetter(last) || !isLetters(word) || isLetterToLetter {
		return 0
	}
	return len("-") + len(word)
}

func superscriptLength(text string) int {
	script := text[len("^"):]
	length := wordLength(script)
	if strings.HasPrefix(script, "{") {
		length = bracketedLength(script)
	}
	if length == 0 {
		return 0
	}
	return len("^") + length
}

// isPictograph reports whether text begins with a sign such as ⊔ or □ that means nothing in the language.
func isPictograph(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	if first < utf8.RuneSelf || !unicode.IsSymbol(first) || first == '∖' || first == utf8.RuneError {
		return false
	}
	kind, _, _ := readSign(text)
	return kind == strayToken
}

// bracketedLength measures from a brace or parenthesis to its partner. It is 0
// if what they hold is no name: a statement, options, text, a comment, or the
// rest of a list of which they are members themselves, as in "(, )".
func bracketedLength(text string) int {
	var closers []rune
	var previous rune // but for blanks
	for i, r := range text {
		switch {
		case r == '{':
			closers = append(closers, '}')
		case r == '(':
			closers = append(closers, ')')
		case r == '}' || r == ')':
			if r != closers[len(closers)-1] || previous == ',' {
				return 0
			}
			closers = closers[:len(closers)-1]
		case r == ',' && (previous == '{' || previous == '('):
			return 0
		case strings.ContainsRune("\n;:#[]"+quotationMarks, r), strings.HasPrefix(text[i:], "->"):
			return 0
		}
		if len(closers) == 0 {
			return i + 1
		}
		if len(closers) > maxNameDepth || i > maxBracketed {
			return 0
		}
		if !IsBlank(r) {
			previous = r
		}
	}
	return 0
}

// mathLength measures $…$. It is 0 for a $ alone, which marks the bottom of a stack.
func mathLength(text string) int {
	end := strings.IndexAny(text[1:], "$\n")
	if end <= 0 || text[1+end] != '$' {
		return 0
	}
	inside := text[1 : 1+end]
	isPadded := strings.TrimFunc(inside, IsBlank) != inside
	if isPadded || strings.ContainsAny(inside[:1], "/,;.}") || strings.Contains(inside, "->") {
		return 0
	}
	return end + len("$$")
}

// spacedSeparators finds the blanks that do not count in a compound name.
var spacedSeparators = regexp.MustCompile(`[\s\pZ]*([,(){}<>⟨⟩])[\s\pZ]*`)

// compoundText returns the name that a compound token stands for: {S, 1} is {S,1}.
func compoundText(written string) string {
	if strings.HasPrefix(written, "$") {
		return written
	}
	written = apostrophes.Replace(written)
	if !strings.ContainsFunc(written, IsBlank) {
		return written
	}
	return spacedSeparators.ReplaceAllString(written, "$1")
}
