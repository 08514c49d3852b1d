// The released interface of fsmfig/gallery. Declarations may be added, and never changed.
package gallery

func Examples() []Example
func Topics() []Topic

type Example struct {
	Name   string
	Title  string
	Source string
}

type Topic struct {
	Title    string
	Examples []Example
}
