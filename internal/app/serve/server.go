// Package serve is the editor and live preview: one page, for one file, on this machine only.
package serve

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	_ "embed"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"fsmfig/internal/textfile"
	"fsmfig/render"
)

// maxRequest is far more than anyone edits in a browser.
const maxRequest = 4 << 20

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

// Server serves one file.
type Server struct {
	listener net.Listener
	token    string
	options  render.Options
	// folder is all that can be read. path is the file's own, through any link.
	folder *os.Root
	path   string

	saving sync.Mutex

	mu     sync.Mutex
	loaded []string
}

// Listen opens a port on the loopback interface; 0 picks a free one. The file need not exist yet.
func Listen(ctx context.Context, path string, port int, options render.Options) (*Server, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	s := &Server{token: rand.Text(), options: options, path: path}
	if s.folder, err = os.OpenRoot(filepath.Dir(path)); err != nil {
		return nil, fmt.Errorf("cannot open the folder of %s: %w", path, textfile.Cause(err))
	}
	if _, err = s.onDisk(); err == nil {
		s.listener, err = new(net.ListenConfig).Listen(ctx, "tcp", fmt.Sprint("127.0.0.1:", port))
	}
	if err != nil {
		return nil, errors.Join(err, s.folder.Close())
	}
	return s, nil
}

// URL returns the page's address, with this run's token.
func (s *Server) URL() string { return fmt.Sprintf("http://%s/?token=%s", s.listener.Addr(), s.token) }

// Serve answers until ctx ends. Constructions keep to the limits of ctx.
func (s *Server) Serve(ctx context.Context) error {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", s.page)
	mux.Handle("POST /api/file", api(s.file))
	mux.Handle("POST /api/save", api(s.save))
	mux.Handle("POST /api/preview", api(s.preview))
	mux.Handle("POST /api/export", api(s.export))
	mux.Handle("POST /api/pin", api(pin))
	mux.Handle("POST /api/examples", api(examples))
	server := &http.Server{Handler: s.guarded(mux), ReadHeaderTimeout: 10 * time.Second, MaxHeaderBytes: 64 << 10, BaseContext: func(net.Listener) context.Context { return ctx }}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })() // Serve reports what matters
	err := server.Serve(s.listener)
	s.saving.Lock() // a save that has begun ends first
	defer s.saving.Unlock()
	if errors.Is(err, http.ErrServerClosed) {
		err = nil
	}
	return errors.Join(err, s.folder.Close())
}

// guarded lets in only the page that the token was printed for. The Host
// check stops DNS rebinding, and the Origin check other sites' scripts.
func (s *Server) guarded(next http.Handler) http.Handler {
	address := s.listener.Addr().String()
	hosts := []string{address, strings.Replace(address, "127.0.0.1", "localhost", 1)}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		token := r.Header.Get("X-Token")
		if r.URL.Path == "/" {
			token = r.URL.Query().Get("token")
		}
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		switch origin := r.Header.Get("Origin"); {
		case !slices.Contains(hosts, r.Host):
			http.Error(w, "this server answers only as "+address, http.StatusForbidden)
		case origin != "" && origin != "http://"+r.Host:
			http.Error(w, "requests from other sites are refused", http.StatusForbidden)
		case subtle.ConstantTimeCompare([]byte(token), []byte(s.token)) != 1:
			http.Error(w, "open the address that fsmfig serve printed, with its token", http.StatusForbidden)
		default:
			r.Body = http.MaxBytesReader(w, r.Body, maxRequest)
			next.ServeHTTP(w, r)
		}
	})
}

func (s *Server) page(w http.ResponseWriter, _ *http.Request) {
	nonce := rand.Text()
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy", fmt.Sprintf(
		"default-src 'none'; script-src 'nonce-%s'; style-src 'nonce-%[1]s'; connect-src 'self'; img-src data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'", nonce))
	filled := strings.NewReplacer("NONCE", nonce, "/* style */", style, "/* script */", editorScript+figuresScript+pageScript)
	_, _ = filled.WriteString(w, page) // the browser has gone
}
