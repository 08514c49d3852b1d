// Package phrase is the catalogue of all the words that a figure prints, in
// every language. Each topic has a file of phrases.
//
// In a phrase, {1}, {2} … stand for its parts. One that is counted has # for
// the number, and a form for each of the language's plural categories:
//
//	"one: # state | other: # states"
package phrase

import (
	"strconv"
	"strings"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"

	"fsmfig/internal/spelling"
	"fsmfig/render/internal/typeset"
)

// Phrase is one thing to say, by the code of each language.
type Phrase map[string]string

// Book says phrases in one language. The zero value speaks English.
type Book struct {
	code string
}

const english = "en"

// In returns the book of the language with this code, such as "de".
func In(code string) Book { return Book{code: code} }

// Say sets a phrase with its parts.
func (b Book) Say(p Phrase, parts ...typeset.Text) typeset.Text {
	return typeset.Join(fill(b.wording(p), parts, typeset.Literal)...)
}

// Count sets a counted phrase in its form for n.
func (b Book) Count(p Phrase, n int, parts ...typeset.Text) typeset.Text {
	return typeset.Join(fill(b.counted(p, n), parts, typeset.Literal)...)
}

// Plain is Say for text that is not typeset.
func (b Book) Plain(p Phrase, parts ...string) string {
	return strings.Join(fill(b.wording(p), parts, strings.Clone), "")
}

// PlainCount is Count for text that is not typeset.
func (b Book) PlainCount(p Phrase, n int, parts ...string) string {
	return strings.Join(fill(b.counted(p, n), parts, strings.Clone), "")
}

// List joins items as "a, b and c".
func (b Book) List(items []string) string { return spelling.List(items, b.Plain(and)) }

// Abridged lists the first items, and says how many it left out.
func (b Book) Abridged(items []typeset.Text, most int) typeset.Text {
	if len(items) <= most {
		return typeset.List(items)
	}
	return b.Count(andMore, len(items)-most, typeset.List(items[:most]))
}

// Number sets a whole number, as a part of a phrase.
func Number(n int) typeset.Text { return typeset.Literal(strconv.Itoa(n)) }

// language returns the book's language if p has it, and otherwise English.
func (b Book) language(p Phrase) string {
	if p[b.code] == "" {
		return english
	}
	return b.code
}

func (b Book) wording(p Phrase) string { return p[b.language(p)] }

// categories are the names that CLDR gives to plural forms.
var categories = map[plural.Form]string{
	plural.Zero: "zero", plural.One: "one", plural.Two: "two", plural.Few: "few", plural.Many: "many",
	plural.Other: "other",
}

func category(code string, n int) string {
	return categories[plural.Cardinal.MatchPlural(language.Make(code), n, 0, 0, 0, 0)]
}

// forms returns a counted wording by category. One without categories serves for every number.
func forms(wording string) map[string]string {
	if !strings.Contains(wording, " | ") {
		return map[string]string{"other": wording}
	}
	byCategory := map[string]string{}
	for form := range strings.SplitSeq(wording, " | ") {
		name, text, _ := strings.Cut(form, ": ")
		byCategory[name] = text
	}
	return byCategory
}

func (b Book) counted(p Phrase, n int) string {
	byCategory := forms(b.wording(p))
	form, found := byCategory[category(b.language(p), n)]
	if !found {
		form = byCategory["other"]
	}
	return strings.ReplaceAll(form, "#", strconv.Itoa(n))
}

// fill returns the pieces of a wording in order, with a part in place of each {n}.
func fill[T any](wording string, parts []T, literal func(string) T) []T {
	var pieces []T
	for {
		before, rest, found := strings.Cut(wording, "{")
		pieces = append(pieces, literal(before))
		if !found {
			return pieces
		}
		digits, after, _ := strings.Cut(rest, "}")
		if n, err := strconv.Atoi(digits); err == nil && n >= 1 && n <= len(parts) {
			pieces = append(pieces, parts[n-1])
		}
		wording = after
	}
}
