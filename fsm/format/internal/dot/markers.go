package dot

import (
	"slices"
	"strconv"
	"strings"
)

// markerLabels are what a start or final arrow may say.
var markerLabels = []string{"", "start", "initial", "init", "accept"}

// maxMarkerWidth, in inches, is too narrow for a state.
const maxMarkerWidth = 0.2

// isMarker tells the free end of a start or final arrow from a state.
func (n *node) isMarker() bool {
	isPassedThrough := len(n.in) > 0 && len(n.out) > 0
	if isPassedThrough || n.isFinal() {
		return false
	}
	isCircle := n.word("shape") == "circle"
	if n.isInvisible() || strings.HasPrefix(n.name, "__start") && !isCircle {
		return true
	}
	for _, e := range slices.Concat(n.in, n.out) {
		if !slices.Contains(markerLabels, strings.ToLower(strings.TrimSpace(e.label()))) {
			return false
		}
	}
	isBlank := n.label() == ""
	switch {
	case n.word("shape") == "point", n.name == "" && !isCircle:
		return true
	case n.isBorderless() && (isBlank || len(n.in) == 0):
		return true
	}
	return isBlank && n.isTiny()
}

func (n *node) isBorderless() bool {
	return slices.Contains([]string{"none", "plaintext", "plain"}, n.word("shape")) || n.word("peripheries") == "0"
}

func (n *node) isTiny() bool {
	width, err := strconv.ParseFloat(n.word("width"), 64)
	return err == nil && width <= maxMarkerWidth
}

func (n *node) isFinal() bool {
	rings, _ := strconv.Atoi(n.word("peripheries")) // 0 if it is not given
	return strings.HasPrefix(n.word("shape"), "double") || rings >= 2
}
