//go:build unix

package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// row compares one shell command of ours with those of peers.
type row struct {
	name, ours string
	peers      []peer
	// agree asks that all print the same, so that they did the same work.
	agree bool
}

type peer struct{ name, program, command string }

type result struct {
	seconds, megabytes float64
	output             string
}

func (r result) String() string { return fmt.Sprintf("%.2f s, %.0f MB", r.seconds, r.megabytes) }

// measure takes the wall time of a command, and the peak memory of its largest process.
func measure(command string) (result, error) {
	var out, messages bytes.Buffer
	shell := exec.Command("sh", "-ec", command)
	shell.Stdout, shell.Stderr = &out, &messages
	began := time.Now()
	if err := shell.Run(); err != nil {
		return result{}, fmt.Errorf("%s: %w\n%s", command, err, &messages)
	}
	r := result{seconds: time.Since(began).Seconds(), output: strings.Join(strings.Fields(out.String()), " ")}
	if usage, ok := shell.ProcessState.SysUsage().(*syscall.Rusage); ok {
		if r.megabytes = float64(usage.Maxrss) / 1024; runtime.GOOS == "darwin" {
			r.megabytes /= 1024
		}
	}
	return r, nil
}

func (r row) print() error {
	commands := []string{r.ours}
	for _, p := range r.peers {
		if _, err := exec.LookPath(p.program); err != nil {
			return fmt.Errorf("install %s: %w", p.name, err)
		}
		commands = append(commands, p.command)
	}
	// The programs take turns, so that a busy machine slows them alike.
	runs := make([][]result, len(commands))
	for round := range max(1, *rounds) {
		for i, command := range commands {
			if round == 0 || runs[i][0].seconds < 5 {
				one, err := measure(command)
				if err != nil {
					return err
				}
				runs[i] = append(runs[i], one)
			}
		}
	}
	median := func(results []result) result {
		slices.SortFunc(results, func(a, b result) int { return cmp.Compare(a.seconds, b.seconds) })
		return results[len(results)/2]
	}
	ours := median(runs[0])
	for i, p := range r.peers {
		theirs := median(runs[i+1])
		if r.agree && theirs.output != ours.output {
			return fmt.Errorf("fsmfig printed %q and %s printed %q", ours.output, p.name, theirs.output)
		}
		fmt.Printf("| %s | %v | %s | %v | %.2f | %.2f |\n", r.name, ours, p.name, theirs, ours.seconds/theirs.seconds, ours.megabytes/theirs.megabytes)
	}
	return nil
}
