// Package pick chooses the figures of a program that a user has asked for.
package pick

import (
	"context"

	"fsmfig/dsl"
	"fsmfig/internal/spelling"
)

// Choice is what was asked for. The zero value is every figure.
type Choice struct {
	// Names are those of figures.
	Names []string
	// Stages make a figure of their own, as in [dsl.Program.Apply].
	Stages string
}

// Figures returns the chosen figures. Its errors name the program's file.
func (c Choice) Figures(ctx context.Context, program *dsl.Program, file string) ([]*dsl.Figure, error) {
	switch {
	case len(program.Figures) == 0:
		return nil, dsl.Diagnostics{{
			File:    file,
			Message: "there is nothing to draw",
			Hint:    "write an automaton, such as A = /a*b/, or choose a member of a family, such as A = F(3)",
		}}
	case c.Stages != "":
		f, err := program.Apply(ctx, c.Stages)
		return []*dsl.Figure{f}, err
	case c.Names == nil:
		return program.Figures, nil
	}
	var chosen []*dsl.Figure
	for _, name := range c.Names {
		f, err := find(program, name, file)
		if err != nil {
			return nil, err
		}
		chosen = append(chosen, f)
	}
	return chosen, nil
}

func find(program *dsl.Program, name, file string) (*dsl.Figure, error) {
	var names []string
	for _, f := range program.Figures {
		if f.Name == name {
			return f, nil
		}
		if f.Name != "" {
			names = append(names, f.Name)
		}
	}
	hint := "the file has no figure block"
	if names != nil {
		hint = spelling.Suggest(name, names, "its figures are "+spelling.List(names, "and"))
	}
	return nil, dsl.Diagnostics{{File: file, Message: "there is no figure " + name, Hint: hint}}
}
