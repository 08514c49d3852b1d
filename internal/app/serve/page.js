// The page's life: redrawing, saving, and following the file on disk.

const token = new URLSearchParams(location.search).get('token');
let disk = null; // the version that the text is based on
let newer = null; // a later one, while there are unsaved changes
let example = null; // the text of the example last opened
let loaded = '';
let saves = 0;
let drawing = new AbortController();

async function call(route, body = {}, signal = null) {
  const response = await fetch(`/api/${route}`, { method: 'POST', headers: { 'X-Token': token }, body: JSON.stringify(body), signal });
  if (!response.ok) throw Object.assign(new Error((await response.text()).trim()), { status: response.status });
  return response.json();
}

const tell = message => { $('#status').textContent = message; };
const complain = error => tell(error instanceof TypeError ? 'fsmfig serve has stopped; copy your text before you close this page' : error.message);
const edited = () => source.value !== disk.source;

function showState() {
  document.title = `${edited() ? '• ' : ''}${disk.name} – fsmfig`;
  tell(edited() ? 'Unsaved changes' : disk.version ? 'Saved' : 'A new file, not saved yet');
  $('#conflict').hidden = !newer;
}

async function redraw() {
  drawing.abort();
  const { signal } = drawing = new AbortController();
  const slow = setTimeout(() => signal.aborted || tell('Working…'), 400);
  try {
    const { figures, diagnostics } = await call('preview', { source: source.value }, signal);
    showDiagnostics(diagnostics ?? []);
    pane.classList.toggle('stale', !figures);
    if (figures) showFigures(figures);
    if ($('#status').textContent === 'Working…') showState();
  } catch (error) {
    if (!signal.aborted) complain(error);
  } finally {
    clearTimeout(slow);
  }
}

source.addEventListener('input', () => {
  paint();
  showState();
  redraw();
});

function adopt(file) {
  [disk, newer] = [file, null];
  replaceText(file.source);
  showState();
}

async function look() {
  const savesBefore = saves, file = await call('file');
  if (saves !== savesBefore || saves % 2) return; // a save crossed this answer
  if (file.version === disk.version) {
    if (newer) [newer, $('#conflict').hidden] = [null, true];
  } else if (file.version && (!edited() || file.source === source.value)) {
    adopt(file);
  } else if (file.version !== newer?.version) {
    // An editor that saves by renaming leaves no file for a moment.
    if (file.version) newer = file;
    else disk = { ...disk, version: '' };
    showState();
  }
  if (file.loaded !== loaded) {
    loaded = file.loaded;
    redraw();
  }
}

async function save() {
  if (saves % 2) return;
  const text = source.value;
  saves++;
  try {
    disk = { ...disk, source: text, version: await call('save', { source: text, version: disk.version }) };
    newer = null;
    showState();
  } catch (error) {
    complain(error);
  } finally {
    saves++;
  }
}

async function start() {
  disk = await call('file');
  source.value = disk.source;
  source.setSelectionRange(0, 0);
  $('#name').textContent = disk.name;
  source.dispatchEvent(new Event('input'));
  setInterval(() => look().catch(complain), 400);

  $('#save').onclick = save;
  $('#reload').onclick = () => adopt(newer);
  $('#keep').onclick = () => {
    [disk, newer] = [newer, null];
    showState();
  };
  addEventListener('keydown', event => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  addEventListener('beforeunload', event => { if (edited() && source.value !== example) event.preventDefault(); });

  const menu = $('#examples'), examples = await call('examples');
  menu.append(...examples.map(({ Name, Title }) => new Option(Title, Name)));
  menu.onchange = () => {
    const chosen = examples.find(({ Name }) => Name === menu.value);
    menu.value = '';
    if (edited() && source.value !== example && !confirm('Replace your unsaved text? Ctrl-Z brings it back.')) return;
    replaceText(example = chosen.Source);
  };
}

start().catch(complain);
