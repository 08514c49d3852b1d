package render_test

import "flag"

var samples = flag.Int("samples", 12, "how many automata of each family to draw")
