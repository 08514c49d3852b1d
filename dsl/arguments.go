package dsl

import (
	"math"
	"slices"
	"strings"

	"fsmfig/dsl/internal/syntax"
	"fsmfig/internal/spelling"
)

// maxArgument is the largest number that a function takes.
const maxArgument = math.MaxInt32

// pending is an argument that is evaluated once, when it is first needed.
type pending struct {
	at syntax.Span
	// expression is nil once the value is known.
	expression *syntax.Expression
	value      value
}

func (p *pending) force(e *evaluator) value {
	if p.expression != nil {
		p.value = e.expression(p.expression)
		p.expression = nil
	}
	return p.value
}

// binder hands the arguments of one call to the parameters of its function.
type binder struct {
	*evaluator
	function  function
	arguments map[*parameter][]argument
}

// bind returns the arguments of a call of f by parameter, and reports every mistake.
func (e *evaluator) bind(f function, positional []*pending, o *syntax.Operand) (map[*parameter][]argument, bool) {
	b := binder{evaluator: e, function: f, arguments: map[*parameter][]argument{}}
	sound := true
	for i, given := range positional {
		p := f.positional(i)
		if p == nil {
			break
		}
		v := b.argument(p, given)
		sound = sound && v != nil
		b.arguments[p] = append(b.arguments[p], argument{value: v})
	}
	for _, a := range o.Arguments {
		if syntax.Present(a.Name) && !b.bindNamed(a) {
			sound = false
		}
	}
	if !f.takesCount(len(positional)) {
		e.src.errorAt(o.Span(), f.usage(), "%s takes %s, and here has %d", f.name, f.countInWords(), len(positional))
		return nil, false
	}
	return b.arguments, sound
}

func (f function) usage() string { return "it is called as " + f.signature() }

// countInWords says how many positional arguments f takes.
func (f function) countInWords() string {
	least := len(f.withArity(required))
	count := spelling.Count(least, "argument")
	switch {
	case f.withArity(repeated) != nil:
		return count + " or more"
	case f.withArity(optional) == nil:
		return count
	case least == 1:
		return count + " or two"
	}
	return count + " or one more"
}

// argument evaluates an argument for a parameter. A mistake gives nil.
func (b binder) argument(p *parameter, given *pending) value {
	if p.isWord && given.expression != nil && b.isUndefinedName(given.expression) {
		return bareWord(b.src, given.expression.Lone().Name)
	}
	v := given.force(b.evaluator)
	if len(p.kinds) == 0 {
		return v
	}
	v = b.expect(v, given.at, p.kinds...)
	n, isNumber := v.(numberValue)
	switch {
	case p.takesAnyNumber:
	case isNumber && n.Sign() < 0:
		b.src.errorAt(given.at, "numbers here are whole, from 0", "%s cannot be %s", p.name, brief(n.String()))
		return nil
	case isNumber && (!n.IsInt64() || n.Int64() > maxArgument):
		b.src.errorAt(given.at, "", "%s is over the limit of %d", b.src.quote(given.at), maxArgument)
		return nil
	}
	return v
}

// bareWord reads a word without its quotes, which only a numeral or ε may be.
func bareWord(s *source, t syntax.Token) value {
	switch {
	case spelling.IsEpsilon(t.Value):
		return textValue("")
	case isNumeral(t.Value):
		return textValue(t.Value)
	}
	word := brief(t.Value)
	s.errorAt(syntax.SpanOf(t), `for the word, write "`+word+`"`, "%s is not defined", word)
	return nil
}

// bindNamed adds a named argument to the others, and reports whether it is sound.
func (b binder) bindNamed(a *syntax.Argument) bool {
	f := b.function
	p, name := f.parameterNamed(a.Name)
	if p == nil {
		b.src.errorAt(syntax.SpanOf(a.Name), f.suggestArgument(name),
			"%s has no argument %s", f.name, brief(a.Name.Value))
		return false
	}
	if slices.ContainsFunc(b.arguments[p], func(earlier argument) bool { return earlier.name == name }) {
		b.src.errorAt(syntax.SpanOf(a.Name), "keep one", "the argument %s is given twice", name)
		return false
	}
	var v value
	if p.choices != nil {
		v = b.choice(p, a.Value)
	} else {
		v = b.argument(p, &pending{at: a.Value.Span(), expression: a.Value})
	}
	if v == nil {
		return false
	}
	b.arguments[p] = append(b.arguments[p], argument{name, v})
	return true
}

// parameterNamed returns the parameter that takes a name, or nil, and the name as it counts.
func (f function) parameterNamed(t syntax.Token) (p *parameter, name string) {
	name = syntax.Keyword(t)
	for _, p := range f.withArity(named) {
		if p.name == name {
			return p, name
		}
	}
	if free := f.withArity(freelyNamed); free != nil {
		return free[0], syntax.Text(t)
	}
	return nil, name
}

func (f function) suggestArgument(name string) string {
	var names []string
	for _, p := range f.withArity(named) {
		names = append(names, p.name)
	}
	slices.Sort(names)
	return spelling.Suggest(name, names, f.usage())
}

// choice reads one of a parameter's words. Where true is one, any yes or no will do.
func (b binder) choice(p *parameter, x *syntax.Expression) value {
	at := x.Span()
	word := strings.ToLower(syntax.Unquoted(b.src.spelling(at)))
	if slices.Contains(p.choices, word) {
		return textValue(word)
	}
	if slices.Contains(p.choices, "true") && b.mayBeVerdict(x) {
		answer, isVerdict := b.verdict(x)
		if !isVerdict {
			return nil
		}
		return textValue(answer.String())
	}
	b.src.errorAt(at, "it takes "+spelling.List(p.choices, "or"), "%s cannot be %s", p.name, b.src.quote(at))
	return nil
}

// mayBeVerdict tells an expression that is worth evaluating from a mistyped word.
func (b binder) mayBeVerdict(x *syntax.Expression) bool {
	o := x.Lone()
	return o == nil || o.IsCall() || o.IsName() && !b.isUndefinedName(x)
}
