package format_test

import "fmt"

const (
	stateP = "<name>p</name><id>0</id>"
	stateQ = "<name>q</name><id>1</id>"
	fromP  = "<from>" + stateP + "</from><to>" + stateQ + "</to>"
)

func structure(kind, contents string) string {
	return fmt.Sprintf(`<structure type="%s">%s</structure>`, kind, contents)
}

// version8 has a start state p and a state q, with its transitions and any other parts.
func version8(kind, transitions, parts string) string {
	parts += structure("state_set", "<state>"+stateP+"</state><state>"+stateQ+"</state>") +
		structure("start_state", "<state>"+stateP+"</state>") + structure("transition_set", transitions)
	return structure("editor_panel", structure("transition_graph", structure(kind, parts)))
}

func outputOf(state, fields string) string {
	return "<output_func>" + fields + "<state>" + state + "</state></output_func>"
}

var (
	finalQ = structure("final_states", "<state>"+stateQ+"</state>")
	onAB   = "<fsa_trans><input>a</input>" + fromP + "</fsa_trans><fsa_trans><input>b</input>" + fromP + "</fsa_trans>"
	onTape = "<transition><tapes>1</tapes><move0>L</move0><read0>□</read0><write0>x</write0>" + fromP + "</transition>"
)

var version8Readings = []reading{
	reads(version8("mealy_machine", onAB, structure("output_set",
		outputOf(stateP, "<input>b</input><output>10</output>")+outputOf(stateP, "<input>a</input><output/>"))),
		`mealy >p q | p a/[] q, p b/["1" "0"] q`),
	reads(version8("moore_machine", onAB, structure("output_alph", "<symbol>on</symbol>")+
		structure("output_set", outputOf(stateQ, "<output>on</output>")+outputOf(stateP, "<output>0</output>"))),
		`moore >p q first ["0"] | p a/["on"] q, p b/["on"] q`),
	reads(version8("pda", "<transition><input>a</input><pop>$</pop><push>A$</push>"+fromP+"</transition>",
		finalQ+structure("BOS_symbol", "<value>$</value>")),
		"pda >p *q stack [$] empty=false | p [a] [$] [A $] q"),
	reads(version8("pda", "<transition><input>a</input><pop/><push>AAtopA</push>"+fromP+"</transition>",
		finalQ+structure("stack_alph", "<symbol>A</symbol><symbol>top</symbol><symbol>t</symbol>")),
		"pda >p *q stack [Z] empty=false | p [a] [] [A A top A] q"),
	reads(version8("turing", onTape, finalQ+"<tapes>1</tapes>"), "turing >p *q blank □ | p □/x,L q"),
	reads(version8("turing", onTape, "<tapes>2</tapes>"), "!several tapes"),
	reads(version8("block_tm", "", ""), "!building blocks"),
}
