package typeset

import (
	"regexp"
	"strings"
)

var (
	// rowsPattern finds the part of a formula that has rows.
	rowsPattern = regexp.MustCompile(`\\begin\s*\{.*\\end\b|\\substack\b.*`)
	// backslashes finds a run of them, and the name or sign after it.
	backslashes = regexp.MustCompile(`\\+([a-zA-Z]+|.?)`)
)

// restoreRowBreaks undoes what quoting does to a matrix. In a quoted text \\ stands for one backslash,
// so that 0\\1 arrives as 0\1, and 0\\\bot as 0\\bot.
func (p Parser) restoreRowBreaks(source string) string {
	return rowsPattern.ReplaceAllStringFunc(source, func(rows string) string {
		// An author who doubled the backslashes means a space by one that stands alone.
		isDoubled := strings.Contains(rows, `\\ `)
		return backslashes.ReplaceAllStringFunc(rows, func(found string) string {
			name := strings.TrimLeft(found, `\`)
			count := len(found) - len(name)
			isSpace := name == " " && isDoubled
			lostItsBreak := count == 1 && len(name) == 1 && !p.isCommand(name) && !isSpace
			lostItsCommand := count == 2 && len(name) > 1 && p.isCommand(name)
			if lostItsBreak || lostItsCommand {
				return `\` + found
			}
			return found
		})
	})
}

// isCommand reports whether a backslash before name is more likely a command than the end of a row.
func (p Parser) isCommand(name string) bool {
	switch {
	case p.Macros.Defines(name), name == "begin", name == "end":
		return true
	case len(name) == 1:
		return strings.ContainsAny(name, `{}#$%&_|,:;!`)
	}
	trial := mathParser{rest: []rune(`\` + name + "{red}{}")}
	trial.sequence(formula, 0)
	return trial.problems == nil
}
