package json

import (
	"cmp"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// This file turns what people write for JSON, in the manner of JavaScript or Python, into JSON.

const (
	doubleQuoted = `"(?:[^"\\\n]|\\.)*"`
	singleQuoted = `'(?:[^'\\\n]|\\.)*'`
	comment      = `//.*|#.*|/\*(?s:.*?)\*/`
	bareWord     = `[\pL\pN_$.+-]+`
)

var (
	looseToken  = file.Pattern(doubleQuoted + `|` + singleQuoted + `|` + comment + `|` + bareWord + `|\s+|.`)
	requoter    = strings.NewReplacer(`\\`, `\\`, `\'`, `'`, `\"`, `\"`, `"`, `\"`)
	pythonWords = map[string]string{"True": "true", "False": "false", "None": "null"}
)

// readLoose reads a text that is not JSON. Unless that gives an automaton, it returns the fault of the text.
func readLoose(source *file.Source, fault error) (*file.Document, error) {
	trial := source.Trial()
	trial.Text = tighten(source.Text)
	if _, err := parseTree(trial); err != nil {
		return nil, fault
	}
	doc, err := Read(trial)
	if err != nil {
		return nil, err
	}
	source.Warnf(file.WholeFile, "this is not strict JSON, and is read as JavaScript or Python would read it")
	source.Adopt(trial)
	return doc, nil
}

// tighten removes comments and trailing commas, and puts strings and keys in double quotes. Lines keep their numbers.
func tighten(text string) string {
	tokens := looseToken().FindAllString(text, -1)
	// next is the token after this one, past spaces and comments.
	next := ""
	for i := len(tokens) - 1; i >= 0; i-- {
		token := tokens[i]
		tokens[i] = strictToken(token, next)
		if !isComment(token) && strings.TrimSpace(token) != "" {
			next = token
		}
	}
	return strings.Join(tokens, "")
}

func isComment(token string) bool { return token[0] == '#' || token[0] == '/' && len(token) > 1 }

func strictToken(token, next string) string {
	isTrailingComma := token == "," && (next == "]" || next == "}")
	switch {
	case isComment(token), isTrailingComma:
		return strings.Map(blank, token)
	case strings.TrimSpace(token) == "":
		return token
	case token[0] == '"':
		return escape().ReplaceAllStringFunc(token, strictEscape)
	case token[0] == '\'' && len(token) > 1:
		return `"` + requoter.Replace(token[1:len(token)-1]) + `"`
	case next == ":" && !strings.ContainsAny(token, "{}[],:"):
		return `"` + token + `"`
	}
	return cmp.Or(pythonWords[token], token)
}

var escape = file.Pattern(`\\(?:u[[:xdigit:]]{4}|.)`)

// strictEscape keeps the backslash of an escape that JSON lacks, as Python does.
func strictEscape(text string) string {
	if len(text) == len(`\u0000`) || strings.ContainsAny(text[1:], `"\/bfnrt`) {
		return text
	}
	return `\` + text
}

func blank(r rune) rune {
	if r == '\n' {
		return r
	}
	return ' '
}
