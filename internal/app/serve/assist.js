// The list of completions, and the signature of the call that the caret is in.

// A longer text is generated, and reading it on each key would slow typing.
const maxAssistedLength = 200000;
const maxOffers = 100;

const offerList = $('#offers');
const signatureTip = $('#signature');
// While the list shows, this is {candidates, chosen, from, to, takesEnter, isAbove}.
let offer = null;
let accepting = false;

function placeAtCaret() {
  const isCaret = source.selectionStart === source.selectionEnd;
  const isAssisted = isCaret && document.activeElement === source && source.value.length <= maxAssistedLength;
  return isAssisted ? outline(source.value, source.selectionStart) : null;
}

// boxAt returns where an offset of the source is on the screen, by the painted copy.
function boxAt(offset) {
  const lines = source.value.slice(0, offset).split('\n');
  const line = $('#painted').children[lines.length - 1];
  const { left, top, bottom } = line.getBoundingClientRect();
  const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  let column = lines.at(-1).length;
  while (texts.nextNode()) {
    if (column > 0 && column <= texts.currentNode.length) {
      const upToOffset = document.createRange();
      upToOffset.setStart(texts.currentNode, 0);
      upToOffset.setEnd(texts.currentNode, column);
      return { left: upToOffset.getBoundingClientRect().right, top, bottom };
    }
    column -= texts.currentNode.length;
  }
  return { left, top, bottom };
}

// float shows an element above or below a box, on the wished side if the window has room there.
function float(floating, box, side) {
  floating.hidden = false;
  floating.style.left = 0;
  const { width, height } = floating.getBoundingClientRect();
  const isAbove = side === 'above' ? box.top >= height : box.bottom + height > innerHeight;
  floating.style.top = `${isAbove ? box.top - height : box.bottom}px`;
  floating.style.left = `${Math.max(0, Math.min(box.left, innerWidth - width))}px`;
  return isAbove;
}

function closeOffer() {
  offer = null;
  offerList.hidden = true;
  source.removeAttribute('aria-activedescendant');
}

function choose(index) {
  offerList.children[offer.chosen].ariaSelected = false;
  offer.chosen = index;
  const row = offerList.children[index];
  row.ariaSelected = true;
  row.scrollIntoView({ block: 'nearest' });
  source.setAttribute('aria-activedescendant', row.id);
}

function offerRow({ label, detail }, index) {
  const row = element('li');
  row.id = `offer-${index}`;
  row.role = 'option';
  row.append(element('code', '', label), element('span', '', detail));
  row.onpointerdown = event => {
    event.preventDefault(); // the source keeps the focus
    accept(index);
  };
  return row;
}

// openOffer lists what fits the word before the caret. Without a word, it does so only if asked.
function openOffer(isAsked) {
  closeOffer();
  const place = placeAtCaret();
  if (!place) return;
  const caret = source.selectionStart;
  const { from, to } = place.word ?? { from: caret, to: caret };
  const typed = source.value.slice(from, caret);
  const awaitsAPair = place.scope.kind === 'options' && place.before.length === 0;
  const awaitsAValue = place.before.at(-1)?.text === '=' && (place.scope.parent || firstWord(place.before) === 'set');
  if (!typed && !isAsked && !awaitsAPair && !awaitsAValue) return;
  const all = matching(candidatesAt(place), typed);
  const candidates = all.filter(({ insert }) => insert !== typed).slice(0, maxOffers);
  if (!candidates.length) return;
  // Enter stays a new line where what is typed may be complete: it is a candidate, or may be a new state.
  const mayBeComplete = place.scope.kind === 'machine' || all.some(({ insert }) => insert === typed);
  offer = { candidates, chosen: 0, from, to, takesEnter: isAsked || typed !== '' && !mayBeComplete };
  offerList.replaceChildren(...candidates.map(offerRow));
  offer.isAbove = float(offerList, boxAt(from), 'below');
  choose(0);
}

function accept(index) {
  const { insert } = offer.candidates[index];
  const { from, to } = offer;
  // A parenthesis or an equals sign that is there already is not doubled.
  const isFollowed = /[(=]$/.test(insert) && source.value[to] === insert.at(-1);
  source.setSelectionRange(from, isFollowed ? to + 1 : to);
  accepting = true;
  document.execCommand('insertText', false, insert); // as typing would, so that Ctrl-Z undoes it
  accepting = false;
  if (insert.endsWith('=')) openOffer(true);
  showSignature();
}

// activeParameter returns the index of the parameter that the caret's argument is for, or -1.
function activeParameter(parameters, { argument, key }) {
  if (key) return parameters.findIndex(parameter => parameter.startsWith(`${key}=`));
  const repeated = parameters.indexOf('…');
  return repeated < 0 ? argument : Math.min(argument, repeated);
}

function signatureRow({ name, signature, doc }, call) {
  const parameters = parametersOf(signature);
  const active = activeParameter(parameters, call);
  const spelled = element('code', '', `${name}(`);
  parameters.forEach((parameter, i) => {
    spelled.append(i > 0 ? ', ' : '', i === active ? element('b', '', parameter) : parameter);
  });
  spelled.append(')');
  const row = element('div');
  row.append(spelled, element('span', '', doc));
  return row;
}

function showSignature() {
  const place = placeAtCaret();
  const signatures = place && !place.scope.machine ? signaturesOf(place) : [];
  signatureTip.hidden = true;
  if (!signatures.length || offer?.isAbove) return;
  signatureTip.replaceChildren(...signatures.map(signature => signatureRow(signature, place.call)));
  const box = boxAt(source.selectionStart);
  const { top, bottom } = source.getBoundingClientRect();
  const isInView = box.bottom > top && box.top < bottom;
  if (isInView) float(signatureTip, { ...box, left: $('#painted div').offsetLeft }, 'above');
}

function closeAssistance() {
  closeOffer();
  signatureTip.hidden = true;
}

source.addEventListener('input', ({ inputType, data }) => {
  const isTyped = inputType === 'insertText' && data !== null && [...data].length === 1 && !accepting;
  const goesOn = offer && inputType === 'deleteContentBackward';
  if (isTyped || goesOn) openOffer(false);
  else closeOffer();
  showSignature();
});

// offerKey handles a key while the list shows, and reports whether it has used it.
function offerKey(event) {
  const count = offer.candidates.length;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return false;
  if (step) {
    offer.takesEnter = true;
    choose((offer.chosen + step + count) % count);
    return true;
  }
  if (event.key === 'Tab') accept(offer.chosen);
  return event.key === 'Tab';
}

// Enter is taken here, as a keyboard on the screen sends no key for it.
source.addEventListener('beforeinput', event => {
  if (event.inputType !== 'insertLineBreak' || !offer?.takesEnter) return;
  event.preventDefault();
  accept(offer.chosen);
});

const caretKeys = /^(Arrow|Home$|End$|Page)/;

source.addEventListener('keydown', event => {
  if (event.isComposing) return;
  if (event.key === ' ' && event.ctrlKey) {
    event.preventDefault();
    openOffer(true);
  } else if (event.key === 'Escape') {
    closeAssistance();
  } else if (offer && offerKey(event)) {
    event.preventDefault();
  } else if (caretKeys.test(event.key)) {
    closeOffer();
  }
});
source.addEventListener('keyup', event => {
  if (caretKeys.test(event.key)) showSignature();
});
source.addEventListener('click', () => {
  closeOffer();
  showSignature();
});
source.addEventListener('blur', closeAssistance);
source.addEventListener('scroll', () => {
  if (offer) offer.isAbove = float(offerList, boxAt(offer.from), 'below');
  if (!signatureTip.hidden) showSignature();
});
// A press on the list's scroll bar must not take the focus from the source.
offerList.addEventListener('mousedown', event => event.preventDefault());

call('vocabulary').then(tables => { vocabulary = tables; }, complain);
