// Package late stands for a program's package that is ready only after go-graphviz's runtime.
package late

import (
	"os"

	_ "golang.org/x/image/font"
)

// TempDir is the temporary folder while this package initializes.
var TempDir = os.TempDir()
