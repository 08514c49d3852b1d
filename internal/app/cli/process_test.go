//go:build unix

package cli_test

import (
	"bufio"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"fsmfig/internal/dev/testkit"
)

// process is a command that goes on until it is interrupted.
type process struct {
	*exec.Cmd
	t     *testing.T
	lines chan string
}

func start(t *testing.T, folder, program string, args ...string) *process {
	t.Helper()
	p := &process{
		Cmd:   exec.CommandContext(t.Context(), program, args...),
		t:     t,
		lines: make(chan string, 100),
	}
	p.Dir = folder
	out := testkit.Must(p.StdoutPipe())
	p.Stderr = p.Stdout
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	go func() {
		for lines := bufio.NewScanner(out); lines.Scan(); {
			p.lines <- lines.Text()
		}
		close(p.lines)
	}()
	return p
}

// await waits for a line. Its deadline only keeps a broken test from hanging.
func (p *process) await(pattern string) {
	p.t.Helper()
	for deadline := time.After(time.Minute); ; {
		select {
		case line, open := <-p.lines:
			if !open {
				p.t.Fatalf("it ended before printing %s", pattern)
			}
			if regexp.MustCompile(pattern).MatchString(line) {
				return
			}
		case <-deadline:
			p.t.Fatalf("it never printed %s", pattern)
		}
	}
}

func (p *process) interrupt() int {
	if err := p.Process.Signal(os.Interrupt); err != nil {
		p.t.Fatal(err)
	}
	return exitStatus(p.Wait())
}

func saveByRenaming(t *testing.T, folder, name, text string) {
	t.Helper()
	if err := os.Rename(testkit.Write(t, folder, "new~", text), filepath.Join(folder, name)); err != nil {
		t.Fatal(err)
	}
}

func TestWatch(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	shows := func(text string) bool {
		return strings.Contains(testkit.Read(t, folder, "a.svg"), `aria-label="`+text)
	}
	testkit.Write(t, folder, "a.fsm", `figure { /a/ "first" }`)
	p := start(t, folder, "fsmfig", "--watch", "a.fsm")
	p.await("wrote a.svg")

	saveByRenaming(t, folder, "a.fsm", `figure { load("sub/b.csv") "second" }`)
	p.await("a.fsm:1:10: cannot load")
	if !shows("first") {
		t.Error("a mistake cost the last good figure")
	}
	testkit.Write(t, folder, "sub/b.csv", ",a\n->old,old\n")
	p.await("wrote")
	saveByRenaming(t, folder, "sub/b.csv", ",a\n->fresh,fresh\n")
	for !shows("fresh") {
		p.await("wrote")
	}

	saveByRenaming(t, folder, "a.fsm", "A = determinize(/(a|b)*a(a|b){40}/)")
	time.Sleep(100 * time.Millisecond)
	saveByRenaming(t, folder, "a.fsm", `figure { /a/ "last" }`)
	for !shows("last") {
		p.await("wrote")
	}
	if status := p.interrupt(); status != 0 {
		t.Errorf("exit status %d", status)
	}
}

func TestWatchSeesThroughLinks(t *testing.T) {
	t.Parallel()
	top := t.TempDir()
	link := func(name, target string) {
		temporary := filepath.Join(top, "link~")
		if os.Symlink(target, temporary) != nil || os.Rename(temporary, filepath.Join(top, name)) != nil {
			t.Fatalf("cannot link %s", name)
		}
	}
	testkit.Write(t, top, "deep/course/a.fsm", `A = load("../b.fsm")`)
	testkit.Write(t, top, "deep/b.fsm", `A = /"first"/`)
	testkit.Write(t, top, "other/a.fsm", `A = /"moved"/`)
	link("short", "deep/course")
	link("current", "short")
	// One watch is given a path through links, and the other runs in a folder that it reaches by one.
	watches := map[string]*process{
		"one.svg": start(t, top, "fsmfig", "--watch", "current/a.fsm", "-o", "one.svg"),
		"two.svg": start(t, filepath.Join(top, "short"), "fsmfig", "--watch", "a.fsm", "-o", top+"/two.svg"),
	}
	allShow := func(text string) {
		for name, p := range watches {
			p.await("wrote")
			for !strings.Contains(testkit.Read(t, top, name), `aria-label="`+text) {
				p.await("wrote")
			}
		}
	}
	allShow("first")
	saveByRenaming(t, top, "deep/b.fsm", `A = /"loaded"/`)
	allShow("loaded")
	testkit.Write(t, top, "deep/course/a.fsm", `A = /"edited"/`)
	allShow("edited")

	watches["two.svg"].interrupt()
	delete(watches, "two.svg")
	link("short", "other")
	allShow("moved")
	watches["one.svg"].interrupt()
}

func (p *process) megabytes() int {
	sizes := strings.Fields(testkit.Read(p.t, "", fmt.Sprintf("/proc/%d/statm", p.Process.Pid)))
	residentPages := testkit.Must(strconv.Atoi(sizes[1]))
	return residentPages * os.Getpagesize() >> 20
}

// newGraph gives another graph for each number, so that Graphviz is called anew.
func newGraph(i int) string {
	const source = "nfa A { start 0; state 0, 1, 2, 3, 4; 0 -> %d : a; %d -> %d : b; %d -> %d : s%d; 3 -> 4 : a }"
	return fmt.Sprintf(source, i%5, i/5%5, i/25%5, i/125%5, i/625, i)
}

func TestWatchKeepsItsMemoryFlat(t *testing.T) {
	if _, err := os.Stat("/proc/self/statm"); err != nil || testing.Short() {
		t.Skip("it redraws a thousand times, and reads memory from /proc")
	}
	t.Parallel()
	folder := t.TempDir()
	testkit.Write(t, folder, "a.fsm", "A = /a/")
	p := start(t, folder, "fsmfig-without-settling", "--watch", "a.fsm")
	p.await("wrote")
	var early int
	for i := range 1000 {
		saveByRenaming(t, folder, "a.fsm", newGraph(i))
		p.await("wrote")
		if i == 200 {
			early = p.megabytes()
		}
	}
	late := p.megabytes()
	t.Logf("%d MB after 200 redraws, and %d MB after 1000", early, late)
	if late > early+16 {
		t.Error("memory grows")
	}
	p.interrupt()
}

func TestInterruptStopsAConstruction(t *testing.T) {
	t.Parallel()
	p := start(t, "", "fsmfig", "eval", "--max-states", "20000000", "1", "states(determinize(/(a|b)*a(a|b){40}/))")
	p.await("^1$")
	if status := p.interrupt(); status != 130 {
		t.Errorf("exit status %d", status)
	}
}

func TestItStartsWhateverItsCacheIsLike(t *testing.T) {
	t.Parallel()
	// t.TempDir is closed to other users.
	shared := testkit.Must(os.MkdirTemp("", "fsmfig-users"))
	t.Cleanup(func() { _ = os.RemoveAll(shared) })
	program := testkit.Write(t, shared, "fsmfig", testkit.Read(t, "", testkit.Must(exec.LookPath("fsmfig"))))
	if os.Chmod(shared, 0o1777) != nil || os.Chmod(program, 0o755) != nil {
		t.Fatal("cannot share a folder")
	}
	var want []byte
	draw := func(when, home, temporary string, user *syscall.Credential) {
		command := exec.CommandContext(t.Context(), program, "-")
		command.Dir = shared
		command.Stdin = strings.NewReader("A = /(ab)*c/")
		command.SysProcAttr = &syscall.SysProcAttr{Credential: user}
		command.Env = []string{"HOME=" + home, "TMPDIR=" + temporary}
		got, err := command.CombinedOutput()
		if want == nil {
			want = got
		}
		if err != nil || !bytes.HasPrefix(got, []byte("<svg")) || !bytes.Equal(got, want) {
			t.Errorf("%s: %v\n%.400s", when, err, got)
		}
	}
	draw("without a home", os.DevNull, shared, nil)
	if os.Geteuid() == 0 {
		draw("as a second user", os.DevNull, shared, &syscall.Credential{Uid: 65534, Gid: 65534})
	}
	damaged := 0
	err := filepath.WalkDir(shared, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || path == program || strings.Contains(entry.Name(), ".") {
			return err
		}
		damaged++
		return os.Truncate(path, 1000)
	})
	if err != nil || damaged == 0 {
		t.Fatalf("%d files of the cache cut short: %v", damaged, err)
	}
	draw("with a damaged cache", os.DevNull, shared, nil)
	draw("with nowhere to write", os.DevNull, os.DevNull, nil)
}
