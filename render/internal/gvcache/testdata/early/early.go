// Package early stands for a program's package that is ready as soon as the standard imports of gvcache are.
package early

import (
	_ "hash/crc32"
	"os"
	_ "path/filepath"
)

// TempDir is the temporary folder while this package initializes.
var TempDir = os.TempDir()
