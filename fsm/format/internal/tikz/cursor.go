package tikz

import (
	"strings"
	"unicode/utf8"

	"fsmfig/internal/texmacro"
)

const blanks = " \t\r\n"

// texFile is the file that is read, or one that it includes.
type texFile struct {
	// name is empty for the file that is read.
	name string
	// written is the text as it is, and text has spaces in place of the comments.
	written, text string
	// includedAt is the offset, in the file that is read, of the command that led here.
	includedAt int
}

func newTeXFile(name, written string, includedAt int) *texFile {
	text := []byte(written)
	for i := 0; i < len(text); i++ {
		if text[i] == '\\' {
			i++
			continue
		}
		if text[i] != '%' {
			continue
		}
		for ; i < len(text) && text[i] != '\n' && text[i] != '\r'; i++ {
			text[i] = ' '
		}
	}
	return &texFile{name: name, written: written, text: string(text), includedAt: includedAt}
}

// place is a byte of a file.
type place struct {
	file   *texFile
	offset int
}

// outermost returns the offset in the file that is read.
func (p place) outermost() int {
	if p.file.name == "" {
		return p.offset
	}
	return p.file.includedAt
}

// cursor is text that is yet to be read.
type cursor struct {
	rest string
	// end is the place at which rest ends.
	end place
	// Only the last bytes of rest are as written. Those before them came from the macro that was called at origin.
	written int
	origin  place
}

// cursorAt reads a file's text from one offset up to another.
func cursorAt(f *texFile, from, to int) *cursor {
	return &cursor{rest: f.text[from:to], end: place{f, to}, written: to - from}
}

// cursorOver reads a text that has no place of its own.
func cursorOver(text string, origin place) *cursor {
	return &cursor{rest: text, end: origin, origin: origin}
}

func (c *cursor) place() place {
	if len(c.rest) > c.written {
		return c.origin
	}
	return place{c.end.file, c.end.offset - len(c.rest)}
}

// replace puts a text in place of all that comes before rest.
func (c *cursor) replace(text, rest string) {
	c.origin = c.place()
	c.written = min(c.written, len(rest))
	c.rest = text + rest
}

// peek skips spaces, and returns the next byte or 0.
func (c *cursor) peek() byte {
	c.rest = strings.TrimLeft(c.rest, blanks)
	if c.rest == "" {
		return 0
	}
	return c.rest[0]
}

func (c *cursor) atEnd() bool { return c.peek() == 0 && c.rest == "" }

// accept skips spaces, and reads the wanted text if it is next.
func (c *cursor) accept(wanted string) bool {
	c.peek()
	rest, found := strings.CutPrefix(c.rest, wanted)
	c.rest = rest
	return found
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

func (c *cursor) takeWhile(test func(byte) bool) string {
	n := 0
	for n < len(c.rest) && test(c.rest[n]) {
		n++
	}
	return c.take(n)
}

func (c *cursor) take(n int) string {
	taken := c.rest[:n]
	c.rest = c.rest[n:]
	return taken
}

func (c *cursor) character() string {
	_, size := utf8.DecodeRuneInString(c.rest)
	return c.take(size)
}

// command reads the backslash that is next, and returns the name after it.
func (c *cursor) command() string {
	c.take(1)
	if name := c.takeWhile(texmacro.IsLetter); name != "" {
		return name
	}
	return c.character()
}

// nextCommand returns the name of the command that is next, if any, and reads nothing but spaces.
func (c *cursor) nextCommand() string {
	if c.peek() != '\\' {
		return ""
	}
	ahead := *c
	return ahead.command()
}

// indexOutside returns the index of the first of some bytes that is outside braces, or -1.
func indexOutside(text, wanted string) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch b := text[i]; {
		case depth <= 0 && strings.IndexByte(wanted, b) >= 0:
			return i
		case b == '\\':
			i++
		case b == '{':
			depth++
		case b == '}':
			depth--
		}
	}
	return -1
}

// enclosed reads from an opening sign to the closing one, or else to the end, and returns a cursor of what is between.
func (c *cursor) enclosed(opening, closing string) (inner *cursor, found bool) {
	if !c.accept(opening) {
		return cursorOver("", c.end), false
	}
	length := indexOutside(c.rest, closing)
	if length < 0 {
		length = len(c.rest)
	}
	inner = c.cut(length)
	c.accept(closing)
	return inner, true
}

// cut reads some bytes, and returns a cursor of them.
func (c *cursor) cut(length int) *cursor {
	inner := *c
	inner.rest = c.take(length)
	inner.end = c.place()
	inner.written = max(0, min(length, c.written-len(c.rest)))
	return &inner
}

// optional reads what is in brackets, if they are next.
func (c *cursor) optional() string {
	inner, _ := c.enclosed("[", "]")
	return inner.rest
}

// argument reads what is in braces, or else one command or character.
func (c *cursor) argument() string {
	if inner, isBraced := c.enclosed("{", "}"); isBraced {
		return inner.rest
	}
	if c.peek() == '\\' {
		return `\` + c.command()
	}
	return c.character()
}

// word is an argument without the spaces around it.
func (c *cursor) word() string { return strings.TrimSpace(c.argument()) }

func (c *cursor) atOverlay() bool {
	const longest = 60
	return c.peek() == '<' && strings.Contains(c.rest[:min(len(c.rest), longest)], ">")
}

// overlay reads a choice of beamer's slides, such as <2->, if one is next.
func (c *cursor) overlay() (slides string, found bool) {
	if !c.atOverlay() {
		return "", false
	}
	slides, c.rest, _ = strings.Cut(c.rest[1:], ">")
	return slides, true
}

// parenthesized reads what is between the parenthesis that is next and its partner.
func (c *cursor) parenthesized() string {
	depth := 0
	for i := range len(c.rest) {
		switch c.rest[i] {
		case '(':
			depth++
		case ')':
			depth--
		case ';':
			return c.take(i)[1:]
		}
		if depth == 0 {
			return c.take(i + 1)[1:i]
		}
	}
	return c.take(len(c.rest))[1:]
}

// splitOutside cuts a text at a sign, where that is outside braces.
func splitOutside(text, sign string) []string {
	var parts []string
	for {
		i := indexOutside(text, sign)
		if i < 0 {
			return append(parts, text)
		}
		parts = append(parts, text[:i])
		text = text[i+1:]
	}
}

// unbraced removes the spaces around a text, and a pair of braces around all of it.
func unbraced(text string) string {
	text = strings.TrimSpace(text)
	if strings.HasPrefix(text, "{") && indexOutside(text[1:], "}") == len(text)-len("{}") && len(text) > 1 {
		return strings.TrimSpace(text[1 : len(text)-1])
	}
	return text
}

// tidied has one space for each run of white space, and none at the ends.
func tidied(text string) string { return strings.Join(strings.Fields(text), " ") }
