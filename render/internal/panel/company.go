package panel

import (
	"context"
	"slices"

	"fsmfig/fsm"
	"fsmfig/internal/option"
	"fsmfig/render/internal/depict"
)

// company is the panels of a figure, in order. Its methods are all that one panel may know of the others.
type company []*Panel

// mentioner is content that does not simply list its machine's states.
type mentioner interface {
	// naming says how it speaks of them, and returns any automaton of its own whose labels do so.
	naming() (depict.Naming, *fsm.Automaton)
}

// aboutLanguage is embedded in content that shows none of its machine's states.
type aboutLanguage struct{}

func (aboutLanguage) naming() (depict.Naming, *fsm.Automaton) { return depict.Anonymous, nil }

func (c company) appearances() []depict.Appearance {
	var appearances []depict.Appearance
	for _, p := range c {
		for _, subject := range p.Subjects() {
			appearance := depict.Appearance{
				Subject:    subject,
				Options:    p.Options,
				Lends:      p.kind.lends && subject == p.Subject,
				AfterArrow: p.Arrow,
			}
			if m, mentions := p.content.(mentioner); mentions {
				appearance.Naming, appearance.Working = m.naming()
			}
			appearances = append(appearances, appearance)
		}
	}
	return appearances
}

func (c company) relate(ctx context.Context, families *depict.Families) {
	for _, p := range c {
		if r, relates := p.content.(relater); relates {
			r.relate(ctx, families)
		}
	}
}

// film returns the first film that a panel has for the diagram of a.
func (c company) film(a *fsm.Automaton, palette depict.Palette) depict.Film {
	for _, p := range c {
		d, directs := p.content.(director)
		if !directs {
			continue
		}
		if film := d.film(a, palette); film.Frames > 0 {
			return film
		}
	}
	return depict.Film{}
}

// explains reports whether a diagram has the legend of a's short names.
func (c company) explains(a *fsm.Automaton, names option.Names) bool {
	return slices.ContainsFunc(c, func(p *Panel) bool {
		return p.IsDiagram() && p.Subject.Graph() == a && p.Options.Panel.Names == names
	})
}

// isQuestion reports whether a table is an exercise's question: an arrow leads from it, and none to it.
func (c company) isQuestion(i int) bool {
	return c[i].kind.asks && !c[i].Arrow && i+1 < len(c) && c[i+1].Arrow
}
