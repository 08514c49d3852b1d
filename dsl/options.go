package dsl

import (
	"maps"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// options checks a list in brackets, which may be absent.
func (e *evaluator) options(list *syntax.Options, scope option.Scope) render.Options {
	if list == nil {
		return nil
	}
	return e.optionReader(scope).check(list.List)
}

func (e *evaluator) optionReader(place option.Scope) optionReader {
	return optionReader{nameReader: e.names(), files: e.files, place: place}
}

// optionReader checks the options that stand in one kind of place, and works out their arithmetic.
type optionReader struct {
	nameReader
	files *files
	place option.Scope
}

func (r optionReader) check(list []*syntax.Option) render.Options {
	checked := render.Options{}
	for _, o := range list {
		text, sound := r.optionText(o)
		if !sound {
			continue
		}
		name, value, err := option.Check(r.place, o.Name.Value, text)
		_, isRepeated := checked[name]
		switch {
		case err != nil && err.InValue:
			r.src.errorAt(o.ValueSpan(), err.Hint, "%s", err.Message)
		case err != nil:
			r.src.errorAt(syntax.SpanOf(o.Name), err.Hint, "%s", err.Message)
		case isRepeated:
			r.src.errorAt(syntax.SpanOf(o.Name), "keep one", "the option %s is given twice", name)
		default:
			checked[name] = value
		}
		if name == macrosOption {
			r.files.macros(value, r.src, o.ValueSpan()) // so that a fault is reported here
		}
	}
	return checked
}

// optionText returns an option's value with its arithmetic worked out. What the option takes as it
// is written stays so, unless it has a variable, an index, or a sign that only arithmetic has.
func (r optionReader) optionText(o *syntax.Option) (text string, sound bool) {
	text = o.Text()
	if !r.spendIfRepeated(stepsPerOption, o.ValueSpan()) {
		return "", false
	}
	if o.Quoted != nil {
		return text, true
	}
	_, _, err := option.Check(r.place, o.Name.Value, text)
	mustCompute := err != nil && err.InValue || strings.ContainsAny(text, "[*%^")
	if !mustCompute && r.scope == nil {
		return text, true
	}
	var computed strings.Builder
	for _, piece := range o.Pieces() {
		part, sound := r.pieceText(piece, mustCompute)
		if !sound {
			return "", false
		}
		computed.WriteString(part)
	}
	return computed.String(), true
}

func (r optionReader) pieceText(piece syntax.Piece, mustCompute bool) (text string, sound bool) {
	if piece.Name != nil {
		return r.nameText(piece.Name)
	}
	isOther := func(word syntax.Token) bool { return !r.isNumber(word) }
	isVariable := func(word syntax.Token) bool { return r.scope.find(syntax.Text(word)) != nil }
	isArithmetic := piece.Number != nil && !slices.ContainsFunc(piece.Words, isOther)
	if !isArithmetic || isNumeral(piece.Text) || !mustCompute && !slices.ContainsFunc(piece.Words, isVariable) {
		return piece.Text, true
	}
	n := r.number(piece.Number)
	if n == nil {
		return "", false
	}
	return numeral(n), true
}

// overlaid returns the options of both, with those of over winning.
func overlaid(under, over render.Options) render.Options {
	all := render.Options{}
	maps.Copy(all, under)
	maps.Copy(all, over)
	return all
}
