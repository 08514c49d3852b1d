package cli

// NeverSettle makes a watch redraw at once after a change.
func NeverSettle() {
	settle = 0
}
