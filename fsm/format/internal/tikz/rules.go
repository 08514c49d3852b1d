package tikz

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fsmfig/fsm"
	"fsmfig/fsm/format/internal/file"
	"fsmfig/fsm/format/internal/picture"
	"fsmfig/fsm/pushdown"
	"fsmfig/fsm/turing"
)

// This file reads the labels of Turing machines, pushdown automata and Mealy machines.

const (
	// ruleMarks may part the fields of a rule. The strong ones part what is read from what is done.
	strongMarks = "/→⟶↦⇒|∣:;"
	ruleMarks   = "," + strongMarks
)

// rule is the fields of one, with the marks between them.
type rule struct {
	*edge
	fields []text
	marks  []string
}

// rules cuts every label into rules of which isWhole holds. It reports false if one does not come out even.
func (g *graph) rules(isWhole func(rule) bool) (rules []rule, ok bool) {
	for _, e := range g.edges {
		if len(e.label) == 0 {
			return nil, false
		}
		for _, line := range ruleLines(e.label) {
			fields, marks := line.split(ruleMarks)
			next := rule{edge: e}
			for i, field := range fields {
				next.fields = append(next.fields, field)
				if isWhole(next) {
					rules = append(rules, next)
					next = rule{edge: e}
				} else if i < len(marks) {
					next.marks = append(next.marks, marks[i])
				}
			}
			if next.fields != nil {
				return nil, false
			}
		}
	}
	return rules, len(rules) > 0
}

// ruleLines returns the lines of a label, with each rule in parentheses as a line without them.
func ruleLines(label text) []text {
	var lines []text
	for _, line := range label.lines() {
		parts, _ := line.split(",;" + space)
		for i, part := range parts {
			inner, isBracketed := part.within("(", ")")
			if !isBracketed {
				parts = []text{line}
				break
			}
			parts[i] = inner
		}
		lines = append(lines, parts...)
	}
	return lines
}

// strongMark returns the index of the first mark that is more than a comma, or -1.
func (r rule) strongMark() int {
	return slices.IndexFunc(r.marks, func(mark string) bool { return mark != "," })
}

var moves = map[string]turing.Direction{
	"L": turing.Left, "←": turing.Left, "<": turing.Left, "◁": turing.Left, "-1": turing.Left, "left": turing.Left,
	"R": turing.Right, "→": turing.Right, ">": turing.Right, "▷": turing.Right, "+1": turing.Right,
	"right": turing.Right, "S": turing.Stay, "N": turing.Stay, "↓": turing.Stay, "-": turing.Stay, "stay": turing.Stay,
}

// A move may be a word, or a macro that is not defined and is named for it.
var (
	moveWord  = file.Pattern(`^(left|right|stay)$`)
	moveMacro = file.Pattern(`(?i)^\\[a-z]*(left|right|stay)$`)
)

// cutMove parts a rule's last field into the symbol that is written, if any, and the move.
func cutMove(field text) (written text, move turing.Direction, ok bool) {
	name := field.plain()
	if match := moveMacro().FindStringSubmatch(name); match != nil {
		name = match[1]
	}
	if len(name) > len("+1") {
		name = cmp.Or(moveWord().FindString(strings.ToLower(name)), name)
	}
	if move, ok := moves[name]; ok {
		return nil, move, true
	}
	signs := field.withoutSpaces()
	if len(signs) != 2 {
		return nil, 0, false
	}
	move, ok = moves[signs[1].plain()]
	return signs[:1], move, ok
}

// isTuringRule reports whether the fields are some symbols, perhaps one to write, and a move.
func isTuringRule(r rule) bool {
	last := len(r.fields) - 1
	written, _, hasMove := cutMove(r.fields[last])
	strong := r.strongMark()
	if strong < 0 {
		return hasMove && last == 2 && written == nil
	}
	return hasMove && (last == strong+1 || last == strong+2 && written == nil)
}

// blankSymbols are in the order of likelihood.
var blankSymbols = strings.Fields(`␣ ⊔ □ _ ♭ Δ B β ◊ # b`)

func (g *graph) turing() *reading {
	rules, ok := g.rules(isTuringRule)
	isMoving := func(r rule) bool {
		_, move, _ := cutMove(r.fields[len(r.fields)-1])
		return move != turing.Stay
	}
	if !ok || !slices.ContainsFunc(rules, isMoving) && !g.isOurs || g.hasStackRules(rules) {
		return nil
	}
	result := g.newReading("a Turing machine")
	var found []turing.Rule
	for _, r := range rules {
		last := len(r.fields) - 1
		written, move, _ := cutMove(r.fields[last])
		reads := r.fields[:max(r.strongMark(), 0)+1]
		if len(reads) < last {
			written = r.fields[last-1]
		}
		for _, read := range reads {
			if !isTapeSymbol(read) || written != nil && !isTapeSymbol(written) {
				return nil
			}
			next := turing.Rule{From: result.index[r.source], Move: move, To: result.index[r.target]}
			next.Read = result.tapeSymbol(read, r.at)
			next.Write = next.Read
			if written != nil {
				next.Write = result.tapeSymbol(written, r.at)
			}
			found = append(found, next)
		}
	}
	blank := "_"
	if i := slices.IndexFunc(blankSymbols[:len(blankSymbols)-1], result.hasSymbol); i >= 0 {
		blank = blankSymbols[i]
	}
	if i := slices.IndexFunc(found, func(r turing.Rule) bool { return blankMacro().MatchString(r.Read) }); i >= 0 {
		blank = found[i].Read
	}
	result.details = fmt.Sprintf(", with the blank %s", blank)
	result.build = func(states *fsm.Automaton) (fsm.Machine, error) { return turing.New(states, found, blank) }
	return result
}

var blankMacro = file.Pattern(`(?i)blank|^[ελϵ]$`)

// hasStackRules tells "a, Z / R Z" and "a, ε → R" from a Turing machine's rules, by ε or a list in each.
func (g *graph) hasStackRules(rules []rule) bool {
	return !slices.ContainsFunc(rules, func(r rule) bool { return r.strongMark() != 1 || len(r.fields) != 3 }) &&
		slices.ContainsFunc(rules, func(r rule) bool { return r.fields[0].has("εϵλ") || r.fields[1].has("εϵλ") })
}

func isTapeSymbol(t text) bool {
	if len(t) == 1 {
		return !t[0].is("ΣΓ")
	}
	return len(t) > 1 && t[0].isUpright && wordShape().MatchString(t.plain())
}

func (r *reading) tapeSymbol(t text, at place) string {
	if r.isOurs && t.plain() == "␣" {
		return "_" // as we print it
	}
	return r.symbol(t, at)
}

func (r *reading) hasSymbol(symbol string) bool { return r.alphabet[symbol] }

func (g *graph) pushdown() *reading {
	const fields = 3
	rules, ok := g.rules(func(r rule) bool { return len(r.fields) == fields })
	if !ok || !g.isOurs && !showsStack(rules) {
		return nil
	}
	result := g.newReading("a pushdown automaton")
	var found []pushdown.Rule
	for _, r := range rules {
		var words [fields]fsm.Word
		for i, field := range r.fields {
			words[i], ok = result.word(field, r.at)
			if !ok || i < fields-1 && field.has("ΣΓ=<>≤≥≠∈∧∨¬") {
				return nil
			}
			// Only what is pushed is usually more than one symbol.
			if i < fields-1 && len(words[i]) > 1 {
				result.addOnce(r.at, "%.40q is read as a word of %d symbols", field.plain(), len(words[i]))
			}
		}
		from := result.index[r.source]
		to := result.index[r.target]
		found = append(found, pushdown.Rule{From: from, Read: words[0], Pop: words[1], Push: words[2], To: to})
	}
	stack := bottomOf(found)
	acceptance := pushdown.ByFinalState
	result.details = ", whose stack is empty at first"
	if stack != nil {
		result.details = fmt.Sprintf(", whose stack holds %s at first", stack[0])
	}
	if !slices.ContainsFunc(g.states, func(s *state) bool { return s.isFinal }) {
		acceptance = pushdown.ByEmptyStack
		result.details += " and which accepts by empty stack"
	}
	result.build = func(states *fsm.Automaton) (fsm.Machine, error) {
		return pushdown.New(states, found, stack, acceptance)
	}
	return result
}

// showsStack tells a pushdown automaton's triples from lists of three symbols, and from a Mealy machine's a, b/0.
func showsStack(rules []rule) bool {
	strong := rules[0].strongMark()
	if slices.ContainsFunc(rules, func(r rule) bool { return r.strongMark() != strong }) {
		return false
	}
	isPopped := map[string]bool{}
	for _, r := range rules {
		isPopped[r.fields[1].plain()] = true
	}
	return slices.ContainsFunc(rules, func(r rule) bool {
		read := r.fields[0].plain()
		pop := r.fields[1].plain()
		push := r.fields[2]
		if strong < 0 {
			return read == pop || pop == push.plain() // a list repeats no item
		}
		pushesPopped := slices.ContainsFunc(push, func(s sign) bool { return isPopped[s.plain()] })
		return pushesPopped || r.label.has("εϵλ") || r.marks[1] != "/" || r.source.isFinal || r.target.isFinal
	})
}

// bottomOf returns a symbol that rules pop, and that none pushes unless it has popped it.
func bottomOf(rules []pushdown.Rule) fsm.Word {
	isPushed := map[string]bool{}
	for _, r := range rules {
		for _, symbol := range r.Push {
			isPushed[symbol] = isPushed[symbol] || !slices.Contains(r.Pop, symbol)
		}
	}
	for _, r := range rules {
		if len(r.Pop) == 1 && !isPushed[r.Pop[0]] {
			return r.Pop
		}
	}
	return nil
}

// mealy reads labels such as a/0 and a, b/1, if they make a deterministic machine with no final state.
func (g *graph) mealy() *reading {
	rules, ok := g.rules(func(r rule) bool { return r.strongMark() >= 0 })
	if !ok {
		return nil
	}
	result := g.newReading("a Mealy machine")
	draft := picture.NewMealyDraft(result.draft)
	for _, r := range rules {
		last := len(r.fields) - 1
		if r.marks[last-1] != rules[0].marks[len(rules[0].marks)-1] {
			return nil
		}
		output := result.output(r.fields[last], r.at)
		for _, field := range r.fields[:last] {
			var inputs symbolSet
			if !result.item(&inputs, field, r.at) || inputs.isRest {
				return nil
			}
			for _, symbol := range inputs.symbols {
				draft.Move(result.name(r.source), symbol, result.name(r.target), output)
			}
		}
	}
	if draft.Flaw() != "" {
		return nil
	}
	result.build = draft.Make
	return result
}

// output reads a formula as a word of its signs, and anything else as one symbol.
func (r *reading) output(t text, at place) fsm.Word {
	isName := slices.ContainsFunc(t, func(s sign) bool { return !s.isAlphanumeric() || s.isWordLetter() })
	switch {
	case len(t) == 0 || r.isEpsilon(t, at):
		return nil
	case isName:
		return fsm.Word{t.name()}
	case len(t) > 1:
		r.addOnce(at, "the output %.40q is read as a word of %d symbols", t.plain(), len(t))
	}
	word, _ := r.word(t, at)
	return word
}

// moore reads a deterministic machine with no final state, all of whose states have outputs.
func (g *graph) moore(plain *reading) *reading {
	lacksOutput := func(s *state) bool { return !s.hasOutput }
	if slices.ContainsFunc(g.states, lacksOutput) || picture.FlawOf(plain.draft.Build()) != "" {
		return nil
	}
	var outputs []fsm.Word
	for _, s := range g.states {
		outputs = append(outputs, plain.output(s.output, s.at))
	}
	plain.title = "a Moore machine"
	plain.hasOutputs = true
	plain.build = picture.MakeMoore(outputs)
	return plain
}

// splitSlashes takes states such as q/0 for those of a Moore machine, if all are so and none is final.
func (g *graph) splitSlashes() {
	for _, s := range g.states {
		if parts, _ := s.label.split("/"); len(parts) != 2 || s.isFinal || s.hasOutput {
			return
		}
	}
	for _, s := range g.states {
		parts, _ := s.label.split("/")
		s.label = parts[0]
		s.output = parts[1]
		s.hasOutput = true
	}
}
