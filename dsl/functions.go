package dsl

import (
	"context"
	"math/big"
	"strings"

	"fsmfig/fsm"
	"fsmfig/render"
)

// Function describes a function of the language, for help and completion.
type Function struct {
	Name string
	// Signature is a call with its arguments: A and B are automata, re a
	// regular expression, n a number, and word and path are text.
	Signature, Doc string
	// Stage reports whether [Program.Apply] takes the name alone.
	Stage bool
}

// Functions lists the functions of the language.
func Functions() []Function {
	var all []Function
	for _, f := range functions() {
		p := f.parameters()
		all = append(all, Function{f.name(), f.signature, f.doc, p.least == 1 && p.kinds[0] == automatonKind && f.draws})
	}
	return all
}

// call is the arguments of a function, sorted by kind.
type call struct {
	ctx      context.Context
	automata []*fsm.Automaton
	regex    *fsm.Regex
	number   int
	text     string
	named    map[string]string
}

func (c call) a() *fsm.Automaton { return c.automata[0] }
func (c call) b() *fsm.Automaton { return c.automata[1] }

func (c call) sink() fsm.Sink {
	return map[string]fsm.Sink{"true": fsm.WithSink, "false": fsm.WithoutSink}[c.named["sink"]]
}

type implementation struct {
	run func(call) (value, error)
	// draws marks the functions that give an automaton or a panel.
	draws bool
}

type function struct {
	signature, doc string
	implementation
}

func (f function) name() string { return f.signature[:strings.IndexByte(f.signature, '(')] }

// parameters is a signature, parsed.
type parameters struct {
	kinds    []kind
	least    int
	variadic bool
	named    map[string][]string
}

func (f function) parameters() parameters {
	p := parameters{named: map[string][]string{}}
	for parameter := range strings.SplitSeq(f.signature[len(f.name())+1:len(f.signature)-1], ", ") {
		if name, values, isNamed := strings.Cut(parameter, "="); isNamed {
			p.named[name] = strings.Split(values, "|")
		} else if p.variadic = parameter == "…"; !p.variadic {
			p.kinds = append(p.kinds, map[string]kind{"A": automatonKind, "B": automatonKind, "[B]": automatonKind, "re": regexKind, "n": numberKind, "word": textKind, "path": textKind}[parameter])
			if parameter[0] != '[' {
				p.least++
			}
		}
	}
	return p
}

func makes(f func(call) (*fsm.Automaton, error)) implementation {
	return implementation{func(c call) (value, error) { return automatonValue(f(c)) }, true}
}

func unary(f func(context.Context, *fsm.Automaton) (*fsm.Automaton, error)) implementation {
	return makes(func(c call) (*fsm.Automaton, error) { return f(c.ctx, c.a()) })
}

func simple(f func(*fsm.Automaton) *fsm.Automaton) implementation {
	return makes(func(c call) (*fsm.Automaton, error) { return f(c.a()), nil })
}

func decides(f func(call) (fsm.Verdict, error)) implementation {
	return implementation{run: func(c call) (value, error) { return verdictValue(f(c)) }}
}

func property(f func(*fsm.Automaton) fsm.Verdict) implementation {
	return decides(func(c call) (fsm.Verdict, error) { return f(c.a()), nil })
}

func relation(f func(context.Context, *fsm.Automaton, *fsm.Automaton) (fsm.Verdict, error)) implementation {
	return decides(func(c call) (fsm.Verdict, error) { return f(c.ctx, c.a(), c.b()) })
}

func size(f func(*fsm.Automaton) int) implementation {
	return implementation{run: func(c call) (value, error) { return numberValue(big.NewInt(int64(f(c.a()))), nil) }}
}

func shows(k render.Kind) implementation {
	return implementation{func(c call) (value, error) {
		p := &render.Panel{Kind: k, Automaton: c.a(), Word: c.a().ParseWord(c.text), Length: c.number, Options: c.named}
		if len(c.automata) > 1 {
			p.Other = c.b()
		}
		return value{kind: panelKind, panel: p}, nil
	}, true}
}

// functions is the one table of functions. The evaluator runs load itself.
func functions() []function {
	return []function{
		{"load(path)", "reads a file, relative to this one", implementation{}},
		{"thompson(re)", "Thompson's construction", makes(func(c call) (*fsm.Automaton, error) { return fsm.Thompson(c.ctx, c.regex) })},
		{"glushkov(re)", "the position automaton, which a bare /re/ means", makes(func(c call) (*fsm.Automaton, error) { return fsm.Glushkov(c.ctx, c.regex) })},

		{"reverse(A)", "flips every edge, and swaps start and final states", simple(fsm.Reverse)},
		{"concat(A, B, …)", "joins copies by ε-moves from final states to start states", makes(func(c call) (*fsm.Automaton, error) { return fsm.Concat(c.ctx, c.automata...) })},
		{"star(A)", "adds the states begin and exit, and ε-moves", unary(fsm.Star)},
		{"plus(A)", "adds ε-moves from final states to start states", unary(fsm.Plus)},
		{"power(A, n)", "concatenates n copies", makes(func(c call) (*fsm.Automaton, error) { return fsm.Power(c.ctx, c.a(), c.number) })},
		{"union(A, B, …)", "sets copies side by side", makes(func(c call) (*fsm.Automaton, error) { return fsm.Union(c.ctx, c.automata...) })},

		{"intersect(A, B, …)", "the accessible product for the words that all accept", makes(func(c call) (*fsm.Automaton, error) { return fsm.Intersect(c.ctx, c.a(), c.b(), c.automata[2:]...) })},
		{"difference(A, B)", "the product for the words of A that B rejects", makes(func(c call) (*fsm.Automaton, error) { return fsm.Difference(c.ctx, c.a(), c.b()) })},
		{"complement(A)", "determinizes, completes, and swaps final and non-final", unary(fsm.Complement)},
		{"product(A, B, accept=and|or|xor)", "the accessible product machine", makes(product)},

		{"remove_epsilon(A)", "keeps the states, and replaces the ε-moves", unary(fsm.RemoveEpsilon)},
		{"determinize(A, full=false|true, sink=true|false)", "the accessible power automaton, or all subsets", makes(determinize)},
		{"complete(A)", "sends missing moves to a sink ∅", unary(fsm.Complete)},
		{"accessible(A)", "keeps the states that a start state reaches", simple(fsm.Accessible)},
		{"trim(A)", "keeps the states on a path from start to final", simple(fsm.Trim)},
		{"rename(A)", "calls the states q0, q1, …", simple(fsm.Rename)},

		{"minimize(A, sink=true|false)", "the minimal DFA; without sink=, complete only if A is a complete DFA", makes(func(c call) (*fsm.Automaton, error) { return fsm.Minimize(c.ctx, c.a(), c.sink()) })},
		{"collapse(A)", "merges bisimilar states, without determinizing", unary(fsm.Collapse)},
		{"nerode(A)", "the minimal complete DFA, its states named by least words", unary(fsm.Nerode)},

		{"accepts(A, word)", "whether A accepts the word", decides(func(c call) (fsm.Verdict, error) { return fsm.Accepts(c.a(), c.a().ParseWord(c.text)), nil })},
		{"is_empty(A)", "whether A accepts no word", property(fsm.IsEmpty)},
		{"is_finite(A)", "whether A accepts finitely many words", property(fsm.IsFinite)},
		{"is_universal(A)", "whether A accepts every word over its alphabet", decides(func(c call) (fsm.Verdict, error) { return fsm.IsUniversal(c.ctx, c.a()) })},
		{"is_deterministic(A)", "whether A is a DFA, perhaps partial", property(fsm.IsDeterministic)},
		{"is_complete(A)", "whether every state moves on every symbol", property(fsm.IsComplete)},
		{"is_minimal(A)", "whether A is a DFA that minimize cannot shrink", decides(func(c call) (fsm.Verdict, error) { return fsm.IsMinimal(c.ctx, c.a()) })},
		{"subset(A, B)", "whether B accepts every word of A", relation(fsm.Subset)},
		{"equivalent(A, B)", "whether they accept the same words", relation(fsm.Equivalent)},
		{"bisimilar(A, B)", "whether a bisimulation relates them", relation(bisimilar)},
		{"isomorphic(A, B)", "whether they differ only in the names of states", relation(fsm.Isomorphic)},

		{"states(A)", "the number of states", size((*fsm.Automaton).NumStates)},
		{"transitions(A)", "the number of transitions", size((*fsm.Automaton).NumTransitions)},
		{"count(A, n)", "the number of accepted words of length n", implementation{run: func(c call) (value, error) { return numberValue(fsm.Count(c.ctx, c.a(), c.number)) }}},
		{"words(A, n)", "the accepted words up to length n, in shortlex order", implementation{run: words}},
		{"regex(A)", "a regular expression, by state elimination", implementation{run: toRegex}},

		{"transition_table(A)", "the table, with → and *", shows(render.TransitionTable)},
		{"subset_table(A)", "the subset construction, row by row", shows(render.SubsetTable)},
		{"marking_table(A, [B], witness=false|true)", "the pairs of states, with the round that marked each", shows(render.MarkingTable)},
		{"bisimulation(A, B)", "both diagrams, with the maximal bisimulation", shows(render.Bisimulation)},
		{"nerode_table(A)", "the Myhill–Nerode classes, with members and suffixes", shows(render.NerodeTable)},
		{"run(A, word)", "the diagram with the word's path", shows(render.Run)},
		{"runs(A, word)", "all runs as a trellis", shows(render.Runs)},
		{"growth(A, n)", "the number of words of each length up to n", shows(render.Growth)},
		{"definition(A)", "the five-tuple", shows(render.Definition)},
	}
}

func product(c call) (*fsm.Automaton, error) {
	return fsm.Product(c.ctx, c.a(), c.b(), map[string]fsm.Accept{"or": fsm.Or, "xor": fsm.Xor}[c.named["accept"]])
}

func determinize(c call) (*fsm.Automaton, error) {
	if c.named["full"] == "true" {
		return fsm.FullPowerset(c.ctx, c.a(), c.sink())
	}
	return fsm.Determinize(c.ctx, c.a(), c.sink())
}

func bisimilar(ctx context.Context, a, b *fsm.Automaton) (fsm.Verdict, error) {
	_, verdict, err := fsm.Bisimulation(ctx, a, b)
	return verdict, err
}

func words(c call) (value, error) {
	accepted, err := fsm.Words(c.ctx, c.a(), c.number)
	v := value{kind: wordsKind, words: []string{}}
	for _, w := range accepted {
		if v.words = append(v.words, ""); len(w) > 0 {
			v.words[len(v.words)-1] = c.a().FormatWord(w)
		}
	}
	return v, err
}

func toRegex(c call) (value, error) {
	r, err := fsm.ToRegex(c.ctx, c.a())
	return value{kind: regexKind, regex: r}, err
}
