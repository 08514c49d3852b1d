package typeset

import (
	"maps"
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
	operator // a large one, such as ∑
)

type mathSymbol struct {
	class class
	// command is what TeX is given. It is empty if only a package has the symbol, which is then drawn.
	command string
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
		# #; % %; & &; $ $; _ _; \ backslash; △ triangle; ϖ varpi; ℵ aleph; ℘ wp; ∂ partial; ∇ nabla; ⋮ vdots;
		♯ sharp; ♭ flat; ♮ natural; ♣ clubsuit; ♢ diamondsuit; ♡ heartsuit; ♠ spadesuit; ∠ angle; ℏ hbar;
		𝚤 imath; 𝚥 jmath; ℜ Re; ℑ Im; ⋱ ddots`,
	binary: `∪ cup; ∩ cap; × times; ⋅ cdot; ∘ circ; ∖ setminus; ± pm; ⊕ oplus; ⊗ otimes; ∧ wedge land;
		∨ vee lor; ⋆ star; ∗ ast; ⊔ sqcup; ∙ bullet; † dagger; ÷ div; ⊎ uplus; ∓ mp; ⊓ sqcap; ⊖ ominus;
		⊙ odot; ⊘ oslash; ‡ ddagger; ⋄ diamond; ▷ triangleright; ◁ triangleleft; ▽ bigtriangledown;
		◯ bigcirc; ≀ wr; ⨿ amalg`,
	relation: `≈ approx; ∼ sim; ≃ simeq; ≅ cong; ≡ equiv; ≠ neq ne; ≤ leq le; ≥ geq ge; ∈ in; ∉ notin; ∋ ni;
		⊂ subset; ⊆ subseteq; ⊃ supset; ⊇ supseteq; ⊑ sqsubseteq; ≺ prec; ⪯ preceq;
		→ rightarrow to; ← leftarrow gets; ↔ leftrightarrow; ⇒ Rightarrow; ⇐ Leftarrow; ⇔ Leftrightarrow iff;
		↦ mapsto; ⟶ longrightarrow; ⟹ Longrightarrow implies; ↑ uparrow; ↓ downarrow;
		∣ mid; ⊢ vdash; ⊣ dashv; ⊨ models vDash; ⊒ sqsupseteq; ≻ succ; ⪰ succeq; ≪ ll; ≫ gg; ∥ parallel;
		⟂ perp; ≐ doteq; ∝ propto; ≍ asymp; ⋈ bowtie Join; ⌣ smile; ⌢ frown;
		⟵ longleftarrow; ⟷ longleftrightarrow; ⟸ Longleftarrow impliedby; ⟺ Longleftrightarrow; ⟼ longmapsto;
		↕ updownarrow; ⇑ Uparrow; ⇓ Downarrow; ⇕ Updownarrow; ↗ nearrow; ↘ searrow; ↙ swarrow; ↖ nwarrow;
		↪ hookrightarrow; ↩ hookleftarrow; ⇀ rightharpoonup; ↼ leftharpoonup; ⇌ rightleftharpoons`,
	operator: `∑ sum; ∏ prod; ⋃ bigcup; ⋂ bigcap; ⋁ bigvee; ⋀ bigwedge; ⨁ bigoplus; ⨂ bigotimes; ⨄ biguplus`,
	opening:  `{ { lbrace; ⟨ langle; ⌊ lfloor; ⌈ lceil`,
}

// packagedSymbols lists the characters that need amssymb or another package.
var packagedSymbols = map[class]string{
	ordinary: `□ Box square; ■ blacksquare; ◊ Diamond lozenge; ⧫ blacklozenge; ▲ blacktriangle; ▼ blacktriangledown;
		★ bigstar; ✓ checkmark; ∄ nexists; ∁ complement; ⟧ rrbracket; ¢ cent textcent; ↯ lightning; ✠ maltese;
		⌝ urcorner; ⌟ lrcorner; ϰ varkappa`,
	binary: `⊞ boxplus; ⊟ boxminus; ⊠ boxtimes; ⊡ boxdot; ⋉ ltimes; ⋊ rtimes; ⊻ veebar; ⊛ circledast; ∔ dotplus`,
	relation: `▶ blacktriangleright; ◀ blacktriangleleft; ⊳ vartriangleright rhd; ⊲ vartriangleleft lhd;
		⊵ trianglerighteq unrhd; ⊴ trianglelefteq unlhd; ⩽ leqslant; ⩾ geqslant; ≲ lesssim; ≳ gtrsim;
		≰ nleq; ≱ ngeq; ≮ nless; ≯ ngtr; ≁ nsim; ≇ ncong; ∤ nmid; ⊊ subsetneq; ⊋ supsetneq; ⊈ nsubseteq;
		⊉ nsupseteq; ⊏ sqsubset; ⊐ sqsupset; ≼ preccurlyeq; ≽ succcurlyeq; ≜ triangleq; ≔ coloneqq coloneq;
		⊩ Vdash; ⊬ nvdash; ⊭ nvDash; ⇝ rightsquigarrow leadsto; ↠ twoheadrightarrow; ↣ rightarrowtail;
		↛ nrightarrow; ↚ nleftarrow; ⇏ nRightarrow; ⇉ rightrightarrows; ⇄ rightleftarrows; ⇆ leftrightarrows;
		↺ circlearrowleft; ↻ circlearrowright; ↷ curvearrowright; ↶ curvearrowleft; ↾ upharpoonright restriction;
		⊸ multimap`,
	opening: `⟦ llbracket; ⌜ ulcorner; ⌞ llcorner`,
}

// synonyms are further commands for characters that the lists have.
var synonyms = map[string]rune{
	"vert": '|', "lvert": '|', "rvert": '|', "lVert": '‖', "rVert": '‖', "lbrack": '[', "rbrack": ']', "colon": ':',
	"lt": '<', "gt": '>', "bigtriangleup": '△', "vartriangle": '△', "triangledown": '▽', "smallsetminus": '∖',
	"dotsc": '…', "dotsb": '⋯', "dag": '†', "ddag": '‡', "centerdot": '⋅', "cdotp": '⋅', "owns": '∋',
}

// textSymbols are the commands for characters of a text font.
var textSymbols = map[string]rune{
	"textvisiblespace": '␣', "textdollar": '$', "textunderscore": '_', "textbackslash": '\\', "textbar": '|',
	"textless": '<', "textgreater": '>', "textasciitilde": '~', "textasciicircum": '^', "textbraceleft": '{',
	"textbraceright": '}', "textendash": '–', "textemdash": '—', "textellipsis": '…', "textquotedbl": '"',
	"textbullet": '∙', "texteuro": '€', "euro": '€', "pounds": '£', "S": '§', "P": '¶', "ss": 'ß',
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
	t := symbolTable{byCommand: maps.Clone(synonyms), byChar: map[rune]mathSymbol{}}
	for c, entries := range symbolNames {
		for entry := range strings.SplitSeq(entries, ";") {
			words := strings.Fields(entry)
			t.add(words, mathSymbol{class: c, command: `\` + words[1]})
		}
	}
	for c, entries := range packagedSymbols {
		for entry := range strings.SplitSeq(entries, ";") {
			t.add(strings.Fields(entry), mathSymbol{class: c})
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
func (t symbolTable) add(words []string, symbol mathSymbol) {
	char, _ := utf8.DecodeRuneInString(words[0])
	t.byChar[char] = symbol
	for _, command := range words[1:] {
		t.byCommand[command] = char
	}
}
