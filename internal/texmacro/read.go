// Package texmacro reads the macros and colours that a LaTeX file defines, and
// expands them as text. It runs no TeX: it has no conditionals, counters or files.
package texmacro

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Set is some definitions. The zero value and nil have none.
type Set struct {
	macros map[token]macro
	colors map[string]rgb
}

type macro struct {
	body       []token
	parameters int
	// fallback, unless it is nil, makes the first parameter optional and is its default.
	fallback []token
	// primitive says that the body is a command of TeX's own, which is not expanded further.
	primitive bool
	// irregular says that it takes its arguments in a way that this package does not follow.
	irregular bool
}

// mostParameters is TeX's limit.
const mostParameters = 9

// Empty reports whether s defines nothing.
func (s *Set) Empty() bool { return s == nil || len(s.macros)+len(s.colors) == 0 }

// Defines reports whether s has a macro of this name, given without its backslash.
func (s *Set) Defines(name string) bool {
	if s == nil {
		return false
	}
	_, defined := s.macros[token(`\`+name)]
	return defined
}

// Read adds the definitions in a LaTeX file to s, and passes over all else. A later one replaces an earlier.
func (s *Set) Read(source string) error {
	s.prepare()
	in := &scanner{rest: source}
	for t := in.next(); t != ""; t = in.next() {
		if !t.isWord() {
			continue
		}
		after := len(source) - len(in.rest)
		s.command(t, in)
		if in.unclosed {
			line := 1 + strings.Count(strings.TrimRight(source[:after], blanks), "\n")
			return fmt.Errorf("the %s on line %d is never closed", t, line)
		}
	}
	return nil
}

// command reads what follows a command that defines something, or that hides what looks like a definition.
func (s *Set) command(t token, in *scanner) {
	switch t {
	case `\newcommand`, `\renewcommand`, `\DeclareRobustCommand`, `\newrobustcmd`, `\renewrobustcmd`,
		`\knowledgenewcommand`, `\knowledgenewrobustcmd`:
		s.define(newCommand(in))
	case `\providecommand`:
		s.provide(newCommand(in))
	case `\NewDocumentCommand`, `\RenewDocumentCommand`, `\DeclareDocumentCommand`:
		s.define(documentCommand(in))
	case `\def`, `\gdef`, `\edef`, `\xdef`:
		s.define(plainDefinition(in))
	case `\let`:
		s.define(s.alias(in))
	case `\DeclareMathOperator`:
		s.define(mathOperator(in))
	case `\DeclarePairedDelimiter`:
		s.define(pairedDelimiter(in))
	case `\definecolor`:
		s.defineColor(in)
	case `\colorlet`:
		s.aliasColor(in)
	case `\newenvironment`, `\renewenvironment`:
		newCommand(in)
		in.argument()
	case `\iffalse`:
		skipFalseBranch(in)
	case `\verb`:
		in.accept("*")
		in.skipVerbatim()
	case `\begin`:
		if name := in.word(); slices.Contains(verbatimEnvironments, name) {
			in.skipPast(`\end{` + name + "}")
		}
	case `\endinput`:
		in.rest = ""
	}
}

var verbatimEnvironments = []string{"verbatim", "verbatim*", "Verbatim", "lstlisting", "minted", "comment"}

// skipVerbatim passes over text between two like characters.
func (s *scanner) skipVerbatim() {
	if s.rest != "" {
		delimiter := s.rest[:1]
		s.rest = s.rest[1:]
		s.skipPast(delimiter)
	}
}

func skipFalseBranch(in *scanner) {
	depth := 0
	for t := in.next(); t != ""; t = in.next() {
		switch {
		case depth == 0 && (t == `\fi` || t == `\else`):
			return
		case t == `\fi`:
			depth--
		case isConditional(t):
			depth++
		}
	}
}

// isConditional reports whether t is closed by a \fi.
func isConditional(t token) bool {
	return strings.HasPrefix(string(t), `\if`) && t != `\iff` && t != `\ifthenelse`
}

func (s *Set) define(name token, m macro) {
	if name.isCommand() {
		s.macros[name] = m
	}
}

func (s *Set) provide(name token, m macro) {
	if _, defined := s.macros[name]; !defined {
		s.define(name, m)
	}
}

// newCommand reads {\name}[parameters][default]{body}.
func newCommand(in *scanner) (token, macro) {
	in.accept("*")
	name := token(in.word())
	var m macro
	if count := in.optional(); count != nil {
		n, err := strconv.Atoi(strings.TrimSpace(spell(count)))
		m.irregular = err != nil || n < 0 || n > mostParameters
		m.parameters = n
	}
	m.fallback = in.optional()
	m.body = in.argument()
	return name, m
}

// documentCommand reads {\name}{O{default} m m}{body}.
func documentCommand(in *scanner) (token, macro) {
	name := token(in.word())
	signature := &scanner{rest: in.word()}
	m := macro{body: in.argument()}
	if signature.accept("O") {
		m.fallback = signature.argument()
		m.parameters++
	}
	for signature.accept("m") {
		m.parameters++
	}
	m.irregular = signature.nextVisible() != "" || m.parameters > mostParameters
	return name, m
}

// plainDefinition reads \name#1#2{body}.
func plainDefinition(in *scanner) (token, macro) {
	name := in.nextVisible()
	pattern := spell(in.until("{"))
	m := macro{body: in.until("}"), parameters: strings.Count(pattern, "#")}
	const undelimited = "#1#2#3#4#5#6#7#8#9"
	m.irregular = pattern != undelimited[:min(len(undelimited), 2*m.parameters)]
	return name, m
}

// alias reads \name=\command. The name keeps the meaning that the command has now.
func (s *Set) alias(in *scanner) (token, macro) {
	name := in.nextVisible()
	in.accept("=")
	other := in.nextVisible()
	if other == "" {
		in.unclosed = true
		return "", macro{}
	}
	if m, defined := s.macros[other]; defined {
		return name, m
	}
	return name, macro{body: []token{other}, primitive: true}
}

func mathOperator(in *scanner) (token, macro) {
	in.accept("*")
	name := token(in.word())
	return name, macro{body: slices.Concat(tokenize(`\operatorname{`), in.argument(), tokenize("}"))}
}

func pairedDelimiter(in *scanner) (token, macro) {
	name := token(in.word())
	left := in.argument()
	right := in.argument()
	return name, macro{body: slices.Concat(left, tokenize("#1"), right), parameters: 1}
}
