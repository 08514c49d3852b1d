// Fsmfig draws finite automata and their transformations. Run it with --help.
package main

import (
	"os"

	"fsmfig/internal/app/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:])) }
