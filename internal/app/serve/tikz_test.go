package serve

import (
	"path/filepath"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
)

func TestTeXIncludesStayInTheFolder(t *testing.T) {
	const picture = `\begin{tikzpicture}\node[state, initial, accepting] {\name};\end{tikzpicture}`
	s := serving(t, "")
	folder := filepath.Dir(s.path)
	outside := testkit.Write(t, folder, "../outside.tex", `\def\name{hidden}`)
	testkit.Write(t, folder, "inside.tex", `\def\name{shown}`)
	for command, want := range map[string]string{
		`\input{inside}`:               "shown",
		`\input{../outside}`:           "only within",
		`\input{` + outside + `}`:      "only within",
		"% !TEX root = ../outside.tex": "not a command",
	} {
		testkit.Write(t, folder, "notes.tex", command+"\n"+picture)
		_, body := s.post("/api/preview", request{Source: `A = load("notes.tex")`}, nil)
		if !strings.Contains(body, want) || strings.Contains(body, "hidden") {
			t.Errorf("%s: %.300s", command, body)
		}
	}
}
