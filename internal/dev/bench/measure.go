//go:build unix

package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// slowSeconds is the time past which a command runs only once, as its noise is then small.
const slowSeconds = 5

// row compares one shell command of ours with those of peers.
type row struct {
	name  string
	ours  string
	peers []peer
	// agree asks that all print the same, so that they did the same work.
	agree bool
}

type peer struct {
	name string
	// program must be installed for the command to work.
	program string
	command string
}

type result struct {
	seconds   float64
	megabytes float64
	output    string
}

func (r result) String() string {
	return fmt.Sprintf("%.2f s, %.0f MB", r.seconds, r.megabytes)
}

// measure takes the wall time of a command, and the peak memory of its largest process.
func measure(command string) (result, error) {
	var out, messages bytes.Buffer
	shell := exec.Command("sh", "-ec", command)
	shell.Stdout = &out
	shell.Stderr = &messages
	began := time.Now()
	if err := shell.Run(); err != nil {
		return result{}, fmt.Errorf("%s: %w\n%s", command, err, &messages)
	}
	return result{
		seconds:   time.Since(began).Seconds(),
		megabytes: peakMegabytes(shell.ProcessState),
		output:    strings.Join(strings.Fields(out.String()), " "),
	}, nil
}

func peakMegabytes(process *os.ProcessState) float64 {
	usage, ok := process.SysUsage().(*syscall.Rusage)
	if !ok {
		return 0
	}
	// macOS counts bytes, and the others kilobytes.
	if runtime.GOOS == "darwin" {
		return float64(usage.Maxrss) / (1 << 20)
	}
	return float64(usage.Maxrss) / (1 << 10)
}

// medians measures each command several times. They take turns, so that a busy machine slows them alike.
func medians(commands []string) ([]result, error) {
	runs := make([][]result, len(commands))
	for round := range max(1, *rounds) {
		for i, command := range commands {
			if round > 0 && runs[i][0].seconds >= slowSeconds {
				continue
			}
			one, err := measure(command)
			if err != nil {
				return nil, err
			}
			runs[i] = append(runs[i], one)
		}
	}
	var middle []result
	for _, results := range runs {
		slices.SortFunc(results, func(a, b result) int { return cmp.Compare(a.seconds, b.seconds) })
		middle = append(middle, results[len(results)/2])
	}
	return middle, nil
}

func (r row) print() error {
	commands := []string{r.ours}
	for _, p := range r.peers {
		if _, err := exec.LookPath(p.program); err != nil {
			return fmt.Errorf("install %s: %w", p.name, err)
		}
		commands = append(commands, p.command)
	}
	results, err := medians(commands)
	if err != nil {
		return err
	}
	ours := results[0]
	for i, p := range r.peers {
		theirs := results[i+1]
		if r.agree && theirs.output != ours.output {
			return fmt.Errorf("fsmfig printed %q and %s printed %q", ours.output, p.name, theirs.output)
		}
		timeRatio := ours.seconds / theirs.seconds
		memoryRatio := ours.megabytes / theirs.megabytes
		fmt.Printf("| %s | %v | %s | %v | %.2f | %.2f |\n", r.name, ours, p.name, theirs, timeRatio, memoryRatio)
	}
	return nil
}
