// What stands round the caret. A text that is being typed does not parse, so this reads it loosely.

const wordPattern = String.raw`[\p{L}\p{M}\p{N}_']+`;

// The first that matches at a place is the token there. Strings and expressions may be unclosed.
const lexemes = Object.entries({
  space: /[^\S\n]+/y,
  end: /[\n;]/y,
  color: /(?<==\s*)#(?:[\da-f]{3}){1,2}\b/iy,
  comment: /#.*/y,
  string: /["“„](?:\\.|[^"“”\\\n])*["“”]?/y,
  regex: /\/(?:\\.|[^/\\\n])*\/?/y,
  // {S,1}, (p,q), p_{1b} and $\hat q$
  composite: new RegExp(String.raw`(?:${wordPattern}_)?\{[^{}\n;:]*\}|\([^()\n;:]*\)|\$[^$\n]*\$`, 'uy'),
  word: new RegExp(wordPattern, 'uy'),
  arrow: /<?->|→/y,
  sign: /=>|[=!<>]=|[^]/uy,
});

const isHeader = statement => ['for', 'if', 'else'].includes(firstWord(statement)) && !hasArrow(statement);
const firstWord = statement => statement[0]?.text.toLowerCase();
const hasArrow = statement => statement.some(token => token.kind === 'arrow');
const hasSign = (statement, sign) => statement.some(token => token.kind === 'sign' && token.text === sign);
const isName = token => ['word', 'string', 'composite'].includes(token?.kind);

function tokenAt(text, from, scope) {
  const inMachine = scope.kind === 'machine';
  for (const [kind, pattern] of lexemes) {
    // In a machine a slash is a sign, and only there can a name have braces.
    if (kind === 'regex' && scope.machine) continue;
    if (kind === 'composite' && !(inMachine && !scope.machine.isTable && !isHeader(scope.statement))) continue;
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (match) return { kind, text: match[0], from, to: pattern.lastIndex };
  }
}

// A scope is the file, or what a bracket holds. Its statement is the tokens since the last end or comma.
function newScope(kind, parent, more = {}) {
  return { kind, parent, machine: parent?.machine, statement: [], commas: 0, ...more };
}

function scopeOfBrace(parent) {
  const first = firstWord(parent.statement);
  if (parent.machine) return newScope('machine', parent);
  if (first === 'figure') return newScope('figure', parent);
  if (isHeader(parent.statement)) return newScope(parent.kind, parent);
  const machine = { isTable: first === 'table', hasRows: false, states: [], symbols: [] };
  return newScope('machine', parent, { machine });
}

// In a machine, brackets after a name and a space hold options. Others are an index, as in q[i] and -> [0].
function scopeOfBracket(parent, bracket, text) {
  const last = parent.statement.at(-1);
  const endsAName = (isName(last) || last?.text === ']') && !(parent.statement.length === 1 && isKeyword(last));
  const hasPair = /^\[\s*\w+\s*=/.test(text.slice(bracket.from, bracket.from + 40));
  const isIndex = parent.machine && !hasPair && !(endsAName && last.to < bracket.from);
  return newScope(isIndex ? 'index' : 'options', parent);
}

const stateKeywords = ['state', 'start', 'initial', 'final', 'accept', 'group'];
const symbolKeywords = ['alphabet', 'symbols', 'stack', 'blank'];
const isKeyword = token => [...stateKeywords, ...symbolKeywords, 'note'].includes(token.text.toLowerCase());

// roleIn tells whether a name after these tokens of a machine's statement is one of its states, or of its symbols.
function roleIn(machine, statement) {
  const first = firstWord(statement);
  if (machine.isTable) return machine.hasRows ? 'states' : 'symbols';
  if (hasSign(statement, ':')) return 'symbols';
  if (hasArrow(statement)) return 'states';
  if (symbolKeywords.includes(first)) return 'symbols';
  return first === 'note' || isHeader(statement) ? null : 'states';
}

function noteName(scope, token) {
  const { machine, statement } = scope;
  const beginsAStatement = statement.length === 0 && (isKeyword(token) || isHeader([token]));
  const role = roleIn(machine, statement);
  if (role && !beginsAStatement) machine[role].push(token);
}

// A definition is NAME = …, or KIND NAME { … } with perhaps parameters before the brace.
function noteDefinition(definitions, scope, token, text) {
  const { statement } = scope;
  if (token.text === '=' && statement.length === 1) {
    definitions.push({ name: statement[0].text });
  }
  const beginsAMachine = token.text === '{' && firstWord(statement) !== 'figure' && !isHeader(statement);
  if (beginsAMachine && statement[1]?.kind === 'word') {
    const parameters = /^\s*(\([^)]*\))/.exec(text.slice(statement[1].to, token.from))?.[1];
    definitions.push({ name: statement[1].text, parameters });
  }
}

const isBlock = scope => ['file', 'machine', 'figure'].includes(scope.kind);

// advance takes a token, and returns the scope after it.
function advance(scope, token, text) {
  if (token.kind === 'end') {
    if (!isBlock(scope)) return scope;
    const beginsARow = scope.machine?.isTable && scope.statement.length > 0;
    if (beginsARow) scope.machine.hasRows = true;
    // A brace may stand on a line of its own.
    const awaitsBrace = scope.kind === 'file' && /^\s*\{/.test(text.slice(token.to, token.to + 40));
    if (!awaitsBrace) scope.statement = [];
    return scope;
  }
  const last = scope.statement.at(-1);
  if (token.text === ',' && !isBlock(scope)) {
    scope.statement = [];
    scope.commas++;
    return scope;
  }
  const sign = token.kind === 'sign' ? token.text : '';
  if (sign === '{' && scope.machine?.isTable) return newScope('set', scope);
  if (sign === '{') return scopeOfBrace(scope);
  if (sign === '}') return leaveBrace(scope);
  if (sign === '[') return scopeOfBracket(scope, token, text);
  if (sign === '(') return newScope('call', scope, { name: last?.kind === 'word' ? last.text : null });
  const outer = (sign === ')' || sign === ']') && !isBlock(scope) ? scope.parent : scope;
  outer.statement.push(token);
  return outer;
}

// A closing brace also ends the brackets that were left open within it.
function leaveBrace(scope) {
  if (scope.kind === 'set') return scope.parent;
  while (!isBlock(scope)) scope = scope.parent;
  const outer = scope.parent ?? scope;
  outer.statement = [];
  return outer;
}

// outline reads a text. It returns the scope at the caret, with the tokens of its statement before the word
// that the caret is in; that word; and the definitions before it. It returns null within a comment.
function outline(text, caret) {
  const definitions = [];
  let scope = newScope('file');
  let found = null;
  const snapshot = word => ({ scope, word, before: [...scope.statement], ...frozen(scope) });
  for (let at = 0; at < text.length;) {
    const token = tokenAt(text, at, scope);
    at = token.to;
    const holdsCaret = !found && token.from < caret && caret <= token.to;
    if (holdsCaret && token.kind === 'comment') return null;
    const isText = ['string', 'regex'].includes(token.kind);
    if (holdsCaret && (isName(token) || isText)) found = snapshot(token);
    else if (!found && caret < token.to) found = snapshot(null);
    if (token.kind === 'space' || token.kind === 'comment') continue;
    if (scope.kind === 'file' && !found) noteDefinition(definitions, scope, token, text);
    if (scope.kind === 'machine' && isName(token) && token !== found?.word) noteName(scope, token);
    scope = advance(scope, token, text);
  }
  return { ...(found ?? snapshot(null)), definitions };
}

// frozen copies what reading on would change: the statement that a bracket stands in, and the nearest call.
function frozen(scope) {
  let call = scope;
  while (call && !(call.kind === 'call' && call.name)) call = call.parent;
  return {
    outer: [...(scope.parent?.statement ?? [])],
    role: scope.kind === 'machine' ? roleIn(scope.machine, scope.statement) : null,
    call: call && { name: call.name, argument: call.commas, key: keyOf(call.statement) },
  };
}

// keyOf returns the name in NAME =, if the tokens begin so.
function keyOf(tokens) {
  return tokens[1]?.text === '=' ? firstWord(tokens) : null;
}
