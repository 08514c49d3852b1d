package cli

import (
	"context"

	"fsmfig/dsl"
)

func (a *app) eval(ctx context.Context, expressions []string) (err error) {
	defer a.console.busy()()
	var program *dsl.Program
	if a.input == "" {
		program, err = dsl.Run(ctx, "empty.fsm", nil, dsl.Config{Set: a.options})
	} else {
		program, err = a.open(ctx, a.input, nil)
	}
	if err != nil {
		return err
	}
	a.warn(program.Warnings)
	return a.each(ctx, expressions, func(i int) error {
		result, err := program.Eval(ctx, expressions[i], a.to)
		if err != nil {
			return err
		}
		a.warn(result.Warnings)
		if err = a.print(result.Text); result.Reason != "" {
			a.console.say(result.Reason)
		}
		return err
	})
}

func (a *app) check(ctx context.Context, paths []string) error {
	defer a.console.busy()()
	return a.each(ctx, paths, func(i int) error {
		program, err := a.open(ctx, paths[i], nil)
		if err == nil {
			a.warn(program.Warnings)
		}
		return err
	})
}
