import { useApp } from '../../state/store.ts';
import { motion } from './motion.ts';

// Within a figure, a shape glides by itself. This moves an element between figures: from its stream to a list,
// and on to a stack. Stepping back plays the same journeys the other way.

/** The longest that fits between two steps is taken, and if none does nothing moves. */
const DURATIONS_MS = [380, 180, 70];
/** Nor does it after a jump of more steps than this, when little is left of the picture before. */
const FARTHEST = 500;

/** Nothing is read from a shape until it flies, which few do. One that has left the page keeps its attributes. */
interface Seen {
  readonly shape: SVGGElement;
  /** The group that it stands in, or stood. */
  readonly figure: SVGGraphicsElement;
  readonly run: string;
}

interface Snapshot {
  readonly bars: Seen[];
  readonly entries: Map<string, Seen>;
}

function snapshot(): Snapshot {
  const { bars, entries }: Snapshot = { bars: [], entries: new Map() };
  for (const holder of document.querySelectorAll<HTMLElement>('[data-run]')) {
    const { run = '' } = holder.dataset;
    for (const shape of holder.querySelectorAll<SVGGElement>('.shape.box[data-part][data-node]')) {
      const seen = { shape, figure: shape.parentNode as SVGGraphicsElement, run };
      if (shape.getAttribute('data-part')?.startsWith('T_')) bars.push(seen);
      else entries.set(`${run} ${shape.getAttribute('data-key')}`, seen);
    }
  }
  return { bars, entries };
}

const elementOf = ({ run, shape: { dataset } }: Seen): string => `${run} ${dataset.node} ${dataset.q}`;

function boxOf({ shape }: Seen): number[] {
  const rect = shape.querySelector('rect:last-of-type');
  return ['x', 'y', 'width', 'height'].map((name) => Number(rect?.getAttribute(name)));
}

/** Where it is on the screen, or was. */
function rectOf(seen: Seen): DOMRect {
  const [x, y, width, height] = boxOf(seen);
  const { a: scale, e: left, f: top } = seen.figure.getScreenCTM() ?? new DOMMatrix();
  return new DOMRect(left + x * scale, top + y * scale, width * scale, height * scale);
}

/** Flies a copy of an entry between its own place and another, or with no other place, up and away. */
function fly(seen: Seen, elsewhere: Seen | undefined, isArriving: boolean, duration: number): Animation[] {
  const { shape } = seen;
  const [rect, other] = [rectOf(seen), elsewhere && rectOf(elsewhere)];
  const ghost = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const copy = shape.cloneNode(true) as SVGGElement;
  for (const key of Object.keys(copy.dataset)) copy.removeAttribute(`data-${key}`);
  ghost.append(copy);
  ghost.classList.add('ghost');
  Object.assign(ghost.style, {
    left: `${rect.left}px`,
    top: `${rect.top}px`,
    width: `${rect.width}px`,
    height: `${rect.height}px`,
  });
  document.body.append(ghost);
  ghost.setAttribute('viewBox', boxOf(seen).join(' '));

  const middle = (box: DOMRect): [number, number] => [box.left + box.width / 2, box.top + box.height / 2];
  const [dx, dy] = other
    ? [0, 1].map((axis) => middle(other)[axis] - middle(rect)[axis])
    : [0, -1.6 * rect.height];
  const frames = [
    { transform: 'none', opacity: 1 },
    { transform: `translate(${dx}px, ${dy}px)`, opacity: other ? 0.8 : 0 },
  ];
  const flight = ghost.animate(isArriving ? frames.reverse() : frames, { duration, easing: 'ease-in-out' });
  flight.onfinish = flight.oncancel = () => ghost.remove();
  return isArriving ? [flight, shape.animate({ opacity: [0, 0] }, duration)] : [flight];
}

function journeys(before: Snapshot, after: Snapshot, isForward: boolean, duration: number): Animation[] {
  const [earlier, later] = isForward ? [before, after] : [after, before];
  const only = (own: Snapshot, other: Snapshot): Seen[] =>
    [...own.entries].filter(([key]) => !other.entries.has(key)).map(([, seen]) => seen);
  const leaving = only(earlier, later);
  const flights = only(later, earlier).flatMap((entry) => {
    const isSame = (other: Seen): boolean => elementOf(other) === elementOf(entry);
    const [moved] = leaving.some(isSame) ? leaving.splice(leaving.findIndex(isSame), 1) : [];
    const origin: Seen | undefined = moved ?? earlier.bars.find(isSame);
    // Going back, the entry left behind is the one that is on screen now, and so the one that arrives.
    return !isForward && moved ? fly(moved, entry, true, duration) : fly(entry, origin, isForward, duration);
  });
  return [...flights, ...leaving.flatMap((entry) => fly(entry, undefined, !isForward, duration))];
}

export function startTravel(): void {
  const prefersStillness = matchMedia('(prefers-reduced-motion: reduce)');
  let flights: Animation[] = [];
  let frame = 0;
  let lastStepAt = -Infinity;
  // The store tells us before React has drawn, so the page still shows the step before.
  useApp.subscribe(({ shown, isPlaying, speed }, previous) => {
    const distance = (shown?.scenes[0].step ?? 0) - (previous.shown?.scenes[0].step ?? 0);
    if (distance === 0 && shown?.outline === previous.shown?.outline) return;
    cancelAnimationFrame(frame);
    for (const flight of flights.splice(0)) flight.cancel();
    // Playback goes by its set speed, or else one late step would add an animation to the work and make the next late too.
    const pace = (isPlaying ? 1000 / speed : performance.now() - lastStepAt) * 0.8;
    lastStepAt = performance.now();
    const isNear = shown?.outline === previous.shown?.outline && Math.abs(distance) <= FARTHEST;
    const duration =
      prefersStillness.matches || !isNear ? 0 : (DURATIONS_MS.find((each) => each <= pace) ?? 0);
    motion.ms = duration;
    if (duration === 0 || Math.abs(distance) !== 1) return;
    const before = snapshot();
    frame = requestAnimationFrame(() => (flights = journeys(before, snapshot(), distance > 0, duration)));
  });
}
