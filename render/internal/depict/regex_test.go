package depict_test

import (
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/testkit"
	"fsmfig/internal/option"
	"fsmfig/render/internal/depict"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/typeset"
)

func TestExpressionsKeepTheirSpellingAndWrapOutsideShortBrackets(t *testing.T) {
	notation := depict.NewNotation(option.Defaults().Figure, typeset.Parser{})
	for text, lines := range map[string]int{
		"(a|b|c)*":          1,
		"a|b|c":             3,
		"(a|b)*(c|ε){2,}":   2,
		`\(\|\*[$-&]\\?\{∅`: 3,
		`"coin""push"`:      2,
	} {
		var setter typeset.Setter
		set := notation.Regex(testkit.Must(fsm.ParseRegex(text, fsm.PlusAmbiguous)))
		block := setter.Set(scene.FontSize, setter.Wrap(scene.FontSize, 1, set)...)
		if set.String() != text || block.Lines() != lines || setter.Warnings != nil {
			t.Errorf("%s is spelt %s, in %d lines; warnings: %q", text, set, block.Lines(), setter.Warnings)
		}
	}
}
