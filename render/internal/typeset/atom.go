package typeset

import (
	"image/color"
	"strings"
)

// style is the typeface of a character.
type style uint8

const (
	prose   style = iota // outside mathematics
	formula              // letters in italics
	upright
	bold
	calligraphic
	blackboard
	fraktur
	sansSerif
	typewriter
	boldText
	italicText
)

// atom is a character, a space, a group or a stack, with its scripts.
type atom struct {
	char  rune
	style style
	space int // in eighteenths of an em
	// body is not nil in a group, which may have an accent or a colour.
	body   []atom
	accent string
	color  color.RGBA
	stack  *stack
	// lineBreak ends a line. Such an atom has nothing else, and stands only in a text's own list.
	lineBreak bool

	sub, sup []atom
	primes   int
	ordinary bool // an operator that gets no room around it

	// level is the depth of embedding in its paragraph, if that has been found.
	level    uint8
	hasLevel bool
	// In an arranged line, rank is the place in the order of reading, and run replaces char if it is not nil.
	rank int32
	run  *Run
}

// group returns atoms as one.
func group(body []atom) atom { return atom{body: append([]atom{}, body...), style: formula} }

// emptyBase is TeX's {}, which carries scripts where nothing else can.
func emptyBase() atom { return group(nil) }

func spaceAtom(width int) atom { return atom{space: width, style: formula} }

// bare reports whether a is a character without scripts.
func (a atom) bare() bool { return a.char != 0 && a.sub == nil && a.sup == nil && a.primes == 0 }

func (a atom) takesPrimes() bool { return a.style != prose && a.sup == nil }

// takesScript reports whether the mark _, ^ or ' can attach to a. TeX takes one script of each kind.
func (a atom) takesScript(mark rune) bool {
	if a.style == prose || a.space != 0 {
		return false
	}
	if mark == '_' {
		return a.sub == nil
	}
	return a.sup == nil
}

func (a atom) class() class {
	if a.ordinary || a.style == prose {
		return ordinary
	}
	if a.stack != nil {
		return a.stack.class()
	}
	return mathSymbols().byChar[a.char].class
}

// plainOf spells atoms without markup, but for _ and ^ before scripts.
func plainOf(atoms []atom) string {
	var text strings.Builder
	for _, a := range atoms {
		switch {
		case a.space > 0:
			text.WriteByte(' ')
		case a.char != 0:
			text.WriteRune(a.char)
		case a.stack != nil:
			text.WriteString(a.stack.plain())
		}
		text.WriteString(plainOf(a.body))
		if len(a.sub) > 0 {
			text.WriteString("_" + plainOf(a.sub))
		}
		text.WriteString(strings.Repeat("'", a.primes))
		if len(a.sup) > 0 {
			text.WriteString("^" + plainOf(a.sup))
		}
	}
	return text.String()
}
