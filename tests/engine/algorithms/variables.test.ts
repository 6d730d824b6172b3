import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../../src/engine/algorithms/registry.ts';
import { DEFAULT_VIEWPORT } from '../../../src/engine/scene/context.ts';
import { plainText, toWords } from '../../../src/engine/trace/phrase.ts';
import { Faults, inputsFor, replay } from '../../support/replays.ts';
import { exampleOf, sessionOf } from '../../support/runs.ts';

// A variable is held against what its name and the listing say of it, and against the live structures.

/** The variables of a call, by their names in the listing. */
function shownIn({ line, variables }) {
  const names = { ...line.procedure.parameters, ...line.procedure.variables };
  return Object.fromEntries(Object.entries(variables).map(([key, value]) => [names[key], value]));
}

/** The node that the call returns on this step, if it does. */
const returnedBy = ({ line, args }) =>
  line.decides?.(args).find(({ endsCall, topic }) => endsCall && topic === 'next')?.answer;

const ASKS = /(\w+) ← (?:get\w+\(|GetQNode\(|the filter’s node)/;

function check(input, id, faults) {
  /** For each open call: its parameters, and what its latest call of a getNext gave, with that node's head. */
  const calls = [];
  replay(input, id, (state, { problem, structures }) => {
    const { moment, frame } = state;
    const { line, depth } = moment;
    const name = (value) => (value === undefined ? 'nothing' : plainText(toWords(problem.doc, value)));
    const expectSame = (what, shown, real) => {
      if (shown !== undefined && (shown?.id !== real?.id || name(shown) !== name(real)))
        faults.add(input, state, what, `${name(shown)} for ${name(real)}`);
    };
    const live = (kind, symbol, q) =>
      structures.find(({ declaration: d }) => d.kind === kind && d.symbol === symbol && d.q === q?.id);
    const headOf = (q) => live('list', 'L', q)?.current ?? live('cursor', 'T', q)?.head;

    for (let each = frame; each; each = each.caller) {
      const shown = shownIn(each);
      for (const [variable, value] of Object.entries(shown)) {
        const node = /^(?:head\(|C_)(\w)/.exec(variable)?.[1];
        if (node) expectSame(`${variable} is not the head`, value, headOf(shown[node]));
      }
    }

    if (moment.entered) calls[depth] = { parameters: {} };
    const call = calls[depth];
    const shown = shownIn(frame);
    const { parameters = {}, lines } = line.procedure;
    // Parse climbs by giving its n a new value.
    for (const variable of line.procedure.name === 'Parse' ? [] : Object.values(parameters))
      expectSame(`${variable} has changed`, (call.parameters[variable] ??= shown[variable]), shown[variable]);

    if (ASKS.test(line.text)) call.answer = undefined;
    const asking = lines.find(({ text }) => ASKS.test(text));
    const answered = asking && ASKS.exec(asking.text)[1];
    // TJFast's f_i is one of several, and two loops before the main one use its variable for their own.
    if (asking && answered !== 'f_i' && !/^(GTPStack.choose|O?TJFast(er)?.open)$/.test(line.id)) {
      if (line.id.endsWith('.cached')) call.answer = { q: moment.args.child };
      if (line.id.endsWith('.ended')) call.answer = undefined;
      expectSame(`${answered} is not what the call returned`, shown[answered] ?? undefined, call.answer?.q);
      if (asking.text.includes('e ← head(q)')) expectSame('e is not that head', shown.e, call.answer?.head);
      for (const variable of Object.keys(shown).filter((each) => each.startsWith('old head')))
        if (!asking.text.startsWith('  f'))
          expectSame(`${variable} is not that head`, shown[variable], call.answer?.head);
    }
    const q = returnedBy(moment);
    if (q && depth > 0) calls[depth - 1].answer = { q, head: headOf(q) };

    for (const letter of ['q', 'n']) {
      const [parent, least] = [shown[letter], shown[`${letter}_min`]];
      if (!parent || !parameters.q) continue;
      for (const variable of [`${letter}_i`, `${letter}_min`, `${letter}_max`])
        if (shown[variable] && shown[variable].parent?.id !== parent.id)
          faults.add(input, state, `${variable} is no child`, name(shown[variable]));
      // A leaf's head is its start; a finished branch counts as ∞ whatever its head. An orphan has just been skipped.
      const earlier = (child) => child.children.length === 0 && headOf(child).start < headOf(least).start;
      if (least && !line.id.endsWith('.orphan') && moment.args.q.children.some(earlier))
        faults.add(input, state, `${letter}_min does not start first`, name(least));
    }

    if (
      line.id.endsWith('.done') &&
      Object.keys(line.procedure.variables ?? {}).some((key) => key in frame.variables)
    )
      faults.add(input, state, 'variables outlive their loop', Object.keys(shown).join(', '));
  });
}

test.each(ALGORITHMS)('every variable that $id shows is current', ({ id }) => {
  const faults = new Faults();
  for (const input of inputsFor(id, 25)) check(input, id, faults);
  expect(faults.list).toEqual([]);
});

/** The variables on the screen at each step on a line. */
function variablesOn(input, algorithm, line) {
  const [run] = sessionOf(input, algorithm).runs;
  return Array.from({ length: run.status.length }, (_, step) => run.scene(step + 1, DEFAULT_VIEWPORT))
    .map(({ frames }) => frames.at(-1))
    .filter((frame) => frame.line === line)
    .map(({ variables }) => variables.map(({ name, value }) => `${name} = ${plainText(value)}`).join(', '));
}

test('a round of TwigStack begins with no variables, and a head that is taken is the old head', () => {
  const example = exampleOf('twigstack', 'twigstack-first');
  expect(new Set(variablesOn(example, 'twigstack', 'TwigStack.ask'))).toEqual(new Set(['']));
  expect(variablesOn(example, 'twigstack', 'TwigStack.push')[0]).toBe('q = a, old head(q) = a2');
});

const TWIG = { xml: '<r><c/><a><b><c/></b><d/></a></r>', query: '//a[.//b//c]//d' };

test.each([
  ['twigstack', 'getNext.ask', 'q = a, q_i = b'],
  ['twigstack', 'getNext.passUp', 'q = a, q_i = b, n = c'],
  ['twigstack', 'getNext.skip', 'q = b, q_i = c, n = c, q_min = c, q_max = c'],
  ['twigstack', 'getNext.returnSelf', 'q = a, q_i = d, n = d, q_min = b, q_max = d'],
  ['twigstacklist', 'getNext.lookAhead', 'n = a, n_i = d, g = d, n_min = b, n_max = d'],
  ['twigfast', 'getNext.returnSelf', 'q = a, q_i = d, n = d, q_min = b'],
  ['tjstrict-pre', 'getPart.returnSelf', 'q = a, q_i = d, n = d, q_min = b'],
  ['gtpstack', 'getMatch.returnSelf', 'q = a, q_i = d, n = d, q_min = b'],
  ['tjfast', 'getNext.mb', 'v = a, v_i = d, f_i = d'],
])('%s shows all its variables on %s', (algorithm, line, variables) => {
  expect(variablesOn(TWIG, algorithm, line)).toContain(variables);
});
