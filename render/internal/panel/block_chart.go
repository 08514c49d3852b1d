package panel

import (
	"math"
	"slices"
	"strings"

	"fsmfig/render/internal/body"
	"fsmfig/render/internal/geom"
	"fsmfig/render/internal/phrase"
	"fsmfig/render/internal/scene"
	"fsmfig/render/internal/theme"
	"fsmfig/render/internal/typeset"
)

// blockChart is a table of ever finer partitions. Each row has a head, its
// blocks in coloured boxes, and notes, and appears in a frame of its own. Where
// there is room, a block lies exactly over the parts that it splits into.
type blockChart struct {
	heads [3]typeset.Text
	rows  []blockRow
}

type blockRow struct {
	head   typeset.Text
	blocks []chartBlock
	notes  []typeset.Text // at least one
}

type chartBlock struct {
	text typeset.Text
	look scene.Look
	// span counts the blocks of the last row that it holds.
	span int
}

// Sizes of a block chart, in points.
const (
	widestChart    = 480
	widestNote     = 170
	chartPad       = 7 // beside the text of a column
	chartLine      = 15
	chartRowPad    = 3.5
	blockPad       = 4
	blockGap       = 4
	chartBaseline  = 10.4 // under the top of a line
	chartLeading   = typeset.Leading * scene.FontSize
	narrowestChart = 60 // of the column of blocks
)

// chartSetter sets a block chart from the top down.
type chartSetter struct {
	style body.Style
	// left is where the blocks begin, and width is their room.
	left, width float64
	// lefts has, if the blocks line up, the left edge of each block of the last row, and of one after it.
	lefts []float64
	// noteWidth is that of the column of notes. With none, they go under the blocks, after its head.
	noteWidth float64
	noteHead  typeset.Text

	y                     float64
	boxes, given, answers scene.Layer
}

// addTo adds the chart to an empty body.
func (c blockChart) addTo(b *body.Body, style body.Style) {
	s := c.plan(style)
	s.addHeads(c.heads)
	b.Cells = [][]string{{c.heads[0].String(), c.heads[1].String(), c.heads[2].String()}}
	for frame, row := range c.rows {
		s.addRow(row, style.From(frame))
		b.Cells = append(b.Cells, row.cells(style.Exercise))
	}
	s.addDivider(s.left - chartPad)
	if s.noteWidth > 0 {
		s.addDivider(s.left + s.width + chartPad)
	}
	b.Add(&s.boxes, body.Answer)
	b.Add(&s.given, body.Given)
	b.Add(&s.answers, body.Answer)
	b.CenterAxis()
}

// plan gives up the column of notes before it gives up lining the blocks up.
func (c blockChart) plan(style body.Style) *chartSetter {
	width := func(t typeset.Text) float64 { return style.Setter.Set(scene.FontSize, t).Width }
	const headRoom = 3 * chartPad // a pad on each side, and one before the blocks
	s := &chartSetter{style: style, left: width(c.heads[0]) + headRoom, noteWidth: width(c.heads[2])}
	s.noteHead = c.heads[2]
	s.lefts = []float64{0}
	last := c.rows[len(c.rows)-1].blocks
	least := (width(c.heads[1]) + blockGap) / float64(len(last))
	for i, block := range last {
		s.lefts = append(s.lefts, s.lefts[i]+math.Ceil(max(least, width(block.text)+2*blockPad+blockGap)))
	}
	s.width = s.lefts[len(last)] - blockGap
	for _, row := range c.rows {
		for _, note := range row.notes {
			s.noteWidth = max(s.noteWidth, style.Paragraph(note, scene.FontSize, widestNote, geom.Point{}).Width)
		}
	}
	room := style.Within(widestChart)
	if s.right() <= room {
		return s
	}
	blocksRoom := max(narrowestChart, room-s.left-chartPad)
	if s.width > blocksRoom {
		s.lefts = nil
	}
	s.width = min(max(s.width, s.noteWidth), blocksRoom)
	s.noteWidth = 0
	return s
}

func (s *chartSetter) noteLeft() float64 { return s.left + s.width + 2*chartPad }

func (s *chartSetter) right() float64 {
	if s.noteWidth == 0 {
		return s.left + s.width + chartPad
	}
	return s.noteLeft() + s.noteWidth + chartPad
}

func (s *chartSetter) headMiddle() float64 { return (s.left - chartPad) / 2 }

func (s *chartSetter) addHeads(heads [3]typeset.Text) {
	add := func(head typeset.Text, x float64, align scene.Align) {
		s.given.Texts = append(s.given.Texts, s.style.Text(head, geom.Pt(x, chartBaseline), align))
	}
	add(heads[0], s.headMiddle(), scene.Center)
	add(heads[1], s.left, scene.Left)
	if s.noteWidth > 0 {
		add(heads[2], s.noteLeft(), scene.Left)
	}
	s.y = chartLine + chartRowPad/2
	s.addRule(s.style.Theme.Line())
}

func (s *chartSetter) addRule(look scene.Look) {
	s.given.Shapes = append(s.given.Shapes, body.Stroke(look, geom.Pt(0, s.y), geom.Pt(s.right(), s.y)))
}

func (s *chartSetter) addDivider(x float64) {
	s.given.Shapes = append(s.given.Shapes, body.Stroke(s.style.Theme.Line(), geom.Pt(x, 0), geom.Pt(x, s.y)))
}

func (s *chartSetter) addRow(row blockRow, when scene.Frames) {
	top := s.y + chartRowPad
	head := s.style.Text(row.head, geom.Pt(s.headMiddle(), top+chartBaseline), scene.Center)
	s.given.Texts = append(s.given.Texts, head)
	bottom := s.addBlocks(row.blocks, top, when)
	if s.noteWidth > 0 {
		bottom = max(bottom, s.addNotes(row.notes, geom.Pt(s.noteLeft(), top), widestNote, when))
	} else {
		notes := slices.Clone(row.notes)
		notes[0] = s.style.Words.Say(phrase.Headed, s.noteHead, notes[0])
		bottom = s.addNotes(notes, geom.Pt(s.left, bottom+chartRowPad/2), s.width, when)
	}
	s.y = bottom + chartRowPad
	s.addRule(s.style.Theme.Rule())
}

// addBlocks sets the blocks of a row from a height, and returns where they end.
func (s *chartSetter) addBlocks(blocks []chartBlock, top float64, when scene.Frames) (bottom float64) {
	at := geom.Pt(0, top)
	column := 0
	for _, block := range blocks {
		text := s.style.Paragraph(block.text, scene.FontSize, s.width-2*blockPad, geom.Point{})
		width := text.Width + 2*blockPad
		if s.lefts != nil {
			column += block.span
			width = s.lefts[column] - blockGap - at.X
		} else if at.X > 0 && at.X+width > s.width {
			at = geom.Pt(0, bottom+blockGap)
		}
		box := geom.Box(s.left+at.X, at.Y, width, chartLine+float64(text.Lines()-1)*chartLeading)
		addShape(&s.boxes, body.Rectangle(s.boxLook(block.look), box), when)
		text.At = geom.Pt(box.Center().X, at.Y+chartBaseline)
		addText(&s.answers, text, when)
		bottom = max(bottom, box.Max.Y)
		at.X += width + blockGap
	}
	return bottom
}

// boxLook keeps a state's outline only where it says something: as a pattern, or for want of a tint.
func (s *chartSetter) boxLook(state scene.Look) scene.Look {
	look := scene.Look{Fill: state.Fill, Dash: state.Dash}
	if state.Dash != scene.Solid || state.Fill == s.style.Theme.Paper {
		look.Line = s.style.Theme.Muted
		look.Width = theme.RuleWidth
	}
	return look
}

// addNotes sets notes one under another from a corner, and returns where they end.
func (s *chartSetter) addNotes(notes []typeset.Text, at geom.Point, width float64, when scene.Frames) float64 {
	for _, note := range notes {
		text := s.style.Paragraph(note, scene.FontSize, width, geom.Pt(at.X, at.Y+chartBaseline))
		text.Align = scene.Left
		addText(&s.answers, text, when)
		at.Y += chartLine + float64(text.Lines()-1)*chartLeading
	}
	return at.Y
}

// cells returns the row as plain text. A blank one has only its head.
func (r blockRow) cells(blank bool) []string {
	if blank {
		return []string{r.head.String(), "", ""}
	}
	var blocks, notes []string
	for _, block := range r.blocks {
		blocks = append(blocks, block.text.String())
	}
	for _, note := range r.notes {
		notes = append(notes, note.String())
	}
	return []string{r.head.String(), strings.Join(blocks, " "), strings.Join(notes, "; ")}
}
