package cli

import (
	"context"

	"fsmfig/dsl"
)

func (a *app) eval(ctx context.Context, expressions []string) error {
	stop := a.console.busy()
	defer stop()
	program, err := a.scope(ctx)
	if err != nil {
		return err
	}
	a.warn(program.Warnings)
	return each(ctx, a, expressions, func(expression string) error {
		result, err := program.Eval(ctx, expression, a.to)
		if err != nil {
			return err
		}
		a.warn(result.Warnings)
		err = a.print(result.Text)
		if result.Reason != "" {
			a.console.say(result.Reason)
		}
		return err
	})
}

// scope returns the program whose names the expressions may use.
func (a *app) scope(ctx context.Context) (*dsl.Program, error) {
	if a.inputs == nil {
		return dsl.Run(ctx, "empty.fsm", nil, dsl.Config{Set: a.options})
	}
	last := a.inputs[len(a.inputs)-1]
	if len(distinct(a.inputs)) > 1 {
		a.console.say("fsmfig: warning: only the last -i counts, which is " + last + "; read the others with load")
	}
	return a.open(ctx, last, nil)
}

func (a *app) check(ctx context.Context, paths []string) error {
	stop := a.console.busy()
	defer stop()
	return each(ctx, a, paths, func(path string) error {
		program, err := a.open(ctx, path, nil)
		if err != nil {
			return err
		}
		a.warn(program.Warnings)
		return nil
	})
}
