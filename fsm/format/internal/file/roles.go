package file

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"fsmfig/internal/spelling"
)

// Key is the name of a JSON key or the head of a column, in lower case, with
// only its letters and digits, and without accents. People name the parts of
// an automaton in many ways, and its methods know the common ones.
type Key string

// KeyOf returns the key that a name is.
func KeyOf(name string) Key {
	return Key(strings.Map(func(r rune) rune {
		if spelling.IsAlphanumeric(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(name)))
}

const (
	stateWord  = `(states?|nodes?|vertex|estados?|etats?|zustand|zustande|zustaende|stat[oi])`
	nameSuffix = `(ids?|names?|index|list|set)?`
)

var (
	stateKey = Pattern(`^(δ|delta|q|(dfa|nfa|current|present|cur|curr|from)?` + stateWord +
		`(name|id|q|actual|atual|inputs?|symbols?|alphabet)?|qσ|δq|durum|stan|stav|состояние|状态)$`)
	startKey = Pattern(`^(is|es|e)?` + stateWord + `?(start|starting|initial|init|begin|entry|inicial|iniciale?s|` +
		`iniciais|inicio|initiaux|anfangs|iniziale)s?` + stateWord + `?` + nameSuffix + `$`)
	finalKey = Pattern(`^(is|es|e)?` + stateWord + `?(de)?(final|finish|accept|accepting|accepted|acceptance|end|` +
		`ending|terminal|terminating|finales|finais|finaux|finali|aceptacion|aceitacao|aceptados|acceptants?)s?` +
		stateWord + `?` + nameSuffix + `$`)
	fromKey = Pattern(`^(from|source|src|origin|origen|origem|current|present|old|start|initial|begin|de|desde|von|` +
		`tail|depart)` + stateWord + `?` + nameSuffix +
		`$|^(state|node)(a|1|from|src|source)?(id)?$|^estado(actual|atual|origen|origem)?$`)
	toKey = Pattern(`^(to|target|dst|dest|destination|destino|next|new|end|final|goto|moveto|successor|result|` +
		`para|hacia|nach|ziel|head|fi[nm]|arrivee|siguiente|proximo)s?` + stateWord + `?` + nameSuffix +
		`$|^(state|node)(b|2|to|dst|dest|target)(id)?$|^estado(siguiente|destino|seguinte)$`)
	symbolKey = Pattern(`^((input|read|on|edge|transition)?(symbol|sym|char|character|letter|label|value|token)s?|` +
		`inputs?|reads?|on|with|by|via|event|trigger|action|transition|text|key|alphabet|consume|condition|guard|` +
		`simbolos?|symbole|entrada|eingabe|zeichen|lettre|letra|caracter)$`)
)

// otherMachineKeys are parts that no finite automaton has.
var otherMachineKeys = []struct {
	machine string
	pattern func() *regexp.Regexp
}{
	{"a pushdown automaton", Pattern(`^(pop|push|(initial|start)?stack(top|symbols?|alphabet|pop|push|start)?)$`)},
	{"a Turing machine", Pattern(`^(write|direction|blank(symbol)?|tape(symbols|alphabet)?)$`)},
	{"a Mealy or Moore machine", Pattern(`^(outputs?|output(symbols?|alphabet|function|label)|salida|saida|ausgabe)$`)},
	{"a weighted automaton", Pattern(`^(weight|probability|prob)$`)},
}

// IsState reports whether the key heads a table's column of states.
func (k Key) IsState() bool { return stateKey().MatchString(string(k)) }

// IsStart reports whether the key gives the start states, or says if a state is one.
func (k Key) IsStart() bool { return startKey().MatchString(string(k)) }

// IsFinal reports whether the key gives the final states, or says if a state is one.
func (k Key) IsFinal() bool { return finalKey().MatchString(string(k)) }

// IsMark reports whether the key is about the start states or the final ones.
func (k Key) IsMark() bool { return k.IsStart() || k.IsFinal() }

// IsFrom reports whether the key, in a transition, gives its source.
func (k Key) IsFrom() bool { return fromKey().MatchString(string(k)) }

// IsTo reports whether the key, in a transition, gives its target.
func (k Key) IsTo() bool { return toKey().MatchString(string(k)) }

// IsSymbol reports whether the key, in a transition, gives what it reads.
func (k Key) IsSymbol() bool { return symbolKey().MatchString(string(k)) }

// OtherMachine names the kind of machine that has such a part, if no finite automaton has.
func (k Key) OtherMachine() string {
	for _, other := range otherMachineKeys {
		if other.pattern().MatchString(string(k)) {
			return other.machine
		}
	}
	return ""
}

// Stems are the parts of words that hint at a role, in the languages that
// public files use most. They count only where the value fits the role too.
type Stems []string

// The stems of the parts of an automaton, and of a transition.
var (
	StateStems = stems("state estad etat node nodo zustand stari stany состоян 状态")
	StartStems = stems("start init inici iniz begin anfang poczat начал старт 初 起始 开始")
	FinalStems = stems("fin accep acep aceit accet termina marked goal endst endz akzep konc " +
		"конеч заключ допуск 终 接受")
	FromStems = stems("from source src orig curr actual atual start inici init prev depart present исход текущ")
	ToStems   = stems("dest dst target next prox sigu segu final end new nuev nov nouv neu " +
		"subseq arriv suiv folge ziel след")
	ReadStems = stems("sym simb char carac input entrada eingabe lett letra label read consum leitura lectura " +
		"valor value event cond etiq rotulo символ вход")
)

func stems(list string) Stems { return strings.Fields(list) }

// falseStems removes the "fin" of "definition", and the "init" of that and of "finite".
var falseStems = strings.NewReplacer("defini", " ", "defin", " ", "finit", "fin ")

// Mentions reports whether the key has one of the stems, and does not deny it.
func (k Key) Mentions(stems Stems) bool {
	isDenied := strings.Contains(string(k), "non") || strings.HasPrefix(string(k), "not")
	text := falseStems.Replace(string(k))
	return !isDenied && slices.ContainsFunc(stems, func(stem string) bool { return strings.Contains(text, stem) })
}
