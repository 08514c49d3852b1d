package cli

import (
	"context"
	"fmt"
	"strings"

	"fsmfig/dsl"
	"fsmfig/internal/option"
)

func (c command) usage() string {
	return strings.Join(strings.Fields("fsmfig "+c.name+" "+c.operands), " ")
}

func (c command) help() string {
	var out strings.Builder
	listed, examples := []command{c}, c.examples
	if c.name == "" {
		out.WriteString("fsmfig draws finite automata and their transformations.\n\n")
		listed, examples = commands(), append(examples, commands()[1].examples[0], "fsmfig gallery")
	}
	out.WriteString("Usage:\n")
	for _, each := range listed {
		fmt.Fprintf(&out, "  %s\n      %s\n", each.usage(), each.doc)
	}
	if strings.HasPrefix(c.operands, "FILE") {
		out.WriteString("\nFILE is a .fsm file, - for standard input, or a JFLAP, DOT, AT&T, Mata, VTF,\nJSON, CSV or TSV file, whose automaton is named M.\n")
	}
	const noise = "[=true|false]"
	usages := strings.ReplaceAll(new(flags).set(c.flagNames()).FlagUsagesWrapped(100), noise, strings.Repeat(" ", len(noise)))
	fmt.Fprintf(&out, "\nFlags:\n%s\nExamples:\n  %s\n", usages, strings.Join(examples, "\n  "))
	return out.String()
}

func (a *app) explain(_ context.Context, topics []string) error {
	var out strings.Builder
	switch topic := strings.Join(topics, ""); topic {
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
			return choice("the topic", topic, append(commandNames(), "functions", "options"))
		}
		out.WriteString(c.help())
	}
	return a.print([]byte(out.String()))
}
