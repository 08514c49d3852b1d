package typeset

import (
	"strings"
	"sync"
	"unicode/utf8"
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
	class   class
	command string // what TeX is given
}

// symbolNames lists each character with its commands. The first command is
// the one written out, and needs no LaTeX package.
var symbolNames = map[class]string{
	ordinary: `α alpha; β beta; γ gamma; δ delta; ϵ epsilon; ε varepsilon; ζ zeta; η eta; θ theta; ϑ vartheta;
		ι iota; κ kappa; λ lambda; μ mu; ν nu; ξ xi; π pi; ρ rho; ϱ varrho; σ sigma; ς varsigma; τ tau;
		υ upsilon; ϕ phi; φ varphi; χ chi; ψ psi; ω omega;
		Γ Gamma; Δ Delta; Θ Theta; Λ Lambda; Ξ Xi; Π Pi; Σ Sigma; Υ Upsilon; Φ Phi; Ψ Psi; Ω Omega;
		∅ emptyset varnothing; ∞ infty; ⊥ bot; ⊤ top; ¬ neg lnot; ∀ forall; ∃ exists; ℓ ell;
		… ldots dots; ⋯ cdots; ′ prime; } } rbrace; ⟩ rangle; ⌋ rfloor; ⌉ rceil; ‖ | Vert;
		# #; % %; & &; $ $; _ _; \ backslash; △ triangle`,
	binary: `∪ cup; ∩ cap; × times; ⋅ cdot; ∘ circ; ∖ setminus; ± pm; ⊕ oplus; ⊗ otimes; ∧ wedge land;
		∨ vee lor; ⋆ star; ∗ ast; ⊔ sqcup; ∙ bullet; † dagger; ÷ div; ⊎ uplus`,
	relation: `≈ approx; ∼ sim; ≃ simeq; ≅ cong; ≡ equiv; ≠ neq ne; ≤ leq le; ≥ geq ge; ∈ in; ∉ notin; ∋ ni;
		⊂ subset; ⊆ subseteq; ⊃ supset; ⊇ supseteq; ⊑ sqsubseteq; ≺ prec; ⪯ preceq;
		→ rightarrow to; ← leftarrow gets; ↔ leftrightarrow; ⇒ Rightarrow; ⇐ Leftarrow; ⇔ Leftrightarrow iff;
		↦ mapsto; ⟶ longrightarrow; ⟹ Longrightarrow implies; ↑ uparrow; ↓ downarrow;
		∣ mid; ⊢ vdash; ⊣ dashv; ⊨ models`,
	opening: `{ { lbrace; ⟨ langle; ⌊ lfloor; ⌈ lceil`,
}

// typedSymbols lists the characters that TeX takes without a command.
var typedSymbols = map[class]string{
	ordinary:    ")]/|.!?@",
	binary:      "+−",
	relation:    "=<>:",
	punctuation: ",;",
	opening:     "([",
}

type symbolTable struct {
	byCommand map[string]rune
	byChar    map[rune]mathSymbol
}

var mathSymbols = sync.OnceValue(func() symbolTable {
	t := symbolTable{byCommand: map[string]rune{}, byChar: map[rune]mathSymbol{}}
	for c, entries := range symbolNames {
		for entry := range strings.SplitSeq(entries, ";") {
			t.add(c, strings.Fields(entry))
		}
	}
	for c, chars := range typedSymbols {
		for _, char := range chars {
			t.byChar[char] = mathSymbol{class: c, command: strings.ReplaceAll(string(char), "−", "-")}
		}
	}
	return t
})

// add enters a character, which is the first of the words, and its commands.
func (t symbolTable) add(c class, words []string) {
	char, _ := utf8.DecodeRuneInString(words[0])
	commands := words[1:]
	t.byChar[char] = mathSymbol{class: c, command: `\` + commands[0]}
	for _, command := range commands {
		t.byCommand[command] = char
	}
}

// accents has the mark of each accent. An overline is a rule, and has none.
var accents = map[string]rune{
	"hat": 'ˆ', "widehat": 'ˆ', "tilde": '˜', "widetilde": '˜', "bar": '¯', "dot": '˙', "ddot": '¨', "check": 'ˇ',
	"vec": '\u20d7', "overline": 0,
}

var styles = map[string]style{
	"mathrm": upright, "operatorname": upright, "mathsf": upright, "mathtt": upright, "mathit": formula,
	"mathbf": bold, "mathcal": calligraphic, "mathscr": calligraphic, "mathbb": blackboard,
}

var spaces = map[string]int{
	",": thinSpace, ":": mediumSpace, ";": thickSpace, "!": -thinSpace, " ": wordSpace,
	"quad": muPerEm, "qquad": 2 * muPerEm,
}
