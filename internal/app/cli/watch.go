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

	"fsmfig/internal/textfile"
)

// settle is how long a file must be quiet before a redraw, as editors save in several steps.
var settle = 20 * time.Millisecond

func (a *app) watchAndDraw(ctx context.Context, inputs []string, d destination) error {
	if slices.Contains(inputs, standardStream) || d.stream == standardStream {
		return usagef("--watch needs files, not standard input or output")
	}
	for _, input := range inputs {
		if _, err := readInput(input); err != nil {
			return err
		}
	}
	w, err := newWatchList()
	if err != nil {
		return err
	}
	a.console.say("watching; Ctrl-C stops")
	for err == nil && ctx.Err() == nil {
		err = a.drawUntilChange(ctx, inputs, d, w)
	}
	return errors.Join(err, w.watcher.Close())
}

// drawUntilChange draws once, and returns when a file has changed. A change abandons the drawing that it makes stale.
func (a *app) drawUntilChange(ctx context.Context, inputs []string, d destination, w *watchList) error {
	follow := func(path string) { a.report(w.add(path)) }
	for _, input := range inputs {
		follow(input)
	}
	drawing, abandon := context.WithCancel(ctx)
	var group sync.WaitGroup
	group.Go(func() { a.report(a.drawAll(drawing, inputs, d, follow)) })
	err := w.await(ctx)
	abandon()
	group.Wait()
	return err
}

// watchList follows files through their folders, which survives a save by renaming.
type watchList struct {
	watcher *fsnotify.Watcher

	mu    sync.Mutex
	paths map[string]bool
}

func newWatchList() (*watchList, error) {
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, fmt.Errorf("cannot watch files: %w", err)
	}
	return &watchList{watcher: watcher, paths: map[string]bool{}}, nil
}

// add follows a file, and each link on the way to it. It names folders only by
// their own paths, as the system reports a folder's changes under one name.
func (w *watchList) add(path string) error {
	resolved := textfile.Resolve(path)
	for _, link := range resolved.Links {
		_ = w.addEntry(link) // a link's folder may be closed to us, and the file is still followed
	}
	return w.addEntry(resolved.Path)
}

// addEntry follows one name in a folder. Where that folder is missing, it waits for the folder to appear.
func (w *watchList) addEntry(path string) error {
	folder := filepath.Dir(path)
	w.mu.Lock()
	w.paths[path] = true
	w.paths[folder] = true
	w.mu.Unlock()
	if _, err := os.Stat(folder); err != nil && folder != path {
		return w.addEntry(folder)
	}
	if err := w.watcher.Add(folder); err != nil {
		return fmt.Errorf("cannot watch %s: %w", path, err)
	}
	return nil
}

func (w *watchList) concerns(event fsnotify.Event) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.paths[event.Name] && event.Op != fsnotify.Chmod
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
		case event := <-w.watcher.Events:
			if w.concerns(event) {
				quiet = time.After(settle)
			}
		case err := <-w.watcher.Errors:
			if errors.Is(err, fsnotify.ErrEventOverflow) {
				return nil // a change may be among the lost events
			}
			return fmt.Errorf("cannot watch files: %w", err)
		}
	}
}
