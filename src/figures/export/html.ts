import { paintOf } from '../palette.ts';
import type { Slide } from './slide.ts';
import { FONTS, shapeSvg, xmlText } from './svg.ts';

const STYLE = `
body { display: flex; flex-direction: column; height: 100vh; margin: 0; background: #fff; color: #1d2125; font: 18px ${FONTS}; }
svg { flex: 1; min-height: 0; width: 100%; text-rendering: geometricPrecision; }
text { white-space: pre; }
nav { display: flex; gap: 8px; align-items: center; padding: 8px 12px; border-top: 1px solid #c3c7cd; }
button { padding: 4px 14px; font: inherit; }
input { flex: 1; min-width: 0; accent-color: #1d2125; }
p { position: absolute; width: 1px; height: 1px; margin: 0; overflow: hidden; }`;

/** The player. It only swaps pictures, so the file needs neither the engine nor the network. */
const SCRIPT = `
const { shapes, slides } = JSON.parse(document.getElementById('slides').textContent);
const [picture, slider, narration, place] = ['svg', 'input', 'p', 'span'].map((tag) => document.querySelector(tag));
const [back, play, forward] = document.querySelectorAll('button');
let at = 0;
let timer = 0;
function show(index) {
  slider.value = at = Math.max(0, Math.min(index, slides.length - 1));
  const { step, box, caption, parts } = slides[at];
  picture.setAttribute('viewBox', box);
  picture.innerHTML = parts.map((part) => shapes[part]).join('');
  narration.textContent = caption;
  place.textContent = 'step ' + step;
  slider.setAttribute('aria-valuetext', place.textContent);
  if (timer && at === slides.length - 1) play.click();
}
play.onclick = () => {
  timer = timer ? clearInterval(timer) : setInterval(() => show(at + 1), 1000);
  play.textContent = timer ? 'Pause' : 'Play';
};
back.onclick = () => show(at - 1);
forward.onclick = () => show(at + 1);
slider.max = slides.length - 1;
slider.oninput = () => show(slider.valueAsNumber);
addEventListener('keydown', (event) => {
  const by = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1, Home: -Infinity, End: Infinity }[event.key];
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (by) show(at + by);
  else if (event.key === ' ' && event.target.tagName !== 'BUTTON') play.click();
  else return;
  event.preventDefault();
});
show(0);`;

/** One file that steps through the slides when it is opened from disk. A shape that many slides have is stored once. */
export function htmlOf(slides: readonly Slide[], title: string): string {
  const paint = paintOf('light');
  const shapes = new Map<string, number>();
  const numberOf = (svg: string): number => shapes.get(svg) ?? shapes.set(svg, shapes.size).size - 1;
  const listed = slides.map(({ step, figure, caption }) => ({
    step,
    caption,
    box: `0 0 ${figure.width} ${figure.height}`,
    parts: figure.shapes.map((shape) => numberOf(shapeSvg(shape, paint))),
  }));
  const data = JSON.stringify({ shapes: [...shapes.keys()], slides: listed }).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>${xmlText(title)}</title>
<style>${STYLE}</style>
<svg aria-hidden="true"></svg>
<p role="status" aria-label="Narration"></p>
<nav><button>Back</button><button>Play</button><button>Forward</button><input type="range" aria-label="Step" min="0" value="0"><span></span></nav>
<script type="application/json" id="slides">${data}</script>
<script>${SCRIPT}</script>
</html>
`;
}
