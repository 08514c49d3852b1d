package serve

import (
	"bytes"
	"context"
	"encoding/base64"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fsmfig/fsm"
	"fsmfig/internal/dev/testkit"
)

func serving(t *testing.T, source string) *Server {
	t.Helper()
	return servingWith(t, source, fsm.Limits{})
}

func servingWith(t *testing.T, source string, limits fsm.Limits) *Server {
	t.Helper()
	ctx, stop := context.WithCancel(fsm.WithLimits(t.Context(), limits))
	s := testkit.Must(Listen(ctx, testkit.Write(t, t.TempDir(), "course/lecture.fsm", source), 0, nil))
	ended := make(chan error)
	go func() { ended <- s.Serve(ctx) }()
	t.Cleanup(func() {
		stop()
		if err := <-ended; err != nil {
			t.Error("the server did not stop cleanly:", err)
		}
	})
	return s
}

func (s *Server) post(route string, asked request, change func(*http.Request)) (status int, body string) {
	address := "http://" + s.listener.Addr().String() + route
	r := testkit.Must(http.NewRequest(http.MethodPost, address, bytes.NewReader(testkit.Must(json.Marshal(asked)))))
	r.Header.Set("X-Token", s.token)
	if change != nil {
		change(r)
	}
	response, err := http.DefaultClient.Do(r)
	if err != nil {
		return 0, err.Error()
	}
	defer func() { _ = response.Body.Close() }()
	return response.StatusCode, string(testkit.Must(io.ReadAll(response.Body)))
}

func (s *Server) text() string { return string(testkit.Must(os.ReadFile(s.path))) }

func TestOnlyThePageIsLetIn(t *testing.T) {
	s := serving(t, "A = /a/")
	for name, change := range map[string]func(*http.Request){
		"no token":       func(r *http.Request) { r.Header.Del("X-Token") },
		"another token":  func(r *http.Request) { r.Header.Set("X-Token", serving(t, "").token) },
		"another Host":   func(r *http.Request) { r.Host = "other.test" },
		"another Origin": func(r *http.Request) { r.Header.Set("Origin", "http://other.test") },
		"the bare page":  func(r *http.Request) { r.Method, r.URL.Path = http.MethodGet, "/" },
	} {
		if status, _ := s.post("/api/file", request{}, change); status != http.StatusForbidden {
			t.Errorf("%s: status %d", name, status)
		}
	}
	if !strings.HasPrefix(s.URL(), "http://127.0.0.1:") {
		t.Errorf("it listens at %s", s.URL())
	}
	status, body := s.post("/api/file", request{}, nil)
	if status != http.StatusOK || !strings.Contains(body, "A = /a/") {
		t.Errorf("%d %s", status, body)
	}
	status, _ = s.post("/api/preview", request{Source: strings.Repeat(" ", maxRequest)}, nil)
	if status != http.StatusRequestEntityTooLarge {
		t.Errorf("a huge request: status %d", status)
	}
}

func TestLoadStaysInTheFolder(t *testing.T) {
	s := serving(t, "")
	folder := filepath.Dir(s.path)
	outside := testkit.Write(t, folder, "../outside.csv", ",a\n->hidden,hidden\n")
	testkit.Write(t, folder, "sub/inside.csv", ",a\n->shown,shown\n")
	if err := os.Symlink(outside, filepath.Join(folder, "link.csv")); err != nil {
		t.Skip(err)
	}
	for path, want := range map[string]string{
		"sub/inside.csv": "shown",
		"../outside.csv": "cannot load",
		outside:          "cannot load",
		"link.csv":       "cannot load",
	} {
		_, body := s.post("/api/preview", request{Source: `A = load("` + path + `")`}, nil)
		if !strings.Contains(body, want) || strings.Contains(body, "hidden") {
			t.Errorf("%s: %.200s", path, body)
		}
	}
}

func TestSavingNeverOverwritesAChange(t *testing.T) {
	s := serving(t, "A = /a/\r\n")
	seen := testkit.Must(s.onDisk()).Version
	status, _ := s.post("/api/save", request{Source: "A = /b/\n", Version: seen}, nil)
	if status != http.StatusOK || s.text() != "A = /b/\r\n" {
		t.Errorf("status %d, and the file has %q", status, s.text())
	}
	status, _ = s.post("/api/save", request{Source: "A = /c/\n", Version: seen}, nil)
	if status != http.StatusConflict || s.text() != "A = /b/\r\n" {
		t.Errorf("status %d, and the file has %q", status, s.text())
	}
}

func TestTheReleasedRoutesAnswer(t *testing.T) {
	const source = "dfa A { start p }\n"
	s := serving(t, source)
	asked := request{
		Source:    source,
		Version:   versionOf([]byte(source)),
		Format:    "svg",
		Automaton: "A",
		Positions: map[string][2]float64{"p": {1, 2}},
	}
	for route, want := range map[string]string{
		"file":     `"name":"lecture.fsm","source":"dfa A`,
		"save":     asked.Version,
		"preview":  `{"figures":[{"name":"","frames":["`,
		"export":   base64.StdEncoding.EncodeToString([]byte("<svg x")),
		"pin":      "at=(1, 2)",
		"examples": `{"Name":"minimization","Title":`,
	} {
		status, body := s.post("/api/"+route, asked, nil)
		if status != http.StatusOK || !strings.Contains(body, want) {
			t.Errorf("%s: %d %.200s", route, status, body)
		}
	}
}

// BenchmarkKeystroke previews the first example with a new caption each time.
func BenchmarkKeystroke(b *testing.B) {
	s := &Server{}
	source := testkit.Must(examples(b.Context(), request{}))[0].Source
	source = strings.Replace(source, "assert states", "# ", 1)
	for i := 0; b.Loop(); i++ {
		// A state's width changes too, so that no layout is remembered.
		symbol := strings.Repeat("i", i%9) + string(rune('a'+i/9%26))
		edited := strings.Replace(source, "  start a\n", "  start a\n  a -> a : \""+symbol+"\"\n", 1)
		p, err := s.preview(b.Context(), request{Source: edited})
		if err != nil || p.Figures == nil {
			b.Fatal(err, p.Diagnostics)
		}
	}
}
