package cli_test

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fsmfig/internal/app/cli"
)

func runProgram() {
	os.Exit(cli.Main(os.Args[1:]))
}

// The test binary is also the program, under these names on the PATH.
func TestMain(m *testing.M) {
	// These tests often wait for other processes, so more of them run at once than there are cores.
	if err := flag.Set("test.parallel", strconv.Itoa(2*runtime.GOMAXPROCS(0))); err != nil {
		panic(err)
	}
	testscript.Main(m, map[string]func(){
		"fsmfig": runProgram,
		"fsmfig-without-settling": func() {
			cli.NeverSettle()
			runProgram()
		},
	})
}

func exitStatus(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	if err != nil {
		return -1
	}
	return 0
}

// wantStatus is the command `status N ARGS…`, which runs fsmfig and wants that exit status.
func wantStatus(ts *testscript.TestScript, _ bool, args []string) {
	status := exitStatus(ts.Exec("fsmfig", args[1:]...))
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d", status)
	}
}

func TestScripts(t *testing.T) {
	t.Parallel()
	testscript.Run(t, testscript.Params{
		Dir:  "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": wantStatus},
	})
}
