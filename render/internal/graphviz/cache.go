package graphviz

// The library must find a safe cache when it initializes.
import _ "fsmfig/render/internal/gvcache/restore"
