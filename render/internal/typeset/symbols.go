package typeset

import (
	"strings"
	"sync"
)

// class decides the room around a character in a formula.
type class uint8

const (
	ordinary class = iota
	binary
	relation
	punctuation
	opening
)

type mathSymbol struct {
	char    rune
	class   class
	command string // what TeX is given
}

// symbolNames lists each character with its commands. The first command is
// the one written out, and needs no LaTeX package.
var symbolNames = [...]string{
	ordinary: `α alpha; β beta; γ gamma; δ delta; ϵ epsilon; ε varepsilon; ζ zeta; η eta; θ theta; ϑ vartheta; ι iota; κ kappa;
		λ lambda; μ mu; ν nu; ξ xi; π pi; ρ rho; ϱ varrho; σ sigma; ς varsigma; τ tau; υ upsilon; ϕ phi; φ varphi; χ chi; ψ psi; ω omega;
		Γ Gamma; Δ Delta; Θ Theta; Λ Lambda; Ξ Xi; Π Pi; Σ Sigma; Υ Upsilon; Φ Phi; Ψ Psi; Ω Omega;
		∅ emptyset varnothing; ∞ infty; ⊥ bot; ⊤ top; ¬ neg lnot; ∀ forall; ∃ exists; ℓ ell; … ldots dots; ⋯ cdots; ′ prime;
		} } rbrace; ⟩ rangle; ⌋ rfloor; ⌉ rceil; ‖ | Vert; # #; % %; & &; $ $; _ _; \ backslash; △ triangle`,
	binary: `∪ cup; ∩ cap; × times; ⋅ cdot; ∘ circ; ∖ setminus; ± pm; ⊕ oplus; ⊗ otimes; ∧ wedge land; ∨ vee lor; ⋆ star; ∗ ast;
		⊔ sqcup; ∙ bullet; † dagger; ÷ div; ⊎ uplus`,
	relation: `≈ approx; ∼ sim; ≃ simeq; ≅ cong; ≡ equiv; ≠ neq ne; ≤ leq le; ≥ geq ge; ∈ in; ∉ notin; ∋ ni; ⊂ subset; ⊆ subseteq;
		⊃ supset; ⊇ supseteq; ⊑ sqsubseteq; ≺ prec; ⪯ preceq; → rightarrow to; ← leftarrow gets; ↔ leftrightarrow; ⇒ Rightarrow;
		⇐ Leftarrow; ⇔ Leftrightarrow iff; ↦ mapsto; ⟶ longrightarrow; ⟹ Longrightarrow implies; ↑ uparrow; ↓ downarrow;
		∣ mid; ⊢ vdash; ⊣ dashv; ⊨ models`,
	opening: `{ { lbrace; ⟨ langle; ⌊ lfloor; ⌈ lceil`,
}

type symbolTable struct {
	byCommand map[string]rune
	byChar    map[rune]mathSymbol
}

var mathSymbols = sync.OnceValue(func() symbolTable {
	t := symbolTable{map[string]rune{}, map[rune]mathSymbol{}}
	for c, entries := range symbolNames {
		for entry := range strings.SplitSeq(entries, ";") {
			if words := strings.Fields(entry); len(words) > 0 {
				char := []rune(words[0])[0]
				t.byChar[char] = mathSymbol{char, class(c), `\` + words[1]}
				for _, command := range words[1:] {
					t.byCommand[command] = char
				}
			}
		}
	}
	for c, chars := range map[class]string{ordinary: ")]/|.!?@", binary: "+−", relation: "=<>:", punctuation: ",;", opening: "(["} {
		for _, char := range chars {
			t.byChar[char] = mathSymbol{char, c, strings.ReplaceAll(string(char), "−", "-")}
		}
	}
	return t
})

var (
	accents = map[string]rune{"hat": 'ˆ', "widehat": 'ˆ', "tilde": '˜', "widetilde": '˜', "bar": '¯', "dot": '˙', "ddot": '¨', "check": 'ˇ', "vec": '\u20d7', "overline": 0}
	styles  = map[string]style{
		"mathrm": upright, "operatorname": upright, "mathsf": upright, "mathtt": upright, "mathit": formula,
		"mathbf": bold, "mathcal": calligraphic, "mathscr": calligraphic, "mathbb": blackboard,
	}
	spaces = map[string]int{",": 3, ":": 4, ";": 5, "!": -3, " ": 6, "quad": 18, "qquad": 36}
)

// alphanumeric returns the character of the math font for r in a style.
func alphanumeric(r rune, s style) rune {
	// Unicode leaves holes in these alphabets where it had the letter already.
	early := map[style]string{formula: "hℎϵ𝜖ϑ𝜗ϕ𝜙ϱ𝜚", calligraphic: "BℬEℰFℱHℋIℐLℒMℳRℛ", blackboard: "CℂHℍNℕPℙQℚRℝZℤ"}[s]
	for pairs := []rune(early); len(pairs) > 0; pairs = pairs[2:] {
		if pairs[0] == r {
			return pairs[1]
		}
	}
	first := map[style]rune{formula: '𝐴', bold: '𝐀', calligraphic: '𝒜', blackboard: '𝔸'}[s]
	switch {
	case first != 0 && r >= 'A' && r <= 'Z':
		return first + r - 'A'
	case (s == formula || s == bold) && r >= 'a' && r <= 'z':
		return first + 26 + r - 'a'
	case s == bold && isDigit(r):
		return '𝟎' + r - '0'
	case r >= 'α' && r <= 'ω' && s == formula:
		return '𝛼' + r - 'α'
	}
	return r
}
