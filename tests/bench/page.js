// The part of the benchmark that runs in Chromium, on the engine's source.
import { algorithms, loadDocument, parseQuery, run, steps } from '../../src/engine/index.ts';
import { DEFAULT_LENS } from '../../src/engine/scene/stage.ts';
import { Session } from '../../src/engine/session/session.ts';
import { DATA } from './data.js';

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The median of 3 to 15 timings, as many as fit in a second and a half; only one if that takes over 5 s. */
function time(work, prepare = () => {}) {
  const timings = [];
  const total = () => timings.reduce((sum, each) => sum + each, 0);
  while (timings.length < 15 && (total() < 1500 || (timings.length < 3 && timings[0] < 5000))) {
    prepare();
    const started = performance.now();
    work();
    timings.push(performance.now() - started);
  }
  return median(timings);
}

/** What is being measured. It is kept here so that the driver can weigh the heap with and without it. */
const held = {};

function release(name) {
  held[name] = null;
  window.gc();
}

function drain(text, algorithm) {
  const generator = steps(held.doc, parseQuery(text, { returns: 'last' }), { algorithm });
  for (let count = 0; ; count++) {
    const next = generator.next();
    if (next.done) return { steps: count, count: Number(next.value.count) };
  }
}

function recorded(doc, query, algorithm, most, returns = 'all') {
  const [recording] = new Session(doc, { query, returns, algorithm, options: {}, compare: null }).runs;
  recording.record(most);
  return recording;
}

window.bench = {
  algorithms,
  generate(kind, bytes) {
    held.bytes = new TextEncoder().encode(DATA[kind].generate(bytes));
  },
  async fetch(url) {
    held.bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  },
  load() {
    const ms = time(
      () => (held.doc = loadDocument(held.bytes)),
      () => release('doc'),
    );
    return { ms, bytes: held.bytes.length, nodes: held.doc.table.size };
  },
  /** The peer is handed text that is already decoded. */
  loadPeer() {
    const text = new TextDecoder().decode(held.bytes);
    const ms = time(
      () => (held.dom = new DOMParser().parseFromString(text, 'application/xml')),
      () => release('dom'),
    );
    if (held.dom.querySelector('parsererror')) throw new Error('DOMParser refuses the document.');
    return ms;
  },
  answer(text) {
    let ours;
    let theirs;
    const direct = time(
      () => (ours = run(held.doc, parseQuery(text, { returns: 'last' }), { limit: Infinity }).rows.length),
    );
    const peer = time(
      () =>
        (theirs = held.dom.evaluate(
          text,
          held.dom,
          null,
          XPathResult.ORDERED_NODE_SNAPSHOT_TYPE,
        ).snapshotLength),
    );
    if (ours !== theirs) throw new Error(`${text}: ${ours} results, but document.evaluate has ${theirs}.`);
    return { direct, peer, count: ours };
  },
  drain(text, algorithm) {
    let outcome;
    return { ms: time(() => (outcome = drain(text, algorithm))), ...outcome };
  },

  /** Weigh the heap after `record` and again after `dropRecording`. */
  record(query, algorithm, most) {
    const started = performance.now();
    held.run = recorded(held.doc, query, algorithm, most);
    held.run.recording.stop();
    held.run.record(0);
    held.answer = held.run.answer;
    return { steps: held.run.status.length, ms: performance.now() - started };
  },
  dropRecording() {
    held.run = null;
  },
  /** Times whole scenes at scattered steps, of a run of 1,000 steps and of one of a million, in turns. */
  seek(query, algorithm) {
    const runs = [1000, 1_000_000].map((most) => recorded(held.doc, query, algorithm, most));
    const timings = [[], []];
    for (let round = 0; round < 1200; round++) {
      runs.forEach((each, index) => {
        const started = performance.now();
        each.scene(Math.floor(((round * 0.61803) % 1) * each.status.length), DEFAULT_LENS);
        if (round >= 200) timings[index].push(performance.now() - started);
      });
    }
    return {
      steps: runs[1].status.length,
      short: median(timings[0]),
      long: median(timings[1]),
      worst: Math.max(...timings[1]),
    };
  },
};
