// Package cli is the command line.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"sync"
	"syscall"
	"time"

	"fsmfig/dsl"
	"fsmfig/fsm"
)

// The exit statuses.
const (
	done        = 0
	faultyInput = 1
	wrongCall   = 2
	interrupted = 130
)

// usageError is a wrong call.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// errReported stands for faults that have been printed already.
var errReported = errors.New("reported")

// app is one run of the program.
type app struct {
	flags
	console *console
	// writing is held while files are written, so that an interrupt leaves none half done.
	writing sync.Mutex
}

// Main runs the program, and returns its exit status.
func Main(args []string) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	a := &app{console: newConsole()}
	finished := make(chan error, 1)
	go func() { finished <- shielded(func() error { return a.run(ctx, args) }) }()
	select {
	case err := <-finished:
		return a.status(err)
	case <-ctx.Done():
	}
	// Reading a terminal and Graphviz cannot be cancelled, so the wait is short.
	select {
	case err := <-finished:
		return a.status(err)
	case <-time.After(500 * time.Millisecond):
		a.writing.Lock()
		return a.status(ctx.Err())
	}
}

// shielded turns a fault of ours into an error, so that other files and a watch go on.
func shielded(work func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error: %v; please report it, with the input", fault)
		}
	}()
	return work()
}

func (a *app) run(ctx context.Context, args []string) error {
	c, operands, err := a.parse(args)
	switch {
	case err != nil:
		return err
	case a.help:
		return a.print([]byte(c.help()))
	case a.version:
		return a.print([]byte("fsmfig " + version() + "\n"))
	}
	limits := fsm.Limits{MaxStates: a.maxStates, MaxMemory: int64(a.maxMemory) << 20, Progress: a.console.count}
	if os.Getenv("GOMEMLIMIT") == "" {
		// Garbage is collected sooner as the budget nears, in place of doubling the heap.
		debug.SetMemoryLimit(max(3*limits.MaxMemory, 1<<30))
	}
	return c.run(a, fsm.WithLimits(ctx, limits), operands)
}

func (a *app) status(err error) int {
	switch _, isUsage := errors.AsType[usageError](err); {
	case err == nil:
		return done
	case errors.Is(err, context.Canceled):
		a.console.say("fsmfig: interrupted")
		return interrupted
	case isUsage:
		a.console.say(fmt.Sprintf("fsmfig: %v\nRun `fsmfig --help` for the commands and flags.", err))
		return wrongCall
	}
	a.report(err)
	return faultyInput
}

// report prints an error that does not stop the run.
func (a *app) report(err error) {
	_, isPlaced := errors.AsType[dsl.Diagnostics](err)
	switch {
	case err == nil, errors.Is(err, errReported), errors.Is(err, context.Canceled):
	case isPlaced:
		a.console.say(err.Error())
	default:
		a.console.say("fsmfig: " + err.Error())
	}
}

func (a *app) warn(warnings dsl.Diagnostics) {
	if len(warnings) > 0 {
		a.console.say(warnings.Error())
	}
}

func (a *app) print(data []byte) error {
	a.console.clear()
	if _, err := os.Stdout.Write(data); err != nil {
		return fmt.Errorf("cannot write to standard output: %w", err)
	}
	return nil
}

// each does the work for every operand, whatever befalls the others.
func (a *app) each(ctx context.Context, operands []string, work func(i int) error) error {
	var failure error
	for i := range operands {
		err := work(i)
		if _, isUsage := errors.AsType[usageError](err); isUsage {
			return err
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			a.report(err)
			failure = errReported
		}
	}
	return failure
}

// release is set by the release script.
var release string

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && release == "" && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	if release == "" {
		return "0.1.0-dev"
	}
	return release
}
