import { expect, test } from 'vitest';
import { DEFAULT_VIEWPORT } from '../../src/engine/scene/context.ts';
import { plainText } from '../../src/engine/trace/phrase.ts';
import { measuring } from '../../src/figures/fit.ts';
import { streamsFigure } from '../../src/figures/streams-figure.ts';
import { structuresFigure } from '../../src/figures/structures-figure.ts';
import { exampleOf, sessionOf } from '../support/runs.ts';

/** The two figures of a run at a step. `input` may be the id of an example. */
function figuresAt(algorithm, input, step, room = measuring(1200)) {
  const given = typeof input === 'string' ? exampleOf(algorithm, input) : input;
  const { runs, outline } = sessionOf(given, algorithm);
  const scene = runs[0].scene(step, DEFAULT_VIEWPORT);
  return {
    streams: streamsFigure(scene, outline.twig, room),
    structures: structuresFigure(scene, outline.twig, room),
  };
}

const textOf = ({ label }) => plainText(label.words);
const keyed = ({ shapes }, pattern) => shapes.filter(({ key, label }) => label && pattern.test(key));
const inPart = ({ shapes }, name) => shapes.filter(({ part, label }) => label && part === name);

/** The fields of an entry as a reader takes them: each with the heading that is nearest beneath it. */
function fieldsOf(figure, part, name) {
  const entry = inPart(figure, part).find((shape) => textOf(shape) === name);
  const headings = keyed(figure, new RegExp(`^${entry.key.split(':')[0]}:heading`));
  return inPart(figure, `${part} fields`)
    .filter(({ at }) => at[1] === entry.at[1])
    .map((field) => {
      const distance = ({ at }) => Math.abs(at[0] - field.at[0]);
      const [heading] = headings.toSorted((a, b) => distance(a) - distance(b));
      return `${textOf(heading)}=${textOf(field)}`;
    })
    .join(' ');
}

test('each of GTPStack’s bits stands over the name of its child, in that child’s colour', () => {
  const { structures } = figuresAt('gtpstack', 'gtpstack-bits', 62);
  expect(fieldsOf(structures, 'S_a', 'a1')).toBe('a′=0 c=0 b=1 L_b=b1 L_a=a2');
  const bits = inPart(structures, 'S_a fields').slice(0, 3);
  expect(bits.map(({ stroke }) => stroke.tone)).toEqual([1, 2, 3]);
  expect(structures.description).toContain('filter: not optimal at a, so the bits decide.');
});

test('QuickXDB’s stacks name their bits, and each inner node has a Matched flag', () => {
  const { structures } = figuresAt('quickxdb', 'quickxdb-q1', 62);
  expect(fieldsOf(structures, 'S_b', 'b1')).toBe('d=1 c=1 L_c=c1');
  expect(structures.description).toContain('Matched: b 0, c 0 (if 1, not called).');
});

test('TreeMatch’s entries show their bits, and the first and last match of each ordered child', () => {
  const { structures } = figuresAt(
    'treematch',
    { ...exampleOf('treematch', 'treematch-ordered'), options: { order: 'document' } },
    24,
  );
  expect(fieldsOf(structures, 'S_a', 'a1')).toBe('b=1 c=1 b=b1 c=c1 b=b2 c=c2');
});

test('Stack-Tree-Anc’s pairs stand in the self-list and the inherit-list of their entry', () => {
  const { structures } = figuresAt('stack-tree-anc', 'stack-tree-anc-lists', 14);
  expect(fieldsOf(structures, 'S_a', 'a2')).toBe('self=a2 self=d1 self=a2 self=d2 inherit=a3 inherit=d1');
  expect(structures.description.join(' ')).toContain('self (a2, d1) and (a2, d2), inherit (a3, d1)');
});

test('the streams of the Dewey family are the leaves’ labels, in label order', () => {
  const { streams } = figuresAt('otjfast', 'otjfast-refused', 20);
  const labels = keyed(streams, /^bar/).toSorted((a, b) => a.at[0] - a.width / 2 - (b.at[0] - b.width / 2));
  expect(labels.map(textOf)).toEqual(['0.0.0.0', '0.0.0.1', '0.0.0.4', '0.1', '0.2', '0.3.3.1', '0.3.3.4']);
  expect(new Set(labels.map(({ part }) => part))).toEqual(new Set(['T_e', 'T_d']));
  expect(keyed(streams, /^unread/).map(textOf)).toEqual(['never read: T_b']);
  expect(streams.description[0]).toBe('Stream of e: 4 labels, cursor at e2, with the label 0.0.0.4.');
});

test('a label is not shown before it is assigned', () => {
  expect(keyed(figuresAt('tjfast', 'tjfast-labels', 5).streams, /^bar/).map(textOf)).toEqual(['?', '?']);
});

test('in a narrow room, the labels nearest to each cursor stay', () => {
  const { streams } = figuresAt('otjfast', 'otjfast-refused', 20, measuring(260));
  expect(streams.width).toBeLessThanOrEqual(260);
  expect(streams.loss).toBeGreaterThan(0);
  expect(keyed(streams, /^bar/).map(textOf)).toEqual(expect.arrayContaining(['0.0.0.4', '0.0.0.1']));
});

test('the transducer works each number of a label out, and marks the moves in its table', () => {
  const { structures } = figuresAt('otjfast', 'otjfast-refused', 20);
  expect(
    keyed(structures, /:(number|sum|tag)\d/)
      .map(textOf)
      .join(' '),
  ).toBe('0 the root a 0 mod 4 = 0 c 0 mod 1 = 0 b 4 mod 4 = 0 e');
  const taken = keyed(structures, />/).filter(({ label }) => label.bold);
  expect(taken.map(({ key }) => key.split(':')[1])).toEqual(['a>c', 'c>b', 'b>e']);
});

test('a long label under a tag with many child tags shows its last moves', () => {
  const wide = [...'bcdefghi'].map((tag) => `<${tag}/>`).join('');
  const xml = `${'<a>'.repeat(9)}${wide}<z/>${'</a>'.repeat(9)}`;
  const { structures } = figuresAt('tjfast', { xml, query: '//a/z' }, 3);
  expect(keyed(structures, /:(number|sum|tag)5/).map(textOf)).toEqual(['9', 'mod 10 = 9', 'z']);
  expect(keyed(structures, /:remainder\d/).map(textOf)).toEqual(['0', '1', '2', '3', '9']);
});

test('TreeEmbed has one row for the query nodes that share a stream, and sets of query nodes', () => {
  const { streams, structures } = figuresAt('treeembed', 'treeembed-regrow', 36);
  expect(keyed(streams, /^name/).map(textOf)).toEqual(['a', 'b, b′', 'c, c′']);
  expect(fieldsOf(structures, 'sets', 'b1')).toBe('own=b′ own=b QS=b QS=b′');
});

test('query nodes of one tag keep their own rows if a value test tells their streams apart', () => {
  const input = { xml: '<a><b>1</b><b>2</b></a>', query: '//a$[b = 1][b = 2]' };
  expect(keyed(figuresAt('treeembed', input, 0).streams, /^name/).map(textOf)).toEqual(['a', 'b', 'b′']);
});

test('Chen’s cells are an array with a place for each edge, there from the start', () => {
  const cellsAt = (step) => keyed(figuresAt('tpm', 'tpm-cells', step).structures, /:cell/).map(textOf);
  expect(cellsAt(0).slice(0, 6)).toEqual(['β(b)', '–', 'a / b', 'β(c)', '–', 'b / c']);
  expect(cellsAt(14).slice(0, 6)).toEqual(['β(b)', '–', 'a / b', 'β(c)', 'b2', 'b / c']);
});

test('a level is at one height in all level buffers, and deeper ones lie lower', () => {
  const { structures } = figuresAt('lbhj', 'lbhj-waiting', 87);
  const y = (name) => structures.shapes.find((shape) => shape.target && textOf(shape) === name).at[1];
  expect([y('c1'), y('c4'), y('d2')]).toEqual([y('b1'), y('b1'), y('c5')]);
  expect(y('a1')).toBeLessThan(y('b1'));
  expect(y('b1')).toBeLessThan(y('c5'));
});

test('a bar that is too short for its tag has the initial, and not a bare number', () => {
  const input = { xml: '<book><title/><name/></book>', query: '//book[title]/name' };
  const { streams } = figuresAt('twigstack', input, 0, measuring(200));
  expect(keyed(streams, /^bar/).map(textOf)).toEqual(['book1', 't1', 'n1']);
});

test('the SOT of a query node is shown only while its own call is open', () => {
  const sots = (step) =>
    keyed(figuresAt('twig2stack', 'twig2stack-first', step).structures, /^s\d+$/).map(textOf);
  expect(sots(133)).toEqual(['SOT: a2 (a3 a4)', 'SOT: b1']);
  expect(sots(156)).toEqual([]);
});

test('the verdicts on a B-twig are not left over from the round before', () => {
  const notes = (step) =>
    keyed(figuresAt('btwigmerge', 'btwig-not-and', step).structures, /:note$/).map(textOf);
  expect(notes(19)).toContain('true');
  expect(notes(25)).toEqual([]);
});

test('hierarchical stacks have the positions beneath them, if there is room', () => {
  const at = (room) => figuresAt('twig2stack', 'twig2stack-first', 72, room).structures;
  const roomy = at({ width: 900, height: 400 });
  const b1 = roomy.shapes.find((shape) => shape.target && textOf(shape) === 'b1');
  const under = keyed(roomy, /^at\d/).filter((mark) => Math.abs(mark.at[0] - b1.at[0]) < b1.width / 2);
  expect(under.map(textOf)).toEqual(['4', '5', '6', '7', '8', '9']);
  expect(keyed(at({ width: 900, height: 200 }), /^at\d/)).toEqual([]);
});

test('of an element’s edges, only those that are being followed stand out', () => {
  const black = (step) =>
    figuresAt('twig2stack', 'twig2stack-first', step)
      .structures.shapes.filter(({ part, stroke }) => part === 'link' && stroke.tone === 'ink')
      .map(({ key }) => Number(/>(\d+):/.exec(key)[1]));
  // The query nodes d and c.
  expect([black(113), black(116)]).toEqual([[2], [3]]);
});
