package graphviz

import (
	// The library must find a safe cache when it initializes.
	_ "fsmfig/render/internal/gvcache/restore"
)
