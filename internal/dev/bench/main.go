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
	corpus   = pflag.String("corpus", "", "a `FOLDER` of automata, with a sizes.tsv and a layout-set.txt that list them")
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

func run() (err error) {
	if *corpus != "" {
		if *corpus, err = filepath.Abs(*corpus); err != nil {
			return err
		}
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
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	// A child starts with its parent's peak memory, so another process makes the inputs.
	for _, command := range [][]string{{"go", "build", "-o", filepath.Join(folder, "fsmfig"), "."}, {os.Args[0], "--corpus", *corpus, "--generate", folder}} {
		if out, err := exec.Command(command[0], command[1:]...).CombinedOutput(); err != nil {
			return fmt.Errorf("%s: %w\n%s", command[0], err, out)
		}
	}
	if err := os.Chdir(folder); err != nil {
		return err
	}
	if _, err := measure(`./fsmfig minimization.fsm -f svg,tex`); err != nil { // also fills the cache of compiled code
		return err
	}
	fmt.Println("| work | fsmfig | beside | which took | time ratio | memory ratio |\n|---|---|---|---|---|---|")
	for _, r := range rows() {
		if pattern.MatchString(r.name) {
			if err := r.print(); err != nil {
				return fmt.Errorf("%s: %w", r.name, err)
			}
		}
	}
	return nil
}
