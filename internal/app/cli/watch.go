package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"
)

// settle is how long a file must be quiet. Editors save in several steps.
const settle = 20 * time.Millisecond

// watchList follows files through their folders, which survives a save by renaming.
type watchList struct {
	*fsnotify.Watcher
	mu    sync.Mutex
	files map[string]bool
}

func (w *watchList) add(path string) error {
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	paths := []string{path}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		paths = append(paths, target)
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, path := range paths {
		// Where its folder is missing, the folder's return is the change to wait for.
		for parent := filepath.Dir(path); ; path, parent = parent, filepath.Dir(parent) {
			w.files[path] = true
			if _, err := os.Stat(parent); err == nil || parent == path {
				break
			}
		}
		w.files[filepath.Dir(path)] = true
		if err := w.Add(filepath.Dir(path)); err != nil {
			return fmt.Errorf("cannot watch %s: %w", path, err)
		}
	}
	return nil
}

func (w *watchList) concerns(event fsnotify.Event) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.files[event.Name] && event.Op != fsnotify.Chmod
}

func (a *app) watchAndDraw(ctx context.Context, inputs []string, d destination) error {
	if slices.Contains(inputs, "-") || d.stdout {
		return usagef("--watch needs files, not standard input or output")
	}
	for _, input := range inputs {
		if _, err := readInput(input); err != nil {
			return err
		}
	}
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return fmt.Errorf("cannot watch files: %w", err)
	}
	w := &watchList{Watcher: watcher, files: map[string]bool{}}
	a.console.say("watching; Ctrl-C stops")
	for ctx.Err() == nil {
		// A change abandons the redraw that it makes stale.
		redraw, abandon := context.WithCancel(ctx)
		var group sync.WaitGroup
		for _, input := range inputs {
			a.report(w.add(input))
		}
		group.Go(func() { a.report(a.drawAll(redraw, inputs, d, func(path string) { a.report(w.add(path)) })) })
		err = w.await(ctx)
		abandon()
		if group.Wait(); err != nil {
			break
		}
	}
	return errors.Join(err, watcher.Close())
}

// await returns once a file has changed and then stayed quiet, or ctx ends.
func (w *watchList) await(ctx context.Context) error {
	var quiet <-chan time.Time
	for {
		select {
		case <-ctx.Done():
			return nil
		case <-quiet:
			return nil
		case event := <-w.Events:
			if w.concerns(event) {
				quiet = time.After(settle)
			}
		case err := <-w.Errors:
			if errors.Is(err, fsnotify.ErrEventOverflow) {
				return nil // a change may be among the lost events
			}
			return fmt.Errorf("cannot watch files: %w", err)
		}
	}
}
