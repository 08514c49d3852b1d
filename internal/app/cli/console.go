package cli

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/term"
)

const (
	// progressDelay keeps quick work from flashing a line of progress.
	progressDelay    = time.Second
	progressInterval = 200 * time.Millisecond
)

// console is standard error, with a line of progress where that is a terminal.
type console struct {
	terminal bool
	states   atomic.Int64

	mu            sync.Mutex
	progressWidth int // 0 if no progress is shown
}

func isTerminal(f *os.File) bool {
	return term.IsTerminal(int(f.Fd()))
}

func newConsole() *console {
	return &console{terminal: isTerminal(os.Stderr)}
}

// count notes how many states the running construction has.
func (c *console) count(states int) {
	c.states.Store(int64(states))
}

// replace wipes the line of progress, and prints a message and then a new line of progress. Each may be empty.
func (c *console) replace(message, progress string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	wipe := ""
	if c.progressWidth > 0 {
		wipe = "\r" + strings.Repeat(" ", c.progressWidth) + "\r"
	}
	c.progressWidth = len(progress)
	_, _ = os.Stderr.WriteString(wipe + message + progress) // there is nowhere left to report to
}

func (c *console) say(message string) {
	c.replace(message+"\n", "")
}

func (c *console) clear() {
	if c.terminal {
		c.replace("", "")
	}
}

// busy shows progress until stop is called.
func (c *console) busy() (stop func()) {
	if !c.terminal {
		return func() {}
	}
	c.count(0)
	quit := make(chan struct{})
	var group sync.WaitGroup
	group.Go(func() { c.showProgress(quit) })
	return func() {
		close(quit)
		group.Wait()
		c.clear()
	}
}

func (c *console) showProgress(quit <-chan struct{}) {
	began := time.Now()
	for wait := progressDelay; ; wait = progressInterval {
		select {
		case <-quit:
			return
		case <-time.After(wait):
		}
		states := ""
		if n := c.states.Load(); n > 0 {
			states = fmt.Sprintf(", %d states", n)
		}
		c.replace("", fmt.Sprintf("working: %.0f s%s (Ctrl-C stops)", time.Since(began).Seconds(), states))
	}
}
