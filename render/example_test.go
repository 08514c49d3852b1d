package render_test

import (
	"context"
	"fmt"
	"log"

	"fsmfig/fsm"
	"fsmfig/render"
)

func ExampleDraw() {
	var b fsm.Builder
	b.Start("p")
	b.Final("q")
	b.Transition("p", "a", "q")
	a := b.Build()
	drawing, err := render.Draw(context.Background(), render.Figure{
		Rows:    [][]render.Panel{{{Automaton: a}, {Automaton: fsm.Reverse(a), Arrow: true}}},
		Options: render.Options{"theme": "print"},
	})
	if err != nil {
		log.Fatal(err)
	}
	files, err := drawing.Encode(render.PDF)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.4s\n", files[0])
	// Output: %PDF
}
