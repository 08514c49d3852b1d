//go:build unix

// Bench runs fsmfig beside foma, OpenFst, dot and pdflatex, as whole
// processes, and prints a table of ratios. Run it from the repository's root.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"

	"github.com/spf13/pflag"
)

var (
	corpus   = pflag.String("corpus", "", "a `FOLDER` of automata, listed in its sizes.tsv and layout-set.txt")
	only     = pflag.String("only", "", "run the rows that match this `PATTERN`")
	rounds   = pflag.Int("rounds", 5, "take the median of `N` runs; a program that takes over 5 s runs once")
	generate = pflag.String("generate", "", "only write the inputs to this `FOLDER`")
)

func main() {
	pflag.Parse()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() error {
	if *corpus != "" {
		absolute, err := filepath.Abs(*corpus)
		if err != nil {
			return err
		}
		*corpus = absolute
	}
	if *generate != "" {
		return writeInputs(*generate)
	}
	pattern, err := regexp.Compile(*only)
	if err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "fsmfig-bench")
	if err != nil {
		return err
	}
	err = prepare(folder)
	if err == nil {
		err = printTable(pattern)
	}
	return errors.Join(err, os.RemoveAll(folder))
}

// prepare fills a folder with the program and its inputs, and goes there.
func prepare(folder string) error {
	if err := execute("go", "build", "-o", filepath.Join(folder, "fsmfig"), "."); err != nil {
		return err
	}
	// A child starts with its parent's peak memory, so another process makes the inputs.
	if err := execute(os.Args[0], "--corpus", *corpus, "--generate", folder); err != nil {
		return err
	}
	if err := os.Chdir(folder); err != nil {
		return err
	}
	// This writes the input of pdflatex, and fills the cache of compiled code.
	return execute("./fsmfig", "minimization.fsm", "-f", "svg,tex")
}

func execute(program string, args ...string) error {
	out, err := exec.Command(program, args...).CombinedOutput()
	if err != nil {
		return fmt.Errorf("%s: %w\n%s", program, err, out)
	}
	return nil
}

func printTable(pattern *regexp.Regexp) error {
	fmt.Println("| work | fsmfig | beside | which took | time ratio | memory ratio |")
	fmt.Println("|---|---|---|---|---|---|")
	for _, r := range rows() {
		if !pattern.MatchString(r.name) {
			continue
		}
		if err := r.print(); err != nil {
			return fmt.Errorf("%s: %w", r.name, err)
		}
	}
	return nil
}
