// Package serve is the editor and live preview: one page, for one file, on this machine only.
package serve

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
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

const (
	loopback = "127.0.0.1"

	// maxRequest is far more than anyone edits in a browser.
	maxRequest = 4 << 20
	// These two keep a client that is no browser from holding memory or a connection.
	maxHeader     = 64 << 10
	headerTimeout = 10 * time.Second
)

// Server serves one file.
type Server struct {
	listener net.Listener
	token    string
	options  render.Options
	// folder is all that can be read.
	folder *os.Root
	// path is the file's own, through any link.
	path string

	saving sync.Mutex

	mu     sync.Mutex
	loaded []string // the files that the last text loaded
}

// Listen opens a port on the loopback interface; 0 picks a free one. The file need not exist yet.
func Listen(ctx context.Context, path string, port int, options render.Options) (*Server, error) {
	path = textfile.Resolve(path).Path
	folder, err := os.OpenRoot(filepath.Dir(path))
	if err != nil {
		return nil, fmt.Errorf("cannot open the folder of %s: %w", path, textfile.Cause(err))
	}
	s := &Server{token: rand.Text(), options: options, folder: folder, path: path}
	if _, err := s.onDisk(); err != nil {
		return nil, errors.Join(err, folder.Close())
	}
	s.listener, err = new(net.ListenConfig).Listen(ctx, "tcp", fmt.Sprint(loopback, ":", port))
	if err != nil {
		return nil, errors.Join(err, folder.Close())
	}
	return s, nil
}

// URL returns the page's address, with this run's token.
func (s *Server) URL() string {
	return fmt.Sprintf("http://%s/?token=%s", s.listener.Addr(), s.token)
}

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", servePage)
	mux.Handle("POST /api/file", api(s.file))
	mux.Handle("POST /api/save", api(s.save))
	mux.Handle("POST /api/preview", api(s.preview))
	mux.Handle("POST /api/export", api(s.export))
	mux.Handle("POST /api/pin", api(pin))
	mux.Handle("POST /api/examples", api(examples))
	mux.Handle("POST /api/vocabulary", api(describeVocabulary))
	return mux
}

// Serve answers until ctx ends. Constructions keep to the limits of ctx.
func (s *Server) Serve(ctx context.Context) error {
	server := &http.Server{
		Handler:           s.guarded(s.routes()),
		ReadHeaderTimeout: headerTimeout,
		MaxHeaderBytes:    maxHeader,
		BaseContext:       func(net.Listener) context.Context { return ctx },
	}
	stop := context.AfterFunc(ctx, func() {
		_ = server.Close() // server.Serve reports what matters
	})
	defer stop()
	err := server.Serve(s.listener)
	if errors.Is(err, http.ErrServerClosed) {
		err = nil
	}
	// A save that has begun ends first.
	s.saving.Lock()
	defer s.saving.Unlock()
	return errors.Join(err, s.folder.Close())
}

// guarded lets in only the page that the token was printed for. The Host
// check stops DNS rebinding, and the Origin check other sites' scripts.
func (s *Server) guarded(next http.Handler) http.Handler {
	address := s.listener.Addr().String()
	hosts := []string{address, strings.Replace(address, loopback, "localhost", 1)}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		switch {
		case !slices.Contains(hosts, r.Host):
			http.Error(w, "this server answers only as "+address, http.StatusForbidden)
		case isFromAnotherSite(r):
			http.Error(w, "requests from other sites are refused", http.StatusForbidden)
		case !s.hasToken(r):
			http.Error(w, "open the address that fsmfig serve printed, with its token", http.StatusForbidden)
		default:
			r.Body = http.MaxBytesReader(w, r.Body, maxRequest)
			next.ServeHTTP(w, r)
		}
	})
}

func isFromAnotherSite(r *http.Request) bool {
	origin := r.Header.Get("Origin")
	return origin != "" && origin != "http://"+r.Host
}

// hasToken looks in the address of the page itself, and in a header of the page's calls.
func (s *Server) hasToken(r *http.Request) bool {
	token := r.Header.Get("X-Token")
	if r.URL.Path == "/" {
		token = r.URL.Query().Get("token")
	}
	return subtle.ConstantTimeCompare([]byte(token), []byte(s.token)) == 1
}
