package dsl_test

import (
	"strings"
	"testing"

	"fsmfig/dsl"
	"fsmfig/fsm"
)

func TestImagesAndQuotients(t *testing.T) {
	for _, claim := range []string{
		`states(derivatives(/(a|b)*abb/)) == 4`,
		`equivalent(substitute(/a*bc/, a="01", b=""), /(01)*c/)`,
		`equivalent(substitute(/01/, 0=11, 1=ε), /11/)`,
		`equivalent(substitute(/ab/, a="b", b="a"), /ba/)`,
		`equivalent(substitute(/a"coin"/, a="coin", coin="go stop"), /"coin""go""stop"/)`,
		`equivalent(substitute(/ab/, a="ε", b="-"), /-/)`,
		`equivalent(substitute(/a\+/, "+"="-"), /a-/)`,
		`equivalent(preimage(/(01)*/, a="01", b="", c="1"), /(a|b)*/)`,
		`equivalent(left_quotient(/abc|bd/, /a|b/), /bc|d/)`,
		`equivalent(right_quotient(/abc|bd/, /c|d/), /ab|b/)`,
	} {
		program, err := dsl.Run(t.Context(), "x.fsm", []byte("assert "+claim), dsl.Config{})
		if err != nil || program.Warnings != nil {
			t.Errorf("%s: %v, %v", claim, err, program)
		}
	}
}

func TestMistakesInTheWorking(t *testing.T) {
	small := fsm.WithLimits(t.Context(), fsm.Limits{MaxStates: 20_000})
	for source, want := range map[string]string{
		`X = preimage(/a/)`:                      `as in preimage(A, a="01", b="")`,
		`X = substitute(/a/, a="0", a="1")`:      "given twice",
		`X = substitute(/a/, b="0")`:             "b is not in the alphabet",
		`X = derivatives(thompson(/a/))`:         "regular expression",
		`figure { suffix_table(/a/, "a", "b") }`: "a list of words",
		`X = substitute(/a{9999}/, a="0101")`:    "limit",
	} {
		program, err := dsl.Run(small, "x.fsm", []byte(source), dsl.Config{})
		if err == nil {
			err = program.Warnings
		}
		if !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", source, err, want)
		}
	}
}
