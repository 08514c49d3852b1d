package serve

import (
	"crypto/rand"
	"embed"
	"net/http"
	"strings"
)

//go:embed page.html *.css *.js
var assets embed.FS

// The page holds all its styles and scripts. A script's top level may use those before it.
var (
	styles  = []string{"page.css", "assist.css"}
	scripts = []string{"editor.js", "figures.js", "page.js", "outline.js", "candidates.js", "assist.js", "splitter.js"}
)

func joined(names ...string) string {
	var text strings.Builder
	for _, name := range names {
		data, err := assets.ReadFile(name)
		if err != nil {
			panic(err) // the name is misspelled above
		}
		text.Write(data)
	}
	return text.String()
}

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
		"/* style */", joined(styles...),
		"/* script */", joined(scripts...),
	)
	_, _ = filler.WriteString(w, joined("page.html")) // it fails only if the browser has gone
}
