// The source pane: highlighting, line numbers and mistakes.

const $ = (selector, within = document) => within.querySelector(selector);
const source = $('#source');

// In pixels, as page.css sets it.
const lineHeight = 20;
// A longer line is not highlighted, as matching it would slow typing.
const maxPaintedLength = 2000;

function element(tag, className = '', text = '') {
  const made = document.createElement(tag);
  made.className = className;
  made.textContent = text;
  return made;
}

const keywords = [
  'automaton', 'nfa', 'dfa', 'table', 'mealy', 'moore', 'pda', 'turing', 'buchi', 'diagram',
  'figure', 'set', 'assert', 'for', 'if', 'else',
  'alphabet', 'symbols', 'state', 'start', 'initial', 'final', 'accept', 'group', 'note', 'stack', 'blank',
];

// A keyword begins a statement, and is not the name of a state or an automaton.
const leadingKeyword = String.raw`(?<=(?:^|[;{}])\s*)(?:${keywords.join('|')})\b(?!\s*(?:<?->|→|[=,]))`;
const innerKeywords = [
  /(?<=\belse\s+)if\b/,
  /(?<=\bfor\s[^{]*[\w']\s+)in\b/,
  /(?<=[\w)\]]\s+)(?:div|mod)(?=\s+[\w(-])/,
  /(?<=[:,]\s*)(?:not(?=\s+[^\s,;}#[])|(?:any|else)\b(?!\s*(?:<?->|→)))/,
];

// The name of each group is the class of its text in page.css.
const tokenKinds = [
  // A name in dollars is mathematics. A dollar alone is a symbol.
  /(?<string>["“„](?:\\.|[^"”\\])*["”]?|\$(?![\s/,;.}])(?:(?!->)[^$])+(?<!\s)\$)/,
  // A slash begins an expression only where an operand is due. After a symbol it belongs to a rule, as in a/0.
  /(?<regex>(?<=^\s*|(?:[=(,{;⇒]|=>|\b(?:assert|not|and|or|if))\s*)\/(?:\\.|[^/\\])*\/?)/,
  /(?<color>=\s*#(?:[\da-f]{3}){1,2}\b)/,
  /(?<comment>#.*)/,
  new RegExp(`(?<keyword>${[leadingKeyword, ...innerKeywords.map(keyword => keyword.source)].join('|')})`),
  /(?<call>\w+(?=\())/,
  /(?<arrow><?->|=>|→|⇒)/,
];
const tokens = new RegExp(tokenKinds.map(kind => kind.source).join('|'), 'gi');

function kindOf(match) {
  return Object.keys(match.groups).find(name => match.groups[name] !== undefined);
}

function paintLine(text) {
  if (text.length >= maxPaintedLength) return element('div', '', text);
  const line = element('div');
  let done = 0;
  for (const match of text.matchAll(tokens)) {
    line.append(text.slice(done, match.index), element('span', kindOf(match), match[0]));
    done = match.index + match[0].length;
  }
  line.append(text.slice(done));
  return line;
}

// paint keeps the unchanged lines at the head and the tail, and paints those between again.
function paint() {
  const painted = $('#painted');
  const old = [...painted.children];
  const lines = source.value.split('\n');
  const shared = Math.min(old.length, lines.length);
  let head = 0;
  while (head < shared && old[head].textContent === lines[head]) head++;
  let tail = 0;
  while (head + tail < shared && old.at(-1 - tail).textContent === lines.at(-1 - tail)) tail++;

  for (const line of old.slice(head, old.length - tail)) line.remove();
  const firstOfTail = old[old.length - tail] ?? null;
  for (const text of lines.slice(head, lines.length - tail)) {
    painted.insertBefore(paintLine(text), firstOfTail);
  }
  followScroll();
}

function followScroll() {
  $('#painted').style.transform = `translate(${-source.scrollLeft}px, ${-source.scrollTop}px)`;
}
source.addEventListener('scroll', followScroll);

// replaceText edits as typing would, so that Ctrl-Z undoes it. The caret goes to the first change.
function replaceText(text) {
  const old = source.value;
  if (text === old) return;
  const { scrollTop, scrollLeft } = source;
  source.focus();
  source.select();
  const typed = document.execCommand('insertText', false, text);
  if (!typed || source.value !== text) {
    source.value = text;
    source.dispatchEvent(new Event('input'));
  }
  let caret = 0;
  while (caret < text.length && text[caret] === old[caret]) caret++;
  source.setSelectionRange(caret, caret);
  source.scrollTo(scrollLeft, scrollTop);
}

// goTo takes a line and a column from 1. A column counts characters, not UTF-16 units.
function goTo(line, column) {
  const lines = source.value.split('\n');
  const characters = [...(lines[line - 1] ?? '')];
  const before = [...lines.slice(0, line - 1), characters.slice(0, column - 1).join('')];
  const caret = before.join('\n').length;
  source.focus();
  source.setSelectionRange(caret, caret);
  source.scrollTop = Math.max(0, lineHeight * line - source.clientHeight / 2);
}

const severityOf = diagnostic => (diagnostic.Warning ? 'warning' : 'mistake');

function diagnosticEntry(diagnostic) {
  const { Line, Column, Message, Hint } = diagnostic;
  const place = Line ? `Line ${Line}: ` : '';
  const entry = element('button', severityOf(diagnostic), place + Message);
  if (Hint) entry.append(element('small', '', Hint));
  if (Line) entry.onclick = () => goTo(Line, Column);
  return entry;
}

function showDiagnostics(diagnostics) {
  const lines = $('#painted').children;
  for (const line of lines) line.className = '';
  for (const diagnostic of diagnostics) {
    const line = lines[diagnostic.Line - 1];
    if (line && line.className !== 'mistake') line.className = severityOf(diagnostic);
  }
  $('#diagnostics').replaceChildren(...diagnostics.map(diagnosticEntry));
}
