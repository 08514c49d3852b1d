package dsl

import (
	"reflect"
	"strings"
	"testing"

	"fsmfig/internal/dev/specimen"
)

func TestShortcutsAgreeWithTheGrammar(t *testing.T) {
	r, matched := specimen.Seeded(1), 0
	for range 3000 {
		parts := strings.Fields(`p -> "q" : a , b , c`)[:1+r.IntN(9)]
		if r.IntN(2) == 0 {
			parts[r.IntN(len(parts))] = strings.Fields("-> : , x [ ?")[r.IntN(6)]
		}
		s := whole(strings.Join(parts, " "))
		if plain, ok := plainEdge(s.tokens); ok {
			matched++
			if parsed, _ := edgeRule.match(s.tokens, s.end()); !reflect.DeepEqual(parsed, &plain) {
				t.Fatalf("%q: the rule gives %+v, and the shortcut %+v", parts, parsed, plain)
			}
		}
		if list := whole("final " + strings.Join(parts[min(4, len(parts)-1):], " ")); plainList(list.tokens[1:]) {
			if parsed, _ := declarationRule.match(list.tokens, list.end()); parsed == nil || !reflect.DeepEqual(parsed.Names, list.tokens[1:]) {
				t.Fatalf("%q: the rule gives %+v", parts, parsed)
			}
		}
	}
	if matched < 500 {
		t.Errorf("only %d lines took the shortcut", matched)
	}
}
