// Package restore ends the work of package gvcache as soon as go-graphviz has
// compiled its code. Import it wherever that library is imported.
package restore

import (
	// The smallest package that waits for the library's runtime, and for nothing else.
	_ "github.com/goccy/go-graphviz/cdt"

	"fsmfig/render/internal/gvcache"
)

func init() {
	gvcache.Release()
}
