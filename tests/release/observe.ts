import { createHash } from 'node:crypto';
import { setupOfLink } from '../../src/app/state/link-setup.ts';
import { readLink } from '../../src/app/state/link.ts';
import { catalogue, REGISTRY } from '../../src/engine/algorithms/registry.ts';
import { loadDocument, parseQuery, run, steps } from '../../src/engine/index.ts';
import { Session } from '../../src/engine/session/session.ts';

// What a release's fixtures record. Narration is left out, since rewording a step is free.

const CATALOGUE = catalogue();

const digest = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
const eventsOf = ({ events }) => events.map(({ type, structure, element }) => [type, structure, element]);

/** The input and the step that the page makes of a link. */
async function follow(fragment) {
  const link = readLink(fragment);
  const setup = await setupOfLink(CATALOGUE, link);
  const doc = loadDocument(setup.source.xml);
  return { setup, doc, query: parseQuery(setup.query, { returns: setup.returns }), step: link.step };
}

export async function rowsAt(fragment) {
  const { setup, doc, query } = await follow(fragment);
  const result = run(doc, query, { algorithm: setup.algorithm, options: setup.options });
  return (result.results ?? [result]).map(({ columns, rows }) => ({ columns, rows }));
}

/** Every step can be linked to, so all of them are held, and not only the one in the middle. */
export async function stepsAt(fragment) {
  const { setup, doc, query } = await follow(fragment);
  const all = [...steps(doc, query, { algorithm: setup.algorithm, options: setup.options })];
  return { count: all.length, digest: digest(all.map((step) => [step.line, step.depth, eventsOf(step)])) };
}

/** A moment is the call stack, which visit to its line this is, and all that has happened to the structures. */
export async function momentAt(fragment) {
  const { setup, doc, query, step } = await follow(fragment);
  const [shown] = new Session(doc, setup, REGISTRY).runs;
  shown.reach(step);
  const calls = [];
  for (let { frame } = shown.recording.stateAt(step); frame; frame = frame.caller)
    calls.unshift(frame.line.id);
  const past = [...steps(doc, query, { algorithm: setup.algorithm, options: setup.options })].slice(0, step);
  return {
    algorithm: setup.algorithm,
    query: setup.query,
    beside: setup.compare,
    calls,
    visit: past.filter(({ line }) => line === calls.at(-1)).length,
    events: digest(past.flatMap(eventsOf)),
  };
}
