// The figures pane: frames, origins on hover, dragging and downloads.

const pane = $('#figures');
let shown = []; // each is {name, frames, frame, node}
let current = null; // the name of the figure that the arrow keys step

// Type of 11 pt is small on a screen, so a figure takes this many pixels for each of its points.
const pixelsPerPoint = 1.7;
// In grid steps. A shorter drag is a click, and a state cannot be dropped nearer to another.
const minDrag = 0.2;
const minGap = 0.6;
// In milliseconds. A download must have begun before its address is given up.
const downloadLifetime = 60000;

function showFrame(figure, frame) {
  figure.frame = Math.max(0, Math.min(frame, figure.frames.length - 1));
  const svg = new DOMParser().parseFromString(figure.frames[figure.frame], 'image/svg+xml').documentElement;
  // A browser would show the title as a tooltip over every state.
  const title = $('title', svg);
  svg.setAttribute('aria-label', title.textContent);
  title.remove();
  svg.style.width = `${pixelsPerPoint * parseFloat(svg.getAttribute('width'))}px`;
  $('.picture', figure.node).replaceChildren(svg);
  $('output', figure.node).value = `${figure.frame + 1} / ${figure.frames.length}`;
}

function makeFigure({ name, frames }) {
  const node = $('#figure').content.firstElementChild.cloneNode(true);
  const figure = { name, frames, node };
  $('strong', node).textContent = /^\d+$/.test(name) ? `Figure ${name}` : name;
  $('.frames', node).hidden = frames.length < 2;
  node.onpointerenter = () => { current = name; };
  for (const button of node.querySelectorAll('button[data-format]')) {
    button.onclick = () => download(figure, button.dataset.format).catch(complain);
  }
  for (const button of node.querySelectorAll('button[data-step]')) {
    button.onclick = () => showFrame(figure, figure.frame + Number(button.dataset.step));
  }
  const previous = shown.find(old => old.name === name);
  showFrame(figure, previous?.frame ?? 0);
  return figure;
}

function showFigures(figures) {
  shown = figures.map(makeFigure);
  pane.replaceChildren(...shown.map(figure => figure.node));
}

const arrowSteps = { ArrowLeft: -1, ArrowRight: 1 };

document.addEventListener('keydown', event => {
  const step = arrowSteps[event.key];
  const hasOtherMeaning = event.altKey || event.target.matches('textarea, select');
  if (!step || hasOtherMeaning) return;
  const stepped = shown.filter(figure => figure.frames.length > 1);
  const figure = stepped.find(({ name }) => name === current) ?? stepped[0];
  if (!figure) return;
  showFrame(figure, figure.frame + step);
  event.preventDefault();
});

pane.addEventListener('pointerover', event => {
  for (const lit of pane.querySelectorAll('.lit')) lit.classList.remove('lit');
  const state = event.target.closest('.state');
  if (!state) return;
  const kin = state.dataset.kin?.split(' ') ?? [];
  for (const id of [state.dataset.id, ...kin]) {
    $(`[data-id="${id}"]`, state.ownerSVGElement)?.classList.add('lit');
  }
});

function pointOf(text) {
  const [x, y] = text.split(' ').map(Number);
  return { x, y };
}

const distance = (p, q) => Math.hypot(p.x - q.x, p.y - q.y);
const toHalfStep = x => Math.round(2 * x) / 2;

// drag moves a state by half steps of the grid, on which y runs upward.
function drag(state, down) {
  const diagram = state.parentNode;
  const step = pointOf(diagram.dataset.step);
  const scale = diagram.getScreenCTM().a;
  const from = pointOf(state.dataset.at);
  const others = [...diagram.querySelectorAll('.state')].filter(other => other !== state);
  const isFree = cell => others.every(other => distance(pointOf(other.dataset.at), cell) > minGap);
  let to = from;
  state.setPointerCapture(down.pointerId);
  state.onpointermove = move => {
    const pointer = {
      x: from.x + (move.clientX - down.clientX) / scale / step.x,
      y: from.y - (move.clientY - down.clientY) / scale / step.y,
    };
    const cell = { x: toHalfStep(pointer.x), y: toHalfStep(pointer.y) };
    if (distance(pointer, from) < minDrag) to = from;
    else if (isFree(cell)) to = cell;
    state.setAttribute('transform', `translate(${(to.x - from.x) * step.x} ${(from.y - to.y) * step.y})`);
  };
  state.onlostpointercapture = () => {
    state.onpointermove = null;
    if (distance(to, from) > 0) drop(state, to, others);
  };
}

// drop pins a state in the source. It pins the others too, or the layout would move them in answer.
async function drop(state, to, others) {
  const places = others.map(other => [other.dataset.name, pointOf(other.dataset.at)]);
  places.push([state.dataset.name, to]);
  const positions = Object.fromEntries(places.map(([name, { x, y }]) => [name, [x, y]]));
  const text = source.value;
  try {
    const pinned = await call('pin', { source: text, automaton: state.parentNode.dataset.automaton, positions });
    if (source.value === text) replaceText(pinned);
  } catch (error) {
    state.removeAttribute('transform');
    complain(error);
  }
}

pane.addEventListener('pointerdown', down => {
  const state = down.target.closest('.state[data-at]');
  const isMainButton = down.button === 0;
  if (state && isMainButton && !pane.classList.contains('stale')) drag(state, down);
});

function downloadName(figure, format) {
  const parts = [disk.name.replace(/\.[^.]*$/, '')];
  if (shown.length > 1) parts.push(figure.name);
  // A PDF holds all frames.
  if (figure.frames.length > 1 && format !== 'pdf') parts.push(figure.frame + 1);
  return `${parts.join('-')}.${format}`;
}

async function download(figure, format) {
  const encoded = await call('export', { source: source.value, figure: figure.name, format, frame: figure.frame });
  const bytes = Uint8Array.from(atob(encoded), c => c.charCodeAt(0));
  if (format === 'tikz') {
    await navigator.clipboard.writeText(new TextDecoder().decode(bytes));
    tell('TikZ copied');
    return;
  }
  const link = element('a');
  link.href = URL.createObjectURL(new Blob([bytes]));
  link.download = downloadName(figure, format);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), downloadLifetime);
}
