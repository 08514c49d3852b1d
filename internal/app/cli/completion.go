package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"fsmfig/internal/option"
)

var shells = []string{"bash", "zsh", "fish"}

// zshPrelude lets zsh run the script for bash.
const zshPrelude = `autoload -U +X compinit bashcompinit
(( $+functions[compdef] )) || compinit
bashcompinit
`

func (a *app) completion(_ context.Context, operands []string) error {
	shell := operands[0]
	switch shell {
	case "bash":
		return a.print([]byte(bashCompletion()))
	case "zsh":
		return a.print([]byte(zshPrelude + bashCompletion()))
	case "fish":
		return a.print([]byte(fishCompletion()))
	}
	return checkChoice("the shell", shell, shells)
}

// flagValues lists what may follow a flag. It returns nil where that is a file, a number or nothing.
func flagValues(name string) []string {
	switch name {
	case "format":
		return figureFormats()
	case "to":
		return exportFormats()
	case "apply":
		return stageNames()
	case "set":
		return settings()
	}
	return nil
}

// settings lists KEY=VALUE for each fixed value of an option, and KEY= where it takes others.
func settings() []string {
	var pairs []string
	for _, o := range option.All {
		// A position makes sense only on one state.
		if o.Form != "" && o.Name != "at" {
			pairs = append(pairs, o.Name+"=")
		}
		for _, value := range o.Choices {
			pairs = append(pairs, o.Name+"="+value)
		}
	}
	return pairs
}

const bashScript = `_fsmfig() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words
  case ${COMP_WORDS[1]} in
%s  esac
  [[ $current == -* ]] || words=
  [[ $COMP_CWORD == 1 ]] && words="$words %s"
  case $previous in
%s  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _fsmfig fsmfig
`

func bashCase(pattern string, words []string) string {
	return fmt.Sprintf("    %s) words='%s' ;;\n", pattern, strings.Join(words, " "))
}

func longFlags(c command) []string {
	var words []string
	for _, name := range c.flagNames() {
		words = append(words, "--"+name)
	}
	return words
}

func bashCompletion() string {
	var byCommand strings.Builder
	for _, c := range namedCommands() {
		byCommand.WriteString(bashCase(c.name, longFlags(c)))
	}
	byCommand.WriteString(bashCase("*", longFlags(drawCommand())))

	var byPrevious strings.Builder
	new(flags).declare(drawCommand()).VisitAll(func(f *pflag.Flag) {
		values := flagValues(f.Name)
		if values == nil {
			return
		}
		pattern := "--" + f.Name
		if f.Shorthand != "" {
			pattern += "|-" + f.Shorthand
		}
		byPrevious.WriteString(bashCase(pattern, values))
	})
	byPrevious.WriteString(bashCase("plugin", pluginTopics))
	byPrevious.WriteString(bashCase("completion", shells))
	byPrevious.WriteString(bashCase("help", helpTopics()))

	return fmt.Sprintf(bashScript, byCommand.String(), strings.Join(commandNames(), " "), byPrevious.String())
}

func fishQuote(text string) string {
	return "'" + strings.ReplaceAll(text, "'", `\'`) + "'"
}

func fishCompletion() string {
	var out strings.Builder
	writeFishFlags(&out, drawCommand(), "not __fish_seen_subcommand_from "+strings.Join(commandNames(), " "))
	for _, c := range namedCommands() {
		fmt.Fprintf(&out, "complete -c fsmfig -n __fish_use_subcommand -a %s -d %s\n", c.name, fishQuote(c.doc))
		writeFishFlags(&out, c, "__fish_seen_subcommand_from "+c.name)
	}
	return out.String()
}

func writeFishFlags(out *strings.Builder, c command, condition string) {
	new(flags).of(c).VisitAll(func(f *pflag.Flag) {
		_, doc := pflag.UnquoteUsage(f)
		fmt.Fprintf(out, "complete -c fsmfig -n %s -l %s -d %s", fishQuote(condition), f.Name, fishQuote(doc))
		if f.Shorthand != "" {
			out.WriteString(" -s " + f.Shorthand)
		}
		values := flagValues(f.Name)
		needsValue := f.NoOptDefVal == ""
		if values != nil {
			out.WriteString(" -x -a " + fishQuote(strings.Join(values, " ")))
		} else if needsValue {
			out.WriteString(" -r")
		}
		out.WriteString("\n")
	})
}
