package serve

import (
	"crypto/rand"
	_ "embed"
	"net/http"
	"strings"
)

var (
	//go:embed page.html
	page string
	//go:embed page.css
	style string
	//go:embed editor.js
	editorScript string
	//go:embed figures.js
	figuresScript string
	//go:embed page.js
	pageScript string
)

// contentPolicy lets the page run only its own script and style, and call only this server.
func contentPolicy(nonce string) string {
	return strings.Join([]string{
		"default-src 'none'",
		"script-src 'nonce-" + nonce + "'",
		"style-src 'nonce-" + nonce + "'",
		"connect-src 'self'",
		"img-src data:",
		"frame-ancestors 'none'",
		"base-uri 'none'",
		"form-action 'none'",
	}, "; ")
}

func servePage(w http.ResponseWriter, _ *http.Request) {
	nonce := rand.Text()
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy", contentPolicy(nonce))
	filler := strings.NewReplacer(
		"NONCE", nonce,
		"/* style */", style,
		"/* script */", editorScript+figuresScript+pageScript,
	)
	_, _ = filler.WriteString(w, page) // it fails only if the browser has gone
}
