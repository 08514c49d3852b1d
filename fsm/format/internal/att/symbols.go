package att

import (
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/spelling"
)

const fomaEpsilon = "@0@"

// meanings are the labels that stand for another symbol than themselves.
var meanings = map[string]string{
	"<eps>":              fsm.Epsilon,
	"<epsilon>":          fsm.Epsilon,
	fomaEpsilon:          fsm.Epsilon,
	"@_EPSILON_SYMBOL_@": fsm.Epsilon,
	"ε":                  fsm.Epsilon,
	"<space>":            " ",
}

// escapes are HFST's, which may stand anywhere in a symbol.
var escapes = strings.NewReplacer("@_SPACE_@", " ", "@_TAB_@", "\t", "@_COLON_@", ":")

func symbolOf(label string) string {
	if meaning, known := meanings[label]; known {
		return meaning
	}
	if strings.Contains(label, "@_") {
		return escapes.Replace(label)
	}
	return label
}

var special = file.Pattern(`^@(_IDENTITY_SYMBOL_|_UNKNOWN_SYMBOL_|[PNRDCUE]\..+)@$`)

// isSpecial reports whether a label is a wildcard or a flag diacritic.
func isSpecial(label string) bool {
	return strings.HasPrefix(label, "@") && special().MatchString(label)
}

func isDigits(text string) bool { return text != "" && spelling.OnlyDigits(text) }
