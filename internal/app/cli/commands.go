package cli

import (
	"context"
	"slices"
	"strings"
)

// command is a row of the table that drives parsing, help and completion.
type command struct {
	name string
	// operands is their form in the help: X... is one or more, X is one, and [X] is one or none.
	operands string
	doc      string
	// flags are the long names of its own flags.
	flags    []string
	examples []string
	run      func(*app, context.Context, []string) error
}

// commonFlags work on every command.
var commonFlags = []string{"set", "max-states", "max-memory", "help", "version"}

// drawCommand has no name. It runs when the arguments name no other.
func drawCommand() command {
	return command{
		operands: "FILE...",
		doc:      "draw every figure: FILE.svg, or FILE-NAME.svg where there are several",
		flags:    []string{"output", "format", "figure", "apply", "watch"},
		examples: []string{
			"fsmfig lecture.fsm",
			"fsmfig lecture.fsm -f pdf,tikz -o figures/",
			"fsmfig old.jff --apply minimize",
			"fsmfig lecture.fsm --set exercise=true -o sheet.pdf",
			evalExample,
			"fsmfig gallery",
		},
		run: (*app).draw,
	}
}

const evalExample = "fsmfig eval 'states(minimize(/(a|b)*abb/))'"

func namedCommands() []command {
	return []command{
		{
			name:     "eval",
			operands: "EXPR...",
			doc:      "print one result for each expression",
			flags:    []string{"input", "to"},
			examples: []string{evalExample, "fsmfig eval -i old.jff --to dot 'minimize(M)'"},
			run:      (*app).eval,
		},
		{
			name:     "check",
			operands: "FILE...",
			doc:      "evaluate and run the assertions; write nothing",
			examples: []string{"fsmfig check *.fsm"},
			run:      (*app).check,
		},
		{
			name:     "fmt",
			operands: "FILE...",
			doc:      "tidy the spacing of sources",
			flags:    []string{"write"},
			examples: []string{"fsmfig fmt -w lecture.fsm"},
			run:      (*app).tidy,
		},
		{
			name:     "serve",
			operands: "FILE",
			doc:      "edit with a live preview in the browser",
			flags:    []string{"port"},
			examples: []string{"fsmfig serve lecture.fsm"},
			run:      (*app).serve,
		},
		{
			name:     "gallery",
			doc:      "write the built-in examples: sources, figures and index.html",
			flags:    []string{"output", "format"},
			examples: []string{"fsmfig gallery -o examples -f png"},
			run:      (*app).gallery,
		},
		{
			name:     "plugin",
			operands: "latex|pandoc|draw DOCUMENT...",
			doc:      "print a LaTeX package or a pandoc filter, or draw a LaTeX document's pending figures",
			examples: []string{
				"fsmfig plugin latex > fsmfig.sty",
				"fsmfig plugin pandoc > fsmfig.lua",
				"fsmfig plugin draw paper.tex",
			},
			run: (*app).plugin,
		},
		{
			name:     "completion",
			operands: strings.Join(shells, "|"),
			doc:      "print a script that completes commands in the shell",
			examples: []string{"source <(fsmfig completion bash)"},
			run:      (*app).completion,
		},
		{
			name:     "help",
			operands: "[COMMAND|language|functions|options]",
			doc:      "explain a command or the language, or list its functions or options",
			examples: []string{"fsmfig help functions"},
			run:      (*app).explain,
		},
	}
}

func allCommands() []command {
	return append([]command{drawCommand()}, namedCommands()...)
}

// findCommand returns the command with this name, or else the one that draws.
func findCommand(name string) (c command, found bool) {
	for _, c := range namedCommands() {
		if c.name == name {
			return c, true
		}
	}
	return drawCommand(), false
}

func commandNames() []string {
	var names []string
	for _, c := range namedCommands() {
		names = append(names, c.name)
	}
	return names
}

func (c command) flagNames() []string {
	return slices.Concat(c.flags, commonFlags)
}

// checkOperands refuses too few or too many.
func (c command) checkOperands(operands []string) error {
	form, repeats := strings.CutSuffix(c.operands, "...")
	required := form != "" && !strings.HasPrefix(form, "[")
	if required && len(operands) == 0 {
		return usagef("%s is missing; the call is `%s`", form, c.usage())
	}
	most := 1
	if form == "" {
		most = 0
	}
	if !repeats && len(operands) > most {
		return usagef("fsmfig %s does not take %q", c.name, operands[len(operands)-1])
	}
	return nil
}
