// The page's life: redrawing, saving, and following the file on disk.

// In milliseconds: how long a redraw may take before the page says so, and how often it looks at the disk.
const patience = 400;
const lookInterval = 400;

const token = new URLSearchParams(location.search).get('token');
let disk = null; // the version that the text is based on
let newer = null; // a later one, while there are unsaved changes
let example = null; // the text of the example last opened
let loaded = ''; // changes when a file that the text loads does
let saving = false;
let savesBegun = 0;
let drawing = new AbortController();

async function call(route, body = {}, signal = null) {
  const response = await fetch(`/api/${route}`, {
    method: 'POST',
    headers: { 'X-Token': token },
    body: JSON.stringify(body),
    signal,
  });
  if (!response.ok) throw new Error((await response.text()).trim());
  return response.json();
}

function tell(message) {
  $('#status').textContent = message;
}

function complain(error) {
  // fetch throws a TypeError when nothing answers.
  if (error instanceof TypeError) tell('fsmfig serve has stopped; copy your text before you close this page');
  else tell(error.message);
}

const edited = () => source.value !== disk.source;
const hasUnsavedWork = () => edited() && source.value !== example;

function showState() {
  document.title = `${edited() ? '• ' : ''}${disk.name} – fsmfig`;
  if (edited()) tell('Unsaved changes');
  else if (disk.version) tell('Saved');
  else tell('A new file, not saved yet');
  $('#conflict').hidden = !newer;
}

async function redraw() {
  drawing.abort();
  drawing = new AbortController();
  const { signal } = drawing;
  const slow = setTimeout(() => {
    if (!signal.aborted) tell('Working…');
  }, patience);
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

// baseOn makes a version on disk the one that the next save replaces.
function baseOn(file) {
  disk = file;
  newer = null;
  showState();
}

function adopt(file) {
  baseOn(file);
  replaceText(file.source);
}

function compareWithDisk(file) {
  const losesNothing = !edited() || file.source === source.value;
  if (file.version === disk.version) {
    newer = null;
    $('#conflict').hidden = true;
  } else if (!file.version) {
    // An editor that saves by renaming leaves no file for a moment, so the text stays.
    disk = { ...disk, version: '' };
    showState();
  } else if (losesNothing) {
    adopt(file);
  } else if (file.version !== newer?.version) {
    newer = file;
    showState();
  }
}

async function look() {
  if (saving) return;
  const savesBefore = savesBegun;
  const file = await call('file');
  if (savesBegun !== savesBefore) return; // a save has outdated this answer
  compareWithDisk(file);
  if (file.loaded !== loaded) {
    loaded = file.loaded;
    redraw();
  }
}

async function save() {
  if (saving) return;
  saving = true;
  savesBegun++;
  const text = source.value;
  try {
    const version = await call('save', { source: text, version: disk.version });
    baseOn({ ...disk, source: text, version });
  } catch (error) {
    complain(error);
  } finally {
    saving = false;
  }
}

async function offerExamples() {
  const menu = $('#examples');
  const examples = await call('examples');
  menu.append(...examples.map(({ Name, Title }) => new Option(Title, Name)));
  menu.onchange = () => {
    const chosen = examples.find(({ Name }) => Name === menu.value);
    menu.value = '';
    if (hasUnsavedWork() && !confirm('Replace your unsaved text? Ctrl-Z brings it back.')) return;
    example = chosen.Source;
    replaceText(example);
  };
}

async function start() {
  disk = await call('file');
  source.value = disk.source;
  source.setSelectionRange(0, 0);
  $('#name').textContent = disk.name;
  source.dispatchEvent(new Event('input'));
  setInterval(() => look().catch(complain), lookInterval);

  $('#save').onclick = save;
  $('#reload').onclick = () => adopt(newer);
  $('#keep').onclick = () => baseOn(newer);
  addEventListener('keydown', event => {
    const isSaveKey = event.key === 's' && (event.ctrlKey || event.metaKey);
    if (!isSaveKey) return;
    event.preventDefault();
    save();
  });
  addEventListener('beforeunload', event => {
    if (hasUnsavedWork()) event.preventDefault();
  });
  await offerExamples();
}

start().catch(complain);
