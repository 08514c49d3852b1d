package cli

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

// command is a row of the table that drives parsing, help and completion.
type command struct {
	name, operands, doc string
	// flags are the long names of its own flags.
	flags    []string
	examples []string
	run      func(*app, context.Context, []string) error
}

func commands() []command {
	return []command{
		{"", "FILE...", "draw every figure: FILE.svg, or FILE-NAME.svg where there are several", []string{"output", "format", "figure", "apply", "watch"}, []string{
			"fsmfig lecture.fsm", "fsmfig lecture.fsm -f pdf,tikz -o figures/", "fsmfig old.jff --apply minimize", "fsmfig lecture.fsm --set exercise=true -o sheet.pdf",
		}, (*app).draw},
		{"eval", "EXPR...", "print one result for each expression", []string{"input", "to"}, []string{
			"fsmfig eval 'states(minimize(/(a|b)*abb/))'", "fsmfig eval -i old.jff --to dot 'minimize(M)'",
		}, (*app).eval},
		{"check", "FILE...", "evaluate and run the assertions; write nothing", nil, []string{"fsmfig check *.fsm"}, (*app).check},
		{"fmt", "FILE...", "tidy the spacing of sources", []string{"write"}, []string{"fsmfig fmt -w lecture.fsm"}, (*app).tidy},
		{"serve", "FILE", "edit with a live preview in the browser", []string{"port"}, []string{"fsmfig serve lecture.fsm"}, (*app).serve},
		{"gallery", "", "write the built-in examples: sources, figures and index.html", []string{"output", "format"}, []string{"fsmfig gallery -o examples -f png"}, (*app).gallery},
		{"completion", "bash|zsh|fish", "print a script that completes commands in the shell", nil, []string{"source <(fsmfig completion bash)"}, (*app).completion},
		{"help", "[COMMAND|functions|options]", "explain a command, or list the language's functions or options", nil, []string{"fsmfig help functions"}, (*app).explain},
	}
}

var (
	commonFlags   = []string{"set", "max-states", "max-memory", "help", "version"}
	figureFormats = []string{"svg", "png", "pdf", "tikz", "tex", "dot", "json"}
	exportFormats = []string{"fsm", "json", "dot", "jff", "att", "mata"}
)

type flags struct {
	output, figure, apply, input, to string
	formats, sets                    []string
	watch, write, help, version      bool
	maxStates, maxMemory, port       int

	options render.Options
}

// set declares the named flags, or all but --write, whose letter --watch has.
func (f *flags) set(names []string) *pflag.FlagSet {
	all := pflag.NewFlagSet("fsmfig", pflag.ContinueOnError)
	all.StringVarP(&f.output, "output", "o", "", "write to `PATH`: a file (its extension picks the format), a folder, or - for standard output")
	all.StringSliceVarP(&f.formats, "format", "f", nil, "a `LIST` of "+strings.Join(figureFormats, ","))
	all.StringVar(&f.figure, "figure", "", "draw only the figure with this `NAME`")
	all.StringVar(&f.apply, "apply", "", "draw the file's one automaton, then each stage of a `LIST` such as reverse,determinize")
	if slices.Contains(names, "write") {
		all.BoolVarP(&f.write, "write", "w", false, "rewrite the files, in place of printing them")
	} else {
		all.BoolVarP(&f.watch, "watch", "w", false, "redraw when a source or a loaded file changes")
	}
	all.StringVarP(&f.input, "input", "i", "", "take names from this `FILE`")
	all.StringVar(&f.to, "to", "fsm", "the `FORMAT` of results: "+strings.Join(exportFormats, "|"))
	all.IntVar(&f.port, "port", 0, "listen on port `N` of this machine, in place of any free one")
	all.StringArrayVar(&f.sets, "set", nil, "give an option as `KEY=VALUE`; it beats the file's set")
	all.IntVar(&f.maxStates, "max-states", fsm.DefaultMaxStates, "stop a construction or search at `N` states")
	all.IntVar(&f.maxMemory, "max-memory", fsm.DefaultMaxMemory>>20, "stop a construction or search at `MB` of tables")
	all.BoolVarP(&f.help, "help", "h", false, "print this help")
	all.BoolVar(&f.version, "version", false, "print the version")
	if names != nil {
		chosen := pflag.NewFlagSet("fsmfig", pflag.ContinueOnError)
		for _, name := range names {
			chosen.AddFlag(all.Lookup(name))
		}
		all = chosen
	}
	all.SetOutput(io.Discard)
	all.SortFlags = false
	return all
}

func (c command) flagNames() []string { return slices.Concat(c.flags, commonFlags) }

func findCommand(name string) (command, bool) {
	i := slices.IndexFunc(commands(), func(c command) bool { return c.name == name })
	return commands()[max(0, i)], i > 0
}

func commandNames() []string {
	var names []string
	for _, c := range commands()[1:] {
		names = append(names, c.name)
	}
	return names
}

// parse reads the arguments twice, as flags may come before the command that gives them their meaning.
func (f *flags) parse(args []string) (c command, operands []string, err error) {
	first := new(flags).set(nil)
	first.ParseErrorsAllowlist.UnknownFlags = true
	_ = first.Parse(args) // the second reading reports
	c, named := findCommand(first.Arg(0))
	if first.ArgsLenAtDash() == 0 {
		c, named = findCommand("")
	}
	set := f.set(c.flagNames())
	if err := set.Parse(args); err != nil {
		if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
			if nearest, found := spelling.Nearest(unknown.GetSpecifiedName(), c.flagNames()); found {
				return c, nil, usagef("%v; did you mean --%s?", err, nearest)
			}
		}
		return c, nil, usageError{err}
	}
	if operands = set.Args(); named && len(operands) > 0 {
		operands = operands[1:]
	}
	if f.help || f.version {
		return c, operands, nil
	}
	for _, name := range []string{"output", "figure", "apply", "input", "format"} {
		if flag := set.Lookup(name); flag != nil && flag.Changed && strings.Trim(flag.Value.String(), "[] ") == "" {
			return c, nil, usagef("--%s needs a value", name)
		}
	}
	if want := strings.TrimSuffix(c.operands, "..."); len(operands) == 0 && want != "" && want[0] != '[' {
		return c, nil, usagef("%s is missing; the call is `%s`", want, c.usage())
	} else if want == c.operands && len(operands) > min(1, len(want)) {
		return c, nil, usagef("fsmfig %s does not take %q", c.name, operands[len(operands)-1])
	}
	return c, operands, f.validate()
}

func choice(flag, value string, choices []string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return usagef("%s cannot be %q; it takes %s", flag, value, spelling.List(choices, "or"))
}

func (f *flags) validate() error {
	switch {
	case f.maxStates < 1:
		return usagef("--max-states must be at least 1")
	case f.maxMemory < 1 || f.maxMemory > 1<<20:
		return usagef("--max-memory must be from 1 to %d", 1<<20)
	case f.port < 0 || f.port > 65535:
		return usagef("--port must be from 0 to 65535")
	case f.apply != "" && f.figure != "":
		return usagef("--apply makes a figure of its own, so it does not go with --figure")
	}
	var formats []string
	for _, format := range f.formats {
		format = strings.ToLower(strings.TrimSpace(format))
		if err := choice("--format", format, figureFormats); err != nil {
			return err
		}
		if !slices.Contains(formats, format) {
			formats = append(formats, format)
		}
	}
	f.formats, f.options, f.to = formats, render.Options{}, strings.ToLower(f.to)
	for _, pair := range f.sets {
		name, value, found := strings.Cut(pair, "=")
		if !found {
			return usagef("--set takes KEY=VALUE, not %q", pair)
		}
		if len(value) > 1 && value[0] == '"' && value[len(value)-1] == '"' {
			value = value[1 : len(value)-1]
		}
		name, value, err := option.Check(option.Anywhere, strings.TrimSpace(name), value)
		if err != nil {
			return usagef("--set: %v", err)
		}
		f.options[name] = value
	}
	return choice("--to", f.to, exportFormats)
}
