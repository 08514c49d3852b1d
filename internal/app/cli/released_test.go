package cli

import (
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"
)

// releasedFlags gives the flags of each released command. Lines may be added, and never changed.
var releasedFlags = map[string][]string{
	"":           {"-o --output string", "-f --format list", "--figure string", "--apply string", "-w --watch"},
	"eval":       {"-i --input string", "--to string"},
	"check":      nil,
	"fmt":        {"-w --write"},
	"serve":      {"--port int"},
	"gallery":    {"-o --output string", "-f --format list"},
	"completion": nil,
	"help":       nil,
}

var releasedCommonFlags = []string{"--set string", "--max-states int", "--max-memory int", "-h --help", "--version"}

// spelled gives a flag as a script sees it. One that may be repeated still takes each value whole.
func spelled(f *pflag.Flag) string {
	text := "--" + f.Name
	if f.Shorthand != "" {
		text = "-" + f.Shorthand + " " + text
	}
	values := strings.NewReplacer("stringSlice", "list", "stringArray", "string", "bool", "")
	return strings.TrimSpace(text + " " + values.Replace(f.Value.Type()))
}

func TestTheReleasedFlagsRemain(t *testing.T) {
	for name, own := range releasedFlags {
		c, _ := findCommand(name)
		if c.name != name {
			t.Errorf("the command %s is gone", name)
		}
		var today []string
		new(flags).of(c).VisitAll(func(f *pflag.Flag) { today = append(today, spelled(f)) })
		for _, flag := range slices.Concat(own, releasedCommonFlags) {
			if !slices.Contains(today, flag) {
				t.Errorf("fsmfig %s has lost %s; it has %q", name, flag, today)
			}
		}
	}
}

func TestTheReleasedValuesOfFlagsRemain(t *testing.T) {
	calls := []string{"x.fsm -f svg,png,pdf,tikz,tex,dot,json"}
	for _, to := range []string{"fsm", "json", "dot", "jff", "att", "mata"} {
		calls = append(calls, "eval 1 --to "+to)
	}
	for _, call := range calls {
		if _, _, err := new(flags).parse(strings.Fields(call)); err != nil {
			t.Errorf("fsmfig %s: %v", call, err)
		}
	}
}
