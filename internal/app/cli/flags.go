package cli

import (
	"errors"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"fsmfig/fsm"
	"fsmfig/fsm/format"
	"fsmfig/internal/option"
	"fsmfig/internal/spelling"
	"fsmfig/render"
)

// figureFormats lists what -f takes.
func figureFormats() []string {
	var names []string
	for _, f := range render.Formats() {
		names = append(names, string(f))
	}
	return names
}

// exportFormats lists what --to takes.
func exportFormats() []string {
	names := []string{"fsm"}
	for _, f := range format.Formats() {
		if f.Writable {
			names = append(names, string(f.Name))
		}
	}
	return names
}

// maxMemoryFlag is a terabyte, in the megabytes of --max-memory. More is surely a number of bytes.
const maxMemoryFlag = 1 << 20

// flags holds the flags of all commands.
type flags struct {
	output    string
	formats   []string
	figures   []string
	stages    []string
	watch     bool
	write     bool
	inputs    []string
	to        string
	port      int
	sets      []string
	maxStates int
	maxMemory int
	help      bool
	version   bool

	// options are the sets, checked.
	options render.Options
}

func newFlagSet() *pflag.FlagSet {
	set := pflag.NewFlagSet("fsmfig", pflag.ContinueOnError)
	set.SetOutput(io.Discard)
	set.SortFlags = false
	return set
}

// declare returns the flags that the command c takes, and those of the other commands too.
func (f *flags) declare(c command) *pflag.FlagSet {
	set := newFlagSet()
	set.StringVarP(&f.output, "output", "o", "",
		"write to `PATH`: a file (its extension picks the format), a folder, or - for standard output")
	set.StringSliceVarP(&f.formats, "format", "f", nil, "a `LIST` of "+strings.Join(figureFormats(), ","))
	set.StringArrayVar(&f.figures, "figure", nil, "draw only the figure with this `NAME`; repeat it for more")
	set.StringArrayVar(&f.stages, "apply", nil,
		"draw the file's one automaton, then each stage of a `LIST` such as reverse,determinize")
	// These two have the same letter, so a set can hold only one.
	if slices.Contains(c.flags, "write") {
		set.BoolVarP(&f.write, "write", "w", false, "rewrite the files, in place of printing them")
	} else {
		set.BoolVarP(&f.watch, "watch", "w", false, "redraw when a source or a loaded file changes")
	}
	set.StringArrayVarP(&f.inputs, "input", "i", nil, "take names from this `FILE`")
	set.StringVar(&f.to, "to", "fsm", "the `FORMAT` of results: "+strings.Join(exportFormats(), "|"))
	set.IntVar(&f.port, "port", 0, "listen on port `N` of this machine, in place of any free one")
	set.StringArrayVar(&f.sets, "set", nil, "give an option as `KEY=VALUE`; it beats the file's set")
	set.IntVar(&f.maxStates, "max-states", fsm.DefaultMaxStates, "stop a construction or search at `N` states")
	set.IntVar(&f.maxMemory, "max-memory", fsm.DefaultMaxMemory/megabyte,
		"stop a construction or search at `MB` of tables")
	set.BoolVarP(&f.help, "help", "h", false, "print this help")
	set.BoolVar(&f.version, "version", false, "print the version")
	return set
}

// of returns only the flags that the command c takes.
func (f *flags) of(c command) *pflag.FlagSet {
	all := f.declare(c)
	chosen := newFlagSet()
	for _, name := range c.flagNames() {
		chosen.AddFlag(all.Lookup(name))
	}
	return chosen
}

// commandIn finds the command among the arguments. Flags may come before it.
func commandIn(args []string) (c command, named bool) {
	set := new(flags).declare(drawCommand())
	set.ParseErrorsAllowlist.UnknownFlags = true
	_ = set.Parse(args) // parse reads them again, and reports
	if set.ArgsLenAtDash() == 0 {
		return drawCommand(), false // what follows -- is a file
	}
	return findCommand(set.Arg(0))
}

// parse reads the arguments into f, and returns the command with its operands.
func (f *flags) parse(args []string) (command, []string, error) {
	c, named := commandIn(args)
	set := f.of(c)
	err := set.Parse(args)
	if err != nil {
		return c, nil, wrongFlag(c, err)
	}
	operands := set.Args()
	if named && len(operands) > 0 {
		operands = operands[1:]
	}
	if f.help || f.version {
		return c, operands, nil
	}
	for _, name := range []string{"output", "figure", "apply", "input", "format"} {
		if isGivenEmpty(set.Lookup(name)) {
			return c, nil, usagef("--%s needs a value", name)
		}
	}
	if err := c.checkOperands(operands); err != nil {
		return c, nil, err
	}
	return c, operands, f.validate()
}

// wrongFlag adds a suggestion to an error of pflag's, if it has one.
func wrongFlag(c command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if nearest, found := spelling.Nearest(unknown.GetSpecifiedName(), c.flagNames()); found {
			return usagef("%v; did you mean --%s?", err, nearest)
		}
	}
	return usageError{err}
}

func isGivenEmpty(flag *pflag.Flag) bool {
	if flag == nil || !flag.Changed {
		return false
	}
	values := []string{flag.Value.String()}
	if list, isList := flag.Value.(pflag.SliceValue); isList {
		values = list.GetSlice()
	}
	return len(values) == 0 || slices.ContainsFunc(values, func(value string) bool {
		return strings.TrimSpace(value) == ""
	})
}

func checkChoice(what, value string, choices []string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return usagef("%s cannot be %q; it takes %s", what, value, spelling.List(choices, "or"))
}

// validate checks the values of the flags, and gives them their usual spelling.
func (f *flags) validate() error {
	switch {
	case f.maxStates < 1:
		return usagef("--max-states must be at least 1")
	case f.maxMemory < 1 || f.maxMemory > maxMemoryFlag:
		return usagef("--max-memory must be from 1 to %d", maxMemoryFlag)
	case f.port < 0 || f.port > math.MaxUint16:
		return usagef("--port must be from 0 to %d", math.MaxUint16)
	case f.stages != nil && f.figures != nil:
		return usagef("--apply makes a figure of its own, so it does not go with --figure")
	}
	var err error
	f.formats, err = checkFormats(f.formats)
	if err != nil {
		return err
	}
	f.options, err = checkSets(f.sets)
	if err != nil {
		return err
	}
	if err := checkStages(f.stages); err != nil {
		return err
	}
	f.figures = distinct(f.figures)
	f.to = strings.ToLower(f.to)
	return checkChoice("--to", f.to, exportFormats())
}

func checkFormats(given []string) ([]string, error) {
	var formats []string
	for _, name := range given {
		name = strings.ToLower(strings.TrimSpace(name))
		if err := checkChoice("--format", name, figureFormats()); err != nil {
			return nil, err
		}
		formats = append(formats, name)
	}
	return distinct(formats), nil
}

func checkSets(pairs []string) (render.Options, error) {
	options := render.Options{}
	for _, pair := range pairs {
		name, value, found := strings.Cut(pair, "=")
		if !found {
			return nil, usagef("--set takes KEY=VALUE, not %q", pair)
		}
		name, value, err := option.Check(option.Anywhere, strings.TrimSpace(name), unquoted(value))
		if err != nil {
			return nil, usagef("--set: %v", err)
		}
		options[name] = value
	}
	return options, nil
}

func unquoted(value string) string {
	isQuoted := len(value) > 1 && strings.HasPrefix(value, `"`) && strings.HasSuffix(value, `"`)
	if isQuoted {
		return value[1 : len(value)-1]
	}
	return value
}

// distinct keeps the first of equal items.
func distinct(items []string) []string {
	var kept []string
	seen := map[string]bool{}
	for _, item := range items {
		if !seen[item] {
			seen[item] = true
			kept = append(kept, item)
		}
	}
	return kept
}
