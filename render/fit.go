package render

import (
	"context"
	"math"
	"slices"

	"fsmfig/render/internal/page"
	"fsmfig/render/internal/panel"
)

// This file finds the arrangement of a figure that keeps its type largest within fit=.

// candidate is one way to arrange the figure.
type candidate struct {
	panels      []panel.Built
	arrangement *page.Arrangement
	// scale is the largest at which it fits, up to that of size=.
	scale float64
}

// fitter tries arrangements, and keeps the best.
type fitter struct {
	job *job
	// natural has the panels as they are with all the room they want.
	natural []panel.Built
	// full is the scale at which the type has the size asked for.
	full float64
	best candidate
	// sparing keeps large diagrams as they are, as each further layout of one takes about a second.
	sparing bool
}

// fit returns the figure as written if it fits. Otherwise it wraps the rows
// and narrows the panels, and shrinks only what is then still too large.
func (j *job) fit(ctx context.Context) (candidate, error) {
	f := fitter{job: j, full: fullScale(j.options.Figure)}
	natural, err := f.panelsWithin(ctx, 0)
	if err != nil {
		return candidate{}, err
	}
	f.natural = natural
	f.best = f.arrange(natural, 0, page.Columns)
	if f.best.scale == f.full {
		return f.best, nil
	}
	width := math.Floor(j.options.Figure.Fit.Width/f.full) - page.Margins
	narrowest, err := f.narrowest(ctx, max(1, width))
	if err != nil || j.options.Figure.Fit.Height == 0 {
		return f.best, err
	}
	err = f.flatten(ctx, narrowest)
	return f.best, err
}

// flatten tries longer lines in smaller type, which may save more height than they cost.
// It also tries narrow panels, of which a line holds more.
func (f *fitter) flatten(ctx context.Context, narrowest float64) error {
	if f.best.scale == f.full {
		return nil
	}
	f.sparing = true
	for _, room := range f.longerLines(narrowest) {
		panels, err := f.panelsWithin(ctx, room)
		if err != nil {
			return err
		}
		f.considerWrappings(panels, room)
	}
	unfolded := f.best
	for _, share := range []float64{0.55, 0.4} {
		if f.best.scale == f.full {
			break
		}
		panels, err := f.panelsWithin(ctx, math.Ceil(share*narrowest))
		if err != nil {
			return err
		}
		for _, room := range f.longerLines(narrowest) {
			f.considerWrappings(panels, room)
		}
	}
	// Narrow diagrams read worse, so they must make the type legible, or much larger.
	const worthFolding = 1.25
	becameLegible := unfolded.scale < legibleScale && f.best.scale >= legibleScale
	if !becameLegible && f.best.scale < worthFolding*unfolded.scale {
		f.best = unfolded
	}
	return nil
}

// longerLines returns ever larger rooms, up to one in which a full line would have smaller type than the best.
func (f *fitter) longerLines(room float64) []float64 {
	const growth, most = 1.13, 10
	rooms := []float64{room}
	for len(rooms) < most && f.best.scale*room < f.job.options.Figure.Fit.Width {
		room = math.Ceil(room * growth)
		rooms = append(rooms, room)
	}
	return rooms
}

func (f *fitter) considerWrappings(panels []panel.Built, room float64) {
	for _, wrapping := range []page.Wrapping{page.Columns, page.RunOn, page.Filled} {
		f.consider(f.arrange(panels, room, wrapping))
	}
}

// narrowest tries the least room, from a width on, that every panel can be made to fit. It returns that room.
func (f *fitter) narrowest(ctx context.Context, width float64) (float64, error) {
	panels, err := f.panelsWithin(ctx, width)
	if err != nil {
		return 0, err
	}
	tight := f.arrange(panels, width, page.Columns)
	needed := tight.arrangement.Size.X - page.Margins
	if needed > width {
		// The type must shrink for the widest panel's sake, which gives the others more room.
		width = needed
		roomier, err := f.panelsWithin(ctx, width)
		if err != nil {
			return 0, err
		}
		f.consider(f.arrange(roomier, width, page.Columns))
	}
	f.consider(tight)
	return width, nil
}

// consider keeps the earlier candidate, which is nearer to what the author
// wrote, unless the type of the later is noticeably larger, or meets a mark that the earlier misses.
func (f *fitter) consider(c candidate) {
	const noticeable = 1.03
	meets := func(mark float64) bool { return c.scale >= mark && f.best.scale < mark }
	if c.scale > noticeable*f.best.scale || meets(f.full) || meets(legibleScale) {
		f.best = c
	}
}

// panelsWithin builds each panel for a room, unless its natural form fits that.
func (f *fitter) panelsWithin(ctx context.Context, room float64) ([]panel.Built, error) {
	var panels []panel.Built
	for i, s := range f.job.slots {
		if f.natural != nil && f.keeps(f.natural[i], room) {
			panels = append(panels, f.natural[i])
			continue
		}
		built, err := f.job.builder.Build(ctx, i, room)
		if err != nil {
			return nil, s.fail(err)
		}
		panels = append(panels, built)
	}
	return panels, nil
}

func (f *fitter) keeps(natural panel.Built, room float64) bool {
	const mostNodes = 20
	isLarge := func(d panel.Drawing) bool { return len(d.Diagram.Nodes) > mostNodes }
	return natural.Body.Box.Size().X <= room || f.sparing && slices.ContainsFunc(natural.Drawings, isLarge)
}

func (f *fitter) arrange(panels []panel.Built, room float64, wrapping page.Wrapping) candidate {
	style := f.job.style
	style.Room = room
	c := candidate{panels: panels, arrangement: page.Arrange(style, f.job.page(panels), wrapping), scale: f.full}
	limit := f.job.options.Figure.Fit
	if limit.Width > 0 {
		c.scale = min(c.scale, limit.Width/c.arrangement.Size.X)
	}
	if limit.Height > 0 {
		c.scale = min(c.scale, limit.Height/c.arrangement.Size.Y)
	}
	return c
}
