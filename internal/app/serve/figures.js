// The figures pane: frames, origins on hover, dragging and downloads.

const pane = $('#figures');
let shown = []; // {name, frames, frame, node}
let current = null; // the figure that the arrow keys step

function showFrame(figure, frame) {
  figure.frame = Math.max(0, Math.min(frame, figure.frames.length - 1));
  const svg = new DOMParser().parseFromString(figure.frames[figure.frame], 'image/svg+xml').documentElement;
  // A browser would show the title as a tooltip over every state.
  svg.setAttribute('aria-label', $('title', svg).textContent);
  $('title', svg).remove();
  svg.style.width = `${1.7 * parseFloat(svg.getAttribute('width'))}px`;
  $('.picture', figure.node).replaceChildren(svg);
  $('output', figure.node).value = `${figure.frame + 1} / ${figure.frames.length}`;
}

function showFigures(figures) {
  const before = shown;
  shown = figures.map(({ name, frames }) => {
    const node = $('#figure').content.firstElementChild.cloneNode(true);
    const figure = { name, frames, node };
    $('strong', node).textContent = /^\d+$/.test(name) ? `Figure ${name}` : name;
    $('.frames', node).hidden = frames.length < 2;
    node.onpointerenter = () => { current = name; };
    node.onclick = ({ target: { dataset } }) => {
      if (dataset.format) download(figure, dataset.format).catch(complain);
      else if (dataset.step && !dataset.automaton) showFrame(figure, figure.frame + Number(dataset.step));
    };
    showFrame(figure, before.find(old => old.name === name)?.frame ?? 0);
    return figure;
  });
  pane.replaceChildren(...shown.map(figure => figure.node));
}

document.addEventListener('keydown', event => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const stepped = shown.filter(figure => figure.frames.length > 1);
  if (!step || event.altKey || event.target.matches('textarea, select') || !stepped.length) return;
  const figure = stepped.find(({ name }) => name === current) ?? stepped[0];
  showFrame(figure, figure.frame + step);
  event.preventDefault();
});

pane.addEventListener('pointerover', event => {
  const state = event.target.closest('.state');
  for (const lit of pane.querySelectorAll('.lit')) lit.classList.remove('lit');
  for (const id of state ? [state.dataset.id, ...(state.dataset.kin?.split(' ') ?? [])] : []) {
    $(`[data-id="${id}"]`, state.ownerSVGElement)?.classList.add('lit');
  }
});

const numbers = text => text.split(' ').map(Number);

pane.addEventListener('pointerdown', down => {
  const state = down.target.closest('.state[data-at]');
  if (!state || down.button !== 0 || pane.classList.contains('stale')) return;
  const diagram = state.parentNode, step = numbers(diagram.dataset.step), from = numbers(state.dataset.at);
  const scale = diagram.getScreenCTM().a;
  // The others are pinned too, or the layout would move them in answer.
  const others = [...diagram.querySelectorAll('.state')].filter(other => other !== state).map(other => [other.dataset.name, numbers(other.dataset.at)]);
  let to = from;
  state.setPointerCapture(down.pointerId);
  state.onpointermove = move => {
    const moved = [(move.clientX - down.clientX) / scale / step[0], (down.clientY - move.clientY) / scale / step[1]];
    const cell = from.map((x, i) => Math.round(2 * (x + moved[i])) / 2);
    if (Math.hypot(...moved) < 0.2) to = from;
    else if (others.every(([, at]) => Math.hypot(at[0] - cell[0], at[1] - cell[1]) > 0.6)) to = cell;
    state.setAttribute('transform', `translate(${(to[0] - from[0]) * step[0]} ${(from[1] - to[1]) * step[1]})`);
  };
  state.onlostpointercapture = () => {
    state.onpointermove = null;
    if (String(to) === String(from)) return;
    const text = source.value, positions = Object.fromEntries([...others, [state.dataset.name, to]]);
    call('pin', { source: text, automaton: diagram.dataset.automaton, positions }).then(pinned => {
      if (source.value === text) replaceText(pinned);
    }).catch(error => {
      state.removeAttribute('transform');
      complain(error);
    });
  };
});

async function download(figure, format) {
  const encoded = await call('export', { source: source.value, figure: figure.name, format, frame: figure.frame });
  const bytes = Uint8Array.from(atob(encoded), c => c.charCodeAt(0));
  if (format === 'tikz') {
    await navigator.clipboard.writeText(new TextDecoder().decode(bytes));
    return tell('TikZ copied');
  }
  const parts = [disk.name.replace(/\.[^.]*$/, '')];
  if (shown.length > 1) parts.push(figure.name);
  if (figure.frames.length > 1 && format !== 'pdf') parts.push(figure.frame + 1);
  const link = Object.assign(element('a', '', ''), { href: URL.createObjectURL(new Blob([bytes])), download: `${parts.join('-')}.${format}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
