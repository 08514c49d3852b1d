package phrase

import (
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"fsmfig/internal/option"
)

// catalogue reads the phrases from the source, so that none can escape the tests. They are keyed by their place.
func catalogue(t *testing.T) map[string]Phrase {
	t.Helper()
	paths, _ := filepath.Glob("*.go")
	files := token.NewFileSet()
	text := func(e ast.Expr) string {
		var value types.Info
		value.Types = map[ast.Expr]types.TypeAndValue{}
		if err := types.CheckExpr(files, nil, token.NoPos, e, &value); err != nil {
			t.Fatal(err)
		}
		return constant.StringVal(value.Types[e].Value)
	}
	phrases := maps.Clone(operations)
	collect := func(n ast.Node) bool {
		literal, ok := n.(*ast.CompositeLit)
		if !ok || literal.Type == nil || types.ExprString(literal.Type) != "Phrase" || len(literal.Elts) == 0 {
			return true
		}
		p := Phrase{}
		for _, element := range literal.Elts {
			pair := element.(*ast.KeyValueExpr)
			p[text(pair.Key)] = text(pair.Value)
		}
		phrases[files.Position(n.Pos()).String()] = p
		return false
	}
	for _, path := range paths {
		file, err := parser.ParseFile(files, path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		ast.Inspect(file, collect)
	}
	if len(phrases) == len(operations) {
		t.Fatal("no phrase was found")
	}
	return phrases
}

func partsOf(wording string) []string {
	parts := regexp.MustCompile(`\{[^}]*\}?`).FindAllString(wording, -1)
	slices.Sort(parts)
	return slices.Compact(parts)
}

func TestEveryPhraseIsInEveryLanguage(t *testing.T) {
	var want []string
	for _, code := range option.Languages {
		want = append(want, string(code))
	}
	slices.Sort(want)
	for place, p := range catalogue(t) {
		if got := slices.Sorted(maps.Keys(p)); !slices.Equal(got, want) {
			t.Errorf("%s has the languages %v, want %v", place, got, want)
		}
		for code, wording := range p {
			for _, form := range forms(wording) {
				if form == "" || !slices.Equal(partsOf(form), partsOf(p[english])) {
					t.Errorf("%s: %s %q lacks the parts of %q", place, code, form, p[english])
				}
			}
		}
	}
}

func TestCountedPhrasesHaveEveryPluralForm(t *testing.T) {
	for place, p := range catalogue(t) {
		for code, wording := range p {
			byCategory := forms(wording)
			for n := range 120 {
				if len(byCategory) > 1 && byCategory[category(code, n)] == "" {
					t.Errorf("%s: %s has no form for %s", place, code, category(code, n))
					break
				}
			}
		}
	}
}

func TestPluralsFollowTheLanguage(t *testing.T) {
	for _, c := range []struct {
		code string
		n    int
		want string
	}{
		{"", 1, "1 state"}, {"en", 0, "0 states"}, {"fr", 0, "0 état"}, {"fr", 2, "2 états"}, {"de", 21, "21 Zustände"},
	} {
		if got := In(c.code).PlainCount(States, c.n); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestPartsStayText(t *testing.T) {
	const want = "de {2} vers a | b par #"
	if got := In("fr").Plain(Move, "{2}", "#", "a | b"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
