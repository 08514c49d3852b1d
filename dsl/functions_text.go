package dsl

import (
	"strings"

	"fsmfig/fsm"
	"fsmfig/render"
)

var (
	firstPart = partParameter("part")
	moreParts = repeatedly(partParameter(""))
)

// textFunctions set text.
func textFunctions() []function {
	const doc = "a paragraph of texts, numbers, verdicts, words and expressions"
	return []function{{"text", doc, takes(firstPart, moreParts), givesPanel(textPanel)}}
}

func partParameter(name string) typed[render.Part] {
	p := newParameter(name, partOf, textKind, numberKind, verdictKind, regexKind, wordsKind, wordKind)
	p.takesAnyNumber = true
	return p
}

// partOf takes what a function gave for an answer.
func partOf(v datum) render.Part {
	switch v := v.(type) {
	case regexValue:
		return render.Part{Regex: v.Regex, Answer: !v.literal}
	case wordsValue:
		return render.Part{Words: append([]fsm.Word{}, v.words...), Answer: true}
	case wordValue:
		return render.Part{Words: []fsm.Word{fsm.Word(v)}, Answer: true}
	case verdictValue:
		return render.Part{Verdict: (*fsm.Verdict)(&v), Answer: true}
	case numberValue:
		return render.Part{Text: strings.Replace(v.String(), "-", "−", 1), Answer: v.measured}
	}
	return render.Part{Text: v.String()}
}

func textPanel(c *call) (*render.Panel, error) {
	return &render.Panel{Kind: render.Text, Parts: append([]render.Part{firstPart.of(c)}, moreParts.of(c)...)}, nil
}
