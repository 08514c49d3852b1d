// Package texsymbol lists LaTeX's commands for single characters.
package texsymbol

import (
	"maps"
	"strings"
	"sync"
	"unicode/utf8"
)

// Class decides the room around a character in a formula.
type Class uint8

// The classes.
const (
	Ordinary Class = iota
	Binary
	Relation
	Punctuation
	Opening
	Operator // a large one, such as ∑
)

// Plain lists each character with its commands. The first command is
// the one written out, and needs no LaTeX package.
var Plain = map[Class]string{
	Ordinary: `α alpha; β beta; γ gamma; δ delta; ϵ epsilon; ε varepsilon; ζ zeta; η eta; θ theta; ϑ vartheta;
		ι iota; κ kappa; λ lambda; μ mu; ν nu; ξ xi; π pi; ρ rho; ϱ varrho; σ sigma; ς varsigma; τ tau;
		υ upsilon; ϕ phi; φ varphi; χ chi; ψ psi; ω omega;
		Γ Gamma; Δ Delta; Θ Theta; Λ Lambda; Ξ Xi; Π Pi; Σ Sigma; Υ Upsilon; Φ Phi; Ψ Psi; Ω Omega;
		∅ emptyset varnothing; ∞ infty; ⊥ bot; ⊤ top; ¬ neg lnot; ∀ forall; ∃ exists; ℓ ell;
		… ldots dots; ⋯ cdots; ′ prime; } } rbrace; ⟩ rangle; ⌋ rfloor; ⌉ rceil; ‖ | Vert;
		# #; % %; & &; $ $; _ _; \ backslash; △ triangle; ϖ varpi; ℵ aleph; ℘ wp; ∂ partial; ∇ nabla; ⋮ vdots;
		♯ sharp; ♭ flat; ♮ natural; ♣ clubsuit; ♢ diamondsuit; ♡ heartsuit; ♠ spadesuit; ∠ angle; ℏ hbar;
		𝚤 imath; 𝚥 jmath; ℜ Re; ℑ Im; ⋱ ddots`,
	Binary: `∪ cup; ∩ cap; × times; ⋅ cdot; ∘ circ; ∖ setminus; ± pm; ⊕ oplus; ⊗ otimes; ∧ wedge land;
		∨ vee lor; ⋆ star; ∗ ast; ⊔ sqcup; ∙ bullet; † dagger; ÷ div; ⊎ uplus; ∓ mp; ⊓ sqcap; ⊖ ominus;
		⊙ odot; ⊘ oslash; ‡ ddagger; ⋄ diamond; ▷ triangleright; ◁ triangleleft; ▽ bigtriangledown;
		◯ bigcirc; ≀ wr; ⨿ amalg`,
	Relation: `≈ approx; ∼ sim; ≃ simeq; ≅ cong; ≡ equiv; ≠ neq ne; ≤ leq le; ≥ geq ge; ∈ in; ∉ notin; ∋ ni;
		⊂ subset; ⊆ subseteq; ⊃ supset; ⊇ supseteq; ⊑ sqsubseteq; ≺ prec; ⪯ preceq;
		→ rightarrow to; ← leftarrow gets; ↔ leftrightarrow; ⇒ Rightarrow; ⇐ Leftarrow; ⇔ Leftrightarrow iff;
		↦ mapsto; ⟶ longrightarrow; ⟹ Longrightarrow implies; ↑ uparrow; ↓ downarrow;
		∣ mid; ⊢ vdash; ⊣ dashv; ⊨ models vDash; ⊒ sqsupseteq; ≻ succ; ⪰ succeq; ≪ ll; ≫ gg; ∥ parallel;
		⟂ perp; ≐ doteq; ∝ propto; ≍ asymp; ⋈ bowtie Join; ⌣ smile; ⌢ frown;
		⟵ longleftarrow; ⟷ longleftrightarrow; ⟸ Longleftarrow impliedby; ⟺ Longleftrightarrow; ⟼ longmapsto;
		↕ updownarrow; ⇑ Uparrow; ⇓ Downarrow; ⇕ Updownarrow; ↗ nearrow; ↘ searrow; ↙ swarrow; ↖ nwarrow;
		↪ hookrightarrow; ↩ hookleftarrow; ⇀ rightharpoonup; ↼ leftharpoonup; ⇌ rightleftharpoons`,
	Operator: `∑ sum; ∏ prod; ⋃ bigcup; ⋂ bigcap; ⋁ bigvee; ⋀ bigwedge; ⨁ bigoplus; ⨂ bigotimes; ⨄ biguplus`,
	Opening:  `{ { lbrace; ⟨ langle; ⌊ lfloor; ⌈ lceil`,
}

// Packaged lists the characters that need amssymb or another package.
var Packaged = map[Class]string{
	Ordinary: `□ Box square; ■ blacksquare; ◊ Diamond lozenge; ⧫ blacklozenge; ▲ blacktriangle; ▼ blacktriangledown;
		★ bigstar; ✓ checkmark; ∄ nexists; ∁ complement; ⟧ rrbracket; ¢ cent textcent; ↯ lightning; ✠ maltese;
		⌝ urcorner; ⌟ lrcorner; ϰ varkappa; ⋰ iddots adots`,
	Binary: `⊞ boxplus; ⊟ boxminus; ⊠ boxtimes; ⊡ boxdot; ⋉ ltimes; ⋊ rtimes; ⊻ veebar; ⊛ circledast; ∔ dotplus`,
	Relation: `▶ blacktriangleright; ◀ blacktriangleleft; ⊳ vartriangleright rhd; ⊲ vartriangleleft lhd;
		⊵ trianglerighteq unrhd; ⊴ trianglelefteq unlhd; ⩽ leqslant; ⩾ geqslant; ≲ lesssim; ≳ gtrsim;
		≰ nleq; ≱ ngeq; ≮ nless; ≯ ngtr; ≁ nsim; ≇ ncong; ∤ nmid; ⊊ subsetneq; ⊋ supsetneq; ⊈ nsubseteq;
		⊉ nsupseteq; ⊏ sqsubset; ⊐ sqsupset; ≼ preccurlyeq; ≽ succcurlyeq; ≜ triangleq; ≔ coloneqq coloneq;
		⊩ Vdash; ⊬ nvdash; ⊭ nvDash; ⇝ rightsquigarrow leadsto; ↠ twoheadrightarrow; ↣ rightarrowtail;
		↛ nrightarrow; ↚ nleftarrow; ⇏ nRightarrow; ⇉ rightrightarrows; ⇄ rightleftarrows; ⇆ leftrightarrows;
		↺ circlearrowleft; ↻ circlearrowright; ↷ curvearrowright; ↶ curvearrowleft; ↾ upharpoonright restriction;
		⊸ multimap`,
	Opening: `⟦ llbracket; ⌜ ulcorner; ⌞ llcorner`,
}

// Synonyms are further commands for characters that the lists have.
var Synonyms = map[string]rune{
	"vert": '|', "lvert": '|', "rvert": '|', "lVert": '‖', "rVert": '‖', "lbrack": '[', "rbrack": ']', "colon": ':',
	"lt": '<', "gt": '>', "bigtriangleup": '△', "vartriangle": '△', "triangledown": '▽', "smallsetminus": '∖',
	"dotsc": '…', "dotsb": '⋯', "dag": '†', "ddag": '‡', "centerdot": '⋅', "cdotp": '⋅', "owns": '∋',
}

// Text are the commands for characters of a text font.
var Text = map[string]rune{
	"textvisiblespace": '␣', "textdollar": '$', "textunderscore": '_', "textbackslash": '\\', "textbar": '|',
	"textless": '<', "textgreater": '>', "textasciitilde": '~', "textasciicircum": '^', "textbraceleft": '{',
	"textbraceright": '}', "textendash": '–', "textemdash": '—', "textellipsis": '…', "textquotedbl": '"',
	"textbullet": '∙', "texteuro": '€', "euro": '€', "pounds": '£', "S": '§', "P": '¶', "ss": 'ß',
}

var byCommand = sync.OnceValue(func() map[string]rune {
	chars := maps.Clone(Synonyms)
	maps.Copy(chars, Text)
	for _, table := range []map[Class]string{Plain, Packaged} {
		for _, entries := range table {
			for entry := range strings.SplitSeq(entries, ";") {
				words := strings.Fields(entry)
				for _, command := range words[1:] {
					chars[command], _ = utf8.DecodeRuneInString(words[0])
				}
			}
		}
	}
	return chars
})

// Char returns the character of a command, which is given without its backslash.
func Char(command string) (char rune, known bool) {
	char, known = byCommand()[command]
	return char, known
}
