package dsl

import (
	"maps"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// options checks a list in brackets, which may be absent.
func (e *evaluator) options(list *syntax.Options, scope option.Scope) render.Options {
	if list == nil {
		return nil
	}
	return e.optionList(list.List, scope)
}

func (e *evaluator) optionList(list []*syntax.Option, scope option.Scope) render.Options {
	checked := render.Options{}
	for _, o := range list {
		name, value, err := option.Check(scope, o.Name.Value, o.Text())
		_, isRepeated := checked[name]
		switch {
		case err != nil && err.InValue:
			e.src.errorAt(syntax.SpanOf(o.Value...), err.Hint, "%s", err.Message)
		case err != nil:
			e.src.errorAt(syntax.SpanOf(o.Name), err.Hint, "%s", err.Message)
		case isRepeated:
			e.src.errorAt(syntax.SpanOf(o.Name), "keep one", "the option %s is given twice", name)
		default:
			checked[name] = value
		}
	}
	return checked
}

// overlaid returns the options of both, with those of over winning.
func overlaid(under, over render.Options) render.Options {
	all := render.Options{}
	maps.Copy(all, under)
	maps.Copy(all, over)
	return all
}
