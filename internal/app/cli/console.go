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

// console is standard error, with a line of progress where that is a terminal.
type console struct {
	terminal bool
	states   atomic.Int64

	mu    sync.Mutex
	shown int // the width of the progress line
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

func newConsole() *console { return &console{terminal: isTerminal(os.Stderr)} }

func (c *console) count(states int) { c.states.Store(int64(states)) }

// replace puts text in place of the progress line.
func (c *console) replace(text string, isProgress bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	wipe := ""
	if c.shown > 0 {
		wipe = "\r" + strings.Repeat(" ", c.shown) + "\r"
	}
	if c.shown = 0; isProgress {
		c.shown = len(text)
	}
	_, _ = os.Stderr.WriteString(wipe + text) // there is nowhere left to report to
}

func (c *console) say(message string) { c.replace(message+"\n", false) }

func (c *console) clear() {
	if c.terminal {
		c.replace("", false)
	}
}

// busy shows progress from a second on, until its result is called.
func (c *console) busy() (stop func()) {
	if !c.terminal {
		return func() {}
	}
	c.count(0)
	quit, began := make(chan struct{}), time.Now()
	var group sync.WaitGroup
	group.Go(func() {
		for wait := time.Second; ; wait = 200 * time.Millisecond {
			select {
			case <-quit:
				return
			case <-time.After(wait):
			}
			states := ""
			if n := c.states.Load(); n > 0 {
				states = fmt.Sprintf(", %d states", n)
			}
			c.replace(fmt.Sprintf("working: %.0f s%s (Ctrl-C stops)", time.Since(began).Seconds(), states), true)
		}
	})
	return func() {
		close(quit)
		group.Wait()
		c.clear()
	}
}
