package dsl

import (
	"strings"

	"fsmfig/internal/option"
	"fsmfig/render"
)

// options checks a list in brackets, which may be absent.
func (src *source) options(list *options, scope option.Scope) render.Options {
	if list == nil {
		return nil
	}
	return src.pairs(list.Pairs, scope)
}

func (src *source) pairs(pairs []*pair, scope option.Scope) render.Options {
	checked := render.Options{}
	for _, p := range pairs {
		name, value, err := option.Check(scope, p.Name.Value, p.text())
		_, repeated := checked[name]
		switch {
		case err != nil && err.InValue:
			src.errorAt(extentOf(p.Value...), err.Hint, "%s", err.Message)
		case err != nil:
			src.errorAt(extentOf(p.Name), err.Hint, "%s", err.Message)
		case repeated:
			src.errorAt(extentOf(p.Name), "keep one", "the option %s is given twice", name)
		default:
			checked[name] = value
		}
	}
	return checked
}

// text returns the value, with a space only between two words.
func (p *pair) text() string {
	var text strings.Builder
	for i, t := range p.Value {
		if i > 0 && (t.Type == wordToken && p.Value[i-1].Type == wordToken || is(p.Value[i-1], ",")) {
			text.WriteByte(' ')
		}
		text.WriteString(textOf(t))
	}
	return text.String()
}
