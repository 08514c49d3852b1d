package typeset

// Wrap breaks t after commas and at spaces, into lines of about equal length
// that are at most width wide where that is possible. The first line carries
// the plain spelling of the whole.
func (s *Setter) Wrap(size, width float64, t Text) []Text {
	var ends []int
	var widths []float64
	total := 0.0
	for start, i := 0, 0; i < len(t.atoms); i++ {
		if a := t.atoms[i]; i == len(t.atoms)-1 || a.char == ' ' && a.style == prose || a.char == ',' && a.style == formula {
			w := s.row(t.atoms[start:i+1], size, false).Width
			if a.char == ',' {
				w += size / 6
			}
			ends, widths, total, start = append(ends, i+1), append(widths, w), total+w, i+1
		}
	}
	if total <= width {
		return []Text{t}
	}
	breaks := func(width float64) (after []int) {
		filled := 0.0
		for i, w := range widths {
			if filled += w; filled > width && filled > w {
				after, filled = append(after, ends[i-1]), w
			}
		}
		return append(after, len(t.atoms))
	}
	after := breaks(width)
	for range 12 {
		narrower := breaks(width * 0.94)
		if len(narrower) > len(after) {
			break
		}
		after, width = narrower, width*0.94
	}
	var lines []Text
	start := 0
	for _, end := range after {
		line := t.atoms[start:end:end]
		if last := len(line) - 1; line[last].char == ' ' {
			line = line[:last]
		}
		lines, start = append(lines, Text{atoms: line}), end
	}
	lines[0].plain, lines[0].problems = t.plain, t.problems
	return lines
}
