package plugin

import (
	"maps"
	"strings"
	"testing"

	"fsmfig/internal/dev/testkit"
	"fsmfig/render"
)

const head = "figure 0123456789ABCDEF0123456789ABCDEF\ndocument paper.tex\nline 10\n"

// requestOf makes a request of some fields and a source.
func requestOf(fields, source string) *Request {
	text := head + fields + "\n|" + strings.ReplaceAll(source, "\n", "\n|") + "\nend\n"
	return testkit.Must(ParseRequests("list", []byte(text)))[0]
}

func TestOptionsAreReadAsAuthorsWriteThem(t *testing.T) {
	for list, want := range map[string]render.Options{
		`[]`:                                  {},
		`[ Steps , theme = Print, ]% why`:     {"steps": "true", "theme": "print"},
		"\n[font=sans, % not this]\n dpi=72]": {"font": "sans", "dpi": "72"},
		`[fit=(0.5\linewidth, 3cm)]`:          {"fit": "(100pt, 3cm)"},
		`[width={\linewidth }]`:               {"width": "200pt"},
		`[epsilon="50%, \"]\""]`:              {"epsilon": `50%, "]"`},
		`[epsilon={$\lambda$, or ]}]`:         {"epsilon": `$\lambda$, or ]`},
		`[background=\#fed, color=##abc]`:     {"background": "#fed", "color": "#abc"},
	} {
		source := list + "\nA = /a/"
		got, blanked, err := requestOf("length linewidth 200", source).settings()
		if err != nil || !maps.Equal(got.options, want) {
			t.Errorf("%s: %v, %v", list, got.options, err)
		}
		if strings.TrimSpace(blanked) != "A = /a/" || strings.Count(blanked, "\n") != strings.Count(source, "\n")+1 {
			t.Errorf("%s leaves %q", list, blanked)
		}
	}
}

func TestTheDocumentsHabitsGiveWay(t *testing.T) {
	r := requestOf("width 345\nheight 20000\nsize 10.95\nfont sans\nlanguage de", "")
	habits := render.Options{
		"fit": "(345pt, 14000pt)", "size": "11pt", "font": "sans", "language": "de", "background": "transparent",
	}
	if got := r.withHabits(nil); !maps.Equal(got, habits) {
		t.Error(got)
	}
	own := render.Options{"width": "3cm", "size": "9pt", "font": "serif", "language": "fr", "theme": "dark"}
	if got := r.withHabits(own); !maps.Equal(got, own) {
		t.Error(got)
	}
}

func TestMistakesHaveTheDocumentsLines(t *testing.T) {
	folder := t.TempDir()
	testkit.Write(t, folder, "bad.fsm", "\nA = B")
	for _, c := range []struct{ fields, source, want string }{
		{"", "[steps,\n font=sans]\n  A = B", "paper.tex:12:7: B is not defined"},
		{"", "\nA = /a/\nA = /b/", "paper.tex:12:1: A is already defined on line 11"},
		{"", "[thema=dark] A = /a/", "paper.tex:10:1: there is no option thema"},
		{"", `[fit=2\parskip] A = /a/`, "paper.tex:10:1: fit cannot be"},
		{"", "[fit=(1cm] A = /a/", "paper.tex:10:1: the options have a bracket"},
		{"", "[format=gif] A = /a/", "paper.tex:10:1: format cannot be"},
		{"", "[figure=x] figure y { /a/ }", "paper.tex:10:1: there is no figure x"},
		{"", "\n", "paper.tex:10:1: there is nothing to draw"},
		{"input bad.fsm", "", "paper.tex:10:1: bad.fsm:2:5: B is not defined"},
		{"input lost.fsm", "", "paper.tex:10:1: lost.fsm: cannot be read"},
	} {
		r := requestOf(c.fields, c.source)
		outcome := r.DrawForLaTeX(t.Context(), folder)
		if !outcome.Failed || !strings.HasPrefix(outcome.Diagnostics.Error(), c.want) {
			t.Errorf("%q: %v", c.source, outcome.Diagnostics)
		}
		record := outcome.Files[0]
		testkit.Write(t, folder, record.Path, record.Data)
		if !strings.Contains(string(record.Data), "\n"+mistakeMark) || r.IsDrawn(folder) {
			t.Errorf("%q has the record\n%s", c.source, record.Data)
		}
	}
}

func TestARecordFollowsItsFiles(t *testing.T) {
	folder := t.TempDir()
	testkit.Write(t, folder, "sub/outer.fsm", `A = load("inner one.fsm")`)
	testkit.Write(t, folder, "sub/inner one.fsm", "A = /a/\n")
	r := requestOf("input sub/outer.fsm\noptions format=pdf", "")
	files := r.DrawForLaTeX(t.Context(), folder).Files
	for _, f := range files {
		testkit.Write(t, folder, f.Path, f.Data)
	}
	for text, isSame := range map[string]bool{"A = /a/\n": true, "A = /a/\r\n": true, "A = /b/\n": false} {
		testkit.Write(t, folder, "sub/inner one.fsm", text)
		if r.IsDrawn(folder) != isSame {
			t.Errorf("with %q it is drawn: %t", text, !isSame)
		}
	}
	testkit.Write(t, folder, "sub/inner one.fsm", "A = /a/\n")
	testkit.Write(t, folder, files[0].Path, "another PDF")
	if r.IsDrawn(folder) {
		t.Error("it is drawn, though its PDF is another")
	}
}

func TestADamagedListIsRefused(t *testing.T) {
	for _, list := range []string{
		head + "|A = /a/\n",
		"figure ../../elsewhere\nend\n",
		head + "line 99999999999\nend\n",
		head + "colour red\nend\n",
		"A = /a/\n",
	} {
		if requests, err := ParseRequests("list", []byte(list)); err == nil {
			t.Errorf("%q gives %v", list, requests)
		}
	}
}

func FuzzRequests(f *testing.F) {
	f.Add(head + "length linewidth 9\noptions fit=.5\\linewidth,\n|[a={\"]\"}, % b\n|] A = /a/\nend\n")
	f.Fuzz(func(t *testing.T, list string) {
		requests, _ := ParseRequests("list", []byte(list))
		for _, r := range requests {
			_, source, err := r.settings()
			if err == nil && strings.Count(source, "\n") != strings.Count(r.source, "\n") {
				t.Errorf("%q became %q", r.source, source)
			}
		}
	})
}
