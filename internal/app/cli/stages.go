package cli

import (
	"regexp"
	"slices"
	"strings"

	"fsmfig/dsl"
	"fsmfig/internal/spelling"
)

// stageNames lists the functions that --apply can call without arguments.
func stageNames() []string {
	var names []string
	for _, f := range dsl.Functions() {
		if f.Stage {
			names = append(names, f.Name)
		}
	}
	return names
}

var stageArguments = regexp.MustCompile(`\(.*\)`)

// checkStages refuses an unknown operation once, and not for every file.
func checkStages(stages string) error {
	names := stageNames()
	for stage := range strings.SplitSeq(stageArguments.ReplaceAllString(stages, "()"), ",") {
		stage = strings.ToLower(strings.TrimSpace(stage))
		hasArguments := strings.Contains(stage, "(")
		if stage != "" && !hasArguments && !slices.Contains(names, stage) {
			return usagef("--apply cannot do %s; %s", stage, stageHint(stage, names))
		}
	}
	return nil
}

func stageHint(stage string, names []string) string {
	for _, f := range dsl.Functions() {
		if f.Name == stage && strings.Contains(f.Signature, "(A, ") {
			return "give it the other arguments of " + f.Signature + ", as in power(2) or concat(M)"
		}
	}
	return spelling.Suggest(stage, names, "it takes "+strings.Join(names, ", "))
}
