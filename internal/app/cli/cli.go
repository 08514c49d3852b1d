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

const (
	megabyte = 1 << 20

	// interruptGrace is how long interrupted work has to stop by itself.
	// It is short, as reading a terminal and Graphviz cannot be cancelled.
	interruptGrace = 500 * time.Millisecond

	// The heap may be this many times the memory budget, as arrays grow by doubling.
	heapPerBudget = 3
	// minHeapLimit keeps a small budget from making the collector run all the time.
	minHeapLimit = 1024 * megabyte
)

// usageError is a wrong call.
type usageError struct{ error }

func usagef(format string, args ...any) error {
	return usageError{fmt.Errorf(format, args...)}
}

func isUsage(err error) bool {
	_, ok := errors.AsType[usageError](err)
	return ok
}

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
	go func() {
		finished <- shielded(func() error { return a.run(ctx, args) })
	}()
	select {
	case err := <-finished:
		return a.status(err)
	case <-ctx.Done():
	}
	select {
	case err := <-finished:
		return a.status(err)
	case <-time.After(interruptGrace):
		a.writing.Lock()
		return a.status(ctx.Err())
	}
}

// shielded turns a panic into an error, so that other files and a watch go on.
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
	limits := fsm.Limits{
		MaxStates: a.maxStates,
		MaxMemory: int64(a.maxMemory) * megabyte,
		Progress:  a.console.count,
	}
	if os.Getenv("GOMEMLIMIT") == "" {
		// Garbage is collected sooner as the budget nears, in place of doubling the heap.
		debug.SetMemoryLimit(max(heapPerBudget*limits.MaxMemory, minHeapLimit))
	}
	return c.run(a, fsm.WithLimits(ctx, limits), operands)
}

// status prints the error that ended the run, if any, and returns the exit status for it.
func (a *app) status(err error) int {
	switch {
	case err == nil:
		return done
	case errors.Is(err, context.Canceled):
		a.console.say("fsmfig: interrupted")
		return interrupted
	case isUsage(err):
		a.console.say(fmt.Sprintf("fsmfig: %v\nRun `fsmfig --help` for the commands and flags.", err))
		return wrongCall
	}
	a.report(err)
	return faultyInput
}

// report prints an error that does not stop the run.
func (a *app) report(err error) {
	if err == nil || errors.Is(err, errReported) || errors.Is(err, context.Canceled) {
		return
	}
	if _, namesItsFile := errors.AsType[dsl.Diagnostics](err); namesItsFile {
		a.console.say(err.Error())
		return
	}
	a.console.say("fsmfig: " + err.Error())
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

// each does the work for every item, and reports each failure. Only a wrong call or an interrupt stops it early.
func each[T any](ctx context.Context, a *app, items []T, work func(T) error) error {
	var failure error
	for _, item := range items {
		err := work(item)
		if isUsage(err) {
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
	if release != "" {
		return release
	}
	info, ok := debug.ReadBuildInfo()
	if ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "0.1.0-dev"
}
