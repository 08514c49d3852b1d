package cli

import (
	"cmp"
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

// joinStages makes one list of the values of a repeated --apply.
func joinStages(lists []string) string {
	var trimmed []string
	for _, list := range lists {
		trimmed = append(trimmed, strings.TrimRight(list, ", "))
	}
	return strings.Join(trimmed, ",")
}

var (
	// literal matches a string or a regular expression, in which commas and parentheses are text.
	literal = regexp.MustCompile(`["“„](\\.|[^"“”\\])*["“”]|/(\\.|"(\\.|[^"\\])*"|[^/\\])*/`)
	// innermost matches a list of arguments that holds no other.
	innermost = regexp.MustCompile(`\([^()]*\)`)
)

// called takes the place of a stage's arguments.
const called = "…"

// withoutArguments turns "a(b(c), d), e" into "a…, e".
func withoutArguments(stages string) string {
	stages = literal.ReplaceAllString(stages, "")
	for innermost.MatchString(stages) {
		stages = innermost.ReplaceAllString(stages, called)
	}
	return stages
}

// checkStages refuses an unknown operation before any file is read.
func checkStages(lists []string) error {
	names := stageNames()
	for _, list := range lists {
		outline := withoutArguments(list)
		if strings.ContainsAny(outline, "()") {
			return usagef("--apply %s: its parentheses do not match", list)
		}
		for stage := range strings.SplitSeq(outline, ",") {
			name, hasArguments := strings.CutSuffix(strings.TrimSpace(stage), called)
			name = strings.ToLower(strings.TrimSpace(name))
			isKnown := slices.Contains(names, name) || hasArguments && isFunction(name)
			if !isKnown && strings.TrimSpace(stage) != "" {
				return usagef("--apply cannot do %s; %s", cmp.Or(name, list), stageHint(name, names))
			}
		}
	}
	return nil
}

func isFunction(name string) bool {
	return slices.ContainsFunc(dsl.Functions(), func(f dsl.Function) bool { return f.Name == name })
}

func stageHint(stage string, names []string) string {
	for _, f := range dsl.Functions() {
		if f.Name == stage && strings.Contains(f.Signature, "(A, ") {
			return "give it the other arguments of " + f.Signature + ", as in power(2) or concat(M)"
		}
	}
	return spelling.Suggest(stage, names, "it takes "+strings.Join(names, ", "))
}
