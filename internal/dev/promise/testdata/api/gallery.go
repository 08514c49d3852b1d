// The released interface of fsmfig/gallery. Declarations may be added, and never changed.
package gallery

func Examples() []Example

type Example struct {
	Name   string
	Title  string
	Source string
}
