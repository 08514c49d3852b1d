package render

import (
	"fmt"
	"math"

	"fsmfig/internal/option"
	"fsmfig/render/internal/scene"
)

// smallestType is the least size in points that print keeps legible.
const smallestType = 6

// scaleToWidth scales a scene if a width was given, and returns any warning.
func scaleToWidth(s *scene.Scene, width option.Length) []string {
	if width.Points == 0 {
		return nil
	}
	s.Scale = width.Points / s.Size.X
	size := s.Scale * scene.FontSize
	if size >= smallestType {
		return nil
	}
	const advice = "put fewer panels in a row, or use direction=down"
	return []string{fmt.Sprintf("at width=%s the type is %.1f pt, under the %d pt that is legible; %s",
		width.Text, math.Floor(10*size)/10, smallestType, advice)}
}
