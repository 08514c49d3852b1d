package cli_test

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fsmfig/internal/app/cli"
)

// The test binary is also the program, under the name fsmfig on the PATH.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"fsmfig": func() { os.Exit(cli.Main(os.Args[1:])) }})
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

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: map[string]func(*testscript.TestScript, bool, []string){
		// status N ARGS… runs fsmfig, and wants that exit status.
		"status": func(ts *testscript.TestScript, _ bool, args []string) {
			if got := strconv.Itoa(exitStatus(ts.Exec("fsmfig", args[1:]...))); got != args[0] {
				ts.Fatalf("exit status %s", got)
			}
		},
	}})
}
