package syntax

import (
	"reflect"
	"strings"
	"testing"

	"fsmfig/internal/dev/specimen"
)

func TestShortcutsAgreeWithTheGrammar(t *testing.T) {
	r := specimen.Seeded(1)
	lines := []string{
		`p -> "q" : a , b , c`,
		`final p , "q" , r , s ,`,
		`p -> q -> r : a [ x = 1 , y = "2" , z = #f00 ]`,
		`state p [ at = ( - 1 , 0 . 5 ) , loop = left ]`,
	}
	matched := 0
	for i := range 3000 {
		parts := strings.Fields(lines[i%len(lines)])
		if r.IntN(2) == 0 {
			parts = parts[:2+r.IntN(len(parts)-1)]
		}
		if r.IntN(2) == 0 {
			parts[r.IntN(len(parts))] = strings.Fields("-> : , x [ ? ] = ( )")[r.IntN(10)]
		}
		s := whole(strings.Join(parts, " "))
		if !new(parser).isPlain(s.tokens) {
			continue
		}
		matched++
		parsed := (&parser{}).blockLine(s)
		new(plainMatcher).match(s.tokens, func(plain Statement) bool {
			if !reflect.DeepEqual(parsed, plain) {
				t.Fatalf("%q: the rule gives %+v, and the shortcut %+v", parts, parsed, plain)
			}
			return true
		})
	}
	if matched < 1000 {
		t.Errorf("only %d lines took the shortcut", matched)
	}
}

func TestMachinesShortcutsAgreeWithTheGrammar(t *testing.T) {
	r := specimen.Seeded(1)
	lines := []string{`p -> "q" : a / 0 , "b" / eps ,`, `state p [ output = 0 ]`, `state "p q" [ label = "a b" ]`}
	keyword := whole("mealy").tokens[0]
	matched := 0
	for i := range 3000 {
		parts := strings.Fields(lines[i%3])
		parts = parts[:len(parts)-r.IntN(2)*r.IntN(6)]
		if r.IntN(2) == 0 {
			parts[r.IntN(len(parts))] = strings.Fields("-> / , x [ not")[r.IntN(6)]
		}
		s := whole(strings.Join(parts, " "))
		check := func(plain Statement) bool {
			matched++
			parsed := (&parser{blockKeyword: keyword, shape: shapeOf(keyword)}).blockLine(s)
			if !reflect.DeepEqual(parsed, plain) {
				t.Fatalf("%q: the rule gives %+v, and the shortcut %+v", parts, parsed, plain)
			}
			return true
		}
		if (&parser{blockKeyword: keyword, shape: shapeOf(keyword)}).isPlain(s.tokens) {
			new(plainMatcher).match(s.tokens, check)
		}
	}
	if matched < 500 {
		t.Errorf("only %d lines took the shortcut", matched)
	}
}

func TestABodyIsReadAlikeEveryTime(t *testing.T) {
	const text = "nfa A { start p # first\n\n p -> q : a; q -> p : b [bend=left]; final q\n q -> q : a }"
	file, mistakes := Parse(t.Context(), text)
	if mistakes != nil {
		t.Fatal(mistakes)
	}
	for range 2 {
		var firstWords []string
		for line := range file[0].(*Block).Body.All() {
			switch line := line.(type) {
			case *Edge:
				firstWords = append(firstWords, line.Stops[0].Items[0].First.Token.Value)
			case *Declaration:
				firstWords = append(firstWords, line.Keyword.Value)
			}
		}
		if got := strings.Join(firstWords, " "); got != "start p q final q" {
			t.Error(got)
		}
	}
}
