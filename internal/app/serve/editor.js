// The source pane: highlighting, line numbers and mistakes.

const $ = (selector, within = document) => within.querySelector(selector);
const source = $('#source');

function element(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

const tokens = new RegExp([
  /(?<string>["“„](?:\\.|[^"”\\])*["”]?)/,
  /(?<regex>\/(?:\\.|[^/\\])*\/?)/,
  /(?<color>=\s*#(?:[\da-f]{3}){1,2}\b)/,
  /(?<comment>#.*)/,
  /(?<keyword>(?<=(?:^|[;{])\s*)(?:automaton|nfa|dfa|table|figure|set|assert|alphabet|state|start|initial|final|accept)\b(?!\s*(?:->|=)))/,
  /(?<call>\w+(?=\())/,
  /(?<arrow>->|=>|→|⇒)/,
].map(part => part.source).join('|'), 'gi');

function paintLine(text) {
  const line = element('div', '', '');
  let done = 0;
  for (const match of text.length < 2000 ? text.matchAll(tokens) : []) {
    const kind = Object.keys(match.groups).find(name => match.groups[name] !== undefined);
    line.append(text.slice(done, match.index), element('span', kind, match[0]));
    done = match.index + match[0].length;
  }
  line.append(text.slice(done));
  return line;
}

// Only the lines that differ are painted again.
function paint() {
  const painted = $('#painted'), old = [...painted.children], lines = source.value.split('\n');
  let head = 0, tail = 0;
  const shared = Math.min(old.length, lines.length);
  while (head < shared && old[head].textContent === lines[head]) head++;
  while (head + tail < shared && old.at(-1 - tail).textContent === lines.at(-1 - tail)) tail++;
  old.slice(head, old.length - tail).forEach(line => line.remove());
  for (const text of lines.slice(head, lines.length - tail)) {
    painted.insertBefore(paintLine(text), old[old.length - tail] ?? null);
  }
  followScroll();
}

function followScroll() {
  $('#painted').style.transform = `translate(${-source.scrollLeft}px, ${-source.scrollTop}px)`;
}
source.addEventListener('scroll', followScroll);

// replaceText edits as typing would, so that Ctrl-Z undoes it.
function replaceText(text) {
  const old = source.value, { scrollTop, scrollLeft } = source;
  if (text === old) return;
  source.focus();
  source.select();
  if (!document.execCommand('insertText', false, text) || source.value !== text) {
    source.value = text;
    source.dispatchEvent(new Event('input'));
  }
  let caret = 0;
  while (caret < text.length && text[caret] === old[caret]) caret++;
  source.setSelectionRange(caret, caret);
  Object.assign(source, { scrollTop, scrollLeft });
}

function goTo(line, column) {
  const lines = source.value.split('\n');
  const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? '')].slice(0, column - 1).join('')];
  source.focus();
  source.setSelectionRange(before.join('\n').length, before.join('\n').length);
  source.scrollTop = Math.max(0, 20 * line - source.clientHeight / 2);
}

function showDiagnostics(diagnostics) {
  const lines = $('#painted').children;
  for (const line of lines) line.className = '';
  $('#diagnostics').replaceChildren(...diagnostics.map(d => {
    const kind = d.Warning ? 'warning' : 'mistake', line = lines[d.Line - 1];
    if (line && line.className !== 'mistake') line.className = kind;
    const entry = element('button', kind, (d.Line ? `Line ${d.Line}: ` : '') + d.Message);
    if (d.Hint) entry.append(element('small', '', d.Hint));
    if (d.Line) entry.onclick = () => goTo(d.Line, d.Column);
    return entry;
  }));
}
