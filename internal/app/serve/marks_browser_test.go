package serve

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

const shapes = `nfa N {
  start box; final bare
  box -> dot -> bare -> split -> gap -> more -> last : a
  state box [shape=box, note="first", style=wavy]
  state dot [shape=dot]
  state bare [shape=none]
  state split [output=1, exit="out"]
  state gap, more [elide=true]
  group box, dot
  note "A remark"
}
figure [text=font] { N }
`

func TestEveryShapeCanBePointedAtAndDragged(t *testing.T) {
	t.Parallel()
	b := open(t, serving(t, shapes).URL())
	b.await(`$('[data-name="last"]')`)
	if evaluate[bool](b, `Boolean($('#figures text'))`) {
		t.Error("the preview has text elements, whose fonts its policy blocks")
	}
	// From the right, so that each state has room to move to.
	for _, name := range []string{"last", "gap", "split", "bare", "dot", "box"} {
		state := fmt.Sprintf(`[data-name="%s"]`, name)
		outline := state + " > path"
		x, y := b.centre(outline)
		b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
		b.await(fmt.Sprintf(`$('.lit')?.dataset.name == %q`, name))
		b.shoot("shape-" + name)

		across := fmt.Sprintf(`pointOf($('%s').dataset.at).x`, state)
		before := evaluate[float64](b, across)
		halfStep := evaluate[float64](b, fmt.Sprintf(
			`(layer => layer.getScreenCTM().a * pointOf(layer.dataset.step).x / 2)($('%s').parentNode)`, state))
		b.drag(outline, halfStep)
		b.await(fmt.Sprintf(`%s > %v && !$('%s').hasAttribute('transform') && !$('.mistake')`, across, before, state))
	}
}
