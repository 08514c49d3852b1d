package cli

import (
	"context"
	_ "embed"
	"fmt"
	"strings"

	"fsmfig/dsl"
	"fsmfig/fsm/format"
	"fsmfig/internal/option"
)

// helpWidth is where the descriptions of flags wrap.
const helpWidth = 100

func fileHelp() string {
	var extensions []string
	for _, f := range format.Formats() {
		extensions = append(extensions, f.Extensions...)
	}
	return "\nFILE is a .fsm file, - for standard input, or another tool's file, whose machine is named M:\n" +
		strings.Join(extensions, " ") + "\n"
}

// languageHelp shows the language in one source, which a test runs.
//
//go:embed language.fsm
var languageHelp string

func (c command) usage() string {
	return strings.Join(strings.Fields("fsmfig "+c.name+" "+c.operands), " ")
}

// help explains a command. That of the command without a name lists them all.
func (c command) help() string {
	var out strings.Builder
	listed := []command{c}
	if c.name == "" {
		out.WriteString("fsmfig draws finite automata and their transformations.\n\n")
		listed = allCommands()
	}
	out.WriteString("Usage:\n")
	for _, entry := range listed {
		fmt.Fprintf(&out, "  %s\n      %s\n", entry.usage(), entry.doc)
	}
	if strings.HasPrefix(c.operands, "FILE") {
		out.WriteString(fileHelp())
	}
	fmt.Fprintf(&out, "\nFlags:\n%s\nExamples:\n  %s\n", c.flagHelp(), strings.Join(c.examples, "\n  "))
	return out.String()
}

func (c command) flagHelp() string {
	// pflag adds this to every switch. Spaces in its place keep the columns.
	const noise = "[=true|false]"
	usages := new(flags).of(c).FlagUsagesWrapped(helpWidth)
	return strings.ReplaceAll(usages, noise, strings.Repeat(" ", len(noise)))
}

func helpTopics() []string {
	return append(commandNames(), "language", "functions", "options")
}

func (a *app) explain(_ context.Context, operands []string) error {
	topic := strings.Join(operands, "")
	var out strings.Builder
	switch topic {
	case "language":
		out.WriteString(languageHelp)
	case "functions":
		for _, f := range dsl.Functions() {
			fmt.Fprintf(&out, "%s\n    %s\n", f.Signature, f.Doc)
		}
	case "options":
		for _, o := range option.All {
			fmt.Fprintf(&out, "%s (%s): %s\n    %s\n", o.Name, o.Scope, o.Values(), o.Doc)
		}
	default:
		c, found := findCommand(topic)
		if !found && topic != "" {
			return checkChoice("the topic", topic, helpTopics())
		}
		out.WriteString(c.help())
	}
	return a.print([]byte(out.String()))
}
