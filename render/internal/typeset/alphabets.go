package typeset

// alphabet says where Unicode has the letters of a style. Zero means that the math font lacks them.
type alphabet struct {
	capitalA, smallA, zero, alpha rune
	// strays lie elsewhere, as Unicode had them before it had the alphabet.
	strays map[rune]rune
}

var alphabets = map[style]alphabet{
	formula: {
		capitalA: '𝐴', smallA: '𝑎', alpha: '𝛼',
		strays: map[rune]rune{'h': 'ℎ', 'ϵ': '𝜖', 'ϑ': '𝜗', 'ϕ': '𝜙', 'ϱ': '𝜚'},
	},
	bold: {capitalA: '𝐀', smallA: '𝐚', zero: '𝟎'},
	calligraphic: {
		capitalA: '𝒜',
		strays:   map[rune]rune{'B': 'ℬ', 'E': 'ℰ', 'F': 'ℱ', 'H': 'ℋ', 'I': 'ℐ', 'L': 'ℒ', 'M': 'ℳ', 'R': 'ℛ'},
	},
	fraktur: {
		capitalA: '𝔄', smallA: '𝔞',
		strays: map[rune]rune{'C': 'ℭ', 'H': 'ℌ', 'I': 'ℑ', 'R': 'ℜ', 'Z': 'ℨ'},
	},
	blackboard: {
		capitalA: '𝔸', smallA: '𝕒', zero: '𝟘',
		strays: map[rune]rune{'C': 'ℂ', 'H': 'ℍ', 'N': 'ℕ', 'P': 'ℙ', 'Q': 'ℚ', 'R': 'ℝ', 'Z': 'ℤ'},
	},
}

// alphanumeric returns the character of the math font for r in a style, or r if there is none.
func alphanumeric(r rune, s style) rune {
	a := alphabets[s]
	if stray, found := a.strays[r]; found {
		return stray
	}
	switch {
	case a.capitalA != 0 && r >= 'A' && r <= 'Z':
		return a.capitalA + r - 'A'
	case a.smallA != 0 && r >= 'a' && r <= 'z':
		return a.smallA + r - 'a'
	case a.zero != 0 && isDigit(r):
		return a.zero + r - '0'
	case a.alpha != 0 && r >= 'α' && r <= 'ω':
		return a.alpha + r - 'α'
	}
	return r
}

// unstyled returns the plain letter of an italic or a bold one, and which it was. Any other character is prose.
func unstyled(r rune) (rune, style) {
	for _, s := range []style{formula, bold} {
		a := alphabets[s]
		for letter, stray := range a.strays {
			if stray == r {
				return letter, s
			}
		}
		for _, letter := range []rune{r - a.capitalA + 'A', r - a.smallA + 'a', r - a.zero + '0', r - a.alpha + 'α'} {
			if letter != r && alphanumeric(letter, s) == r {
				return letter, s
			}
		}
	}
	return r, prose
}
