package serve

import (
	"context"
	"strings"

	"fsmfig/dsl"
	"fsmfig/internal/option"
)

// vocabulary is the tables of functions and options, from which the page completes.
type vocabulary struct {
	Functions []functionEntry `json:"functions"`
	Options   []optionEntry   `json:"options"`
}

type functionEntry struct {
	Name      string `json:"name"`
	Signature string `json:"signature"`
	Doc       string `json:"doc"`
}

type optionEntry struct {
	Name    string   `json:"name"`
	Doc     string   `json:"doc"`
	Values  string   `json:"values"`
	Choices []string `json:"choices"`
	// Scopes names the things that it applies to.
	Scopes []string `json:"scopes"`
	// Shared says that a file, a figure or a panel may set it for all that is within.
	Shared bool `json:"shared"`
}

func describeVocabulary(context.Context, request) (vocabulary, error) {
	var v vocabulary
	for _, f := range dsl.Functions() {
		v.Functions = append(v.Functions, functionEntry{Name: f.Name, Signature: f.Signature, Doc: f.Doc})
	}
	for _, o := range option.All {
		_, _, err := option.Check(option.Anywhere, o.Name, "")
		v.Options = append(v.Options, optionEntry{
			Name:    o.Name,
			Doc:     o.Doc,
			Values:  o.Values(),
			Choices: o.Choices,
			Scopes:  strings.Split(o.Scope.String(), ", "),
			Shared:  err == nil || err.InValue,
		})
	}
	return v, nil
}
