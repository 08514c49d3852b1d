package cli_test

import (
	"fmt"
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/internal/dev/testkit"
	"fsmfig/internal/option"
)

const functionsHead = "# Functions and options\n\n" +
	"<!-- Generated from the tables in dsl and internal/option. -->\n\n" +
	"`A` and `B` are automata or regular expressions, `re` is a regular expression, `n` a number, " +
	"and `word` and `path` are text in quotes. " +
	"Named arguments and `[B]` are optional, and a list's first value is the default. " +
	"[The constructions](theory.md) defines the results, and [Figures](figures.md) the panels.\n\n" +
	"| function | result |\n|---|---|\n"

const optionsHead = "\nOptions go in `set`, in `[…]` or in `--set`. " +
	"The nearest to the panel wins, and `--set` beats `set`. " +
	"For `theme`, `font` and the options of panels, the first value is the default.\n\n" +
	"| option | on | values | meaning |\n|---|---|---|---|\n"

func TestReferencePage(t *testing.T) {
	var page strings.Builder
	cell := strings.NewReplacer("|", `\|`, "*", `\*`).Replace
	page.WriteString(functionsHead)
	for _, f := range dsl.Functions() {
		fmt.Fprintf(&page, "| `%s` | %s |\n", strings.ReplaceAll(f.Signature, "|", `\|`), cell(f.Doc))
	}
	page.WriteString(optionsHead)
	for _, o := range option.All {
		fmt.Fprintf(&page, "| `%s` | %s | %s | %s |\n", o.Name, o.Scope, cell(o.Values()), cell(o.Doc))
	}
	testkit.Golden(t, "../../../docs/reference.md", []byte(page.String()))
}
