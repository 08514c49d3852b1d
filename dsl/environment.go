package dsl

import (
	"context"

	"fsmfig/dsl/internal/syntax"
)

// environment is where an evaluation stands: what the names mean, and how far it has come. It evaluates nothing.
type environment struct {
	frame
	progress
	ctx context.Context
	// values has the names of the top level.
	values map[string]value
}

// progress is how far an evaluation has come.
type progress struct {
	// depth counts the loops and conditions that are running, and familyDepth the families.
	depth, familyDepth int
	// steps is what the budget has paid for.
	steps int
	// turns counts the statements and rounds.
	turns      int
	brokenUses int
	cancelled  bool
}

// newSource returns a source whose messages name the values of the variables.
func (env *environment) newSource(name string) *source {
	return &source{
		name:          name,
		circumstances: func() string { return env.scope.circumstances() },
		examined:      map[int]bool{},
		repeated:      map[placedWarning]bool{},
	}
}

// parse returns the tree of the source, and reports the mistakes of its syntax.
func (env *environment) parse() syntax.Body {
	file, mistakes := syntax.Parse(env.ctx, env.src.text)
	env.src.report(mistakes...)
	return file
}

func (env *environment) failure() error {
	if err := env.ctx.Err(); err != nil {
		return err
	}
	return env.src.failure()
}

// faults counts the mistakes, and the uses of values that earlier mistakes left behind.
func (env *environment) faults() int { return env.src.mistakes + env.brokenUses }

// pollEvery is how many statements and rounds pass between looks at the context.
const pollEvery = 1024

// mustStop reports whether more work would be wasted.
func (env *environment) mustStop() bool {
	env.turns++
	if env.turns%pollEvery == 0 && env.ctx.Err() != nil {
		env.cancelled = true
	}
	return env.cancelled || env.steps > maxSteps || env.src.hasTooManyMistakes()
}

// lookup returns the value of a name, which is nil if its definition has a mistake.
func (env *environment) lookup(name string) (v value, defined bool) {
	if local := env.scope.find(name); local != nil {
		return local.value, true
	}
	v, defined = env.values[name]
	if v != nil && env.horizon > 0 {
		at, isInFile := env.definitions[name]
		if !isInFile || at+1 >= env.horizon {
			return nil, false
		}
	}
	return v, defined
}

// isUndefinedName reports whether x is a word alone that names no value.
func (env *environment) isUndefinedName(x *syntax.Expression) bool {
	o := x.Lone()
	if o == nil || !o.IsName() {
		return false
	}
	_, defined := env.lookup(syntax.Text(o.Name))
	return !defined
}

// isNumber reports whether a word is a numeral, or the name of a number.
func (env *environment) isNumber(word syntax.Token) bool {
	v, defined := env.lookup(syntax.Text(word))
	if !defined {
		return isNumeral(word.Value)
	}
	return v == nil || v.kind() == numberKind
}

// canName reports whether a token may become a name, and explains if not.
func (env *environment) canName(t syntax.Token) bool {
	name := syntax.Text(t)
	if isNumeral(name) || syntax.IsKeyword(t, "not", "true", "false") {
		env.src.errorAt(syntax.SpanOf(t), "begin the name with a letter, as in A1",
			"%s cannot be a name, as it has a meaning of its own", brief(name))
		return false
	}
	if env.scope.find(name) != nil {
		env.src.errorAt(syntax.SpanOf(t), "give it another name", "%s is already defined here", brief(name))
		return false
	}
	if env.scope.size() >= maxLocalNames {
		env.src.errorAt(syntax.SpanOf(t), "", "there are more than the limit of %d local names", maxLocalNames)
		return false
	}
	return true
}

func (env *environment) bindVariable(name string, n numberValue) {
	env.scope = &scope{name: name, value: n, isVariable: true, outer: env.scope}
}

// defineBroken gives a name no value, so that its uses add no mistakes.
func (env *environment) defineBroken(t syntax.Token) {
	if env.depth > 0 {
		env.scope = &scope{name: syntax.Text(t), outer: env.scope}
		env.brokenUses++
	} else {
		env.values[syntax.Text(t)] = nil
	}
}

// inScope runs report with the variables of an earlier moment, so that its messages name their values.
func (env *environment) inScope(earlier *scope, report func()) {
	current := env.scope
	env.scope = earlier
	report()
	env.scope = current
}
