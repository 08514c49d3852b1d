package fsm_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fsmfig/fsm"
	"fsmfig/internal/dev/specimen"
)

// spelt puts a name together from its parts, as a figure does.
func spelt(a *fsm.Automaton, s fsm.State) string {
	var parts []string
	for _, source := range a.Sources(s) {
		parts = append(parts, spelt(a.Operands()[source.Operand], source.State))
	}
	naming := a.Naming(s)
	text := naming.Text
	switch naming.Form {
	case fsm.CopiedName:
		text = parts[0]
	case fsm.SetName:
		text = "{" + strings.Join(parts, ",") + "}"
	case fsm.TupleName:
		text = "(" + strings.Join(parts, ",") + ")"
	case fsm.ClassName:
		text = "[" + a.FormatWord(naming.Word) + "]"
	case fsm.ExpressionName:
		text = naming.Regex.String()
	}
	return text + naming.Primes
}

func TestOriginsAndNamings(t *testing.T) {
	r := must(fsm.ParseRegex("a*b", fsm.PlusAmbiguous))
	rapid.Check(t, func(t *rapid.T) {
		a := anyKind.Draw(t, "a")
		for result, want := range map[*fsm.Automaton]fsm.Origin{
			a:                                    {Kind: fsm.Written},
			must(fsm.Power(ctx, a, 0)):           {Kind: fsm.Numbered},
			fsm.Trim(a):                          {Kind: fsm.Copied},
			fsm.Rename(a):                        {Kind: fsm.Copied},
			must(fsm.Nerode(ctx, a)):             {Kind: fsm.Copied},
			fsm.Reverse(a):                       {Kind: fsm.Copied, Mirrored: true},
			must(fsm.Complete(ctx, a)):           {Kind: fsm.Copied, Amended: true},
			must(fsm.RemoveEpsilon(ctx, a)):      {Kind: fsm.Copied, Amended: true},
			must(fsm.Power(ctx, a, 6)):           {Kind: fsm.Joined},
			must(fsm.Star(ctx, a)):               {Kind: fsm.Joined},
			must(fsm.Plus(ctx, a)):               {Kind: fsm.Joined},
			minimized(a):                         {Kind: fsm.Merged},
			must(fsm.Collapse(ctx, a)):           {Kind: fsm.Merged},
			determinized(a):                      {Kind: fsm.Subsets},
			must(fsm.Product(ctx, a, a, fsm.Or)): {Kind: fsm.Tuples},
			must(fsm.Thompson(ctx, r)):           {Kind: fsm.Parts, Regex: r},
			must(fsm.Glushkov(ctx, r)):           {Kind: fsm.Positions, Regex: r},
		} {
			equal(t, "origin of "+result.Operation(), result.Origin(), want)
			for s := range result.States() {
				equal(t, "name in "+result.Operation(), spelt(result, s), result.Name(s))
			}
		}
	})
}

func TestNamingTellsTheAuthorsNamesFromLookalikes(t *testing.T) {
	a := must(fsm.Complete(ctx, specimen.Parse("∅", "{p}", "∅ a {p}")))
	equal(t, "the author's", fmt.Sprint(a.Operands()[0].Naming(1)), fmt.Sprint(fsm.Naming{Text: "{p}"}))
	equal(t, "the sink", fmt.Sprint(a.Naming(2)), fmt.Sprint(fsm.Naming{Form: fsm.SinkName, Text: "∅", Primes: "'"}))

	long := determinized(specimen.Parse(strings.Repeat("p", 5000), "", ""))
	equal(t, "a name too long", fmt.Sprint(long.Naming(0)), fmt.Sprint(fsm.Naming{Form: fsm.InventedName, Text: "q0"}))
}
