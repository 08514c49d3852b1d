// What may be typed at the caret. A candidate is {label, insert, detail}.

let vocabulary = { functions: [], options: [] };

function parametersOf(signature) {
  const list = signature.slice(signature.indexOf('(') + 1, -1);
  return list.split(/,\s*/);
}

// callable returns the language's functions, and the file's families of automata.
function callable(definitions) {
  const families = definitions.filter(({ parameters }) => parameters).map(({ name, parameters }) => (
    { name, signature: name + parameters, doc: 'defined in this file' }
  ));
  return [...families, ...vocabulary.functions];
}

function signaturesOf({ call, definitions }) {
  const isCalled = ({ name }) => name.toLowerCase() === call.name.toLowerCase();
  return call ? callable(definitions).filter(isCalled) : [];
}

const plain = (label, detail = '') => ({ label, insert: label, detail });

// optionsFor returns those that a statement's brackets take.
function optionsFor(statement, within) {
  const having = scope => vocabulary.options.filter(({ scopes }) => scopes.includes(scope));
  const sharedBut = (...kinds) => vocabulary.options.filter(({ shared, scopes }) => (
    shared && !scopes.some(scope => kinds.includes(scope))
  ));
  if (within.machine) return having(hasArrow(statement) ? 'edge' : firstWord(statement));
  if (within.kind === 'figure') return sharedBut('reading', 'figure');
  return firstWord(statement) === 'figure' ? sharedBut('reading') : [];
}

// pairCandidates offers the names of options, or after NAME = the values of that one.
function pairCandidates(options, pair) {
  if (pair.length === 0) {
    return options.map(({ name, doc }) => ({ label: name, insert: `${name}=`, detail: doc }));
  }
  const option = pair.length === 2 && options.find(({ name }) => name === keyOf(pair));
  return (option?.choices ?? []).map(choice => plain(choice));
}

// namedArguments reads those of a call from its signatures, such as sink=true|false.
function namedArguments(place) {
  const parameters = signaturesOf(place).flatMap(({ signature }) => parametersOf(signature));
  return parameters.filter(parameter => /^\w+=/.test(parameter)).map(parameter => {
    const [name, values] = parameter.split('=');
    return { name, doc: values, choices: values.includes('|') ? values.split('|') : [] };
  });
}

function operandCandidates({ definitions }) {
  const names = definitions.filter(({ parameters }) => !parameters).map(({ name }) => plain(name, 'in this file'));
  const calls = callable(definitions).map(({ name, doc }) => ({ label: name, insert: `${name}(`, detail: doc }));
  return [...names, ...calls];
}

function sincePreviousComma(tokens) {
  return tokens.slice(tokens.findLastIndex(({ text }) => text === ',') + 1);
}

function candidatesAt(place) {
  const { scope, before, word, role } = place;
  if (scope.kind === 'machine') {
    const detail = role === 'states' ? 'state' : 'symbol';
    return (scope.machine[role] ?? []).map(({ text }) => plain(text, detail));
  }
  if (word && word.kind !== 'word') return [];
  if (scope.kind === 'options') return pairCandidates(optionsFor(place.outer, scope.parent), before);
  if (scope.machine) return [];
  if (scope.kind === 'call') {
    const named = place.call?.argument > 0 ? pairCandidates(namedArguments(place), before) : [];
    return keyOf(before) ? named : [...named, ...operandCandidates(place)];
  }
  if (scope.kind === 'figure') return operandCandidates(place);
  if (firstWord(before) === 'set' && !keyOf(before)) {
    return pairCandidates(vocabulary.options.filter(({ shared }) => shared), sincePreviousComma(before.slice(1)));
  }
  const takesAnExpression = firstWord(before) === 'assert' || keyOf(before);
  return takesAnExpression ? operandCandidates(place) : [];
}

// matching keeps the candidates that begin with what is typed, and then those that have it after a _.
function matching(candidates, typed) {
  const bare = text => text.toLowerCase().replace(/^["“„]/, '');
  const firsts = new Map();
  for (const candidate of candidates) {
    if (!firsts.has(candidate.insert)) firsts.set(candidate.insert, candidate);
  }
  const distinct = [...firsts.values()];
  const begins = ({ label }) => bare(label).startsWith(bare(typed));
  const hasPart = candidate => typed.length > 1 && !begins(candidate) && candidate.label.includes(`_${bare(typed)}`);
  return [...distinct.filter(begins), ...distinct.filter(hasPart)];
}
