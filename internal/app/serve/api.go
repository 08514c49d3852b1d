package serve

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"path/filepath"
	"slices"

	"fsmfig/dsl"
	"fsmfig/gallery"
	"fsmfig/render"
)

// request has the fields of every call. Each reads those it needs.
type request struct {
	Source    string                `json:"source"`
	Version   string                `json:"version"`
	Figure    string                `json:"figure"`
	Format    render.Format         `json:"format"`
	Frame     int                   `json:"frame"`
	Automaton string                `json:"automaton"`
	Positions map[string][2]float64 `json:"positions"`
}

// api makes a handler of a function from JSON to JSON.
func api[T any](answer func(context.Context, request) (T, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var asked request
		err := json.NewDecoder(r.Body).Decode(&asked)
		if err != nil {
			refuseBody(w, err)
			return
		}
		result, err := answer(r.Context(), asked)
		switch {
		case errors.Is(err, errChanged):
			http.Error(w, err.Error(), http.StatusConflict)
		case err != nil:
			http.Error(w, err.Error(), http.StatusUnprocessableEntity)
		default:
			w.Header().Set("Content-Type", "application/json")
			_ = json.NewEncoder(w).Encode(result) // it fails only if the browser has gone
		}
	})
}

func refuseBody(w http.ResponseWriter, err error) {
	if _, isTooLarge := errors.AsType[*http.MaxBytesError](err); isTooLarge {
		message := fmt.Sprintf("the text is over the preview's limit of %d MB", maxRequest>>20)
		http.Error(w, message, http.StatusRequestEntityTooLarge)
		return
	}
	http.Error(w, "the request is no JSON of this page's: "+err.Error(), http.StatusBadRequest)
}

type preview struct {
	// Figures is null after a mistake, and the page then keeps the last good ones.
	Figures     []previewFigure `json:"figures"`
	Diagnostics dsl.Diagnostics `json:"diagnostics"`
}

type previewFigure struct {
	Name   string   `json:"name"`
	Frames []string `json:"frames"`
}

// run evaluates the page's text, and notes the files that it loads.
func (s *Server) run(ctx context.Context, source string) (*dsl.Program, error) {
	var loaded []string
	readFile := func(path string) ([]byte, error) {
		loaded = append(loaded, path)
		return s.read(path)
	}
	program, err := dsl.Run(ctx, filepath.Base(s.path), []byte(source), dsl.Config{Set: s.options, ReadFile: readFile})
	if ctx.Err() == nil {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.loaded = loaded
	}
	return program, err
}

// preview is abandoned with its request, which the page aborts when the text changes.
func (s *Server) preview(ctx context.Context, r request) (preview, error) {
	p, err := s.draw(ctx, r.Source)
	if mistakes, ok := errors.AsType[dsl.Diagnostics](err); ok {
		return preview{Diagnostics: mistakes}, nil
	}
	return p, err
}

func (s *Server) draw(ctx context.Context, source string) (preview, error) {
	program, err := s.run(ctx, source)
	if err != nil {
		return preview{}, err
	}
	p := preview{Figures: []previewFigure{}, Diagnostics: program.Warnings}
	for _, f := range program.Figures {
		frames, warnings, err := encode(ctx, withOutlines(f), render.SVG)
		if err != nil {
			return preview{}, err
		}
		shown := previewFigure{Name: f.Name}
		for _, frame := range frames {
			shown.Frames = append(shown.Frames, string(frame))
		}
		p.Figures = append(p.Figures, shown)
		p.Diagnostics = append(p.Diagnostics, warnings...)
	}
	return p, nil
}

// withOutlines returns f without text=font. It looks the same, and the page's policy lets no figure bring a font.
func withOutlines(f *dsl.Figure) *dsl.Figure {
	plain := *f
	plain.Options = maps.Clone(f.Options)
	delete(plain.Options, "text")
	return &plain
}

func encode(ctx context.Context, f *dsl.Figure, format render.Format) ([][]byte, dsl.Diagnostics, error) {
	drawing, warnings, err := f.Draw(ctx)
	if err != nil {
		return nil, nil, err
	}
	frames, err := drawing.Encode(format)
	return frames, warnings, err
}

// export returns a file, which JSON carries as base64.
func (s *Server) export(ctx context.Context, r request) ([]byte, error) {
	program, err := s.run(ctx, r.Source)
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(program.Figures, func(f *dsl.Figure) bool { return f.Name == r.Figure })
	if i < 0 {
		return nil, fmt.Errorf("there is no figure %q", r.Figure)
	}
	files, _, err := encode(ctx, program.Figures[i], r.Format)
	if err != nil {
		return nil, err
	}
	// Some formats hold all frames in one file.
	last := len(files) - 1
	return files[max(0, min(r.Frame, last))], nil
}

func pin(_ context.Context, r request) (string, error) {
	source, err := dsl.Pin([]byte(r.Source), r.Automaton, r.Positions)
	return string(source), err
}

func examples(context.Context, request) ([]gallery.Example, error) {
	return gallery.Examples(), nil
}
