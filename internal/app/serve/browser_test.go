package serve

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"fsmfig/fsm"
	"fsmfig/gallery"
	"fsmfig/internal/dev/testkit"
)

type tab struct {
	*testing.T
	ctx context.Context
}

func open(t *testing.T, url string) tab {
	t.Helper()
	program := testkit.Need(t, "chromium", "chromium-browser", "google-chrome")
	// The browser's helpers may outlive it for a moment, so t.TempDir could not remove this.
	profile := testkit.Must(os.MkdirTemp("", "fsmfig-browser"))
	ctx, stop := context.WithTimeout(context.Background(), 3*time.Minute)
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(program),
		chromedp.UserDataDir(profile),
		// The page needs no network, and the browser is given none.
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE "+loopback),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("disable-component-update", true),
	)
	ctx, quit := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() {
		closeTab()
		quit()
		stop()
		_ = os.RemoveAll(profile)
	})
	b := tab{t, ctx}
	b.do(chromedp.EmulateViewport(1400, 850), chromedp.Navigate(url))
	return b
}

func (b tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.ctx, actions...); err != nil {
		b.Fatal(err)
	}
}

func evaluate[T any](b tab, expression string) T {
	b.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](expression))
	if err != nil {
		b.Fatalf("%s: %v", expression, err)
	}
	return value
}

func (b tab) until(what string, holds func() bool) {
	b.Helper()
	for began := time.Now(); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Since(began) > 30*time.Second {
			b.Fatalf("never: %s; the status is %q", what, evaluate[string](b, "$('#status').textContent"))
		}
	}
}

func (b tab) await(condition string) {
	b.Helper()
	b.until(condition, func() bool { return evaluate[bool](b, "Boolean("+condition+")") })
}

func (b tab) centre(selector string) (x, y float64) {
	const centreOf = "(r => [r.x + r.width / 2, r.y + r.height / 2])($(%q).getBoundingClientRect())"
	at := evaluate[[2]float64](b, fmt.Sprintf(centreOf, selector))
	return at[0], at[1]
}

func (b tab) click(selector string) { b.do(chromedp.MouseClickXY(b.centre(selector))) }

// drag moves an element to the right with the mouse.
func (b tab) drag(selector string, pixels float64) {
	x, y := b.centre(selector)
	left, once := chromedp.ButtonLeft, chromedp.ClickCount(1)
	b.do(
		chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, x, y, left, once),
		chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x+pixels, y, left),
		chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, x+pixels, y, left, once),
	)
}

func (b tab) typeAtEnd(text string) {
	evaluate[bool](b, "source.focus(), source.setSelectionRange(1e9, 1e9), true")
	b.do(chromedp.KeyEvent(text))
}

// shoot keeps a screenshot in the folder that FSMFIG_SCREENSHOTS names.
func (b tab) shoot(name string) {
	if folder := os.Getenv("FSMFIG_SCREENSHOTS"); folder != "" {
		testkit.Write(b.T, folder, name+".png", testkit.Must(chromedp.Run(b.ctx, chromedp.CaptureScreenshot())))
	}
}

func TestANewTextAbandonsARunaway(t *testing.T) {
	t.Parallel()
	// Each report of progress is held up, so the construction would last for minutes.
	var reports atomic.Int64
	s := servingWith(t, "A = determinize(/(a|b)*a(a|b){90}/", fsm.Limits{Progress: func(int) {
		reports.Add(1)
		time.Sleep(20 * time.Millisecond)
	}})
	b := open(t, s.URL())
	b.await(`$('.mistake')`)
	b.typeAtEnd(")")
	b.await(`$('#status').textContent == 'Working…'`)
	evaluate[bool](b, "replaceText('A = /z/'), true")
	b.await(`$('[aria-label="z"]')`)
	b.until("the construction stops", func() bool {
		before := reports.Load()
		time.Sleep(500 * time.Millisecond)
		return before > 0 && reports.Load() == before
	})
}

func TestThePage(t *testing.T) {
	t.Parallel()
	original := gallery.Examples()[0].Source
	s := serving(t, original)
	b := open(t, s.URL())
	b.await(`$('[data-name="{a,f}"]') && $('#painted .keyword')`)

	// The slash of a rule begins no regular expression.
	b.await(`[...paintLine('for i in 0..1 { p -> q : not a/0 } # c').children].map(part => part.className).join() ==
		'keyword,keyword,arrow,keyword,comment'`)

	// Hovering lights the origins.
	x, y := b.centre(`[data-name="{a,f}"]`)
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
	b.await(`[...pane.querySelectorAll('.lit')].map(s => s.dataset.name).join(' ') == 'a f {a,f}'`)
	b.shoot("hover")

	// A mistake shows at its line, beside the last good figure.
	b.typeAtEnd("X = minimise(M)")
	b.await(`$('#diagnostics').textContent.includes('did you mean minimize')`)
	b.await(`$('#painted .mistake')?.textContent == 'X = minimise(M)' && $('#figures.stale svg')`)
	b.shoot("mistake")
	b.do(chromedp.KeyEvent(strings.Repeat(kb.Backspace, 5) + "ze(M)"))
	b.await(`!$('.stale') && !$('.mistake')`)

	// Dragging pins, and only Save writes.
	b.drag(`[data-name="c"]`, 105)
	b.await(`source.value.includes('state c [at=(3, 0)]') && $('[data-name="c"]').dataset.at == '3 0'`)
	b.shoot("drag")
	if s.text() != original {
		t.Error("the file changed before it was saved")
	}
	b.click("#save")
	b.until("the file is saved", func() bool { return strings.Contains(s.text(), "at=(3, 0)") })
	b.await(`$('#status').textContent == 'Saved'`)

	// A change on disk shows up, and never costs unsaved text.
	testkit.Write(t, "", s.path, "A = /x/\n")
	b.await(`source.value == 'A = /x/\n' && $('[aria-label="x"]')`)
	b.typeAtEnd("# mine")
	testkit.Write(t, "", s.path, "A = /y/\n")
	b.await(`!$('#conflict').hidden && source.value.endsWith('# mine')`)
	b.click("#save")
	b.await(`$('#status').textContent.includes('not saved')`)
	if s.text() != "A = /y/\n" {
		t.Errorf("the change on disk became %q", s.text())
	}
	b.shoot("conflict")
	b.click("#reload")

	// An example with steps, and the arrow keys.
	evaluate[bool](b, `$('#examples').value = 'subset-steps', $('#examples').dispatchEvent(new Event('change'))`)
	b.await(`$('output')?.value == '1 / 3'`)
	b.click(".picture")
	b.do(chromedp.KeyEvent(kb.ArrowRight))
	b.await(`$('output').value == '2 / 3' && $('[aria-label^="Row 2"]')`)
	b.shoot("steps")

	downloads := t.TempDir()
	allow := browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: downloads}
	testkit.Must(chromedp.CallBrowser(b.ctx, browser.SetDownloadBehavior, allow))
	for name, sign := range map[string]string{"lecture-2.svg": "Row 2", "lecture-2.png": "PNG", "lecture.pdf": "%PDF"} {
		b.click(`[data-format="` + filepath.Ext(name)[1:] + `"]`)
		b.until(name+" is downloaded", func() bool {
			data, err := os.ReadFile(filepath.Join(downloads, name))
			return err == nil && strings.Contains(string(data), sign)
		})
	}
	b.click(`[data-format="tikz"]`)
	b.await(`$('#status').textContent == 'TikZ copied'`)
}
