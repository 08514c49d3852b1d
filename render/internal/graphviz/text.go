package graphviz

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fsmfig/render/internal/geom"
)

// This file writes Graphviz's input, and reads its "plain" output.

const (
	pointsPerInch = 72

	// start=1 seeds the engines that draw random numbers.
	settings = `rankdir=LR;nodesep=0.35;ranksep=0.35;splines=false;overlap=true;start=1;` +
		`node[fixedsize=true,label=" "];edge[arrowhead=none];`

	// A label is a row of x's, each of which Graphviz takes to be about xWidth points wide.
	xWidth      = 7
	widestLabel = 700
)

func (g Graph) source(engine Engine) string {
	var out strings.Builder
	out.WriteString("digraph{" + settings + "\n")
	var first []int
	for i, n := range g.Nodes {
		fmt.Fprintf(&out, "%d[width=%.2f,height=%.2f];", i, n.Size.X/pointsPerInch, n.Size.Y/pointsPerInch)
		if n.First {
			first = append(first, i)
		}
	}
	for _, e := range g.Edges {
		fmt.Fprintf(&out, "\n%d->%d", e.From, e.To)
		if e.Straight {
			out.WriteString("[weight=8]")
		}
		if e.Label.X > 0 {
			letters := 1 + int(min(e.Label.X, widestLabel))/xWidth
			fmt.Fprintf(&out, `[label="%s"]`, strings.Repeat("x", letters))
		}
	}
	if engine == Dot && len(first) == 1 {
		fmt.Fprintf(&out, "{rank=min;%d}", first[0])
	}
	return out.String() + "}"
}

// parsePlain returns the centres of the nodes.
func parsePlain(plain string, nodes int) ([]geom.Point, error) {
	centers := make([]geom.Point, nodes)
	placed := 0
	unwrapped := strings.ReplaceAll(plain, "\\\n", "")
	for line := range strings.Lines(unwrapped) {
		node, center, ok := parseNode(line)
		if ok && node >= 0 && node < nodes {
			centers[node] = center
			placed++
		}
	}
	if placed != nodes {
		return nil, fmt.Errorf("only %d of %d states came back from Graphviz", placed, nodes)
	}
	return centers, nil
}

// parseNode reads a line that begins "node NUMBER X Y", in inches with y upward.
func parseNode(line string) (node int, center geom.Point, ok bool) {
	words := strings.Fields(line)
	if len(words) < 4 || words[0] != "node" {
		return 0, geom.Point{}, false
	}
	node, err := strconv.Atoi(words[1])
	x, hasX := parseFinite(words[2])
	y, hasY := parseFinite(words[3])
	return node, geom.Pt(pointsPerInch*x, -pointsPerInch*y), err == nil && hasX && hasY
}

func parseFinite(word string) (float64, bool) {
	x, err := strconv.ParseFloat(word, 64)
	return x, err == nil && !math.IsNaN(x) && !math.IsInf(x, 0)
}
