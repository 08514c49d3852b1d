package att

import (
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
)

// meanings are the labels that stand for another symbol than themselves.
var meanings = map[string]string{
	"<eps>":              fsm.Epsilon,
	"<epsilon>":          fsm.Epsilon,
	"@0@":                fsm.Epsilon,
	"@_EPSILON_SYMBOL_@": fsm.Epsilon,
	"ε":                  fsm.Epsilon,
	"@_SPACE_@":          " ",
	"<space>":            " ",
	"@_TAB_@":            "\t",
}

func symbolOf(label string) string {
	if meaning, known := meanings[label]; known {
		return meaning
	}
	return label
}

var special = file.Pattern(`^@(_IDENTITY_SYMBOL_|_UNKNOWN_SYMBOL_|[PNRDCUE]\..+)@$`)

// isSpecial reports whether a label is a wildcard or a flag diacritic.
func isSpecial(label string) bool {
	return strings.HasPrefix(label, "@") && special().MatchString(label)
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
