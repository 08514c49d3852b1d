package format_test

import (
	"fmt"
	"strings"
)

// machine has a start state p and a state q, with its marks, and a transition from p to q with each list of fields.
func machine(kind, marks string, rules ...string) string {
	text := fmt.Sprintf(`<structure><type>%s</type><automaton><state id="0" name="p"><x>1</x><y>2</y><initial/></state>
		<state id="1" name="q">%s</state>`, kind, marks)
	for _, rule := range rules {
		text += "<transition><from>0</from><to>1</to>" + rule + "</transition>"
	}
	return text + "</automaton></structure>"
}

const (
	final    = "<final/>"
	stepOnA  = "<read>a</read><write/><move>R</move>"
	inBlocks = `<structure><type>turing</type><automaton><block id="0" name="p"><tag>Machine0</tag><initial/></block>
		<transition><from>0</from><to>0</to>` + stepOnA + `</transition><Machine0/></automaton></structure>`
)

var jflapReadings = []reading{
	reads(`<structure type="regex"><structure type="input_alph"><symbol>x</symbol></structure>
		<structure type="exp"><exp>x+y*</exp></structure></structure>`, ">*0 *1 *2 | 0 'x' 1, 0 'y' 2, 2 'y' 2"),
	reads(`<structure><type>re</type></structure>`, "!has no <expression>"),
	reads(machine("fa", final, "<read>ɛ</read>"), on(""), "the empty word"),
	reads(machine("fa", final, "<read>a</read><read>b</read>"), on("a", "b")),
	reads(machine("fa", final, "<read>1,...,3</read>"), on("1", "2", "3"), "as a range"),
	reads(machine("fa", final, "<input>a</input>"), on(""), "no <input>"),
	reads(machine("fa", "<initial/>"), ">p >q | ", "one more start state"),
	reads(`<scxml initial="a"/>`, "!it is <scxml> XML"),

	reads(machine("mealy", "", "<read>a</read><transout>01</transout>", "<read>b</read><transout/>"),
		`mealy >p q | p a/["0" "1"] q, p b/[] q`),
	reads(machine("mealy", "", "<read>a</read><transout>0</transout>", "<read>a</read><transout>1</transout>"),
		"diagram >p q | p 'a / 0' q, p 'a / 1' q", "no Mealy machine"),
	reads(machine("moore", "<output>1</output>", "<read>a</read><transout>1</transout>"),
		`moore >p q first [] | p a/["1"] q`),
	reads(machine("pda", final, "<read>ab</read><pop>Z</pop><push>AZ</push>", "<read/><pop/><push/>"),
		"pda >p *q stack [Z] empty=false | p [a b] [Z] [A Z] q, p [] [] [] q"),
	reads(machine("pda", "", "<read>a</read><pop>Z</pop><push>λ</push>"),
		"pda >p q stack [Z] empty=true | p [a] [Z] [] q", "the empty word", "by empty stack"),
	reads(machine("turing", final, stepOnA), "turing >p *q blank □ | p a/□,R q"),
	reads(machine("turing", final, stepOnA, "<read>!a</read><write>~</write><move>S</move>"),
		"turing >p *q blank □ | p a/□,R q, p □/□,S q", "for each symbol"),
	reads(inBlocks, "turing >p blank □ | p a/□,R p"),
	reads(strings.Replace(inBlocks, "<Machine0/>", `<Machine0><block id="0"/></Machine0>`, 1), "!building blocks"),
	reads(strings.Replace(inBlocks, "<automaton>", "<tapes>2</tapes><automaton>", 1), "!several tapes"),
	reads(machine("turing", final, "<read>a,b}w</read><write>w</write><move>R</move>"), "!variables"),
	reads(machine("turing", final, "<read>a</read>"), "!L, R or S"),
}
