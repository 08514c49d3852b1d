// The bar between the source and the figures. Its value is the source's share of the width, in percent.

const splitter = $('#splitter');
const usualShare = Number(splitter.ariaValueNow);
const leastShare = Number(splitter.ariaValueMin);
const mostShare = Number(splitter.ariaValueMax);
const shareStep = 5;

function split(wish) {
  const share = Math.max(leastShare, Math.min(wish, mostShare));
  $('main').style.setProperty('--share', `${share}%`);
  splitter.ariaValueNow = Math.round(share);
  sessionStorage.share = share;
}

splitter.addEventListener('pointerdown', down => {
  if (down.button !== 0) return;
  down.preventDefault(); // no text is selected
  splitter.focus();
  splitter.setPointerCapture(down.pointerId);
  splitter.onpointermove = move => split(100 * move.clientX / $('main').clientWidth);
  splitter.onlostpointercapture = () => { splitter.onpointermove = null; };
});

splitter.addEventListener('dblclick', () => split(usualShare));

splitter.addEventListener('keydown', event => {
  const share = Number(splitter.ariaValueNow);
  const wish = {
    ArrowLeft: share - shareStep,
    ArrowRight: share + shareStep,
    Home: leastShare,
    End: mostShare,
    Enter: usualShare,
  }[event.key];
  if (wish === undefined || event.altKey) return;
  event.preventDefault();
  event.stopPropagation(); // the arrow keys do not step a figure too
  split(wish);
});

split(Number(sessionStorage.share ?? usualShare));
