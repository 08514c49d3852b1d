package format_test

const (
	toggleMap   = `{"s": {"x": "t", "y": "s"}, "t": {"x": "s"}}`
	toggleMarks = `"start": "s", "final": ["t"]`
	forkMoves   = ">s *t | s '' s, s '' t, t 'x' s"
)

// shapeReadings are JSON files whose keys are not the usual ones.
var shapeReadings = []reading{
	reads(`{"tabelaDeTransicao": `+toggleMap+`, "noInicial": "s", "conjuntoFinal": ["t"]}`, toggle),
	reads(`{"переходы": `+toggleMap+`, "начальное": "s", "конечные": ["t"]}`, toggle),
	reads(`{"graph": `+toggleMap+`, `+toggleMarks+`}`, toggle, "has their shape"),
	reads(`{"K": ["s", "t"], "E": ["x", "y"], "f": `+toggleMap+`, "S": ["s"], "Z": ["t"]}`, toggle),
	reads(`{"D": [["s", "x", "t"], ["s", "y", "s"], ["t", "x", "s"]], `+toggleMarks+`}`, toggle, "has their shape"),
	reads(`{"info": {"name": "n", `+toggleMarks+`}, "delta": `+toggleMap+`}`, toggle),
	reads(`{`+toggleMarks+`, "machine": {"delta": `+toggleMap+`}}`, toggle),
	reads(`{"delta": `+toggleMap+`, "root": "s", "good": ["t"]}`, toggle, `"root"`, `"good"`, "takes s", "takes t"),
	reads(`{"delta": `+toggleMap+`, "start": "s", "nonFinal": ["s"], "final_set_of_states": ["t"]}`, toggle, "nonFinal"),
	reads(`{"delta": {"0": {"x": "1"}}, "start": 0, "finalCount": 1}`, ">0 1 | 0 'x' 1", "no state is marked"),
	reads(`{"all": [{"states": ["s"], "transitions": [], "initial": ["s"], "final": ["s"]},
		{"states": ["t"], "transitions": [], "initial": ["t"], "final": []}]}`, ">*s | ", "holds 2 automata"),
	reads(toggleMap, unmarked, noMarks),
	reads(`"{\"start\": \"s\", \"final\": [\"s\"], \"delta\": {\"s\": {\"x\": \"s\"}}}"`, ">*s | s 'x' s"),
	reads(`[{"from": "s", "to": "t", "on": "x"}, {"from": "s", "to": "s", "on": "y"}]`,
		"s t | s 'x' t, s 'y' s", noMarks),
	reads(`[{"name": "s", "isInitial": true, "transitions": {"x": "t", "y": "s"}},
		{"name": "t", "isFinal": true, "transitions": {"x": "s"}}]`, toggle),
	reads(`{"s": {"edges": {"x": ["t"], "y": ["s"]}}, "t": {"edges": {"x": ["s"]}}}`, unmarked, noMarks),
	reads(`{"states": [{"s": [{"sym": "x", "dest": "t"}, {"sym": "y", "dest": "s"}]}, {"t": [{"sym": "x", "dest": "s"}]}],
		`+toggleMarks+`}`, toggle),
	reads(`{"transitions": [{"s": {"x": "t", "y": "s"}}, {"t": {"x": "s"}}], `+toggleMarks+`}`, toggle),
	reads(`{"transitions": [{"state": "s", "x": "t", "y": "s"}, {"state": "t", "moves": {"x": "s"}}], `+toggleMarks+`}`,
		toggle),
	reads(`{"moves": [{"currentName": "s", "inputCharacter": "x", "subsequentName": "t"}], `+toggleMarks+`}`,
		">s *t | s 'x' t"),
	reads(`{"moves": [{"estadoInicial": "s", "estadoFinal": "t", "c": "x"}], `+toggleMarks+`}`, ">s *t | s 'x' t"),
	reads(`{"states": ["s", "t"], "moves": [{"u": "s", "c": "x", "v": "t"}], `+toggleMarks+`}`,
		">s *t | s 'x' t", `from "u" to "v"`),
	reads(`{"states": {"s": {"EH_INICIAL": true, "F_TRANSICAO": {"x": ["t"], "y": ["s"]}},
		"t": {"deAceitacaoAqui": true, "F_TRANSICAO": {"x": ["s"]}}}}`, toggle),
	reads(`{"nodes": [{"data": {"id": "s", "initial": true}}, {"data": {"id": "t", "accepting": true}}],
		"edges": [{"data": {"source": "s", "target": "t", "label": "x"}}]}`, ">s *t | s 'x' t"),
	reads(`{"states": [{"key": 1, "name": "s", "start": true}, {"key": 2, "name": "t", "final": true}],
		"links": [{"from": 1, "to": 2, "text": "x"}]}`, ">s *t | s 'x' t"),
	reads(`{"nodes": [{"label": "s"}], "fsa": {"transitions": `+toggleMap+`, `+toggleMarks+`}}`, toggle, `"nodes"`),
	reads(`{"delta": {"s": {}, "t": {"x": "s"}}, "epsilon": {"s": ["s", "t"]}, `+toggleMarks+`}`, forkMoves),
	reads(`{"delta": {"s": {}, "t": {"x": "s"}}, "lambda_moves": [["s", "s"], ["s", "t"]], `+toggleMarks+`}`, forkMoves),
	reads(`{"states": [{"id": "s", "epsilonTransitions": ["s", "t"]}, {"id": "t", "transitions": {"x": "s"}}],
		`+toggleMarks+`}`, forkMoves),
	reads(`{"delta": {"s": {"&": ["s", "t"]}, "t": {"x": "s"}}, `+toggleMarks+`}`, forkMoves, "is read as ε"),
	reads(`{"name": "site", "dependencies": {"a": "1.0"}, "scripts": {"start": "run"}}`, "!this JSON has none"),
}
