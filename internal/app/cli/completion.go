package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"fsmfig/dsl"
	"fsmfig/internal/option"
)

// flagValues lists what may follow a flag, where that is no file.
func flagValues() map[string][]string {
	values := map[string][]string{"format": figureFormats, "to": exportFormats}
	for _, f := range dsl.Functions() {
		if f.Stage {
			values["apply"] = append(values["apply"], f.Name)
		}
	}
	for _, o := range option.All {
		if o.Form != "" && o.Name != "at" {
			values["set"] = append(values["set"], o.Name+"=")
		}
		for _, value := range o.Choices {
			values["set"] = append(values["set"], o.Name+"="+value)
		}
	}
	return values
}

func (a *app) completion(_ context.Context, shells []string) error {
	switch shells[0] {
	case "bash":
		return a.print([]byte(bashCompletion()))
	case "zsh":
		return a.print([]byte("autoload -U +X compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n" + bashCompletion()))
	case "fish":
		return a.print([]byte(fishCompletion()))
	}
	return choice("the shell", shells[0], []string{"bash", "zsh", "fish"})
}

func bashCompletion() string {
	var byCommand, byFlag strings.Builder
	for _, c := range commands()[1:] {
		fmt.Fprintf(&byCommand, "    %s) words='--%s' ;;\n", c.name, strings.Join(c.flagNames(), " --"))
	}
	values := flagValues()
	new(flags).set(nil).VisitAll(func(f *pflag.Flag) {
		if values[f.Name] != nil {
			fmt.Fprintf(&byFlag, "    %s) words='%s' ;;\n", strings.TrimSuffix("--"+f.Name+"|-"+f.Shorthand, "|-"), strings.Join(values[f.Name], " "))
		}
	})
	return fmt.Sprintf(`_fsmfig() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words
  case ${COMP_WORDS[1]} in
%s    *) words='--%s' ;;
  esac
  [[ $current == -* ]] || words=
  [[ $COMP_CWORD == 1 ]] && words="$words %s"
  case $previous in
%s    completion) words='bash zsh fish' ;;
    help) words='%[3]s functions options' ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _fsmfig fsmfig
`, byCommand.String(), strings.Join(commands()[0].flagNames(), " --"), strings.Join(commandNames(), " "), byFlag.String())
}

func fishCompletion() string {
	var out strings.Builder
	quoted, values := strings.NewReplacer("'", `\'`).Replace, flagValues()
	for _, c := range commands() {
		when := "__fish_seen_subcommand_from " + c.name
		if c.name == "" {
			when = "not __fish_seen_subcommand_from " + strings.Join(commandNames(), " ")
		} else {
			fmt.Fprintf(&out, "complete -c fsmfig -n __fish_use_subcommand -a %s -d '%s'\n", c.name, quoted(c.doc))
		}
		new(flags).set(c.flagNames()).VisitAll(func(f *pflag.Flag) {
			_, doc := pflag.UnquoteUsage(f)
			if fmt.Fprintf(&out, "complete -c fsmfig -n '%s' -l %s -d '%s'", when, f.Name, quoted(doc)); f.Shorthand != "" {
				out.WriteString(" -s " + f.Shorthand)
			}
			if values[f.Name] != nil {
				fmt.Fprintf(&out, " -x -a '%s'", strings.Join(values[f.Name], " "))
			} else if f.NoOptDefVal == "" {
				out.WriteString(" -r")
			}
			out.WriteString("\n")
		})
	}
	return out.String()
}
